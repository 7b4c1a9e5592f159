package paradigm

import (
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// Head returns a reading without its inflection, as "kott+N" for "kott+N+Pl+Gen".
// Its [Tables] are those of the whole word, even a compound or a derived one.
func Head(s *speller.Speller, reading string) string {
	if !s.HasMorphology() {
		return reading
	}
	stem, tags := inside.Pack(s).Analyser.Tags().Cut(reading)
	if len(tags) == 0 {
		return stem
	}
	return stem + tags[0]
}
