package pack

import (
	"slices"

	"veatu/internal/fst"
)

// Variety returns p as one of the varieties in [Info.Varieties], or false if
// the tag names none. The result differs from p only in its tables of symbols:
// it shares the rest, is valid until p is closed, and needs no closing itself.
func (p *Pack) Variety(tag string) (*Pack, bool) {
	setting, ok := fst.ParseFlag(p.Info.Varieties[tag])
	if !ok {
		return nil, false
	}
	v := &Pack{Info: p.Info, Acceptor: p.Acceptor.under(setting), data: p.data, sections: p.sections}
	v.Info.Tag, v.Info.Locale, v.Info.Varieties = tag, tag, nil
	if p.Analyser != nil {
		v.Analyser = p.Analyser.under(setting)
	}
	return v, true
}

// under returns m as it would be if a feature always had the value of setting.
// Each flag of that feature then always passes or always blocks, so it is
// replaced by a test of a field of no bits, and a search does no more work.
func (m *Machine) under(setting fst.Flag) *Machine {
	fixed := *m
	fixed.symbols = slices.Clone(m.symbols)
	for i := range fixed.symbols {
		e := &fixed.symbols[i]
		flag, ok := fst.ParseFlag(m.sourceName(Symbol(i)))
		if !ok || flag.Feature != setting.Feature {
			continue
		}
		e.op, e.width = 'R', 0
		if passes(flag, setting.Value) {
			e.op = 'D'
		}
	}
	return &fixed
}

// passes reports whether a path may cross flag when its feature has the value.
func passes(flag fst.Flag, value string) bool {
	const none, same, another = 0, 1, 2
	number := int32(another)
	switch flag.Value {
	case "":
		number = none
	case value:
		number = same
	}
	_, ok := flag.Apply(same, number)
	return ok
}
