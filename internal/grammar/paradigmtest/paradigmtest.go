// Package paradigmtest runs paradigm tests in the YAML style of GiellaLT:
//
//	Tests:
//	  Noun - kott:
//	    kott+N+Sg+Gen: koti
//	    kott+N+Sg+Ill: [kotti, kotisse]
//	    kott+N+Sg+Par: [kotti, ~kotit]
//
// A reading must generate exactly its forms, and each form must have that
// reading among its analyses. A form after "~" must do neither. Keys other
// than Tests, such as Config, are ignored.
package paradigmtest

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"veatu/internal/diag"
	"veatu/speller"
)

// A Case is one reading with its forms.
type Case struct {
	File      string
	Line      int
	Reading   string
	Forms     []string
	Forbidden []string
}

// Parse reads the cases of test files.
func Parse(sources ...diag.Source) ([]Case, error) {
	var cases []Case
	for _, src := range sources {
		groups, err := groupsOf(src)
		if err != nil {
			return nil, err
		}
		for group := range slices.Chunk(groups, 2) {
			if group[1].Kind != yaml.MappingNode {
				return nil, fault(src, group[0], `expected lines of "reading: form" in this group`)
			}
			for pair := range slices.Chunk(group[1].Content, 2) {
				c, err := parseCase(src, pair[0], pair[1])
				if err != nil {
					return nil, err
				}
				cases = append(cases, c)
			}
		}
	}
	return cases, nil
}

// groupsOf returns the name and the body of each group, from all the documents
// of a file.
func groupsOf(src diag.Source) (groups []*yaml.Node, err error) {
	const expected = `expected "Tests:" with named groups under it`
	documents := yaml.NewDecoder(strings.NewReader(src.Text))
	for {
		var document *struct {
			Tests yaml.Node `yaml:"Tests"`
		}
		switch err := documents.Decode(&document); {
		case errors.Is(err, io.EOF) && len(groups) == 0:
			return nil, fault(src, new(yaml.Node), expected)
		case errors.Is(err, io.EOF):
			return groups, nil
		case err != nil:
			return nil, fmt.Errorf("%s: %w", src.Name, err)
		case document == nil: // an empty one, as after a last "---"
		case document.Tests.Kind != yaml.MappingNode:
			return nil, fault(src, &document.Tests, expected)
		default:
			groups = append(groups, document.Tests.Content...)
		}
	}
}

func parseCase(src diag.Source, reading, value *yaml.Node) (Case, error) {
	c := Case{File: src.Name, Line: reading.Line, Reading: reading.Value}
	forms := []*yaml.Node{value}
	if value.Kind == yaml.SequenceNode {
		forms = value.Content
	}
	for _, form := range forms {
		if form.Kind != yaml.ScalarNode {
			return c, fault(src, form, "expected a form or a list of forms")
		}
		switch text, forbidden := strings.CutPrefix(form.Value, "~"); {
		case text == "": // the reading has no form
		case forbidden:
			c.Forbidden = append(c.Forbidden, text)
		default:
			c.Forms = append(c.Forms, text)
		}
	}
	return c, nil
}

func fault(src diag.Source, at *yaml.Node, message string) error {
	return diag.Diagnostic{File: src.Name, Line: at.Line, Column: at.Column, Message: message}
}

// Run returns what is wrong with the case, if anything.
func (c Case) Run(s *speller.Speller) (faults []string) {
	failf := func(format string, args ...any) { faults = append(faults, fmt.Sprintf(format, args...)) }
	var generated []string
	for _, f := range s.Generate(c.Reading) {
		if f.Reading == c.Reading {
			generated = append(generated, f.Text)
		}
	}
	for _, form := range c.Forms {
		if !slices.Contains(generated, form) {
			failf("%s does not generate %s", c.Reading, form)
		} else if !slices.ContainsFunc(s.Analyse(form), func(a speller.Analysis) bool { return a.Reading == c.Reading }) {
			failf("%s is not analysed as %s", form, c.Reading)
		}
	}
	onlyForbids := len(c.Forms) == 0 && len(c.Forbidden) > 0
	for _, form := range generated {
		if slices.Contains(c.Forbidden, form) || !onlyForbids && !slices.Contains(c.Forms, form) {
			failf("%s wrongly generates %s", c.Reading, form)
		}
	}
	return faults
}
