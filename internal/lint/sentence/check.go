package sentence

import (
	"cmp"
	"slices"
	"strings"

	"veatu/internal/document"
	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
	"veatu/internal/word"
)

// A Checker applies the rules of a language. It remembers the words that it has
// met, and is not safe for concurrent use.
type Checker struct {
	splitter
	traits   []rule.Traits // of the current sentence
	lifts    []float32     // of each entry and the next; 0 until it is needed
	units    []ngram.Unit
	features featureList

	// What the model says of the current word, which several rules may ask.
	here struct{ comma, joint lazy }
}

// A lazy is a number that is worked out at most once.
type lazy struct {
	value float64
	known bool
}

func (l *lazy) get(compute func() float64) float64 {
	if !l.known {
		l.value, l.known = compute(), true
	}
	return l.value
}

// NewChecker returns a checker. It fails if the language's rules cannot be read.
func (l *Language) NewChecker() (*Checker, error) {
	book, err := l.book()
	if err != nil {
		return nil, err
	}
	return &Checker{splitter: splitter{lexicon: newLexicon(l, book)}}, nil
}

// HasRules reports whether the checker can find anything.
func (c *Checker) HasRules() bool { return len(c.book.Rules) > 0 }

// CheckText returns the mistakes of every kind in a paragraph of plain text, but for
// the doubtful ones.
func (c *Checker) CheckText(text string) []Finding {
	var r Reader
	r.Reset(document.Plain, text, rule.AllKinds)
	r.Add(document.Span{Kind: document.Prose, End: len(text), Text: text})
	return slices.DeleteFunc(r.End(c), func(f Finding) bool { return f.Doubt() > 0 })
}

// A passage is some prose to check.
type passage struct {
	text  string
	kinds rule.Kinds
	loose bool // it is not made of sentences
	fresh bool // it surely starts one
}

// check returns the mistakes in a passage, with their offsets in it, and reports
// whether it surely ends a sentence.
func (c *Checker) check(p passage) (findings []Finding, finished bool) {
	finished = p.fresh
	c.split(p.text, func(s *sentence) {
		s.closed, s.loose = s.closed && !p.loose, p.loose
		native := s.isNative()
		if native {
			c.describe(s, finished)
			findings = c.appendFindings(findings, s, p.kinds)
		}
		finished = s.finished && native
	})
	return findings, finished
}

// describe gives the tokens of a sentence their traits.
func (c *Checker) describe(s *sentence, fresh bool) {
	c.traits, c.lifts = c.traits[:0], append(c.lifts[:0], make([]float32, len(s.entries))...)
	for i, e := range s.entries {
		c.traits = append(c.traits, e.traits)
		if e.shape == rule.Word && e.text == s.entries[i-1].text && c.text[s.tokens[i-margin].start-1] <= ' ' {
			c.traits[i].Add(c.book.OfShape(rule.Same))
		}
	}
	first, last := s.entries[margin], s.entries[len(s.entries)-2]
	isSmall := first.shape == rule.Word && first.small && !word.StartsCapital(c.textOf(s.tokens[0]))
	if fresh && isSmall && s.closed && last.text != ";" { // as the items of a list end
		c.traits[margin].Add(c.book.OfShape(rule.Unraised))
	}
}

// isHeldTo reports whether a rule holds in a sentence. Most of those for commas hold
// only in one that is closed.
func (s *sentence) isHeldTo(r *rule.Rule) bool {
	return r.Kind != rule.Comma || s.closed || r.Unclosed && !s.loose
}

// commaGap is the least distance in words between two commas that the model adds.
// Nearer ones are mostly two places for the same comma, and the likelier is kept.
const commaGap = 3

// appendFindings appends the mistakes of a sentence. A doubtful one may overlap the next.
func (c *Checker) appendFindings(findings []Finding, s *sentence, kinds rule.Kinds) []Finding {
	lastComma := -commaGap
	for i := margin; i < len(s.entries)-1; i++ {
		f, ok := c.findAt(s, i, kinds)
		if !ok {
			continue
		}
		switch weighed := f.Rule.AddsComma() && f.Rule.Weighed; {
		case !weighed:
			findings, lastComma = append(findings, f), -commaGap
		case i-lastComma >= commaGap:
			findings, lastComma = append(findings, f), i
		case f.outdoes(&findings[len(findings)-1]):
			findings[len(findings)-1], lastComma = f, i
		}
		if f.Doubt() == 0 {
			i += f.Rule.Length() - 1
		}
	}
	return findings
}

func (f *Finding) outdoes(other *Finding) bool {
	return cmp.Or(cmp.Compare(other.Doubt(), f.Doubt()), cmp.Compare(f.Odds, other.Odds)) > 0
}

// findAt tries the rules at entry i, in the order of their book. It returns the first
// finding that is beyond doubt, or else the least doubtful.
func (c *Checker) findAt(s *sentence, i int, kinds rule.Kinds) (best Finding, found bool) {
	if shape := s.entries[i].shape; shape != rule.Word && shape != rule.Number {
		return best, false
	}
	c.here.comma, c.here.joint = lazy{}, lazy{}
	for _, r := range c.rulesOf(s.entries[i]) {
		if !kinds.Has(r.Kind) || !s.isHeldTo(r) || !r.Matches(c.traits, i) {
			continue
		}
		f, ok := c.try(s, i, r)
		if ok && (!found || f.Doubt() < best.Doubt()) {
			best, found = f, true
		}
		if found && best.Doubt() == 0 {
			break
		}
	}
	return best, found
}

// try corrects the target at entry i by a rule that matches there, if it can.
func (c *Checker) try(s *sentence, i int, r *rule.Rule) (f Finding, ok bool) {
	end := i + r.Length()
	if end >= len(s.entries) {
		return f, false
	}
	target := s.entries[i:end]
	for _, e := range target[1:] {
		if e.shape != rule.Word && e.shape != rule.Mark {
			return f, false
		}
	}
	if c.isHopeless(s, i, r) {
		return f, false
	}
	best, odds := c.choose(s, i, r, c.corrections(s, i, r))
	if best == nil {
		return f, false
	}
	f = Finding{Start: s.tokens[i-margin].start, End: s.tokens[end-1-margin].end, Rule: r, Odds: odds}
	typed := c.text[f.Start:f.End]
	if !s.closed && strings.Contains(typed, "\n") {
		return f, false // the lines may be the items of a list
	}
	f.Text = strings.Clone(word.Normalise(strings.Join(strings.Fields(typed), " ")))
	f.Replacement = word.CurlLike(best.text, f.Text)
	if target[0].small && word.StartsCapital(f.Text) {
		f.Replacement = word.Capitalised.Apply(f.Replacement)
	}
	return f, f.Replacement != f.Text && c.spells(best, target)
}
