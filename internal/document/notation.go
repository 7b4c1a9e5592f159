package document

import (
	"net/url"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Identifiers visits the names in text that is not prose: each identifier, key or
// label as a whole, and then its parts if it has several. Of #max_retryCount
// that is max_retryCount, max, retryCount, retry and Count.
func Identifiers(notation string, visit func(name string)) {
	for i := 0; i < len(notation); {
		end := skipToken(notation, i)
		if end == i {
			i++
			continue
		}
		if token := notation[i:end]; len(token) > 1 && !isEncoded(token) {
			tokenNames(token, visit)
		}
		i = end
	}
}

// skipToken returns the end of the identifier, path or encoded value at offset i.
func skipToken(s string, i int) int {
	for i < len(s) && (isAlnum(s[i]) || s[i] == '_' || s[i] == '%' || s[i] == '+' || s[i] == '/') {
		i++
	}
	return i
}

// isEncoded reports whether a token is Base64, of which a file may hold megabytes.
func isEncoded(token string) bool {
	const shortest = 40
	return len(token) >= shortest && !strings.ContainsAny(token, "_%") && isKey(token[:shortest])
}

func tokenNames(token string, visit func(string)) {
	if strings.Contains(token, "%") { // as in the anchor #k%C3%B5ik
		if plain, err := url.PathUnescape(token); err == nil {
			token = plain
		}
	}
	for identifier := range strings.FieldsFuncSeq(token, isNotInIdentifier) {
		if len(identifier) > 1 && !isDigit(identifier[0]) {
			visit(identifier)
		}
		for i := 0; i < len(identifier); {
			end := skipLetters(identifier, i)
			if end-i > 1 && end-i < len(identifier) {
				visit(identifier[i:end])
			}
			visitHumps(identifier[i:end], visit)
			i = max(end, i+1)
		}
	}
}

func visitHumps(letters string, visit func(string)) {
	for i := 0; i < len(letters); {
		end := nextHump(letters, i, len(letters))
		if end-i > 1 && end-i < len(letters) {
			visit(letters[i:end])
		}
		i = end
	}
}

func isNotInIdentifier(r rune) bool {
	if r < utf8.RuneSelf {
		return !isAlnum(byte(r)) && r != '_'
	}
	return !unicode.In(r, unicode.L, unicode.Mn)
}

// IdentifierAround returns the identifier of which src[start:end] is a part.
func IdentifierAround(src string, start, end int) string {
	const longest = 128 // on each side
	inside := func(r rune) bool { return !isNotInIdentifier(r) }
	before, after := src[max(start-longest, 0):start], src[end:min(end+longest, len(src))]
	start -= len(before) - len(strings.TrimRightFunc(before, inside))
	end += len(after) - len(strings.TrimLeftFunc(after, inside))
	return src[start:end]
}
