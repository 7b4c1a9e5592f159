// Package paradigm sets out the forms of a lemma as the tables of a grammar
// book, by the [pack.Layout] of its language.
package paradigm

import (
	"cmp"
	"slices"
	"strings"

	"veatu/internal/pack/inside"
	"veatu/speller"
)

// A Table holds the forms of a lemma in one word class.
type Table struct {
	Title   string   // the lemma and its first tag: "kott+N"
	Columns []string // a tag each, or "" for the forms that have none of those
	Rows    []Row
}

// A Row holds the forms that differ only in their column and their usage.
type Row struct {
	Label string           // the remaining tags
	Group string           // heads the neighbouring rows that share it; see [Namer.Table]
	Cells [][]speller.Form // by column; the preferred form first
}

// An entry is a form and its place.
type entry struct {
	form   speller.Form
	title  string
	tags   []string
	column int // into Layout.Columns; -1 for none
}

// Tables returns a table for each word class of lemma, which may be followed by
// tags as for [speller.Speller.Paradigm]. Forms with clitics are left out.
func Tables(s *speller.Speller, lemma string) []Table { return Arrange(s, s.Paradigm(lemma)) }

// Arrange is like [Tables] for a paradigm that s has already given.
func Arrange(s *speller.Speller, forms []speller.Form) []Table {
	info := &inside.Pack(s).Info
	entries := entriesOf(s, forms)
	rank := func(tag string) int { return int(uint16(slices.Index(info.Layout.Order, tag))) } // unlisted tags last
	slices.SortStableFunc(entries, func(a, b entry) int {
		return cmp.Or(
			cmp.Compare(a.title, b.title),
			slices.CompareFunc(a.tags, b.tags, func(x, y string) int { return cmp.Or(rank(x)-rank(y), cmp.Compare(x, y)) }),
			cmp.Compare(b.form.Usage, a.form.Usage),
			cmp.Compare(a.form.Weight, b.form.Weight),
		)
	})
	var tables []Table
	for len(entries) > 0 {
		n := 1
		for n < len(entries) && entries[n].title == entries[0].title {
			n++
		}
		tables, entries = append(tables, tabulate(entries[:n], info.Layout.Columns)), entries[n:]
	}
	return tables
}

func entriesOf(s *speller.Speller, forms []speller.Form) []entry {
	if !s.HasMorphology() {
		return nil
	}
	info, tags := &inside.Pack(s).Info, inside.Pack(s).Analyser.Tags()
	var entries []entry
	for _, form := range forms {
		stem, own := tags.Cut(form.Reading)
		if slices.ContainsFunc(own, func(tag string) bool { return slices.Contains(info.Layout.Clitics, tag) }) {
			continue
		}
		e := entry{form: form, title: stem, column: -1}
		for i, tag := range own {
			switch column := slices.Index(info.Layout.Columns, tag); {
			case info.Roles.Kind(tag).IsUsage():
			case column >= 0 && e.column < 0:
				e.column = column
			case i == 0:
				e.title += tag
			default:
				e.tags = append(e.tags, tag)
			}
		}
		entries = append(entries, e)
	}
	return entries
}

func tabulate(entries []entry, headings []string) Table {
	var columns []int
	for _, e := range entries {
		columns = append(columns, e.column)
	}
	slices.Sort(columns)
	columns = slices.Compact(columns)

	t := Table{Title: entries[0].title, Columns: make([]string, len(columns))}
	for i, column := range columns {
		if column >= 0 {
			t.Columns[i] = headings[column]
		}
	}
	for _, e := range entries {
		if label := strings.Join(e.tags, ""); len(t.Rows) == 0 || t.Rows[len(t.Rows)-1].Label != label {
			t.Rows = append(t.Rows, Row{Label: label, Cells: make([][]speller.Form, len(columns))})
		}
		cell := &t.Rows[len(t.Rows)-1].Cells[slices.Index(columns, e.column)]
		if !slices.ContainsFunc(*cell, func(f speller.Form) bool { return f.Text == e.form.Text }) {
			*cell = append(*cell, e.form)
		}
	}
	return t
}
