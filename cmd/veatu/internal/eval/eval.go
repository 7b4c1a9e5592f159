// Package eval scores a speller and its suggestions on a list of misspellings.
// A misspelling that the speller accepts counts as uncorrected, and a
// suggestion is right only if it equals the listed correction, capitals
// included. Each line of the list counts once, whatever its count.
package eval

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	corpus "veatu/errors-corpus"
	"veatu/speller"
	"veatu/suggest"
)

const (
	// reportVersion changes when a field of the JSON changes its meaning.
	reportVersion = 1

	depth = 10 // how far down the suggestions a correction is looked for
	shown = 5  // how many of them a reader sees
)

// A Report is the outcome of one evaluation.
type Report struct {
	Version  int    `json:"version"`
	Language string `json:"language"`
	Score
	Fixed      Ratio   `json:"fixed"`      // of all misspellings
	FixesRight Ratio   `json:"fixesRight"` // of those fixed
	Latency    Latency `json:"latency"`

	ByKind      []Group `json:"byKind"`
	ByDistance  []Group `json:"byDistance"`
	Calibration []Bin   `json:"calibration"`
	Misses      []Miss  `json:"misses"` // worst first

	Words *Words `json:"words,omitempty"`
}

// A Score sums up a set of misspellings.
type Score struct {
	Pairs     int     `json:"pairs"`
	Detected  Ratio   `json:"detected"`
	First     Ratio   `json:"first"`
	FirstFive Ratio   `json:"firstFive"`
	Reachable Ratio   `json:"reachable"` // the speller accepts the correction
	MRR       float64 `json:"meanReciprocalRank"`
}

// A Group is the score of the misspellings of one kind or distance.
type Group struct {
	Name string `json:"name"`
	Score
}

// A Bin compares the confidence of first suggestions with how often they are right.
type Bin struct {
	From       float64 `json:"from"`
	To         float64 `json:"to"`
	Confidence float64 `json:"confidence"` // the mean
	Right      Ratio   `json:"right"`
}

// Latency is the time to suggest for a detected misspelling, in milliseconds.
type Latency struct {
	Mean float64 `json:"meanMs"`
	P50  float64 `json:"p50Ms"`
	P90  float64 `json:"p90Ms"`
	P99  float64 `json:"p99Ms"`
	Max  float64 `json:"maxMs"`
}

// A Miss is a misspelling whose correction did not come first.
type Miss struct {
	Wrong       string   `json:"wrong"`
	Right       string   `json:"right"`
	Cause       string   `json:"cause"`
	Rank        int      `json:"rank"` // from 1; 0 if it was not offered
	Suggestions []string `json:"suggestions"`
	Confidence  float64  `json:"confidence"` // of the first
	Fixed       bool     `json:"fixed"`
}

// Words is the outcome for correct words, each counted as often as it occurs.
type Words struct {
	Flagged Ratio    `json:"flagged"`
	Changed Ratio    `json:"changed"`
	Changes []Change `json:"changes"`
}

// A Change is a fix of a correct word.
type Change struct {
	Word string `json:"word"`
	To   string `json:"to"`
}

// A Ratio is a count of hits among tries.
type Ratio struct{ Hits, Of int }

// Add counts a try.
func (r *Ratio) Add(hit bool) {
	r.Of++
	if hit {
		r.Hits++
	}
}

// Percent is zero when there were no tries.
func (r Ratio) Percent() float64 { return 100 * float64(r.Hits) / float64(max(r.Of, 1)) }

func (r Ratio) String() string {
	if r.Of == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f%%", r.Percent())
}

// MarshalJSON gives the percentage beside the counts.
func (r Ratio) MarshalJSON() ([]byte, error) {
	return json.Marshal(map[string]any{"hits": r.Hits, "of": r.Of, "percent": r.Percent()})
}

// An outcome is what came of one pair.
type outcome struct {
	Miss
	detected, reachable bool
}

// Run scores the pairs.
func Run(sp *speller.Speller, s *suggest.Suggester, pairs []corpus.Pair) *Report {
	r := &Report{Version: reportVersion, Language: sp.Language(), Misses: []Miss{}}
	var outcomes []outcome
	var times []float64
	for _, p := range pairs {
		o := try(sp, s, p)
		outcomes = append(outcomes, o)
		r.Fixed.Add(o.Fixed)
		if o.Fixed {
			r.FixesRight.Add(o.Rank == 1)
		}
		if o.Rank != 1 {
			r.Misses = append(r.Misses, o.Miss)
		}
		if o.detected {
			times = append(times, timeSuggest(s, p.Wrong))
		}
	}
	r.Score, r.Latency, r.Calibration = score(outcomes), latency(times), calibrate(outcomes)
	r.ByKind = group(outcomes, func(o outcome) string { return kind(o.Wrong, o.Right) })
	slices.SortStableFunc(r.ByKind, func(a, b Group) int { return cmp.Compare(b.Pairs, a.Pairs) })
	r.ByDistance = group(outcomes, func(o outcome) string { return distance(o.Wrong, o.Right) })
	slices.SortStableFunc(r.Misses, func(a, b Miss) int { return cmp.Compare(b.harm(), a.harm()) })
	return r
}

