package twolc

import (
	"fmt"
	"strings"
	"testing"

	"veatu/internal/fst/fsttest"
)

// BenchmarkCompile compiles four rules of ten cases each, beside hfst-twolc.
func BenchmarkCompile(b *testing.B) {
	const consonants = "b d g h j k l m n p"
	var source strings.Builder
	fmt.Fprintf(&source, "Alphabet a e i o u %s %%> ; Sets V = a e i o u ; C = %[1]s ; Rules\n", consonants)
	for i := range 4 {
		fmt.Fprintf(&source, `"%d" X:Y%[1]d <=> # C* :V _ [:0 | %%>]* V (C) T%[1]d:0 ; where X in C ;`+"\n", i)
	}
	b.Run("veatu", func(b *testing.B) {
		for b.Loop() {
			compile(b, source.String(), Options{})
		}
	})
	b.Run("hfst", func(b *testing.B) {
		for b.Loop() {
			fsttest.Run(b, []byte(source.String()), "hfst-twolc", "--quiet")
		}
	})
}
