// Package twolc compiles two-level rules, in the language of hfst-twolc, and
// applies them to a lexicon.
//
// A grammar gives the relation that hfst-twolc and hfst-compose-intersect give.
// Rules are automata over the feasible pairs, and each reads only the classes of
// pairs that it can tell apart, so the cost of a rule does not grow with the
// alphabet. No input causes a panic: nesting, repetition and the size of automata
// are all limited.
//
// A [Grammar] is safe for concurrent use. It differs from HFST 3.16 in these cases:
//
//   - A pattern that matches no pair is a warning, and not an error.
//   - A rule that no word can meet is a warning, and lets no word pass. In HFST it
//     can have no effect.
//   - # in a set or a centre, or after a colon, is that symbol. In HFST it matches nothing.
//   - 0 alone in a context is the empty string. In HFST it also makes 0:0 feasible.
//   - Without an Alphabet, the pairs of the rules are the alphabet. In HFST that is an error.
package twolc

import (
	"runtime"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// Options adjust a compilation.
type Options struct {
	// Limit is the most states of one rule, and of the result of Apply.
	// Zero holds a rule to far fewer than [fst.DefaultLimit]: 250,000.
	Limit fst.Limit
	// Resolve settles a conflict between two <= rules in favour of the one
	// whose contexts lie within the other's, as hfst-twolc --resolve does.
	Resolve bool
	// ReportJoins warns of => rules with the same centre. Their conflict is
	// always settled by joining their contexts, and most grammars mean that.
	ReportJoins bool
}

const (
	// defaultRuleLimit is the most states of one rule unless Options says
	// otherwise. The largest rules of real grammars have a few thousand, and a
	// runaway rule reaches this within a second.
	defaultRuleLimit = 250_000
	// maxWarnings is more than anyone reads, and each takes a scan of the source.
	maxWarnings = 1000
)

// A Grammar is a set of compiled rules, which hold all at once.
type Grammar struct {
	src   diag.Source
	limit fst.Limit
	*alphabet
	constraints []*constraint
}

// Compile compiles a grammar. The list holds warnings too; the grammar is nil
// if it holds an error.
func Compile(src diag.Source, opts Options) (_ *Grammar, list diag.List) {
	defer diag.Catch(&list)
	f := parse(src)
	r := resolve(src, f, &list)
	g := &Grammar{src: src, limit: opts.Limit, alphabet: r.alphabet, constraints: r.constraints(f.rules)}
	g.compileConstraints()
	g.reportImpossible(r)
	if opts.ReportJoins {
		g.reportJoins(r)
	}
	g.settleCoercions(r, opts.Resolve)
	slices.SortStableFunc(list, func(a, b diag.Diagnostic) int { return a.Line - b.Line })
	return g, list
}

// compileConstraints works on all processors. Constraints are started in order
// and none is abandoned, so the one that is blamed is the same on every run.
func (g *Grammar) compileConstraints() {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	var failed atomic.Bool
	for _, c := range g.constraints {
		if failed.Load() {
			break
		}
		group.Go(func() error {
			if !c.compile(g.alphabet, g.ruleLimit()) {
				failed.Store(true)
			}
			return nil
		})
	}
	_ = group.Wait() // no task returns an error
	for _, c := range g.constraints {
		if c.allowed.dfa == nil {
			g.failTooLarge(c)
		}
	}
}

func (g *Grammar) ruleLimit() int {
	if g.limit > 0 {
		return int(g.limit)
	}
	return defaultRuleLimit
}

func (g *Grammar) failTooLarge(c *constraint) {
	name := c.rules[0].name
	fail(g.src, name.span, "the rule %q passes the size limit of %d states, or the work allowed for them; simplify its contexts or raise the limit",
		name.text, g.ruleLimit())
}
