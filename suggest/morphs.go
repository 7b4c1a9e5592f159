package suggest

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/errmodel"
	"veatu/speller"
)

// regularises reports whether the typed word goes on like the lemma of a form
// where the form itself departs from it, as "knifes" does for "knives": the writer
// has put the right ending on the wrong stem.
func (s *Suggester) regularises(typed, form string) bool {
	shared := sharedStart(typed, form)
	last, _ := utf8.DecodeLastRuneInString(typed)
	if shared == 0 || shared == len(typed) || !strings.HasSuffix(form, string(last)) || !s.speller.HasMorphology() {
		return false
	}
	return slices.ContainsFunc(s.speller.Analyse(form), func(a speller.Analysis) bool { return sharedStart(typed, a.Lemma) > shared })
}

// sharedStart counts the bytes of a with which b begins too, in either case.
func sharedStart(a, b string) int {
	for i, r := range a {
		other, size := utf8.DecodeRuneInString(b)
		if size == 0 || unicode.ToLower(r) != unicode.ToLower(other) {
			return i
		}
		b = b[size:]
	}
	return len(a)
}

// atSeam reports whether a candidate differs from the typed word where the
// gaps of a lexicon lie, so that both may well be right. Those are a space (the
// word is a compound that the lexicon lacks), the joint where either is a free
// compound (it has another linking form), and one letter replaced in or just before an
// ending (it is in another inflection class).
func (s *Suggester) atSeam(typed string, c *candidate) bool {
	analyses := s.speller.Analyse(c.word)
	if len(analyses) == 0 {
		return c.signals[errmodel.Split] > 0
	}
	wrong, right := fold(nil, typed), fold(nil, c.word)
	from, shared := 0, 0
	for from < min(len(wrong), len(right)) && wrong[from] == right[from] {
		from++
	}
	for shared < min(len(wrong), len(right))-from && wrong[len(wrong)-1-shared] == right[len(right)-1-shared] {
		shared++
	}
	to := len(right) - shared

	var atJoint, inEnding bool
	start := 0
	for _, m := range analyses[0].Morphs {
		atJoint = atJoint || m.Joint && from-1 <= start && start <= to
		if m.Joint {
			inEnding = false
		} else if m.Kind == speller.Ending || m.Kind == speller.Suffix {
			inEnding = inEnding || start <= to
		}
		start += utf8.RuneCountInString(m.Text)
	}
	replaced := len(wrong) == len(right) && to-from == 1
	return atJoint && c.signals[errmodel.Joints]+c.signals[errmodel.TypedCompound] > 0 || replaced && (inEnding || shared == 0)
}
