package affix

import (
	"slices"
	"unicode"

	"veatu/internal/fst/dawg"
	"veatu/internal/pack"
)

// A place is a state of the acceptor, with what a path brings to it.
type place struct {
	flags pack.Flags
	state pack.State
	marks pack.Marks
}

// An exit is how a part of a word ends. Exits are numbered above all code
// points, so that one can stand as the last letter of a word in a [dawg.Set].
type exit = rune

const (
	firstExit exit = unicode.MaxRune + 1

	endCommon      = firstExit
	endQuiet       = firstExit + 1 // rare, or not to be suggested
	endNonstandard = firstExit + 2
	firstJoint     = firstExit + 4 // joint n is firstJoint+2n, and one more after a quiet part
)

// An unfolder turns an acceptor, which has flags and cycles, into finite sets
// of parts. A part runs from the start or a free joint to the end or the next
// free joint, and is followed by its exit.
type unfolder struct {
	*dawg.Store
	m       *pack.Machine
	parts   map[place]dawg.Set
	joints  []place // where each joint leads
	numbers map[place]int
	omitted map[rune]bool // letters that a dictionary cannot hold
	path    []step        // from where the part begins to the place being unfolded
	cyclic  map[rune]bool // the letters of the cycles that were cut
}

// A step leaves a place by a letter.
type step struct {
	from   place
	letter rune
}

func newUnfolder(m *pack.Machine) *unfolder {
	return &unfolder{
		Store: dawg.NewStore(), m: m,
		parts: make(map[place]dawg.Set, m.NumCells()/2), numbers: map[place]int{},
		omitted: map[rune]bool{}, cyclic: map[rune]bool{},
	}
}

// unfinished marks the places of the path that is being followed.
const unfinished = ^dawg.Set(0)

// from returns the parts that begin at p. A path that comes back to a place
// without crossing a joint is cut off, so the set never has a word too many.
func (u *unfolder) from(p place) dawg.Set {
	if set, seen := u.parts[p]; seen {
		if set == unfinished {
			u.noteCycle(p)
			return dawg.None
		}
		return set
	}
	u.parts[p] = unfinished
	var buffer [8]dawg.Arc
	arcs := buffer[:0]
	for _, a := range u.m.Letters(p.state) {
		letter := u.m.Rune(a.Symbol)
		u.path = append(u.path, step{p, letter})
		rest := u.spellable(letter, u.from(place{p.flags, a.To, p.marks}))
		u.path = u.path[:len(u.path)-1]
		switch last := len(arcs) - 1; {
		case rest == dawg.None:
		case last >= 0 && arcs[last].Letter == letter:
			arcs[last].To = u.Union(arcs[last].To, rest)
		default:
			arcs = append(arcs, dawg.Arc{Letter: letter, To: rest})
		}
	}
	if _, final := u.m.Final(p.state); final {
		arcs = append(arcs, dawg.Arc{Letter: endOf(p.marks), To: dawg.EmptyWord})
	}
	set := u.Make(false, arcs)
	for _, a := range u.m.Silent(p.state) {
		switch next, joint, ok := u.cross(p, a); {
		case !ok:
		case joint == 0:
			u.path = append(u.path, step{from: p})
			set = u.Union(set, u.from(next))
			u.path = u.path[:len(u.path)-1]
		default:
			set = u.Union(set, u.only(joint))
		}
	}
	u.parts[p] = set
	return set
}

// noteCycle notes the letters on the path since it was last at p.
func (u *unfolder) noteCycle(p place) {
	for _, s := range slices.Backward(u.path) {
		if s.letter != 0 {
			u.cyclic[s.letter] = true
		}
		if s.from == p {
			return
		}
	}
}

// spellable returns those of the parts that can follow letter in an entry. A
// space must come before a letter, and with a colon it would begin a field.
func (u *unfolder) spellable(letter rune, parts dawg.Set) dawg.Set {
	kept := parts
	if letter == ' ' && u.m.Symbol(':') == pack.Epsilon {
		kept = u.Make(false, slices.DeleteFunc(slices.Clone(u.Arcs(parts)), func(a dawg.Arc) bool { return !unicode.IsLetter(a.Letter) }))
	} else if !fitsEntry(letter) {
		kept = dawg.None
	}
	if kept != parts {
		u.omitted[letter] = true
	}
	return kept
}

