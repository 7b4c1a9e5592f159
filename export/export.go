// Package export writes a language in the formats of other programs: Hunspell
// dictionaries, LibreOffice and Mozilla extensions, hyphenation patterns, and
// speller archives for hfst-ospell.
//
// The same pack always gives the same bytes, and every export carries the
// licences of all that went into the pack. No format can say all that a pack
// does, so each export comes with measures of how far it falls short. A large
// pack takes some seconds and some hundreds of megabytes. An export only reads
// its Speller, and several may run at once.
package export

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"veatu/internal/pack/inside"
	"veatu/speller"
)

// A Format is a kind of export.
type Format string

// The formats, with the files that they give for the locale et_EE.
const (
	Hunspell Format = "hunspell" // et_EE.aff, et_EE.dic and README_et_EE.txt
	OXT      Format = "oxt"      // veatu-et_EE.oxt, for LibreOffice
	XPI      Format = "xpi"      // veatu-et_EE.xpi, for Firefox and Thunderbird
	Hyphen   Format = "hyphen"   // hyph_et_EE.dic, for libhyphen
	TeX      Format = "tex"      // hyph-et.tex
	ZHFST    Format = "zhfst"    // et.zhfst, for hfst-ospell
)

// A Result is a finished export.
type Result struct {
	Files    []File
	Notes    []string // what went in, and what had to be left out
	Measures []Measure
}

// A File has a name without any folder.
type File struct {
	Name string
	Data []byte
}

// A Measure compares an export with its pack on a sample.
type Measure struct {
	What   string  // such as "free compounds accepted"
	Share  float64 // from 0 to 1, which is full agreement
	Sample int     // the number of words
}

// Options adjust an export. They do not change its files.
type Options struct {
	// Progress, if set, hears of each step as it starts. Steps count from 1.
	Progress func(step, steps int, name string)

	// Text, if set, counts the words of some running text. An exported speller is
	// then measured on those of them that the pack accepts.
	Text map[string]int
}

// Export converts the language of s, which must have a morphology. It writes no file.
func Export(s *speller.Speller, format Format) (*Result, error) { return Options{}.Export(s, format) }

// Export is like the function of that name.
func (o Options) Export(s *speller.Speller, format Format) (*Result, error) {
	w, known := writerOf(format)
	if !known {
		return nil, fmt.Errorf("there is no format %q; choose hunspell, oxt, xpi, hyphen, tex or zhfst", format)
	}
	if !s.HasMorphology() {
		return nil, fmt.Errorf("%s is a word list with no morphology, which an export needs", s.Language())
	}
	j, err := newJob(s)
	if err != nil {
		return nil, err
	}
	j.Options, j.steps = o, w.steps
	defer j.tasks.Wait() // the caller may close s next
	if j.Files, err = w.write(j); err != nil {
		return nil, fmt.Errorf("exporting %s as %s: %w", s.Language(), format, err)
	}
	return &j.Result, nil
}

// The steps of an export.
const (
	deriving   = "finding the stems and endings"
	correcting = "leading nonstandard forms to the norm"
	measuring  = "comparing the result with the pack"
	learning   = "learning hyphenation patterns"
)

// A writer makes one format.
type writer struct {
	write func(*job) ([]File, error)
	steps []string
}

func writerOf(format Format) (writer, bool) {
	spelling := []string{deriving, correcting, measuring}
	w, known := map[Format]writer{
		Hunspell: {(*job).hunspell, spelling},
		OXT:      {(*job).oxt, append(spelling, learning)},
		XPI:      {(*job).xpi, spelling},
		Hyphen:   {(*job).hyphen, []string{learning}},
		TeX:      {(*job).tex, []string{learning}},
		ZHFST:    {(*job).zhfst, spelling},
	}[format]
	return w, known
}

// A job is one export under way.
type job struct {
	Result
	Options
	about
	steps   []string
	speller *speller.Speller
	tasks   sync.WaitGroup
}

// begin starts work on another core, and returns what waits for its result. The
// work must leave the job's Result alone, whose order would else depend on timing.
func begin[T any](j *job, work func() T) (result func() T) {
	result = sync.OnceValue(work)
	j.tasks.Go(func() { result() })
	return result
}

func newJob(s *speller.Speller) (*job, error) {
	a, err := describe(&inside.Pack(s).Info)
	if err != nil {
		return nil, err
	}
	j := &job{speller: s, about: a}
	for _, source := range inside.Pack(s).Info.Sources {
		if strings.TrimSpace(source.Notice) == "" {
			j.note("the pack has no licence text for %s: add it before you pass the files on", sourceName(source))
		}
	}
	return j, nil
}

func (j *job) step(name string) {
	if j.Progress != nil {
		j.Progress(slices.Index(j.steps, name)+1, len(j.steps), name)
	}
}

func (j *job) note(format string, args ...any) {
	j.Notes = append(j.Notes, fmt.Sprintf(format, args...))
}

// measure notes the share of the words, if there are any, on which the export agrees.
func (j *job) measure(what string, words []string, agrees func(word string) bool) {
	n := len(filter(words, agrees))
	if len(words) > 0 {
		j.Measures = append(j.Measures, Measure{what, float64(n) / float64(len(words)), len(words)})
	}
}

// filter returns, in order, the words that keep accepts. It asks on all cores.
func filter(words []string, keep func(word string) bool) []string {
	shares := make([][]string, runtime.GOMAXPROCS(0))
	var group sync.WaitGroup
	for i := range shares {
		group.Go(func() {
			for _, word := range words[i*len(words)/len(shares) : (i+1)*len(words)/len(shares)] {
				if keep(word) {
					shares[i] = append(shares[i], word)
				}
			}
		})
	}
	group.Wait()
	return slices.Concat(shares...)
}
