package affix

import (
	"math"
	"unicode"

	"veatu/internal/pack"
)

// The lower the price of an ending, the likelier it is. An ending pays a unit for
// each bit of choice on its path, by the weights if there are any, and pays for its
// length too. Choices alone would put a common suffix that opens many further
// ways, such as a negative, behind long endings that no one uses.
const (
	letterPrice = 2
	dashPrice   = 6 // more, since BREAK accepts most words with one
	maxPrice    = 48

	// maxWeight keeps the large weights by which some grammars rank their readings
	// from ruling out a suffix that text is full of.
	maxWeight = 2
)

// priceList prices the arcs of m and the ends of its words. It ignores flags, so
// that an ending has the same price in a simple word and in a compound.
func priceList(m *pack.Machine) []int8 {
	type way struct {
		cell   int
		weight float32
		letter rune
	}
	prices := make([]int8, m.NumCells())
	var ways []way
	for _, s := range m.States() {
		ways = ways[:0]
		least, final := m.Final(s)
		if final {
			ways = append(ways, way{cell: int(s), weight: least})
		}
		for cell, a := range m.Arcs(s) {
			ways, least = append(ways, way{cell, a.Weight, m.Rune(a.Symbol)}), min(least, a.Weight)
		}
		chance := func(w way) float64 { return math.Exp(-float64(min(w.weight-least, maxWeight))) }
		sum := 0.0
		for _, w := range ways {
			sum += chance(w)
		}
		for _, w := range ways {
			price := math.Log2(sum / chance(w))
			if w.letter != 0 {
				price += letterPrice
			}
			if unicode.Is(unicode.Dash, w.letter) {
				price += dashPrice
			}
			prices[w.cell] = int8(math.Round(price))
		}
	}
	return prices
}
