package export

import (
	"bytes"
	"errors"
	"iter"

	"veatu/export/internal/affix"
	"veatu/export/internal/ospell"
	"veatu/internal/fst"
	"veatu/internal/fst/zhfst"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
)

func (j *job) zhfst() ([]File, error) {
	p := inside.Pack(j.speller)
	model, err := errmodel.Open(p.Section(pack.Errors))
	if err != nil {
		return nil, err
	}
	words := begin(j, j.drawSamples)
	errorModel := begin(j, func() *fst.FST { return ospell.ErrorModel(p.Acceptor, model) })
	forms := begin(j, func() iter.Seq[string] { return affix.Nonstandard(p.Acceptor) })

	// Nonstandard paths are left out, but some of those forms look like compounds.
	accepts, err := checkerOf(ospell.Acceptor(p.Acceptor, nil))
	if err != nil {
		return nil, err
	}
	nonstandard := j.nonstandard(forms())
	archive := &zhfst.Archive{
		Info:       zhfst.Info{Locale: j.tag, Title: j.title, Description: j.noticeText(), Version: j.version, Producer: "Veatu"},
		Acceptor:   ospell.Acceptor(p.Acceptor, filter(nonstandard, accepts)),
		ErrorModel: errorModel(),
	}
	var out bytes.Buffer
	written := begin(j, func() error { return zhfst.Write(&out, archive) })
	accepts, err = checkerOf(archive.Acceptor)
	if err := errors.Join(written(), err); err != nil {
		return nil, err
	}
	j.compare(accepts, words(), nonstandard)
	return []File{{j.tag + ".zhfst", out.Bytes()}}, nil
}

// checkerOf returns what looks words up just as they are written.
func checkerOf(acceptor *fst.FST) (func(word string) bool, error) {
	data, err := pack.Encode(pack.Contents{Acceptor: acceptor})
	if err != nil {
		return nil, err
	}
	p, err := pack.Trust(data)
	if err != nil {
		return nil, err
	}
	return func(word string) bool {
		_, ok := lookUp(p.Acceptor, word)
		return ok
	}, nil
}

func lookUp(acceptor *pack.Machine, word string) (pack.Match, bool) {
	var letters []pack.Choice
	for _, r := range word {
		letters = append(letters, pack.Choice{acceptor.Symbol(r)})
	}
	return acceptor.Accept(letters)
}
