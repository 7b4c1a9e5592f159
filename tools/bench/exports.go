package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"

	corpus "veatu/errors-corpus"
)

func init() { register("exports", measureExports) }

// measureExports puts the exports of the installed packs beside Debian's dictionaries.
func measureExports(b *bench) (string, error) {
	dir := filepath.Join(b.scratch, "exports")
	making := newTable("Command", "CPU time", "Time on all cores", "Peak memory")
	for _, job := range [][2]string{{"hunspell", "et"}, {"hunspell", "lv"}, {"zhfst", "et"}} {
		home, err := b.install(job[1])
		if err != nil {
			return "", err
		}
		r, peak, err := b.peak(command{args: []string{b.veatu, "export", job[0], "-l", job[1], "-o", dir}, home: home, allCores: true})
		if err != nil {
			return "", err
		}
		making.row("`veatu export "+job[0]+" -l "+job[1]+"`", figure(r.cpu.Seconds(), " s"), figure(r.wall.Seconds(), " s"), figure(peak, " MB"))
	}
	loading := newTable("Dictionary in Hunspell", "Load time", "Peak memory", "False alarms")
	for _, locale := range []string{"et_EE", "lv_LV"} {
		for _, d := range [][2]string{{"Exported ", filepath.Join(dir, locale)}, {"Debian's ", locale}} {
			if err := b.measureLoading(loading, d[0]+locale, d[1], locale[:2]); err != nil {
				return "", err
			}
		}
	}

	pairs, err := corpus.ReadFile(b.dataFile("et/typos-dev.tsv"))
	if err != nil {
		return "", err
	}
	correcting := newTable("Exported Estonian", "Words", "Detected", "First", "First five", "Time a word")
	for _, s := range []speller{
		{name: "Hunspell", suggest: []string{"hunspell", "-i", "utf-8", "-a", "-d", filepath.Join(dir, "et_EE")}, parse: parsePipe, every: 1},
		{name: "hfst-ospell", suggest: []string{"hfst-ospell", "-S", "-n", "5", filepath.Join(dir, "et.zhfst")}, parse: parseOspell, every: 1},
	} {
		if !have(s.suggest[0]) {
			continue
		}
		score, err := b.scoreSpeller(s, pairs)
		if err != nil {
			return "", err
		}
		correcting.row(s.name, score.first.Of, score.detected, score.first, score.five, figure(score.ms, " ms"))
	}
	return loading.String() + "\n" + correcting.String() + "\n" + making.String(), nil
}

// measureLoading adds the row of one dictionary.
func (b *bench) measureLoading(t *table, name, dictionary, tag string) error {
	input, err := b.scratchFile("one-word.txt", "a\n")
	if err != nil {
		return err
	}
	c := command{args: []string{"hunspell", "-i", "utf-8", "-L", "-d", dictionary}, input: input}
	load, err := b.median(startRuns, c)
	if err != nil {
		return err
	}
	_, peak, err := b.peak(c)
	if err != nil {
		return err
	}
	c.input = b.dataFile(tag + "/words-dev.txt")
	words, err := os.ReadFile(c.input)
	if err != nil {
		return err
	}
	flagged, err := b.run(c)
	if err != nil {
		return err
	}
	alarms := ratio{Hits: strings.Count(flagged.output, "\n"), Of: bytes.Count(words, []byte("\n"))}
	t.row(name, figure(milliseconds(load.cpu), " ms"), figure(peak, " MB"), alarms)
	return nil
}
