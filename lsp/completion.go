package lsp

import (
	"context"
	"fmt"
	"slices"

	"veatu/internal/word"
)

// maxCompletions is about two pages of an editor's menu.
const maxCompletions = 20

// complete offers the likeliest words that begin as the one before the cursor.
func (s *session) complete(_ context.Context, p positionParams) (completionList, error) {
	list := completionList{Items: []completionItem{}}
	d, token, offset, ok := s.tokenAt(p)
	if d == nil || d.checked == nil || !d.checker.Settings.Completion {
		return list, nil
	}
	// Each further letter changes the list, and one letter is not yet a word.
	list.IsIncomplete = true
	if !ok || offset == token.Start {
		return list, nil
	}
	prefix, typed := word.Normalise(d.text[token.Start:offset]), d.span(token.Start, offset)
	var words []string
	for _, l := range token.Languages {
		for _, written := range l.Speller.Complete(prefix, maxCompletions) {
			if len(words) < maxCompletions && !slices.Contains(words, written) {
				words = append(words, written)
			}
		}
	}
	const kindText = 1
	for i, written := range words {
		list.Items = append(list.Items, completionItem{written, kindText, fmt.Sprintf("%02d", i), textEdit{typed, written}})
	}
	return list, nil
}
