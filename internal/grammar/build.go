package grammar

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"sync"
	"unicode"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/lexc"
	"veatu/internal/grammar/twolc"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/model/errmodel"
	"veatu/internal/model/typo"
	"veatu/internal/pack"
)

// Options adjust a build. The zero value is ready to use.
type Options struct {
	// Limit is the most states that any one operation may make.
	Limit fst.Limit

	// Cache is a folder for the results of steps; without it, nothing is kept.
	Cache string

	// Extra is lexc text that follows the lexicons of the morphology or, if
	// that has none, those of the part named ExtraPart.
	Extra     []diag.Source
	ExtraPart string

	// Edited gives, by name, the text to use in place of a lexc file's own.
	Edited map[string]string

	// Base, if set, gives the error model and the hyphenation data, whose
	// sources are then not read.
	Base *pack.Pack

	// NoSentences leaves out the sentence rules and the context model.
	NoSentences bool

	// Progress hears of each step, one call at a time.
	Progress func(Event)
}

// An Event is a change in the state of a step.
type Event struct {
	Step  string
	State StepState
}

// A StepState is how far a step has come.
type StepState uint8

// A step is either Started and then Finished, or Cached.
const (
	Started StepState = iota
	Finished
	Cached
)

// A run is one build in progress.
type run struct {
	*Language
	Options
	parts map[string]func() (result, error) // each builds its part once

	mu       sync.Mutex
	warnings diag.List
	rules    map[ruleKey]func() (*twolc.Grammar, diag.List) // each compiles its file once
}

// Compile builds the contents of a pack, for [pack.Encode]. The warnings are
// valid whether or not there is an error.
func (l *Language) Compile(o Options) (pack.Contents, diag.List, error) {
	r := &run{Language: l, Options: o, parts: make(map[string]func() (result, error))}
	r.rules = make(map[ruleKey]func() (*twolc.Grammar, diag.List))
	for name, part := range l.Parts {
		r.parts[name] = sync.OnceValues(func() (result, error) { return r.part(name, part) })
	}
	contents, err := r.contents()
	slices.SortStableFunc(r.warnings, func(a, b diag.Diagnostic) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, a.Column-b.Column, cmp.Compare(a.Message, b.Message))
	})
	// Parts that share a source repeat its warnings.
	return contents, slices.CompactFunc(r.warnings, func(a, b diag.Diagnostic) bool { return a.Error() == b.Error() }), err
}

// Pack compiles and encodes a pack.
func (l *Language) Pack(o Options) ([]byte, diag.List, error) {
	contents, warnings, err := l.Compile(o)
	if err != nil {
		return nil, warnings, err
	}
	data, err := pack.Encode(contents)
	return data, warnings, err
}

func (r *run) contents() (c pack.Contents, err error) {
	if c.Sections, err = r.sections(); err != nil {
		return c, err
	}
	morphology, err := r.part("", r.Morphology)
	if err != nil {
		return c, err
	}
	if c.Info, err = r.info(morphology); err != nil {
		return c, err
	}
	roles := r.Roles()
	analyser, err := r.analyser(morphology, &roles)
	if err != nil {
		return c, err
	}
	acceptor, err := r.step("acceptor", []string{analyser.digest, fmt.Sprintf("%q", roles)}, func(*work) (*fst.FST, error) {
		return acceptorOf(analyser.machine, &roles, r.Limit)
	})
	if err != nil {
		return c, err
	}
	r.review(morphology.machine, analyser.machine, &roles)
	if err := r.checkVarieties(morphology.machine); err != nil {
		return c, err
	}
	c.Analyser, c.Acceptor = analyser.machine, acceptor.machine
	return c, nil
}

// analyser gives the morphology the form and the weights that it has in a pack.
func (r *run) analyser(morphology result, roles *pack.Roles) (result, error) {
	corpus, inputs, err := r.corpusSources()
	if err != nil {
		return result{}, err
	}
	inputs = append(inputs, morphology.digest, fmt.Sprintf("%q %v", *roles, r.Weights))
	return r.step("analyser", inputs, func(w *work) (*fst.FST, error) {
		f, err := composeAccents(spellOut(tellJointsApart(morphology.machine, roles), roles), roles, r.Limit)
		if err != nil {
			return nil, err
		}
		if corpus != nil {
			if f, err = r.weighByCorpus(w, f, roles, corpus); err != nil {
				return nil, err
			}
		}
		return weigh(f, r.Weights), nil
	})
}

func (r *run) info(morphology result) (pack.Info, error) {
	name := cmp.Or(r.Name, r.Tag)
	source := pack.Source{Name: name + " morphology", Licence: r.Licence, Digest: morphology.digest}
	if r.Notice != "" {
		notice, err := r.Source(r.Notice)
		if err != nil {
			return pack.Info{}, err
		}
		source.Notice = notice.Text
	}
	return pack.Info{
		Tag: r.Tag, Name: name, Locale: r.Locale, Encodings: r.Encodings, Lemmas: r.countLemmas(),
		Sources: []pack.Source{source}, Roles: r.Roles(), CompoundMargin: r.Speller.CompoundMargin,
		Varieties: r.Varieties,
		Layout:    pack.Layout{Order: r.Tags.Order, Columns: r.Tags.Columns, Clitics: r.Tags.Clitics},
	}, nil
}

// countLemmas counts the distinct lexc entries whose reading begins with a
// letter. The lexicons have been compiled, so their faults are known.
func (r *run) countLemmas() int {
	sources, _ := r.Lexicons()
	entries, _ := lexc.Entries(append(sources, r.Extra...))
	lemmas := make(map[string]bool)
	for _, e := range entries {
		if first, _ := utf8.DecodeRuneInString(e.Upper); unicode.IsLetter(first) {
			lemmas[e.Upper] = true
		}
	}
	return len(lemmas)
}

// sections compiles the parts of a pack that do not depend on the morphology.
func (r *run) sections() (map[pack.Section][]byte, error) {
	sections := make(map[pack.Section][]byte)
	for _, s := range []struct {
		name    pack.Section
		file    string
		compile func(diag.Source) ([]byte, error)
	}{
		{pack.Errors, r.Errors.Model, errmodel.Compile},
		{pack.Levels, r.Errors.Levels, typo.Compile},
		{pack.Hyphenation, r.Hyphenation.Rules, syllable.Compile},
	} {
		switch {
		case r.Base != nil && r.Base.Section(s.name) != nil:
			sections[s.name] = r.Base.Section(s.name)
		case s.file != "":
			src, err := r.Source(s.file)
			if err != nil {
				return nil, r.fault(s.file, "%v", err)
			}
			if sections[s.name], err = s.compile(src); err != nil {
				return nil, err
			}
		}
	}
	if r.NoSentences {
		return sections, nil
	}
	return sections, r.addSentences(sections)
}

// all runs tasks in parallel and returns their results in order. Of several
// errors it returns the first in that order, so that a report is repeatable.
func all[T any](items []T, task func(T) (result, error)) ([]result, error) {
	results, errs := make([]result, len(items)), make([]error, len(items))
	var group sync.WaitGroup
	for i, item := range items {
		group.Go(func() { results[i], errs[i] = task(item) })
	}
	group.Wait()
	for _, err := range errs {
		if err != nil {
			return nil, err
		}
	}
	return results, nil
}

func digest(texts ...string) string {
	h := sha256.New()
	for _, text := range texts {
		fmt.Fprintf(h, "%d:%s", len(text), text)
	}
	return hex.EncodeToString(h.Sum(nil)[:16])
}
