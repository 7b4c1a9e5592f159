package document

import (
	"strings"
	"unicode/utf8"
)

func isAttributeList(line string) bool {
	if len(line) < 2 || line[0] != '[' || line[len(line)-1] != ']' {
		return false
	}
	if line[1] == '[' { // an anchor
		return strings.Index(line, "]]") == len(line)-2
	}
	return isAlnum(line[1]) || isOneOf(line[1], `.#%{,"']`)
}

func isCondition(line string) bool {
	if !strings.HasSuffix(line, "]") {
		return false
	}
	name, rest, _ := strings.Cut(line, "::")
	return strings.Contains(rest, "[") && among("ifdef ifndef ifeval endif", name)
}

// styleName returns the style that a list of attributes starts with.
func styleName(attributes string) string {
	if strings.HasPrefix(attributes, ",") { // short for "source,"
		return "source"
	}
	if end := strings.IndexAny(attributes, ",.#%[] "); end >= 0 {
		return attributes[:end]
	}
	return attributes
}

func isTableDelimiter(line string) bool {
	return len(line) >= 4 && isOneOf(line[0], "|,:!") && line[1] == '=' && isRepeated(line[1:], 3)
}

func isDelimiter(line string) bool {
	return line == "--" || isRepeated(line, 4) && isOneOf(line[0], "-.+=*_/") || isTableDelimiter(line) ||
		strings.HasPrefix(line, "```") && !strings.Contains(line[3:], "`")
}

// hasCodeColumn reports whether the attributes of a table make some column
// monospaced or literal.
func hasCodeColumn(attributes string) bool {
	_, columns, _ := strings.Cut(attributes, "cols=")
	closer := ","
	if columns != "" && isOneOf(columns[0], `"'`) {
		closer, columns = columns[:1], columns[1:]
	}
	columns, _, _ = strings.Cut(columns, closer)
	return strings.ContainsAny(columns, "ml")
}

// titleMarker returns the length of the "==" that starts a title, or 0.
func titleMarker(line string) int {
	if !isOneOf(line[0], "=#") {
		return 0
	}
	title := strings.TrimLeft(line, line[:1])
	if title == "" || !isBlank(title[0]) {
		return 0
	}
	return len(line) - len(title)
}

// isTitleLine reports whether line underlines a title, which it must match in
// length to within one character.
func isTitleLine(line, title string) bool {
	if !mayUnderline(line) {
		return false
	}
	difference := len(line) - utf8.RuneCountInString(title)
	return -1 <= difference && difference <= 1
}

func mayUnderline(line string) bool { return isRepeated(line, 2) && isOneOf(line[0], "=-~^+") }

// itemMarker returns the length of what starts an item of a list, or 0.
func itemMarker(line string) int {
	n := 0
	for n < len(line) && (isOneOf(line[n], "*-.<>)") || isDigit(line[n])) {
		n++
	}
	if n == 0 && len(line) > 2 && isLetter(line[0]) && line[1] == '.' {
		n = 2
	}
	if n == 0 || n == len(line) || !isBlank(line[n]) || isDigit(line[n-1]) {
		return 0
	}
	return n
}

// termEnd returns the offset after the "term::" of a description list, or 0.
func termEnd(line string) int {
	for _, mark := range [...]string{":: ", ";; "} {
		if strings.HasSuffix(line, mark[:2]) {
			return len(line)
		}
		if i := strings.Index(line, mark); i > 0 {
			return i + 2
		}
	}
	return 0
}

// spellAsciiDoc keeps the length of a line above what may be
// an underline, since the length decides whether that is one or opens a block.
func spellAsciiDoc(src string, start, end int, replacement string) (string, bool) {
	line, below := linesAround(src, start)
	rigid := mayUnderline(below) && !strings.HasPrefix(line, ".") && !isAttributeList(line)
	return replacement, isInert(replacement) && (!rigid || growth(src[start:end], replacement) == 0)
}
