package ospell

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"veatu/export/internal/norm"
	"veatu/internal/fst"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
)

const (
	// cheapEdits is how many kinds of edit can occur twice in a word.
	// hfst-ospell explores every path, and any two edits would be many times slower.
	cheapEdits = 400

	// editWeight is added to each edit, and caseWeight is that of a wrong case.
	editWeight = 2
	caseWeight = 3
)

// ErrorModel returns a transducer from what was typed to what may have been
// meant, in the letters of m. It allows any one edit, or two cheap ones, or one rule.
func ErrorModel(m *pack.Machine, model *errmodel.Model, rules []norm.Rule) *fst.FST {
	var letters, small []rune
	for s := range m.NumSymbols() {
		if r := m.Rune(pack.Symbol(s)); r != 0 {
			letters = append(letters, r, capitalOf(m, r))
			if unicode.IsLetter(r) && !unicode.IsUpper(r) {
				small = append(small, r)
			}
		}
	}
	slices.Sort(letters)
	letters = slices.Compact(letters)

	b := fst.NewBuilder()
	const start = fst.State(0)
	none, one, done, end := b.AddState(), b.AddState(), b.AddState(), b.AddState()
	b.AddArc(start, fst.Arc{To: none})
	b.SetFinal(end, 0)
	addRules(b, start, done, rules, false)
	addRules(b, none, end, rules, true)
	for _, s := range []fst.State{none, one, done} {
		b.SetFinal(s, 0)
		for _, r := range letters {
			addEdit(b, s, s, errmodel.Confusion{Typed: string(r), Intended: string(r)})
		}
	}
	for i, e := range edits(model, small) {
		e.Cost += editWeight
		if i < cheapEdits {
			addEdit(b, none, one, e)
			addEdit(b, one, done, e)
		} else {
			addEdit(b, none, done, e)
		}
	}
	for _, r := range small {
		if capital := capitalOf(m, r); capital != r {
			addEdit(b, none, one, errmodel.Confusion{Typed: string(r), Intended: string(capital), Cost: caseWeight})
			addEdit(b, none, one, errmodel.Confusion{Typed: string(capital), Intended: string(r), Cost: caseWeight})
		}
	}
	return b.Build()
}

// addRules adds the rules for one end of a word. They share a tree of what is
// typed, so that a search follows only those that fit.
func addRules(b *fst.Builder, from, to fst.State, rules []norm.Rule, atEnd bool) {
	tree := map[string]fst.State{}
	for _, r := range rules {
		if r.AtEnd != atEnd {
			continue
		}
		at := from
		for i, letter := range r.Typed {
			read := r.Typed[:i+utf8.RuneLen(letter)]
			if _, known := tree[read]; !known {
				tree[read] = b.AddState()
				b.AddArc(at, fst.Arc{In: b.Symbol(string(letter)), To: tree[read]})
			}
			at = tree[read]
		}
		addEdit(b, at, to, errmodel.Confusion{Intended: r.Meant})
	}
}

// edits lists the model's confusions of the letters with their swaps and
// doublings, the cheapest first.
func edits(model *errmodel.Model, letters []rune) []errmodel.Confusion {
	all := slices.DeleteFunc(model.Confusions(letters), func(c errmodel.Confusion) bool {
		return slices.ContainsFunc([]rune(c.Typed+c.Intended), func(r rune) bool { return !slices.Contains(letters, r) })
	})
	const other = utf8.RuneError // stands for the rest of a word
	add := func(typed, intended []rune, site errmodel.Site) {
		all = append(all, errmodel.Confusion{Typed: string(typed), Intended: string(intended), Cost: float64(model.Cost(&site))})
	}
	for _, a := range letters {
		add([]rune{a}, []rune{a, a}, errmodel.At([]rune{other, a, other}, 2, 0, []rune{a}))
		add([]rune{a, a}, []rune{a}, errmodel.At([]rune{other, a, a, other}, 2, 1, nil))
		for _, b := range letters {
			if a != b {
				add([]rune{a, b}, []rune{b, a}, errmodel.At([]rune{other, a, b, other}, 1, 2, []rune{b, a}))
			}
		}
	}
	slices.SortStableFunc(all, func(a, b errmodel.Confusion) int { return cmp.Compare(a.Cost, b.Cost) })
	return all
}

// addEdit adds a path that reads e.Typed and writes e.Intended. Its cost comes
// first, where it cuts a search short soonest.
func addEdit(b *fst.Builder, from, to fst.State, e errmodel.Confusion) {
	typed, intended := []rune(e.Typed), []rune(e.Intended)
	symbol := func(text []rune, i int) fst.Symbol {
		if i >= len(text) {
			return fst.Epsilon
		}
		return b.Symbol(string(text[i]))
	}
	n, weight := max(len(typed), len(intended)), fst.Weight(e.Cost)
	for i := range n {
		next := to
		if i < n-1 {
			next = b.AddState()
		}
		b.AddArc(from, fst.Arc{In: symbol(typed, i), Out: symbol(intended, i), To: next, Weight: weight})
		from, weight = next, 0
	}
}
