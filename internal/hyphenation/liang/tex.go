package liang

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"veatu/internal/diag"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/word"
)

// A texReader reads the little of TeX that files of patterns in Unicode use.
type texReader struct {
	src diag.Source
	at  int
	set *Set
}

// parseTeX reads \patterns and \hyphenation or, from a file with no commands,
// bare patterns. A macro that stands for a letter is an error, since only TeX
// could expand it.
func parseTeX(src diag.Source) (*Set, error) {
	r := &texReader{src: src, set: &Set{Left: usualMinimum, Right: usualMinimum, inner: newTrie(false)}}
	r.readMinimums()
	var err error
	if first, _ := r.next(); first != "" && first[0] != '\\' && first != "{" {
		r.at = 0
		err = r.list("", r.pattern)
	} else {
		r.at = 0
		err = r.commands()
	}
	if err != nil {
		return nil, err
	}
	if len(r.set.inner.edges) == 0 && len(r.set.Exceptions) == 0 {
		return nil, fmt.Errorf(`%s holds no \patterns`, src.Name)
	}
	return r.set, nil
}

// readMinimums takes the last "left:" and "right:" under "hyphenmins:" in the
// opening comment, where the files of hyph-utf8 give those for typesetting.
func (r *texReader) readMinimums() {
	_, header, _ := strings.Cut(r.src.Text, "hyphenmins:")
	for line := range strings.Lines(header) {
		if strings.TrimSpace(line) != "" && line[0] != '%' {
			return
		}
		key, value, _ := strings.Cut(strings.TrimLeft(line, "% \t"), ":")
		switch n, err := strconv.ParseUint(strings.TrimSpace(value), 10, 8); {
		case err != nil || n == 0:
		case key == "left":
			r.set.Left = int(n)
		case key == "right":
			r.set.Right = int(n)
		}
	}
}

// next returns a brace, a command or a run of other characters, with its
// offset. It returns "" at the end.
func (r *texReader) next() (token string, offset int) {
	text := r.src.Text
	skip := func(wanted func(c byte) bool) {
		for r.at < len(text) && wanted(text[r.at]) {
			r.at++
		}
	}
	for skip(isSpace); r.at < len(text) && text[r.at] == '%'; skip(isSpace) {
		skip(func(c byte) bool { return c != '\n' })
	}
	offset = r.at
	if offset == len(text) {
		return "", offset
	}
	r.at++
	switch text[offset] {
	case '{', '}':
	case '\\':
		skip(func(c byte) bool { return c|0x20-'a' < 26 })
		if r.at == offset+1 && r.at < len(text) {
			r.at++
		}
	default:
		skip(func(c byte) bool { return !isSpace(c) && !strings.ContainsRune(`%{}\`, rune(c)) })
	}
	return text[offset:r.at], offset
}

func isSpace(c byte) bool { return c <= ' ' }

func (r *texReader) commands() error {
	for {
		command, offset := r.next()
		var err error
		switch command {
		case "":
			return nil
		case `\patterns`:
			err = r.group(command, offset, r.pattern)
		case `\hyphenation`:
			err = r.group(command, offset, r.exception)
		case `\lefthyphenmin`:
			r.number(&r.set.Left)
		case `\righthyphenmin`:
			r.number(&r.set.Right)
		case `\input`:
			err = r.src.Errorf(offset, len(command), `\input is not followed; name the file that holds the patterns`)
		}
		if err != nil {
			return err
		}
	}
}

// number reads the value of an assignment, if one follows.
func (r *texReader) number(setting *int) {
	before := r.at
	token, _ := r.next()
	if token == "=" {
		token, _ = r.next()
	}
	if n, err := strconv.ParseUint(strings.TrimPrefix(token, "="), 10, 8); err == nil {
		*setting = max(int(n), 1)
	} else {
		r.at = before
	}
}

func (r *texReader) group(command string, offset int, add func(string) error) error {
	if brace, _ := r.next(); brace != "{" {
		return r.src.Errorf(offset, len(command), "%s needs a list in braces", command)
	}
	return r.list("}", add)
}

// list reads items up to the token end.
func (r *texReader) list(end string, add func(string) error) error {
	for opening := max(r.at-1, 0); ; {
		item, offset := r.next()
		var err error
		switch {
		case item == end:
			return nil
		case item == "":
			return r.src.Errorf(opening, 1, "this brace is never closed")
		case strings.ContainsAny(item, `\{}`) || strings.Contains(item, "^^") || strings.HasPrefix(r.src.Text[r.at:], `\`):
			err = errors.New("only TeX can expand this; use patterns in plain UTF-8, such as those of hyph-utf8")
		default:
			err = add(item)
		}
		if err != nil {
			return r.src.Errorf(offset, len(item), "%v", err)
		}
	}
}

func (r *texReader) pattern(text string) error {
	p := parsePattern(strings.Map(unicode.ToLower, text))
	if len(p.Letters) == 0 || !strings.ContainsAny(text, "0123456789") {
		return fmt.Errorf("%q is no pattern: it needs letters and a digit", text)
	}
	n := r.set.inner.find(p.Letters)
	raise(p.Digits, n.digits)
	n.digits = p.Digits
	return nil
}

func (r *texReader) exception(text string) error {
	if strings.ContainsAny(text, word.Apostrophes) {
		return nil // only runs of letters are looked up
	}
	if _, ok := syllable.ParseException(text); !ok {
		return fmt.Errorf("%q is not a word with - between letters", text)
	}
	r.set.Exceptions = append(r.set.Exceptions, text)
	return nil
}

// raise lifts each of the first digits to the one that stands at its place in others.
func raise(digits, others []uint8) {
	for i, d := range others {
		digits[i] = max(digits[i], d)
	}
}
