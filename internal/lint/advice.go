package lint

import (
	"slices"
	"strings"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
	"veatu/suggest"
)

// A query asks one language for up to limit suggestions.
type query struct {
	language *Language
	word     string
	limit    int
}

// advice answers a query. It is shared, and must not be changed.
type advice struct {
	words       []string
	suggestions []suggest.Suggestion // of the last words, which come from the language
	cut         bool                 // the search stopped at its budget
}

// Suggest returns up to limit words to put in place of a finding, best first.
// They come from the word lists and from the language of the surrounding text,
// and the words around the finding have a say in their order.
// The slice is shared, and must not be changed.
func (d *Document) Suggest(f Finding, limit int) []string {
	words, _ := d.SuggestBounded(f, limit)
	return words
}

// Replacements returns the suggestions that can stand in place of a finding, each as
// [Document.Spell] writes it. The list is never nil.
func (d *Document) Replacements(f Finding, limit int) []string {
	list := []string{}
	for _, suggestion := range d.Suggest(f, limit) {
		if spelt, ok := d.Spell(f, suggestion); ok {
			list = append(list, spelt)
		}
	}
	return list
}

// SuggestBounded is like Suggest, and also reports whether the search ended
// within its budget.
func (d *Document) SuggestBounded(f Finding, limit int) (words []string, complete bool) {
	if limit <= 0 {
		return nil, true
	}
	if f.Kind.InSentence() {
		return []string{f.mistake.text}, true
	}
	v, complete := f.vocabulary, true
	for _, l := range d.languagesOf(&f) {
		a := v.advice.get(query{l, f.Word, limit}, func() advice { return v.suggest(l, f, limit) })
		complete = complete && !a.cut
		if len(a.words) > 0 {
			words = d.fitAll(f, d.ordered(l, &f, a))
			words = slices.Clip(words[:min(len(words), limit)])
			break
		}
	}
	// The file's own spelling of a name or term comes before the language's guesses.
	if own := word.Recase(f.variant, f.Word); own != "" && !strings.ContainsFunc(f.Word, isJoiner) {
		rest := slices.DeleteFunc(slices.Clone(words), func(other string) bool { return other == own })
		words = slices.Insert(rest, 0, own)[:min(len(rest)+1, limit)]
	}
	return words, complete
}

func (v *vocabulary) suggest(l *Language, f Finding, limit int) advice {
	offers := v.offers(l, f, limit)
	a := advice{cut: offers.cut}
	unweighed := len(offers.words) - len(offers.suggestions)
	for i, offer := range offers.words {
		offer = word.CurlLike(offer, f.Word)
		isNew := offer != f.Word && !slices.Contains(a.words, offer)
		if !isNew || !v.allows(offer) {
			continue
		}
		a.words = append(a.words, offer)
		if i >= unweighed {
			s := offers.suggestions[i-unweighed]
			s.Word = offer
			a.suggestions = append(a.suggestions, s)
		}
	}
	return a
}

// offers returns what the lists and a language would put in place of a finding.
func (v *vocabulary) offers(l *Language, f Finding, limit int) (a advice) {
	switch f.Kind {
	case Forbidden:
		return advice{words: v.instead(f.Word)}
	case Rare:
		return advice{words: commonForms(l.Speller, f.Word)}
	case Unknown:
		near := v.words.Near(f.Word)
		a.words = near[:min(len(near), (limit+1)/2)]
	}
	suggester, err := l.suggester()
	if err != nil {
		return a // it has been warned of
	}
	suggestions, complete := suggester.SuggestBounded(word.Straighten(f.Word), max(limit, ranked))
	for _, s := range suggestions {
		a.words = append(a.words, s.Word)
	}
	a.suggestions, a.cut = suggestions, !complete
	return a
}

// allows reports whether no list forbids any word of a phrase.
func (v *vocabulary) allows(phrase string) bool {
	for word := range strings.FieldsSeq(phrase) {
		if e := v.words.Lookup(word); e != nil && e.Forbidden {
			return false
		}
	}
	return true
}

// instead returns what the lists say to write for a forbidden word. They say
// nothing for its inflected forms.
func (v *vocabulary) instead(typed string) (list []string) {
	if e := v.words.Lookup(typed); e != nil && strings.EqualFold(word.Straighten(e.Word), word.Straighten(typed)) {
		for _, replacement := range e.Instead {
			if typed != e.Word {
				replacement = word.Recase(replacement, typed)
			}
			list = append(list, replacement)
		}
	}
	return list
}

// commonForms returns the usual parallel forms of a rare one.
func commonForms(s *speller.Speller, typed string) (list []string) {
	for _, a := range s.Analyse(typed) {
		reading := inside.Pack(s).WithoutTags(a.Reading, pack.Rare)
		for _, form := range s.Generate(reading) {
			if form.Usage == speller.Common {
				list = append(list, word.Recase(form.Text, typed))
			}
		}
	}
	return list
}
