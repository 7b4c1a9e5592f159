package lsp

import (
	"context"
	"fmt"
	"slices"

	"veatu/internal/lint/wordlist"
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
	if list.IsIncomplete = true; !ok || offset == token.Start {
		return list, nil
	}
	prefix, typed := wordlist.Normalise(d.text[token.Start:offset]), d.span(token.Start, offset)
	var words []string
	for _, l := range token.Languages {
		for _, word := range l.Speller.Complete(prefix, maxCompletions) {
			if len(words) < maxCompletions && !slices.Contains(words, word) {
				words = append(words, word)
			}
		}
	}
	const kindText = 1
	for i, word := range words {
		list.Items = append(list.Items, completionItem{word, kindText, fmt.Sprintf("%02d", i), textEdit{typed, word}})
	}
	return list, nil
}
