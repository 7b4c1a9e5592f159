package main

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"
	"unicode"

	"veatu/internal/hunspell"
)

func TestMessages(t *testing.T) {
	var catalogue []byte
	for _, n := range []uint32{0x950412de, 0, 3, 0, 20, 4, 44, 3, 48, 9, 51} {
		catalogue = binary.LittleEndian.AppendUint32(catalogue, n)
	}
	catalogue = append(catalogue, "headöacut"...)
	if got := messages(catalogue); !slices.Equal(got, []string{"öa"}) {
		t.Errorf("got %q", got)
	}
	if got := messages(catalogue[:30]); slices.ContainsFunc(got, func(s string) bool { return s != "" }) {
		t.Errorf("a catalogue that is cut short gives %q", got)
	}
}

func TestProse(t *testing.T) {
	for running, want := range map[string]bool{
		"word": true, "«l'eau»,": true, "col·lecció.": true,
		"a": false, "%s": false, "_Open": false, "mp3": false, "file.txt": false, "слово": false, "--all": false,
	} {
		if isProse(running, unicode.Latin) != want {
			t.Errorf("%q is prose: %v", running, !want)
		}
	}
}

// The answers of libhunspell can be kept only if the samples stay the same.
func TestALargerSampleBeginsAsASmallerOne(t *testing.T) {
	d, faults := hunspell.Parse(hunspell.File{Data: []byte("SFX S Y 1\nSFX S 0 s .\n")}, hunspell.File{Data: []byte("2\nhorse/S\nsheep\n")})
	if d == nil {
		t.Fatal(faults)
	}
	small, large := newSampler(d, []string{"goat,"}, 1), newSampler(d, []string{"goat,"}, 1)
	many := large.words(100)
	typos, meant := small.typos(50)
	if few := small.words(20); !slices.Equal(few, many[:20]) || !slices.Contains(many, "horses") || !slices.Contains(many, "goat") {
		t.Errorf("got %q and %q", few, many)
	}
	for _, typo := range typos {
		if !strings.Contains("horses sheep goat", meant[typo]) {
			t.Errorf("%q is made from %q", typo, meant[typo])
		}
	}
}

func TestEachLimitCanBeMissed(t *testing.T) {
	var o outcome
	for range 999 {
		o.verdicts.count("a", true, true)
		o.findings.count("a", false, false)
	}
	o.verdicts.count("b", true, false)
	o.corrections.count("b", true, false)
	o.corrections.count("c", false, true)
	if got := o.misses(); got != nil {
		t.Errorf("at the limits: %q", got)
	}
	o.verdicts.count("c", false, true)
	o.findings.count("b", true, false)
	o.findings.count("c", true, false)
	o.corrections.count("d", false, true)
	o.seconds, o.megabytes = 10.1, 501
	if got := strings.Join(o.misses(), ","); got != "verdicts,running words,suggestions,time,memory" {
		t.Errorf("beyond the limits: %q", got)
	}
}
