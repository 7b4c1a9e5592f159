package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"veatu/internal/testenv/peer"
	"veatu/internal/word"
)

var vabamorf = flag.String("vabamorf", "", `a program of yours that asks Vabamorf, to measure that too.
Run as "PROGRAM suggest" or "PROGRAM spell", it reads a word from each line. It prints the
word, 1 if that is correct or else 0, and any suggestions, with tabs between them`)

// A speller is one program with one dictionary. Each command reads its input
// from standard input.
type speller struct {
	name    string
	home    string   // for Veatu
	suggest []string // answers a word a line
	check   []string // lists the misspellings of running text; nil if it cannot
	judge   []string // gives only verdicts, for a word a line; nil if check is the quickest way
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
			check:   []string{b.veatu, "check", "-l", language, "--level", "all", "--suggestions", "0", "-"},
			judge:   []string{b.veatu, "suggest", "-l", language, "--limit", "0"},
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
	libhunspell, err := b.libhunspell(locale)
	if err != nil {
		return nil, err
	}
	hunspell := []string{"hunspell", "-i", "utf-8", "-d", locale}
	aspell := []string{"aspell", "--encoding=utf-8", "-l", locale}
	peers := []speller{
		{name: "Hunspell", suggest: slices.Concat(hunspell, []string{"-a"}), check: slices.Concat(hunspell, []string{"-l"}), judge: libhunspell, parse: parsePipe, every: 1},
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
	if *vabamorf != "" && locale == "et_EE" {
		program, err := filepath.Abs(*vabamorf)
		if err != nil {
			return nil, err
		}
		peers = append(peers, speller{name: "Vabamorf", suggest: []string{program, "suggest"}, judge: []string{program, "spell"}, parse: parseFields, every: 1})
	}
	for _, p := range peers {
		if have(p.suggest[0]) {
			all = append(all, p)
		}
	}
	return all, nil
}

// libhunspell returns a command that asks the library itself for verdicts, since
// the hunspell program spends much of its time on splitting text. It is nil if the
// driver cannot be built.
func (b *bench) libhunspell(locale string) ([]string, error) {
	if lack := peer.Hunspell.Lacks(); lack != "" {
		log.Printf("libhunspell is timed through the hunspell program, for lack of %s", lack)
		return nil, nil
	}
	program, err := peer.Hunspell.Build(b.scratch)
	dictionary := "/usr/share/hunspell/" + locale
	return []string{program, dictionary + ".aff", dictionary + ".dic"}, err
}

// parseFields reads lines of a word, 1 if it is correct or else 0, and any
// suggestions, with tabs between them.
func parseFields(output string) ([]answer, error) {
	var answers []answer
	for line := range strings.Lines(output) {
		fields := strings.Split(strings.TrimRight(line, "\t\r\n"), "\t")
		if len(fields) < 2 || fields[1] != "0" && fields[1] != "1" {
			return nil, fmt.Errorf("%q: want a word, a tab, and 1 or 0", line)
		}
		a := answer{OK: fields[1] == "1"}
		a.Suggestions = append(a.Suggestions, fields[2:]...)
		answers = append(answers, a)
	}
	return answers, nil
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
