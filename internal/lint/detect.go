package lint

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/cespare/xxhash/v2"

	"veatu/internal/document"
	"veatu/internal/hunspell"
	"veatu/internal/pack"
	"veatu/internal/word"
	"veatu/languages"
)

// What detection takes for evidence, as numbers and shares of words. Unrelated
// languages share up to a quarter of their running words by chance, and a
// lexicon knows over two thirds of even a careless text.
const (
	sampleWords  = 200
	fewestToFail = 20
	poorFit      = 0.35
	goodFit      = 0.7
)

// A dictionary of the system takes seconds to compile, so it is tried only if
// its bare stems hold enough of the words that no pack knows: at least
// fewestStems of them, and stemShare. Even in a language of many endings, a
// quarter of the words stand as the dictionary lists them. Words shorter than
// shortestClue are in every dictionary. The best maxTried are tried, since
// closely related languages have many stems in common.
const (
	fewestStems  = 2
	stemShare    = 0.25
	shortestClue = 3
	maxTried     = 2
)

// A candidate is a language that a text may be in.
type candidate struct {
	tag   string
	stems func() stemSet // nil for a pack, which is quick to open
	bytes int64          // that stems has to read
}

// candidates lists the languages of the machine, the quickest to try first.
func candidates() []candidate {
	list := packCandidates(languages.Embedded())
	for _, l := range languages.List() {
		c := candidate{tag: l.Tag}
		if l.Origin == languages.System {
			// One variety of a language is enough to know it by.
			c.tag, _ = word.SplitLocale(l.Tag)
			c.bytes, c.stems = l.Bytes, sync.OnceValue(func() stemSet { return readStems(l.Path) })
		}
		if c.tag != "" && l.Problem == "" && !slices.ContainsFunc(list, func(old candidate) bool { return old.tag == c.tag }) {
			list = append(list, c)
		}
	}
	slices.SortStableFunc(list, func(a, b candidate) int { return cmp.Compare(a.bytes, b.bytes) })
	return list
}

func packCandidates(tags []string) (list []candidate) {
	for _, tag := range tags {
		list = append(list, candidate{tag: tag})
	}
	return list
}

// A stemSet has a bit set for each stem of a dictionary, in lower case. It has
// eight bits for each byte of the file, so about 1% of other words hit one.
type stemSet []uint8

// readStems reads a .dic file. One that cannot be read has no stems.
func readStems(path string) stemSet {
	dic, _ := os.ReadFile(path)
	aff, _ := os.ReadFile(strings.TrimSuffix(path, ".dic") + ".aff")
	s := make(stemSet, len(dic)+1)
	hunspell.Stems(hunspell.File{Data: aff}, hunspell.File{Data: dic}, func(stem string) {
		cell, bit := s.place(stem)
		*cell |= bit
	})
	return s
}

func (s stemSet) place(word string) (cell *uint8, bit uint8) {
	h := xxhash.Sum64String(strings.ToLower(word))
	return &s[h/8%uint64(len(s))], 1 << (h % 8)
}

func (s stemSet) count(words []string) (n int) {
	for _, word := range words {
		if cell, bit := s.place(word); *cell&bit != 0 {
			n++
		}
	}
	return n
}

// detect returns the language that knows the most of a document's first words,
// or nil if the markup names the language of them all.
func (c *Checker) detect(w *worker, format *document.Format, src string) (*vocabulary, error) {
	var s sample
	w.tokeniser.Scan(format, src, 0, document.Options{Strings: c.Settings.Strings}, &s)
	if len(s.words) == 0 {
		return nil, nil
	}
	d := detection{checker: c, worker: w, words: s.words}
	all := c.linter.candidates()
	for _, l := range all {
		if l.stems == nil {
			d.try(l.tag)
		}
	}
	for _, tag := range d.promising(all) {
		d.try(tag)
	}
	if d.best == nil || d.fit() < poorFit && len(s.words) >= fewestToFail {
		var tags []string
		for _, l := range all {
			tags = append(tags, l.tag)
		}
		slices.Sort(tags)
		return nil, fmt.Errorf("the text is in none of the available languages (%s); name its language with -l, or exclude the file", strings.Join(tags, ", "))
	}
	return d.best, nil
}

// A detection is the search for the language of some words.
type detection struct {
	checker *Checker
	worker  *worker
	words   []string

	best    *vocabulary
	unknown []string // to best
}

func (d *detection) fit() float64 {
	if d.best == nil {
		return 0
	}
	return 1 - float64(len(d.unknown))/float64(len(d.words))
}

// try lets a language compete, unless one fits well already.
func (d *detection) try(tag string) {
	if d.fit() >= goodFit {
		return
	}
	language, err := d.checker.linter.language(tag)
	if err != nil {
		d.checker.linter.warn(err.Error())
		return
	}
	v := d.checker.vocabulary(language)
	verdicts := d.worker.verdicts(v)
	unknown := slices.DeleteFunc(slices.Clone(d.words), func(word string) bool {
		verdict := verdicts.of(word)
		return verdict != Unknown && verdict != foreign
	})
	// A later language must do clearly better, or a short text would go to
	// whichever happens to know its misspelling.
	if d.best == nil || len(unknown) < len(d.unknown)-1 || len(unknown) == 0 && len(d.words) > 1 {
		d.best, d.unknown = v, unknown
	}
}

// promising returns the dictionaries that are worth compiling, the best first.
func (d *detection) promising(all []candidate) (tags []string) {
	if d.fit() >= goodFit {
		return nil
	}
	clues := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(d.unknown))), func(word string) bool {
		return utf8.RuneCountInString(word) < shortestClue
	})
	shares := map[string]float64{}
	for _, l := range all {
		if l.stems == nil || len(clues) < fewestStems {
			continue
		}
		n := l.stems().count(clues)
		if shares[l.tag] = float64(n) / float64(len(clues)); n >= fewestStems && shares[l.tag] >= stemShare {
			tags = append(tags, l.tag)
		}
		if shares[l.tag] >= goodFit {
			break
		}
	}
	slices.SortStableFunc(tags, func(a, b string) int { return cmp.Compare(shares[b], shares[a]) })
	return tags[:min(len(tags), maxTried)]
}

// A sample collects the first words whose language a document does not name.
type sample struct {
	state
	markup string
	words  []string
}

func (s *sample) Word(w document.Word) {
	if len(s.words) < sampleWords && !s.off && s.markup == "" && s.directed == "" && s.declared == "" && len(w.Text) <= pack.MaxWord {
		s.words = append(s.words, strings.Clone(w.Text))
	}
}

func (s *sample) Mark(span document.Span) bool {
	if span.Kind == document.Language {
		s.markup = span.Text
	}
	s.follow(span)
	return len(s.words) < sampleWords && s.declared == ""
}
