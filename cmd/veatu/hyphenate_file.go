package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/hyphen"
	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
)

func (c *hyphenation) hyphenateFiles(cmd *cobra.Command, all *hyphenators, paths []string) error {
	var guard *writeGuard
	if c.write {
		var err error
		if guard, err = newWriteGuard(cmd, c.syntax); err != nil {
			return err
		}
		defer guard.linter.Close()
	}
	for _, path := range paths {
		if err := c.hyphenateFile(cmd, all, guard, path); err != nil {
			return err
		}
	}
	return nil
}

// hyphenateFile keeps the encoding and the line ends of a file. It has a guard if
// the file is to be written.
func (c *hyphenation) hyphenateFile(cmd *cobra.Command, all *hyphenators, guard *writeGuard, path string) error {
	name, data, err := readBytes(cmd, path)
	if err != nil {
		return err
	}
	text, encoding, err := charset.Decode(name, data, lint.Charset(c.encoding, all.own...))
	if err != nil {
		return err
	}
	syntax := cmp.Or(document.Named(c.syntax), document.ForPath(path))
	var checked *lint.Document
	if guard != nil {
		if checked, err = guard.open(path, text); err != nil {
			return err
		}
		syntax = checked.Format()
	}
	format, ok := documentFormat(syntax)
	if !ok {
		return fmt.Errorf("%s is %s by its name, and only text, markdown and html are hyphenated; --syntax overrides the name", path, syntax.Name)
	}
	// A page from a pipe has no name, and a soft hyphen would ruin its tags.
	if c.syntax == "" && format == hyphen.Plain && strings.HasPrefix(strings.TrimSpace(text), "<") {
		format = hyphen.HTML
	}
	breaks := all.chosen.TextBreaks(text, format)
	if guard != nil {
		breaks = guard.allowed(path, checked, breaks)
	}
	marked := hyphen.Insert(text, breaks, c.mark)
	if c.format == "json" {
		return printHyphenated(cmd.OutOrStdout(), struct {
			Path       string        `json:"path"`
			Hyphenated string        `json:"hyphenated"`
			Breaks     []breakRecord `json:"breaks"`
		}{filepath.ToSlash(path), marked, breakRecords(text, breaks)})
	}
	result, err := encoding.Encode(marked)
	switch {
	case err != nil:
		return fmt.Errorf("%s: %w", name, err)
	case !c.write:
		_, err = cmd.OutOrStdout().Write(result)
	case len(breaks) > 0:
		err = files.Edit(path, data, result)
	}
	return err
}

// A writeGuard holds "hyphenate --write" to the rules of "check --fix".
type writeGuard struct {
	linter *lint.Linter
	warn   func(string)
	// language is nil if there are patterns, but no dictionary.
	language *lint.Language
}

func newWriteGuard(cmd *cobra.Command, syntax string) (*writeGuard, error) {
	o := config.Overrides{Languages: []string{}, Level: new(config.All)}
	if syntax != "" {
		o.Syntax = &syntax
	}
	linter, err := lint.New(lint.Options{Overrides: o})
	if err != nil {
		return nil, err
	}
	g := &writeGuard{linter: linter, warn: warner(cmd)}
	g.language, _ = linter.Language(cmd.Flag("language").Value.String())
	return g, nil
}

func (g *writeGuard) open(path, text string) (*lint.Document, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	checker, err := g.linter.Checker(absolute)
	if err != nil {
		return nil, err
	}
	if g.language == nil {
		return checker.Only().Open(checker.Format(absolute, text), text), nil
	}
	return checker.Only(g.language).OpenFile(absolute, text), nil
}

// allowed returns the breaks that may be written, and says so if none of a file may.
func (g *writeGuard) allowed(path string, d *lint.Document, breaks []hyphen.Break) []hyphen.Break {
	var reason string
	switch list, _ := d.Languages(); {
	case d.Format() == document.Unknown:
		reason = "its type is unknown; name it with --syntax or in the settings"
	case d.Skip() != nil:
		reason = d.Skip().Reason
	case g.language != nil && !slices.Contains(list, g.language):
		reason = "its header names another language"
	default:
		return slices.DeleteFunc(breaks, func(b hyphen.Break) bool { return !d.MayChange(b.Offset) })
	}
	g.warn(path + ": left alone: " + reason)
	return nil
}
