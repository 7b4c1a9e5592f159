package hunspell

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/fst/dawg"
)

// A suffixer applies up to two levels of suffixes, which in an agglutinative
// language make millions of forms of one stem. It stays fast by handling rules
// in groups, and by remembering the result for each flag and stem ending.
type suffixer struct {
	*Dictionary
	store    *dawg.Store
	levels   int // how many suffixes a form may have
	prefixes map[flag][]*prefixGroup
	groups   map[flag][]*suffixGroup

	// How many last letters of a stem the suffixes of a flag depend on: alone,
	// and with those that may follow them.
	ownReach, reach map[flag]int

	kinds   map[[2]*suffixLevel]*suffixKind
	results map[suffixProblem][]suffixing
}

// A prefixGroup holds the rules of one flag that combine with the same suffixes.
type prefixGroup struct {
	*affixRule
	traits traits
	rules  []*affixRule
}

// A suffixGroup holds the rules of one flag that differ only in what they add.
type suffixGroup struct {
	*affixRule
	level *suffixLevel
	adds  []string
	set   dawg.Set // of adds
}

// A suffixLevel is all that matters about a suffix once it has been added.
type suffixLevel struct {
	traits   traits
	licences flagSet // of prefixes
	empty    bool    // it adds no letters
}

// A suffixKind describes the suffixes of a form. Equal kinds are one pointer.
type suffixKind struct {
	levels       int
	inner, outer suffixLevel
}

// A suffixing is a set of forms of one kind.
type suffixing = heap[*suffixKind]

type suffixProblem struct {
	flag  flag
	tail  string
	after *suffixLevel // the inner suffix, or nil
}

func newSuffixer(d *Dictionary, store *dawg.Store, levels int) *suffixer {
	s := &suffixer{
		Dictionary: d, store: store, levels: levels,
		prefixes: map[flag][]*prefixGroup{}, groups: map[flag][]*suffixGroup{},
		ownReach: map[flag]int{}, reach: map[flag]int{},
		kinds: map[[2]*suffixLevel]*suffixKind{}, results: map[suffixProblem][]suffixing{},
	}
	for i, rule := range d.prefixes {
		groups := s.prefixes[rule.flag]
		j := slices.IndexFunc(groups, func(g *prefixGroup) bool { return g.cross == rule.cross && slices.Equal(g.next, rule.next) })
		if j < 0 {
			j, groups = len(groups), append(groups, &prefixGroup{affixRule: &d.prefixes[i], traits: d.traitsOf(rule.next)})
		}
		groups[j].rules = append(groups[j].rules, &d.prefixes[i])
		s.prefixes[rule.flag] = groups
	}
	if levels > 0 {
		s.groupRules()
		s.measureReach()
	}
	return s
}

func (s *suffixer) groupRules() {
	type likeness struct {
		flag                   flag
		cross, empty           bool
		strip, condition, next string
	}
	groups, levels := map[likeness]*suffixGroup{}, map[string]*suffixLevel{}
	var all []*suffixGroup
	for i, rule := range s.suffixes {
		key := likeness{rule.flag, rule.cross, rule.add == "", rule.strip, string(rule.condition), rule.next.key()}
		if groups[key] == nil {
			level := suffixLevel{s.traitsOf(rule.next), s.prefixFlags(rule.next), key.empty}
			if rule.cross {
				level.traits |= crosses
			}
			name := fmt.Sprint(level)
			if levels[name] == nil {
				levels[name] = &level
			}
			groups[key] = &suffixGroup{affixRule: &s.suffixes[i], level: levels[name]}
			all, s.groups[rule.flag] = append(all, groups[key]), append(s.groups[rule.flag], groups[key])
		}
		groups[key].adds = append(groups[key].adds, rule.add)
	}
	for _, g := range all {
		g.set = s.store.Of(g.adds...)
	}
}

