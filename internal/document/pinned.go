package document

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// Pinned reports whether something depends on the very letters of the prose at
// src[start:end]: a test that expects it, a link or a form that sends it, a table
// that is drawn around it, or a sentence that quotes it. Such prose is checked,
// but must not be changed unasked.
func (f *Format) Pinned(src string, start, end int) bool {
	const reach = 4 << 10 // which keeps a long line from making this slow
	before, after := src[max(start-reach, 0):start], src[end:min(end+reach, len(src))]
	lineStart := LineStart(before, len(before))
	above, line := before[:lineStart], before[lineStart:]
	switch {
	case isQuoted(before, after):
		return true
	case f.syntax != nil:
		return isExpectedOutput(above+line) || declaration().MatchString(line) || f.Name == "yaml" && inBlockScalar(above, line)
	case f == Markdown && (opensLast(line, "[[", "]]") || inGridTable(above, line)):
		return true
	}
	return (f == HTML || f == Markdown) && isFormValue(before)
}

// isQuoted reports whether a word stands alone in quotation marks.
func isQuoted(before, after string) bool {
	opening, _ := utf8.DecodeLastRuneInString(before)
	closing, _ := utf8.DecodeRuneInString(after)
	isMark := func(r rune) bool { return r == '„' || unicode.In(r, unicode.Pi, unicode.Pf) }
	straight := opening == '"' && closing == '"' && endsLetter(strings.TrimSuffix(before, ` "`))
	return isMark(opening) && isMark(closing) || straight
}

// opensLast reports whether text has an opener with no closer after it.
func opensLast(text, opener, closer string) bool {
	return strings.LastIndex(text, opener) > strings.LastIndex(text, closer)
}

// isExpectedOutput reports whether the last paragraph of a text has the mark of a
// doctest or of an example in Go.
func isExpectedOutput(text string) bool {
	for _, line := range slices.Backward(strings.Split(text, "\n")) {
		comment := strings.TrimLeft(line, " \t/#*")
		switch lower := strings.ToLower(comment); {
		case strings.HasPrefix(comment, ">>>"), strings.HasPrefix(lower, "output:"), strings.HasPrefix(lower, "unordered output:"):
			return true
		case strings.TrimSpace(line) == "":
			return false
		}
	}
	return false
}

// declaration matches the start of a comment that names identifiers to a linter.
var declaration = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`/\*\s*(globals?|exported|jshint|jslint)\s`) })

// inBlockScalar reports whether a line of YAML lies under a key that ends in | or >,
// where what looks like a comment is data.
func inBlockScalar(above, line string) bool {
	indentation := func(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }
	least := indentation(line)
	for _, earlier := range slices.Backward(strings.Split(above, "\n")) {
		code, _, _ := strings.Cut(earlier, " #")
		code = strings.TrimRight(code, " \r+-0123456789")
		if strings.TrimSpace(code) == "" || indentation(earlier) >= least {
			continue
		}
		if strings.HasSuffix(code, "|") || strings.HasSuffix(code, ">") {
			return true
		}
		least = indentation(earlier)
	}
	return least > 0 // its key is out of reach
}

// inGridTable reports whether a line is a row under a border such as +---+.
func inGridTable(above, line string) bool {
	lines := strings.Split(strings.TrimRight(above, "\r\n")+"\n"+line, "\n")
	for i, earlier := range slices.Backward(lines) {
		if earlier = strings.TrimLeft(earlier, " "); !strings.HasPrefix(earlier, "|") {
			return i < len(lines)-1 && (strings.HasPrefix(earlier, "+-") || strings.HasPrefix(earlier, "+=") || strings.HasPrefix(earlier, "+:"))
		}
	}
	return false
}

// isFormValue reports whether what follows some HTML is what a form would send.
func isFormValue(before string) bool {
	tag := strings.ToLower(before[max(strings.LastIndexByte(before, '<'), 0):])
	hasValue := strings.Contains(tag, "value=")
	inInput := strings.HasPrefix(tag, "<input") && !strings.Contains(tag, ">")
	return strings.HasPrefix(tag, "<option") && !hasValue || strings.HasPrefix(tag, "<textarea") && strings.Contains(tag, ">") || inInput && hasValue
}

// InHeading reports whether an offset lies in a heading, from whose words the
// format makes an anchor that other files may link to.
func (f *Format) InHeading(src string, offset int) bool {
	const longest = 500
	before, after := src[max(offset-longest, 0):offset], src[offset:min(offset+longest, len(src))]
	if !among("markdown asciidoc org rst", f.Name) {
		return false
	}
	_, next := LineEnd(after, 0)
	underlined := len(after) > next+2 && isOneOf(after[next], "=-~^#*") && after[next] == after[next+1]
	return underlined || strings.IndexAny(before[LineStart(before, len(before)):], "#=*") == 0
}
