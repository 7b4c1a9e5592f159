package hunspell_test

import (
	"flag"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst/dawg"
	"veatu/internal/hunspell"
	"veatu/internal/testenv"
	"veatu/internal/testenv/peer"
)

var sampleSize = flag.Int("words", 3000, "how many words of each dictionary to compare with libhunspell")

const systemFolder = "/usr/share/hunspell/"

func systemDictionary(t testing.TB, name string) (*hunspell.Dictionary, *hunspell.Checker) {
	t.Helper()
	var files [2]hunspell.File
	for i, extension := range []string{".aff", ".dic"} {
		path := testenv.File(t, systemFolder+name+extension)
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files[i] = hunspell.File{Name: path, Data: data}
	}
	d, faults := hunspell.Parse(files[0], files[1])
	if d == nil {
		t.Fatal(faults)
	}
	c, err := hunspell.Open(d.Compile())
	if err != nil {
		t.Fatal(err)
	}
	return d, c
}

// A sampler draws real words and near misses.
type sampler struct {
	*rand.Rand
	store   *dawg.Store
	forms   dawg.Set
	letters []rune
}

func newSampler(d *hunspell.Dictionary) sampler {
	store := dawg.NewStore()
	return sampler{rand.New(rand.NewPCG(1, 2)), store, store.Union(d.Forms(store)), []rune(d.Try)}
}

// form walks the automaton, taking each branch with equal chance half of the
// time, so that short words are drawn as well as those with many forms.
func (s sampler) form() string {
	var word []rune
	even := s.IntN(2) == 0
	for at := s.forms; ; {
		arcs := s.store.Arcs(at)
		weight := func(a dawg.Set) int {
			if even {
				return 1
			}
			return s.store.Size(a)
		}
		total := 0
		for _, arc := range arcs {
			total += weight(arc.To)
		}
		if s.store.Final(at) && s.IntN(total+1) == 0 {
			return string(word)
		}
		n := s.IntN(total)
		for _, arc := range arcs {
			if n -= weight(arc.To); n < 0 {
				word, at = append(word, arc.Letter), arc.To
				break
			}
		}
	}
}

func (s sampler) word() string {
	word := s.form()
	switch s.IntN(10) {
	case 0, 1:
		word += strings.ToLower(s.form())
	case 2:
		word += []string{"s", "", "-"}[s.IntN(3)] + strings.ToLower(s.form()+s.form())
	case 3:
		word += []string{"-", ".", "-" + s.form(), "'s"}[s.IntN(4)]
	}
	r := []rune(word)
	switch i, letter := s.IntN(len(r)), s.letters[s.IntN(len(s.letters))]; s.IntN(9) {
	case 0:
		r[i] = letter
	case 1:
		r = slices.Insert(r, i, letter)
	case 2:
		if len(r) > 1 {
			r = slices.Delete(r, i, i+1)
		}
	case 3:
		r[i], r[max(i-1, 0)] = r[max(i-1, 0)], r[i]
	}
	switch word = string(r); s.IntN(12) {
	case 0:
		return strings.ReplaceAll(strings.ToUpper(word), "ß", "SS")
	case 1:
		return strings.ToUpper(string(r[:1])) + string(r[1:])
	case 2:
		return strings.ToLower(word)
	}
	return word
}

var systemDictionaries = []string{"en_US", "lv_LV", "et_EE", "de_DE", "sv_SE"}

func TestAgreementWithLibhunspell(t *testing.T) {
	libhunspell := peer.Hunspell.For(t)
	for _, name := range systemDictionaries {
		t.Run(name, func(t *testing.T) {
			d, c := systemDictionary(t, name)
			s := newSampler(d)
			var words []string
			for seen := map[string]bool{}; len(words) < *sampleSize; {
				if word := s.word(); !seen[word] {
					seen[word], words = true, append(words, word)
				}
			}
			var accepted int
			var differing []string
			for i, answer := range libhunspell.Ask(t, words, systemFolder+name+".aff", systemFolder+name+".dic") {
				want := answer == "1"
				if want {
					accepted++
				}
				if got, _ := c.Check(words[i]); got != want {
					differing = append(differing, map[bool]string{true: "+", false: "-"}[got]+words[i])
				}
			}
			t.Logf("%d words, %d accepted by libhunspell, %d differ: %q", len(words), accepted, len(differing), differing[:min(20, len(differing))])
			if len(differing) > len(words)/1000 {
				t.Error("agreement is below 99.9%")
			}

			var rejected []string
			for range *sampleSize {
				if form := s.form(); !isOK(c, form) {
					rejected = append(rejected, form)
				}
			}
			if len(rejected) > *sampleSize/1000 {
				t.Errorf("Check rejects %d of the dictionary's own forms: %q", len(rejected), rejected[:min(20, len(rejected))])
			}
		})
	}
}

func isOK(c *hunspell.Checker, word string) bool {
	ok, _ := c.Check(word)
	return ok
}

func BenchmarkCheck(b *testing.B) {
	for _, name := range systemDictionaries {
		b.Run(name, func(b *testing.B) {
			d, c := systemDictionary(b, name)
			s := newSampler(d)
			words := make([]string, 1<<14)
			for i := range words {
				words[i] = s.word()
			}
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				c.Check(words[i%len(words)])
			}
		})
	}
}

func BenchmarkCandidates(b *testing.B) {
	for _, name := range systemDictionaries {
		b.Run(name, func(b *testing.B) {
			d, _ := systemDictionary(b, name)
			for b.Loop() {
				acceptor := d.Candidates()
				b.ReportMetric(float64(acceptor.NumArcs()), "arcs")
			}
		})
	}
}
