package grammar

import (
	"slices"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/fst"
	"veatu/internal/grammar/dix"
	"veatu/internal/grammar/lexc"
	"veatu/internal/grammar/lexd"
	"veatu/internal/grammar/mark"
)

// isLexc takes every lexicon for lexc that is not named as one of Apertium's kinds.
func isLexc(path string) bool { return !lexd.IsName(path) && !dix.IsName(path) }

// asWritten reads a source without composing it. Rules that take accents as symbols
// rely on their order, which composing would change.
func asWritten(path string, read func(string) ([]byte, error)) (diag.Source, error) {
	data, err := read(path)
	if err != nil {
		return diag.Source{}, err
	}
	text, _, err := charset.Decode(path, data, charset.Options{})
	return diag.Source{Name: path, Text: text}, err
}

// compileLexicons compiles files of one kind together, as the settings of p say.
func compileLexicons(sources []diag.Source, p Part, limit fst.Limit) (*fst.FST, diag.List) {
	first := sources[0]
	for _, src := range sources[1:] {
		if dix.IsName(first.Name) || dix.IsName(src.Name) || isLexc(src.Name) != isLexc(first.Name) {
			message := "this cannot be compiled together with " + first.Name + ": all must be lexc files, or all lexd files"
			return nil, diag.List{{File: src.Name, Message: message}}
		}
	}
	if dix.IsName(first.Name) {
		return dix.Compile(first, dix.Options{Limit: limit, Omit: p.Omit, Marks: p.Marks})
	}
	sources = slices.Clone(sources)
	for i, src := range sources {
		sources[i] = mark.Omit(src, p.Omit)
	}
	if lexd.IsName(first.Name) {
		return lexd.Compile(sources, lexd.Options{Limit: limit, Marks: p.Marks, SplitAccents: p.SplitAccents})
	}
	return lexc.Compile(sources, lexc.Options{Limit: limit, Marks: p.Marks, Foma: p.Foma})
}
