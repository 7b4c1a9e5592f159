package pack

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"unicode/utf8"

	"veatu/internal/fst"
)

// An alphabet is the symbol table of a machine that is being encoded.
type alphabet struct {
	entries []symbolEntry
	names   []byte
	direct  [directRunes]Symbol
	number  []Symbol // by fst.Symbol
}

func isFlag(name string) bool {
	_, ok := fst.ParseFlag(name)
	return ok
}

// newAlphabet numbers the symbols that stand on the arcs of f.
func newAlphabet(f *fst.FST, roles *Roles) (*alphabet, error) {
	kinds := make([]Kind, len(f.Alphabet()))
	seen := make([]bool, len(kinds))
	seen[fst.Epsilon] = true
	var used []fst.Symbol
	for s := range fst.State(f.NumStates()) {
		for _, a := range f.Arcs(s) {
			for _, symbol := range [...]fst.Symbol{a.In, a.Out} {
				if !seen[symbol] {
					seen[symbol], kinds[symbol] = true, roles.Kind(f.Name(symbol))
					used = append(used, symbol)
				}
			}
		}
	}
	if len(used) >= math.MaxUint16 {
		return nil, fmt.Errorf("the alphabet has %d symbols, and a pack allows %d", len(used), math.MaxUint16-1)
	}
	last := func(s fst.Symbol) int {
		if kinds[s] == Letter {
			return 1
		}
		return 0
	}
	slices.SortFunc(used, func(x, y fst.Symbol) int {
		return cmp.Or(last(x)-last(y), cmp.Compare(f.Name(x), f.Name(y)))
	})

	a := &alphabet{entries: make([]symbolEntry, 1), number: make([]Symbol, len(kinds))}
	for _, s := range used {
		a.number[s] = Symbol(len(a.entries))
		e := symbolEntry{kind: kinds[s], nameStart: uint32(len(a.names))}
		a.names = append(a.names, f.Name(s)...)
		e.nameEnd = uint32(len(a.names))
		if e.kind == Letter {
			r, _ := utf8.DecodeRuneInString(f.Name(s))
			e.value = uint32(r)
			if r < directRunes {
				a.direct[r] = a.number[s]
			}
		}
		a.entries = append(a.entries, e)
	}
	return a, a.encodeFlags()
}

// encodeFlags numbers the values of each feature and gives it a field in [Flags].
func (a *alphabet) encodeFlags() error {
	type feature struct {
		values []string
		flags  []*symbolEntry
	}
	var features []*feature
	byName := make(map[string]*feature)
	for i := range a.entries {
		e := &a.entries[i]
		if e.kind != Flag {
			continue
		}
		flag, _ := fst.ParseFlag(string(a.names[e.nameStart:e.nameEnd]))
		f := byName[flag.Feature]
		if f == nil {
			f = &feature{values: []string{""}}
			byName[flag.Feature], features = f, append(features, f)
		}
		if !slices.Contains(f.values, flag.Value) {
			f.values = append(f.values, flag.Value)
		}
		e.op, e.value = flag.Op, 2*uint32(slices.Index(f.values, flag.Value))
		f.flags = append(f.flags, e)
	}
	shift := 0
	for _, f := range features {
		width := bits.Len(uint(2*len(f.values) - 1))
		if shift < 64 && shift+width > 64 {
			shift = 64
		}
		if shift+width > 128 {
			return fmt.Errorf("the %d features of the flag diacritics need more than the 128 bits that a pack allows", len(features))
		}
		for _, e := range f.flags {
			e.shift, e.width = uint8(shift), uint8(width)
		}
		shift += width
	}
	return nil
}
