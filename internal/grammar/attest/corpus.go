// Package attest counts the words of a corpus, and finds the lexemes of a
// grammar that each of them may be a form of.
//
// Sources are streamed, so memory grows only with the number of distinct words.
// They must be UTF-8. The same sources give the same words in the same order.
package attest

import (
	"bufio"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/document"
)

// A Source is a file of running text, or a list of forms with their counts.
// Either may be compressed with gzip.
type Source struct {
	Path    string
	IsList  bool
	Share   float64 // its say, in proportion to those of the others, whatever its size
	HoldOut bool    // of every ten stretches of running text, leave out the tenth
}

// A Word is a distinct word of a corpus.
type Word struct {
	Text      string
	Casing    Casing
	Count     int     // in all sources together
	Frequency float64 // the mean of its frequencies in the sources, by their shares
}

// A Casing says how far the capitals of a word can be trusted.
type Casing uint8

// The casings.
const (
	AsWritten Casing = iota
	Initial          // it has a capital, but starts a sentence
	Folded           // it is from a list that has no capitals at all
)

const (
	// stretchLines is long enough for a held-out stretch to have subjects, and
	// so words, of its own.
	stretchLines = 500

	// maxLine allows a whole book on one line.
	maxLine = 64 << 20
)

type spelling struct {
	text   string
	casing Casing
}

// A tally counts the words of one source.
type tally map[spelling]*int

func (t tally) add(s spelling, n int) {
	count := t[s]
	if count == nil {
		count = new(int)
		t[spelling{strings.Clone(s.text), s.casing}] = count
	}
	*count += n
}

// Read counts the words of the sources, and returns them in order of text.
func Read(sources []Source) ([]Word, error) {
	shares := 0.0
	for _, src := range sources {
		shares += src.Share
	}
	var words []Word
	index := map[spelling]int{}
	for _, src := range sources {
		counts, err := src.count()
		if err != nil {
			return nil, err
		}
		total := 0
		for _, n := range counts {
			total += *n
		}
		if total == 0 {
			return nil, fmt.Errorf("%s has no words", src.Path)
		}
		for s, n := range counts {
			i, seen := index[s]
			if !seen {
				i = len(words)
				index[s] = i
				words = append(words, Word{Text: s.text, Casing: s.casing})
			}
			words[i].Count += *n
			words[i].Frequency += src.Share / shares * float64(*n) / float64(total)
		}
	}
	slices.SortFunc(words, func(a, b Word) int { return cmp.Or(strings.Compare(a.Text, b.Text), cmp.Compare(a.Casing, b.Casing)) })
	return words, nil
}

func (src Source) count() (tally, error) {
	if src.IsList {
		return src.countList()
	}
	return src.countText()
}

func (src Source) countText() (tally, error) {
	counts, plain := tally{}, document.ForPath("corpus.txt")
	count := func(w document.Word) {
		s := spelling{text: w.Text}
		if w.Flags&document.Initial != 0 && isCapitalised(w.Text) {
			s.casing = Initial
		}
		counts.add(s, 1)
	}
	return counts, src.Lines(func(line string) { document.Words(plain, line, document.Options{}, count) })
}

// Lines visits the lines of a text that are not held out.
func (src Source) Lines(visit func(line string)) error {
	return src.eachLine(func(index int, line string) error {
		if !src.HoldOut || index/stretchLines%10 != 9 {
			visit(line)
		}
		return nil
	})
}

func (src Source) countList() (tally, error) {
	counts, hasCapitals := tally{}, false
	err := src.eachLine(func(_ int, line string) error {
		line = strings.TrimSpace(line)
		if line == "" {
			return nil
		}
		gap := strings.LastIndexAny(line, " \t")
		n, err := strconv.ParseUint(line[gap+1:], 10, 40)
		if gap < 0 || err != nil {
			return errors.New("expected a form and its count")
		}
		hasCapitals = hasCapitals || isCapitalised(line)
		if n > 0 {
			counts.add(spelling{text: strings.TrimSpace(line[:gap])}, int(n))
		}
		return nil
	})
	if err != nil || hasCapitals {
		return counts, err
	}
	folded := tally{}
	for s, n := range counts {
		folded[spelling{s.text, Folded}] = n
	}
	return folded, nil
}

// eachLine visits the lines of the source, composed, with their index from 0.
func (src Source) eachLine(visit func(index int, line string) error) error {
	file, err := os.Open(src.Path)
	if err != nil {
		return err
	}
	defer file.Close()
	text, err := decompress(bufio.NewReader(file))
	if err != nil {
		return fmt.Errorf("%s: %w", src.Path, err)
	}
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, maxLine)
	index := 0
	for ; lines.Scan() && lines.Err() == nil; index++ {
		line := strings.TrimPrefix(lines.Text(), "\uFEFF")
		if !utf8.ValidString(line) || strings.Contains(line, "\x00") {
			return fmt.Errorf("%s:%d: this is not UTF-8 text", src.Path, index+1)
		}
		if err := visit(index, norm.NFC.String(line)); err != nil {
			return fmt.Errorf("%s:%d: %w", src.Path, index+1, err)
		}
	}
	if err := lines.Err(); err != nil {
		return fmt.Errorf("%s:%d: %w", src.Path, index+1, err)
	}
	return nil
}

func decompress(in *bufio.Reader) (io.Reader, error) {
	const gzipMagic = "\x1f\x8b"
	if head, _ := in.Peek(len(gzipMagic)); string(head) != gzipMagic {
		return in, nil // an error comes again with the first read
	}
	return gzip.NewReader(in)
}

func isCapitalised(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}
