package diag

import (
	"slices"
	"testing"
)

func TestSummaryCountsWarningsAndKeepsErrors(t *testing.T) {
	src := Source{Name: "a", Text: "x"}
	var all List
	for _, name := range []string{"A", "B", "C", "D"} {
		all = append(all, src.Warnf(0, 1, "%s is idle", name), src.Errorf(0, 1, "%s is idle", name))
	}
	all = append(all, src.Warnf(0, 1, "%s is odd", "E"), src.Warnf(0, 1, "%s is odd", "F"))
	var got []string
	for _, d := range all.Summary(2, "hint") {
		got = append(append(got, d.Severity.String()[:1]+d.Message[:1]), d.Notes...)
	}
	want := []string{"wA", "eA", "wB", "2 more of this kind; hint", "eB", "eC", "eD", "wE", "wF"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
