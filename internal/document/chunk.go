package document

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/word"
)

// shortestTail is the fewest letters that count as a word when attached to a
// number, code or a quotation. Fewer are likely a case ending: 1990-ndate,
// `git`-iga, "Kevade"st.
const shortestTail = 7

// maxPlaceholder is the longest {placeholder} or <tag>, in bytes. It keeps the
// search for the closing mark short.
const maxPlaceholder = 120

// chunk finds the words from offset i to the next space, and returns where it
// stopped. It parts the chunk into fields at brackets, quotation marks and the
// like, and leaves out those that are not language.
func (t *Tokeniser) chunk(s string, i int) int {
	attached := false // only quotation marks or brackets have come since a field
	for i < len(s) && !isSpace(s[i]) {
		if end := t.placeholder(s, i); end > i {
			i, attached, t.MidSentence = end, true, true
			continue
		}
		if end := t.fieldEnd(s, i); end > i {
			i = t.field(s, i, end, attached)
			attached = !strings.HasSuffix(s[:i], "..") && !strings.HasSuffix(s[:i], "--")
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if r == '!' && !strings.HasPrefix(s[i:], "![") || r == '…' {
			t.MidSentence = false
		}
		attached = attached && (r == '"' || r == '(' || r == ')' || unicode.In(r, unicode.Pi, unicode.Pf))
		i += size
	}
	return i
}

// placeholder returns the end of {name}, {{ name }}, %(name)s or, in code,
// <name> at offset i, or else i.
func (t *Tokeniser) placeholder(s string, i int) int {
	rest := s[i:min(i+maxPlaceholder, len(s))]
	var closer string
	spaces := false
	switch {
	case rest[0] == '{':
		closer, spaces = "}", len(rest) > 1 && strings.IndexByte("{%#@", rest[1]) >= 0
	case rest[0] == '(' && i > 0 && (s[i-1] == '%' || s[i-1] == '$'):
		closer = ")"
	case rest[0] == '<' && t.code:
		closer = ">"
	default:
		return i
	}
	if inside, _, ok := strings.Cut(rest, closer); ok && (spaces || !strings.Contains(inside, " ")) {
		return i + len(inside) + 1
	}
	return i
}

// fieldEnd returns the end of the letters, digits and connecting punctuation
// that start at offset i.
func (t *Tokeniser) fieldEnd(s string, i int) int {
	for start := i; ; {
		i = skipLetters(s, i)
		if i == len(s) {
			return i
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case strings.HasPrefix(s[i:], ".."):
			// An ellipsis ends its field, but "../" starts a path.
			rest := strings.TrimLeft(s[i:], ".")
			if !strings.HasPrefix(rest, "/") {
				return len(s) - len(rest)
			}
			size = len(s) - len(rest) - i
		case strings.HasPrefix(s[i:], "--") && i > start && isAlnum(s[i-1]): // a dash
			return len(s) - len(strings.TrimLeft(s[i:], "-"))
		case isFiller(r), isJoiner(r), r < utf8.RuneSelf && strings.IndexByte(`._/\@:=+~#&?$`, byte(r)) >= 0:
		case i > start && t.isSign(r, s[i+size:]):
		default:
			return i
		}
		i += size
	}
}

// isFiller reports whether r makes a token something other than a word.
func isFiller(r rune) bool {
	return r == '%' || r == 'µ' || r == '\uFFFC' || unicode.IsDigit(r)
}

// isJoiner reports whether r joins the letters on both sides into one word.
func isJoiner(r rune) bool {
	return word.IsHyphen(r) || word.ServesAsApostrophe(r) || r == '·'
}

// isSign reports whether r is one of the signs, with a letter after it.
func (t *Tokeniser) isSign(r rune, after string) bool {
	return t.Signs != "" && strings.ContainsRune(t.Signs, r) && startsLetter(after)
}

// field finds the words of s[start:end], and returns where the chunk goes on.
func (t *Tokeniser) field(s string, start, end int, attached bool) int {
	field := strings.TrimLeft(s[start:end], word.Apostrophes+"`")
	core := strings.TrimRight(field, word.Apostrophes+"`.:?")
	switch {
	case isURL(field):
		if n := strings.IndexFunc(s[end:], endsURL); n >= 0 {
			end += n
		} else {
			end = len(s)
		}
		t.MidSentence = true
	case strings.HasPrefix(s[end:], "()"):
		t.MidSentence = true
	case t.isTechnical(field, core):
		if t.doubtful && !t.code && !attached && isChain(core) {
			t.word(s, end-len(field), end-len(field)+len(core), Chained)
		}
		t.MidSentence = true
	default:
		var flags Flags
		if t.code && strings.ContainsAny(core, "_.") {
			flags = Fragment
		}
		t.tokens(s, start, end, attached, flags)
	}
	// The dot after an initial does not end a sentence.
	initial := isOneLetter(core) && startsUpper(core)
	if c := s[end-1]; c == '?' || c == ':' || c == '.' && !initial {
		t.MidSentence = false
	}
	return end
}

func isURL(field string) bool {
	return strings.Contains(field, "://") || strings.HasPrefix(field, "www.") ||
		strings.HasPrefix(field, "mailto:") || strings.HasPrefix(field, "data:") && strings.Contains(field, "/")
}

func endsURL(r rune) bool {
	return r <= ' ' || r == '"' || r == '<' || r == '>' || r >= utf8.RuneSelf && unicode.In(r, unicode.Z, unicode.P)
}

// isTechnical reports whether a field is an address, a path, an option, a
// variable or the like. Its core lacks the punctuation at its end.
func (t *Tokeniser) isTechnical(field, core string) bool {
	if len(core) < 2 {
		return false
	}
	slashes := strings.Count(core, "/")
	switch {
	case strings.ContainsAny(core, `@\=$#`), strings.Contains(core, "::"):
	case core[0] == '.', core[0] == '/' && core[len(core)-1] != '/', strings.HasPrefix(core, "~/"), strings.HasPrefix(core, "--"):
	case core[0] == ':' && strings.HasSuffix(field, ":"): // an emoji
	case !t.code && strings.Contains(strings.Trim(core, "_"), "_"):
	case slashes > 0 && (strings.ContainsAny(core, "._+") || core[0] != '/' && core[len(core)-1] == '/'):
	case slashes > 1 && core[0] == '/' && slashes > 2:
	case slashes > 1 && core[0] != '/' && utf8.RuneCountInString(core) == len(core):
	case strings.ContainsAny(core, "+/") && len(core) > 20 && strings.ContainsAny(core, "0123456789"): // Base64
	default:
		return isDottedName(core)
	}
	return true
}

// isDottedName tells file.txt and example.org from a missing space, as in
// "12.mai" or "end.Next".
func isDottedName(core string) bool {
	before, after, ok := cutLast(core, '.')
	if !ok || strings.Trim(before, "0123456789.") == "" && len(after) > 4 {
		return false
	}
	_, size := utf8.DecodeRuneInString(after)
	return !startsUpper(after) || startsUpper(after[size:])
}

// fileEndings are the extensions and domains that are also words, or one slip
// from a word, in some language.
const fileEndings = "ai am app as at bat be bib c cc cfg ch co com conf cpp cs css csv dat db de dev dic doc docx ee edu es eu exe fi fr " +
	"gif go gov gz h html in info ini io is it jar java jpeg jpg js json lock log lt lv md me net nl no odt org pdf php pl png po py rb " +
	"rmd rs rst ru se sh so sql svg tar tex toml ts tsv txt uk us xls xlsx xml yaml yml zip"

// isChain reports whether a field that looks technical may yet be words: two
// with the space missing after a full stop, or several with slashes between.
func isChain(core string) bool {
	separator := "/"
	if _, last, dotted := strings.Cut(core, "."); dotted {
		if strings.Contains(last, ".") || among(fileEndings, strings.ToLower(last)) {
			return false
		}
		separator = "."
	}
	for part := range strings.SplitSeq(core, separator) {
		if len(part) < 2 || skipLetters(part, 0) < len(part) {
			return false
		}
	}
	return true
}

func cutLast(s string, c byte) (before, after string, found bool) {
	if i := strings.LastIndexByte(s, c); i >= 0 {
		return s[:i], s[i+1:], true
	}
	return s, "", false
}

// tokens yields the words of a field that is language. A token is letters and
// fillers with single joiners between them.
func (t *Tokeniser) tokens(s string, i, end int, attached bool, flags Flags) {
	s = s[:end]
	for i < end {
		start, tail := i, i // the tail is what follows the last filler and hyphen
		for {
			i = skipLetters(s, i)
			r, size := utf8.DecodeRuneInString(s[i:])
			joins := isJoiner(r) && startsToken(s[i+size:]) || tail >= 0 && flags&Fragment == 0 && t.isSign(r, s[i+size:])
			if isFiller(r) {
				tail = -1
			} else if i == start || !joins {
				break
			} else if tail < 0 && word.IsHyphen(r) {
				tail = i + size
			}
			i += size
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if i == start {
			attached = attached && (isJoiner(r) || r == ':') || word.IsHyphen(r)
			i += size
			continue
		}
		ending := tail != start || attached && !startsUpper(s[start:])
		switch {
		case t.doubtful && tail > start && isNumber(s[start:tail]):
			t.MidSentence = true
			t.word(s, tail, i, flags|AfterNumber)
		case tail < 0, ending && letterCount(s[tail:i]) < shortestTail:
			t.MidSentence = true
		case r == '.':
			t.word(s, tail, i, flags|BeforeDot)
		case word.IsHyphen(r):
			t.word(s, tail, i, flags|BeforeHyphen)
		default:
			t.word(s, tail, i, flags)
		}
		attached = true
	}
}

// isNumber reports whether s is digits and hyphens, as in "2-3-".
func isNumber(s string) bool { return strings.Trim(s, "0123456789-") == "" }

func startsToken(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return isWordLetter(r) || isFiller(r)
}
