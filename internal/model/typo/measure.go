package typo

import (
	"math"
	"strings"
	"unicode/utf8"

	"veatu/internal/model/errmodel"
)

// Signals that are not a yes or no are measured from a typical value, so that one
// which a language cannot give may be left at zero.
const (
	typicalLength     = 8
	typicalLetterCost = 2.5
	typicalSlips      = 8
	typicalRarity     = 10
	largestLogOdds    = 6
)

// MeasureLetters sets the signals that follow from the letters of e.Word.
func (e *Evidence) MeasureLetters(s Suggester) {
	const longestShort, longest = 5, 16
	n := float32(utf8.RuneCountInString(e.Word))
	e.Signals[Constant] = 1
	e.Signals[Short] = max(longestShort+1-n, 0)
	e.Signals[Length] = (min(n, longest) - typicalLength) / 4
	if s == nil {
		return
	}
	if cost := float32(s.searcher().letters(e.Word)); cost > 0 {
		e.Signals[Strangeness] = min(cost/(n+1)-typicalLetterCost, 3)
	}
}

// MeasureNearest sets the signals that compare e.Word with the nearest word.
func (e *Evidence) MeasureNearest(n *Nearest) {
	s, theirs := &e.Signals, &n.Signals
	if n.Word == "" {
		s[NoneNear], s[FarLength], s[Length] = 1, s[Length], 0
		return
	}
	near := strings.ToLower(n.Word)
	s[Slips] = float32(theirs[errmodel.Slips]-typicalSlips) / 4
	s[SlipsPerLetter] = float32(min(theirs[errmodel.SlipsPerLetter], 4) - 1)
	s[Rarity] = float32(min(theirs[errmodel.Lexicon], 30)-typicalRarity) / 4
	s[Confidence] = bounded(math.Log(n.Confidence/(1-n.Confidence))) / 2
	s[Doubt] = bounded(n.Doubt) / 2
	s[Smoother] = bounded((theirs[errmodel.TypedLetters]-theirs[errmodel.Letters])/2) / 2
	s.Set(Further, theirs[errmodel.Edits] > 1 || theirs[errmodel.Distance] > 2)
	s.Set(Compound, theirs[errmodel.Joints] > 0)
	s.Set(Split, theirs[errmodel.Split] > 0)
	s.Set(Late, theirs[errmodel.Late] > 0)
	s.Set(FirstLetter, firstRune(near) != firstRune(e.Word))
	s.Set(Replaced, theirs[errmodel.Distance] == 1 && theirs[errmodel.Shorter]+theirs[errmodel.Longer] == 0)
	s.Set(OnlyCase, near == e.Word)
	s.Set(Diacritics, near != e.Word && strings.Map(errmodel.Bare, near) == strings.Map(errmodel.Bare, e.Word))
	s.Set(Vowels, theirs[errmodel.Consonants] > 0)
	s.Set(ToName, theirs[errmodel.Name]+theirs[errmodel.Capital] > 0)
	s.Set(Seam, n.Seam)
	s.Set(AccidentalCompound, theirs[errmodel.TypedCompound] > 0)
}

// MeasureFit sets the signals that say by how much, as a log of odds, the nearest word
// fits its sentence better than e.Word does.
func (e *Evidence) MeasureFit(gain float64) {
	e.Signals[InSentence], e.Signals[Fit] = 1, bounded(gain)/2
}

func bounded(x float64) float32 { return float32(max(min(x, largestLogOdds), -largestLogOdds)) }

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}
