package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/hunspell"
	"veatu/internal/word"
)

// A trial compares the two programs on one dictionary.
type trial struct {
	*sweep
	outcome
	reference reference
	home      string // Veatu's, which starts empty

	words, running, typos []string
	meant                 map[string]string // by typo
	accepted              map[string]string // libhunspell's verdicts on all of those
}

func (s *sweep) measure(d dictionary) (outcome, error) {
	aff, dic, err := d.read()
	if err != nil {
		return outcome{}, err
	}
	parsed, faults := hunspell.Parse(aff, dic)
	if parsed == nil {
		return outcome{}, faults
	}
	t := trial{
		sweep:     s,
		reference: reference{d, s.driver, filepath.Join(s.dir, "answers")},
		home:      filepath.Join(s.scratch, d.digest),
	}
	if err := t.draw(newSampler(parsed, s.translations(d), s.seed)); err != nil {
		return outcome{}, err
	}
	defer os.RemoveAll(t.home)
	for _, step := range []func() error{t.firstUse, t.compareVerdicts, t.compareFindings, t.compareSuggestions} {
		if err := step(); err != nil {
			return t.outcome, err
		}
	}
	return t.outcome, nil
}

// draw takes the samples. It keeps the typos that libhunspell rejects, of words
// that it accepts.
func (t *trial) draw(s *sampler) (err error) {
	t.words, t.running = s.words(t.sizes.words), s.running(t.sizes.running)
	t.typos, t.meant = s.typos(3 * t.sizes.typos)
	all := slices.Concat(t.words, t.typos, slices.Collect(maps.Values(t.meant)))
	for _, w := range t.running {
		all = append(all, wholeWords(w)...)
	}
	if t.accepted, err = t.reference.accepts(all); err != nil {
		return err
	}
	t.typos = slices.DeleteFunc(t.typos, func(typo string) bool { return t.accepted[typo] == yes || t.accepted[t.meant[typo]] == no })
	t.typos = t.typos[:min(len(t.typos), t.sizes.typos)]
	if len(t.typos) == 0 {
		return errors.New("no typo could be made")
	}
	return nil
}

// command returns one of Veatu with the dictionary.
func (t *trial) command(input []string, args ...string) command {
	args = slices.Concat([]string{t.veatu}, args, []string{"-l", t.reference.dic})
	return command{args: args, input: input, dir: t.scratch, home: t.home, findings: true}
}

// firstUse times the suggestions for one word, with nothing in the cache. What the
// kernel reports for a direct child would be no less than our own peak.
func (t *trial) firstUse() error {
	report := t.home + ".time"
	c := t.command(t.typos[:1], "suggest")
	c.args = append([]string{"time", "--quiet", "--format", "%U %S %M", "--output", report}, c.args...)
	if _, err := c.lines(); err != nil {
		return err
	}
	text, err := os.ReadFile(report)
	if err != nil {
		return err
	}
	var user, system, kilobytes float64
	_, err = fmt.Sscan(string(text), &user, &system, &kilobytes)
	t.seconds, t.megabytes = user+system, kilobytes*1024/1e6
	return err
}

// An answer is what "veatu suggest" says of a word.
type answer struct {
	OK          bool
	Suggestions []string
}

func (t *trial) ask(words []string, limit string) ([]answer, error) {
	lines, err := t.command(words, "suggest", "--format", "json", "--limit", limit).answers()
	answers := make([]answer, len(lines))
	for i := 0; i < len(lines) && err == nil; i++ {
		err = json.Unmarshal([]byte(lines[i]), &answers[i])
	}
	return answers, err
}

func (t *trial) compareVerdicts() error {
	ours, err := t.ask(t.words, "0")
	if err != nil {
		return err
	}
	for i, w := range t.words {
		t.verdicts.count(w, ours[i].OK, t.accepted[w] == yes)
	}
	return nil
}

// compareFindings checks running words, one a line. The program hunspell does not
// always find the word: it takes quotation marks for a part of it, and splits it at
// a sign that WORDCHARS lacks, or even at a vowel sign. So a word that libhunspell
// accepts may pass, and one of letters alone that it rejects may be flagged.
func (t *trial) compareFindings() error {
	flagged, err := t.reference.flags(t.running)
	if err != nil {
		return err
	}
	found, err := t.linesWithFindings(t.running)
	if err != nil {
		return err
	}
	for i, w := range t.running {
		passes := !found[i+1]
		isWord := slices.ContainsFunc(wholeWords(w), func(w string) bool { return t.accepted[w] == yes })
		theirs := flagged[w] == no
		if passes == isWord && (isWord || strings.TrimFunc(bare(w), isSpelling) == "") {
			theirs = isWord
		}
		t.findings.count(w, passes, theirs)
	}
	return nil
}

// isSpelling reports whether r is a letter, a mark or a joiner of no width.
func isSpelling(r rune) bool { return isLetter(r) || word.IsInvisible(r) }

// wholeWords returns a running word without its punctuation, and then with the
// dot or the apostrophe that may belong to it.
func wholeWords(running string) []string {
	core := bare(running)
	words := []string{core}
	for _, w := range []string{core + ".", core + "'", "'" + core} {
		if strings.Contains(strings.ReplaceAll(running, "’", "'"), w) {
			words = append(words, w)
		}
	}
	return words
}

func (t *trial) linesWithFindings(words []string) (map[int]bool, error) {
	lines, err := t.command(words, "check", "--level", "all", "--suggestions", "0", "--format", "json", "-").lines()
	found := map[int]bool{}
	for i := 0; i < len(lines) && err == nil; i++ {
		var finding struct{ Line int }
		err = json.Unmarshal([]byte(lines[i]), &finding)
		found[finding.Line] = true
	}
	return found, err
}

func (t *trial) compareSuggestions() error {
	theirs, err := t.reference.suggests(t.typos)
	if err != nil {
		return err
	}
	ours, err := t.ask(t.typos, "1")
	if err != nil {
		return err
	}
	for i, typo := range t.typos {
		first := strings.Join(ours[i].Suggestions, "")
		t.corrections.count(typo+"→"+first+"/"+theirs[typo], isSame(first, t.meant[typo]), isSame(theirs[typo], t.meant[typo]))
	}
	return nil
}

// isSame lets either program choose the apostrophe.
func isSame(a, b string) bool {
	return strings.ReplaceAll(a, "’", "'") == strings.ReplaceAll(b, "’", "'")
}
