package pack

import (
	"math/rand/v2"
	"testing"
)

// arrives is [Scout.Arrives] by trying every arc. It needs every cycle to have a cost.
func arrives(m *Machine, state State, trail Trail, cost float32, leg *Leg) bool {
	if cost <= leg.Goal {
		return true
	}
	if weight, final := m.Final(state); final && leg.next == nil && cost+weight <= leg.Limit {
		return true
	}
	for _, a := range m.Silent(state) {
		then, ok := m.Cross(trail, a.Symbol)
		if ok && cost+a.Weight <= leg.Limit && arrives(m, a.To, then, cost+a.Weight, leg) {
			return true
		}
	}
	for _, a := range m.Letters(state) {
		if leg.letter.has(a.Symbol) && cost+a.Weight <= leg.next.Limit && arrives(m, a.To, trail, cost+a.Weight, leg.next) {
			return true
		}
	}
	return false
}

func TestScoutAgainstEveryPath(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for _, letters := range []int{4, 12, 90} {
		for version := uint32(1); version <= Version; version++ {
			m := machineIn(t, randomTransducer(rng, 300, letters, 1<<10), version)
			arrived := 0
			const routes = 3000
			for range routes {
				leg := randomRoute(rng, m)
				scout := Scout{Machine: m, Scale: 1}
				got := scout.Arrives(m.Start(), &Trail{}, 0, leg)
				if want := arrives(m, m.Start(), Trail{}, 0, leg); got != want && scout.Branches <= maxBranches {
					t.Fatalf("%d letters, version %d: it arrives: %v, want %v", letters, version, got, want)
				}
				arrived += int(oneIf(got))
			}
			if arrived < routes/20 || arrived > routes-routes/20 {
				t.Errorf("%d letters: %d routes arrive, which tests little", letters, arrived)
			}
		}
	}
}

// randomRoute returns the letters of a walk from the start, each with another
// choice, and with random goals and limits.
func randomRoute(rng *rand.Rand, m *Machine) *Leg {
	var word []Choice
	for state, steps := m.Start(), 1+rng.IntN(6); steps > 0; steps-- {
		arcs := listArcs(m.Arcs(state))
		a := arcs[rng.IntN(len(arcs))]
		other := Symbol(rng.IntN(m.NumSymbols()))
		if m.Kind(other) != Letter {
			other = Epsilon
		}
		if m.Kind(a.Symbol) == Letter {
			word = append(word, Choice{a.Symbol, other})
		}
		state = a.To
	}
	var leg *Leg
	for pos := len(word); pos >= 0; pos-- {
		var letter Choice
		if pos < len(word) {
			letter = word[pos]
		}
		leg = new(m.Leg(letter, leg))
		leg.Limit = 1200 * rng.Float32()
		if pos > 0 {
			leg.Goal = min(leg.Limit, 600*rng.Float32()-200)
		}
	}
	return leg
}
