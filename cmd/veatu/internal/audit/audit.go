// Package audit checks a lexicon against a corpus. It finds the entries whose
// attested forms fit another class better, and groups unknown forms into lemmas.
//
// The classes are the templates of package analogy. A dictionary has every form
// of a word, but a corpus has only some, and typos among them. So a class is not
// confirmed but scored, by how likely it makes the forms that are there, the
// absence of the others, and the last letters of the root.
//
// The findings are for a person to read: homonyms, foreign words and habitual
// errors all look like evidence. The same inputs give the same report.
package audit

import (
	"cmp"
	"slices"

	"veatu/internal/grammar"
	"veatu/internal/grammar/analogy"
	"veatu/internal/grammar/attest"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// A Job is a language to check.
type Job struct {
	Language *grammar.Language
	Pack     *pack.Pack // built from Language
	MinCount int        // how many running words a finding must rest on
}

// A Report has its weightiest findings first.
type Report struct {
	Misfits []Misfit `json:"misfits"`
	Missing []Lemma  `json:"missing"`
	Strays  []Form   `json:"strays"` // unknown words that belong to no finding
}

// A Form is a word with its count in all sources together.
type Form struct {
	Text  string `json:"form"`
	Count int    `json:"count"`
}

type audit struct {
	Job
	*index
	lexicon *analogy.Lexicon
	owned   map[string][]*word // by lexeme; see [judge]
}

// Run checks the language against the words of a corpus.
func (j Job) Run(corpus []attest.Word) (*Report, error) {
	lexicon, err := analogy.Read(j.Language, j.Pack)
	if err != nil {
		return nil, err
	}
	s, err := inside.New[speller.Speller](j.Pack)
	if err != nil {
		return nil, err
	}
	words := gather(corpus)
	a := &audit{Job: j, lexicon: lexicon, owned: judge(words, s, j.Pack.Analyser)}
	a.index = newIndex(learn(lexicon), words)

	// Each step claims the words that it explains, and leaves the rest to the next.
	r := &Report{Misfits: a.misfits()}
	r.Missing = a.missing()
	r.Strays = a.strays(words)
	return r, nil
}

// formsOf lists words, the commonest first.
func formsOf(words []*word) []Form {
	forms := make([]Form, len(words))
	for i, w := range words {
		forms[i] = Form{w.text, w.count}
	}
	slices.SortStableFunc(forms, func(x, y Form) int { return cmp.Compare(y.Count, x.Count) })
	return forms
}
