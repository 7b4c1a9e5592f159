package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"veatu/hyphen"
	"veatu/internal/document"
)

// hyphenation holds the flags of "hyphenate" that concern its output.
type hyphenation struct {
	format, mark, syntax, encoding string
	documents, soft, write         bool
}

func newHyphenateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "hyphenate -l LANGUAGE [WORD... | --text [FILE...]]",
		Short: "Show where words may be broken, or put soft hyphens into a document",
		Long: `Show where words may be broken, or put soft hyphens into a document.
With no arguments, the words are the lines of standard input. With --text, the
arguments are plain text, Markdown or HTML files, whose markup is left alone.`,
		Example: "  veatu hyphenate -l et raudteejaam\n  veatu hyphenate -l lv --text page.html > hyphenated.html",
	}
	var c hyphenation
	open := hyphenatorFlags(cmd)
	flags := cmd.Flags()
	flags.StringVar(&c.format, "format", "text", "text, or json for an object a line, with ranks")
	flags.StringVar(&c.mark, "mark", "", `what to put at a break (default "-", and a soft hyphen with --text)`)
	flags.BoolVar(&c.soft, "soft", false, "put a soft hyphen at a break")
	flags.BoolVar(&c.documents, "text", false, "the arguments are documents; with none, standard input is one")
	flags.StringVar(&c.syntax, "syntax", "", "read documents as text, markdown or html, whatever their names; implies --text")
	flags.StringVar(&c.encoding, "encoding", "", "the encoding of documents that are not UTF-8 (default: detect)")
	flags.BoolVarP(&c.write, "write", "w", false, "replace the documents instead of printing them; implies --text")
	cmd.MarkFlagsMutuallyExclusive("mark", "soft")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := c.settle(args); err != nil {
			return err
		}
		all, err := open()
		if err != nil {
			return err
		}
		defer all.close()
		if !c.documents {
			if i := slices.IndexFunc(args, looksLikeFile); i >= 0 {
				cmd.PrintErrf("%q is taken for a word; to hyphenate that file, add --text\n", args[i])
			}
			return eachWordInParallel(cmd, args, func(out *reply, line string) error { return c.line(out.Writer, all.chosen, line) })
		}
		if len(args) == 0 {
			args = []string{"-"}
		}
		return c.hyphenateFiles(cmd, all, args)
	}
	return cmd
}

func looksLikeFile(arg string) bool {
	if filepath.Ext(arg) == "" {
		return false
	}
	info, err := os.Stat(arg)
	return err == nil && info.Mode().IsRegular()
}

// settle checks the flags against each other, and fills in what they imply.
func (c *hyphenation) settle(args []string) error {
	c.documents = c.documents || c.write || c.syntax != ""
	switch {
	case c.mark != "":
	case c.soft || c.documents:
		c.mark = hyphen.SoftHyphen
	default:
		c.mark = "-"
	}
	switch _, known := documentFormat(document.Named(c.syntax)); {
	case c.format != "text" && c.format != "json":
		return fmt.Errorf("--format is text or json, not %q", c.format)
	case c.syntax != "" && !known:
		return fmt.Errorf("--syntax is text, markdown or html, not %q", c.syntax)
	case c.write && (len(args) == 0 || slices.Contains(args, "-")):
		return errors.New("--write needs files, and cannot replace standard input")
	case c.write && c.format == "json":
		return errors.New("--write does not go with --format json")
	case c.write && c.mark != hyphen.SoftHyphen && c.mark != "&shy;":
		return errors.New("--write puts in only soft hyphens or &shy;, since another mark could not be told from the text")
	}
	return nil
}

func documentFormat(f *document.Format) (hyphen.Format, bool) {
	switch f {
	case document.Markdown:
		return hyphen.Markdown, true
	case document.HTML:
		return hyphen.HTML, true
	}
	return hyphen.Plain, f.IsPlain()
}

// A breakRecord is a break in JSON. At is the number of characters before it.
type breakRecord struct {
	At      int    `json:"at"`
	Rank    string `json:"rank"`
	Guessed bool   `json:"guessed,omitempty"`
}

func breakRecords(s string, breaks []hyphen.Break) []breakRecord {
	records := make([]breakRecord, len(breaks))
	at, offset := 0, 0
	for i, b := range breaks {
		at, offset = at+utf8.RuneCountInString(s[offset:b.Offset]), b.Offset
		records[i] = breakRecord{at, b.Rank.String(), b.Guessed}
	}
	return records
}

func printHyphenated(out io.Writer, record any) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(record)
}

// line answers a word, or a line of plain text.
func (c *hyphenation) line(out *bufio.Writer, h *hyphen.Hyphenator, line string) error {
	var breaks []hyphen.Break
	if isText(line) {
		breaks = h.TextBreaks(line, hyphen.Plain)
	} else {
		breaks = h.Breaks(line)
	}
	if c.format == "text" {
		marked, done := out.AvailableBuffer(), 0
		for _, b := range breaks {
			marked = append(append(marked, line[done:b.Offset]...), c.mark...)
			done = b.Offset
		}
		_, err := out.Write(append(append(marked, line[done:]...), '\n'))
		return err
	}
	return printHyphenated(out, struct {
		Word       string        `json:"word"`
		Hyphenated string        `json:"hyphenated"`
		Breaks     []breakRecord `json:"breaks"`
	}{line, hyphen.Insert(line, breaks, c.mark), breakRecords(line, breaks)})
}

// isText reports whether a line is more than a word, or is an address or a path.
func isText(line string) bool {
	for _, c := range []byte(strings.Trim(line, ".")) {
		switch c {
		case ' ', '\t', '/', '\\', '@', '_', '.':
			return true
		}
	}
	return false
}
