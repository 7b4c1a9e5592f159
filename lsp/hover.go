package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"veatu/hyphen"
	"veatu/internal/lint"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// maxReadings is how many readings of a word a hover has room for.
const maxReadings = 5

// tokenAt returns the word at a position, and the offset of that.
func (s *session) tokenAt(p positionParams) (d *openFile, token lint.Token, offset int, ok bool) {
	d = s.documents[p.TextDocument.URI]
	if d != nil && d.checked != nil {
		offset = d.offset(p.Position)
		token, ok = d.checked.TokenAt(offset)
	}
	return d, token, offset, ok
}

func (s *session) hover(_ context.Context, p positionParams) (*hover, error) {
	d, token, _, ok := s.tokenAt(p)
	if !ok {
		return nil, nil
	}
	// The likeliest language speaks, of those that know the word best.
	language := token.Languages[0]
	for _, l := range token.Languages {
		if l.Speller.Check(token.Word) > language.Speller.Check(token.Word) {
			language = l
		}
	}
	title, readings := token.Word, describe(language.Speller, token.Word)
	if h := language.Hyphenator(); h != nil {
		title = hyphen.Insert(title, h.Breaks(title), "-")
	}
	contents := markup{"plaintext", title + "\n" + strings.Join(readings, "\n")}
	if s.client.prefersMarkdown() {
		contents = markup{"markdown", "**" + escapeMarkdown(title) + "**\n"}
		for _, reading := range readings {
			contents.Value += "\n- " + escapeMarkdown(reading)
		}
	}
	return &hover{contents, d.span(token.Start, token.End)}, nil
}

// describe returns a line for each reading of a word: its lemma, form and
// usage, and the other forms that have the same reading.
func describe(sp *speller.Speller, word string) (lines []string) {
	analyses := lint.LikelyAnalyses(sp, word)
	if len(analyses) == 0 {
		if sp.Check(word).OK() {
			return []string{"in the dictionary of " + sp.Language()}
		}
		return []string{"not in the lexicon of " + sp.Language()}
	}
	for _, a := range analyses {
		reading := inside.Pack(sp).WithoutTags(a.Reading, pack.Rare, pack.Nonstandard, pack.Unsuggested)
		line := fmt.Sprintf("%s: %s (%s)", a.Lemma, strings.TrimPrefix(reading, a.Lemma+"+"), a.Usage)
		if others := parallelForms(sp, reading, word); len(others) > 0 && a.Usage == speller.Nonstandard {
			line += "; the norm has " + strings.Join(others, ", ")
		} else if len(others) > 0 {
			line += "; also " + strings.Join(others, ", ")
		}
		if len(lines) < maxReadings && !slices.Contains(lines, line) {
			lines = append(lines, line)
		}
	}
	return lines
}

func parallelForms(sp *speller.Speller, reading, typed string) (forms []string) {
	for _, f := range sp.Generate(reading) {
		form := f.Text
		if f.Usage != speller.Common {
			form += " (" + f.Usage.String() + ")"
		}
		if !strings.EqualFold(f.Text, word.Straighten(typed)) && !slices.Contains(forms, form) {
			forms = append(forms, form)
		}
	}
	return forms
}

// escapeMarkdown keeps the text of a document or a pack from becoming markup
// in the middle of a line.
func escapeMarkdown(s string) string {
	var b strings.Builder
	for _, r := range s {
		if strings.ContainsRune("\\`*_[]<>&~|$", r) {
			b.WriteByte('\\')
		} else if unicode.IsControl(r) {
			r = ' '
		}
		b.WriteRune(r)
	}
	return b.String()
}
