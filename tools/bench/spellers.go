package main

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"veatu/internal/word"
)

// A speller is one program with one dictionary. Each command reads its input
// from standard input.
type speller struct {
	name    string
	home    string   // for Veatu
	suggest []string // answers a word a line
	check   []string // lists the misspellings of running text; nil if it cannot
	parse   func(output string) ([]answer, error)
	every   int // it is so slow that it gets one misspelling in this many; 0 for Veatu
}

type answer struct {
	OK          bool
	Suggestions []string
}

// ours returns Veatu with each size of lexicon that a locale has.
func (b *bench) ours(locale string) ([]speller, error) {
	veatu := func(name, language, home string) speller {
		return speller{
			name: name, home: home, parse: parseVeatu,
			suggest: []string{b.veatu, "suggest", "-l", language, "--format", "json"},
			check:   []string{b.veatu, "check", "-l", language, "--suggestions", "0", "-"},
		}
	}
	tag := word.Language(locale)
	if tag == "en" {
		// The first use compiles the dictionary, and is not what is measured.
		_, err := b.run(command{args: []string{b.veatu, "suggest", "-l", locale, "word"}})
		return []speller{veatu("Veatu, "+locale, locale, "")}, err
	}
	home, err := b.install(tag)
	return []speller{veatu("Veatu, installed", tag, home), veatu("Veatu, embedded", tag, "")}, err
}

// nuspellEvery keeps a run short: Nuspell takes twice as long as Hunspell.
const nuspellEvery = 4

// spellers returns ours, and then the peers that are installed.
func (b *bench) spellers(locale string) ([]speller, error) {
	all, err := b.ours(locale)
	if err != nil {
		return nil, err
	}
	hunspell := []string{"hunspell", "-i", "utf-8", "-d", locale}
	aspell := []string{"aspell", "--encoding=utf-8", "-l", locale}
	peers := []speller{
		{name: "Hunspell", suggest: slices.Concat(hunspell, []string{"-a"}), check: slices.Concat(hunspell, []string{"-l"}), parse: parsePipe, every: 1},
		{name: "Nuspell", suggest: []string{"nuspell", "--encoding=UTF-8", "-d", locale}, parse: parsePipe, every: nuspellEvery},
		{name: "Aspell", suggest: slices.Concat(aspell, []string{"-a"}), check: slices.Concat(aspell, []string{"list"}), parse: parsePipe, every: 1},
	}
	if b.zhfst != "" && locale == "et_EE" {
		archive, err := filepath.Abs(b.zhfst)
		if err != nil {
			return nil, err
		}
		peers = append(peers, speller{name: "hfst-ospell", suggest: []string{"hfst-ospell", "-S", "-n", "5", archive}, parse: parseOspell, every: 1})
	}
	for _, peer := range peers {
		if have(peer.suggest[0]) {
			all = append(all, peer)
		}
	}
	return all, nil
}

func parseVeatu(output string) ([]answer, error) {
	var answers []answer
	for line := range strings.Lines(output) {
		var a answer
		if err := json.Unmarshal([]byte(line), &a); err != nil {
			return nil, fmt.Errorf("%q: %w", line, err)
		}
		answers = append(answers, a)
	}
	return answers, nil
}

// parsePipe reads the protocol of "ispell -a" and Nuspell's variant of it: a
// line for each token of an input line, and then an empty one.
func parsePipe(output string) ([]answer, error) {
	var answers []answer
	a := answer{OK: true}
	for line := range strings.Lines(output) {
		line = strings.TrimSpace(line)
		switch {
		case line == "":
			answers, a = append(answers, a), answer{OK: true}
		case line[0] == '#':
			a.OK = false
		case line[0] == '&':
			a = answer{Suggestions: strings.Split(line[strings.LastIndex(line, ": ")+2:], ", ")}
		}
	}
	return answers, nil
}

// parseOspell reads a verdict that quotes the word, and after it lines of
// suggestion and weight.
func parseOspell(output string) ([]answer, error) {
	verdict := regexp.MustCompile(`^".*" is (NOT )?in the lexicon`)
	suggestion := regexp.MustCompile(`^(\S.*?)\s+-?[\d.]+\s*$`)
	var answers []answer
	for line := range strings.Lines(output) {
		if m := verdict.FindStringSubmatch(line); m != nil {
			answers = append(answers, answer{OK: m[1] == ""})
		} else if m := suggestion.FindStringSubmatch(line); m != nil && len(answers) > 0 {
			last := &answers[len(answers)-1]
			last.Suggestions = append(last.Suggestions, m[1])
		}
	}
	return answers, nil
}
