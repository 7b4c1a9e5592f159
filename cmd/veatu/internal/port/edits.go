package port

import (
	"strings"

	"veatu/internal/model/errmodel"
)

// An Edit is what was typed and what was intended, as in [errmodel.Hints].
type Edit = [2]string

// ReadEdits reads a speller's lines of "typed:intended⇥weight", if it has the
// file. It puts the anchors start and end round what was typed.
func (p *Port) ReadEdits(name, start, end string) ([]Edit, error) {
	text, err := p.ReadIfThere(name)
	var edits []Edit
	for _, fields := range rows(text) {
		if typed, intended, ok := strings.Cut(fields[0], ":"); ok {
			edits = append(edits, Edit{start + typed + end, intended})
		}
	}
	return edits, err
}

// ReadLetterEdits is like [Port.ReadEdits] for the pairs of an editdist file.
func (p *Port) ReadLetterEdits(name string) ([]Edit, error) {
	text, err := p.ReadIfThere(name)
	_, pairs, _ := strings.Cut(text, "\n@@") // the alphabet stands before it
	var edits []Edit
	for _, fields := range rows(pairs) {
		if len(fields) == 3 {
			edits = append(edits, Edit{strings.ReplaceAll(fields[0], ",", ""), strings.ReplaceAll(fields[1], ",", "")})
		}
	}
	return edits, err
}

// AddErrorModel makes the edits cheaper than others.
func (p *Port) AddErrorModel(edits []Edit) {
	costs := errmodel.Default()
	before := len(costs.Edits)
	costs.Seed(errmodel.Hints{Rep: edits})
	if len(costs.Edits) > before {
		p.Language.Errors.Model = p.Make("costs.tsv", string(costs.Format()))
	}
}

// ReadIfThere returns the text of a file, or "" if the checkout lacks it.
func (p *Port) ReadIfThere(name string) (string, error) {
	if !p.Has(name) {
		return "", nil
	}
	src, err := p.Read(name)
	return src.Text, err
}

// rows cuts the lines that are no comments at their tabs.
func rows(text string) [][]string {
	var all [][]string
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			all = append(all, strings.Split(line, "\t"))
		}
	}
	return all
}
