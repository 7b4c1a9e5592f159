package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"unicode"
)

func init() { register("checking", measureChecking) }

const (
	textBytes = 22_000_000 // three million words
	timedRuns = 3
	startRuns = 11
)

func measureChecking(b *bench) (string, error) {
	spellers, err := b.spellers("et_EE")
	if err != nil {
		return "", err
	}
	running, err := b.runningText()
	if err != nil {
		return "", err
	}
	words := wordsOf(running)
	distinct := distinctOf(words)
	var files [4]string
	for i, text := range []string{running, lines(words), lines(distinct), "raamat\n"} {
		if files[i], err = b.scratchFile(fmt.Sprintf("checking-%d.txt", i), text); err != nil {
			return "", err
		}
	}
	t := newTable("Estonian", fmt.Sprintf("Running text, %d words", len(words)), "The same, a word a line",
		fmt.Sprintf("Its %d distinct words", len(distinct)), "Start to first verdict")
	for _, s := range spellers {
		var ms [3]float64
		judge := s.judge
		if judge == nil {
			judge = s.check
		}
		for i, args := range [][]string{s.check, judge, judge} {
			if args == nil {
				continue
			}
			r, err := b.fastest(command{args: args, input: files[i], home: s.home, findings: true})
			if err != nil {
				return "", err
			}
			ms[i] = milliseconds(r.cpu)
		}
		args := judge
		if args == nil {
			args = s.suggest
		}
		start, err := b.median(startRuns, command{args: args, input: files[3], home: s.home})
		if err != nil {
			return "", err
		}
		t.row(s.name, figure(ms[0], " ms"), figure(ms[1], " ms"), figure(ms[2], " ms"), figure(milliseconds(start.wall), " ms"))
	}
	return t.String(), nil
}

// runningText returns the first lines of the parliament's proceedings.
func (b *bench) runningText() (string, error) {
	file, err := os.Open(b.dataFile("corpus/et/parliament.txt.gz"))
	if err != nil {
		return "", err
	}
	defer file.Close()
	unzipped, err := gzip.NewReader(file)
	if err != nil {
		return "", fmt.Errorf("%s: %w", file.Name(), err)
	}
	text, err := io.ReadAll(io.LimitReader(unzipped, textBytes))
	return string(text[:bytes.LastIndexByte(text, '\n')+1]), err
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}

// distinctOf returns each word once, in an order that gives no help from one
// word to the next.
func distinctOf(words []string) []string {
	words = slices.Compact(slices.Sorted(slices.Values(words)))
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(words), func(i, j int) { words[i], words[j] = words[j], words[i] })
	return words
}
