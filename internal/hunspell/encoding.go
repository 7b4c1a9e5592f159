package hunspell

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// An encoding is UTF-8, or a code page that extends ASCII.
type encoding struct {
	name string
	high func(byte) rune // decodes bytes above 127; nil for UTF-8
}

// findEncoding knows every value of SET, however it is punctuated.
func findEncoding(name string) (encoding, bool) {
	key := strings.NewReplacer("-", "", "_", "", "microsoft", "", "windows", "cp").Replace(strings.ToLower(name))
	switch key {
	case "utf8":
		return encoding{name: name}, true
	case "isciidevanagari", "xisciias":
		return encoding{name, decodeISCII}, true
	}
	page, ok := map[string]*charmap.Charmap{
		"iso88591": charmap.ISO8859_1, "iso88592": charmap.ISO8859_2, "iso88593": charmap.ISO8859_3,
		"iso88594": charmap.ISO8859_4, "iso88595": charmap.ISO8859_5, "iso88596": charmap.ISO8859_6,
		"iso88597": charmap.ISO8859_7, "iso88598": charmap.ISO8859_8, "iso88599": charmap.ISO8859_9,
		"iso88596e": charmap.ISO8859_6, "iso88596i": charmap.ISO8859_6, "iso88598e": charmap.ISO8859_8, "iso88598i": charmap.ISO8859_8,
		"iso885910": charmap.ISO8859_10, "iso885913": charmap.ISO8859_13, "iso885914": charmap.ISO8859_14,
		"iso885915": charmap.ISO8859_15, "iso885916": charmap.ISO8859_16,
		"iso885911": charmap.Windows874, "tis620": charmap.Windows874, "tis6202533": charmap.Windows874,
		"koi8r": charmap.KOI8R, "koi8u": charmap.KOI8U,
		"cp1250": charmap.Windows1250, "cp1251": charmap.Windows1251, "cp1252": charmap.Windows1252,
		"cp1253": charmap.Windows1253, "cp1254": charmap.Windows1254, "cp1255": charmap.Windows1255,
		"cp1256": charmap.Windows1256, "cp1257": charmap.Windows1257, "cp1258": charmap.Windows1258,
	}[key]
	if !ok {
		return encoding{}, false
	}
	return encoding{name, page.DecodeByte}, true
}

// hasDotlessI reports whether e is Latin-5 or its like, in which libhunspell takes I
// for the capital of ı.
func (e encoding) hasDotlessI() bool { return e.high != nil && e.high(0xFD) == 'ı' }

// iscii holds the characters of IS 13194 from byte 0xA1 on. Each takes three
// bytes in UTF-8.
const iscii = "ँंःअआइईउऊऋऎएऐऍऒओऔऑकखगघङचछजझञटठडढणतथदधन\u0929पफबभमय\u095Fर\u0931लळ\u0934वशषसह\u200D" +
	"\u093E\u093F\u0940\u0941\u0942\u0943\u0946\u0947\u0948\u0945\u094A\u094B\u094C\u0949\u094D\u093C।" +
	"\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD०१२३४५६७८९"

func decodeISCII(b byte) rune {
	at := 3 * (int(b) - 0xA1)
	if at < 0 || at >= len(iscii) {
		return utf8.RuneError
	}
	r, _ := utf8.DecodeRuneInString(iscii[at:])
	return r
}

// decode returns raw as UTF-8, and whether every byte of it had a meaning.
func (e encoding) decode(raw string) (string, bool) {
	if e.high == nil {
		return raw, utf8.ValidString(raw)
	}
	if !strings.ContainsFunc(raw, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return raw, true
	}
	text, ok := make([]byte, 0, 2*len(raw)), true
	for _, b := range []byte(raw) {
		r := rune(b)
		if b >= utf8.RuneSelf {
			r = e.high(b)
		}
		text, ok = utf8.AppendRune(text, r), ok && r != utf8.RuneError
	}
	return string(text), ok
}

// printable decodes a line for quoting in a message.
func (e encoding) printable(raw string) string {
	text, _ := e.decode(raw)
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
