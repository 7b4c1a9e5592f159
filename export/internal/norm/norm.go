// Package norm finds the few replacements that lead from most nonstandard forms of
// a language to their normative ones. Other spellers do not know paradigms, and the
// normative form is often too many edits away for them to find.
//
// A form is nonstandard by its stem or by its ending, and shares that fault with
// many others. So a rule replaces the start of a word or its end. It need not be
// right for every word, because a speller suggests only what it accepts.
package norm

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Pair is a nonstandard form and the normative one, with how much it counts.
type Pair struct {
	Wrong, Right string
	Weight       float64
}

// A Rule replaces the letters at one end of a word.
type Rule struct {
	Typed, Meant string // neither is empty
	AtEnd        bool
}

// shortest is the fewest letters that a rule reads, unless the word has fewer. A
// shorter one would fit too many words that are merely misspelt.
const shortest = 3

// Rules returns at most n rules, chosen greedily by the weight of the pairs that
// each is the first to explain. Longer rules come first, as the more specific.
func Rules(pairs []Pair, n int) []Rule {
	explains, weights := map[Rule][]int{}, map[Rule]float64{}
	for i, p := range pairs {
		for _, r := range candidates([]rune(p.Wrong), []rune(p.Right)) {
			explains[r] = append(explains[r], i)
			weights[r] += p.Weight
		}
	}
	heavier := func(a, b Rule) int { return cmp.Or(cmp.Compare(weights[b], weights[a]), -longer(a, b)) }
	queue := slices.SortedFunc(maps.Keys(weights), heavier)
	explained := make([]bool, len(pairs))
	var rules []Rule
	for len(queue) > 0 && len(rules) < n {
		r, gain := queue[0], 0.0
		for _, i := range explains[r] {
			if !explained[i] {
				gain += pairs[i].Weight
			}
		}
		queue = queue[1:]
		switch {
		case gain == 0:
		case gain < weights[r]: // earlier rules have taken some of its pairs, so it waits again
			weights[r] = gain
			at, _ := slices.BinarySearchFunc(queue, r, heavier)
			queue = slices.Insert(queue, at, r)
		default:
			rules = append(rules, r)
			for _, i := range explains[r] {
				explained[i] = true
			}
		}
	}
	slices.SortFunc(rules, longer)
	return rules
}

// longer is a total order of rules, with those that read more letters first.
func longer(a, b Rule) int {
	order := cmp.Compare(utf8.RuneCountInString(b.Typed), utf8.RuneCountInString(a.Typed))
	return cmp.Or(order, strings.Compare(a.Pattern(), b.Pattern()), strings.Compare(a.Meant, b.Meant))
}

// Pattern returns what the rule reads, with ^ before it or $ after it.
func (r Rule) Pattern() string {
	if r.AtEnd {
		return r.Typed + "$"
	}
	return "^" + r.Typed
}

// candidates returns the rule for each end of a word. A rule takes in all that
// differs, and a letter more.
func candidates(wrong, right []rune) []Rule {
	both := min(len(wrong), len(right))
	if both == 0 || slices.Equal(wrong, right) {
		return nil
	}
	head, tail := 0, 0
	for head < both && wrong[head] == right[head] {
		head++
	}
	for tail < both && wrong[len(wrong)-1-tail] == right[len(right)-1-tail] {
		tail++
	}
	spared := func(same int) int { return max(min(same-1, len(wrong)-shortest), 0) }
	head, tail = spared(head), spared(tail)
	return []Rule{
		{Typed: string(wrong[:len(wrong)-tail]), Meant: string(right[:len(right)-tail])},
		{Typed: string(wrong[head:]), Meant: string(right[head:]), AtEnd: true},
	}
}
