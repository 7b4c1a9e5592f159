// Package wordlist reads and extends the lists in which a project or a person
// keeps words. A line holds one of
//
//	# a comment
//	Zork                    a word, or several
//	Docker like et:redel    a word that inflects and compounds as the model does
//	!meil -> e-kiri         a forbidden word, and optionally what to write instead
//
// A word in lower case also passes with a capital, and any word passes in
// capitals throughout. A list may begin with "# veatu-words 1", the version of
// the format.
package wordlist

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/word"
)

const (
	versionPrefix = "# veatu-words "
	version       = "1"
)

// An Entry is one word of a list.
type Entry struct {
	Word string
	// Model, if set, is a lemma that Word inflects like, perhaps with tags that
	// choose among its homonyms. Language is the tag of the model's language;
	// if it is empty, any language that has the model will do.
	Model, Language string
	Forbidden       bool
	Instead         []string // what to write in place of a forbidden word

	Origin string // "file:line", if the entry was read from one
}

// String returns e as a line of a list.
func (e Entry) String() string {
	line := e.Word
	if e.Forbidden {
		line = "!" + line
	}
	if e.Model != "" {
		line += " like " + strings.TrimPrefix(e.Language+":"+e.Model, ":")
	}
	if len(e.Instead) > 0 {
		line += " -> " + strings.Join(e.Instead, ", ")
	}
	return line
}

// A list may have maxBytes and maxEntries, which is more than any dictionary
// has headwords, and takes some hundreds of megabytes once it is read. A
// line, which may list several words, may have maxLine bytes.
const (
	maxLine    = 1 << 20
	maxBytes   = 16 << 20
	maxEntries = 1_000_000
)

// Read returns the entries of the list at path.
func Read(path string, opts charset.Options) ([]Entry, error) {
	data, err := charset.ReadBytes(path, maxBytes)
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("%s: the word list cannot be read: %w", path, e.Err)
	} else if err != nil {
		return nil, err
	}
	source, _, err := charset.Decode(path, data, opts)
	if err != nil {
		return nil, err
	}
	return Parse(diag.Source{Name: path, Text: charset.Clean(source)})
}

// Parse returns the entries of a list.
func Parse(src diag.Source) ([]Entry, error) {
	var entries []Entry
	offset, number := 0, 0
	for line := range strings.Lines(src.Text) {
		number++
		found, err := parseLine(line)
		if v, ok := strings.CutPrefix(strings.TrimSpace(line), versionPrefix); ok && number == 1 && v != version {
			err = fmt.Errorf("this release reads word lists of version %s, not %s", version, v)
		} else if len(entries)+len(found) > maxEntries {
			err = errors.New("a list may have at most a million words")
		}
		if err != nil {
			return nil, diag.List{src.Errorf(offset, len(line), "%v", err)}
		}
		for _, e := range found {
			if e.Model != "" {
				e.Origin = fmt.Sprintf("%s:%d", src.Name, number)
			}
			entries = append(entries, e)
		}
		offset += len(line)
	}
	return entries, nil
}

func parseLine(line string) ([]Entry, error) {
	if len(line) > maxLine {
		return nil, fmt.Errorf("the line is longer than %d MB", maxLine>>20)
	}
	line = strings.Join(strings.Fields(word.Normalise(line)), " ")
	line, _, _ = strings.Cut(" "+line, " #")
	var e Entry
	line, e.Forbidden = strings.CutPrefix(strings.TrimSpace(line), "!")
	line, instead, hasArrow := strings.Cut(line, "->")
	for item := range strings.SplitSeq(instead, ",") {
		item = strings.TrimSpace(item)
		if item != "" {
			e.Instead = append(e.Instead, item)
		}
	}
	words := strings.FieldsFunc(line, func(r rune) bool { return r == ' ' || r == ',' || r == ';' })
	if len(words) > 1 && words[1] == "like" {
		if len(words) != 3 || strings.HasSuffix(words[2], ":") {
			return nil, errors.New(`"like" takes one model word, as in "Docker like et:redel"`)
		}
		var tagged bool
		e.Language, e.Model, tagged = strings.Cut(words[2], ":")
		if !tagged {
			e.Language, e.Model = "", words[2]
		}
		words = words[:1]
	}
	switch {
	case hasArrow && (!e.Forbidden || e.Instead == nil):
		return nil, errors.New(`a replacement is written "!wrong -> right"`)
	case e.Forbidden && len(words) != 1:
		return nil, errors.New(`"!" forbids one word`)
	}
	entries := make([]Entry, len(words))
	for i, text := range words {
		e.Word = text
		entries[i] = e
	}
	return entries, nil
}
