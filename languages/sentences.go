package languages

import (
	_ "embed"
	"unsafe"

	"veatu/internal/pack"
)

// What the built-in languages know about sentences lies beside their packs, not in
// them. A context model cannot be rebuilt from the project's own files, so it is a
// source, and a pack that held it would put it into the program twice.
var (
	//go:embed et/sentences.rules
	estonianRules string
	//go:embed et/context.ngrams
	estonianContext string
	//go:embed lv/sentences.rules
	latvianRules string
	//go:embed lv/context.ngrams
	latvianContext string
)

// supplySentences gives the built-in rules and context model of a language to its
// embedded or installed pack.
func supplySentences(p *pack.Pack, tag string) {
	supply := func(rules, context string) {
		p.Supply(pack.Rules, unsafe.Slice(unsafe.StringData(rules), len(rules)))
		p.Supply(pack.Context, unsafe.Slice(unsafe.StringData(context), len(context)))
	}
	switch tag {
	case "et":
		supply(estonianRules, estonianContext)
	case "lv":
		supply(latvianRules, latvianContext)
	}
}
