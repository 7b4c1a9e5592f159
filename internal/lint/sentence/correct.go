package sentence

import (
	"slices"

	"veatu/internal/model/rule"
	"veatu/internal/word"
	"veatu/speller"
)

// A correction is a text to put in place of a target, and its tokens.
type correction struct {
	text    string
	entries []*entry
}

// changes holds what splits and slips make of a word. They are tried nearly everywhere
// and take a search, so they are kept. Other corrections are made where their rule matches.
type changes struct {
	splits []split
	rivals []rival

	hasSplits, hasRivals bool // they have been sought
}

// A split holds the ways in which a rule may put a space into a word.
type split struct {
	rule        *rule.Rule
	corrections []correction
}

func (e *entry) changed() *changes {
	if e.changes == nil {
		e.changes = new(changes)
	}
	return e.changes
}

// splits returns the corrections of a word by a rule that splits.
func (x *lexicon) splits(r *rule.Rule, e *entry) []correction {
	const common = 1e-5 // of all tokens; the model would never split such a word
	if r.Weighed && x.model.Has(&e.unit) && e.unit.Share() > common {
		return nil
	}
	c := e.changed()
	if !c.hasSplits {
		c.splits, c.hasSplits = x.allSplits(e), true
	}
	for _, s := range c.splits {
		if s.rule == r {
			return s.corrections
		}
	}
	return nil
}

func (x *lexicon) allSplits(e *entry) (splits []split) {
	cuts := x.cuts(e.text)
	if cuts == nil {
		return nil
	}
	for _, r := range x.rulesOf(e) {
		if r.Action != rule.Split {
			continue
		}
		var list []correction
		for _, i := range cuts {
			if len(r.Into) == 0 || r.Into[0].Passes(&x.entry(e.text[:i], rule.Word).traits) {
				list = x.offer(list, r, e.text[:i]+" "+e.text[i:])
			}
		}
		if list != nil && (!r.Free || !x.isListed(e.text)) {
			splits = append(splits, split{r, list})
		}
	}
	return splits
}

// cuts returns the offsets at which a word falls into two.
func (x *lexicon) cuts(typed string) (offsets []int) {
	const shortest = 2
	firsts := make([]string, 0, 32)
	for i := range typed {
		if shortest <= i && i <= len(typed)-shortest {
			firsts = append(firsts, typed[:i])
		}
	}
	try := func(i int, _ string) {
		if cut := len(firsts[i]); x.isCommon(typed[:cut]) && x.isCommon(typed[cut:]) {
			offsets = append(offsets, cut)
		}
	}
	if x.model != nil {
		x.model.Classes(firsts, try)
		return offsets
	}
	for i := range firsts {
		try(i, "")
	}
	return offsets
}

// isCommon reports whether the model has a word or, without one, the speller.
func (x *lexicon) isCommon(text string) bool {
	if x.model == nil {
		return x.speller.Check(text) == speller.Common
	}
	_, ok := x.remembered(text)
	return ok
}

// corrections returns those that a rule makes of the target at entry i.
func (c *Checker) corrections(s *sentence, i int, r *rule.Rule) []correction {
	first := s.entries[i]
	switch r.Action {
	case rule.Split:
		return c.splits(r, first)
	case rule.Slip:
		return c.slips(s, i, r)
	case rule.Raise:
		return c.offer(nil, r, word.Capitalised.Apply(first.text))
	case rule.Lower:
		return c.offer(nil, r, lowerFirst(first.text))
	}
	words := make([]string, 0, 4)
	for _, e := range s.entries[i : i+r.Length()] {
		words = append(words, e.text)
	}
	if first.shape == rule.Number {
		words[0] = c.textOf(s.tokens[i-margin])
	}
	return c.offer(nil, r, r.Fill(words))
}

// offer appends a text to a list if it is what the rule wants to make.
func (x *lexicon) offer(list []correction, r *rule.Rule, text string) []correction {
	entries := x.entriesOf(text)
	fits := func(t rule.Test, e *entry) bool { return t.Passes(&e.traits) }
	if len(r.Into) > 0 && !slices.EqualFunc(r.Into, entries, fits) {
		return list
	}
	return append(list, correction{text, entries})
}

func (x *lexicon) entriesOf(text string) (entries []*entry) {
	tokens := make([]token, 0, 8)
	for t, more := (tokeniser{text: text}), true; more; {
		tokens, more = t.next(tokens)
	}
	for _, t := range tokens {
		entries = append(entries, x.entry(text[t.start:t.end], t.shape))
	}
	return entries
}

// spells reports whether every word that a correction brings in is right.
func (x *lexicon) spells(c *correction, target []*entry) bool {
	return !slices.ContainsFunc(c.entries, func(e *entry) bool {
		isOld := slices.ContainsFunc(target, func(old *entry) bool { return old.text == e.text })
		return e.shape == rule.Word && !isOld && !x.speller.Check(e.text).OK()
	})
}
