package fst

import (
	"slices"
	"strings"
)

// A Flag is a flag diacritic: a symbol such as @U.CASE.GEN@ that spells
// nothing, but sets or tests a feature along a path.
//
//	P  sets the feature to the value
//	N  sets it to anything but the value
//	C  unsets it
//	R  requires the value or, without one, that the feature is set
//	D  forbids the value or, without one, that the feature is set
//	U  sets the value if the feature is unset or compatible with it, else fails
type Flag struct {
	Op      byte
	Feature string
	Value   string // may be empty for C, R and D
}

// ParseFlag decodes the name of a symbol, if it is a flag diacritic.
func ParseFlag(name string) (Flag, bool) {
	if len(name) < len("@C.F@") || name[0] != '@' || name[2] != '.' || name[len(name)-1] != '@' {
		return Flag{}, false
	}
	feature, value, _ := strings.Cut(name[3:len(name)-1], ".")
	operators := "PNCRDU"
	if value == "" {
		operators = "CRD"
	}
	if feature == "" || strings.IndexByte(operators, name[1]) < 0 {
		return Flag{}, false
	}
	return Flag{name[1], feature, value}, true
}

// Apply returns the setting of the flag's feature after the flag, and whether
// the path may go on. The caller numbers the values from 1 and passes that of
// the flag as value, or 0 if it has none. A setting is 0 when unset, v for the
// value v, and -v for anything but v.
func (f Flag) Apply(setting, value int32) (int32, bool) {
	switch f.Op {
	case 'P':
		return value, true
	case 'N':
		return -value, true
	case 'C':
		return 0, true
	case 'U':
		return value, setting == 0 || setting == value || setting < 0 && setting != -value
	}
	holds := setting == value
	if value == 0 {
		holds = setting != 0
	}
	return setting, holds == (f.Op == 'R')
}

// Flags returns the names of the flag diacritics in the alphabet.
func (f *FST) Flags() []string {
	return slices.DeleteFunc(slices.Clone(f.alphabet), func(name string) bool {
		_, ok := ParseFlag(name)
		return !ok
	})
}

// flagSet tells for each symbol whether it is a flag diacritic.
func (f *FST) flagSet() []bool {
	set := make([]bool, len(f.alphabet))
	for s, name := range f.alphabet {
		_, set[s] = ParseFlag(name)
	}
	return set
}

// EliminateFlags removes the paths that fail the flag diacritics of the given
// features, or of all if none is given, and turns those flags into epsilon. On
// an arc with two flags, the upper one acts first.
func (l Limit) EliminateFlags(f *FST, features ...string) (*FST, error) {
	if len(features) == 0 {
		for _, name := range f.Flags() {
			flag, _ := ParseFlag(name)
			features = append(features, flag.Feature)
		}
		slices.Sort(features)
		features = slices.Compact(features)
	}
	for i, feature := range features {
		var err error
		// Minimising forgets the settings that no later flag tests, which
		// would otherwise multiply from one feature to the next.
		if i > 0 {
			if f, err = l.Minimise(f); err != nil {
				return nil, err
			}
		}
		if f, err = l.eliminate(f, feature); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// eliminate pairs each state with the setting of one feature.
func (l Limit) eliminate(f *FST, feature string) (*FST, error) {
	flags, values := make([]Flag, len(f.alphabet)), make([]int32, len(f.alphabet))
	seen := []string{""}
	var names []string
	for s, name := range f.alphabet {
		if flag, ok := ParseFlag(name); ok && flag.Feature == feature {
			if !slices.Contains(seen, flag.Value) {
				seen = append(seen, flag.Value)
			}
			flags[s], values[s] = flag, int32(slices.Index(seen, flag.Value))
			names = append(names, name)
		}
	}
	cross := func(s *Symbol, setting *int32) (ok bool) {
		if flags[*s].Op == 0 {
			return true
		}
		*setting, ok = flags[*s].Apply(*setting, values[*s])
		*s = Epsilon
		return ok
	}
	g, err := l.explore("flag elimination", f.alphabet, func(m *product, p, q State) (Weight, error) {
		for _, a := range f.Arcs(p) {
			if setting := int32(q); cross(&a.In, &setting) && cross(&a.Out, &setting) {
				m.arc(a.In, a.Out, a.To, State(setting), a.Weight)
			}
		}
		return f.final[p], nil
	})
	if err != nil {
		return nil, err
	}
	return Forget(g, names...), nil
}
