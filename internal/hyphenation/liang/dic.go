package liang

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/word"
)

const (
	// maxLine is the length in bytes of the longest line that libhyphen reads.
	// It drops the others.
	maxLine = 98

	// usualMinimum is what callers of libhyphen ask for at either end of a word
	// or of a part, whatever less a file may allow.
	usualMinimum = 2
)

// Parse reads a pattern file: for libhyphen if its name ends in .dic or its
// first line names an encoding, and otherwise for TeX.
func Parse(name string, data []byte) (*Set, error) {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	first, _, _ := bytes.Cut(data, []byte("\n"))
	encoding := strings.TrimPrefix(strings.TrimSpace(string(first)), "microsoft-")
	_, err := charset.Lookup(encoding)
	switch {
	case err == nil && encoding != "":
		return parseDic(name, data, encoding)
	case !strings.HasSuffix(strings.ToLower(name), ".dic"):
	case bytes.ContainsRune(first, 0) || strings.Contains(encoding, "\r"):
		return nil, fmt.Errorf("%s:1: libhyphen reads neither UTF-16 nor lines that end in a lone CR; save the file with LF, in the encoding that it names", name)
	default:
		return nil, fmt.Errorf("%s:1: the first line must name an encoding, such as UTF-8 or ISO8859-1, and not %.40q", name, first)
	}
	text, err := charset.Text(name, data)
	if err != nil {
		return nil, err
	}
	return parseTeX(diag.Source{Name: name, Text: text})
}

// A level is the part of a .dic file before or after NEXTLEVEL.
type level struct {
	*trie
	left, right, partLeft, partRight int
	noHyphen                         string
}

func parseDic(name string, data []byte, encoding string) (*Set, error) {
	unicode := strings.EqualFold(strings.ReplaceAll(encoding, "-", ""), "utf8")
	text := string(data)
	if !unicode {
		var err error
		if text, _, err = charset.Decode(name, data, charset.Options{Encoding: encoding}); err != nil {
			return nil, err
		}
	}
	src := diag.Source{Name: name, Text: text}
	levels := []*level{{trie: newTrie(true)}}
	end := 0
	for line := range strings.Lines(text) {
		start := end
		end += len(line)
		line = strings.TrimSuffix(line, "\n")
		switch {
		case start == 0, strings.HasPrefix(line, "%"), strings.HasPrefix(line, "#"):
		case !utf8.ValidString(line):
			return nil, src.Errorf(start, 0, "the line is not in UTF-8, as the first line says it is")
		case len(line) > maxLine && (unicode || utf8.RuneCountInString(line) > maxLine):
		case !strings.HasPrefix(line, "NEXTLEVEL"):
			if err := levels[len(levels)-1].read(line); err != nil {
				return nil, src.Errorf(start, len(line), "%v", err)
			}
		case len(levels) == 2:
			return nil, src.Errorf(start, len(line), "a file has at most two levels")
		default:
			levels = append(levels, &level{trie: newTrie(true)})
		}
	}
	outer, inner := levels[0], levels[len(levels)-1]
	if len(outer.edges)+len(inner.edges) == 0 {
		return nil, fmt.Errorf("%s holds no patterns", name)
	}
	if outer == inner {
		outer = punctuationLevel(inner, unicode)
	}
	s := &Set{
		Left: max(outer.left, usualMinimum), Right: max(outer.right, usualMinimum),
		partLeft: max(outer.partLeft, usualMinimum), partRight: max(outer.partRight, usualMinimum),
		outer: outer.trie, inner: inner.trie, unicode: unicode,
	}
	for letters := range strings.FieldsFuncSeq(outer.noHyphen, func(r rune) bool { return r == ',' }) {
		s.noHyphen = append(s.noHyphen, []rune(letters))
	}
	return s, nil
}

// read takes in a setting or a pattern. A later pattern replaces an earlier one
// with the same letters.
func (l *level) read(line string) error {
	if line == "" || line[0] <= ' ' {
		return nil
	}
	if rest, ok := strings.CutPrefix(line, "NOHYPHEN"); ok {
		l.noHyphen = strings.TrimSpace(rest)
		return nil
	}
	if end, rest, ok := strings.Cut(line, "HYPHENMIN"); ok {
		setting := map[string]*int{"LEFT": &l.left, "RIGHT": &l.right, "COMPOUNDLEFT": &l.partLeft, "COMPOUNDRIGHT": &l.partRight}[end]
		if setting == nil {
			return fmt.Errorf("unknown setting %sHYPHENMIN", end)
		}
		n, err := strconv.ParseUint(firstField(strings.TrimSpace(rest)), 10, 8)
		if err != nil {
			return fmt.Errorf("%sHYPHENMIN takes a number of letters", end)
		}
		*setting = int(n)
		return nil
	}
	text, _, respells := strings.Cut(line, "/")
	p := parsePattern(firstField(text))
	*l.find(p.Letters) = node{p.Digits, respells}
	return nil
}

func firstField(line string) string {
	if end := strings.IndexFunc(line, func(r rune) bool { return r <= ' ' }); end >= 0 {
		return line[:end]
	}
	return line
}

// punctuationLevel makes the first level that libhyphen supplies for a file
// with only one: it parts a word at its hyphens and apostrophes.
func punctuationLevel(inner *level, unicode bool) *level {
	const partMinimum = 3
	l := &level{
		trie: newTrie(true), left: inner.left, right: inner.right, noHyphen: "-,'",
		partLeft:  cmp.Or(inner.partLeft, inner.left, partMinimum),
		partRight: cmp.Or(inner.partRight, inner.right, partMinimum),
	}
	if unicode {
		l.noHyphen += "," + string(word.Curly)
	}
	for mark := range strings.SplitSeq(l.noHyphen, ",") {
		l.find([]rune(mark)).digits = []uint8{1, 1}
	}
	return l
}
