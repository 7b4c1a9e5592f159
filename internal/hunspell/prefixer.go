package hunspell

import (
	"maps"
	"slices"
	"strings"

	"veatu/internal/fst/dawg"
)

// A prefixGroup holds the rules of one flag that combine with the same suffixes.
type prefixGroup struct {
	*affixRule
	number int // from 1
	traits traits
	cuts   []*prefixCut
}

// A prefixCut holds the rules of a group that differ only in what they add, and
// the forms that they go before. So no form is visited once for each prefix.
type prefixCut struct {
	*affixRule
	adds  []string
	rests [useCount][]dawg.Branch
}

func (d *Dictionary) prefixGroups() map[flag][]*prefixGroup {
	byFlag := map[flag][]*prefixGroup{}
	for i := range d.prefixes {
		rule, groups := &d.prefixes[i], byFlag[d.prefixes[i].flag]
		j := slices.IndexFunc(groups, func(g *prefixGroup) bool { return g.cross == rule.cross && slices.Equal(g.next, rule.next) })
		if j < 0 {
			j, groups = len(groups), append(groups, &prefixGroup{affixRule: rule, number: i + 1, traits: d.traitsOf(rule.next)})
		}
		groups[j].add(rule)
		byFlag[rule.flag] = groups
	}
	return byFlag
}

// ordinal tells a group from the others, and from none.
func (g *prefixGroup) ordinal() int {
	if g == nil {
		return 0
	}
	return g.number
}

func (g *prefixGroup) add(rule *affixRule) {
	for _, cut := range g.cuts {
		if cut.strip == rule.strip && slices.Equal(cut.condition, rule.condition) {
			cut.adds = append(cut.adds, rule.add)
			return
		}
	}
	g.cuts = append(g.cuts, &prefixCut{affixRule: rule, adds: []string{rule.add}})
}

// filePrefixed notes forms of an entry, which are its head and then the tails of b,
// under each prefix of b's group that fits it.
func (e *expander) filePrefixed(entry, head string, b bundle) {
	for _, cut := range b.key.prefix.cuts {
		if !strings.HasPrefix(entry, cut.strip) || !cut.condition.holds([]byte(entry), front) {
			continue
		}
		n := min(len(cut.strip), len(head))
		tails := e.store.After(b.forms, cut.strip[n:])
		if n == len(head) && !e.settings.on(fullStrip) {
			tails = e.store.Subtract(tails, dawg.EmptyWord)
		}
		cut.rests[b.key.use] = append(cut.rests[b.key.use], dawg.Branch{Stem: head[n:], Endings: tails})
	}
}

// prefixed returns the forms with a prefix that have been filed for a use.
func (e *expander) prefixed(u use) (branches []dawg.Branch) {
	for _, f := range slices.Sorted(maps.Keys(e.prefixes)) {
		for _, group := range e.prefixes[f] {
			for _, cut := range group.cuts {
				rest := e.link(e.store.Gather(cut.rests[u]))
				cut.rests[u] = nil
				for _, add := range cut.adds {
					branches = append(branches, dawg.Branch{Stem: add, Endings: rest})
				}
			}
		}
	}
	return branches
}
