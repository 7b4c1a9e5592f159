package lint

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/model/typo"
	"veatu/internal/word"
)

// A standing is the evidence about an unknown word in a whole file or project.
type standing struct {
	typo.Evidence
	language *Language
	model    *typo.Model
	nearest  *typo.Nearest
	variant  string // the commoner name or term that it may be a slip for, as a fold
}

// standing adds to a profile what the census says.
func (c *census) standing(p *profile, l *Language) *standing {
	model := l.typos()
	s := &standing{Evidence: p.Evidence, language: l, model: model, nearest: &p.nearest}
	count := max(c.unknown.of(s.Word), 1)
	s.Signals.Set(typo.Recurs, count > 1)
	s.Signals[typo.Count] = float32(math.Log(float64(min(count, mostCounted))))
	s.Signals.Set(typo.NameElsewhere, s.Capital && c.names.of(s.Word) > 0)
	s.Signals.Set(typo.InCode, c.inCode(s.Word))
	for stem := range stemsOf(s.Word, model) {
		if s.Signals[typo.InCode] == 0 && c.inCode(stem) && len(c.known.starting(stem)) == 0 {
			s.Signals.Set(typo.StemInCode, true)
		}
	}
	c.measureKin(s, count)
	c.measureNearest(s)
	return s
}

// mostCounted is the count beyond which a word is no more surely meant.
const mostCounted = 12

// measureKin looks among the other unknown words for forms of the same stem, and
// for a commoner stem that is one slip away.
func (c *census) measureKin(s *standing, count int) {
	const mostCompared = 500 // which keeps a huge text linear
	others := c.unknown.starting(firstLetters(s.Word, 2))
	at, _ := slices.BinarySearch(others, s.Word)
	others = others[max(at-mostCompared, 0):min(at+mostCompared, len(others))]
	var relatives, variants, commonest int
	for _, other := range others {
		if other == s.Word {
			continue
		}
		n, related := c.unknown.of(other), sharesStem(s.Word, other, s.model)
		switch {
		case related && s.sharesSlip(other):
			// Writers misspell a name in all its forms, so that says nothing.
			s.Signals.Set(typo.Fellow, s.Signals[typo.ToName] == 0)
		case related:
			relatives++
			count += n
		default:
			if mended := mendStem(s.Word, other, s.model); mended != "" {
				variants += n
				if n > commonest {
					s.variant, commonest = mended, n
				}
			}
		}
	}
	s.Signals.Set(typo.Relative, relatives > 0)
	s.Signals[typo.Relatives] = float32(math.Log(float64(min(max(relatives, 1), mostCounted))))
	if variants > 2*count {
		s.Signals.Set(typo.Variant, true)
	} else {
		s.variant = ""
	}
}

// sharesSlip reports whether the edit that makes the word its nearest one makes
// another word a known one too. Tallinas and Tallinast do not vouch for each other.
func (s *standing) sharesSlip(other string) bool {
	typed, near := s.Word, strings.ToLower(s.nearest.Word)
	if near == "" || s.Signals[typo.Further]+s.Signals[typo.Compound]+s.Signals[typo.Split] > 0 {
		return false
	}
	start := len(commonPrefix(typed, near))
	for len(typed) > start && len(near) > start && typed[len(typed)-1] == near[len(near)-1] {
		typed, near = typed[:len(typed)-1], near[:len(near)-1]
	}
	ending, shared := strings.CutPrefix(other, typed)
	return shared && len(typed) < len(s.Word) && s.language.knows(word.Capitalised.Apply(near+ending))
}

// sharesStem reports whether two words differ only in their endings, or one is a
// compound or a derivative of the other.
func sharesStem(a, b string, m *typo.Model) bool {
	const longStem, shortTail = 6, 2
	stem := commonPrefix(a, b)
	letters := utf8.RuneCountInString(stem)
	if letters < shortestStem {
		return false
	}
	if letters >= longStem && min(len(a), len(b))-len(stem) <= shortTail {
		return true
	}
	_, last := utf8.DecodeLastRuneInString(stem) // the endings may begin alike
	endingsFrom := func(i int) bool { return m.IsEnding(a[i:]) && m.IsEnding(b[i:]) }
	return endingsFrom(len(stem)) || endingsFrom(len(stem)-last)
}