// cross follows a silent arc, either to a place or, if it is a joint, to an exit.
func (u *unfolder) cross(p place, a pack.Arc) (next place, joint exit, ok bool) {
	trail, ok := u.m.Cross(pack.Trail{Flags: p.flags, Marks: p.marks}, a.Symbol)
	if !ok || trail.Joints == 0 {
		return place{trail.Flags, a.To, trail.Marks}, 0, ok
	}
	if p.marks&pack.MarkNonstandard != 0 {
		return place{}, 0, false
	}
	next = place{flags: trail.Flags, state: a.To}
	n, known := u.numbers[next]
	if !known {
		n = len(u.joints)
		u.numbers[next], u.joints = n, append(u.joints, next)
	}
	joint = firstJoint + exit(2*n)
	if p.marks != 0 {
		joint++
	}
	return next, joint, true
}

func endOf(marks pack.Marks) exit {
	switch {
	case marks&pack.MarkNonstandard != 0:
		return endNonstandard
	case marks != 0:
		return endQuiet
	}
	return endCommon
}

// beyond returns the place that a joint leads to.
func (u *unfolder) beyond(joint exit) place { return u.joints[(joint-firstJoint)/2] }

func isQuietJoint(joint exit) bool { return (joint-firstJoint)%2 == 1 }

// only returns the set of one word, which is one letter.
func (u *unfolder) only(letter rune) dawg.Set {
	return u.Make(false, []dawg.Arc{{Letter: letter, To: dawg.EmptyWord}})
}

// leaving returns, without their exits, the parts that have a wanted one.
func (u *unfolder) leaving(parts dawg.Set, wanted func(exit) bool) dawg.Set {
	done := make([]dawg.Set, parts+1) // one more than the result; a set is made after its subsets
	var visit func(dawg.Set) dawg.Set
	visit = func(set dawg.Set) dawg.Set {
		if done[set] == 0 {
			var buffer [8]dawg.Arc
			arcs, final := buffer[:0], false
			for _, a := range u.Arcs(set) {
				if a.Letter >= firstExit {
					final = final || wanted(a.Letter)
				} else if rest := visit(a.To); rest != dawg.None {
					arcs = append(arcs, dawg.Arc{Letter: a.Letter, To: rest})
				}
			}
			done[set] = u.Make(final, arcs) + 1
		}
		return done[set] - 1
	}
	return visit(parts)
}

// ending returns the parts that have one of the given exits.
func (u *unfolder) ending(parts dawg.Set, a, b exit) dawg.Set {
	return u.leaving(parts, func(e exit) bool { return e == a || e == b })
}

// paths returns, for each state of the given sets, how many strings lead to it.
func paths(store *dawg.Store, roots ...dawg.Set) []float64 {
	var counts []float64
	for _, root := range roots {
		counts = append(counts, make([]float64, max(0, int(root)+1-len(counts)))...)
		counts[root]++
	}
	for set := len(counts) - 1; set > 0; set-- {
		if counts[set] > 0 {
			for _, a := range store.Arcs(dawg.Set(set)) {
				counts[a.To] += counts[set]
			}
		}
	}
	return counts
}

// letterCounts returns how often each letter or exit occurs in the words of set.
func letterCounts(store *dawg.Store, set dawg.Set) map[rune]float64 {
	counts := map[rune]float64{}
	for state, n := range paths(store, set) {
		if n > 0 {
			for _, a := range store.Arcs(dawg.Set(state)) {
				counts[a.Letter] += n * float64(store.Size(a.To))
			}
		}
	}
	return counts
}

// weigh returns the least weight of each part from p that has a wanted exit,
// at most the given number of letters, and a weight of at most bound.
func (u *unfolder) weigh(p place, letters int, bound float32, wanted func(exit) bool) map[string]float32 {
	weights := map[string]float32{}
	var word []rune
	note := func(e exit, weight float32) {
		if weight <= bound && wanted(e) {
			if old, ok := weights[string(word)]; !ok || weight < old {
				weights[string(word)] = weight
			}
		}
	}
	steps := 0
	var walk func(p place, weight float32, run int)
	walk = func(p place, weight float32, run int) {
		steps++
		if weight > bound || run > pack.MaxWord || steps > maxWeighSteps {
			return
		}
		if w, final := u.m.Final(p.state); final {
			note(endOf(p.marks), weight+w)
		}
		for _, a := range u.m.Silent(p.state) {
			if next, joint, ok := u.cross(p, a); joint != 0 {
				note(joint, weight+a.Weight)
			} else if ok {
				walk(next, weight+a.Weight, run+1)
			}
		}
		if len(word) < letters {
			for _, a := range u.m.Letters(p.state) {
				word = append(word, u.m.Rune(a.Symbol))
				walk(place{p.flags, a.To, p.marks}, weight+a.Weight, 0)
				word = word[:len(word)-1]
			}
		}
	}
	walk(p, 0, 0)
	return weights
}

// maxWeighSteps ends the search of an acceptor whose weights do not bound it.
// A weighted lexicon of a hundred thousand lemmas needs a tenth of this.
const maxWeighSteps = 10_000_000
