package document

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"veatu/internal/word"
)

// Flags describe a word and its surroundings.
type Flags uint16

// The flags.
const (
	Initial      Flags = 1 << iota // it starts a sentence
	Escaped                        // the source spells some of it with escapes or markup
	Divided                        // markup lies within it, so it cannot be replaced whole
	Fragment                       // it is a part of an identifier
	BeforeHyphen                   // a hyphen follows, so it may be the first half of a compound
	BeforeDot                      // a full stop follows, so it may be an abbreviation
	Label                          // something may refer to it by its spelling
	AfterNumber                    // a number and a hyphen come before it, so it may be an ending
	Chained                        // it is several words with dots or slashes between, and may be a path
)

// A Word is two or more letters, with any hyphens, apostrophes, combining
// marks and invisible characters among them.
type Word struct {
	// Text has escapes resolved. It is valid only until the handler returns.
	Text       string
	Start, End int
	Flags      Flags
}

// A Handler receives the contents of a document in order.
type Handler interface {
	Word(Word)
	// Mark receives the spans that are neither text nor breaks. The scan stops
	// if it returns false.
	Mark(Span) bool
}

// A TextHandler is a [Handler] that also wants the text between the words.
type TextHandler interface {
	Handler
	// Text receives the spans that are text or breaks, in order with the marks.
	Text(Span)
}

// A Tokeniser finds words. The zero value is ready for use, and reusing one
// saves its buffers.
type Tokeniser struct {
	// MidSentence says whether the next word continues a sentence. A caller that
	// resumes a scan restores the value that it had at the [Resume] span.
	MidSentence bool

	// Signs are what joins letters into a word in the current languages, besides
	// hyphens and apostrophes. A handler may change them at a mark.
	Signs string

	handler  Handler
	code     bool   // split identifiers
	doubtful bool   // as in [Options]
	spans    []Span // the touching spans that make up the current stretch
	buffer   []byte // their text, if there are several
	// The span that holds the latest word, and its offset in the stretch.
	span, spanOffset int
}

// Scan passes the words and marks of src to h, from an offset that is 0 or
// that of a [Resume] span.
func (t *Tokeniser) Scan(f *Format, src string, from int, opts Options, h Handler) {
	t.handler, t.code, t.doubtful = h, f.syntax != nil, opts.Doubtful
	add := t.add
	if h, ok := h.(TextHandler); ok {
		add = func(s Span) bool {
			if s.Kind <= Break {
				h.Text(s)
			}
			return t.add(s)
		}
	}
	f.Scan(src, from, opts, add)
	t.flush()
	t.handler = nil
}

// Words calls visit for each word of src. It suits callers that have no use
// for directives or languages.
func Words(f *Format, src string, opts Options, visit func(Word)) {
	new(Tokeniser).Scan(f, src, 0, opts, wordFunc(visit))
}

type wordFunc func(Word)

func (f wordFunc) Word(w Word)  { f(w) }
func (wordFunc) Mark(Span) bool { return true }

// maxStretch is the most spans that are joined, which bounds the memory for a
// line of nothing but markup. A whole novel in one paragraph has fewer.
const maxStretch = 1 << 19

func (t *Tokeniser) add(s Span) bool {
	if n := len(t.spans); n > 0 && (s.Kind > Escape || s.Start != t.spans[n-1].End || n == maxStretch) {
		t.flush()
	}
	switch s.Kind {
	case Prose, Escape:
		if len(t.spans) == cap(t.spans) {
			t.spans = slices.Grow(t.spans, len(t.spans)) // append would copy a long list far more often
		}
		t.spans = append(t.spans, s)
	case Break:
		t.MidSentence = false
	default:
		return t.handler.Mark(s)
	}
	return true
}

// flush finds the words of the current stretch.
func (t *Tokeniser) flush() {
	t.span, t.spanOffset = 0, 0
	if len(t.spans) == 1 {
		t.split(t.spans[0].Text)
	} else {
		t.buffer = t.buffer[:0]
		for i := range t.spans {
			t.buffer = append(t.buffer, t.spans[i].Text...)
		}
		t.split(unsafe.String(unsafe.SliceData(t.buffer), len(t.buffer)))
	}
	clear(t.spans) // let go of the document
	t.spans = t.spans[:0]
}

// split finds the words of s. Most are bare letters between spaces; the rest
// take the longer way through [Tokeniser.chunk].
func (t *Tokeniser) split(s string) {
	for i := 0; i < len(s); {
		if isSpace(s[i]) {
			i++
			continue
		}
		switch end := skipLetters(s, i); {
		case end == len(s) || isSpace(s[end]):
			t.word(s, i, end, 0)
			i = end + 1
		case s[end] == ',' && end > i && (end+1 == len(s) || isSpace(s[end+1])):
			t.word(s, i, end, 0)
			i = end + 2
		case s[end] == '.' && end-i > len("www") && (end+1 == len(s) || isSpace(s[end+1])) && !isOneLetter(s[i:end]):
			t.word(s, i, end, BeforeDot)
			i, t.MidSentence = end+2, false
		default:
			i = t.chunk(s, i)
		}
	}
}

// word yields s[start:end], or its parts if it is an identifier.
func (t *Tokeniser) word(s string, start, end int, flags Flags) {
	if !t.MidSentence {
		flags |= Initial
	}
	t.MidSentence = true
	switch word := s[start:end]; {
	case isOneLetter(word), isHexadecimal(word), isKey(word):
	case t.code && (flags&Fragment != 0 || nextHump(s, start, end) < end):
		const shortest = 4 // shorter parts are mostly abbreviations
		for start < end {
			hump := nextHump(s, start, end)
			if utf8.RuneCountInString(s[start:hump]) >= shortest {
				t.yield(s, start, hump, Fragment)
			}
			start = hump
		}
	default:
		t.yield(s, start, end, flags)
	}
}

