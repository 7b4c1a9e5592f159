package attest

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/pack"
)

// A Reading is one way in which a grammar makes a word.
type Reading struct {
	Lexemes []string // the lemma and the first tag of each part: "kott+N"
	Joints  int      // how many of the parts are joined freely
	Marks   pack.Marks
	Weight  float32

	// These describe the last part.
	Cell    string // its further tags, without those of usage
	Ending  string // its letters from the first ending on
	Derived bool

	// Recased says that the grammar has other capitals than the text, for a
	// reason other than the start of a sentence.
	Recased bool
}

// rank orders readings as a verdict does: by joints, then the norm first.
func rank(t pack.Trail) int { return int(t.Joints)<<8 | int(t.Marks&pack.MarkNonstandard) }

// Readings returns those readings of a word that have the best rank. So an
// accidental compound is no evidence for its parts if the word is listed.
func Readings(analyser *pack.Machine, w Word) []Reading {
	if utf8.RuneCountInString(w.Text) > pack.MaxWord {
		return nil
	}
	var readings []Reading
	best := 0
	for path := range analyser.Readings(spell(analyser, w)).All {
		if readings == nil || rank(path.Trail) < best {
			readings, best = readings[:0], rank(path.Trail)
		}
		if rank(path.Trail) == best {
			readings = merge(readings, describe(analyser, path, w))
		}
	}
	return readings
}

// merge adds r, unless it is there already; then the lighter path counts.
func merge(readings []Reading, r Reading) []Reading {
	for i, other := range readings {
		if other.Cell == r.Cell && slices.Equal(other.Lexemes, r.Lexemes) {
			if r.Weight < other.Weight {
				readings[i] = r
			}
			return readings
		}
	}
	return append(readings, r)
}

// spell lists the letters that each character of a word may stand for.
func spell(m *pack.Machine, w Word) []pack.Choice {
	allCapitals := !strings.ContainsFunc(w.Text, unicode.IsLower)
	choices := make([]pack.Choice, 0, len(w.Text))
	for i, r := range w.Text {
		other := r
		switch {
		case r == '’':
			other = '\''
		case w.Casing == Folded:
			other = unicode.ToUpper(r)
		case i == 0 || allCapitals:
			other = unicode.ToLower(r)
		}
		choice := pack.Choice{m.Symbol(r)}
		if other != r {
			choice[1] = m.Symbol(other)
		}
		choices = append(choices, choice)
	}
	return choices
}

func describe(m *pack.Machine, path pack.Path, w Word) Reading {
	r := Reading{Joints: int(path.Trail.Joints), Marks: path.Trail.Marks, Weight: path.Weight}
	var lemma, cell, ending []byte
	tagged, inEnding := false, false
	for _, a := range path.Arcs {
		switch kind := m.Kind(a.Lexical); {
		case kind == pack.Letter && !tagged:
			lemma = append(lemma, m.Name(a.Lexical)...)
		case kind == pack.Tag && !tagged && len(lemma) > 0:
			r.Lexemes = append(r.Lexemes, string(lemma)+m.Name(a.Lexical))
			tagged = true
		case kind == pack.Tag || kind == pack.Derivation:
			cell = append(cell, m.Name(a.Lexical)...)
			r.Derived = r.Derived || kind == pack.Derivation
		}
		switch kind := m.Kind(a.Symbol); {
		case kind == pack.Compound || m.Kind(a.Lexical) == pack.Compound:
			lemma, cell, ending = lemma[:0], cell[:0], ending[:0]
			tagged, inEnding, r.Derived = false, false, false
		case kind == pack.Ending:
			inEnding = true
		case kind == pack.Letter && inEnding:
			ending = append(ending, m.Name(a.Symbol)...)
		}
	}
	r.Cell, r.Ending = string(cell), string(ending)
	r.Recased = isRecased(m, path, w)
	return r
}

func isRecased(m *pack.Machine, path pack.Path, w Word) bool {
	rest := w.Text
	for _, a := range path.Arcs {
		if m.Kind(a.Symbol) != pack.Letter {
			continue
		}
		written, size := utf8.DecodeRuneInString(rest)
		excused := w.Casing == Initial && rest == w.Text
		if !excused && unicode.IsUpper(written) != unicode.IsUpper(m.Rune(a.Symbol)) {
			return true
		}
		rest = rest[size:]
	}
	return false
}

// Lexical returns the lexical sides of the same readings as [Readings], each
// once, without flags. A reading with other capitals than the word counts only if
// there is no other.
func Lexical(analyser *pack.Machine, w Word) [][]pack.Symbol {
	if utf8.RuneCountInString(w.Text) > pack.MaxWord {
		return nil
	}
	var sides [][]pack.Symbol
	best := 0
	for path := range analyser.Readings(spell(analyser, w)).All {
		order := 2 * rank(path.Trail)
		if isRecased(analyser, path, w) {
			order++
		}
		if sides == nil || order < best {
			sides, best = sides[:0], order
		}
		if order > best || len(sides) == maxSides {
			continue
		}
		var side []pack.Symbol
		for _, a := range path.Arcs {
			if a.Lexical != pack.Epsilon && analyser.Kind(a.Lexical) != pack.Flag {
				side = append(side, a.Lexical)
			}
		}
		if !slices.ContainsFunc(sides, func(other []pack.Symbol) bool { return slices.Equal(other, side) }) {
			sides = append(sides, side)
		}
	}
	return sides
}

// maxSides is more readings than a word has, unless a cycle of tags makes them.
const maxSides = 100
