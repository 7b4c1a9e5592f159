package main

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/word"
)

// translations returns the distinct running words of the messages in a
// dictionary's language, with their punctuation.
func (s *sweep) translations(d dictionary) (words []string) {
	language := word.Language(filepath.Base(strings.TrimSuffix(d.dic, ".dic")))
	for _, locale := range []string{language, language + "[_@]*"} {
		paths, _ := filepath.Glob(filepath.Join(s.dir, "packages", "*", "usr", "share", "locale", locale, "LC_MESSAGES", "*.mo"))
		for _, path := range paths {
			data, _ := os.ReadFile(path) // one that cannot be read has no messages
			for _, message := range messages(data) {
				words = append(words, strings.FieldsFunc(message, func(r rune) bool { return r == 0 || unicode.IsSpace(r) })...)
			}
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// messages returns the translations in a little-endian .mo file of gettext.
func messages(catalogue []byte) (texts []string) {
	const magic, countAt, tableAt = 0x950412de, 8, 16
	number := func(offset int) int {
		if offset+4 > len(catalogue) {
			return 0
		}
		return int(binary.LittleEndian.Uint32(catalogue[offset:]))
	}
	if uint32(number(0)) != magic {
		return nil
	}
	for i := 1; i < min(number(countAt), len(catalogue)); i++ { // the first is the header
		length, start := number(number(tableAt)+8*i), number(number(tableAt)+8*i+4)
		if start+length <= len(catalogue) && utf8.Valid(catalogue[start:start+length]) {
			texts = append(texts, string(catalogue[start:start+length]))
		}
	}
	return texts
}

// bare returns a running word without the punctuation around it.
func bare(running string) string {
	return strings.TrimFunc(running, func(r rune) bool { return !isLetter(r) })
}

func isLetter(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }

// mainScript returns the script in which most of the words begin.
func mainScript(words []string) *unicode.RangeTable {
	best, most := unicode.Latin, 0
	for _, script := range unicode.Scripts {
		n := 0
		for _, w := range words {
			if first, _ := utf8.DecodeRuneInString(w); unicode.Is(script, first) {
				n++
			}
		}
		if n > most {
			best, most = script, n
		}
	}
	return best
}

// isProse reports whether "veatu check" is meant to judge a running word. It
// passes over single letters, other scripts, and whatever has digits or looks
// like code, all of which "hunspell -l" flags.
func isProse(running string, script *unicode.RangeTable) bool {
	core := bare(running)
	before, after, _ := strings.Cut(running, core)
	if strings.Trim(before, `"'(«»„“‘‚¿¡`) != "" || strings.Trim(after, `"')«»”“’‘.,;:!?…।،؟։`) != "" {
		return false
	}
	isSign := func(r rune) bool { return strings.ContainsRune("-'’·\"\u200c\u200d", r) }
	isForeign := func(r rune) bool {
		isOwn := unicode.IsLetter(r) && unicode.Is(script, r)
		return !isOwn && !isSign(r) && !unicode.IsMark(r)
	}
	return utf8.RuneCountInString(core) > 1 && !strings.ContainsFunc(core, isForeign) && !strings.Contains(core, "--")
}
