package main

import (
	"fmt"
	"path/filepath"
	"time"
)

func init() { register("dictionaries", measureDictionaries) }

// measureDictionaries times the opening of Hunspell dictionaries, and installation.
func measureDictionaries(b *bench) (string, error) {
	input, err := b.scratchFile("one-word.txt", "a\n")
	if err != nil {
		return "", err
	}
	const runs = 61 // the opening alone is a small difference of two times
	ourStart, err := b.median(runs, command{args: []string{b.veatu, "--version"}})
	if err != nil {
		return "", err
	}
	peerStart, err := b.median(runs, command{args: []string{"hunspell", "-v"}})
	if err != nil {
		return "", err
	}
	opening := newTable("Dictionary", "First use", "Cached", "hunspell", "Ratio", "Ratio for the opening alone")
	for _, name := range []string{"en_US", "de_DE", "sv_SE", "lv_LV", "et_EE"} {
		ours := command{args: []string{b.veatu, "suggest", "--limit", "0", "-l", name}, input: input, home: filepath.Join(b.scratch, "opening")}
		first, err := b.run(ours)
		if err != nil {
			return "", err
		}
		cached, err := b.median(runs, ours)
		if err != nil {
			return "", err
		}
		peer, err := b.median(startRuns, command{args: []string{"hunspell", "-l", "-d", name}, input: input})
		if err != nil {
			return "", err
		}
		opening.row(name, figure(milliseconds(first.cpu), " ms"), figure(milliseconds(cached.cpu), " ms"),
			figure(milliseconds(peer.cpu), " ms"), figure(float64(peer.cpu)/float64(cached.cpu), "×"),
			figure(float64(peer.cpu-peerStart.cpu)/float64(max(cached.cpu-ourStart.cpu, time.Millisecond)), "×"))
	}
	installing := newTable("Command", "CPU time", "Peak memory")
	for _, tag := range []string{"et", "lv"} {
		home := filepath.Join(b.scratch, "installed-"+tag)
		r, peak, err := b.peak(command{args: []string{b.veatu, "install", tag}, home: home, allCores: true})
		if err != nil {
			return "", err
		}
		b.installed[tag] = home
		installing.row(fmt.Sprintf("`veatu install %s`", tag), figure(r.cpu.Seconds(), " s"), figure(peak, " MB"))
	}
	return opening.String() + "\n" + installing.String(), nil
}