// mendStem returns typed with the stem of other, if one slip parts the two stems,
// and otherwise "".
func mendStem(typed, other string, m *typo.Model) string {
	const shortestMatch, shortestAfter = 5, 2
	start := commonPrefix(typed, other)
	a, b := typed[len(start):], other[len(start):]
	_, i := utf8.DecodeRuneInString(a)
	_, j := utf8.DecodeRuneInString(b)
	slips := [][2]int{{i, 0}, {0, j}, {i, j}, {0, 0}} // how much each loses
	if strings.HasPrefix(a[i:], b[:j]) && strings.HasPrefix(b[j:], a[:i]) {
		slips[3] = [2]int{i + j, i + j}
	}
	for _, slip := range slips {
		restA, restB := a[slip[0]:], b[slip[1]:]
		after := commonPrefix(restA, restB)
		long := len(after) >= shortestAfter && len(start)+len(after) >= shortestMatch
		if long && m.IsEnding(restA[len(after):]) && m.IsEnding(restB[len(after):]) {
			return start + b[:slip[1]] + restA
		}
	}
	return ""
}

// measureNearest looks for the nearest word, and for its stem, in the file.
func (c *census) measureNearest(s *standing) {
	const ending = 3 // letters, roughly
	near := strings.ToLower(s.nearest.Word)
	if near == "" || near == s.Word {
		return
	}
	s.Signals.Set(typo.NearestInFile, c.known.of(near) > 0)
	// The stem must hold the place of the slip, or it says nothing about that.
	shared := utf8.RuneCountInString(commonPrefix(near, s.Word))
	stem := firstLetters(near, max(shared+2, utf8.RuneCountInString(near)-ending, shortestStem))
	s.Signals.Set(typo.NearestStemInFile, len(c.known.starting(stem)) > 0)
}

// A place is what the surroundings of one finding say.
type place struct {
	company
	initial, setOff, abbreviated, inNotation bool
}

func (d *Document) placeOf(f *Finding) place {
	return place{
		company:     f.company,
		initial:     f.Flags&document.Initial != 0,
		setOff:      d.isSetOff(f),
		abbreviated: f.Flags&document.BeforeHyphen != 0 || d.isAbbreviation(f),
		inNotation:  f.Flags&(document.Fragment|document.Chained) != 0 || d.isInFormula(f),
	}
}

// at returns all the evidence about a word in one place.
func (s *standing) at(p place) typo.Evidence {
	e := s.Evidence
	if e.Capital && !p.initial {
		e.Signals.Set(typo.MidCapital, true)
		e.Signals.Set(typo.NameElsewhere, false)
	}
	if p.unknown > 1 {
		e.Signals[typo.StrangeCompany] = float32(p.unknown) / float32(p.known+p.unknown)
	}
	e.Signals.Set(typo.BesideUnknown, p.besideUnknown)
	e.Signals.Set(typo.BesideName, p.besideName)
	e.Signals.Set(typo.SetOff, p.setOff)
	e.Signals.Set(typo.Abbreviated, p.abbreviated)
	e.Signals.Set(typo.InNotation, p.inNotation)
	return e
}

// isSetOff reports whether marks of some kind stand on both sides of a word.
func (d *Document) isSetOff(f *Finding) bool {
	before, _ := utf8.DecodeLastRuneInString(d.text[:f.Start])
	after, _ := utf8.DecodeRuneInString(d.text[f.End:])
	isMark := func(r rune) bool {
		return strings.ContainsRune(`"'*_<>`, r) || unicode.In(r, unicode.Ps, unicode.Pe, unicode.Pi, unicode.Pf)
	}
	return isMark(before) && isMark(after)
}

// isInFormula reports whether a word is called like a function, or an operator
// joins it to something else.
func (d *Document) isInFormula(f *Finding) bool {
	before, after := d.text[:f.Start], d.text[f.End:]
	for _, operator := range [...]string{"=", "+", " = ", " ~ ", " + "} {
		if strings.HasSuffix(before, operator) || strings.HasPrefix(after, operator) {
			return true
		}
	}
	return strings.HasPrefix(after, "(")
}

func commonPrefix(a, b string) string {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	for n < len(a) && n > 0 && !utf8.RuneStart(a[n]) {
		n--
	}
	return a[:n]
}

func firstLetters(s string, n int) string {
	for i := range s {
		if n == 0 {
			return s[:i]
		}
		n--
	}
	return s
}
