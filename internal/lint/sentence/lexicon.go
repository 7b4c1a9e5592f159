package sentence

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// An entry is all that is known of a token, wherever it stands.
type entry struct {
	text   string // normalised
	class  string
	shape  rule.Shape
	small  bool // it has no capital
	traits rule.Traits
	unit   ngram.Unit
	look   look

	// These are made when they are first needed.
	options  []option
	prepared bool
}

// The classes of words that have no readings.
const (
	unknownWord = "?"
	unknownName = "?name"
	plainWord   = "word" // in a language without morphology
)

func (e *entry) isUnknown() bool { return e.class == unknownWord || e.class == unknownName }

// maxEntries is a novel's worth of different words, in about 15 MB. A full lexicon
// starts afresh.
const maxEntries = 1 << 16

// A lexicon makes and keeps the entries of one language.
type lexicon struct {
	*Language
	book    *rule.Book
	known   map[string]*entry
	classes map[string]rule.Traits

	unbounded bool // it keeps every entry, since training meets each many times

	start, end, number, code *entry
}

func newLexicon(l *Language, book *rule.Book) *lexicon {
	x := &lexicon{Language: l, book: book, known: map[string]*entry{}, classes: map[string]rule.Traits{}}
	x.start, x.end = x.newEntry("<s>", "<s>", rule.Start), x.newEntry("</s>", "</s>", rule.End)
	x.number, x.code = x.newEntry("<0>", "<0>", rule.Number), x.newEntry("<?>", "<?>", rule.Code)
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
	}
	text = strings.Clone(text)
	if shape == rule.Mark {
		x.known[text] = x.newEntry(markName(text), markName(text), shape)
	} else {
		normal := word.Straighten(word.Normalise(text))
		x.known[text] = x.newEntry(normal, x.classOf(normal), shape)
	}
	return x.known[text]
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

func (x *lexicon) newEntry(text, class string, shape rule.Shape) *entry {
	e := &entry{text: text, class: class, shape: shape, small: !strings.ContainsFunc(text, unicode.IsUpper)}
	if x.model != nil {
		e.unit = x.model.Unit(text, class)
	}
	traits, ok := x.classes[class]
	if !ok {
		traits = x.book.OfClass(class)
		x.classes[class] = traits
	}
	e.traits = x.book.OfText(text)
	e.traits.Add(traits)
	e.traits.Add(x.book.OfShape(shape))
	switch {
	case shape != rule.Word:
	case e.small:
		e.traits.Add(x.book.OfShape(rule.Small))
	default:
		e.traits.Add(x.book.OfShape(rule.Name))
	}
	if e.isUnknown() {
		e.traits.Add(x.book.OfShape(rule.Unknown))
	}
	e.look = lookOf(text, class, x.book.Landmark(&e.traits))
	return e
}

// readingMargin is how much heavier than a word's best reading another may be
// and still count: one that is twenty times rarer does not.
const readingMargin = 3

// classOf returns the tags of a word's likely readings, as [rule.Book.OfClass]
// takes them. The model remembers those of most words, which saves the analysis.
func (l *Language) classOf(text string) string {
	if class, ok := l.remembered(text); ok {
		return class
	}
	var readings []string
	analyses := l.speller.Analyse(text)
	for _, a := range analyses {
		if a.Weight <= analyses[0].Weight+readingMargin {
			readings = append(readings, l.lastTags(a.Reading))
		}
	}
	slices.Sort(readings)
	switch class := strings.Join(slices.Compact(readings), " "); {
	case class != "":
		return class
	case l.speller.Check(text) != speller.Unknown:
		return plainWord
	case word.StartsCapital(text):
		return unknownName
	}
	return unknownWord
}

// remembered returns the class of a word that the model has and that was known
// in training. An unknown one may have come into the lexicon since.
func (l *Language) remembered(text string) (class string, ok bool) {
	if l.model != nil {
		class, ok = l.model.Class(text)
	}
	return class, ok && class != unknownWord && class != unknownName
}

// lastTags returns the tags of a reading that bear on the sentence: those after
// its last joint or derivation, less those of usage and the clitics.
func (l *Language) lastTags(reading string) string {
	info := &inside.Pack(l.speller).Info
	for _, joint := range info.Roles.Compound {
		if i := strings.LastIndex(reading, joint); i >= 0 {
			reading = reading[i+len(joint):]
		}
	}
	var kept []byte
	for _, tags := word.CutLemma(reading); tags != ""; {
		name, rest := word.CutLemma(tags[1:])
		tag := tags[:1+len(name)]
		switch kind := info.Roles.Kind(tag); {
		case kind == pack.Derivation:
			kept = kept[:0]
		case !kind.IsUsage() && !slices.Contains(info.Layout.Clitics, tag):
			kept = append(kept, tag...)
		}
		tags = rest
	}
	return string(kept)
}

// isListed reports whether the language has a word without joining any freely.
func (l *Language) isListed(text string) bool {
	acceptor := inside.Pack(l.speller).Acceptor
	letters := make([]pack.Choice, 0, pack.MaxWord)
	for _, r := range text {
		letters = append(letters, pack.Choice{acceptor.Symbol(r), pack.Epsilon})
	}
	match, ok := acceptor.Accept(letters)
	return ok && match.Joints == 0
}
