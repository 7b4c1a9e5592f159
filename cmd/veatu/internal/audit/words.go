package audit

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/grammar/analogy"
	"veatu/internal/grammar/attest"
	"veatu/internal/pack"
	"veatu/speller"
)

// A word is a form of the corpus, in the case that it has within a sentence.
type word struct {
	text      string
	count     int
	frequency float64

	standing standing
	head     string // for a free compound, the lemma of its last part
	claimed  bool   // a finding has explained it
}

// A standing says how well the grammar knows a word.
type standing uint8

const (
	unknown  standing = iota
	compound          // only as a free compound, which may be an accident
	listed
)

// gather merges the spellings of each word. Where its case cannot be trusted,
// it goes by the case that the word mostly has elsewhere.
func gather(corpus []attest.Word) []*word {
	trusted := map[string]int{}
	for _, w := range corpus {
		if w.Casing == attest.AsWritten {
			trusted[w.Text] = w.Count
		}
	}
	var words []*word
	byText := map[string]*word{}
	for _, w := range corpus {
		text := w.Text
		if other := swapCase(text); w.Casing != attest.AsWritten && trusted[other] > trusted[text] {
			text = other
		}
		if !analogy.IsWord(text) || hasInnerCapital(text) {
			continue
		}
		if byText[text] == nil {
			byText[text] = &word{text: text}
			words = append(words, byText[text])
		}
		byText[text].count += w.Count
		byText[text].frequency += w.Frequency
	}
	return words
}

// swapCase changes the case of the first letter.
func swapCase(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if unicode.IsUpper(first) {
		return string(unicode.ToLower(first)) + text[size:]
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

func isCapitalised(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first)
}

func hasInnerCapital(text string) bool {
	_, size := utf8.DecodeRuneInString(text)
	return strings.ContainsFunc(text[size:], unicode.IsUpper)
}

// judge sets the standing of each word, and returns for each lexeme the words
// that are inflected forms of it and have no other explanation.
func judge(words []*word, s *speller.Speller, analyser *pack.Machine) map[string][]*word {
	owned := map[string][]*word{}
	for _, w := range words {
		readings := attest.Readings(analyser, attest.Word{Text: w.text})
		switch {
		case readings == nil:
		case readings[0].Joints == 0:
			w.standing = listed
			if lexeme := soleOwner(readings); lexeme != "" {
				owned[lexeme] = append(owned[lexeme], w)
			}
		case s.Check(w.text) != speller.Unknown:
			w.standing, w.head = compound, headOf(readings)
		}
	}
	return owned
}

func soleOwner(readings []attest.Reading) (lexeme string) {
	for _, r := range readings {
		if len(r.Lexemes) != 1 || r.Derived || r.Recased || lexeme != "" && lexeme != r.Lexemes[0] {
			return ""
		}
		lexeme = r.Lexemes[0]
	}
	return lexeme
}

// headOf returns the last lemma of the likeliest reading.
func headOf(readings []attest.Reading) string {
	best := readings[0]
	for _, r := range readings {
		if r.Weight < best.Weight {
			best = r
		}
	}
	if best.Lexemes == nil || best.Derived {
		return ""
	}
	lemma, _, _ := strings.Cut(best.Lexemes[len(best.Lexemes)-1], "+")
	return lemma
}
