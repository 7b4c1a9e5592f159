package affix

import (
	"cmp"
	"maps"
	"slices"

	"veatu/internal/fst/dawg"
)

// A flag is a number in the files.
type flag int

const (
	needAffixFlag flag = iota + 1
	noSuggestFlag
	forbiddenFlag
	onlyInCompoundFlag
	permitFlag
	firstFlag
	middleFlag
	lastFlag
	firstPrefixFlag // the classes of prefixes follow, and then those of suffixes

	firstSuffixFlag = firstPrefixFlag + maxPrefixClasses
	maxFlag         = 65000 // Hunspell's limit
)

// flags returns the flags that grant the roles other than alone.
func (r roles) flags() []flag {
	var flags []flag
	for f, rest := firstFlag, r/first; rest != 0; f, rest = f+1, rest>>1 {
		if rest&1 != 0 {
			flags = append(flags, f)
		}
	}
	return flags
}

// suffixFlags returns the flags of a suffix that makes a form with the roles.
func (r roles) suffixFlags() []flag {
	flags := r.flags()
	if r&leading != 0 {
		flags = append(flags, permitFlag)
		if r&alone == 0 {
			flags = append(flags, onlyInCompoundFlag)
		}
	}
	return flags
}

// A paradigm is a class in one layer, in the terms of a dictionary.
type paradigm struct {
	stem     []flag   // of the entry that takes the suffixes; nil if there are none
	bare     []flag   // of a homonym for roles that the stem alone has
	hasBare  bool     // whether that homonym is needed
	suffixes []ending // with the roles that the stem does not grant them
}

// newParadigm puts on the stem the roles that all its forms share.
// If there is a chain, class holds only the roles of all its forms.
func newParadigm(s *dawg.Store, class, chain dawg.Set, l layer) *paradigm {
	var forms []ending
	if chain == dawg.None {
		endings(s, class, nil, func(e ending) bool {
			forms = append(forms, e)
			return true
		})
	} else {
		_, r := split(s, class)
		forms = chainSuffixes(s, chain, r)
	}
	p := new(paradigm)
	var own, some roles
	shared := ^(alone | leading)
	for _, e := range forms {
		if e.roles&^leading != 0 {
			e.roles |= alone // or else the layer says otherwise
			shared, some = shared&e.roles, some|e.roles
		}
		if e.text == "" {
			own = e.roles
		} else {
			p.suffixes = append(p.suffixes, e)
		}
	}
	stands := own&alone != 0
	shared &= some
	// A prefix would satisfy NEEDAFFIX, and make a word of the stem. A chain bears
	// with that, since it would otherwise need all its rules twice.
	if !stands && chain == dawg.None {
		shared &= last
	}
	for i := range p.suffixes {
		p.suffixes[i].roles &^= shared
	}

	common := map[layer][]flag{quietLayer: {noSuggestFlag}, boundLayer: {onlyInCompoundFlag}}[l]
	granted := roles(0)
	switch {
	case len(p.suffixes) == 0:
	case stands:
		granted = shared | alone | own&leading
		p.stem = slices.Concat(common, granted.flags())
		// A suffix of no letters can grant prefixes for less than a homonym costs.
		if rest := own &^ granted; rest >= firstPrefix && rest&last == 0 {
			p.suffixes, granted = append(p.suffixes, ending{roles: alone | rest}), own
		}
	default:
		p.stem = slices.Concat(common, shared.flags(), []flag{needAffixFlag})
	}
	p.hasBare = own&^granted != 0
	if p.hasBare {
		p.bare = slices.Concat(common, own.flags())
		if !stands {
			p.bare = append(p.bare, onlyInCompoundFlag)
		}
	}
	return p
}

// chainSuffixes lists the first suffixes of a chain, with the given roles.
func chainSuffixes(s *dawg.Store, chain dawg.Set, r roles) (all []ending) {
	var visit func(text string, rest dawg.Set)
	visit = func(text string, rest dawg.Set) {
		if s.Final(rest) {
			all = append(all, ending{text, r, s.Step(rest, secondLetter)})
		}
		for _, a := range s.Arcs(rest) {
			if a.Letter != secondLetter {
				visit(text+string(a.Letter), a.To)
			}
		}
	}
	visit("", chain)
	return all
}

// shareSuffixes gives the paradigms the flags of their suffixes, and returns the
// suffixes of each flag from firstSuffixFlag on. Suffixes that occur in the same
// paradigms share a flag, and none has two: so Hunspell, which looks the stem
// up once for each rule that matches a word, does the least work.
func shareSuffixes(paradigms []*paradigm) [][]ending {
	// Each paradigm splits every group into the suffixes that it has and the rest.
	group, groups := map[ending]int{}, 0
	for _, p := range paradigms {
		moved := map[int]int{}
		for _, e := range p.suffixes {
			if moved[group[e]] == 0 {
				groups++
				moved[group[e]] = groups
			}
			group[e] = moved[group[e]]
		}
	}
	var rules [][]ending
	index := map[int]int{}
	for _, e := range slices.SortedFunc(maps.Keys(group), func(a, b ending) int {
		return cmp.Or(cmp.Compare(a.text, b.text), cmp.Compare(a.roles, b.roles), cmp.Compare(a.then, b.then))
	}) {
		i, known := index[group[e]]
		if !known {
			i = len(rules)
			index[group[e]], rules = i, append(rules, nil)
		}
		rules[i] = append(rules[i], e)
	}
	for _, p := range paradigms {
		for _, e := range p.suffixes {
			p.stem = append(p.stem, firstSuffixFlag+flag(index[group[e]]))
		}
	}
	return rules
}
