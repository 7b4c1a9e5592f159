package rule

// A Test says what a token must be and what it must not.
type Test struct {
	with, without Traits
	least, most   int // tokens in a row
}

// Passes reports whether a token with some traits passes the test.
func (t *Test) Passes(traits *Traits) bool {
	for i, bits := range traits {
		if bits&t.with[i] != t.with[i] || bits&t.without[i] != 0 {
			return false
		}
	}
	return true
}

// A test with a star takes up to maxRun tokens, which is a long clause, and each
// side of a pattern has up to maxRepeats tests with a star or a question mark.
// Together they bound the cost of a match.
const (
	maxRun     = 16
	maxRepeats = 4
)

// A Pattern is a target and what stands around it.
type Pattern struct {
	before []Test // the nearest first
	target []Test
	after  []Test
}

// Length returns the number of tokens that the rule replaces.
func (r *Rule) Length() int { return len(r.Find[0].target) }

// MayStart reports whether a token with some traits can be the first of a rule's
// target, in a place that gives it the traits of [Same] or [Unraised] or neither.
func (b *Book) MayStart(r *Rule, traits *Traits) bool {
	for n := range r.Find {
		first := r.Find[n].target[0]
		for i := range first.with {
			first.with[i] &^= b.shapes[Same][i] | b.shapes[Unraised][i]
		}
		if first.Passes(traits) {
			return true
		}
	}
	return false
}

// Matches reports whether the rule's target starts at token i of a sentence.
func (r *Rule) Matches(sentence []Traits, i int) bool {
	return anyMatches(r.Find, sentence, i) && !anyMatches(r.Unless, sentence, i)
}

func anyMatches(patterns []Pattern, sentence []Traits, i int) bool {
	for n := range patterns {
		p := &patterns[n]
		if walk(p.after, sentence, i+len(p.target), +1) && walk(p.target, sentence, i, +1) && walk(p.before, sentence, i-1, -1) {
			return true
		}
	}
	return false
}

// walk reports whether the tokens from i on, in the direction of step, pass the tests.
func walk(tests []Test, sentence []Traits, i, step int) bool {
	if len(tests) == 0 {
		return true
	}
	t := &tests[0]
	for taken := 0; ; taken, i = taken+1, i+step {
		if taken >= t.least && walk(tests[1:], sentence, i, step) {
			return true
		}
		if taken == t.most || i < 0 || i >= len(sentence) || !t.Passes(&sentence[i]) {
			return false
		}
	}
}
