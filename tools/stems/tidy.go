package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"veatu/internal/diag"
	"veatu/internal/grammar"
	"veatu/internal/grammar/lexc"
)

const stemFolder = "stems"

// tidy returns the new text of those stem files of a language that are out of
// order. It returns them even if the error tells of repeats that it has left.
func tidy(dir string) (changed []diag.Source, err error) {
	l, err := grammar.Load(dir)
	if err != nil {
		return nil, err
	}
	sources, err := l.Sources(l.Morphology.Lexicons)
	if err != nil {
		return nil, err
	}
	entries, faults := lexc.Entries(sources)
	if err := faults.Err(); err != nil {
		return nil, err
	}
	entries = slices.DeleteFunc(entries, func(e lexc.Entry) bool { return filepath.Dir(e.File) != filepath.Join(dir, stemFolder) })

	byName := map[string]*file{}
	for _, src := range sources {
		byName[src.Name] = newFile(src.Text)
	}
	alphabet := collate.New(language.Make(l.Tag))
	for _, e := range entries {
		byName[e.File].note(e, alphabet)
	}
	err = dropRepeats(entries, byName)
	for _, src := range sources {
		if text := byName[src.Name].sorted(); text != src.Text {
			changed = append(changed, diag.Source{Name: src.Name, Text: text})
		}
	}
	return changed, err
}

// dropRepeats keeps, of the entries that differ only in weight, the lightest,
// which is the one that counts in a pack.
func dropRepeats(entries []lexc.Entry, byName map[string]*file) error {
	var faults []error
	kept := map[[4]string]lexc.Entry{}
	slices.SortStableFunc(entries, func(a, b lexc.Entry) int { return cmp.Compare(a.Weight, b.Weight) })
	for _, e := range entries {
		key := [...]string{e.Lexicon, e.Upper, e.Lower, e.Next}
		first, repeated := kept[key]
		switch l := &byName[e.File].lines[e.Line-1]; {
		case !repeated:
			kept[key] = e
		case first.File == e.File && l.key != nil && !l.commented:
			l.dropped = true
		default:
			faults = append(faults, fmt.Errorf("%s:%d: %s repeats the entry at %s:%d", e.File, e.Line, e.Upper, first.File, first.Line))
		}
	}
	return errors.Join(faults...)
}

// A file is the lines of a source.
type file struct {
	text  string
	lines []line
}

type line struct {
	text      string // without its line feed
	key       []byte // nil unless the line is one entry with a lemma, and so may move
	commented bool
	dropped   bool
}

func newFile(text string) *file {
	f := &file{text: text}
	for text := range strings.SplitSeq(text, "\n") {
		f.lines = append(f.lines, line{text: text})
	}
	return f
}

// note gives the line of e its key, if e has a lemma and the line to itself.
func (f *file) note(e lexc.Entry, alphabet *collate.Collator) {
	l := &f.lines[e.Line-1]
	lemma, _ := e.Reading()
	rest, begins := strings.CutPrefix(strings.TrimSpace(l.text), f.text[e.Place.Start:e.Place.End])
	l.commented = strings.HasPrefix(strings.TrimSpace(rest), "!")
	if lemma != "" && begins && (rest == "" || l.commented) {
		l.key = bytes.Clone(alphabet.KeyFromString(new(collate.Buffer), lemma))
	}
}

// sorted orders each run of entries by lemma. Any other line, such as a comment,
// a blank line or an ending, stays where it is and ends a run. The entries of
// one lemma keep their order, so a paradigm that is spelled out stays readable.
func (f *file) sorted() string {
	lines := slices.DeleteFunc(f.lines, func(l line) bool { return l.dropped })
	start := 0
	for end := range len(lines) + 1 {
		if end == len(lines) || lines[end].key == nil {
			slices.SortStableFunc(lines[start:end], func(a, b line) int { return bytes.Compare(a.key, b.key) })
			start = end + 1
		}
	}
	texts := make([]string, len(lines))
	for i, l := range lines {
		texts[i] = l.text
	}
	return strings.Join(texts, "\n")
}
