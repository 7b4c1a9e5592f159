package sentence

import (
	"slices"
	"strings"

	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// A class is what the words with the same likely readings have in common.
type class struct {
	name     string // the tags of each reading, as [rule.Book.OfClass] takes them
	traits   rule.Traits
	whole    ngram.Feature     // of the name
	part     ngram.Feature     // of its first tag, which is the part of speech
	readings [][]ngram.Feature // of each tag
}

// The classes of words that have no readings.
const (
	unknownWord = "?"
	unknownName = "?name"
	plainWord   = "word" // in a language without morphology
)

func isUnknown(class string) bool { return class == unknownWord || class == unknownName }

func newClass(name string, book *rule.Book) *class {
	part, _, _ := strings.Cut(strings.TrimPrefix(name, "+"), "+")
	c := &class{name: name, traits: book.OfClass(name), whole: ngram.FeatureOf(name), part: ngram.FeatureOf(part)}
	for reading := range strings.FieldsSeq(name) {
		var tags []ngram.Feature
		for tag := range strings.SplitSeq(strings.TrimPrefix(reading, "+"), "+") {
			tags = append(tags, ngram.FeatureOf(tag))
		}
		c.readings = append(c.readings, tags)
	}
	return c
}

// agreement returns the most tags that a reading of c shares with one of other.
func (c *class) agreement(other *class) (shared ngram.Feature) {
	most := 0
	for _, ours := range c.readings {
		for _, theirs := range other.readings {
			n, sum := 0, ngram.Feature(0)
			for _, tag := range ours {
				if slices.Contains(theirs, tag) {
					n, sum = n+1, sum+tag
				}
			}
			if n > most {
				most, shared = n, sum
			}
		}
	}
	return shared
}

// readingMargin is how much heavier than a word's best reading another may be
// and still count: one that is twenty times rarer does not.
const readingMargin = 3

// classOf returns the name of a word's class. The model remembers those of most
// words, which saves the analysis.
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
	return class, ok && !isUnknown(class)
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
