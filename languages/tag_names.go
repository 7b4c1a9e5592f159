package languages

import (
	"embed"

	"veatu/internal/pack"
)

// The names of tags lie beside the packs, so that a better translation needs no
// new pack.
//
//go:embed */tag-names.tsv
var tagNames embed.FS

// supplyTagNames gives the names of a built-in language's tags to its embedded or
// installed pack.
func supplyTagNames(p *pack.Pack, tag string) {
	names, _ := tagNames.ReadFile(tag + "/tag-names.tsv") // other languages have none
	p.Supply(pack.TagNames, names)
}
