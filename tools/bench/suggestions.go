package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	corpus "veatu/errors-corpus"
)

func init() {
	register("suggestions", measureSuggestions)
	register("fixes", measureFixes)
}

func measureSuggestions(b *bench) (string, error) {
	var page strings.Builder
	for i, list := range []struct{ title, locale, file string }{
		{"Estonian, native writers", "et_EE", "et/typos-dev.tsv"},
		{"Estonian, learners", "et_EE", "et/learner-typos-dev.tsv"},
		{"English, learners", "en_US", "en/typos-dev.tsv"},
	} {
		pairs, err := corpus.ReadFile(b.dataFile(list.file))
		if err != nil {
			return "", err
		}
		spellers, err := b.spellers(list.locale)
		if err != nil {
			return "", err
		}
		t := newTable(list.title, "Words", "Detected", "First", "First five", "Time a word", "Peak memory")
		var names []string
		first, five, time := panel{title: "Right word first", unit: "%"}, panel{title: "Among the first five", unit: "%"}, panel{title: "Time a word", unit: " ms"}
		for _, s := range spellers {
			score, err := b.scoreSpeller(s, pairs)
			if err != nil {
				return "", err
			}
			t.row(s.name, score.first.Of, score.detected, score.first, score.five, figure(score.ms, " ms"), figure(score.megabytes, " MB"))
			names = append(names, s.name)
			first.values, five.values = append(first.values, score.first.Percent()), append(five.values, score.five.Percent())
			time.values = append(time.values, score.ms)
		}
		if i == 0 {
			if err := b.writeDoc("benchmarks.svg", chart(names, first, five, time)); err != nil {
				return "", err
			}
			page.WriteString("![Accuracy and time on the misspellings of native writers of Estonian](benchmarks.svg)\n\n")
		}
		page.WriteString(t.String() + "\n")
	}
	check, err := b.measureCheck()
	return page.String() + check, err
}

// measureCheck times "veatu check" as users run it, with suggestions for what it
// reports, beside the same run without them.
func (b *bench) measureCheck() (string, error) {
	spellers, err := b.ours("et_EE")
	if err != nil {
		return "", err
	}
	t := newTable("`veatu check` on edited text", "With suggestions", "Peak memory", "Without")
	for _, s := range spellers {
		usual := command{args: []string{b.veatu, "check", "-l", "et", "-"}, input: b.dataFile("et/text-dev.txt"), home: s.home, findings: true}
		bare := usual
		bare.args = slices.Concat(usual.args, []string{"--suggestions", "0"})
		with, err := b.fastest(usual)
		if err != nil {
			return "", err
		}
		_, megabytes, err := b.peak(usual)
		if err != nil {
			return "", err
		}
		without, err := b.fastest(bare)
		if err != nil {
			return "", err
		}
		t.row(s.name, figure(milliseconds(with.cpu), " ms"), figure(megabytes, " MB"), figure(milliseconds(without.cpu), " ms"))
	}
	return t.String(), nil
}

// A ratio counts hits among tries, as the report of "veatu eval" does.
type ratio struct{ Hits, Of int }

func (r *ratio) Add(hit bool) {
	r.Of++
	if hit {
		r.Hits++
	}
}

func (r ratio) Percent() float64 { return 100 * float64(r.Hits) / float64(max(r.Of, 1)) }
func (r ratio) String() string   { return fmt.Sprintf("%.1f%%", r.Percent()) }

type spellerScore struct {
	detected, first, five ratio
	ms, megabytes         float64
}

func (b *bench) scoreSpeller(s speller, all []corpus.Pair) (score spellerScore, err error) {
	var pairs []corpus.Pair
	var words []string
	for i, p := range all {
		if s.every == 0 || i%max(s.every, b.every) == 0 {
			pairs, words = append(pairs, p), append(words, p.Wrong)
		}
	}
	input, err := b.scratchFile("typos.txt", lines(words))
	if err != nil {
		return score, err
	}
	suggesting := command{args: s.suggest, input: input, home: s.home}
	r, megabytes, err := b.peak(suggesting)
	if err == nil && r.cpu < time.Second {
		r, err = b.fastest(suggesting)
	}
	if err != nil {
		return score, err
	}
	answers, err := s.parse(r.output)
	if err != nil {
		return score, err
	}
	if len(answers) != len(pairs) {
		return score, fmt.Errorf("%s gave %d answers to %d words", s.name, len(answers), len(pairs))
	}
	score.ms, score.megabytes = milliseconds(r.cpu)/float64(len(pairs)), megabytes
	for i, a := range answers {
		rank := slices.Index(a.Suggestions, pairs[i].Right)
		score.detected.Add(!a.OK)
		score.first.Add(!a.OK && rank == 0)
		score.five.Add(!a.OK && 0 <= rank && rank < 5)
	}
	return score, nil
}

// measureFixes reports what only Veatu can: its unasked fixes, and the spread
// of its times.
func measureFixes(b *bench) (string, error) {
	spellers, err := b.ours("et_EE")
	if err != nil {
		return "", err
	}
	fixes := newTable("Estonian", "Misspellings fixed", "Fixes right", "Correct words flagged", "Correct words changed")
	times := newTable("Time for five suggestions", "Mean", "Median", "99th percentile", "Longest")
	for _, s := range spellers {
		args := []string{b.veatu, "eval", "-l", "et", "--format", "json", "--words", b.dataFile("et/words-dev.txt"), b.dataFile("et/typos-dev.tsv")}
		r, err := b.run(command{args: args, home: s.home})
		if err != nil {
			return "", err
		}
		var report struct {
			Fixed, FixesRight ratio
			Latency           struct{ MeanMs, P50Ms, P99Ms, MaxMs float64 }
			Words             struct{ Flagged, Changed ratio }
		}
		if err := json.Unmarshal([]byte(r.output), &report); err != nil {
			return "", err
		}
		words, l := report.Words, report.Latency
		fixes.row(s.name, report.Fixed, report.FixesRight, fmt.Sprintf("%.2f%%", words.Flagged.Percent()), fmt.Sprintf("%d of %d", words.Changed.Hits, words.Changed.Of))
		times.row(s.name, figure(l.MeanMs, " ms"), figure(l.P50Ms, " ms"), figure(l.P99Ms, " ms"), figure(l.MaxMs, " ms"))
	}
	return fixes.String() + "\n" + times.String(), nil
}
