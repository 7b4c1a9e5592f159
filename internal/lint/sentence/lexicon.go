package sentence

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
)

// An entry is all that is known of a token, wherever it stands.
type entry struct {
	text   string // normalised
	class  *class
	traits rule.Traits
	unit   ngram.Unit

	word, stem, ending ngram.Feature
	part               ngram.Feature // that of the class, with the landmark

	// These are made when they are first needed.
	rules                   *[]*rule.Rule // those whose target may start with it
	changes                 *changes
	beforeComma, afterComma float32 // its lifts with one

	shape    rule.Shape
	small    bool  // it has no capital
	landmark uint8 // as [rule.Book.Landmark] has it
}

func (e *entry) isUnknown() bool { return isUnknown(e.class.name) }

// maxEntries is a novel's worth of different words, in about 15 MB. A full lexicon
// starts afresh.
const maxEntries = 1 << 16

// A lexicon makes and keeps the entries of one language.
type lexicon struct {
	*Language
	book    *rule.Book
	known   map[string]*entry
	classes map[string]*class
	rules   map[rule.Traits]*[]*rule.Rule

	room struct { // for the strings that a word may be a slip for
		letters []byte
		texts   []string
		rules   []*rule.Rule
	}
	unbounded bool // it keeps every entry, since training meets each many times

	start, end, number, code, comma *entry
}

func newLexicon(l *Language, book *rule.Book) *lexicon {
	x := &lexicon{Language: l, book: book, known: map[string]*entry{}, classes: map[string]*class{}, rules: map[rule.Traits]*[]*rule.Rule{}}
	x.start, x.end = x.newEntry("<s>", "<s>", rule.Start), x.newEntry("</s>", "</s>", rule.End)
	x.number, x.code = x.newEntry("<0>", "<0>", rule.Number), x.newEntry("<?>", "<?>", rule.Code)
	x.comma = x.entry(",", rule.Mark)
	return x
}

// entry returns that of a token as it is written.
func (x *lexicon) entry(text string, shape rule.Shape) *entry {
	switch shape {
	case rule.Number:
		return x.number
	case rule.Code:
		return x.code
	}
	if e := x.known[text]; e != nil {
		return e
	}
	if len(x.known) >= maxEntries && !x.unbounded {
		clear(x.known)
		clear(x.rules)
	}
	text = strings.Clone(text)
	var e *entry
	if shape == rule.Mark {
		e = x.newEntry(markName(text), markName(text), shape)
	} else {
		normal := word.Straighten(word.Normalise(text))
		e = x.newEntry(normal, x.classOf(normal), shape)
	}
	x.known[text] = e
	return e
}

// initial returns the entry of a token whose place explains a capital.
func (x *lexicon) initial(text string, shape rule.Shape) *entry {
	if shape != rule.Word || !word.StartsCapital(text) {
		return x.entry(text, shape)
	}
	lowered := x.entry(lowerFirst(text), shape)
	if lowered.small && (!lowered.isUnknown() || x.entry(text, shape).isUnknown()) {
		return lowered
	}
	return x.entry(text, shape)
}

func lowerFirst(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	return string(unicode.ToLower(first)) + s[size:]
}

func (x *lexicon) newEntry(text, className string, shape rule.Shape) *entry {
	const stemBytes, endingBytes = 5, 3
	if x.classes[className] == nil {
		x.classes[className] = newClass(className, x.book)
	}
	e := &entry{text: text, class: x.classes[className], shape: shape, small: !strings.ContainsFunc(text, unicode.IsUpper)}
	if x.model != nil {
		e.unit = x.model.Unit(text, className)
	}
	e.traits = x.traitsOf(e)
	e.landmark = x.book.Landmark(&e.traits)
	e.word = ngram.FeatureOf(text)
	e.stem = ngram.FeatureOf(text[:min(len(text), stemBytes)])
	e.ending = ngram.FeatureOf(text[max(len(text)-endingBytes, 0):])
	e.part = e.class.part + ngram.Feature(e.landmark)
	return e
}

func (x *lexicon) traitsOf(e *entry) rule.Traits {
	traits := x.book.OfText(e.text)
	traits.Add(e.class.traits)
	traits.Add(x.book.OfShape(e.shape))
	switch {
	case e.shape != rule.Word:
		return traits
	case e.small:
		traits.Add(x.book.OfShape(rule.Small))
	default:
		traits.Add(x.book.OfShape(rule.Name))
	}
	if e.isUnknown() {
		traits.Add(x.book.OfShape(rule.Unknown))
	}
	if x.model != nil && !x.model.Has(&e.unit) {
		traits.Add(x.book.OfShape(rule.Unseen))
	}
	return traits
}

// rulesOf returns the rules whose target may start with an entry, in the order of their book.
func (x *lexicon) rulesOf(e *entry) []*rule.Rule {
	if e.rules == nil {
		e.rules = x.rules[e.traits]
	}
	if e.rules == nil {
		e.rules = new([]*rule.Rule)
		for _, r := range x.book.Rules {
			if x.mayStart(r, e) {
				*e.rules = append(*e.rules, r)
			}
		}
		x.rules[e.traits] = e.rules
	}
	return *e.rules
}

// mayStart reports whether a rule's target can start with a word or a number. A number
// needs a rule that asks for one, and writes something without the model.
func (x *lexicon) mayStart(r *rule.Rule, e *entry) bool {
	if e.shape == rule.Number && (r.Weighed || r.Action != rule.Write || x.book.MayStart(r, &x.code.traits)) {
		return false
	}
	return (x.model != nil || !r.Weighed) && x.book.MayStart(r, &e.traits)
}

// inLexicon returns how the lexicon has a word as it is spelt, if it does.
func (l *Language) inLexicon(text string) (pack.Match, bool) {
	acceptor := inside.Pack(l.speller).Acceptor
	letters := make([]pack.Choice, 0, pack.MaxWord)
	for _, r := range text {
		letters = append(letters, pack.Choice{acceptor.Symbol(r), pack.Epsilon})
	}
	return acceptor.Accept(letters)
}

// isListed reports whether the language has a word without joining any freely.
func (l *Language) isListed(text string) bool {
	match, ok := l.inLexicon(text)
	return ok && match.Joints == 0
}
