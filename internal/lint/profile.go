package lint

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/typo"
	"veatu/internal/word"
)

// A profile is the evidence that an unknown word gives by itself. It is shared,
// and must not be changed.
type profile struct {
	typo.Evidence
	core    string // the unknown part, as typed
	nearest typo.Nearest
}

// A profileKey names an unknown word. One that looks like a name or an identifier
// is searched for only if a known word lies one slip away.
type profileKey struct {
	language *Language
	word     string
	nameLike bool
}

func (v *vocabulary) profile(key profileKey) *profile {
	return v.profiles.get(key, func() *profile { return v.newProfile(key) })
}

func (v *vocabulary) newProfile(key profileKey) *profile {
	l, p := key.language, &profile{}
	v.findCore(p, l, word.Straighten(key.word))
	p.Word, p.Capital = word.Fold(p.core), word.StartsCapital(p.core)
	capitals, inner := capitalsOf(p.core)
	p.Signals.Set(typo.Capitals, capitals)
	// One capital too many in a known word is a slip of the shift key: raamaT.
	p.Signals.Set(typo.InnerCapital, inner && !v.accepts(p.Word))

	if suggester, err := l.suggester(); err != nil { // it has been warned of
		p.MeasureLetters(nil)
	} else {
		p.MeasureLetters(suggester)
		nameLike := key.nameLike && p.Capital || capitals || inner
		p.Signals.Set(typo.Unsought, nameLike && !l.isSlip(p.core) && !l.Speller.Check(strings.ToUpper(p.core)).OK())
		if p.Signals[typo.Unsought] == 0 {
			p.nearest = l.nearest.get(p.core, func() typo.Nearest { return typo.Search(suggester, p.core) })
		}
	}
	p.MeasureNearest(&p.nearest)
	p.measureLoan(l)
	const shortestListed = 6 // many a short term is one slip from another
	p.Signals.Set(typo.Variant, utf8.RuneCountInString(p.core) >= shortestListed && len(v.words.Near(p.core)) > 0)
	return p
}

// findCore finds what is unknown in a word with hyphens or apostrophes: Zork in
// Zork-mäng and in Zork'iga.
func (v *vocabulary) findCore(p *profile, l *Language, typed string) {
	parts := strings.FieldsFunc(typed, isJoiner)
	for i, part := range parts {
		switch {
		case len(parts) == 1:
		case i > 0 && l.typos().IsEnding(part):
			p.Signals.Set(typo.MarkedEnding, true)
		case utf8.RuneCountInString(part) > 1 && !v.accepts(part) && len(part) > len(p.core):
			p.core = part
		}
	}
	p.Signals.Set(typo.Part, p.core != "")
	p.Signals.Set(typo.KnownParts, p.core == "" && len(parts) > 1)
	if p.core == "" {
		p.core = typed
	}
}

// capitalsOf reports whether a word is an acronym, perhaps with an ending, and
// otherwise whether it has a capital after its first letter.
func capitalsOf(typed string) (capitals, inner bool) {
	const longestEnding = 4
	rest := strings.TrimLeftFunc(typed, unicode.IsUpper)
	leading := utf8.RuneCountInString(typed[:len(typed)-len(rest)])
	later := strings.ContainsFunc(rest, unicode.IsUpper)
	capitals = leading > 1 && !later && utf8.RuneCountInString(rest) <= longestEnding
	return capitals, !capitals && (later || leading > 1)
}

// shortestStem is the fewest letters that are taken for a stem. Fewer match by chance.
const shortestStem = 4

// measureLoan looks the word up in the language that l borrows from.
func (p *profile) measureLoan(l *Language) {
	lender := l.lender()
	if lender == nil || utf8.RuneCountInString(p.Word) < shortestClue {
		return
	}
	if lender.knows(p.core) {
		p.Signals.Set(typo.Foreign, true)
		return
	}
	for stem := range stemsOf(p.Word, l.typos()) {
		if lender.knows(stem) || p.Capital && lender.knows(word.Capitalised.Apply(stem)) {
			p.Signals.Set(typo.ForeignStem, true)
			return
		}
	}
}

// stemsOf yields what is left of a word without each ending that it may have.
func stemsOf(folded string, m *typo.Model) iter.Seq[string] {
	return func(yield func(string) bool) {
		letters := 0
		for i := range folded {
			if letters >= shortestStem && m.IsEnding(folded[i:]) && !yield(folded[:i]) {
				return
			}
			letters++
		}
	}
}
