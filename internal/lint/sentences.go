package lint

import (
	"slices"

	"veatu/internal/document"
	"veatu/internal/lint/sentence"
	"veatu/internal/model/rule"
)

// sentenceKinds returns the kinds of mistake that c looks for if sentences are on.
func (c *Checker) sentenceKinds(on bool) rule.Kinds {
	if !on {
		return 0
	}
	return rule.AllKinds &^ c.Settings.Disabled
}

// readsSentences reports whether the settings, or else the linter's options, turn
// sentences on.
func (c *Checker) readsSentences() bool {
	if on := c.Settings.Sentences; on != nil {
		return *on
	}
	return c.linter.opts.Sentences
}

// OpenAsked is like [Checker.Open], but reads sentences or not whatever the settings say.
func (c *Checker) OpenAsked(format *document.Format, src string, sentences bool) *Document {
	d := c.newDocument(format, src)
	d.kinds = c.sentenceKinds(sentences)
	d.start()
	return d
}

func (l *Linter) openSentences(language *Language) *sentence.Language {
	s, err := sentence.Open(language.Speller)
	if err != nil {
		l.warn(err.Error())
	}
	return s
}

// sentenceCheckers returns the worker's checkers for the languages that have rules.
func (w *worker) sentenceCheckers(l *Linter, v *vocabulary) (list []*sentence.Checker) {
	for _, language := range v.languages {
		c, ok := w.sentences[language]
		if s := language.sentences(); !ok && s != nil {
			var err error
			if c, err = s.NewChecker(); err != nil {
				l.warn(err.Error())
			}
			w.sentences[language] = c
		}
		if c != nil && c.HasRules() {
			list = append(list, c)
		}
	}
	return list
}

// A sentencePass is a pass that also reads sentences. It lets a check resume only
// between passages, where one bit says all that the text before means.
type sentencePass struct {
	*pass
	reader  *sentence.Reader
	ignored ignoredText
}

func (p *pass) scanSentences(from checkpoint) {
	s := &sentencePass{pass: p, reader: &p.worker.reader}
	s.reader.Reset(p.document.format, p.document.text, p.document.kinds)
	s.reader.Unfinished = from.unfinished
	p.scan(p.document.text, from, s)
	s.endPassage()
	s.reader.Reset(document.Plain, "", 0) // let go of the document
}

// Text implements [document.TextHandler].
func (s *sentencePass) Text(span document.Span) {
	switch {
	case span.Kind == document.Break:
		s.endPassage()
	case s.current != nil:
		s.reader.Add(span)
	}
}

// Mark implements [document.Handler].
func (s *sentencePass) Mark(span document.Span) bool {
	if span.Kind == document.Resume && !s.reader.MayEnd() {
		return true
	}
	s.endPassage()
	return s.pass.Mark(span)
}

func (s *sentencePass) endPassage() {
	v := s.current
	if v == nil || s.reader.IsEmpty() {
		return
	}
	for _, f := range s.reader.End(s.worker.sentenceCheckers(s.document.checker.linter, v)...) {
		// A list vouches for a word, but not for the comma after it.
		listed := f.Rule.Kind != rule.Comma && v.words.Lookup(f.Text) != nil
		if listed || !v.allows(f.Replacement) || s.ignored.covers(s.document, document.Word{Start: f.Start, End: f.End}) {
			continue
		}
		mistake := Finding{Word: f.Text, Start: f.Start, End: f.End, Kind: Spacing + Kind(f.Rule.Kind), vocabulary: v}
		mistake.mistake = correction{f.Rule, f.Replacement}
		if f.Divided {
			mistake.Flags = document.Divided
		}
		s.mistakes = append(s.mistakes, mistake)
	}
	s.unfinished = s.reader.Unfinished
}

// A correction is what a rule has to say about a mistake in a sentence.
type correction struct {
	rule *rule.Rule
	text string
}

// Rule returns the name of the rule behind a mistake in a sentence, and its message
// by language tag, which must not be changed. Other findings have neither.
func (f Finding) Rule() (name string, messages map[string]string) {
	if !f.Kind.InSentence() {
		return "", nil
	}
	return f.mistake.rule.Name, f.mistake.rule.Messages
}

// withMistakes merges the mistakes in sentences into the findings of words, so that
// none overlap. A misspelling goes first, unless it is only a missing space.
func (d *Document) withMistakes(findings []Finding) []Finding {
	if len(d.mistakes) == 0 {
		return findings
	}
	merged := make([]Finding, 0, len(findings)+len(d.mistakes))
	for _, m := range d.withoutExempt(slices.Clone(d.mistakes)) {
		for len(findings) > 0 && findings[0].End <= m.Start {
			merged, findings = append(merged, findings[0]), findings[1:]
		}
		n := 0
		for n < len(findings) && findings[n].Start < m.End {
			n++
		}
		outranks := func(f Finding) bool { return m.Kind != Spacing || f.Kind == Forbidden }
		if !slices.ContainsFunc(findings[:n], outranks) {
			merged, findings = append(merged, m), findings[n:]
		}
	}
	return append(merged, findings...)
}

// ranked is how many of a language's suggestions the context may reorder.
const ranked = 5

// inContext orders the advice about a finding by the words around it.
func (d *Document) inContext(l *Language, f Finding, a advice) []string {
	first := len(a.words) - len(a.weights)
	last := min(len(a.words), first+ranked)
	if f.Kind != Unknown || last-first < 2 || f.Flags&document.Fragment != 0 || l.sentences() == nil {
		return a.words
	}
	w := d.checker.linter.hire()
	defer d.checker.linter.release(w)
	if _, ok := w.rankers[l]; !ok {
		w.rankers[l] = l.sentences().NewRanker()
	}
	if w.rankers[l] == nil {
		return a.words
	}
	best := w.rankers[l].Rank(d.text, f.Start, f.End, a.words[first:last], a.weights)
	return slices.Concat(a.words[:first], best, a.words[last:])
}
