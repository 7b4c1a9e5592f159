package languages

import (
	"strings"
	"testing"

	"veatu/internal/testenv"
	"veatu/internal/testenv/gold"
	"veatu/speller"
)

func embedded(t *testing.T, tag string) *speller.Speller {
	t.Helper()
	s, err := openEmbedded(tag)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func goldRows(t *testing.T, name string, fields int) gold.Rows {
	t.Helper()
	rows, err := gold.Read(testenv.Shared(t, "data/"+name), fields)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func within(t *testing.T, measure string, got gold.Share, least, most float64) {
	t.Helper()
	t.Logf("%s: %v of %d", measure, got, got.All)
	if got.All == 0 || got.Percent() < least || got.Percent() > most {
		t.Errorf("%s: want from %v%% to %v%%", measure, least, most)
	}
}

func TestEstonianAccuracy(t *testing.T) {
	s := embedded(t, "et")
	generated, agreed := gold.Paradigms(s, goldRows(t, "et/paradigms-dev.tsv", 2))
	within(t, "false alarms", gold.Flagged(s, goldRows(t, "et/words-dev.txt", 1)), 0, 1.3)
	within(t, "typos detected", gold.Flagged(s, goldRows(t, "et/typos-dev.tsv", 1)), 99.4, 100)
	within(t, "cells generated", generated, 96, 100)
	within(t, "agreement on common or rare", agreed, 98.5, 100)
	within(t, "right lemma", gold.Lemmas(s, goldRows(t, "et/readings-dev.tsv", 3)), 93, 100)
}

func TestLatvianAccuracy(t *testing.T) {
	s, words := embedded(t, "lv"), goldRows(t, "lv/words-dev.txt", 1)
	within(t, "false alarms", gold.Flagged(s, words), 0, 0.8)
	within(t, "right nouns", gold.Nouns(s, goldRows(t, "lv/readings-dev.tsv", 4)), 92, 100)

	// Many words that lose a diacritic are other words (mājā, māja), so this floor
	// is well under 100%. It guards against productive rules that grow too free.
	const marked, plain = "āčēģīķļņšūž", "acegiklnsuz"
	var typos gold.Rows
	for _, row := range words {
		for i, letter := range []rune(marked) {
			if typo := strings.Replace(row[0], string(letter), plain[i:i+1], 1); typo != row[0] {
				typos = append(typos, []string{typo})
			}
		}
	}
	within(t, "dropped diacritics flagged", gold.Flagged(s, typos), 82, 100)
}
