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

// An option is a rule whose target may start with some word. Splits and slips are
// tried nearly everywhere and take a search, so they are made once, and there is at
// least one. Other corrections are made where their rule matches.
type option struct {
	rule        *rule.Rule
	corrections []correction
}

func (x *lexicon) optionsOf(e *entry) []option {
	if e.prepared || e.shape != rule.Word {
		return e.options
	}
	e.prepared = true
	var room [32]option
	options, cuts := room[:0], x.cuts(e.text)
	for _, r := range x.book.Rules {
		if r.Weighed && x.model == nil || !x.book.MayStart(r, &e.traits) {
			continue
		}
		o := option{rule: r}
		switch r.Action {
		case rule.Split:
			o.corrections = x.splits(r, e.text, cuts)
		case rule.Slip:
			o.corrections = x.slips(r, e.text)
		}
		if o.corrections != nil || r.Action != rule.Split && r.Action != rule.Slip {
			options = append(options, o)
		}
	}
	e.options = slices.Clone(options)
	return e.options
}

// cuts returns the offsets at which a word falls into two.
func (x *lexicon) cuts(typed string) (offsets []int) {
	const shortest = 2
	for i := range typed {
		if shortest <= i && i <= len(typed)-shortest && x.isCommon(typed[:i]) && x.isCommon(typed[i:]) {
			offsets = append(offsets, i)
		}
	}
	return offsets
}

func (x *lexicon) splits(r *rule.Rule, typed string, cuts []int) (list []correction) {
	for _, i := range cuts {
		if len(r.Into) == 0 || r.Into[0].Passes(&x.entry(typed[:i], rule.Word).traits) {
			list = x.offer(list, r, typed[:i]+" "+typed[i:])
		}
	}
	if list != nil && r.Free && x.isListed(typed) {
		return nil
	}
	return list
}

func (x *lexicon) slips(r *rule.Rule, typed string) (list []correction) {
	for _, slip := range r.Slips {
		for meant := range slip.Apply(typed) {
			if x.isCommon(string(meant)) {
				list = x.offer(list, r, string(meant))
			}
		}
	}
	return list
}

// isCommon reports whether the model has a word or, without one, the speller.
func (x *lexicon) isCommon(text string) bool {
	if x.model == nil {
		return x.speller.Check(text) == speller.Common
	}
	_, ok := x.remembered(text)
	return ok
}

// written returns the correction that any other rule makes of a target, if it makes one.
func (x *lexicon) written(r *rule.Rule, target []*entry) []correction {
	switch r.Action {
	case rule.Raise:
		return x.offer(nil, r, word.Capitalised.Apply(target[0].text))
	case rule.Lower:
		return x.offer(nil, r, lowerFirst(target[0].text))
	}
	words := make([]string, 0, 4)
	for _, e := range target {
		words = append(words, e.text)
	}
	text := r.Fill(words)
	// The model cannot weigh a compound that has just been coined.
	if r.Weighed && len(target) > 1 && !r.DropsComma() && isWord(text) && !x.isCommon(text) && !x.isListed(text) {
		return nil
	}
	return x.offer(nil, r, text)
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
