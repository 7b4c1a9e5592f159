package export

import (
	"bytes"
	"slices"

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
	nonstandard := j.nonstandard(affix.Nonstandard(p.Acceptor))

	// Nonstandard paths are left out, but some of those forms look like compounds.
	accepts, err := checkerOf(ospell.Acceptor(p.Acceptor, nil))
	if err != nil {
		return nil, err
	}
	wrong := slices.DeleteFunc(slices.Clone(nonstandard), func(word string) bool { return !accepts(word) })
	archive := &zhfst.Archive{
		Info:       zhfst.Info{Locale: j.tag, Title: j.title, Description: j.noticeText(), Version: j.version, Producer: "Veatu"},
		Acceptor:   ospell.Acceptor(p.Acceptor, wrong),
		ErrorModel: ospell.ErrorModel(p.Acceptor, model),
	}
	var out bytes.Buffer
	if err := zhfst.Write(&out, archive); err != nil {
		return nil, err
	}
	if accepts, err = checkerOf(archive.Acceptor); err != nil {
		return nil, err
	}
	j.compare(accepts, nonstandard)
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
		var letters []pack.Choice
		for _, r := range word {
			letters = append(letters, pack.Choice{p.Acceptor.Symbol(r)})
		}
		_, ok := p.Acceptor.Accept(letters)
		return ok
	}, nil
}
