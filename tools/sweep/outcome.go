package main

import (
	"fmt"
	"strings"
)

// The limits for each dictionary.
const (
	leastAgreement = 0.999
	mostSeconds    = 10
	mostMegabytes  = 500
)

// A tally counts the words for which each program answers yes.
type tally struct {
	words, both          int
	onlyOurs, onlyTheirs []string
}

func (t *tally) count(word string, ours, theirs bool) {
	t.words++
	switch {
	case ours && theirs:
		t.both++
	case ours:
		t.onlyOurs = append(t.onlyOurs, word)
	case theirs:
		t.onlyTheirs = append(t.onlyTheirs, word)
	}
}

func (t *tally) add(other tally) {
	t.words, t.both = t.words+other.words, t.both+other.both
	t.onlyOurs, t.onlyTheirs = append(t.onlyOurs, other.onlyOurs...), append(t.onlyTheirs, other.onlyTheirs...)
}

func (t tally) share(n int) float64 { return float64(n) / float64(max(t.words, 1)) }

func (t tally) agreement() float64 { return 1 - t.share(len(t.onlyOurs)+len(t.onlyTheirs)) }

// An outcome is all that is measured of one dictionary, or of several.
type outcome struct {
	verdicts           tally // yes: the word is right
	findings           tally // yes: the running word passes
	corrections        tally // yes: the first suggestion is the word that was meant
	seconds, megabytes float64
}

// add sums the tallies, and keeps the worst time and memory.
func (o *outcome) add(other outcome) {
	o.verdicts.add(other.verdicts)
	o.findings.add(other.findings)
	o.corrections.add(other.corrections)
	o.seconds, o.megabytes = max(o.seconds, other.seconds), max(o.megabytes, other.megabytes)
}

// misses names the limits that are not met.
func (o outcome) misses() (names []string) {
	for _, limit := range []struct {
		name string
		met  bool
	}{
		{"verdicts", o.verdicts.agreement() >= leastAgreement},
		{"running words", o.findings.agreement() >= leastAgreement},
		{"suggestions", len(o.corrections.onlyOurs) >= len(o.corrections.onlyTheirs)},
		{"time", o.seconds <= mostSeconds},
		{"memory", o.megabytes <= mostMegabytes},
	} {
		if !limit.met {
			names = append(names, limit.name)
		}
	}
	return names
}

const heading = "dictionary                            verdicts     of  running     of   first  theirs     of  CPU s    MB  misses"

func (o outcome) row(name string) string {
	c := o.corrections
	return fmt.Sprintf("%-37s %7.2f%% %6d %7.2f%% %6d %6.1f%% %6.1f%% %6d %6.1f %5.0f ", name,
		100*o.verdicts.agreement(), o.verdicts.words, 100*o.findings.agreement(), o.findings.words,
		100*c.share(c.both+len(c.onlyOurs)), 100*c.share(c.both+len(c.onlyTheirs)), c.words, o.seconds, o.megabytes)
}

// details lists the first words on which the programs differ.
func (o outcome) details() string {
	const shown = 12
	var text strings.Builder
	list := func(title string, words []string) {
		if len(words) > 0 {
			fmt.Fprintf(&text, "    %s (%d): %s\n", title, len(words), strings.Join(words[:min(len(words), shown)], " "))
		}
	}
	list("only Veatu accepts", o.verdicts.onlyOurs)
	list("only Veatu rejects", o.verdicts.onlyTheirs)
	list("only Veatu passes", o.findings.onlyOurs)
	list("only Veatu flags", o.findings.onlyTheirs)
	list("only Hunspell corrects", o.corrections.onlyTheirs)
	return text.String()
}
