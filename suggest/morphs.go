package suggest

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/speller"
)

// A stem is a start of the typed word that is itself a form of some lemma.
type stem struct {
	lemma  string
	length int // in bytes
}

// A stem has at least minStem bytes, and leaves at most maxEnding. Other starts
// of a word are words by chance.
const (
	minStem   = 3
	maxEnding = 6
)

// stemsOf returns the forms on which the writer may have put an ending,
// shortest first.
func (s *Suggester) stemsOf(typed string) []stem {
	if s.analyser == nil {
		return nil
	}
	var stems []stem
	for length := range typed {
		if length < minStem || len(typed)-length > maxEnding {
			continue
		}
		form := typed[:length]
		m, ok := s.lookUp(form)
		if !ok || m.Joints > 0 && s.speller.Check(form) == speller.Unknown {
			continue
		}
		s.analyser.Lemmas(pack.LemmaQuery{Word: spell(make([]pack.Choice, 0, 32), s.analyser, form), Joints: m.Joints}, func(lemma string) bool {
			if !slices.Contains(stems, stem{lemma, length}) {
				stems = append(stems, stem{lemma, length})
			}
			return true
		})
	}
	return stems
}

// compareStems sets the signals that the writer has put an ending on the wrong
// stem of a candidate's lemma. Where the candidate departs from the typed word,
// that goes on like the lemma itself, as "knifes" does for "knives", or like
// another of its forms, as "brokes" does for "breaks".
func (s *Suggester) compareStems(typed string, stems []stem, c *candidate) {
	shared := sharedStart(typed, c.word)
	sameEnd := c.signals[errmodel.SharedEnd] > 0 && 0 < shared && shared < len(typed)
	for len(stems) > 0 && stems[0].length <= shared {
		stems = stems[1:]
	}
	if s.analyser == nil || !sameEnd && len(stems) == 0 {
		return
	}
	q := pack.LemmaQuery{Word: spell(make([]pack.Choice, 0, 32), s.analyser, c.word), Joints: uint8(c.signals[errmodel.Joints])}
	if sameEnd {
		_, size := utf8.DecodeRuneInString(typed[shared:])
		q.Start = []rune(typed[:shared+size])
		s.analyser.Lemmas(q, func(string) bool {
			c.signals[errmodel.Regularised] = 1
			return false
		})
	}
	for i, other := range stems {
		if slices.ContainsFunc(stems[:i], func(tried stem) bool { return tried.lemma == other.lemma }) {
			continue
		}
		q.Start = []rune(other.lemma)
		s.analyser.Lemmas(q, func(lemma string) bool {
			if lemma == other.lemma {
				c.signals[errmodel.OtherStem] = 1
			}
			return lemma != other.lemma
		})
	}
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
	wrong, right := fold(nil, typed), fold(nil, c.word)
	from, shared := 0, 0
	for from < min(len(wrong), len(right)) && wrong[from] == right[from] {
		from++
	}
	for shared < min(len(wrong), len(right))-from && wrong[len(wrong)-1-shared] == right[len(right)-1-shared] {
		shared++
	}
	to := len(right) - shared
	replaced := len(wrong) == len(right) && to-from == 1
	compound := c.signals[errmodel.Joints]+c.signals[errmodel.TypedCompound] > 0
	split := c.signals[errmodel.Split] > 0
	if !replaced && !compound && !split {
		return false
	}
	analyses := s.speller.Analyse(c.word)
	if len(analyses) == 0 {
		return split
	}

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
	return atJoint && compound || replaced && (inEnding || shared == 0)
}
