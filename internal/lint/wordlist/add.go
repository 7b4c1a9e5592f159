package wordlist

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// Add appends to the list at path those entries that it lacks, and returns
// them. It creates the list if need be, and otherwise keeps its bytes, its
// encoding and its line ends. Several processes may add at once.
func Add(path string, opts charset.Options, entries ...Entry) (added []Entry, err error) {
	unlock, err := files.Lock(path)
	if err != nil {
		return nil, err
	}
	defer unlock()

	data, err := charset.ReadBytes(path, maxBytes)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	source, encoding, err := charset.Decode(path, data, opts)
	if err != nil {
		return nil, err
	}
	listed, err := Parse(diag.Source{Name: path, Text: charset.Clean(source)})
	if err != nil {
		return nil, err
	}
	lines, forbidden := map[string]bool{}, map[string]bool{}
	for _, e := range listed {
		lines[e.String()] = true
		forbidden[e.Word] = forbidden[e.Word] || e.Forbidden
	}
	lineEnd := charset.LineEnd(source)
	var b strings.Builder
	b.WriteString(source)
	if source != "" && strings.TrimRight(source, "\r\n") == source {
		b.WriteString(lineEnd)
	}
	for _, e := range entries {
		e.Word = word.Normalise(e.Word)
		if err := e.Validate(); err != nil {
			return nil, err
		}
		if forbidden[e.Word] && !e.Forbidden {
			return nil, fmt.Errorf("%s forbids %q; remove that line first", path, e.Word)
		}
		if line := e.String(); !lines[line] {
			lines[line] = true
			b.WriteString(line + lineEnd)
			added = append(added, e)
		}
	}
	if len(added) == 0 {
		return nil, nil
	}
	if data, err = encoding.Encode(b.String()); err != nil {
		return nil, fmt.Errorf("%s: %w; save the list as UTF-8", path, err)
	}
	if len(data) > maxBytes || len(listed)+len(added) > maxEntries {
		return nil, fmt.Errorf("%s: the list is full; start another, and name it in the setting word-lists", path)
	}
	if err := files.Write(path, data); err != nil {
		return nil, err
	}
	return added, nil
}

// Validate checks that e is a word, and would be read back as it is.
func (e Entry) Validate() error {
	e.Word = word.Normalise(e.Word)
	if utf8.RuneCountInString(e.Word) > pack.MaxWord {
		return fmt.Errorf("%.20q… is longer than a word may be, which is %d letters", e.Word, pack.MaxWord)
	}
	line := e.String()
	read, err := parseLine(line)
	readsBack := err == nil && len(read) == 1 && read[0].Word == e.Word && read[0].String() == word.Normalise(line)
	damaged := strings.ContainsFunc(line, unicode.IsControl) || strings.ContainsRune(line, unicode.ReplacementChar)
	if !readsBack || damaged || !strings.ContainsFunc(e.Word, unicode.IsLetter) {
		return fmt.Errorf("%q is not a single word that a list can hold", e.String())
	}
	return nil
}
