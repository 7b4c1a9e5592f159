package pack

import (
	"math/rand/v2"
	"slices"
	"testing"

	"veatu/internal/fst"
)

// randomTransducer returns a machine whose arcs bear so many letters and weights.
// A third of its states have one arc.
func randomTransducer(rng *rand.Rand, states, letters, weights int) *fst.FST {
	b := fst.NewBuilder()
	symbols := []fst.Symbol{fst.Epsilon, b.Symbol("#"), b.Symbol("@P.F.X@")}
	for i := range letters {
		symbols = append(symbols, b.Symbol(string(rune('語'+i))))
	}
	for range states - 1 {
		b.AddState()
	}
	for s := range fst.State(states) {
		to := (s + 1) % fst.State(states)
		for range []int{1, 3, 8}[rng.IntN(3)] {
			symbol := symbols[rng.IntN(len(symbols))]
			b.AddArc(s, fst.Arc{In: symbol, Out: symbol, To: to, Weight: float32(rng.IntN(weights)) / 3})
			to = fst.State(rng.IntN(states))
		}
		if rng.IntN(4) == 0 {
			b.SetFinal(s, float32(rng.IntN(50)))
		}
	}
	return b.Build()
}

func listArcs(arcs func(func(int, Arc) bool)) (list []Arc) {
	for _, a := range arcs {
		list = append(list, a)
	}
	return list
}

// checkAlike walks two machines side by side, and wants no difference but the
// numbers of the states.
func checkAlike(t *testing.T, wide, narrow *Machine) {
	t.Helper()
	twin, queue := map[State]State{0: 0}, []State{0}
	alike := func(a, b Arc) bool {
		if _, seen := twin[a.To]; !seen {
			twin[a.To], queue = b.To, append(queue, a.To)
		}
		a.To = twin[a.To]
		return a == b
	}
	for i := 0; i < len(queue); i++ {
		s, n := queue[i], twin[queue[i]]
		same := slices.EqualFunc(listArcs(wide.Arcs(s)), listArcs(narrow.Arcs(n)), alike) &&
			slices.EqualFunc(listArcs(wide.Silent(s)), listArcs(narrow.Silent(n)), alike)
		for _, a := range wide.Letters(s) {
			for _, letter := range []Symbol{a.Symbol, a.Symbol - 1, a.Symbol + 1} {
				same = same && slices.EqualFunc(listArcs(wide.Step(s, letter)), listArcs(narrow.Step(n, letter)), alike)
			}
		}
		want, _ := wide.Final(s)
		got, _ := narrow.Final(n)
		if !same || got != want || wide.Ahead(s) != narrow.Ahead(n) || wide.NumLetters(s) != narrow.NumLetters(n) {
			t.Fatalf("state %d has become %d, and differs", s, n)
		}
	}
}

func TestNarrowCellsLoseNothing(t *testing.T) {
	for name, c := range map[string]struct {
		states, letters, weights int
		is                       func(m *Machine) bool
	}{
		"tiny":             {1, 1, 1, func(m *Machine) bool { return len(m.cells) > 0 }},
		"past the window":  {2000, 200, 3, func(m *Machine) bool { return len(m.cells) > 0 && m.high == nil }},
		"mirrored shapes":  {40_000, 30, 5, func(m *Machine) bool { return m.shapeBits > m.labelBits && m.high == nil }},
		"five bytes":       {20_000, 10, 4000, func(m *Machine) bool { return m.high != nil }},
		"too many weights": {20_000, 10, 1 << 20, func(m *Machine) bool { return m.wide != nil }},
	} {
		t.Run(name, func(t *testing.T) {
			f := randomTransducer(rand.New(rand.NewPCG(3, 3)), c.states, c.letters, c.weights)
			m := machineIn(t, f, 2)
			if !c.is(m) {
				t.Errorf("not that case: %d cells, codes of %d and %d bits", m.size, m.shapeBits, m.labelBits)
			}
			checkAlike(t, machineIn(t, f, 1), m)
		})
	}
}

func TestForgedNarrowHeaderIsRefused(t *testing.T) {
	p := mustOpen(t, sampleContents(t), 2)
	section := p.sections[acceptorSection]
	at := len(Bytes([]machineHeader{{}})) + 2*directRunes + len(Bytes(p.Acceptor.symbols))
	for name, forge := range map[string]func(*machineHeader, *narrowHeader){
		"layout":      func(m *machineHeader, _ *narrowHeader) { m.layout = 2 },
		"cells":       func(m *machineHeader, _ *narrowHeader) { m.cells = 1 << 31 },
		"shapes":      func(_ *machineHeader, n *narrowHeader) { n.shapes = 1 << 31 },
		"shape reach": func(_ *machineHeader, n *narrowHeader) { n.shapeBits = 12 },
		"label reach": func(_ *machineHeader, n *narrowHeader) { n.labelBits = 12 },
		"code width":  func(_ *machineHeader, n *narrowHeader) { n.labelBits = 32 },
		"cell size":   func(_ *machineHeader, n *narrowHeader) { n.cellSize = 6 },
	} {
		data := slices.Clone(section)
		forge(&View[machineHeader](data)[0], &View[narrowHeader](data[at:])[0])
		if _, err := openMachine(data); err == nil {
			t.Errorf("a forged %s passes", name)
		}
	}
}
