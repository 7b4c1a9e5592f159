package errmodel

import (
	"os"
	"testing"

	"veatu/internal/diag"
)

func estonian(t *testing.T) *Model {
	t.Helper()
	text, err := os.ReadFile("../../../errors-corpus/et/costs.tsv")
	if err != nil {
		t.Fatal(err)
	}
	costs, err := Parse(diag.Source{Name: "costs.tsv", Text: string(text)})
	if err != nil {
		t.Fatal(err)
	}
	return costs.Model()
}

// TestPricesAreCosts compares with a model whose sieve lets everything through.
func TestPricesAreCosts(t *testing.T) {
	m := estonian(t)
	plain := *m
	plain.sieve = sieve{^uint64(0)}
	typed := []rune("raamatukoguhoidjaõpilasi")
	for pos := range len(typed) + 1 {
		prices := m.PricesAt(typed, pos)
		for _, meant := range "abdeghijklmnoprstuvõäöüšž-" {
			site := At(typed, pos, 0, []rune{meant})
			if got, want := prices.Omit(meant), plain.Cost(&site); got != want {
				t.Errorf("leaving out %c at %d costs %v, want %v", meant, pos, got, want)
			}
			if pos == len(typed) {
				continue
			}
			site = At(typed, pos, 1, []rune{meant})
			if got, want := prices.Replace(meant), plain.Cost(&site); got != want {
				t.Errorf("replacing %c at %d costs %v, want %v", meant, pos, got, want)
			}
		}
	}
}
