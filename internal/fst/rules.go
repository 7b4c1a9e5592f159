package fst

import (
	"errors"
	"slices"
)

const composeIntersect = "intersecting composition"

// ComposeIntersect composes the lexicon with the intersection of the rules, of
// which it builds only the part that the lexicon calls for (Karttunen,
// Constructing Lexical Transducers, 1994). The rules are intersected as by
// [Limit.Intersect]. A flag diacritic that the lexicon writes passes the rules
// unseen, unless one of them has it in its alphabet. With no rules the result
// is the lexicon.
func (l Limit) ComposeIntersect(lexicon *FST, rules []*FST) (*FST, error) {
	if len(rules) == 0 {
		return lexicon, nil
	}
	known := FST{alphabet: jointAlphabet(rules...)}
	lexicon = lexicon.over(jointAlphabet(lexicon, &known))
	unseen := lexicon.flagSet()
	for s, name := range lexicon.alphabet {
		if _, ok := known.Symbol(name); ok {
			unseen[s] = Symbol(s) == Epsilon
		}
	}
	set, err := l.newRuleSet(lexicon.alphabet, rules)
	if err != nil {
		return nil, err
	}
	f, err := l.explore(composeIntersect, lexicon.alphabet, func(m *product, p, q State) (Weight, error) {
		for _, x := range lexicon.Arcs(p) {
			if unseen[x.Out] {
				m.arc(x.In, x.Out, x.To, q, x.Weight)
				continue
			}
			for _, y := range set.moves(q, x.Out) {
				m.chain(x, y, x.To, y.To)
			}
		}
		for _, y := range set.moves(q, Epsilon) {
			m.arc(Epsilon, y.Out, p, y.To, y.Weight)
		}
		final := lexicon.final[p]
		if final != never {
			final += set.final(q)
		}
		return final, l.Check(composeIntersect, 0, len(set.arcs)+len(set.tuples.pool)/4)
	})
	if tooLarge, ok := errors.AsType[*LimitError](err); ok {
		tooLarge.Rule = set.busiest()
	}
	return f, err
}

// A ruleSet is the intersection of rules, computed on demand.
//
// The states of all rules are numbered in one series, and a state of the
// intersection is a tuple of them. A column holds the successor of every rule
// state for one pair of symbols, so that a step of the tuple is one look-up a
// rule. Columns and steps are both computed once.
type ruleSet struct {
	rules   []rule
	states  int
	pairs   []Arc    // those that the first rule allows, sorted; To indexes columns
	columns []column // filled when first needed
	tuples  listTable[State]
	asked   keyTable // of (tuple, symbol)
	ends    []int32  // question n is answered by arcs[ends[n]:ends[n+1]]
	arcs    []Arc
	next    []State // scratch space for a tuple
}

// A rule keeps its own alphabet, which is usually far smaller than the lexicon's.
type rule struct {
	*FST            // deterministic in its pairs
	offset State    // the number of its start state in the series
	own    []Symbol // its symbol for each joint one, or Unknown
}

type column struct {
	next   []State  // noState where the rule forbids the pair
	weight []Weight // nil if all are zero
}

func (l Limit) newRuleSet(alphabet []string, rules []*FST) (*ruleSet, error) {
	set := &ruleSet{ends: []int32{0}}
	for _, f := range rules {
		f, err := l.DeterminiseWeighted(f)
		if err != nil {
			return nil, err
		}
		own := slices.Repeat([]Symbol{Unknown}, len(alphabet))
		joint, _ := embed(f.alphabet, alphabet)
		for s, j := range joint {
			own[j] = Symbol(s)
		}
		set.rules = append(set.rules, rule{f, State(set.states), own})
		set.next = append(set.next, State(set.states))
		set.states += f.NumStates()
	}
	set.tuples.state(set.next)

	sample := newWriter(set.rules[0].alphabet, 1, 0)
	for _, a := range set.rules[0].arcs {
		sample.add(Arc{In: a.In, Out: a.Out})
	}
	sample.endState(0)
	set.pairs = sample.over(alphabet).arcs
	for i := range set.pairs {
		set.pairs[i].To = State(i)
	}
	set.columns = make([]column, len(set.pairs))
	return set, nil
}

// moves returns the arcs of tuple q that can read what s writes.
func (set *ruleSet) moves(q State, s Symbol) []Arc {
	n, fresh := set.asked.number(pack(int32(q), int32(s)))
	if fresh {
		for _, pair := range meeting(set.pairs, s) {
			set.step(q, pair)
		}
		set.ends = append(set.ends, int32(len(set.arcs)))
	}
	return set.arcs[set.ends[n]:set.ends[n+1]]
}

// step records the arc of tuple q for a pair, if every rule allows it.
func (set *ruleSet) step(q State, pair Arc) {
	c := &set.columns[pair.To]
	if c.next == nil {
		*c = set.column(pair)
	}
	tuple := set.tuples.list(q)
	for i, s := range tuple {
		set.next[i] = c.next[s]
		if set.next[i] == noState {
			return
		}
	}
	if c.weight != nil {
		for _, s := range tuple {
			pair.Weight += c.weight[s]
		}
	}
	pair.To = set.tuples.state(set.next)
	set.arcs = append(set.arcs, pair)
}

func (set *ruleSet) column(pair Arc) column {
	c := column{next: slices.Repeat([]State{noState}, set.states)}
	for _, r := range set.rules {
		own := Arc{In: r.own[pair.In], Out: r.own[pair.Out]}
		if own.In == Unknown && pair.In == pair.Out && pair.In != Unknown {
			own.In, own.Out = Identity, Identity
		}
		for s := range r.states() {
			for _, a := range labelled(r.Arcs(s), own.pair()) {
				c.next[r.offset+s] = r.offset + a.To
				if a.Weight == 0 {
					continue
				}
				if c.weight == nil {
					c.weight = make([]Weight, set.states)
				}
				c.weight[r.offset+s] = a.Weight
			}
		}
	}
	return c
}

func (set *ruleSet) final(q State) Weight {
	var sum Weight
	for i, s := range set.tuples.list(q) {
		sum += set.rules[i].final[s-set.rules[i].offset]
	}
	return sum
}

// busiest returns the index of the rule that has been in the most states.
func (set *ruleSet) busiest() int {
	seen, counts := make([]bool, set.states), make([]int, len(set.rules))
	for i, s := range set.tuples.pool {
		if !seen[s] {
			seen[s] = true
			counts[i%len(counts)]++
		}
	}
	return slices.Index(counts, slices.Max(counts))
}
