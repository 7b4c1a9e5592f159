package eval

import (
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"

	"veatu/internal/model/errmodel"
)

// distance names the Levenshtein distance of a pair, in which a swap counts 2.
func distance(wrong, right string) string {
	const far = 4
	if d := levenshtein.ComputeDistance(strings.ToLower(wrong), strings.ToLower(right)); d < far {
		return strconv.Itoa(d)
	}
	return strconv.Itoa(far) + " or more"
}

// kind names what went wrong in a pair, by its letters alone, so that the
// groups stay the same whatever model is being scored.
func kind(wrong, right string) string {
	wrong, right = strings.ToLower(wrong), strings.ToLower(right)
	joined := strings.NewReplacer(" ", "", "-", "")
	switch {
	case wrong == right:
		return "capitals"
	case joined.Replace(wrong) == joined.Replace(right):
		return "space or hyphen"
	case strings.Map(errmodel.Bare, wrong) == strings.Map(errmodel.Bare, right):
		return "diacritics"
	}
	typed, meant := []rune(wrong), []rune(right)
	var before rune
	for len(typed) > 0 && len(meant) > 0 && typed[0] == meant[0] {
		before, typed, meant = typed[0], typed[1:], meant[1:]
	}
	for len(typed) > 0 && len(meant) > 0 && typed[len(typed)-1] == meant[len(meant)-1] {
		typed, meant = typed[:len(typed)-1], meant[:len(meant)-1]
	}
	site := errmodel.Site{Typed: typed, Intended: meant}
	switch k := site.Kind(); {
	case k == errmodel.Insert && typed[0] == before:
		return "letter doubled"
	case k == errmodel.Insert:
		return "letter added"
	case k == errmodel.Omit && meant[0] == before:
		return "double letter single"
	case k == errmodel.Omit:
		return "letter missing"
	case k == errmodel.Replace:
		return "letter replaced"
	case k == errmodel.Swap:
		return "letters swapped"
	}
	return "several letters"
}
