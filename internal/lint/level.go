package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/lint/config"
	"veatu/internal/model/typo"
	"veatu/internal/word"
)

// Limits on the probability of a misspelling. At the level "normal" a word is
// reported from normalFrom on whatever else it seems to be, which keeps 99% of the
// planted misspellings in training. A name needs nameFrom, since texts have many.
// The level "likely" starts at likelyFrom, and a fix at fixFrom.
const (
	normalFrom = 0.04
	nameFrom   = 0.15
	likelyFrom = 0.85
	fixFrom    = 0.97
)

// Findings returns the findings that the level reports, in order. The caller owns
// the slice. At the level "all" they have no probabilities, which saves a search.
func (d *Document) Findings() []Finding {
	if d.level() == config.All {
		return d.withMistakes(d.unweighed())
	}
	reported, _ := d.Review()
	return reported
}

// Review returns the findings that the level reports, and the unknown words that
// it hides, all with their probabilities.
func (d *Document) Review() (reported, hidden []Finding) {
	if d.isForeign() {
		return nil, nil
	}
	findings := d.unweighed()
	reported = findings[:0]
	for i, s := range d.standings(findings) {
		f := findings[i]
		f.Hidden = s != nil && d.weigh(&f, s)
		if f.Hidden {
			hidden = append(hidden, f)
		} else {
			reported = append(reported, f)
		}
	}
	return d.withMistakes(reported), hidden
}

func (d *Document) level() config.Level {
	return cmp.Or(d.checker.Settings.Level, d.defaultLevel, config.Normal)
}

// weigh gives an unknown word its probability, and reports whether the level hides it.
func (d *Document) weigh(f *Finding, s *standing) (hidden bool) {
	e := d.evidence(f, s)
	f.Probability, f.variant = s.model.Probability(&e), s.variant
	switch level := d.level(); {
	case level == config.Likely:
		return f.Probability < likelyFrom
	case level == config.All, d.checker.Settings.Names == config.ReportNames && word.StartsCapital(f.Word):
		return false
	}
	if e.Signals[typo.MidCapital] > 0 {
		return f.Probability < nameFrom
	}
	return f.Probability < normalFrom && s.model.Excused(&e)
}

// A subject is an unknown word as some vocabulary sees it.
type subject struct {
	*vocabulary
	profileKey
}

func (d *Document) subject(f *Finding) subject {
	return subject{f.vocabulary, profileKey{d.languagesOf(f)[0], f.Word, isName(f.Word, f.Flags)}}
}

func (c *census) standingOf(s subject) *standing {
	return c.standing(s.profile(s.profileKey), s.language)
}

// standings returns that of each finding that is an unknown word, and nil for the rest.
func (d *Document) standings(findings []Finding) []*standing {
	type entry struct {
		subject
		standing *standing
	}
	var distinct []entry
	numbers, index := make([]int, len(findings)), map[subject]int{}
	for i := range findings {
		if findings[i].Kind != Unknown {
			continue
		}
		s := d.subject(&findings[i])
		if index[s] == 0 {
			distinct = append(distinct, entry{subject: s})
			index[s] = len(distinct)
		}
		numbers[i] = index[s]
	}
	inParallel(distinct, func(e *entry) { e.standing = d.counted().standingOf(e.subject) })
	list := make([]*standing, len(findings))
	for i, n := range numbers {
		if n > 0 {
			list[i] = distinct[n-1].standing
		}
	}
	return list
}

// Evidence returns all that is known about an unknown word.
func (d *Document) Evidence(f Finding) typo.Evidence {
	return d.evidence(&f, d.counted().standingOf(d.subject(&f)))
}

func (d *Document) evidence(f *Finding, s *standing) typo.Evidence {
	e := s.at(d.placeOf(f))
	d.measureFit(&e, f, s)
	return e
}

// Explain returns the reasons for the probability of an unknown word, the strongest first.
func (d *Document) Explain(f Finding) []typo.Reason {
	if f.Kind != Unknown {
		return nil
	}
	return d.languagesOf(&f)[0].typos().Explain(new(d.Evidence(f)))
}

// A text is in another language if more than foreignShare of its words are
// unknown, and no stretch of it reads as the language's own.
const (
	foreignShare = 0.6
	nativeShare  = 0.25
)

// isForeign reports whether the level skips the text for being in another language.
func (d *Document) isForeign() bool {
	unknownShare := func(c Counts) float64 { return float64(c.Unknown) / float64(c.Checked) }
	all := d.Counts()
	if d.level() == config.All || all.Checked < fewestToFail || unknownShare(all) <= foreignShare {
		return false
	}
	hasNative := slices.ContainsFunc(d.checkpoints, func(c checkpoint) bool {
		return c.counts.Checked >= fewestToFail && unknownShare(c.counts) < nativeShare
	})
	return !hasNative && !d.hasNativeFindings() && !d.isMostlySlips()
}

// hasNativeFindings reports whether more findings stand among known words than
// chance would give, as they do in a short native passage.
func (d *Document) hasNativeFindings() bool {
	const fewestKnown, oneIn = 3, 100
	native := 0
	for i := range d.findings {
		if c := &d.findings[i].company; c.known >= fewestKnown && c.unknown == 0 {
			native++
		}
	}
	return native*oneIn >= len(d.findings)
}

// isMostlySlips tells a list of misspellings from a foreign text, by a sample of
// the longer unknown words.
func (d *Document) isMostlySlips() bool {
	const sampleSize = 40
	var words, slips int
	for i := 0; i < len(d.findings); i += 1 + len(d.findings)/sampleSize {
		f := &d.findings[i]
		if utf8.RuneCountInString(f.Word) < shortestSlip {
			continue
		}
		words++
		if f.vocabulary.isSlip(f.Word) {
			slips++
		}
	}
	return 2*slips > words
}

func (d *Document) foreignSkip() *Skip {
	list, _ := d.Languages()
	var specs []string
	for _, l := range list {
		specs = append(specs, l.spec)
	}
	return &Skip{OtherLanguage, fmt.Sprintf("most of its words are not in %s; add its language, or exclude the file", cmp.Or(strings.Join(specs, " or "), "its language"))}
}
