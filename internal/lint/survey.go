package lint

import (
	"cmp"
	"maps"
	"slices"

	"veatu/internal/document"
	"veatu/internal/lint/wordlist"
	"veatu/internal/model/typo"
)

// A Term is a word that is unknown somewhere in a project.
type Term struct {
	Word     string
	Part     string // the unknown one of the words that hyphens join in it, if there are any
	Count    int
	Language *Language // of the text around it
	// Probability is that of a misspelling, on the evidence of the whole project.
	Probability float64
	Verdict     Verdict
}

// A Verdict says what a term seems to be.
type Verdict uint8

// The verdicts.
const (
	Sound    Verdict = iota // a name or a term of the project
	Unsure                  // there is too little evidence
	Borrowed                // a word of another language
	Misspelt
)

// soundBelow is the probability under which a word that recurs is taken for a
// term, and loneBelow the same for a name that is met once and is near a word.
const (
	soundBelow = 0.1
	loneBelow  = 0.02
)

// A word whose probability in its own files is doubtfulFrom or more has to be met
// surelyMeant times, since a file may be a copy of another.
const (
	doubtfulFrom = 0.4
	surelyMeant  = 4
)

// A sighting is all that has been seen of one unknown word.
type sighting struct {
	subject
	count  int
	places []place // the first few
	inFile float64 // the sum of its probabilities in its own files
}

// Survey weighs the unknown words of some files as if those were one, and returns
// them in order. It passes each result to report too.
func (l *Linter) Survey(paths []string, report func(*Result)) ([]Term, error) {
	var (
		whole  census
		merged *census // the parts of a long text share theirs
		seen   = map[string]*sighting{}
	)
	err := l.Run(Job{Paths: paths, NoBaseline: true, NoSuggestions: true, Weigh: true}, func(r *Result) error {
		report(r)
		if r.document == nil || r.Skip != nil {
			return nil
		}
		if c := r.document.counted(); c != merged {
			whole.merge(c)
			merged = c
		}
		for _, p := range r.Problems {
			sight(seen, r.document, &p.Finding)
		}
		for _, f := range r.Hidden {
			sight(seen, r.document, &f)
		}
		return nil
	})
	var terms []Term
	for _, typed := range slices.Sorted(maps.Keys(seen)) {
		terms = append(terms, seen[typed].judge(&whole))
	}
	return terms, err
}

func (c *census) merge(other *census) {
	for i, counter := range c.counters() {
		counter.merge(other.counters()[i])
	}
}

func sight(seen map[string]*sighting, d *Document, f *Finding) {
	const mostPlaces = 16
	if f.Kind != Unknown || f.Flags&(document.Fragment|document.AfterNumber) != 0 {
		return
	}
	s := cmp.Or(seen[f.Word], &sighting{subject: d.subject(f)})
	seen[f.Word] = s
	s.count++
	s.inFile += f.Probability
	if len(s.places) < mostPlaces {
		s.places = append(s.places, d.placeOf(f))
	}
}

func (s *sighting) judge(whole *census) Term {
	const mostlyStrange = 0.5
	t := Term{Word: s.word, Count: s.count, Language: s.language, Verdict: Unsure}
	standing, places := whole.standingOf(s.subject), float64(len(s.places))
	if standing.Signals[typo.Part] > 0 && standing.Signals[typo.MarkedEnding] == 0 {
		t.Part = s.profile(s.profileKey).core
	}
	var strange float64
	var isName bool
	for _, p := range s.places {
		e := standing.at(p)
		t.Probability += standing.model.Probability(&e) / places
		strange += float64(e.Signals[typo.StrangeCompany]) / places
		isName = isName || e.Signals[typo.MidCapital]+e.Signals[typo.InnerCapital]+e.Signals[typo.Capitals] > 0
	}
	recurs := standing.Signals[typo.Recurs]+standing.Signals[typo.Relative]+standing.Signals[typo.InCode] > 0
	inFile := s.inFile / float64(s.count)
	switch {
	case t.Probability >= likelyFrom, inFile >= likelyFrom && t.Probability >= loneBelow:
		t.Verdict = Misspelt
	case standing.Signals[typo.Fellow]+standing.Signals[typo.ToName] > 0 && s.count < surelyMeant && t.Probability >= loneBelow:
	case s.count < surelyMeant && inFile >= doubtfulFrom && standing.Signals[typo.Relative] == 0:
	case !isName && (strange > mostlyStrange || standing.Signals[typo.Foreign] > 0):
		t.Verdict = Borrowed
	case recurs && t.Probability < soundBelow, isName && t.Probability < loneBelow,
		isName && standing.nearest.Word == "" && t.Probability < nameFrom:
		t.Verdict = Sound
	}
	return t
}

// Assume makes l check as if some entries were in every word list. It must not run
// at the same time as anything else that came from l.
func (l *Linter) Assume(entries []wordlist.Entry) {
	l.assumed = entries
	l.checkers.results, l.idle = nil, nil
}
