package eval

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestKindAndDistance(t *testing.T) {
	for pair, want := range map[[2]string]string{
		{"tartu", "Tartu"}: "capitals 0", {"eiole", "ei ole"}: "space or hyphen 1", {"tootaja", "töötaja"}: "diacritics 2",
		{"kasss", "kass"}: "letter doubled 1", {"kasts", "kass"}: "letter added 1", {"kas", "kass"}: "double letter single 1",
		{"ass", "kass"}: "letter missing 1", {"kask", "kass"}: "letter replaced 1", {"ksas", "kass"}: "letters swapped 2",
		{"koer", "kass"}: "several letters 3", {"", "kassid"}: "several letters 4 or more",
	} {
		if got := kind(pair[0], pair[1]) + " " + distance(pair[0], pair[1]); got != want {
			t.Errorf("%q is %q, want %q", pair, got, want)
		}
	}
}

func TestScore(t *testing.T) {
	var outcomes []outcome
	for _, rank := range []int{1, 2, 8, 0} {
		outcomes = append(outcomes, outcome{Miss: Miss{Rank: rank}, detected: rank > 0})
	}
	want := Score{Pairs: 4, Detected: Ratio{3, 4}, First: Ratio{1, 4}, FirstFive: Ratio{2, 4}, Reachable: Ratio{0, 4}, MRR: (1 + 0.5 + 0.125) / 4}
	if got := score(outcomes); got != want {
		t.Errorf("got %+v", got)
	}
}

func TestLatency(t *testing.T) {
	var times []float64
	for i := 128; i > 0; i-- {
		times = append(times, float64(i))
	}
	if got := latency(times); got != (Latency{Mean: 64.5, P50: 64, P90: 116, P99: 127, Max: 128}) {
		t.Errorf("got %+v", got)
	}
}

func TestPageKeepsWordsAsText(t *testing.T) {
	const word = `<script>"&`
	var page strings.Builder
	r := Report{Language: word, Misses: []Miss{{Wrong: word, Right: word, Suggestions: []string{word}}}, Words: &Words{Changes: []Change{{word, word}}}}
	if err := r.WriteHTML(&page); err != nil || strings.Contains(page.String(), "<script") || strings.Count(page.String(), "&lt;script&gt;&#34;&amp;") != 7 {
		t.Errorf("got %v:\n%s", err, &page)
	}
}

func TestVersion1(t *testing.T) {
	const stored = `{"version": 1, "pairs": 2, "first": {"hits": 1, "of": 2, "percent": 50}, "meanReciprocalRank": 0.75, "latency": {"p99Ms": 3}}`
	var r Report
	if err := json.Unmarshal([]byte(stored), &r); err != nil || r.Version != reportVersion || r.First.Percent() != 50 || r.MRR != 0.75 || r.Latency.P99 != 3 {
		t.Errorf("got %+v, %v", r, err)
	}
}
