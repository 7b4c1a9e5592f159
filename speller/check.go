package speller

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"veatu/internal/hunspell"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
)

// Check judges a word.
//
// Of several readings, one with fewer freely joined parts decides, so a
// nonstandard form is not excused by an accidental compound, while a normative
// reading with as few parts does excuse it. A free compound is unknown if one
// slip of the hand makes it from a much likelier word. A hyphenated word that
// the language does not list gets the verdict of its worst part.
func (s *Speller) Check(word string) Usage {
	key, usage, ok := s.recent.Recall(word)
	if !ok {
		usage = uint8(s.checkAfresh(word))
		s.recent.Keep(key, usage)
	}
	return Usage(usage)
}

func (s *Speller) checkAfresh(word string) Usage {
	if dictionary := inside.Hunspell(s); dictionary != nil {
		return checkHunspell(dictionary, word)
	}
	if s.isPlain(word) {
		return Common
	}
	return s.search(word)
}

// isPlain settles most words at one table step a letter: those that
// need no normalising, and have a path with no joint, flag or usage tag. No other
// path could outrank that one.
func (s *Speller) isPlain(typed string) bool {
	first, size := utf8.DecodeRuneInString(typed)
	if size == 0 || len(typed) > pack.MaxWord {
		return false
	}
	if (first < 'a' || first > 'z') && unicode.IsUpper(first) && word.IsSettled(first) {
		first = s.pack().Acceptor.Casing.Lower(first)
	}
	return cmp.Or(s.pack().Base, s.pack().Acceptor).Spells(first, typed[size:])
}

// search judges any word.
func (s *Speller) search(word string) Usage {
	var buffer runeBuffer
	runes, ok := normalise(word, &buffer)
	if !ok {
		return Unknown
	}
	if usage := s.judge(runes); usage != Unknown || !slices.Contains(runes, '-') {
		return usage
	}
	return s.judgeParts(runes)
}

// judge asks first the pack that this one has widened, if any, so that new words
// neither excuse a nonstandard form nor make a slip of a good compound.
func (s *Speller) judge(word []rune) Usage {
	if len(word) == 0 {
		return Unknown
	}
	if base := s.pack().Base; base != nil {
		if usage := s.judgeBy(base, word); usage != Unknown {
			return usage
		}
	}
	return s.judgeBy(s.pack().Acceptor, word)
}

func (s *Speller) judgeBy(acceptor *pack.Machine, word []rune) Usage {
	var buffer choiceBuffer
	choices := spell(acceptor, word, &buffer)
	match, ok := acceptor.Accept(choices)
	if !ok || s.isSlip(acceptor, choices, match) {
		return Unknown
	}
	return usageOf(match.Marks)
}

// isSlip reports whether a word's compound reading is an accident: raamatt is
// a slip for raamat, and not raa+matt.
func (s *Speller) isSlip(acceptor *pack.Machine, word []pack.Choice, match pack.Match) bool {
	margin := s.pack().Info.CompoundMargin
	return match.Joints > 0 && margin > 0 && acceptor.HasNeighbour(word, match.Joints-1, match.Weight-margin)
}

// judgeParts judges the parts between hyphens. The last hyphen may hang, as in
// "teadus- ja arendustöö".
func (s *Speller) judgeParts(word []rune) Usage {
	usage := Common
	for len(word) > 0 && usage != Unknown {
		end := slices.Index(word, '-')
		if end < 0 {
			return min(usage, s.judge(word))
		}
		part := s.judge(word[:end])
		if part == Unknown && end > 0 {
			part = s.judge(word[:end+1]) // a form that only occurs before a hyphen
		}
		usage, word = min(usage, part), word[end+1:]
	}
	return usage
}

// checkHunspell tries the word as written first, since a dictionary may list
// decomposed letters or curly apostrophes.
func checkHunspell(dictionary *hunspell.Checker, typed string) Usage {
	if ok, _ := dictionary.Check(typed); ok && typed != "" {
		return Common
	}
	var buffer runeBuffer
	runes, ok := normalise(typed, &buffer)
	if !ok {
		return Unknown
	}
	if plain := word.Uncurl(string(runes)); plain != typed {
		if ok, _ := dictionary.Check(plain); ok {
			return Common
		}
	}
	return Unknown
}
