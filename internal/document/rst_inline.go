package document

import (
	"strings"
	"unicode/utf8"
)

var restMarks = newByteSet("\\`*_|[")

// Roles whose text is prose, and those whose text is code even if it ends in
// angle brackets. Of any other, only the title in `title <target>` is prose.
const (
	restProseRoles = "emphasis strong title-reference title t dfn guilabel menuselection abbr abbreviation"
	restCodeRoles  = "code literal math samp file command kbd regexp raw-html raw-latex"
)

func (r *rest) inline(start, end int) { r.walk(start, end, restMarks, r.construct) }

func (r *rest) construct(i, end int) int {
	switch r.src[i] {
	case '\\':
		if i+1 < end && isSpace(r.src[i+1]) { // joins markup to the rest of a word
			return r.substitute(i, min(r.skip(i+1, isSpace), end), "")
		}
		if i+1 < end && isPunctuation(r.src[i+1]) {
			return r.substitute(i, i+2, r.src[i+1:i+2])
		}
	case '`':
		return r.backquoted(i, end)
	case '*':
		next := min(r.run(i), end)
		if next == i+1 && r.letterBefore(i) && r.letterAt(next) {
			return next
		}
		return r.substitute(i, next, "")
	case '_':
		return r.reference(i, end)
	case '|':
		if r.letterBefore(i) || isSpace(r.at(i+1)) {
			break
		}
		if closer := r.seekIf(i+1, end, "|", followsText); closer < end {
			return r.substitute(i, r.underscores(closer+1, end), standIn)
		}
	case '[': // a footnote or a citation
		closer := r.skip(i+1, func(c byte) bool { return isNameByte(c) || isOneOf(c, "#*.:+") })
		if closer+1 < end && r.has(closer, "]_") {
			return r.substitute(i, closer+2, standIn)
		}
	}
	return i
}

// underscores returns the end of the underscores at offset i, if there are any.
func (r *rest) underscores(i, end int) int {
	return min(r.skip(i, func(c byte) bool { return c == '_' }), end)
}

// reference reads the underscore at offset i, which may make the word before it
// the name of a target.
func (r *rest) reference(i, end int) int {
	next := r.underscores(i, end)
	if !r.letterBefore(i) || r.letterAt(next) || isOneOf(r.at(next), "-.:+") && r.letterAt(next+1) {
		return next
	}
	start := r.skipBack(i, r.pending, func(c byte) bool { return isNameByte(c) || isOneOf(c, ".:+") })
	return r.name(start, next)
}

// backquoted reads the literal, role, reference or target at offset i.
func (r *rest) backquoted(i, end int) int {
	if r.has(i, "``") {
		if closer := r.seekIf(i+3, end, "``", followsText); closer < end && !isSpace(r.at(i+2)) {
			return r.substitute(i, min(r.run(closer), end), standIn)
		}
		return r.run(i)
	}
	if r.letterBefore(i) || isSpace(r.at(i+1)) {
		return i
	}
	closer := r.seekIf(i+2, end, "`", closesInterpreted)
	if closer == end {
		return i
	}
	start, role := r.roleBefore(i)
	next := r.underscores(closer+1, end)
	links := next - (closer + 1)
	if suffix := r.skip(next+1, isRoleByte); r.at(next) == ':' && suffix > next+2 && suffix <= end && r.src[suffix-1] == ':' {
		role, next = r.src[next+1:suffix-1], suffix
	}

	title := r.embeddedTarget(i+1, closer)
	label := false
	switch text := r.src[i+1 : closer]; {
	case among(restProseRoles, role):
		title = closer
	case among(restCodeRoles, role):
		title = i + 1
	case title < closer:
		label = links == 1 // the title becomes the name of a target
	case links > 0, role == "term", role == "index":
		label = links < 2
	case role == "" && r.at(i-1) == '_' && start > r.pending:
		start, label = start-1, true
	case role == "" && !looksLikeCode(text):
		label = true
	default:
		title = i + 1
	}
	if title == i+1 {
		return r.substitute(start, next, standIn)
	}
	r.substitute(start, i+1, "")
	if label {
		r.name(i+1, title)
	} else if shortcut := r.index(i+1, title, "&"); shortcut < title && r.letterAt(shortcut+1) {
		r.substitute(shortcut, shortcut+1, "")
	}
	return r.substitute(title, next, "")
}

// looksLikeCode judges text in the default role. That is meant for titles, but
// many projects use it for code: one word in ASCII, or any with symbols or a
// capital inside.
func looksLikeCode(text string) bool {
	for i := 1; i < len(text); i++ {
		if isOneOf(text[i], "[]{}<>=_/\\^") || isLetter(text[i-1]) && (text[i]-'A' < 26 || text[i] == '(') {
			return true
		}
	}
	return utf8.RuneCountInString(text) == len(text) && !strings.ContainsAny(text, " \r\n")
}

func closesInterpreted(s *scanner, i int) bool { return followsText(s, i) && isUnescaped(s, i) }

func isRoleByte(c byte) bool { return c < 0x80 && isNameByte(c) || isOneOf(c, ":.+") }

// roleBefore returns the start and the name of the ":role:" that ends at offset
// i, or i and nothing.
func (r *rest) roleBefore(i int) (start int, role string) {
	if r.at(i-1) == ':' {
		start = r.index(r.skipBack(i, r.pending, isRoleByte), i, ":")
		if start < i-2 {
			return start, r.src[start+1 : i-1]
		}
	}
	return i, ""
}

// embeddedTarget returns the end of the title if src[start:end] has the form
// "title <target>", or else end.
func (r *rest) embeddedTarget(start, end int) int {
	if r.at(end-1) != '>' {
		return end
	}
	angle := start + strings.LastIndexByte(r.src[start:end], '<')
	if angle < start {
		return end
	}
	return r.skipBack(angle, start, isSpace)
}
