package speller

import (
	"veatu/internal/pack"
	"veatu/internal/word"
)

// Buffers for one word, which callers keep on the stack.
type (
	runeBuffer   [pack.MaxWord]rune
	choiceBuffer [pack.MaxWord]pack.Choice
)

// normalise returns the characters of a word as a lexicon has them. It fails on
// a word that no pack can hold.
func normalise(typed string, buffer *runeBuffer) ([]rune, bool) {
	return word.Letters(typed, buffer[:])
}

// spell lists the letters of m that each character of a word may stand for. A
// first capital may stand for a small letter, and so may every capital of a
// word that has no small ones; a small letter never stands for a capital.
func spell(m *pack.Machine, letters []rune, buffer *choiceBuffer) []pack.Choice {
	typedCase := word.CaseOf(letters)
	choices := buffer[:len(letters)]
	for i, r := range letters {
		other := word.OtherApostrophe(r)
		switch { // the likelier of the two is tried first
		case !typedCase.Raises(i):
		case i > 0 && i == len(letters)-1:
			r = m.Casing.LowerLast(r)
		default:
			r = m.Casing.Lower(r)
		}
		choices[i] = pack.Choice{m.Symbol(r)}
		if other != r {
			choices[i][1] = m.Symbol(other)
		}
	}
	return choices
}