// harm orders misses: a wrong fix, then the surest wrong first suggestion.
func (m Miss) harm() float64 {
	if m.Fixed {
		return 1 + m.Confidence
	}
	return m.Confidence
}

func try(sp *speller.Speller, s *suggest.Suggester, p corpus.Pair) outcome {
	o := outcome{Miss: Miss{Wrong: p.Wrong, Right: p.Right, Suggestions: []string{}}, detected: !sp.Check(p.Wrong).OK(), reachable: true}
	for word := range strings.FieldsSeq(p.Right) {
		o.reachable = o.reachable && sp.Check(word).OK()
	}
	if o.detected {
		for i, suggestion := range s.Suggest(p.Wrong, depth) {
			if i == 0 {
				o.Confidence = suggestion.Confidence
			}
			if i < shown {
				o.Suggestions = append(o.Suggestions, suggestion.Word)
			}
			if suggestion.Word == p.Right {
				o.Rank = i + 1
			}
		}
		_, o.Fixed = s.Fix(p.Wrong)
	}
	switch {
	case !o.detected:
		o.Cause = "misspelling accepted"
	case !o.reachable:
		o.Cause = "correction unknown"
	case o.Rank == 0:
		o.Cause = "not offered"
	default:
		o.Cause = "outranked"
	}
	return o
}

// timeSuggest takes the better of two runs. The work is the same each time, so
// any difference is the machine's.
func timeSuggest(s *suggest.Suggester, word string) float64 {
	var took [2]time.Duration
	for i := range took {
		start := time.Now()
		s.Suggest(word, shown)
		took[i] = time.Since(start)
	}
	return float64(min(took[0], took[1])) / float64(time.Millisecond)
}

func score(outcomes []outcome) Score {
	s := Score{Pairs: len(outcomes)}
	for _, o := range outcomes {
		s.Detected.Add(o.detected)
		s.Reachable.Add(o.reachable)
		s.First.Add(o.Rank == 1)
		s.FirstFive.Add(o.Rank > 0 && o.Rank <= shown)
		if o.Rank > 0 {
			s.MRR += 1 / float64(o.Rank*len(outcomes))
		}
	}
	return s
}

// group scores the outcomes of each name, in order of name.
func group(outcomes []outcome, name func(outcome) string) []Group {
	members := map[string][]outcome{}
	for _, o := range outcomes {
		members[name(o)] = append(members[name(o)], o)
	}
	groups := []Group{}
	for name, outcomes := range members {
		groups = append(groups, Group{name, score(outcomes)})
	}
	slices.SortFunc(groups, func(a, b Group) int { return cmp.Compare(a.Name, b.Name) })
	return groups
}

func latency(times []float64) (l Latency) {
	if len(times) == 0 {
		return l
	}
	slices.Sort(times)
	for _, t := range times {
		l.Mean += t / float64(len(times))
	}
	at := func(percent int) float64 { return times[(percent*len(times)+99)/100-1] }
	l.P50, l.P90, l.P99, l.Max = at(50), at(90), at(99), at(100)
	return l
}

// calibrate bins more finely near 1, where most confidences lie.
func calibrate(outcomes []outcome) []Bin {
	edges := []float64{0, 0.3, 0.5, 0.7, 0.9, 0.97, 1}
	bins := []Bin{}
	for i, from := range edges[:len(edges)-1] {
		bin := Bin{From: from, To: edges[i+1]}
		for _, o := range outcomes {
			if from < o.Confidence && o.Confidence <= bin.To {
				bin.Right.Add(o.Rank == 1)
				bin.Confidence += o.Confidence
			}
		}
		if bin.Right.Of > 0 {
			bin.Confidence /= float64(bin.Right.Of)
			bins = append(bins, bin)
		}
	}
	return bins
}

// Correct measures the harm done to correct words, given with their counts.
func Correct(sp *speller.Speller, s *suggest.Suggester, counts map[string]int) *Words {
	w := &Words{Changes: []Change{}}
	for word, count := range counts {
		w.Flagged.Of += count
		w.Changed.Of += count
		if !sp.Check(word).OK() {
			w.Flagged.Hits += count
		}
		if to, ok := s.Fix(word); ok {
			w.Changed.Hits += count
			w.Changes = append(w.Changes, Change{word, to})
		}
	}
	slices.SortFunc(w.Changes, func(a, b Change) int { return cmp.Compare(a.Word, b.Word) })
	return w
}
