package web

import (
	"errors"

	"veatu/cmd/veatu/internal/paradigm"
	"veatu/speller"
)

type paradigmRequest struct {
	Lemma    string `json:"lemma"` // tags after it select a part of its forms
	Language string `json:"language"`
	Locale   string `json:"locale"` // of the reader, for whom tags are put into words
}

type paradigmAnswer struct {
	Tables []table `json:"tables"`
}

type table struct {
	Title   string   `json:"title"`
	Columns []string `json:"columns"`
	Rows    []row    `json:"rows"`
}

type row struct {
	Label string   `json:"label"`
	Cells [][]form `json:"cells"`
	Group string   `json:"group,omitempty"`
}

type form struct {
	Text  string `json:"text"`
	Usage string `json:"usage"`
}

func (s *Server) paradigm(r paradigmRequest) (*paradigmAnswer, error) {
	l, err := s.language(r.Language)
	if err != nil {
		return nil, err
	}
	if r.Lemma == "" {
		return nil, errors.New(`the request has no "lemma"`)
	}
	cell := func(forms []speller.Form) []form {
		return each(forms, func(f speller.Form) form { return form{f.Text, f.Usage.String()} })
	}
	tables := paradigm.Tables(l.speller, r.Lemma)
	if namer := paradigm.NewNamer(l.speller, r.Locale); namer != nil {
		tables = each(tables, namer.Table)
	}
	return &paradigmAnswer{each(tables, func(t paradigm.Table) table {
		return table{t.Title, t.Columns, each(t.Rows, func(r paradigm.Row) row { return row{r.Label, each(r.Cells, cell), r.Group} })}
	})}, nil
}
