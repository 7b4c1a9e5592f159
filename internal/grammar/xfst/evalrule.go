package xfst

import (
	"strings"

	"veatu/internal/fst"
)

// operand compiles a part of a rule, which must be a language.
func (c *compiler) operand(e *expr, role string) *fst.FST {
	if e == nil {
		return fst.String()
	}
	return language(e.span, role, c.eval(e))
}

// contextSides compiles the two sides of a context, without weights.
func (c *compiler) contextSides(x context) (left, right *fst.FST) {
	return fst.Unweighted(c.operand(x.left, "a context")), fst.Unweighted(c.operand(x.right, "a context"))
}

func (c *compiler) restriction(e *expr) *fst.FST {
	var contexts []setting
	for _, x := range e.rules[0].contexts {
		left, right := c.contextSides(x)
		if !c.foma { // here, in HFST, ? matches the edge of the word too
			left, right = fst.Extend(left, boundary), fst.Extend(right, boundary)
		}
		contexts = append(contexts, c.setting(left, right))
	}
	return c.restrict(fst.Unweighted(c.operand(e.args[0], "the centre of =>")), contexts)
}

func (c *compiler) replaceRule(e *expr) *fst.FST {
	if c.foma {
		return c.fomaReplaceRule(e)
	}
	// A <- B is [B -> A].i.
	leftward := strings.Contains(e.text, "<-")
	var rules []rewrite
	for _, r := range e.rules {
		var changes []*fst.FST
		for _, m := range r.mappings {
			if m.arrow.text != e.text {
				c.warn(m.arrow.span, "this arrow is read as %s, the first of the rule", e.text)
			}
			changes = append(changes, c.change(m, leftward))
		}
		w := rewrite{change: c.union(changes...), leftInResult: r.leftInResult, rightInResult: r.rightInResult}
		for _, x := range r.contexts {
			w.contexts = append(w.contexts, c.setting(c.contextSides(x)))
		}
		rules = append(rules, w)
	}
	if leftward {
		return fst.Invert(c.replace(strings.Replace(e.text, "<-", "->", 1), rules))
	}
	return c.replace(e.text, rules)
}

// change relates each match of a mapping to what replaces it.
func (c *compiler) change(m mapping, leftward bool) *fst.FST {
	if m.marks && leftward {
		m.arrow.fail("marking with ... is not supported with %s", m.arrow.text)
	}
	change := c.changeOf(m, c.ruleSide(m, m.upper), c.ruleSide(m, m.lower))
	if leftward {
		return fst.Invert(change)
	}
	return change
}

// changeOf relates the strings of upper to what a mapping makes of them.
func (c *compiler) changeOf(m mapping, upper, lower *fst.FST) *fst.FST {
	if m.marks {
		return c.concat(c.cross(fst.String(), lower), upper, c.cross(fst.String(), c.ruleSide(m, m.suffix)))
	}
	return c.cross(upper, lower)
}

func (c *compiler) ruleSide(m mapping, e *expr) *fst.FST {
	return fst.Forget(c.operand(e, "each side of "+m.arrow.text), boundary)
}

// fomaReplaceRule compiles the parts of a replace rule for a [rewriter].
func (c *compiler) fomaReplaceRule(e *expr) *fst.FST {
	var rules []fomaRule
	for _, r := range e.rules {
		shared := fomaRule{leftInResult: r.leftInResult, rightInResult: r.rightInResult}
		for _, x := range r.contexts {
			shared.contexts = append(shared.contexts, c.setting(c.contextSides(x)))
		}
		for _, m := range r.mappings {
			rules = append(rules, c.fomaRules(m, shared)...)
		}
	}
	return c.rewriteAsFoma(rules)
}

// fomaRules returns the rule of a mapping. One in dotted brackets makes two: the
// second is for the empty string.
func (c *compiler) fomaRules(m mapping, rule fomaRule) []fomaRule {
	rule.arrow = m.arrow.text
	if strings.Contains(rule.arrow, ">@") {
		c.warn(m.arrow.span, "foma matches from the left even with this arrow, and so does its dialect")
	}
	if m.relation {
		rule.change = fst.Forget(c.eval(m.upper), boundary)
		if rule.change.IsAcceptor() {
			c.warn(m.arrow.span, "nothing follows this arrow, so the rule changes nothing; a deletion is written %s 0", rule.arrow)
		}
		rule.upper, rule.lower = fst.Upper(rule.change), fst.Lower(rule.change)
		return []fomaRule{rule}
	}
	rule.upper, rule.lower = c.ruleSide(m, m.upper), c.ruleSide(m, m.lower)
	_, hasEmpty := rule.upper.Final(0)
	if !m.dotted || !hasEmpty {
		rule.change = c.changeOf(m, rule.upper, rule.lower)
		return []fomaRule{rule}
	}
	insertion := rule
	insertion.change, insertion.inserts = c.changeOf(m, fst.String(), rule.lower), true
	rule.upper = c.minus(rule.upper, fst.String())
	rule.change = c.changeOf(m, rule.upper, rule.lower)
	return []fomaRule{rule, insertion}
}
