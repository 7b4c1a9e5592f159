package apertium

import (
	"maps"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/internal/grammar"
	"veatu/internal/grammar/dix"
	"veatu/internal/grammar/mark"
)

// A usage is what a mark in a comment means for a speller.
type usage struct {
	mark, tag string
	list      func(*grammar.Language) *[]string
}

func rare(l *grammar.Language) *[]string        { return &l.Usage.Rare }
func nonstandard(l *grammar.Language) *[]string { return &l.Usage.Nonstandard }
func unsuggested(l *grammar.Language) *[]string { return &l.Usage.Unsuggested }

// onlyAnalysed marks what a package reads but never writes. That is mostly a
// second correct form, and sometimes a misspelling without a mark of its own. So
// it is neither reported nor offered.
const onlyAnalysed = "Dir/LR"

var usages = []usage{
	{onlyAnalysed, "<dir_lr>", unsuggested},
	{"Err/Orth", "<err_orth>", nonstandard},
	{"Use/Sub", "<use_sub>", nonstandard},
	{"Use/Arch", "<use_arch>", rare},
	{"Use/Coll", "<use_coll>", rare},
	{"Use/Dial", "<use_dial>", rare},
}

func usageOf(name string) *usage {
	if i := slices.IndexFunc(usages, func(u usage) bool { return u.mark == name }); i >= 0 {
		return &usages[i]
	}
	return nil
}

// guesses are the tags of patterns that accept any word of some shape, such as a hashtag.
var guesses = []string{"<barb>", "<guess>", "<unk>", "<sym>", "<web>", "<url>", "<email>"}

// The tags of a dictionary for the parts of a compound.
const (
	firstPart = "<compound-only-L>"
	lastPart  = "<compound-R>"
	joint     = "<+>"
)

var (
	writtenTag = lazy.Regexp(`<s n="([^"]+)"|%?<([\w-]+)%?>`)
	otherMark  = lazy.Regexp(`\b(?:Dir|Err|Use|Var)/[A-Z]\w*`)
)

// A survey is what the lexicons hold.
type survey struct {
	tags, marks map[string]bool
	wakes       bool // some form calls for the post-generator
}

// addSymbols gives the marks their tags, and says what the tags mean.
func (im *importer) addSymbols() error {
	s := survey{tags: map[string]bool{}, marks: map[string]bool{}}
	l := &im.Language
	if err := im.tagMarks(&l.Morphology, &s); err != nil {
		return err
	}
	for name, part := range l.Parts {
		if err := im.tagMarks(&part, &s); err != nil {
			return err
		}
		l.Parts[name] = part
	}
	if s.tags[firstPart] && s.tags[lastPart] {
		im.addCompounds()
	}
	for _, u := range usages {
		if s.marks[u.mark] || s.tags[u.tag] {
			*u.list(l) = append(*u.list(l), u.tag)
		}
	}
	l.Morphology.Drop, l.Tags.Columns = s.used(guesses...), s.used("<sg>", "<du>", "<pl>")
	im.noteSymbols(s)
	return nil
}

func (s survey) used(tags ...string) []string {
	return slices.DeleteFunc(slices.Clone(tags), func(tag string) bool { return !s.tags[tag] })
}

// tagMarks surveys the lexicons of a part, and gives it a tag for each usage that they mark.
func (im *importer) tagMarks(part *grammar.Part, s *survey) error {
	for _, name := range part.Lexicons {
		src, err := im.Read(name)
		if err != nil {
			return err
		}
		text := mark.Omit(src, part.Omit).Text
		if dix.IsName(name) {
			text = strings.ReplaceAll(text, `r="LR"`, onlyAnalysed)
			s.wakes = s.wakes || strings.Contains(text, "<a/>")
		}
		for _, m := range writtenTag().FindAllStringSubmatch(text, -1) {
			s.tags["<"+m[1]+m[2]+">"] = true
		}
		for _, found := range otherMark().FindAllString(text, -1) {
			s.marks[found] = true
			if u := usageOf(found); u != nil {
				if part.Marks == nil {
					part.Marks = map[string]string{}
				}
				part.Marks[u.mark] = u.tag
			}
		}
	}
	return nil
}

// addCompounds joins words as lt-proc -e does: some first parts, and a last one.
func (im *importer) addCompounds() {
	const script = `define First "` + firstPart + `" ;
define Last "` + lastPart + `" ;
regex [~$First .o. %[1]s] | [[$First .o. %[1]s] "` + joint + `"]+ [$Last .o. %[1]s] ;`
	l := &im.Language
	l.Morphology = im.script(script, &product{part: l.Morphology}).part
	l.Morphology.Uses, l.Morphology.Erase = nil, []string{firstPart, lastPart}
	l.Boundaries.Compound = []string{joint}
	l.Weights = map[string]float32{joint: jointWeight}
}

// jointWeight puts a free compound behind a listed word that is as near to a misspelling.
const jointWeight = 4

func (im *importer) noteSymbols(s survey) {
	if s.marks[onlyAnalysed] {
		im.Notef(`Forms that are only analysed (%s) are accepted, but never suggested. To report them, move %q to "usage.nonstandard".`,
			onlyAnalysed, usageOf(onlyAnalysed).tag)
	}
	plain := slices.DeleteFunc(slices.Sorted(maps.Keys(s.marks)), func(name string) bool { return usageOf(name) != nil })
	if len(plain) > 0 {
		im.Notef(`Entries with these marks are words like any other: %s. To leave them out, list the mark under "omit".`, strings.Join(plain, ", "))
	}
	if drop := im.Language.Morphology.Drop; len(drop) > 0 {
		im.Notef("Readings with %s are left out, since they stand for signs, or for words that the grammar does not know.", strings.Join(drop, " or "))
	}
	if s.wakes {
		im.Language.Boundaries.Hidden = []string{"~"}
		im.Notef("The post-generator is left out, so the pack lacks a contracted form unless the dictionary analyses it.")
	}
}
