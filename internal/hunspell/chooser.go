package hunspell

import (
	"unicode/utf8"

	"veatu/internal/fst/dawg"
)

// An inflection is all that one flag does to the stems that meet one condition
// and lose one tail.
type inflection struct {
	paradigm[*suffixKind]
	condition condition // which also asks for the tail
}

// A chooser finds the inflections that fit a stem. It is a node of a decision tree
// over the stem's letters, from the last on, which grows only as stems need it.
type chooser struct {
	fitting *choice
	open    []pending
	next    map[rune]*chooser
}

// A pending inflection has the rest of its condition still to meet.
type pending struct {
	*inflection
	rest condition
}

// A choice is a set of inflections. Equal sets of one flag are one pointer, so
// each is united once, however many endings lead to it.
type choice struct {
	number uint32 // 0 for the empty set
	last   *inflection
	others *choice
	larger map[*inflection]*choice
	united *paradigm[*suffixKind]
}

// newChooser sorts open into those that fit already, and those that may yet.
func (s *suffixer) newChooser(fitting *choice, open []pending) *chooser {
	c := &chooser{fitting: fitting}
	for _, p := range open {
		if len(p.rest) > 0 {
			c.open = append(c.open, p)
		} else {
			c.fitting = s.with(c.fitting, p.inflection)
		}
	}
	return c
}

func (s *suffixer) with(c *choice, more *inflection) *choice {
	if c.larger == nil {
		c.larger = map[*inflection]*choice{}
	}
	if c.larger[more] == nil {
		s.choices++
		c.larger[more] = &choice{number: s.choices, last: more, others: c}
	}
	return c.larger[more]
}

// follow reads text backwards, until it ends or all is decided.
func (s *suffixer) follow(c *chooser, text string) *chooser {
	for len(c.open) > 0 && text != "" {
		r, size := utf8.DecodeLastRuneInString(text)
		next := c.next[r]
		if next == nil {
			next = s.grow(c, r)
		}
		c, text = next, text[:len(text)-size]
	}
	return c
}

func (s *suffixer) grow(c *chooser, r rune) *chooser {
	var open []pending
	for _, p := range c.open {
		if test, rest := p.rest.cut(); test.passes(r) {
			open = append(open, pending{p.inflection, rest})
		}
	}
	if c.next == nil {
		c.next = map[rune]*chooser{}
	}
	c.next[r] = s.newChooser(c.fitting, open)
	return c.next[r]
}

// paradigm unites the inflections of c.
func (c *choice) paradigm(store *dawg.Store) paradigm[*suffixKind] {
	if c.united == nil {
		var parts []paradigm[*suffixKind]
		for at := c; at.last != nil; at = at.others {
			parts = append(parts, at.last.paradigm)
		}
		c.united = new(unite(store, parts))
	}
	return *c.united
}
