package sentence

import (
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
	units    []ngram.Unit
	features featureList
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

// CheckText returns the mistakes of every kind in a paragraph of plain text.
func (c *Checker) CheckText(text string) []Finding {
	var r Reader
	r.Reset(document.Plain, text, rule.AllKinds)
	r.Add(document.Span{Kind: document.Prose, End: len(text), Text: text})
	return r.End(c)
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
		s.closed = s.closed && !p.loose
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
	c.traits = c.traits[:0]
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

// commaGap is the least distance in words between two commas that the model adds.
// Nearer ones are mostly two places for the same comma, and the likelier is kept.
const commaGap = 3

// appendFindings tries the rules at each word, in the order of their book.
func (c *Checker) appendFindings(findings []Finding, s *sentence, kinds rule.Kinds) []Finding {
	lastComma := -commaGap
	for i := margin; i < len(s.entries)-1; i++ {
		options := c.optionsOf(s.entries[i])
		for n := range options {
			o := &options[n]
			if !kinds.Has(o.rule.Kind) || o.rule.Kind == rule.Comma && !s.closed || !o.rule.Matches(c.traits, i) {
				continue
			}
			f, ok := c.try(s, i, o)
			if !ok {
				continue
			}
			switch weighed := f.Rule.AddsComma() && f.Rule.Weighed; {
			case !weighed:
				findings, lastComma = append(findings, f), -commaGap
			case i-lastComma >= commaGap:
				findings, lastComma = append(findings, f), i
			case f.Odds > findings[len(findings)-1].Odds:
				findings[len(findings)-1], lastComma = f, i
			}
			i += o.rule.Length() - 1
			break
		}
	}
	return findings
}

// try corrects the target at entry i by a rule that matches there, if it can.
func (c *Checker) try(s *sentence, i int, o *option) (f Finding, ok bool) {
	r, end := o.rule, i+o.rule.Length()
	if end >= len(s.entries) {
		return f, false
	}
	target, corrections := s.entries[i:end], o.corrections
	for _, e := range target {
		if e.shape != rule.Word && e.shape != rule.Mark {
			return f, false
		}
	}
	if r.AddsComma() && r.Weighed && c.commaOdds(s, i, i+1) < r.Odds-leeway {
		return f, false // as nearly everywhere, so the correction is not even made
	}
	if corrections == nil {
		corrections = c.written(r, target)
	}
	best, odds := c.choose(s, i, r, corrections)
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
