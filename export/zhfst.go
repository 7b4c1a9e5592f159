package export

import (
	"bytes"
	"errors"

	"veatu/export/internal/affix"
	"veatu/export/internal/ospell"
	"veatu/internal/fst"
	"veatu/internal/fst/zhfst"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
)

// maxNonstandard is how many nonstandard forms can be tried on an acceptor in a
// few seconds. Installed Estonian has over a million.
const maxNonstandard = 2_000_000

func (j *job) zhfst() ([]File, error) {
	p := inside.Pack(j.speller)
	model, err := errmodel.Open(p.Section(pack.Errors))
	if err != nil {
		return nil, err
	}
	words := begin(j, j.drawSamples)
	j.step(deriving)
	forms := begin(j, func() affix.Forms { return affix.Nonstandard(p) })
	acceptor := ospell.Acceptor(p.Acceptor, nil)
	accepts, err := checkerOf(acceptor)
	if err != nil {
		return nil, err
	}

	// Nonstandard paths are left out, but some of those forms look like compounds.
	j.step(correcting)
	if passed := filter(j.nonstandard(forms(), maxNonstandard), accepts); len(passed) > 0 {
		acceptor = ospell.Acceptor(p.Acceptor, passed)
	}
	archive := &zhfst.Archive{
		Info:       zhfst.Info{Locale: j.tag, Title: j.title, Description: j.noticeText(), Version: j.version, Producer: zhfst.Producer},
		Acceptor:   acceptor,
		ErrorModel: ospell.ErrorModel(p.Acceptor, model, j.normRules(forms())),
	}
	var out bytes.Buffer
	written := begin(j, func() error { return zhfst.Write(&out, archive) })
	accepts, err = checkerOf(archive.Acceptor)
	if err := errors.Join(written(), err); err != nil {
		return nil, err
	}
	j.compare(accepts, words(), forms())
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
