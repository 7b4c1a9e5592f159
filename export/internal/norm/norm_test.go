package norm_test

import (
	"slices"
	"testing"

	"veatu/export/internal/norm"
)

func TestAFaultOfManyFormsTakesOneRule(t *testing.T) {
	pairs := []norm.Pair{
		{Wrong: "kalanankis", Right: "kalayla", Weight: 1},
		{Wrong: "majanankis", Right: "majayla", Weight: 1},
		{Wrong: "sõnanankis", Right: "sõnayla", Weight: 1},
		{Wrong: "šeffiga", Right: "šefiga", Weight: 1},
		{Wrong: "šeffile", Right: "šefile", Weight: 1},
		{Wrong: "ma", Right: "mina", Weight: 0.5},
		{Wrong: "same", Right: "same", Weight: 9},
	}
	ending := norm.Rule{Typed: "anankis", Meant: "ayla", AtEnd: true}
	stem := norm.Rule{Typed: "šeff", Meant: "šef"}
	if got := norm.Rules(pairs, 2); !slices.Equal(got, []norm.Rule{ending, stem}) {
		t.Errorf("got %v", got)
	}
	if got := norm.Rules(pairs, 10); len(got) != 3 || got[2].Typed != "ma" || got[2].Meant != "mina" {
		t.Errorf("with room for all, got %v", got)
	}
}
