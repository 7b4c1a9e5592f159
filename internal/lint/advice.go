package lint

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/document"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// A query asks one language for up to limit suggestions, or for a fix.
type query struct {
	language *Language
	word     string
	limit    int
}

const fixLimit = -1

// advice answers a query. It is shared, and must not be changed.
type advice []string

// ask returns the answer to q from the cache, or else from compute.
func (v *vocabulary) ask(q query, compute func() advice) advice {
	v.mu.Lock()
	a, ok := v.advice[q]
	v.mu.Unlock()
	if ok {
		return a
	}
	a = slices.Clip(compute())
	v.mu.Lock()
	defer v.mu.Unlock()
	if v.advice == nil || len(v.advice) == maxCached {
		v.advice = map[query]advice{}
	}
	v.advice[q] = a
	return a
}

// Suggest returns up to limit words to put in place of a finding, best first.
// They come from the word lists and from the language of the surrounding text.
// The slice is shared, and must not be changed.
func (d *Document) Suggest(f Finding, limit int) []string {
	if limit <= 0 {
		return nil
	}
	v := f.vocabulary
	for _, l := range d.surrounding(v, f.Start, f.End) {
		if a := v.ask(query{l, f.Word, limit}, func() advice { return v.suggest(l, f, limit) }); len(a) > 0 {
			return a
		}
	}
	return nil
}

func (v *vocabulary) suggest(l *Language, f Finding, limit int) (list advice) {
	add := func(words ...string) {
		for _, offer := range words {
			if offer = word.CurlLike(offer, f.Word); len(list) < limit && offer != f.Word && !slices.Contains(list, offer) && v.allows(offer) {
				list = append(list, offer)
			}
		}
	}
	switch f.Kind {
	case Forbidden:
		add(v.instead(f.Word)...)
		return list
	case Rare:
		add(commonForms(l.Speller, f.Word)...)
		return list
	case Unknown:
		near := v.words.Near(f.Word)
		add(near[:min(len(near), (limit+1)/2)]...)
	}
	if suggester, err := l.suggester(); err == nil {
		for _, s := range suggester.Suggest(word.Straighten(f.Word), limit) {
			add(s.Word)
		}
	}
	return list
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

// Fix returns the correction of a finding, if it is safe to make unasked. It
// is not for what may be a name or an identifier, or is spelt with escapes.
func (d *Document) Fix(f Finding) (string, bool) {
	if f.Flags&(document.Escaped|document.Fragment) != 0 {
		return "", false
	}
	var fixes []string
	switch v := f.vocabulary; {
	case f.Kind == Forbidden:
		fixes = v.instead(f.Word)
	case f.Kind == Unknown && !isName(f.Word, f.Flags):
		l := d.surrounding(v, f.Start, f.End)[0]
		fixes = v.ask(query{l, f.Word, fixLimit}, func() advice {
			// The language's confidence takes no account of the lists.
			if suggester, err := l.suggester(); err == nil && len(v.words.Near(f.Word)) == 0 {
				if fix, ok := suggester.Fix(word.Straighten(f.Word)); ok && !respellsName(l.Speller, f.Word, fix) {
					return advice{word.CurlLike(fix, f.Word)}
				}
			}
			return nil
		})
	}
	if len(fixes) != 1 || !f.vocabulary.allows(fixes[0]) || !d.Harmless(f, fixes[0]) {
		return "", false
	}
	return fixes[0], true
}

// respellsName reports whether a fix turns a capitalised word into a name. The
// word may well be another name: Karlsson is no slip for Karlson.
func respellsName(s *speller.Speller, word, fix string) bool {
	return isName(word, 0) && !s.Check(strings.ToLower(fix)).OK()
}

// Harmless reports whether replacement can stand for a finding without any
// risk of ending a string or opening markup.
func (d *Document) Harmless(f Finding, replacement string) bool {
	return f.Replaceable() && (d.format == document.Plain || !strings.ContainsFunc(replacement, func(r rune) bool {
		if r == '\'' && d.format == document.Markdown {
			return false
		}
		return r <= unicode.MaxASCII && !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != ' ' && r != '-' && !strings.ContainsRune(f.Word, r)
	}))
}

// Spelling returns replacement in the normal form of the source that it replaces.
func (d *Document) Spelling(f Finding, replacement string) string {
	if !norm.NFC.IsNormalString(d.text[f.Start:f.End]) {
		return norm.NFD.String(replacement)
	}
	return replacement
}

// contextBytes is how far on each side of a word its language is looked for:
// about a sentence.
const contextBytes = 160

// surrounding orders the languages of v by how well they fit the text around
// a word. Each neighbour votes for the languages that know it, the nearer and
// those on the same line more strongly.
func (d *Document) surrounding(v *vocabulary, start, end int) []*Language {
	if len(v.languages) == 1 {
		return v.languages
	}
	from, to := max(start-contextBytes, 0), min(end+contextBytes, len(d.text))
	votes := map[*Language]float64{}
	document.Words(document.Plain, d.text[from:to], document.Options{}, func(w document.Word) {
		between := d.text[min(from+w.End, end):max(from+w.Start, start, min(from+w.End, end))]
		weight := 1 / float64(10+len(between))
		if strings.ContainsAny(between, "\r\n") {
			weight /= 4
		}
		if strings.ContainsAny(between, ".!?") {
			weight /= 4
		}
		for _, l := range v.languages {
			if l.Speller.Check(w.Text) != speller.Unknown {
				votes[l] += weight
			}
		}
	})
	return slices.SortedStableFunc(slices.Values(v.languages), func(a, b *Language) int { return cmp.Compare(votes[b], votes[a]) })
}
