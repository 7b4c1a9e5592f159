package affix

import (
	"iter"
	"unicode"

	"veatu/internal/fst/dawg"
	"veatu/internal/pack"
)

// Forms is a set of forms of a language, which may be too many to list. It is not
// safe for concurrent use.
type Forms struct {
	acceptor *pack.Machine
	store    *dawg.Store
	set      dawg.Set
}

// Nonstandard returns the forms that have only nonstandard readings without a
// joint. Of a language with hubs it returns the likelier of these, and may add
// some that have a normative reading too.
func Nonstandard(p *pack.Pack) Forms {
	next, stop := iter.Pull(unfolders(p))
	defer stop()
	u, _ := next() // there is always one
	return Forms{p.Acceptor, u.Store, u.nonstandard()}
}

func (u *unfolder) nonstandard() dawg.Set {
	parts := u.from(place{state: u.m.Start()})
	return u.Subtract(u.ending(parts, endNonstandard, endNonstandard), u.ending(parts, endCommon, endQuiet))
}

// Nonstandard is like the function of that name.
func (d *Dictionary) Nonstandard() Forms { return Forms{d.acceptor, d.store, d.lexicon.nonstandard} }

// Len returns the number of forms.
func (f Forms) Len() int { return f.store.Size(f.set) }

// All yields the forms in order.
func (f Forms) All() iter.Seq[string] { return f.store.Words(f.set) }

// Likeliest returns at most n of the forms, the likeliest first.
func (f Forms) Likeliest(n int) []string { return likeliest(f.acceptor, f.store, f.set, n) }

// Spaced returns at most n of the forms, at even steps through them all.
func (f Forms) Spaced(n int) []string {
	forms := make([]string, min(n, f.Len()))
	for i := range forms {
		forms[i] = f.at(int(float64(i) / float64(len(forms)) * float64(f.Len())))
	}
	return forms
}

// at returns the form that has so many before it.
func (f Forms) at(rank int) string {
	var text []rune
	for set := f.set; rank > 0 || !f.store.Final(set); {
		if f.store.Final(set) {
			rank--
		}
		for _, a := range f.store.Arcs(set) {
			if rank < f.store.Size(a.To) {
				text, set = append(text, a.Letter), a.To
				break
			}
			rank -= f.store.Size(a.To)
		}
	}
	return string(text)
}

// Suspects returns the nonstandard forms that the dictionary might accept although
// it has no entry for them. These are the forms that look like a compound or a
// word with a prefix, and those in which Hunspell might change a capital or break
// at a sign. They are far fewer than all, unless the language has hubs.
func (d *Dictionary) Suspects() Forms {
	forms, l := d.Nonstandard(), d.lexicon
	if len(l.chains) > 0 {
		return forms
	}
	s := d.store
	done := map[pair]dawg.Set{}
	// joined returns those of the forms that go on with the rest of a head, and then
	// with any more heads and a tail.
	var joined func(forms, head dawg.Set) dawg.Set
	joined = func(forms, head dawg.Set) dawg.Set {
		set, known := done[pair{forms, head}]
		if known || head == dawg.None {
			return set
		}
		set = keep(s, forms, func(a dawg.Arc) dawg.Set { return joined(a.To, s.Step(head, a.Letter)) })
		if s.Final(head) {
			set = s.Union(set, s.Union(s.Intersect(forms, l.tails), joined(forms, l.heads)))
		}
		done[pair{forms, head}] = set
		return set
	}
	forms.set = s.Union(joined(forms.set, l.heads), s.Subtract(forms.set, spelledWith(s, forms.set, unicode.IsLower)))
	return forms
}
