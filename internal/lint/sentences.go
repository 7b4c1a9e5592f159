package lint

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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
		if listed || s.isForeign(f.Start, f.End) || !v.allows(f.Replacement) || s.ignored.covers(s.document, document.Word{Start: f.Start, End: f.End}) {
			continue
		}
		mistake := Finding{Word: f.Text, Start: f.Start, End: f.End, Kind: Spacing + Kind(f.Rule.Kind), vocabulary: v}
		mistake.mistake = correction{f.Rule, f.Replacement, f.Doubt()}
		if f.Divided {
			mistake.Flags = document.Divided
		}
		s.mistakes = append(s.mistakes, mistake)
	}
	s.unfinished = s.reader.Unfinished
}

// isForeign reports whether some words, and the one on each side of them in their
// line, all belong to a language that has no rules. A line may mix languages.
func (s *sentencePass) isForeign(start, end int) bool {
	const reach, fewest = 40, 3
	if len(s.current.languages) == 1 {
		return false
	}
	text := s.document.text
	before, after := text[max(start-reach, 0):start], text[end:min(end+reach, len(text))]
	lineEnd, _ := document.LineEnd(after, 0)
	left, right := lettersOf(before[document.LineStart(before, len(before)):]), lettersOf(after[:lineEnd])
	words := slices.Concat(left[max(len(left)-1, 0):], lettersOf(text[start:end]), right[:min(len(right), 1)])
	return len(words) >= fewest && slices.ContainsFunc(s.current.languages, func(l *Language) bool {
		lacks := func(typed string) bool { return !s.worker.knows(l, typed) }
		return !l.hasSentenceRules() && !slices.ContainsFunc(words, lacks)
	})
}

func lettersOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// A correction is what a rule has to say about a mistake in a sentence.
type correction struct {
	rule  *rule.Rule
	text  string
	doubt float64 // as in [sentence.Finding.Doubt]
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
	pass := func(offset int) {
		for len(findings) > 0 && findings[0].End <= offset {
			merged, findings = append(merged, findings[0]), findings[1:]
		}
	}
	for _, m := range d.reportedMistakes() {
		pass(m.Start)
		if m.mistake.rule.AddsComma() && len(findings) > 0 && findings[0].Start < m.End {
			m = d.beforeNextWord(m)
			pass(m.Start)
		}
		n := 0
		for n < len(findings) && findings[n].Start < m.End {
			n++
		}
		outranks := func(f Finding) bool { return m.Kind != Spacing || f.Kind == Forbidden }
		isFree := len(merged) == 0 || merged[len(merged)-1].End <= m.Start
		if isFree && !slices.ContainsFunc(findings[:n], outranks) {
			merged, findings = append(merged, m), findings[n:]
		}
	}
	return append(merged, findings...)
}

// reportedMistakes returns the mistakes that no directive exempts, less those that are
// too doubtful for this text, and the words that it shows to be meant.
func (d *Document) reportedMistakes() []Finding {
	mistakes := d.withoutExempt(slices.Clone(d.mistakes))
	sure := 0
	for i := range mistakes {
		if mistakes[i].mistake.doubt == 0 {
			sure++
		}
	}
	carelessness := sentence.Carelessness(sure, d.Counts().Checked)
	return slices.DeleteFunc(mistakes, func(m Finding) bool { return m.mistake.doubt > carelessness || d.isTerm(&m) })
}

// isTerm reports whether a confusion is about a word that the pages around it have often,
// and far oftener than its correction. A rare word of the corpus may be their subject.
func (d *Document) isTerm(m *Finding) bool {
	const often, reach = 4, 8 << 10
	if m.Kind != Confusion {
		return false
	}
	around := d.text[max(m.Start-reach, 0):min(m.End+reach, len(d.text))]
	uses := countWord(around, strings.ToLower(m.Word))
	return uses >= often && uses >= often*countWord(around, strings.ToLower(m.mistake.text))
}

// countWord returns how often a text has a word with no letter on either side.
func countWord(text, wanted string) (n int) {
	for {
		before, after, found := strings.Cut(text, wanted)
		if !found {
			return n
		}
		last, _ := utf8.DecodeLastRuneInString(before)
		next, _ := utf8.DecodeRuneInString(after)
		if !unicode.IsLetter(last) && !unicode.IsLetter(next) {
			n++
		}
		text = after
	}
}

// beforeNextWord moves a missing comma from the word before it to the space and the word
// after it, if those are plainly there. So it can be reported beside a misspelling.
func (d *Document) beforeNextWord(m Finding) Finding {
	rest, spaced := strings.CutPrefix(d.text[m.End:], " ")
	letters := len(rest) - len(strings.TrimLeftFunc(rest, unicode.IsLetter))
	if !spaced || letters == 0 {
		return m
	}
	m.Start, m.End, m.Flags = m.End, m.End+1+letters, 0
	m.Word = strings.Clone(d.text[m.Start:m.End])
	m.mistake.text = "," + m.Word
	return m
}
