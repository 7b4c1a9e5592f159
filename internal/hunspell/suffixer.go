package hunspell

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/fst/dawg"
)

// A suffixer applies up to two levels of suffixes, which in an agglutinative
// language make millions of forms of one stem. It never visits those forms. It
// joins each first suffix to the set of second ones that may follow it, once and
// for all stems, and a stem then only chooses among the results.
type suffixer struct {
	*Dictionary
	store *dawg.Store
	most  int // forms in a set that is merged with others; see [suffixer.link]

	prefixes map[flag][]*prefixGroup
	rules    map[flag][]*affixRule // of suffixes

	// The choosers of each flag: for its own suffixes, and for those with any second ones.
	single, double map[flag]*chooser
	choices        uint32
	seconds        map[string]paradigm[*suffixKind] // by the numbers of their choices

	levels map[string]*suffixLevel
	kinds  map[suffixKind]*suffixKind
}

// A suffixLevel is all that matters about a suffix once it has been added. Equal
// levels are one pointer.
type suffixLevel struct {
	traits   traits
	licences flagSet // of prefixes
	empty    bool    // it adds no letters
}

// noSuffix is the level of a suffix that is not there.
var noSuffix = &suffixLevel{}

// A suffixKind describes the suffixes of a form. Equal kinds are one pointer.
type suffixKind struct{ inner, outer *suffixLevel }

func (k *suffixKind) levels() int {
	switch noSuffix {
	case k.inner:
		return 0
	case k.outer:
		return 1
	}
	return 2
}

func newSuffixer(d *Dictionary, store *dawg.Store, most int) *suffixer {
	s := &suffixer{
		Dictionary: d, store: store, most: most,
		prefixes: d.prefixGroups(), rules: map[flag][]*affixRule{},
		single: map[flag]*chooser{}, double: map[flag]*chooser{}, seconds: map[string]paradigm[*suffixKind]{},
		levels: map[string]*suffixLevel{}, kinds: map[suffixKind]*suffixKind{},
	}
	for i, rule := range d.suffixes {
		s.rules[rule.flag] = append(s.rules[rule.flag], &d.suffixes[i])
	}
	return s
}

// link keeps a large set from being merged with others, which is what makes an
// expansion explode. If most is 0, all sets are merged.
func (s *suffixer) link(forms dawg.Set) dawg.Set {
	if s.most == 0 {
		return forms
	}
	return s.store.Link(forms, s.most)
}

// An inflector collects the inflections of one flag.
type inflector struct {
	index map[[2]string]int // by tail and condition
	list  []*inflection
	piles []pile[*suffixKind]
}

// pile returns the forms that replace tail under a condition.
func (b *inflector) pile(tail string, c condition) *pile[*suffixKind] {
	key := [...]string{tail, string(c)}
	i, ok := b.index[key]
	if !ok {
		i, b.index[key] = len(b.list), len(b.list)
		b.list = append(b.list, &inflection{paradigm[*suffixKind]{tail: tail}, c})
		b.piles = append(b.piles, pile[*suffixKind]{})
	}
	return &b.piles[i]
}

// chooser returns that of a flag's suffixes, with or without second ones. It is
// nil if the flag names no suffix.
func (s *suffixer) chooser(f flag, withSeconds bool) *chooser {
	known := s.single
	if withSeconds {
		known = s.double
	}
	if known[f] != nil || s.rules[f] == nil {
		return known[f]
	}
	b := inflector{index: map[[2]string]int{}}
	for _, rule := range s.rules[f] {
		demand, possible := s.demand(rule)
		if !possible {
			continue
		}
		level := s.level(rule)
		b.pile(rule.strip, demand).add(s.kind(level, noSuffix), rule.add, dawg.EmptyWord)
		if withSeconds && len(rule.next) > 0 {
			s.addSeconds(&b, rule, level, demand)
		}
	}
	open := make([]pending, len(b.list))
	for i, one := range b.list {
		one.heaps = b.piles[i].gather(s.store)
		open[i] = pending{one, one.condition}
	}
	known[f] = s.newChooser(&choice{}, open)
	return known[f]
}

// demand returns all that a rule asks of a stem: its condition, the letters that
// it strips and, without FULLSTRIP, one letter more.
func (s *suffixer) demand(rule *affixRule) (condition, bool) {
	var stripped condition
	for _, r := range slices.Backward([]rune(rule.strip)) {
		stripped = append(stripped, oneLetter, r)
	}
	if !s.settings.on(fullStrip) {
		stripped = append(stripped, anyLetter)
	}
	return stripped.and(rule.condition)
}

// addSeconds adds the forms with a second suffix after first. Most of those depend
// on the first suffix alone. One that looks or strips beyond it makes a demand of
// its own on the stem.
func (s *suffixer) addSeconds(b *inflector, first *affixRule, level *suffixLevel, demand condition) {
	add := func(second paradigm[*suffixKind], demand condition) {
		kept, within := strings.CutSuffix(first.add, second.tail)
		tail := first.strip
		if !within {
			kept, tail = "", strings.TrimSuffix(second.tail, first.add)+tail
		}
		for _, h := range second.heaps {
			b.pile(tail, demand).add(s.kind(level, h.key.inner), kept, h.forms)
		}
	}
	passed := slices.Repeat(condition{anyLetter}, utf8.RuneCountInString(first.strip))
	var settled []*choice
	for _, f := range first.next {
		c := s.chooser(f, false)
		if c == nil {
			continue
		}
		c = s.follow(c, first.add)
		settled = append(settled, c.fitting)
		for _, p := range c.open {
			if both, possible := demand.and(slices.Concat(passed, p.rest)); possible {
				add(p.paradigm, both)
			}
		}
	}
	add(s.second(settled), demand)
}

// second unites choices of second suffixes.
func (s *suffixer) second(choices []*choice) paradigm[*suffixKind] {
	var key []byte
	for _, c := range choices {
		key = binary.AppendUvarint(key, uint64(c.number))
	}
	united, ok := s.seconds[string(key)]
	if !ok {
		var parts []paradigm[*suffixKind]
		for _, c := range choices {
			parts = append(parts, c.paradigm(s.store))
		}
		united = unite(s.store, parts).linked(s)
		s.seconds[string(key)] = united
	}
	return united
}

func (s *suffixer) level(rule *affixRule) *suffixLevel {
	level := suffixLevel{s.traitsOf(rule.next), s.prefixFlags(rule.next), rule.add == ""}
	if rule.cross {
		level.traits |= crosses
	}
	key := fmt.Sprint(level)
	if s.levels[key] == nil {
		s.levels[key] = &level
	}
	return s.levels[key]
}

func (s *suffixer) kind(inner, outer *suffixLevel) *suffixKind {
	key := suffixKind{inner, outer}
	if s.kinds[key] == nil {
		s.kinds[key] = &suffixKind{inner, outer}
	}
	return s.kinds[key]
}

func (s *suffixer) prefixFlags(flags flagSet) (named flagSet) {
	for _, f := range flags {
		if s.prefixes[f] != nil {
			named = append(named, f)
		}
	}
	return named
}
