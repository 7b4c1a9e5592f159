// Package acquire widens a morphology with the words of a Hunspell dictionary.
//
// It tries the templates of package analogy on the dictionary's forms. Wherever
// the dictionary has all the endings of a template after some root, there is a
// new stem. The language's acquire.toml names the forms that count as proof.
// Of several classes that fit, the one with the most forms in the dictionary is
// tried first. A candidate is turned down if
//   - most of its forms are known already, as forms or derivatives of another stem,
//   - the models that end most like it inflect in another way,
//   - one of its forms has a usage mark or NOSUGGEST, or
//   - after compiling, it does not make the expected forms.
//
// The result accepts every form of the dictionary, as a plain word if no stem
// makes it, except those that the morphology marks as nonstandard. It keeps the
// acceptor of the base too, so every word that the base knows keeps its verdict.
// The same inputs give the same result.
package acquire

import (
	"fmt"
	"slices"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/dawg"
	"veatu/internal/grammar"
	"veatu/internal/grammar/analogy"
	"veatu/internal/hunspell"
	"veatu/internal/pack"
)

// A Job is the input of [Job.Run].
type Job struct {
	Language   *grammar.Language
	Base       *pack.Pack // built from Language
	Dictionary *hunspell.Dictionary

	// Progress, if set, hears of each step as it starts, from 1 to Steps.
	Progress func(step int, name string)
}

// A Result is a widened language.
type Result struct {
	Contents   pack.Contents // whose sources are those of the base
	Lexc       string        // the new stems
	Stems      int
	Forms      int // that the dictionary has
	PlainWords int // that no stem makes
	Warnings   []string
}

// A stem is a new entry.
type stem struct {
	lexicon string
	entries []string

	// The forms that the entry is expected to make.
	root  string
	cells [][]string
}

// An acquisition is the state of the search for stems.
type acquisition struct {
	*analogy.Lexicon
	store     *dawg.Store
	base      *sieve
	paradigms map[*analogy.Template]*paradigm

	words, unsuggested dawg.Set // the dictionary's forms
	known              *cover   // what our stems and the new ones make
	inflected          *cover   // what the new ones make without derivation
}

// Steps is the number of steps that a job reports.
const Steps = 5

// Run finds the stems and builds the morphology again with them.
func (j Job) Run() (*Result, error) {
	step := 0
	begin := func(name string) {
		step++
		if j.Progress != nil {
			j.Progress(step, name)
		}
	}
	begin("expanding the dictionary")
	a, err := j.prepare()
	if err != nil {
		return nil, err
	}

	begin("fitting its words to inflection classes")
	var stems []stem
	r := &Result{Forms: a.store.Size(a.words) + a.store.Size(a.unsuggested)}
	for i, g := range a.Groups {
		an := a.Learn(g)
		if len(an.Templates) == 0 {
			r.Warnings = append(r.Warnings, fmt.Sprintf("group %d of %s has no models: no %s entry has all its cells", i+1, analogy.SettingsName, g.Model))
		}
		stems = append(stems, a.adopt(g, a.fits(an))...)
	}
	// The search has left many dead states, which the build has no room for.
	s, store := a.Settings, dawg.NewStore()
	words, unsuggested := store.Import(a.store, a.words), store.Import(a.store, a.unsuggested)

	begin(fmt.Sprintf("compiling %d new stems", len(stems)))
	built, err := j.compile(r, stems, store)
	if err != nil {
		return nil, err
	}

	// Where the rules have treated a stem unlike its models, it makes wrong forms.
	begin("checking their forms")
	missing := newCover(store, built.unknown(words))
	stems = slices.DeleteFunc(stems, func(s stem) bool { return missing.count(s.root, s.cells) > 0 })
	if len(stems) < r.Stems {
		if built, err = j.compile(r, stems, store); err != nil {
			return nil, err
		}
	}

	words, unsuggested = built.unknown(words), built.unknown(unsuggested)
	r.PlainWords = store.Size(words) + store.Size(unsuggested)
	begin(fmt.Sprintf("adding %d plain words", r.PlainWords))
	addPlain(&r.Contents, s, store.Acceptor(words), store.Acceptor(unsuggested))
	r.Contents.Base = j.Base
	return r, nil
}

// compile builds the language with stems into r, and returns a sieve of its acceptor.
func (j Job) compile(r *Result, stems []stem, store *dawg.Store) (*sieve, error) {
	r.Lexc, r.Stems, r.Contents = lexcOf(stems), len(stems), pack.Contents{}
	c, _, err := j.Language.Compile(grammar.Options{Extra: []diag.Source{{Name: "the acquired stems", Text: r.Lexc}}, Base: j.Base, NoSentences: true})
	if err != nil {
		return nil, err
	}
	c.Info.Sources = j.Base.Info.Sources
	r.Contents = c
	data, err := pack.Encode(pack.Contents{Info: c.Info, Acceptor: c.Acceptor})
	if err != nil {
		return nil, err
	}
	p, err := pack.Trust(data)
	if err != nil {
		return nil, err
	}
	return newSieve(store, p.Acceptor), nil
}

func (j Job) prepare() (*acquisition, error) {
	lexicon, err := analogy.Read(j.Language, j.Base)
	if err != nil {
		return nil, err
	}
	a := &acquisition{Lexicon: lexicon, store: dawg.NewStore(), paradigms: map[*analogy.Template]*paradigm{}}
	a.words, a.unsuggested = j.Dictionary.Forms(a.store)
	a.base = newSieve(a.store, j.Base.Acceptor)
	a.known, a.inflected = newCover(a.store, a.base.sift(a.words).known), newCover(a.store, dawg.None)
	return a, nil
}

func lexcOf(stems []stem) string {
	var b strings.Builder
	for i, s := range stems {
		if i == 0 || s.lexicon != stems[i-1].lexicon {
			fmt.Fprintf(&b, "LEXICON %s\n", s.lexicon)
		}
		for _, entry := range s.entries {
			fmt.Fprintln(&b, entry)
		}
	}
	return b.String()
}

// unsuggestedTag marks the dictionary's NOSUGGEST words in a language that has no tag for that.
const unsuggestedTag = "+Use/NoSugg"

// addPlain adds words that have no reading but themselves and a tag.
func addPlain(c *pack.Contents, s *analogy.Settings, words, unsuggested *fst.FST) {
	roles := &c.Info.Roles
	i := slices.IndexFunc(roles.Unsuggested, func(name string) bool { return !strings.HasSuffix(name, "*") })
	if i < 0 {
		i, roles.Unsuggested = len(roles.Unsuggested), append(slices.Clip(roles.Unsuggested), unsuggestedTag)
	}
	mark := roles.Unsuggested[i]
	words, unsuggested = fst.AddWeight(words, s.Plain.Weight), fst.AddWeight(unsuggested, s.Plain.Weight)

	tag := fst.Pair(s.Plain.Tag, fst.EpsilonName)
	c.Analyser = fst.Union(c.Analyser, fst.Concat(words, tag), fst.Concat(unsuggested, tag, fst.Pair(mark, fst.EpsilonName)))

	// Plain words get a letter tree of their own, which a search enters only if
	// their weight allows. Merged with the stems' tree they take three times the
	// room, since each paradigm is copied for every set of plain words beside it.
	c.Acceptor = fst.PushWeights(fst.Union(c.Acceptor, words, fst.Trim(fst.Concat(unsuggested, fst.String(mark)))))
}
