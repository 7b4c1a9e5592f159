package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"unicode"

	corpus "veatu/errors-corpus"
)

func init() { register("checking", measureChecking) }

const (
	textCopies = 10
	timedRuns  = 3
	startRuns  = 11
)

func measureChecking(b *bench) (string, error) {
	spellers, err := b.spellers("et_EE")
	if err != nil {
		return "", err
	}
	text, err := os.ReadFile(b.dataFile("et/text-dev.txt"))
	if err != nil {
		return "", err
	}
	running := strings.Repeat(string(text), textCopies)
	distinct, err := b.distinctWords()
	if err != nil {
		return "", err
	}
	var files [3]string
	for i, text := range []string{running, lines(distinct), "raamat\n"} {
		if files[i], err = b.scratchFile(fmt.Sprintf("checking-%d.txt", i), text); err != nil {
			return "", err
		}
	}
	tokens := len(strings.FieldsFunc(running, func(r rune) bool { return !unicode.IsLetter(r) }))
	t := newTable("Estonian", fmt.Sprintf("Running text, %d words", tokens), fmt.Sprintf("%d distinct words", len(distinct)), "Start to first verdict")
	for _, s := range spellers {
		var ms [3]float64
		judge := s.judge
		if judge == nil {
			judge = s.check
		}
		for i, args := range [][]string{s.check, judge} {
			if args == nil {
				continue
			}
			r, err := b.median(timedRuns, command{args: args, input: files[i], home: s.home, findings: true})
			if err != nil {
				return "", err
			}
			ms[i] = milliseconds(r.cpu)
		}
		args := judge
		if args == nil {
			args = s.suggest
		}
		start, err := b.median(startRuns, command{args: args, input: files[2], home: s.home})
		if err != nil {
			return "", err
		}
		t.row(s.name, figure(ms[0], " ms"), figure(ms[1], " ms"), figure(milliseconds(start.wall), " ms"))
	}
	return t.String(), nil
}

// distinctWords returns each word of the Estonian lists once, in an order that
// gives no help from one word to the next.
func (b *bench) distinctWords() ([]string, error) {
	all := map[string]int{}
	for _, name := range []string{"et/words-dev.txt", "et/subtitle-frequencies.txt"} {
		counts, err := corpus.ReadWords(b.dataFile(name))
		if err != nil {
			return nil, err
		}
		maps.Copy(all, counts)
	}
	words := slices.Sorted(maps.Keys(all))
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
	return words, nil
}
