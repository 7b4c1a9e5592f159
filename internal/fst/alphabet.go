package fst

import "slices"

// newAlphabet makes an alphabet of names, which it may reorder.
func newAlphabet(names []string) []string {
	special := []string{EpsilonName, UnknownName, IdentityName}
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" || slices.Contains(special, name) })
	slices.Sort(names)
	return append(special, slices.Compact(names)...)
}

// jointAlphabet returns the union of the machines' alphabets.
func jointAlphabet(machines ...*FST) []string {
	var names []string
	for i, f := range machines {
		if i == 0 || !slices.Equal(f.alphabet, machines[i-1].alphabet) {
			names = append(names, f.alphabet[FirstOrdinary:]...)
		}
	}
	return newAlphabet(names)
}

// harmonise returns the same two relations over one alphabet.
func harmonise(a, b *FST) (*FST, *FST) {
	if slices.Equal(a.alphabet, b.alphabet) {
		return a, b
	}
	alphabet := jointAlphabet(a, b)
	return a.over(alphabet), b.over(alphabet)
}

// embed finds the symbols of an alphabet in a wider one, and lists those that
// only the wider one has.
func embed(narrow, wide []string) (renumbered, added []Symbol) {
	renumbered = make([]Symbol, 0, len(narrow))
	for s, name := range wide {
		if len(renumbered) < len(narrow) && narrow[len(renumbered)] == name {
			renumbered = append(renumbered, Symbol(s))
		} else {
			added = append(added, Symbol(s))
		}
	}
	return renumbered, added
}

// over returns the same relation over a wider alphabet.
func (f *FST) over(alphabet []string) *FST {
	if len(alphabet) == len(f.alphabet) {
		return f
	}
	renumbered, added := embed(f.alphabet, alphabet)
	return f.widen(alphabet, renumbered, added)
}

// widen renumbers the symbols and, beside each arc for unknown symbols, spells
// out the arcs for the added ones.
func (f *FST) widen(alphabet []string, renumbered, added []Symbol) *FST {
	w := newWriter(alphabet, f.NumStates(), f.NumArcs())
	for s := range f.states() {
		for _, a := range f.Arcs(s) {
			a.In, a.Out = renumbered[a.In], renumbered[a.Out]
			w.add(a)
			if isOpen(a.In) || isOpen(a.Out) {
				w.spellOut(a, added)
			}
		}
		w.endState(f.final[s])
	}
	return w.FST
}

// isOpen reports whether s stands for symbols outside the alphabet.
func isOpen(s Symbol) bool { return s == Unknown || s == Identity }

// spellOut adds the arcs that a stood for while the added symbols were unknown.
func (w writer) spellOut(a Arc, added []Symbol) {
	for _, x := range added {
		if a.In == Identity {
			w.add(Arc{x, x, a.To, a.Weight})
		}
		if a.In == Unknown {
			w.add(Arc{x, a.Out, a.To, a.Weight})
		}
		if a.Out == Unknown {
			w.add(Arc{a.In, x, a.To, a.Weight})
		}
		if a.In == Unknown && a.Out == Unknown {
			for _, y := range added {
				if x != y {
					w.add(Arc{x, y, a.To, a.Weight})
				}
			}
		}
	}
}

// Extend returns the same relation with the names added to its alphabet.
func Extend(f *FST, names ...string) *FST {
	return f.over(newAlphabet(slices.Concat(f.alphabet, names)))
}

// Reserve adds the names to the alphabet and gives them no arcs, so that "any
// other symbol" no longer covers those that are new.
func Reserve(f *FST, names ...string) *FST {
	alphabet := newAlphabet(slices.Concat(f.alphabet, names))
	if len(alphabet) == len(f.alphabet) {
		return f
	}
	renumbered, _ := embed(f.alphabet, alphabet)
	return f.widen(alphabet, renumbered, nil)
}

// Forget removes the names from the alphabet, and with them the arcs that
// carry them. "Any other symbol" covers them again.
func Forget(f *FST, names ...string) *FST {
	gone := make([]bool, len(f.alphabet))
	for _, name := range names {
		if s, ok := f.Symbol(name); ok && s >= FirstOrdinary {
			gone[s] = true
		}
	}
	var alphabet []string
	renumbered := make([]Symbol, len(f.alphabet))
	for s, name := range f.alphabet {
		if !gone[s] {
			renumbered[s] = Symbol(len(alphabet))
			alphabet = append(alphabet, name)
		}
	}
	return f.mapArcs(alphabet, func(a Arc) (Arc, bool) {
		return Arc{renumbered[a.In], renumbered[a.Out], a.To, a.Weight}, !gone[a.In] && !gone[a.Out]
	})
}

// Rename gives each ordinary symbol the name that rename returns for it, in
// the alphabet and on both sides. Symbols may merge, or become epsilon.
func Rename(f *FST, rename func(name string) string) *FST {
	names := slices.Clone(f.alphabet)
	for s := FirstOrdinary; int(s) < len(names); s++ {
		names[s] = rename(names[s])
	}
	target := FST{alphabet: newAlphabet(slices.Clone(names))}
	renumbered := make([]Symbol, len(names))
	for s, name := range names {
		if name != "" {
			renumbered[s], _ = target.Symbol(name)
		}
	}
	return MapArcs(&FST{target.alphabet, f.first, f.arcs, f.final}, func(a Arc) (Arc, bool) {
		return Arc{renumbered[a.In], renumbered[a.Out], a.To, a.Weight}, true
	})
}

// MapArcs replaces each arc by what change returns for it, or drops it if
// change returns false. The states and the alphabet stay as they are.
func MapArcs(f *FST, change func(Arc) (Arc, bool)) *FST {
	return f.mapArcs(f.alphabet, change)
}

func (f *FST) mapArcs(alphabet []string, change func(Arc) (Arc, bool)) *FST {
	w := newWriter(alphabet, f.NumStates(), f.NumArcs())
	for s := range f.states() {
		for _, a := range f.Arcs(s) {
			if a, keep := change(a); keep {
				w.add(repaired(a))
			}
		}
		w.endState(f.final[s])
	}
	return w.FST
}
