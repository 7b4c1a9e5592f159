package hyphen

import (
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"veatu/internal/hyphenation/reading"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
)

const (
	// maxGuess is the length of the longest word whose joints are guessed, so
	// that a set of places in it fits in a machine word.
	maxGuess = 63

	// maxGuessSteps bounds the search for the parts of one word. Real words take
	// a few hundred steps.
	maxGuessSteps = 20_000

	// maxEnding is the most letters that may follow a suffix. More are sooner a
	// part of their own.
	maxEnding = 5

	// maxSilentRun ends the walk round a cycle of arcs that read no letter.
	maxSilentRun = 64
)

// A guesser divides a word into the parts that describe it most cheaply, in the
// manner of Morfessor (Creutz and Lagus, 2002). A part that the pack knows
// costs its weight there, and any other is spelt out at a price for each
// letter. So a split pays only if its parts are long or common enough not to be
// there by chance.
type guesser struct {
	*morphology
	*syllable.Guess
	machine  *pack.Machine
	roles    []role // that each lexical symbol rules out
	endings  []affix
	starters []affix // the prefixes
	closers  []affix // the suffixes
}

// A role is a set of the places that a part may have in a compound.
type role uint8

const (
	firstPart role = 1 << iota
	lastPart
)

type affix struct {
	letters []rune
	instead []rune // for an ending, what the first part has in its place
	weight  float32
}

func newGuesser(m *morphology, model *syllable.Guess) *guesser {
	g := &guesser{morphology: m, Guess: model, machine: inside.Pack(m.speller).Analyser}
	g.endings, g.starters, g.closers = affixes(model.Endings), affixes(model.Prefixes), affixes(model.Suffixes)
	g.roles = make([]role, g.machine.NumSymbols())
	for s := range g.roles {
		matches := func(pattern string) bool { return word.MatchesTag(pattern, g.machine.Name(pack.Symbol(s))) }
		if slices.ContainsFunc(model.NotFirst, matches) {
			g.roles[s] |= firstPart
		}
		if slices.ContainsFunc(model.NotLast, matches) {
			g.roles[s] |= lastPart
		}
	}
	return g
}

func affixes(weights map[string]float32) (list []affix) {
	for _, text := range slices.Sorted(maps.Keys(weights)) {
		instead, letters, ok := strings.Cut(text, ">")
		if !ok {
			instead, letters = "", text
		}
		list = append(list, affix{[]rune(letters), []rune(instead), weights[text]})
	}
	return list
}

// trusts reports whether a lemma is common enough to have its joints marked.
func (g *guesser) trusts(lemma []rune) bool {
	weight, ok := g.weigh(lemma)
	return ok && weight <= g.Trusted
}

// isAccident reports whether an analysis is a free compound so unlikely that
// the word is sooner one that the lexicon lacks.
func (g *guesser) isAccident(a *reading.Reading, letters int) bool {
	if a.Weight <= g.spell(letters)+g.Unknown || !slices.ContainsFunc(a.Morphs, func(m reading.Morph) bool { return m.Joint }) {
		return false
	}
	_, listed := g.weigh(a.Lemma)
	return !listed
}

// shortestWord returns the fewest letters in which a boundary is guessed.
func (g *guesser) shortestWord() int { return g.Shortest + 2 }

// spell returns the weight of an unknown string.
func (g *guesser) spell(letters int) float32 { return float32(letters) * g.Letter }

// A split is one way to divide the start of a word.
type split struct {
	weight          float32
	joints, affixes uint64 // bit i stands for the gap before letter i
}

func (s split) plus(weight float32) split {
	s.weight += weight
	return s
}

// A search finds the lightest split of one word, from left to right.
type search struct {
	*guesser
	word  []rune
	best  [maxGuess + 1]split // of the letters before each gap
	start int                 // of the part that is being read
	steps int
}

// guess adds the likeliest boundaries of a word to its gaps.
func (g *guesser) guess(word []rune, gaps []gap, name bool) {
	n := len(word)
	if n > maxGuess || n < g.shortestWord() {
		return
	}
	s := search{guesser: g, word: word}
	for i := 1; i < n; i++ {
		s.best[i].weight = math.MaxFloat32
	}
	s.best[n].weight = g.Unknown + g.spell(n)
	for ; s.start < n; s.start++ {
		if s.best[s.start].weight < s.best[n].weight {
			s.readParts(name && s.start == 0)
		}
	}
	for i := 1; i < n; i++ {
		switch {
		case s.best[n].joints>>i&1 != 0:
			gaps[i] = gap{Joint, true}
		case s.best[n].affixes>>i&1 != 0 && gaps[i].rank == 0:
			gaps[i] = gap{Affix, true}
		}
	}
}

// readParts extends the best split so far by every part that may follow it.
func (s *search) readParts(capital bool) {
	so, n := s.best[s.start], len(s.word)
	for _, prefix := range s.starters {
		if end, ok := s.has(s.start, prefix.letters); ok && end < n {
			s.offer(end, so.plus(prefix.weight), Affix)
		}
	}
	if so.joints>>s.start&1 != 0 {
		s.readSuffixes(so)
	}
	switch {
	case s.start == 0:
		for end := 1; end < n; end++ {
			if !s.splitsOffCluster(end) {
				s.offer(end, split{weight: s.spell(end) + s.UnknownFirst}, Joint)
			}
		}
	case !s.syllables.CanBegin(s.word[s.start:]):
	case so.joints == 0: // after nothing but prefixes
		s.offer(n, so.plus(s.spell(n-s.start)+s.Unknown), Joint)
	default:
		s.offer(n, so.plus(s.spell(n-s.start)+s.UnknownLast), Joint)
	}
	roles := firstPart | lastPart
	if s.start == 0 {
		roles = firstPart // or the whole word would be its own last part
	}
	s.walk(path{state: s.machine.Start(), split: so, roles: roles}, s.start, s.word[s.start], 0)
	if capital {
		s.walk(path{state: s.machine.Start(), split: so, roles: roles}, s.start, unicode.ToTitle(s.word[s.start]), 0)
	}
}

