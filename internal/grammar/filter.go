package grammar

import "veatu/internal/fst"

// The ways to apply a script to a machine. No script sees the machine's flags.

// rewrite returns machine .o. rules.
func rewrite(machine, rules *fst.FST, limit fst.Limit) (*fst.FST, error) {
	return limit.ComposeOverFlags(machine, rules)
}

// filter returns f .o. machine.
func filter(machine, f *fst.FST, limit fst.Limit) (*fst.FST, error) {
	return limit.ComposeOverFlags(f, machine)
}

// subtract returns ~readings.u .o. machine.
func subtract(machine, readings *fst.FST, limit fst.Limit) (*fst.FST, error) {
	others, err := limit.Subtract(fst.Star(fst.String(fst.IdentityName)), fst.Upper(readings))
	if err != nil {
		return nil, err
	}
	return filter(machine, others, limit)
}
