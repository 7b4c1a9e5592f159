// Package hyphenator is the one place that decides what hyphenates a language,
// so that the command, the editors and the web page agree. In order, that is a
// pack's own rules, the patterns beside a Hunspell dictionary, and the system's
// patterns.
package hyphenator

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/hyphen"
	"veatu/internal/files"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/languages"
	"veatu/speller"
)

// An Opener opens hyphenators.
type Opener struct {
	Options hyphen.Options

	// Speller opens a pack for Open and OpenTag. The pack must stay open while
	// its hyphenator is used.
	Speller func(spec string) (*speller.Speller, error)

	// Note, if set, is told when patterns stand in for the rules of a pack.
	Note func(message string)
}

// A MissingError says that a language has neither rules nor patterns.
type MissingError struct{ error }

// Open opens what the user has named: a tag, a pack, a Hunspell dictionary or a
// file of patterns.
func (o Opener) Open(spec string) (*hyphen.Hyphenator, error) {
	extension := strings.ToLower(filepath.Ext(spec))
	isTag := extension == "" && !strings.ContainsAny(spec, `/\`)
	switch {
	case extension == ".dic" && isSpellingDictionary(spec):
		return o.openBeside(spec)
	case slices.Contains([]string{".dic", ".tex", ".txt", ".pat"}, extension):
		return hyphen.Open(spec, o.Options)
	case isTag && !hasPack(spec):
		return o.openSystem(spec)
	}
	return o.openPack(spec)
}

// OpenFor opens the hyphenator of a speller, which was itself opened from spec.
func (o Opener) OpenFor(s *speller.Speller, spec string) (*hyphen.Hyphenator, error) {
	if strings.EqualFold(filepath.Ext(spec), ".dic") {
		return o.openBeside(spec)
	}
	return o.openRules(s)
}

// OpenTag opens the language that a document names. Since the name comes from
// the document, it is never taken for a path.
func (o Opener) OpenTag(tag string) (*hyphen.Hyphenator, error) {
	if language, _ := word.SplitLocale(tag); language != "" && hasPack(language) {
		return o.openPack(language)
	}
	return o.openSystem(tag)
}

func (o Opener) openPack(spec string) (*hyphen.Hyphenator, error) {
	s, err := o.Speller(spec)
	if err != nil {
		return nil, err
	}
	return o.openRules(s)
}

// openRules opens the rules of a pack or, if it has none, the system's patterns.
func (o Opener) openRules(s *speller.Speller) (*hyphen.Hyphenator, error) {
	h, noRules := hyphen.New(s, o.Options)
	if !errors.Is(noRules, hyphen.ErrNoRules) {
		return h, noRules
	}
	h, err := o.openSystem(s.Language())
	if err != nil {
		return nil, fmt.Errorf("%w, and %w", noRules, err)
	}
	if o.Note != nil {
		o.Note(fmt.Sprintf("%v, so the system's patterns are used", noRules))
	}
	return h, nil
}

// openBeside opens the patterns that go with a spelling dictionary.
func (o Opener) openBeside(dictionary string) (*hyphen.Hyphenator, error) {
	folder, name := filepath.Split(dictionary)
	h, err := hyphen.Open(filepath.Join(folder, "hyph_"+name), o.Options)
	if errors.Is(err, os.ErrNotExist) {
		return o.openSystem(withoutExtension(name))
	}
	return h, err
}

func (o Opener) openSystem(tag string) (*hyphen.Hyphenator, error) {
	path, err := languages.FindPatterns(tag)
	if err != nil {
		return nil, MissingError{err}
	}
	return hyphen.Open(path, o.Options)
}

// isSpellingDictionary tells a Hunspell dictionary from a file of patterns,
// which has the same extension.
func isSpellingDictionary(path string) bool {
	_, err := os.Stat(withoutExtension(path) + ".aff")
	return err == nil
}

func withoutExtension(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

// hasPack reports whether a tag is that of an installed pack, or of an embedded
// one with rules. One without them leaves the locale free to choose the patterns.
func hasPack(tag string) bool {
	return isInstalled(tag) || slices.Contains(languages.Embedded(), tag) && hasRules(tag)
}

func hasRules(tag string) bool {
	s, err := languages.Open(tag)
	if err != nil {
		return false
	}
	defer s.Close()
	return inside.Pack(s).Section(pack.Hyphenation) != nil
}

func isInstalled(tag string) bool {
	folder, err := files.PacksFolder()
	if err != nil {
		return false
	}
	_, err = os.Stat(filepath.Join(folder, tag+".veatu"))
	return err == nil
}
