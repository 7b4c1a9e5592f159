package paradigm

import (
	"slices"
	"strings"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
	"veatu/speller"
)

// silent stands for the name of a tag that goes without saying.
const silent = "-"

// A Namer puts the tags of one language into the words of another. A tag that
// has no name stays as it is.
type Namer struct {
	roles pack.Roles
	tags  word.Tags
	names map[string]string // by a tag, or by a run of them
}

// NewNamer returns the namer of s for readers of a locale such as et-EE, or nil
// if the pack has no names in their language.
func NewNamer(s *speller.Speller, locale string) *Namer {
	if !s.HasMorphology() {
		return nil
	}
	p := inside.Pack(s)
	language, _ := word.SplitLocale(locale)
	names := readNames(string(p.Section(pack.TagNames)), language)
	if len(names) == 0 {
		return nil
	}
	var tags []string
	for symbol := range pack.Symbol(p.Analyser.NumSymbols()) {
		kind := p.Analyser.Kind(symbol)
		if kind == pack.Tag || kind == pack.Derivation || kind.IsUsage() {
			tags = append(tags, p.Analyser.Name(symbol))
		}
	}
	return &Namer{p.Info.Roles, word.NewTags(tags), names}
}

// readNames returns one column of a table whose first column has the tags, and
// whose first line has the languages of the others.
func readNames(table, language string) map[string]string {
	names := map[string]string{}
	column := 0
	for line := range strings.Lines(table) {
		cells := strings.Split(strings.TrimSpace(line), "\t")
		switch {
		case cells[0] == "" || strings.HasPrefix(line, "#"):
		case column == 0:
			column = 1 + slices.Index(cells[1:], language)
			if column == 0 {
				return nil
			}
		case column < len(cells):
			names[cells[0]] = cells[column]
		}
	}
	return names
}

// Reading describes a reading by its lemmas and the tags of the last one, as in
// "lagi + kaunistus: noun, plural, comitative". It leaves out the usage.
func (n *Namer) Reading(reading string) string {
	stem, _ := n.tags.Cut(reading)
	lemmas := n.tags.Without(stem, func(string) bool { return true })
	for _, joint := range n.roles.Compound {
		lemmas = strings.ReplaceAll(lemmas, joint, " + ")
	}
	names := n.endOf(reading)
	if len(names) == 0 {
		return lemmas
	}
	return lemmas + ": " + strings.Join(names, ", ")
}

// Table returns t in words. A row is labelled by the last of its names, and the
// earlier ones are its group.
func (n *Namer) Table(t Table) Table {
	named := Table{Title: n.Reading(t.Title), Rows: slices.Clone(t.Rows)}
	for _, column := range t.Columns {
		named.Columns = append(named.Columns, strings.Join(n.endOf(column), ", "))
	}
	next := "" // the group of the row below
	for i := range slices.Backward(named.Rows) {
		row := &named.Rows[i]
		names := n.endOf(row.Label)
		row.Label = ""
		if last := len(names) - 1; last >= 0 {
			row.Label, row.Group = names[last], strings.Join(names[:last], ", ")
		}
		// A form that has no person, as sööks, goes with those that have one.
		if strings.Join(names, ", ") == next {
			row.Group = next
		}
		next = row.Group
	}
	return named
}

// endOf names the tags at the end of a reading.
func (n *Namer) endOf(reading string) (names []string) {
	_, tags := n.tags.Cut(reading)
	tags = slices.DeleteFunc(tags, func(tag string) bool { return n.roles.Kind(tag).IsUsage() })
	for len(tags) > 0 {
		name, used := n.first(tags)
		if name != silent {
			names = append(names, name)
		}
		tags = tags[used:]
	}
	return names
}

// first names the longest run at the start of tags, and returns its length.
func (n *Namer) first(tags []string) (name string, used int) {
	for used = len(tags); used > 0; used-- {
		if name, ok := n.names[strings.Join(tags[:used], "")]; ok {
			return name, used
		}
	}
	return tags[0], 1
}
