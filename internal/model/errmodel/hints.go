package errmodel

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Hints are what a Hunspell affix file says about misspellings.
type Hints struct {
	Try string      // letters, the likeliest to be missed first
	Key string      // rows of keys, with "|" between
	Rep [][2]string // {typed, intended}; "^" and "$" anchor the first, "_" is a space
	Map [][]string  // groups of letters or sequences that get confused
}

const (
	// hintedCost is what a REP or MAP edit comes to: as likely as a missed
	// letter, the commonest of slips.
	hintedCost = 4

	// habitCost makes a REP that splits a word about as likely as that.
	habitCost = -5

	// trySpread is by how much the first letter of TRY beats the last.
	trySpread = 1

	// maxMapGroup bounds the members of a MAP group that are used, since each
	// pair of them becomes an edit. Real groups have up to twenty.
	maxMapGroup = 32
)

// Seed lowers the costs of the edits that the hints name. It passes over
// those that it cannot hold: any that join two words, and any longer than
// [MaxSpan].
func (c *Costs) Seed(h Hints) {
	if h.Key != "" {
		rows := strings.Split(strings.ToLower(h.Key), "|")
		c.Keyboard = nil
		for _, row := range rows[:min(len(rows), maxKeys)] {
			keys := []rune(row)
			c.Keyboard = append(c.Keyboard, string(keys[:min(len(keys), maxKeys)]))
		}
	}
	try := slices.DeleteFunc([]rune(h.Try), func(r rune) bool { return !unicode.IsLower(r) })
	for i, r := range slices.Backward(try) {
		bonus := trySpread * (float64(i)/float64(len(try)) - 0.5)
		c.Edits[Edit{Intended: string(r)}] = bonus
		c.Edits[Edit{Intended: string(r), Typed: string(AnyLetter)}] = bonus
	}
	m := c.Model()
	for _, rep := range h.Rep {
		typed, atStart := strings.CutPrefix(rep[0], "^")
		typed, atEnd := strings.CutSuffix(typed, "$")
		c.hint(m, rep[1], typed, atStart, atEnd)
	}
	for _, group := range h.Map {
		group = group[:min(len(group), maxMapGroup)]
		for _, meant := range group {
			for _, typed := range group {
				c.hint(m, meant, typed, false, false)
			}
		}
	}
}

// hint brings one edit, whose present cost m knows, down to hintedCost.
func (c *Costs) hint(m *Model, meant, typed string, atStart, atEnd bool) {
	e := Edit{Intended: strings.Map(unicode.ToLower, strings.ReplaceAll(meant, "_", " ")), Typed: strings.Map(unicode.ToLower, typed)}
	if e.Intended == e.Typed || strings.ContainsAny(typed, "_ ") || strings.ContainsAny(meant+typed, "?\t\n\x00") ||
		max(utf8.RuneCountInString(e.Intended), utf8.RuneCountInString(e.Typed)) > MaxSpan {
		return
	}
	if strings.Contains(e.Intended, " ") {
		c.Edits[e] = habitCost
		return
	}
	site := midWord(e)
	change := min(0, hintedCost-float64(m.Cost(&site)))
	if !atStart && !atEnd {
		c.Edits[e] = m.own(e) + change
		return
	}
	if _, listed := c.Edits[e]; !listed && site.Kind() == Several {
		const elsewhere = 10 // about two ordinary edits
		c.Edits[e], change = elsewhere, change-elsewhere
	}
	if atStart {
		e.Before = WordStart
	}
	if atEnd {
		e.After = WordEnd
	}
	c.Edits[e] = change
}

// own returns the cost of the entry for exactly this pattern.
func (m *Model) own(e Edit) float64 {
	return float64(m.table.get(editKey.withText(e.Intended).withText(e.Typed).with(e.Before).with(e.After)))
}

// midWord places an edit between neighbours that no entry names.
func midWord(e Edit) Site {
	nothing := []rune{utf8.RuneError}
	return Site{Before: nothing, Typed: []rune(e.Typed), After: nothing, Intended: []rune(e.Intended)}
}

// A Confusion is an edit with its cost in the middle of a word.
type Confusion struct {
	Intended, Typed string
	Cost            float64
}

// Confusions lists, cheapest first, the omission, insertion and replacement of
// each of the given lower-case letters, and the edits of several letters that
// the model names. It serves formats that know nothing of context.
func (m *Model) Confusions(alphabet []rune) []Confusion {
	var all []Confusion
	add := func(meant, typed string) {
		if site := midWord(Edit{Intended: meant, Typed: typed}); meant != typed {
			all = append(all, Confusion{meant, typed, float64(m.Cost(&site))})
		}
	}
	for _, a := range alphabet {
		add(string(a), "")
		add("", string(a))
		for _, b := range alphabet {
			add(string(a), string(b))
		}
	}
	for i := range m.listed {
		add(string(m.listed[i].intended.letters()), string(m.listed[i].typed.letters()))
	}
	slices.SortStableFunc(all, func(a, b Confusion) int { return cmp.Compare(a.Cost, b.Cost) })
	return all
}

// Keyboard returns the rows of keys, top first.
func (m *Model) Keyboard() []string { return slices.Clone(m.keyboard) }
