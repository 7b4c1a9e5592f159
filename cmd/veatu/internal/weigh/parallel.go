package weigh

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"veatu/internal/grammar/attest"
	"veatu/internal/pack"
)

// A form is one way to fill a cell of a paradigm.
type form struct {
	cell, ending string
	marks        pack.Marks
}

func isPlainCell(r attest.Reading, layout pack.Layout) bool {
	hasClitic := slices.ContainsFunc(layout.Clitics, func(tag string) bool { return strings.Contains(r.Cell, tag) })
	return r.Joints == 0 && !r.Derived && !r.Recased && !hasClitic
}

// A Variant is one of the parallel forms of a cell, with its counts.
type Variant struct {
	Owner, Cell string // a class or a lexeme, and the tags that follow the word class
	Form        string // the ending in a class, the whole word in a lexeme
	Marks       pack.Marks
	Count       float64
	Sure        int // the count of the words that have no other reading
}

// ByClass counts the endings of the cells in which a class has shown several.
func (r *Result) ByClass() []Variant {
	return r.variants(func(x *Lexeme, f *form, _ string) (owner, text string) { return x.Class(), "-" + f.ending })
}

// ByLexeme counts the forms of the cells in which a lexeme has shown several,
// or one that is marked as rare or nonstandard.
func (r *Result) ByLexeme() []Variant {
	return r.variants(func(x *Lexeme, _ *form, word string) (owner, text string) { return x.Name, strings.ToLower(word) })
}

// Class names the lexicons in which the entries of a lexeme continue.
func (x *Lexeme) Class() string {
	var names []string
	for _, e := range x.Entries {
		names = append(names, e.Next)
	}
	slices.Sort(names)
	return strings.Join(slices.Compact(names), ",")
}

// variants returns the counts in order of owner and cell, the commonest first.
func (r *Result) variants(name func(x *Lexeme, f *form, word string) (owner, text string)) []Variant {
	const usage = pack.MarkRare | pack.MarkNonstandard
	counted := map[Variant]*Variant{}
	rivals := map[[2]string]int{}
	for _, o := range r.observations {
		for _, each := range o.readings {
			if each.form == nil {
				continue
			}
			key := Variant{Cell: each.form.cell, Marks: each.form.marks & usage}
			key.Owner, key.Form = name(each.lexemes[0], each.form, o.Text)
			if counted[key] == nil {
				counted[key] = new(key)
				rivals[[2]string{key.Owner, key.Cell}]++
			}
			counted[key].Count += each.part * float64(o.Count)
			if len(o.readings) == 1 {
				counted[key].Sure += o.Count
			}
		}
	}
	var variants []Variant
	for v := range maps.Values(counted) {
		if rivals[[2]string{v.Owner, v.Cell}] > 1 || v.Marks != 0 {
			variants = append(variants, *v)
		}
	}
	slices.SortFunc(variants, func(a, b Variant) int {
		return cmp.Or(strings.Compare(a.Owner, b.Owner), strings.Compare(a.Cell, b.Cell),
			cmp.Compare(b.Count, a.Count), strings.Compare(a.Form, b.Form), cmp.Compare(a.Marks, b.Marks))
	})
	return variants
}
