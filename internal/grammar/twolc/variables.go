package twolc

import (
	"maps"
	"slices"
)

// maxCases bounds the cases that the variables of one rule give, since each is
// compiled apart. Two free variables over a large alphabet give some thousands.
const maxCases = 20_000

// A binding gives each variable of a rule its value.
type binding map[string]token

func (b binding) value(t token) token {
	if v, ok := b[t.text]; ok {
		return v
	}
	return t
}

// bindings returns the cases of a rule: every way to take one row of values
// from each block of its where clause.
func (r *resolver) bindings(ru *rule) []binding {
	cases := []binding{{}}
	for _, b := range ru.blocks {
		values := make([][]token, len(b.variables))
		for i, v := range b.variables {
			values[i] = r.flatten(v.values)
			if len(values[i]) == 0 {
				fail(r.src, v.name.span, "the variable %s has no values", show(v.name.text))
			}
		}
		rows := r.rows(ru, b, values)
		r.checkCases(ru, len(cases), len(rows))
		var wider []binding
		for _, c := range cases {
			for _, row := range rows {
				next := maps.Clone(c)
				for i, v := range b.variables {
					next[v.name.text] = values[i][row[i]]
				}
				wider = append(wider, next)
			}
		}
		cases = wider
	}
	return cases
}

// rows lists the positions that the variables of a block take together: the
// same if they are matched, all different if mixed, and otherwise any.
func (r *resolver) rows(ru *rule, b block, values [][]token) [][]int {
	if b.mode == "matched" {
		for i, v := range b.variables {
			if len(values[i]) != len(values[0]) {
				fail(r.src, v.name.span, "matched variables need equally many values: %s has %d and %s has %d",
					show(b.variables[0].name.text), len(values[0]), show(v.name.text), len(values[i]))
			}
		}
		rows := make([][]int, len(values[0]))
		for i := range rows {
			rows[i] = slices.Repeat([]int{i}, len(values))
		}
		return rows
	}
	rows := [][]int{nil}
	for _, list := range values {
		r.checkCases(ru, len(rows), len(list))
		var longer [][]int
		for _, row := range rows {
			for i := range list {
				if b.mode == "freely" || !slices.Contains(row, i) {
					longer = append(longer, append(slices.Clip(row), i))
				}
			}
		}
		rows = longer
	}
	return rows
}

func (r *resolver) checkCases(ru *rule, have, times int) {
	if times > 0 && have > maxCases/times {
		fail(r.src, ru.name.span, "the variables of the rule %q give more than %d cases", ru.name.text, maxCases)
	}
}

// flatten replaces the names of sets with their members. Symbols
// that occur twice stay, since matched variables count positions.
func (r *resolver) flatten(list []token) (flat []token) {
	for _, t := range list {
		if members, ok := r.sets[t.text]; ok {
			flat = append(flat, members...)
		} else {
			flat = append(flat, t)
		}
		if len(flat) > maxCases {
			fail(r.src, t.span, "the list has more than %d symbols", maxCases)
		}
	}
	return flat
}
