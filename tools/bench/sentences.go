package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"time"

	"veatu/internal/testenv/gold"
)

func init() { register("sentences", measureSentences) }

func measureSentences(b *bench) (string, error) {
	var tables []string
	for _, measure := range []func() (*table, error){b.scoreSentences, b.timeSentences} {
		t, err := measure()
		if err != nil {
			return "", err
		}
		tables = append(tables, t.String())
	}
	latvian, err := b.scoreLatvianSuggestions()
	return strings.Join(append(tables, latvian), "\n"), err
}

func (b *bench) scoreSentences() (*table, error) {
	t := newTable("Sentences", "F0.5", "Recall of commas", "Of spacing", "Of spelling", "Right", "In 1,000 edited words")
	for _, set := range []struct{ name, language, file string }{
		{"Estonian learners", "et", "learner-sentences-dev.m2"},
		{"Estonian essays", "et", "essays-dev.m2"},
		{"Latvian", "lv", "sentences-dev.m2"},
	} {
		check := []string{b.veatu, "check", "-l", set.language, "--sentences", "--format", "json", "-"}
		scorer := []string{"python3", b.dataFile("../tools/score-sentences.py"), b.dataFile(set.language + "/" + set.file), "--"}
		r, err := b.run(command{args: append(scorer, check...)})
		if err != nil {
			return nil, err
		}
		var score gold.SentenceScore
		if err := json.Unmarshal([]byte(r.output), &score); err != nil {
			return nil, err
		}
		edited := b.dataFile(set.language + "/text-dev.txt")
		text, err := os.ReadFile(edited)
		if err != nil {
			return nil, err
		}
		report, err := b.run(command{args: check, input: edited, findings: true})
		if err != nil {
			return nil, err
		}
		recall, right := score.Recall, score.Right()
		t.row(set.name, figure(score.F, ""), figure(recall["M:COMMA"], "%"), figure(recall["R:WS"], "%"), figure(recall["R:SPELL"], "%"),
			fmt.Sprintf("%d of %d", right.Hits, right.All), fmt.Sprintf("%.2f", gold.SentenceRate(report.output, string(text))))
	}
	return t, nil
}

// timeSentences times a short text, a long one and a keystroke.
func (b *bench) timeSentences() (*table, error) {
	const longBytes = 10_000_000
	running, err := b.runningText()
	if err != nil {
		return nil, err
	}
	long, err := b.scratchFile("sentences.txt", running[:strings.LastIndex(running[:longBytes], "\n")+1])
	if err != nil {
		return nil, err
	}
	t := newTable("CPU time, Estonian", "With sentences", "Without", "`hunspell -l`")
	for _, text := range [][2]string{{"10 MB of transcripts", long}, {"`text-dev.txt`", b.dataFile("et/text-dev.txt")}} {
		commands := []command{b.check("--level", "all", "--sentences", text[1]), b.check("--level", "all", text[1])}
		if have("hunspell") {
			commands = append(commands, command{args: []string{"hunspell", "-d", "et_EE", "-i", "utf-8", "-l", text[1]}})
		}
		cells := []any{text[0], "-", "-", "-"}
		for i, c := range commands {
			r, err := b.run(c)
			if err != nil {
				return nil, err
			}
			cells[1+i] = figure(milliseconds(r.cpu), " ms")
		}
		t.row(cells...)
	}
	cells := []any{"A keystroke in 1 MB", "-", "-", "-"}
	for i, on := range []bool{true, false} {
		keystroke, err := b.timeKeystroke(fmt.Sprint("VEATU_SENTENCES=", on))
		if err != nil {
			return nil, err
		}
		cells[1+i] = figure(milliseconds(keystroke), " ms")
	}
	t.row(cells...)
	return t, nil
}

// timeKeystroke returns the CPU time that a server with some setting takes for one.
func (b *bench) timeKeystroke(setting string) (time.Duration, error) {
	document, err := b.editedDocument()
	if err != nil {
		return 0, err
	}
	idle, err := b.serve(document, func(*typist) error { return nil }, setting)
	if err != nil {
		return 0, err
	}
	busy, err := b.serve(document, func(t *typist) (err error) {
		for i := 0; i < timedKeystrokes && err == nil; i++ {
			err = t.strike(1)
		}
		return err
	}, setting)
	return (busy - idle) / timedKeystrokes, err
}

// scoreLatvianSuggestions scores the error model alone, on the real misspellings that are no words.
func (b *bench) scoreLatvianSuggestions() (string, error) {
	pairs, err := gold.SpellingEdits(b.dataFile("lv/sentences-dev.m2"))
	if err != nil {
		return "", err
	}
	embedded := speller{name: "Veatu", parse: parseVeatu, suggest: []string{b.veatu, "suggest", "-l", "lv", "--format", "json"}}
	score, err := b.scoreSpeller(embedded, pairs)
	return fmt.Sprintf("Of %d real Latvian misspellings, %d are no words. Without context, the right word comes first for %d of those, and among five for %d.\n",
		len(pairs), score.detected.Hits, score.first.Hits, score.five.Hits), err
}
