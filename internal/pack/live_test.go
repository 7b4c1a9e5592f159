package pack_test

import (
	"testing"

	"veatu/internal/fst"
	"veatu/internal/pack"
)

func TestAFeatureIsLiveFromItsSettingToItsLastTest(t *testing.T) {
	symbols := []string{"@P.X.a@", "a", "@P.X.b@", "b", "@R.X.b@", "c"}
	live := []bool{false, false, true, true, false, false} // after each
	data, err := pack.Encode(pack.Contents{Acceptor: fst.String(symbols...)})
	if err != nil {
		t.Fatal(err)
	}
	p, err := pack.Trust(data)
	if err != nil {
		t.Fatal(err)
	}
	m, trail := p.Acceptor, pack.Trail{}
	liveness := m.Liveness()
	for i, s := range m.States()[:len(symbols)] {
		for _, a := range m.Arcs(s) {
			trail, _ = m.Cross(trail, a.Symbol)
			if kept := liveness.Keep(a.To, trail.Flags) == trail.Flags; kept != live[i] {
				t.Errorf("after %s, the feature is kept: %v", symbols[i], kept)
			}
		}
	}
}
