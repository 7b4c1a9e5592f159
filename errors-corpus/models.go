package corpus

import (
	"embed"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/model/errmodel"
	"veatu/internal/word"
)

//go:embed */costs.tsv
var models embed.FS

// trained returns our model for the language of a locale such as en_US.
func trained(locale string) (diag.Source, bool) {
	tag, _, _ := strings.Cut(locale, ".") // an encoding may follow
	name := word.Language(tag) + "/costs.tsv"
	text, err := models.ReadFile(name)
	return diag.Source{Name: name, Text: string(text)}, err == nil
}

// Section returns the error model for a pack made from a Hunspell dictionary:
// the trained one if its language has one here, and otherwise the default,
// seeded with the dictionary's hints. It is for Veatu's own use.
func Section(locale string, hints errmodel.Hints) ([]byte, error) {
	if src, ok := trained(locale); ok {
		return errmodel.Compile(src)
	}
	costs := errmodel.Default()
	costs.Seed(hints)
	return costs.Encode(), nil
}
