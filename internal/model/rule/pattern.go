package rule

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"veatu/internal/word"
)

// define reads a set.
func (p *parser) define(name string, members []string) (err error) {
	switch {
	case !word.StartsCapital(name):
		return fmt.Errorf("the name of the set %s must begin with a capital", name)
	case p.sets[name] != nil || slices.Contains(shapeNames, name):
		return fmt.Errorf("there is already a set named %s", name)
	case len(members) == 0:
		return fmt.Errorf("the set %s is empty", name)
	}
	p.sets[name], err = p.spellOut(members)
	switch {
	case err != nil:
	case name == abbreviations:
		p.book.abbreviation = new(Test)
		err = p.conditions(p.book.abbreviation, name)
	case name == landmarks:
		p.book.landmarks, err = p.tests(strings.Join(members, " "), 0)
	}
	return err
}

// spellOut replaces the names of sets with their members.
func (p *parser) spellOut(items []string) (members []string, err error) {
	for _, item := range items {
		switch {
		case item == "":
			return nil, errors.New(`a test is empty; write a mark of the notation in quotes, as in "?"`)
		case !word.StartsCapital(item), slices.Contains(shapeNames, item):
			members = append(members, item)
		case p.sets[item] == nil:
			return nil, fmt.Errorf("no set named %s is defined above; write a word with a capital in quotes", item)
		default:
			members = append(members, p.sets[item]...)
		}
	}
	slices.Sort(members)
	return slices.Compact(members), nil
}

// appendPattern reads "before [target] after".
func (p *parser) appendPattern(list []Pattern, text string) ([]Pattern, error) {
	before, rest, _ := strings.Cut(text, "[")
	target, after, closed := strings.Cut(rest, "]")
	if n := len(strings.Fields(target)); !closed || n == 0 || n > maxTarget || strings.ContainsAny(after, "[]") {
		return nil, fmt.Errorf("a pattern needs one target of 1 to %d words, in square brackets", maxTarget)
	}
	var pattern Pattern
	var errs [3]error
	pattern.before, errs[0] = p.tests(before, maxRepeats)
	pattern.target, errs[1] = p.tests(target, 0)
	pattern.after, errs[2] = p.tests(after, maxRepeats)
	slices.Reverse(pattern.before)
	return append(list, pattern), errors.Join(errs[:]...)
}

// tests reads a row of tests, of which so many may be repeated or optional.
func (p *parser) tests(text string, repeats int) (list []Test, err error) {
	for field := range strings.FieldsSeq(text) {
		t := Test{least: 1, most: 1}
		if rest, ok := strings.CutSuffix(field, "*"); ok {
			field, t.least, t.most = rest, 0, maxRun
		} else if rest, ok := strings.CutSuffix(field, "?"); ok {
			field, t.least = rest, 0
		}
		repeats -= 1 - t.least
		if repeats < 0 {
			return nil, fmt.Errorf("* and ? may stand only around a target, and at most %d times on each side", maxRepeats)
		}
		if err := p.conditions(&t, field); err != nil {
			return nil, err
		}
		list = append(list, t)
	}
	return list, nil
}

// conditions reads "a|b&!c", or "_" for any token.
func (p *parser) conditions(t *Test, text string) error {
	if text == "_" {
		return nil
	}
	for condition := range strings.SplitSeq(text, "&") {
		alternatives, negated := strings.CutPrefix(condition, "!")
		trait, err := p.trait(alternatives)
		switch {
		case err != nil:
			return err
		case negated:
			t.without.Add(trait)
		default:
			t.with.Add(trait)
		}
	}
	return nil
}

// trait returns the one trait of the tokens that are any of "a|b|c".
func (p *parser) trait(alternatives string) (trait Traits, err error) {
	if known, ok := p.traits[alternatives]; ok {
		return known, nil
	}
	n := len(p.traits)
	if n == maxTraits {
		return trait, fmt.Errorf("the rules make more than %d different tests; share some as sets", maxTraits)
	}
	trait[n/64] = 1 << (n % 64)
	p.traits[alternatives] = trait
	members, err := p.spellOut(strings.Split(alternatives, "|"))
	for _, member := range members {
		p.book.give(trait, member)
	}
	return trait, err
}

// give gives a trait to the tokens that one member of a set stands for.
func (b *Book) give(trait Traits, member string) {
	if shape := slices.Index(shapeNames, member); shape >= 0 {
		b.shapes[shape].Add(trait)
		return
	}
	if tags, every := strings.CutPrefix(member, "only"); len(tags) > 1 && tags[0] == '+' {
		t := readingTest{every: every, traits: trait}
		for list := range strings.SplitSeq(tags[1:], "+") {
			t.lists = append(t.lists, strings.Split(list, ","))
		}
		b.readings = append(b.readings, t)
		return
	}
	if len(member) > 2 && member[0] == '"' && member[len(member)-1] == '"' {
		member = member[1 : len(member)-1]
	}
	prefix, suffix, partial := strings.Cut(member, "~")
	if !partial {
		trait.Add(b.words[member])
		b.words[member] = trait
		return
	}
	switch {
	case prefix != "":
		givePartial(&b.byFirst[prefix[0]], partialWord{prefix, suffix, trait})
	case suffix != "":
		givePartial(&b.byLast[suffix[len(suffix)-1]], partialWord{prefix, suffix, trait})
	default: // a lone ~ stands for anything
		for first := range b.byFirst {
			givePartial(&b.byFirst[first], partialWord{traits: trait})
		}
	}
}

func givePartial(list *[]partialWord, p partialWord) {
	i := slices.IndexFunc(*list, func(old partialWord) bool { return old.prefix == p.prefix && old.suffix == p.suffix })
	if i < 0 {
		*list = append(*list, p)
	} else {
		(*list)[i].traits.Add(p.traits)
	}
}
