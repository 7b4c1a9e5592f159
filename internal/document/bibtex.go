package document

import "strings"

// The fields that hold prose. The others hold names, numbers, keys and addresses.
const bibProseFields = "title subtitle titleaddon shorttitle booktitle booksubtitle booktitleaddon maintitle mainsubtitle " +
	"issuetitle eventtitle abstract note addendum annote annotation howpublished"

// A bibTeX scanner reads a bibliography for BibTeX or BibLaTeX.
type bibTeX struct {
	light
	fields []bibField // of the current entry
}

// A bibField is a field, or one quoted or braced part of its value.
type bibField struct {
	name       string
	start, end int  // within the quotation marks or braces
	joined     bool // "#" joins it to other parts, perhaps in mid-word
}

func scanBibTeX(s *scanner, from int) {
	b := bibTeX{light: light{scanner: s}}
	for i := from; i < len(s.src) && !s.done; {
		start := s.skip(i, isBlank)
		end, next := s.line(start)
		if i == from || s.at(i-1) == '\n' || s.at(i-1) == '\r' {
			s.mark(Resume, i)
		}
		i = next
		at := s.index(start, end, "@")
		if body := b.entryBody(at); body > 0 && s.at(start) != '%' {
			i = b.entry(at, body)
		} else {
			s.comment(start, end)
		}
	}
}

// entryBody returns the offset after the "@type{" at offset i, or 0.
func (b *bibTeX) entryBody(i int) int {
	if b.at(i) != '@' || !isLetter(b.at(i+1)) {
		return 0
	}
	if brace := b.skip(b.skip(i+1, isLetter), isBlank); isOneOf(b.at(brace), "{(") {
		return brace + 1
	}
	return 0
}

// startsEntry reports whether the line end at offset i comes before an entry.
// An entry that is malformed ends there at the latest, as it does for BibTeX.
func (b *bibTeX) startsEntry(i int) bool {
	return isOneOf(b.src[i], "\r\n") && b.entryBody(b.skip(i+1, isBlank)) > 0
}

// entry reads the entry at offset at, and returns its end.
func (b *bibTeX) entry(at, body int) int {
	if among("comment preamble string", strings.ToLower(b.src[at+1:b.skip(at+1, isLetter)])) {
		end, _ := b.value(body - 1)
		b.comment(body, end)
		return end
	}
	end, sound := b.parse(body)
	language := b.language()
	last := at // the end of what was read
	for _, f := range b.fields {
		b.remarks(last, f.start)
		if among(bibProseFields, f.name) {
			b.text(f, language)
		}
		last = f.end
	}
	if sound {
		b.remarks(last, end)
		return end
	}
	b.fault(end, "the entry is malformed here; the rest of it is not checked")
	for end < len(b.src) && !b.startsEntry(end) {
		end++
	}
	return min(end+1, len(b.src))
}

// remarks yields the directives in the comments between two fields.
func (b *bibTeX) remarks(start, end int) { b.comment(b.index(start, end, "%"), end) }

// parse collects the fields of an entry. It returns the entry's end, or the
// place where it stops being sound.
func (b *bibTeX) parse(body int) (end int, sound bool) {
	b.fields = b.fields[:0]
	isKey := func(c byte) bool { return isVisible(c) && !isOneOf(c, ",}") }
	isName := func(c byte) bool { return isVisible(c) && !isOneOf(c, `,={}()"#%@`) }
	last := b.skip(b.space(body), isKey) // the end of the last sound part
	for i := b.space(last); ; {
		separated := b.at(i) == ','
		for b.at(i) == ',' {
			last = i + 1
			i = b.space(last)
		}
		if isOneOf(b.at(i), "})") {
			return i + 1, true
		}
		name := strings.ToLower(b.src[i:b.skip(i, isName)])
		i = b.space(b.skip(i, isName))
		if !separated || b.at(i) != '=' {
			return last, false
		}
		for joined, more := false, true; more; joined = true {
			start := b.space(i + 1)
			if !isOneOf(b.at(start), `{"`) { // a number or the name of a string
				end = b.skip(start, isName)
			} else if end, sound = b.value(start); !sound {
				return start, false
			}
			if end == start {
				return last, false
			}
			last, i = end, b.space(end)
			more = b.at(i) == '#'
			if isOneOf(b.src[start], `{"`) {
				b.fields = append(b.fields, bibField{name, start + 1, end - 1, joined || more})
			}
		}
	}
}

// space skips white space and comments, but not into the next entry.
func (b *bibTeX) space(i int) int {
	for i < len(b.src) && !b.startsEntry(i) {
		if b.src[i] == '%' {
			i, _ = b.line(i)
		} else if isSpace(b.src[i]) {
			i++
		} else {
			break
		}
	}
	return i
}

// value returns the end of what the brace, parenthesis or quotation mark at
// offset i opens. For BibTeX a brace counts even after a backslash.
func (b *bibTeX) value(i int) (end int, closed bool) {
	closer := `})"`[strings.IndexByte(`{("`, b.src[i])]
	for depth := 0; i+1 < len(b.src); {
		i++
		switch c := b.src[i]; {
		case c == closer && depth == 0 && (c != '"' || b.src[i-1] != '\\'):
			return i + 1, true
		case c == '{':
			depth++
		case c == '}':
			depth--
		case c < ' ' && b.startsEntry(i):
			return i + 1, false
		}
	}
	return len(b.src), false
}

// language returns the tag of the language that the entry names, if any.
func (b *bibTeX) language() (tag string) {
	for _, f := range b.fields {
		// The field "language" is that of the work, and may list several.
		name := strings.ToLower(b.src[f.start:f.end])
		if f.name == "langid" || f.name == "hyphenation" || f.name == "language" && tag == "" && !strings.ContainsAny(name, " ,;") {
			tag = babelTag(name)
		}
	}
	return tag
}

var bibMarks = newByteSet(`\${}~`)

// text reads a value as LaTeX in which braces guard capitals, and so do not
// part words, and in which "%" is more likely a sign than a comment.
func (b *bibTeX) text(f bibField, language string) {
	s := *b.scanner
	s.src, s.label = b.src[:f.end], f.joined
	if language != "" && among("annote annotation", f.name) {
		language, s.label = "", true // more often in the language of the bibliography
	}
	s.mark(Break, f.start)
	if language != "" {
		s.emit(Language, f.start, f.start, language)
	}
	s.searched, s.nextLF, s.nextCR = f.start, -1, -1
	l, text := latex{scanner: &s, foreign: -1}, light{scanner: &s}
	text.walk(f.start, f.end, bibMarks, func(i, _ int) int {
		if c := s.src[i]; c == '}' || c == '{' {
			return text.substitute(i, i+1, "")
		}
		text.cut(i, i)
		text.pending = l.special(i)
		return text.pending
	})
	b.done = s.done
	if language != "" || l.foreign >= 0 || l.language != "" {
		b.emit(Language, f.end, f.end, "")
	}
}
