package ospell

import (
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/xfst"
	"veatu/internal/pack"
)

func machine(t *testing.T, f *fst.FST) *pack.Machine {
	t.Helper()
	data, err := pack.Encode(pack.Contents{Acceptor: f})
	if err != nil {
		t.Fatal(err)
	}
	p, err := pack.Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	return p.Acceptor
}

func TestFlagsMeanTheSameKeptOrResolved(t *testing.T) {
	const source = `regex [ "@P.X.a@" {un} | 0 ] {tie} [ "@R.X.a@" {d} | "@D.X@" {s} | {r} ] ;`
	words, faults := xfst.Run(diag.Source{Name: "words", Text: source}, xfst.Options{})
	if words == nil {
		t.Fatal(faults)
	}
	for _, resolve := range []bool{true, false} {
		m := machine(t, convert(machine(t, words), []string{"untier"}, resolve))
		if hasFlags := m.Liveness() != nil; hasFlags == resolve {
			t.Errorf("resolve is %v, and so is having flags", resolve)
		}
		for want, list := range map[bool]string{true: "untied Ties tier untied-ties", false: "tied unties untier untied-tied"} {
			for word := range strings.FieldsSeq(list) {
				var letters []pack.Choice
				for _, r := range word {
					letters = append(letters, pack.Choice{m.Symbol(r)})
				}
				if _, ok := m.Accept(letters); ok != want {
					t.Errorf("resolve is %v: %s is accepted: %v", resolve, word, ok)
				}
			}
		}
	}
}
