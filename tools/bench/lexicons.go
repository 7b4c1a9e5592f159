package main

import (
	"fmt"
	"path/filepath"

	"veatu/internal/pack/inside"
	"veatu/internal/testenv/gold"
	"veatu/languages"
	library "veatu/speller"
)

func init() { register("lexicons", measureLexicons) }

func measureLexicons(b *bench) (string, error) {
	var err error
	read := func(name string, fields int) (rows gold.Rows) {
		if err == nil {
			rows, err = gold.Read(b.dataFile(name), fields)
		}
		return rows
	}
	etWords, etTypos := read("et/words-dev.txt", 1), read("et/typos-dev.tsv", 1)
	etCells, etReadings := read("et/paradigms-dev.tsv", 2), read("et/readings-dev.tsv", 3)
	lvWords, lvReadings := read("lv/words-dev.txt", 1), read("lv/readings-dev.tsv", 4)
	if err != nil {
		return "", err
	}
	estonian, err := b.lexiconTable("Estonian", "et", "et_EE", etWords,
		[]any{"Typos detected", "Paradigm cells", "Common or rare", "Right lemma"},
		func(s *library.Speller) []any {
			generated, agreed := gold.Paradigms(s, etCells)
			return []any{gold.Flagged(s, etTypos), generated, agreed, gold.Lemmas(s, etReadings)}
		},
		func(s *library.Speller) []any { return []any{gold.Flagged(s, etTypos), "-", "-", "-"} })
	if err != nil {
		return "", err
	}
	latvian, err := b.lexiconTable("Latvian", "lv", "lv_LV", lvWords, []any{"Right noun reading"},
		func(s *library.Speller) []any { return []any{gold.Nouns(s, lvReadings)} },
		func(*library.Speller) []any { return []any{"-"} })
	return estonian + "\n" + latvian, err
}

// lexiconTable has rows for the embedded and the installed pack, and for the
// Hunspell dictionary from which the second is made.
func (b *bench) lexiconTable(name, tag, locale string, words gold.Rows, columns []any, ours, theirs func(*library.Speller) []any) (string, error) {
	fresh := filepath.Join(b.scratch, tag+".veatu")
	built, err := b.run(command{args: []string{b.veatu, "build", "--no-cache", filepath.Join("languages", tag), "-o", fresh}, dir: ".", allCores: true})
	if err != nil {
		return "", err
	}
	home, err := b.install(tag)
	if err != nil {
		return "", err
	}
	t := newTable(append([]any{name, "Lemmas", "Pack", "False alarms"}, columns...)...)
	for _, row := range []struct {
		name, spec string
		measure    func(*library.Speller) []any
	}{
		{"Embedded", fresh, ours},
		{"Installed", filepath.Join(home, "packs", tag+".veatu"), ours},
		{"Hunspell's " + locale, locale, theirs},
	} {
		s, err := languages.Open(row.spec)
		if err != nil {
			return "", err
		}
		lemmas, size := fmt.Sprint(inside.Pack(s).Info.Lemmas), figure(float64(inside.Pack(s).Size())/1e6, " MB")
		if !s.HasMorphology() {
			lemmas, size = "-", "-"
		}
		t.row(append([]any{row.name, lemmas, size, gold.Flagged(s, words)}, row.measure(s)...)...)
		if err := s.Close(); err != nil {
			return "", err
		}
	}
	return fmt.Sprintf("%s\nThe embedded %s builds in %s by the clock, with no cache.\n", t, name, figure(built.wall.Seconds(), " s")), nil
}
