package analogy

import (
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/grammar"
	"veatu/internal/grammar/lexc"
)

// SettingsName is the file, in a language's folder, that says what to look for.
const SettingsName = "acquire.toml"

// Settings is the contents of that file, which is all that the method knows about
// a language. The keys are the names of the fields in lower case.
type Settings struct {
	Weight   float32  // the lexc weight of a new stem
	Inherent []string // tags that a class adds and cells leave out, such as gender

	// A lemma of at most so many letters weighs this much more.
	Short struct {
		Letters int
		Weight  float32
	}
	// The tag and the whole weight of a form that fits no class.
	Plain struct {
		Tag    string
		Weight float32
	}
	Groups []*Group `toml:"group"`
}

// A Group is one kind of word to look for. Groups are tried in order.
type Group struct {
	Model       string   // the tags of the entries to imitate
	Entries     int      // how many entries such a lemma has, such as one for each principal part; by default 1
	Only        []string // if given, the only classes to imitate
	Except      []string // the classes not to imitate
	Cells       []string // the readings, after Model, that must each have a form in the dictionary
	Share       float64  // how much of the whole paradigm must be there too, from 0 to 1
	Lexicon     string   // where new entries go
	Tags        string   // their tags, if not Model
	ShortTags   string   `toml:"short-tags"` // further tags for short lemmas, which in compounds would hide typos
	Capitalised bool     // look for lemmas with a capital, instead of those without
	Derived     []string // endings of lemmas to add, under their own lemma, even if they are known as derivatives

	wordClass string // the first of Tags
}

// NewStem returns the tags and the weight for a new lemma of a group.
func (s *Settings) NewStem(lemma string, g *Group) (tags string, weight float32) {
	if utf8.RuneCountInString(lemma) <= s.Short.Letters {
		return g.Tags + g.ShortTags, s.Weight + s.Short.Weight
	}
	return g.Tags, s.Weight
}

func (g *Group) imitates(m *Model) bool {
	return m.tags == g.Model && len(m.stems) == max(g.Entries, 1) && !slices.ContainsFunc(m.stems, func(s stem) bool {
		return g.Only != nil && !slices.Contains(g.Only, s.class) || slices.Contains(g.Except, s.class)
	})
}

func loadSettings(l *grammar.Language, entries []lexc.Entry) (*Settings, error) {
	src, err := l.Source(SettingsName)
	if err != nil {
		return nil, err
	}
	s := new(Settings)
	if err := files.DecodeTOML(src, s); err != nil {
		return nil, err
	}
	return s, s.validate(src, entries)
}

func (s *Settings) validate(src diag.Source, entries []lexc.Entry) error {
	fault := func(text, format string, args ...any) error {
		return src.Errorf(strings.Index(src.Text, text), len(text), format, args...)
	}
	if len(s.Plain.Tag) < 2 || s.Plain.Tag[0] != '+' {
		return fault("[plain]", `[plain] needs a "tag" such as "+Plain"`)
	}
	lexicons := map[string]bool{}
	for _, e := range entries {
		lexicons[e.Lexicon], lexicons[e.Next] = true, true
	}
	for i, g := range s.Groups {
		if g.Model == "" || g.Lexicon == "" || len(g.Cells) == 0 {
			return fault("[[group]]", `group %d needs "model", "lexicon" and "cells"`, i+1)
		}
		for _, name := range slices.Concat([]string{g.Lexicon}, g.Only, g.Except) {
			if !lexicons[name] {
				return fault(`"`+name+`"`, "the morphology has no LEXICON %s", name)
			}
		}
		if g.Tags == "" {
			g.Tags = g.Model
		}
		first, _, _ := strings.Cut(strings.TrimPrefix(g.Tags, "+"), "+")
		g.wordClass = "+" + first
	}
	return nil
}