// readSuffixes tries the last part so far as a stem, with the rest of the word
// as its suffix and ending. Such a split has no joint here.
func (s *search) readSuffixes(so split) {
	n := len(s.word)
	so.joints &^= 1 << s.start
	for _, suffix := range s.closers {
		end, ok := s.has(s.start, suffix.letters)
		if derived := so.plus(suffix.weight + s.spell(n-end)); ok && n-end <= maxEnding && derived.weight < s.best[n].weight {
			s.best[n] = derived
		}
	}
}

// has reports whether letters stand in the word at a place, and where they end.
func (s *search) has(at int, letters []rune) (end int, ok bool) {
	end = at + len(letters)
	return end, end <= len(s.word) && slices.Equal(s.word[at:end], letters)
}

// splitsOffCluster reports whether two consonants precede a gap and a vowel
// follows it. Only a known part is reason enough to break there.
func (s *search) splitsOffCluster(at int) bool {
	return at >= 2 && s.syllables.IsVowel(s.word[at]) && !s.syllables.HasVowel(s.word[at-2:at])
}

// offer records a split whose last part ends at end, if it is the best yet.
func (s *search) offer(end int, candidate split, boundary Rank) {
	if boundary == Joint && end-s.start < s.Shortest {
		return
	}
	if end < len(s.word) {
		if boundary == Joint {
			candidate.joints |= 1 << end
			candidate.weight += s.Joint
		} else {
			candidate.affixes |= 1 << end
		}
		if s.syllables.Clashes(s.word, end) {
			candidate.weight += s.Clash
		}
	}
	if candidate.weight < s.best[end].weight && s.syllables.HasVowel(s.word[s.start:end]) {
		s.best[end] = candidate
	}
}

// A path leads through the analyser from the start of a part.
type path struct {
	split
	state pack.State
	trail pack.Trail
	roles role // that the part may still have
}

// take follows an arc, and reports whether the path can still be a part.
func (s *search) take(p *path, a pack.Arc) (ok bool) {
	if int(a.Lexical) < len(s.roles) {
		p.roles &^= s.roles[a.Lexical]
	}
	p.state, p.weight = a.To, p.weight+a.Weight
	p.trail, ok = s.machine.Cross(p.trail, a.Symbol)
	s.steps++
	return ok && p.roles != 0 && s.steps < maxGuessSteps
}

// walk reads on from letter number at, which is r, or 0 at the end of the word.
// A run is the number of silent arcs just taken.
func (s *search) walk(p path, at int, r rune, run int) {
	m := s.machine
	if run == 0 && p.roles&firstPart != 0 && at-s.start >= s.Shortest && r != 0 {
		for _, ending := range s.endings {
			if end, ok := s.has(at, ending.instead); ok && end < len(s.word) {
				first := p
				first.split, first.roles = p.plus(ending.weight), firstPart
				s.finish(first, end, ending.letters, 0)
			}
		}
	}
	if r == 0 {
		p.roles &= lastPart
		s.finish(p, at, nil, 0)
		return
	}
	letter, next := m.Symbol(r), rune(0)
	if at+1 < len(s.word) {
		next = s.word[at+1]
	}
	for _, a := range m.Step(p.state, letter) {
		if q := p; s.take(&q, a) {
			s.walk(q, at+1, next, 0)
		}
	}
	for _, a := range m.Silent(p.state) {
		q, kind := p, m.Kind(a.Symbol)
		if kind == pack.Joint && p.roles&firstPart != 0 && p.joints == s.best[s.start].joints {
			bound := p.split
			bound.weight = s.best[s.start].weight + s.Bound
			s.offer(at, bound, Joint)
		}
		if run == maxSilentRun || kind == pack.Compound || m.Ahead(a.To)&letter.Bit() == 0 || !s.take(&q, a) {
			continue
		}
		switch {
		case kind == pack.Joint:
			q.joints |= 1 << at
		case kind == pack.Prefix && s.prefixes, kind == pack.Suffix && s.suffixes && !s.syllables.IsVowel(r):
			q.affixes |= 1 << at
		}
		s.walk(q, at, r, run+1)
	}
}

// finish offers the part that ends at end if, with the letters of tail, it is a
// word or, without any, the first part of a free compound.
func (s *search) finish(p path, end int, tail []rune, run int) {
	m, next := s.machine, pack.EndOfWord
	if len(tail) > 0 {
		letter := m.Symbol(tail[0])
		next = letter.Bit()
		if m.Ahead(p.state)&next == 0 {
			return
		}
		for _, a := range m.Step(p.state, letter) {
			if q := p; s.take(&q, a) {
				s.finish(q, end, tail[1:], 0)
			}
		}
	} else if weight, ok := m.Final(p.state); ok && p.roles != 0 {
		s.offer(end, p.plus(weight), Joint)
	}
	for _, a := range m.Silent(p.state) {
		switch q := p; {
		case m.Kind(a.Symbol) == pack.Compound:
			if len(tail) == 0 && end < len(s.word) {
				s.offer(end, p.split, Joint)
			}
		case run < maxSilentRun && m.Ahead(a.To)&next != 0 && s.take(&q, a):
			s.finish(q, end, tail, run+1)
		}
	}
}
