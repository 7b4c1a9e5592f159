package hunspell

import (
	"slices"
	"unicode/utf8"
)

// The COMPOUNDRULE patterns run together as one nondeterministic automaton
// over parts. Its state is the list of the steps that may come next.

// ruleStarts appends the state before the first part.
func (t *tables) ruleStarts(state []int) []int {
	for i := range t.steps {
		if i == 0 || t.steps[i-1].flag == 0 {
			state = t.enter(state, i)
		}
	}
	return state
}

// enter adds step i to state, with those that optional steps let us skip to.
func (t *tables) enter(state []int, i int) []int {
	for ; i < len(t.steps) && !slices.Contains(state, i); i++ {
		state = append(state, i)
		if t.steps[i].repeat == 0 {
			break
		}
	}
	return state
}

// afterPart appends to next the state that follows a part.
func (t *tables) afterPart(next, state []int, part *class) []int {
	for _, i := range state {
		if step := t.steps[i]; t.bears(part, step.flag) {
			if step.repeat != '*' {
				i++
			}
			next = t.enter(next, i)
		}
	}
	return next
}

// endsRule reports whether part completes some rule.
func (t *tables) endsRule(state []int, part *class) bool {
	var buf [32]int
	return slices.ContainsFunc(t.afterPart(buf[:0], state, part), func(i int) bool { return t.steps[i].flag == 0 })
}

// ruledParts reads word as two or more parts that complete a rule from state.
// Only the last may have affixes.
func (s *search) ruledParts(word []byte, state []int) chain {
	var buf [32]int
	lo, hi := s.jointRange(word)
	for i := lo; i <= hi && s.trials > 0; i++ {
		if !utf8.RuneStart(word[i]) {
			continue
		}
		spelling, entries := s.lookup(word[:i])
		var first form
		var next []int
		for j := 0; j < len(entries) && len(next) == 0; j++ {
			first = form{spelling: spelling, entry: &entries[j], stem: s.classOf(&entries[j])}
			if first.is(inRule) && !first.is(needsAffix) {
				next = s.afterPart(buf[:0], state, first.stem)
			}
		}
		if len(next) == 0 || first.is(forbidden|capitalsOnly) || s.classOf(&entries[0]).traits&barsCompound != 0 {
			continue
		}
		s.trials--
		if last := s.ruledEnd(word[i:], next); last.found() {
			return chain{form: last}.before(first)
		}
		if tail := s.ruledParts(word[i:], next); tail.found() {
			switch s.longChain(word, i, tail) {
			case accepted:
				return tail.before(first)
			case vetoed:
				return chain{}
			}
		}
	}
	return chain{}
}

// ruledEnd reads text as the part that completes a rule.
func (s *search) ruledEnd(text []byte, state []int) form {
	spelling, entries := s.lookup(text)
	for i := range entries {
		f := form{spelling: spelling, entry: &entries[i], stem: s.classOf(&entries[i])}
		if !f.is(needsAffix) && (s.capitalised || !f.is(forcesCapital)) && s.endsRule(state, f.stem) {
			return f
		}
	}
	if f := s.affixed(text, query{place: afterJoint}); f.found() && s.endsRule(state, f.stem) {
		return f
	}
	return form{}
}
