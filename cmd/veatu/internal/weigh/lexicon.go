package weigh

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/grammar"
	"veatu/internal/grammar/lexc"
)

// A Lexicon is the entries of a language that take their weight from a corpus.
type Lexicon struct {
	Lexemes []*Lexeme // in the order of their first entries
	byName  map[string]*Lexeme
	files   []*file
}

// A Lexeme is the entries that have one lemma and word class. They share a
// weight, since they are mostly the stems and stray forms of one word.
type Lexeme struct {
	Name    string // "kott+N"
	Entries []*lexc.Entry

	Attested bool    // some word has it in a reading
	Count    float64 // its part of those words
	Weight   float32

	lemma                        string
	probability, nextProbability float64
	undisputed                   float64 // the frequency of the words that no other lemma claims
}

// A file is a lexc file just as it is written, so that nothing but its weights
// changes when it is saved.
type file struct {
	diag.Source
	encoding charset.Encoding
	entries  []lexc.Entry // those to weigh
}

// stemFolder holds the stems of a language that keeps them apart.
const stemFolder = "stems"

// Load finds the entries to weigh: those that have a lemma and a tag, and are
// not marked as fixed. If some are in a folder of stems, only those count.
func Load(language *grammar.Language) (*Lexicon, error) {
	sources, err := language.Lexicons()
	if err != nil {
		return nil, err
	}
	l := &Lexicon{byName: map[string]*Lexeme{}}
	byPath := map[string]*file{}
	for i, src := range sources {
		f, err := readFile(src.Name)
		if err != nil {
			return nil, err
		}
		sources[i], byPath[f.Name] = f.Source, f
		l.files = append(l.files, f)
	}
	entries, faults := lexc.Entries(sources)
	if err := faults.Err(); err != nil {
		return nil, err
	}
	hasStemFolder := slices.ContainsFunc(entries, isInStemFolder)
	for _, e := range entries {
		if e.Lexeme() != "" && !isFixed(e) && isInStemFolder(e) == hasStemFolder {
			byPath[e.File].entries = append(byPath[e.File].entries, e)
		}
	}
	for _, f := range l.files {
		for i := range f.entries {
			l.add(&f.entries[i])
		}
	}
	if len(l.Lexemes) == 0 {
		return nil, fmt.Errorf("%s has no lexc entry with a lemma and a tag, such as cat+N, to weigh; name the sources under [corpus] in language.toml instead", language.Tag)
	}
	return l, nil
}

func readFile(path string) (*file, error) {
	data, err := files.Read(path)
	if err != nil {
		return nil, err
	}
	text, encoding, err := charset.Decode(path, data, charset.Options{})
	return &file{Source: diag.Source{Name: path, Text: text}, encoding: encoding}, err
}

func isInStemFolder(e lexc.Entry) bool { return filepath.Base(filepath.Dir(e.File)) == stemFolder }

// isFixed reports whether the gloss is like "weight: 4, fixed".
func isFixed(e lexc.Entry) bool { return strings.HasSuffix(e.Gloss, ", fixed") }

func (l *Lexicon) add(e *lexc.Entry) {
	name := norm.NFC.String(e.Lexeme())
	if l.byName[name] == nil {
		lemma, _ := e.Reading()
		l.byName[name] = &Lexeme{Name: name, lemma: lemma}
		l.Lexemes = append(l.Lexemes, l.byName[name])
	}
	l.byName[name].Entries = append(l.byName[name].Entries, e)
}

// Weightless returns the text of the files with a weight of 0 on each entry to
// weigh, for [grammar.Options.Edited]. What is built from them cannot depend on
// the old weights.
func (l *Lexicon) Weightless() map[string]string {
	texts := map[string]string{}
	for _, f := range l.files {
		texts[f.Name] = charset.Clean(f.with(func(lexc.Entry) float32 { return 0 }))
	}
	return texts
}

func (f *file) with(weight func(lexc.Entry) float32) string {
	entries := slices.Clone(f.entries)
	for i, e := range entries {
		entries[i].Weight = weight(e)
	}
	return lexc.WriteWeights(f.Text, entries)
}

// Save writes the weights of the lexemes to the files in which any has changed.
func (l *Lexicon) Save() error {
	for _, f := range l.files {
		text := f.with(func(e lexc.Entry) float32 { return l.byName[norm.NFC.String(e.Lexeme())].Weight })
		if text == f.Text {
			continue
		}
		// A large corpus takes long enough for someone to edit the file meanwhile.
		if now, err := readFile(f.Name); err != nil || now.Text != f.Text {
			return errors.Join(err, fmt.Errorf("%s has changed since it was read; weigh again", f.Name))
		}
		data, err := f.encoding.Encode(text)
		if err != nil {
			return fmt.Errorf("%s: %w", f.Name, err)
		}
		if err := files.Write(f.Name, data); err != nil {
			return err
		}
	}
	return nil
}
