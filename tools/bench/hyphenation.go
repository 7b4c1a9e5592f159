package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/hyphen"
	"veatu/internal/testenv/peer"
	"veatu/internal/word"
	"veatu/languages"
)

func init() { register("hyphenation", measureHyphenation) }

func measureHyphenation(b *bench) (string, error) {
	if lack := peer.Hyphen.Lacks(); lack != "" {
		return "", fmt.Errorf("%w for want of %s", errSkipped, lack)
	}
	libhyphen, err := peer.Hyphen.Build(b.scratch)
	if err != nil {
		return "", err
	}
	t := newTable("", "Joints found", "Near misses", "Our breaks found", "Breaks not ours", "Words a second")
	for _, locale := range []string{"et_EE", "lv_LV"} {
		if err := b.hyphenationRows(t, locale, libhyphen); err != nil {
			return "", err
		}
	}
	speed, err := b.hyphenationSpeed(libhyphen)
	return t.String() + "\n" + speed, err
}

// hyphenationSpeed times distinct words, of which no memory can spare any work.
func (b *bench) hyphenationSpeed(libhyphen string) (string, error) {
	const runs = 5
	running, err := b.runningText()
	if err != nil {
		return "", err
	}
	words := distinctOf(wordsOf(running))
	input, err := b.scratchFile("hyphenate-distinct.txt", lines(words))
	if err != nil {
		return "", err
	}
	theirs, err := b.median(runs, command{args: []string{libhyphen, "/usr/share/hyphen/hyph_et_EE.dic"}, input: input})
	if err != nil {
		return "", err
	}
	ours, err := b.median(runs, command{args: []string{b.veatu, "hyphenate", "-l", "et"}, input: input})
	if err != nil {
		return "", err
	}
	t := newTable(fmt.Sprintf("%d distinct Estonian words", len(words)), "CPU time", "Times libhyphen's")
	t.row("Veatu, embedded", figure(ours.cpu.Seconds(), " s"), figure(ours.cpu.Seconds()/theirs.cpu.Seconds(), ""))
	t.row("libhyphen, Debian's patterns", figure(theirs.cpu.Seconds(), " s"), figure(1, ""))
	return t.String(), nil
}

func (b *bench) hyphenationRows(t *table, locale, libhyphen string) error {
	tag := word.Language(locale)
	var lists [2][]string
	for i, name := range []string{"compounds-dev.txt", "words-dev.txt"} {
		data, err := os.ReadFile(b.dataFile(tag + "/" + name))
		if err != nil {
			return err
		}
		lists[i] = slices.Compact(slices.Sorted(strings.FieldsSeq(string(data))))
	}
	compounds, all := lists[0], slices.Concat(lists[:]...)
	input, err := b.scratchFile("hyphenate.txt", strings.ReplaceAll(lines(all), "|", ""))
	if err != nil {
		return err
	}
	home, err := b.install(tag)
	if err != nil {
		return err
	}
	learned, err := b.learnPatterns(filepath.Join(home, "packs", tag+".veatu"))
	if err != nil {
		return err
	}
	veatu := []string{b.veatu, "hyphenate", "-l", tag}
	var ours []string
	for _, h := range []struct {
		name string
		command
	}{
		{"Veatu, installed", command{args: veatu, input: input, home: home}},
		{"Veatu, embedded", command{args: veatu, input: input}},
		{"libhyphen, Veatu's patterns", command{args: []string{libhyphen, learned}, input: input}},
		{"libhyphen, Debian's patterns", command{args: []string{libhyphen, "/usr/share/hyphen/hyph_" + locale + ".dic"}, input: input}},
	} {
		r, err := b.run(h.command)
		if err != nil {
			return err
		}
		answers := strings.Fields(r.output)
		if len(answers) != len(all) {
			return fmt.Errorf("%s gave %d answers for %d words", h.name, len(answers), len(all))
		}
		if ours == nil {
			ours = answers
		}
		joints := compareBreaks(compounds, "|", answers)
		words := compareBreaks(ours[len(compounds):], "-", answers[len(compounds):])
		share := func(part, whole int) string { return fmt.Sprintf("%.2f%%", 100*float64(part)/float64(whole)) }
		t.row(tag+": "+h.name, share(joints.found, joints.wanted), share(joints.near, joints.wanted),
			share(words.found, words.wanted), share(words.given-words.found, words.given), figure(float64(len(all))/r.cpu.Seconds(), ""))
	}
	return nil
}

// learnPatterns returns the path of a file of patterns learned from a pack.
func (b *bench) learnPatterns(pack string) (string, error) {
	sp, err := languages.Open(pack)
	if err != nil {
		return "", err
	}
	defer sp.Close()
	h, err := hyphen.New(sp, hyphen.Options{})
	if err != nil {
		return "", err
	}
	set, err := h.Learn()
	if err != nil {
		return "", err
	}
	return b.scratchFile("hyph_learned.dic", string(set.Dic("")))
}

// A breakTally counts the breaks wanted and given, and those wanted that were
// found or have another a letter away.
type breakTally struct{ wanted, given, found, near int }

// compareBreaks scores answers, which have "-" at their breaks, against words
// that have mark at theirs.
func compareBreaks(words []string, mark string, answers []string) (t breakTally) {
	for i, word := range words {
		want, got := breakPlaces(word, mark), breakPlaces(answers[i], "-")
		t.wanted, t.given = t.wanted+len(want), t.given+len(got)
		for _, at := range want {
			if slices.Contains(got, at) {
				t.found++
			}
			if slices.Contains(got, at-1) || slices.Contains(got, at+1) {
				t.near++
			}
		}
	}
	return t
}

func breakPlaces(word, mark string) (places []int) {
	for i, r := range []rune(word) {
		if string(r) == mark {
			places = append(places, i-len(places))
		}
	}
	return places
}