func (s *suffixer) measureReach() {
	for _, rule := range s.suffixes {
		// One letter more than is stripped shows whether any would be left.
		s.ownReach[rule.flag] = max(s.ownReach[rule.flag], rule.condition.reach(), utf8.RuneCountInString(rule.strip)+1)
	}
	for _, rule := range s.suffixes {
		reach := max(s.reach[rule.flag], s.ownReach[rule.flag])
		for _, f := range rule.next {
			reach = max(reach, s.ownReach[f]-utf8.RuneCountInString(rule.add)+utf8.RuneCountInString(rule.strip))
		}
		s.reach[rule.flag] = reach
	}
	for _, rule := range s.Dictionary.prefixes {
		s.reach[rule.flag] = max(s.reach[rule.flag], s.reachOf(rule.next))
	}
}

func (s *suffixer) reachOf(flags flagSet) (n int) {
	for _, f := range flags {
		n = max(n, s.reach[f])
	}
	return n
}

func (s *suffixer) prefixFlags(flags flagSet) flagSet {
	return slices.DeleteFunc(slices.Clone(flags), func(f flag) bool { return s.prefixes[f] == nil })
}

// cutLast parts text before its last n letters.
func cutLast(text string, n int) (head, tail string) {
	head = text
	for ; n > 0 && head != ""; n-- {
		_, size := utf8.DecodeLastRuneInString(head)
		head = head[:len(head)-size]
	}
	return head, text[len(head):]
}

// suffixings returns the forms of text with a suffix that flags name, and
// perhaps a second that the first hands on.
func (s *suffixer) suffixings(text string, flags flagSet) []suffixing {
	var parts pile[*suffixKind]
	s.collect(&parts, text, flags, nil)
	return parts.gather(s.store)
}

// collect adds to parts the forms that each flag makes of text.
func (s *suffixer) collect(parts *pile[*suffixKind], text string, flags flagSet, after *suffixLevel) {
	for _, f := range flags {
		if s.groups[f] == nil {
			continue
		}
		reach := s.reach[f]
		if after != nil {
			reach = s.ownReach[f]
		}
		head, tail := cutLast(text, reach)
		for _, result := range s.solve(suffixProblem{f, tail, after}) {
			parts.add(result.key, head, result.forms)
		}
	}
}

func (s *suffixer) solve(p suffixProblem) []suffixing {
	if result, ok := s.results[p]; ok {
		return result
	}
	var parts pile[*suffixKind]
	for _, g := range s.groups[p.flag] {
		base, ok := strings.CutSuffix(p.tail, g.strip)
		if !ok || base == "" && !s.settings.on(fullStrip) || !g.condition.holds([]byte(p.tail), back) {
			continue
		}
		if p.after != nil {
			parts.add(s.kind(p.after, g.level), base, g.set)
			continue
		}
		parts.add(s.kind(g.level, nil), base, g.set)
		for i := 0; i < len(g.adds) && len(g.next) > 0 && s.levels > 1; i++ {
			s.collect(&parts, base+g.adds[i], g.next, g.level)
		}
	}
	s.results[p] = parts.gather(s.store)
	return s.results[p]
}

func (s *suffixer) kind(inner, outer *suffixLevel) *suffixKind {
	key := [...]*suffixLevel{inner, outer}
	if s.kinds[key] == nil {
		k := &suffixKind{levels: 1, inner: *inner}
		if outer != nil {
			k.levels, k.outer = 2, *outer
		}
		s.kinds[key] = k
	}
	return s.kinds[key]
}

// A heap is a set of forms that have something in common.
type heap[K comparable] struct {
	key   K
	forms dawg.Set
}

// A pile holds forms by key until each heap can be united in one pass.
type pile[K comparable] struct {
	index    map[K]int
	heaps    []heap[K]
	branches [][]dawg.Branch
}

func (p *pile[K]) add(key K, stem string, endings dawg.Set) {
	i, ok := p.index[key]
	if !ok {
		if p.index == nil {
			p.index = map[K]int{}
		}
		i, p.index[key] = len(p.heaps), len(p.heaps)
		p.heaps, p.branches = append(p.heaps, heap[K]{key: key}), append(p.branches, nil)
	}
	p.branches[i] = append(p.branches[i], dawg.Branch{Stem: stem, Endings: endings})
}

func (p *pile[K]) gather(store *dawg.Store) []heap[K] {
	for i := range p.heaps {
		p.heaps[i].forms = store.Gather(p.branches[i])
	}
	return p.heaps
}
