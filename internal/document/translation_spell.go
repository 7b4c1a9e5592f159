package document

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"veatu/internal/word"
)

// The functions of this file are the spell functions of formats. Each refuses
// what it cannot be sure of: a fix that is not made is still reported.

// isWording reports whether a replacement starts with a letter, and has nothing
// but letters and what may stand between them.
func isWording(replacement string) bool {
	return startsLetter(replacement) && !strings.ContainsFunc(replacement, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsMark(r) && !word.IsInvisible(r) && !word.IsHyphen(r) && !strings.ContainsRune(" .'’·", r)
	})
}

// spellWording is for formats in which no wording needs an escape.
func spellWording(_ string, _, _ int, replacement string) (string, bool) {
	return replacement, isWording(replacement)
}

// spellMessage is for messages that may be ICU's or Java's. There an apostrophe
// may start or end a quotation, and is doubled to stand for itself.
func spellMessage(src string, start, end int, replacement string) (string, bool) {
	if strings.Contains(src[start:end], "''") {
		return strings.ReplaceAll(replacement, "'", "''"), isWording(replacement)
	}
	if !keepsApostrophes(src[start:end], replacement) && hasArgument(src, start, end) {
		return "", false
	}
	return replacement, isWording(replacement)
}

// keepsApostrophes reports whether a replacement has as many as the word.
func keepsApostrophes(word, replacement string) bool {
	return strings.Contains(word, "''") || strings.Count(word, "'") == strings.Count(replacement, "'")
}

// hasArgument reports whether the line of src[start:end] has an {argument}.
func hasArgument(src string, start, end int) bool {
	end, _ = LineEnd(src, end)
	line := src[LineStart(src, start):end]
	for i := 1; i < len(line); i++ {
		if line[i-1] == '{' && isAlnum(line[i]) && (i == 1 || line[i-2] != '{' && line[i-2] != '%') {
			return true
		}
	}
	return false
}

func spellJSON(src string, start, end int, replacement string) (string, bool) {
	// In JSON5, an apostrophe may end the string.
	if !keepsApostrophes(src[start:end], replacement) && !inDoubleQuotes(src, start) {
		return "", false
	}
	replacement, ok := spellMessage(src, start, end, replacement)
	return escapeLike(src, start, end, replacement), ok
}

// inDoubleQuotes reports whether offset i lies in a "string" on its line.
func inDoubleQuotes(src string, i int) bool {
	s := scanner{src: src}
	for at := LineStart(src, i); at < i; at++ {
		if mark := src[at]; mark == '"' || mark == '\'' {
			at = s.closingQuote(at, i)
			if at == i {
				return mark == '"'
			}
		}
	}
	return false
}

// spellNotebook leaves apostrophes as they are, since one could end a string in
// a code cell.
func spellNotebook(src string, start, end int, replacement string) (string, bool) {
	return escapeLike(src, start, end, replacement), isWording(replacement) && keepsApostrophes(src[start:end], replacement)
}

// spellProperties leaves apostrophes as they are, since only the program knows
// whether it passes the value through MessageFormat.
func spellProperties(src string, start, end int, replacement string) (string, bool) {
	if !keepsApostrophes(src[start:end], replacement) {
		return "", false
	}
	replacement, ok := spellMessage(src, start, end, replacement)
	return escapeLike(src, start, end, replacement), ok
}

// escapeLike writes \uXXXX for all outside ASCII, if the word that is replaced
// or the whole file does.
func escapeLike(src string, start, end int, replacement string) string {
	if isASCII(replacement) || !strings.Contains(src[start:end], `\u`) && !isASCII(src) {
		return replacement
	}
	format := `\u%04x`
	if _, digits, ok := strings.Cut(src, `\u00`); ok && strings.ContainsAny(digits[:min(2, len(digits))], "ABCDEF") {
		format = `\u%04X`
	}
	var escaped []byte
	for _, unit := range utf16.Encode([]rune(replacement)) {
		if unit < utf8.RuneSelf {
			escaped = append(escaped, byte(unit))
		} else {
			escaped = fmt.Appendf(escaped, format, unit)
		}
	}
	return string(escaped)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// spellYAML adds no apostrophe, which could end the scalar, and does not turn a
// string into a constant.
func spellYAML(src string, start, end int, replacement string) (string, bool) {
	if !keepsApostrophes(src[start:end], replacement) {
		return "", false
	}
	if among(yamlConstants, strings.ToLower(replacement)) && mayBeWholeScalar(src, start, end) {
		return "", false
	}
	return spellMessage(src, start, end, replacement)
}

// mayBeWholeScalar reports whether nothing on the line of src[start:end] shows
// it to be quoted, or one word of several.
func mayBeWholeScalar(src string, start, end int) bool {
	after := strings.TrimLeft(src[end:], " \t")
	if after != "" && !isOneOf(after[0], "\r\n#,]}") {
		return false
	}
	before := strings.Fields(src[LineStart(src, start):start])
	if len(before) == 0 {
		return true
	}
	last := before[len(before)-1]
	return !isAlnum(last[len(last)-1]) || strings.ContainsAny(last, "&!")
}

// fitsXML refuses what is not ASCII for a file that has nothing else and
// declares a legacy encoding, since the file would be written back in UTF-8.
func fitsXML(src, replacement string) bool {
	declaration, _, _ := strings.Cut(src, ">")
	declaration = strings.ToLower(declaration)
	legacy := strings.Contains(declaration, "encoding") && !strings.Contains(declaration, "utf")
	return !legacy || isASCII(replacement) || !isASCII(src)
}

func spellXML(src string, start, end int, replacement string) (string, bool) {
	replacement, ok := spellMessage(src, start, end, replacement)
	return replacement, ok && fitsXML(src, replacement)
}

func spellFlatODT(src string, _, _ int, replacement string) (string, bool) {
	return replacement, isWording(replacement) && fitsXML(src, replacement)
}

// spellAndroid escapes apostrophes, as the resource compiler demands.
func spellAndroid(src string, start, end int, replacement string) (string, bool) {
	replacement, ok := spellXML(src, start, end, replacement)
	return strings.ReplaceAll(replacement, "'", `\'`), ok
}
