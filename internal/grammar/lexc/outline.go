package lexc

import (
	"cmp"
	"slices"

	"veatu/internal/diag"
)

// A Mention is a place where a source names a lexicon.
type Mention struct {
	Name    string
	Offset  int  // of the name in the source's text, in bytes; it is len(Name) long
	Defines bool // it follows LEXICON; otherwise it is an entry's continuation
}

// Mentions lists, in order, where a source defines lexicons and where its
// entries continue in one. It compiles nothing and passes over faults, so it
// suits a file that is being edited.
func Mentions(src diag.Source) []Mention {
	// The file may go on with a lexicon that another began.
	inherited := &lexicon{}
	p := parser{
		grammar: grammar{byName: map[string]*lexicon{}, lexicons: []*lexicon{inherited}},
		scanner: scanner{src: &src},
		section: lexiconSection,
		current: inherited,
	}
	p.file()
	var mentions []Mention
	for _, l := range p.lexicons {
		for _, header := range l.headers {
			mentions = append(mentions, Mention{l.name, header.start, true})
		}
		for _, e := range l.entries {
			if name := e.next.text(); name != endOfWord {
				mentions = append(mentions, Mention{name, e.next.start, false})
			}
		}
	}
	slices.SortFunc(mentions, func(a, b Mention) int { return cmp.Compare(a.Offset, b.Offset) })
	return mentions
}
