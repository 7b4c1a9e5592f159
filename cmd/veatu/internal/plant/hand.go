package plant

import (
	"math/rand/v2"
	"slices"
	"unicode"

	"veatu/internal/model/errmodel"
)

// A hand makes the slips of fast typing.
type hand struct {
	random *rand.Rand
	beside map[rune][]rune // the keys around each
}

// neighbours finds the keys that touch on a keyboard, given by its rows.
func neighbours(keyboard []string) map[rune][]rune {
	beside := map[rune][]rune{}
	touch := func(a, b rune) {
		if unicode.IsLetter(a) && unicode.IsLetter(b) {
			beside[a], beside[b] = append(beside[a], b), append(beside[b], a)
		}
	}
	var above []rune
	for _, text := range keyboard {
		row := []rune(text)
		for i, key := range row {
			if i > 0 {
				touch(key, row[i-1])
			}
			for _, upper := range above[min(i, len(above)):min(i+2, len(above))] {
				touch(key, upper)
			}
		}
		above = row
	}
	return beside
}

// slip returns a word with one slip, or now and then two. The first letter is
// seldom touched, and a capital stays.
func (h hand) slip(right string) string {
	const again, atFirst = 0.07, 0.3
	letters := []rune(right)
	i := h.random.IntN(len(letters))
	if i == 0 && (h.random.Float64() >= atFirst || unicode.IsUpper(letters[0])) {
		i = 1 + h.random.IntN(len(letters)-1)
	}
	letters = h.slipAt(letters, i)
	if len(letters) > 2 && h.random.Float64() < again {
		return h.slip(string(letters))
	}
	return string(letters)
}

func (h hand) slipAt(letters []rune, i int) []rune {
	r := letters[i]
	// A wrong letter is a key nearby, or one that comes elsewhere in the word.
	other := unicode.ToLower(letters[h.random.IntN(len(letters))])
	if keys := h.beside[unicode.ToLower(r)]; keys != nil && h.random.IntN(3) > 0 {
		other = keys[h.random.IntN(len(keys))]
	}
	if unicode.IsUpper(r) {
		other = unicode.ToUpper(other)
	}
	switch n := h.random.IntN(100); {
	case n < 40 && errmodel.Bare(r) != r:
		letters[i] = errmodel.Bare(r)
	case n < 36:
		return slices.Delete(letters, i, i+1)
	case n < 46:
		return slices.Insert(letters, i, r)
	case n < 62:
		return slices.Insert(letters, i+h.random.IntN(2), other)
	case n < 80 && i+1 < len(letters):
		letters[i], letters[i+1] = letters[i+1], r
	default:
		letters[i] = other
	}
	return letters
}