// yield finds where s[start:end] lies in the document and hands it on.
func (t *Tokeniser) yield(s string, start, end int, flags Flags) {
	for start >= t.spanOffset+len(t.spans[t.span].Text) {
		t.spanOffset += len(t.spans[t.span].Text)
		t.span++
	}
	span := &t.spans[t.span]
	w := Word{Text: s[start:end], Start: span.Start, Flags: flags}
	if span.Kind == Prose {
		w.Start += start - t.spanOffset
	}
	for {
		if span.Kind == Escape {
			w.Flags |= Escaped
			if span.Text == "" {
				w.Flags |= Divided
			}
		}
		if span.Label {
			w.Flags |= Label
		}
		if end <= t.spanOffset+len(span.Text) {
			break
		}
		t.spanOffset += len(span.Text)
		t.span++
		span = &t.spans[t.span]
	}
	w.End = span.End
	if span.Kind == Prose {
		w.End = span.Start + end - t.spanOffset
	}
	t.handler.Word(w)
}

// skipLetters returns the end of the letters that start at offset i, with the
// combining marks and invisible characters among them.
func skipLetters(s string, i int) int {
	for start := i; i < len(s); {
		switch c := s[i]; {
		case isLetter(c):
			i++
		case c < utf8.RuneSelf:
			return i
		case c-0xC3 < 3 && i+1 < len(s) && s[i+1]&0xC0 == 0x80 && (c != 0xC3 || s[i+1]&0xDF != 0x97):
			i += 2 // U+00C0 to U+017F, less × and ÷
		default:
			r, size := utf8.DecodeRuneInString(s[i:])
			if i == start && isHangul(r) {
				return len(s) - len(strings.TrimLeftFunc(s[i:], isHangul))
			}
			belongs := isWordLetter(r) || i > start && goesOn(s[start:i], r, s[i+size:])
			if !belongs || isHangul(r) {
				return i
			}
			i += size
		}
	}
	return i
}

// goesOn reports whether r, which is no letter, belongs to the letters before it.
func goesOn(before string, r rune, after string) bool {
	last, _ := utf8.DecodeLastRuneInString(before)
	switch {
	case unicode.In(r, unicode.Mn, unicode.Mc):
		return true
	case word.IsInvisible(r):
		return r != '\u200B' && startsLetter(after) || word.IsSpelling(last, r) && unicode.IsMark(last)
	}
	// The modifier letters of one script, such as Arabic's tatweel.
	const firstOwn, firstPhonetic = 0x370, 0x1D00
	return firstOwn <= r && r < firstPhonetic && unicode.Is(unicode.Lm, r)
}

// isWordLetter reports whether r is a letter of a script that puts spaces
// between words. Modifier letters, such as the apostrophe ʼ, do not count.
func isWordLetter(r rune) bool {
	const firstCJK, firstLigature = 0x2E80, 0xFB00
	const firstIndic, afterIndic = 0x900, 0x10A0
	switch {
	case firstIndic <= r && r < afterIndic: // where vowels are marks
		return unicode.IsLetter(r) || unicode.IsMark(r)
	case firstCJK <= r && r < firstLigature:
		return isHangul(r) || unicode.In(r, unicode.Latin, unicode.Cyrillic) && unicode.In(r, unicode.Lu, unicode.Ll)
	}
	return unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) && r != 'º' && r != 'ª' && r != 'µ'
}

// isHangul reports whether r is a syllable of Hangul or a part of one. Those make
// words of their own, since an ending may follow a foreign word without a space.
func isHangul(r rune) bool {
	const firstJamo = 0x1100
	return r >= firstJamo && unicode.Is(unicode.Hangul, r) && unicode.IsLetter(r)
}

func startsLetter(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return isWordLetter(r)
}

func startsUpper(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(r)
}

// isOneLetter reports whether word is a single letter, composed or not.
func isOneLetter(word string) bool {
	if len(word) > 5 {
		return false
	}
	r, size := utf8.DecodeRuneInString(word)
	return size == len(word) && !isHangul(r) || size < len(word) && word[size] == 0xCC && letterCount(word) == 1
}

func letterCount(s string) (n int) {
	for _, r := range s {
		if isWordLetter(r) {
			n++
		}
	}
	return n
}

// isHexadecimal reports whether word is a hash that happens to have no digit.
func isHexadecimal(word string) bool {
	const shortest, longest = 7, 128 // as Git abbreviates one, and SHA-512
	for i := range len(word) {
		if word[i]|0x20-'a' >= 6 {
			return false
		}
	}
	return shortest <= len(word) && len(word) <= longest
}

// isKey reports whether word is a secret or an encoded value that happens to
// have no digit: it is long, and changes case more often than any identifier.
func isKey(word string) bool {
	const shortest, lettersPerHump = 20, 3.5
	if len(word) < shortest {
		return false
	}
	humps := 0
	for i := 0; i < len(word); i = nextHump(word, i, len(word)) {
		humps++
	}
	return float64(len(word)) < lettersPerHump*float64(humps)
}

// nextHump returns the end of the first part of the camel-case identifier
// s[start:end]: "HTTPServer" parts before the S.
func nextHump(s string, start, end int) int {
	previous := rune(0)
	for i, r := range s[start:end] {
		if i > 0 && unicode.IsUpper(r) {
			next, _ := utf8.DecodeRuneInString(s[start+i+utf8.RuneLen(r) : end])
			if unicode.IsLower(previous) || unicode.IsUpper(previous) && unicode.IsLower(next) {
				return start + i
			}
		}
		if !unicode.Is(unicode.Mn, r) {
			previous = r
		}
	}
	return end
}
