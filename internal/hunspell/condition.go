package hunspell

import (
	"slices"
	"unicode/utf8"
)

// A condition tests the letters at one edge of a stem, outermost first. Each
// test is a header, twice the number of letters plus one if they are excluded,
// followed by those letters. So "." is 1 and "[ab]" is 4, a, b.
type condition []rune

// The headers of the tests "." and "a".
const anyLetter, oneLetter = 1, 2

// A side is the edge of a word at which an affix stands.
type side bool

const (
	front side = false
	back  side = true
)

// parseCondition reports false if a bracket is left open.
func parseCondition(pattern string, s side) (condition, bool) {
	if pattern == "." {
		return nil, true
	}
	var tests []condition
	for rest := []rune(pattern); len(rest) > 0; rest = rest[1:] {
		switch rest[0] {
		case '.':
			tests = append(tests, condition{anyLetter})
		case '[':
			end := slices.Index(rest, ']')
			if end < 0 {
				return nil, false
			}
			letters, excluded := rest[1:end], rune(0)
			if len(letters) > 0 && letters[0] == '^' {
				letters, excluded = letters[1:], 1
			}
			tests = append(tests, append(condition{2*rune(len(letters)) + excluded}, letters...))
			rest = rest[end:]
		default:
			tests = append(tests, condition{oneLetter, rest[0]})
		}
	}
	if s == back {
		slices.Reverse(tests)
	}
	return slices.Concat(tests...), true
}

// holds reports whether side s of stem passes every test.
func (c condition) holds(stem []byte, s side) bool {
	for len(c) > 0 {
		end := 1 + int(uint32(c[0])>>1)
		if len(stem) == 0 || end > len(c) {
			return false
		}
		var r rune
		var size int
		if s == back {
			r, size = utf8.DecodeLastRune(stem)
			stem = stem[:len(stem)-size]
		} else {
			r, size = utf8.DecodeRune(stem)
			stem = stem[size:]
		}
		if slices.Contains(c[1:end], r) == (c[0]&1 == 1) {
			return false
		}
		c = c[end:]
	}
	return true
}

// cut parts the first test from the others. Past its end, a condition takes any letter.
func (c condition) cut() (test, rest condition) {
	if len(c) == 0 {
		return condition{anyLetter}, nil
	}
	end := 1 + c[0]>>1
	return c[:end], c[end:]
}

// excludes reports whether a single test lists the letters that fail it.
func (c condition) excludes() bool { return c[0]&1 == 1 }

// passes applies a single test.
func (c condition) passes(r rune) bool { return slices.Contains(c[1:], r) != c.excludes() }

// and returns the condition that holds where both do, or false if none can.
func (c condition) and(other condition) (both condition, possible bool) {
	for len(c)+len(other) > 0 {
		var a, b condition
		a, c = c.cut()
		b, other = other.cut()
		if a.excludes() {
			a, b = b, a
		}
		head := len(both)
		both = append(both, a[0]&1)
		for _, r := range a[1:] {
			if b.passes(r) {
				both = append(both, r)
			}
		}
		if a.excludes() { // and so does b
			both = append(both, b[1:]...)
		}
		both[head] += 2 * rune(len(both)-head-1)
		if both[head] == 0 {
			return nil, false
		}
	}
	return both, true
}
