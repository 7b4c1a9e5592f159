package grammar

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"unicode"
	"unicode/utf8"

	"veatu/internal/fst"
	"veatu/internal/pack"
)

// maxProbeSteps bounds one search. A search that ends there has proved nothing.
const maxProbeSteps = 200_000

// A probe searches the surface side of a machine, and obeys its flags.
type probe struct {
	*fst.FST
	kinds []pack.Kind
}

// hasNoWord reports whether no path spells a letter and passes its flags.
func (p probe) hasNoWord() bool {
	found, complete := p.search(1, func(int, fst.Symbol) (int, bool) { return 1, true })
	return !found && complete
}

// acceptsAnyUnknown reports whether the machine accepts a string of symbols that
// it does not know, as a rule or a filter does when it lacks its lexicon.
func (p probe) acceptsAnyUnknown() bool {
	const length = 8
	found, _ := p.search(length, func(at int, s fst.Symbol) (int, bool) { return at + 1, at < length && isWildcard(s) })
	return found
}

// acceptsNonsense reports whether the machine accepts every one of some random
// strings of its small letters. No language comes near that.
func (p probe) acceptsNonsense() bool {
	const trials, shortest = 20, 6
	var letters []fst.Symbol
	_, onSurface := sidesOf(p.FST)
	for s, kind := range p.kinds {
		r, _ := utf8.DecodeRuneInString(p.Name(fst.Symbol(s)))
		if kind == pack.Letter && onSurface[s] && unicode.IsLetter(r) && !unicode.IsUpper(r) {
			letters = append(letters, fst.Symbol(s))
		}
	}
	if len(letters) < 2 {
		return false
	}
	random := rand.New(rand.NewPCG(1, 1))
	for trial := range trials {
		word := make([]fst.Symbol, shortest+trial)
		for i := range word {
			word[i] = letters[random.IntN(len(letters))]
		}
		spells := func(at int, s fst.Symbol) (int, bool) { return at + 1, at < len(word) && word[at] == s }
		if found, _ := p.search(len(word), spells); !found {
			return false
		}
	}
	return true
}

// search looks for a path that ends at the position goal, where read moves the
// position over each symbol that is part of the spelling.
func (p probe) search(goal int, read func(at int, s fst.Symbol) (int, bool)) (found, complete bool) {
	type point struct {
		state    fst.State
		at       int
		settings []int32
	}
	flags := newFlagTable(p.FST)
	stack := []point{{settings: make([]int32, len(flags.features))}}
	seen := map[string]bool{}
	for len(stack) > 0 && len(seen) < maxProbeSteps {
		here := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		key := fmt.Sprint(here)
		if seen[key] {
			continue
		}
		seen[key] = true
		if _, final := p.Final(here.state); final && here.at == goal {
			return true, true
		}
		for _, a := range p.Arcs(here.state) {
			next, passes := point{a.To, here.at, here.settings}, true
			switch kind := p.kinds[a.Out]; {
			case kind == pack.Flag:
				next.settings, passes = flags.apply(a.Out, here.settings)
			case kind == pack.Letter || kind == pack.Tag || isWildcard(a.Out):
				next.at, passes = read(here.at, a.Out)
			}
			if passes {
				stack = append(stack, next)
			}
		}
	}
	return false, len(stack) == 0
}

// A flagTable numbers the features and the values of a machine's flags.
type flagTable struct {
	flags            map[fst.Symbol]fst.Flag
	features, values []string
}

func newFlagTable(f *fst.FST) flagTable {
	t := flagTable{flags: map[fst.Symbol]fst.Flag{}, values: []string{""}}
	for s, name := range f.Alphabet() {
		if flag, ok := fst.ParseFlag(name); ok {
			t.flags[fst.Symbol(s)] = flag
			t.features, t.values = append(t.features, flag.Feature), append(t.values, flag.Value)
		}
	}
	slices.Sort(t.features)
	t.features = slices.Compact(t.features)
	return t
}

func (t flagTable) apply(s fst.Symbol, settings []int32) ([]int32, bool) {
	flag := t.flags[s]
	feature := slices.Index(t.features, flag.Feature)
	setting, passes := flag.Apply(settings[feature], int32(slices.Index(t.values, flag.Value)))
	settings = slices.Clone(settings)
	settings[feature] = setting
	return settings, passes
}
