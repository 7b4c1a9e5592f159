package affix

import (
	"slices"
	"unicode"

	"veatu/export/internal/survey"
	"veatu/internal/fst/dawg"
	"veatu/internal/pack"
)

// A place is a state of a machine, with what a path brings to it.
type place struct {
	flags pack.Flags
	state pack.State
	marks pack.Marks

	// These are kept only where there are hubs.
	letters uint8 // in the part so far, up to survey.MaxHead+1
	digits  uint8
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

// An unfolder turns a machine, which has flags and cycles, into finite sets
// of parts. A part runs from the start or a free joint to the end or the next
// free joint, and is followed by its exit.
type unfolder struct {
	*dawg.Store
	m        *pack.Machine // the acceptor or, if there is a chainer, the analyser
	acceptor *pack.Machine
	live     pack.Liveness
	chainer  *chainer // nil if every ending is listed
	arrivals []uint8  // by state: 2 if several arcs lead to it, so that its parts are worth keeping
	parts    map[place]dawg.Set
	joints   []place // where each joint leads
	numbers  map[place]int
	omitted  map[rune]bool // letters that a dictionary cannot hold
	path     []step        // from where the part begins to the place being unfolded
	cyclic   map[rune]bool // the letters of the cycles that were cut
}

// A step leaves a place by a letter.
type step struct {
	from   place
	letter rune
}

func newUnfolder(m, acceptor *pack.Machine) *unfolder {
	u := &unfolder{
		Store: dawg.NewStore(), m: m, acceptor: acceptor, live: m.Liveness(), arrivals: make([]uint8, m.NumCells()),
		parts: map[place]dawg.Set{}, numbers: map[place]int{},
		omitted: map[rune]bool{}, cyclic: map[rune]bool{},
	}
	arrive := func(s pack.State, n uint8) {
		if int(s) < len(u.arrivals) {
			u.arrivals[s] = min(u.arrivals[s]+n, 2)
		}
	}
	arrive(m.Start(), 2)
	for _, s := range m.States() {
		for _, a := range m.Arcs(s) {
			arrive(a.To, 1)
			if m.Kind(a.Symbol) == pack.Compound {
				arrive(a.To, 1) // a part begins here, and is asked for often
			}
		}
	}
	return u
}

// unfinished marks the places of the path that is being followed.
const unfinished = ^dawg.Set(0)

// from returns the parts that begin at p. A path that comes back to a place
// without crossing a joint is cut off, so the set never has a word too many.
func (u *unfolder) from(p place) dawg.Set {
	if int(p.state) >= len(u.arrivals) {
		return dawg.None
	}
	if u.arrivals[p.state] < 2 && (u.chainer == nil || p.letters > 0) {
		return u.unfold(p)
	}
	set, seen := u.parts[p]
	switch {
	case !seen:
		u.parts[p] = unfinished
		set = u.unfold(p)
		u.parts[p] = set
	case set == unfinished:
		u.noteCycle(p)
		return dawg.None
	}
	return set
}

func (u *unfolder) unfold(p place) dawg.Set {
	if p.letters > 0 && u.chainer.IsHub(p.state) {
		return u.chainer.parts(p)
	}
	var buffer [8]dawg.Arc
	arcs := buffer[:0]
	for _, a := range u.m.Letters(p.state) {
		letter := u.m.Rune(a.Symbol)
		rest := u.spellable(letter, u.after(p, a))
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
		set = u.Union(set, u.after(p, a))
	}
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

// cross follows an arc, either to a place or, if it is a joint, to an exit.
func (u *unfolder) cross(p place, a pack.Arc) (next place, joint exit, ok bool) {
	trail := pack.Trail{Flags: p.flags, Marks: p.marks}
	if u.m.Kind(a.Lexical).IsUsage() {
		trail, _ = u.m.Cross(trail, a.Lexical)
	}
	trail, ok = u.m.Cross(trail, a.Symbol)
	next = place{flags: u.live.Keep(a.To, trail.Flags), state: a.To, marks: trail.Marks, letters: p.letters, digits: p.digits}
	isJoint := trail.Joints > 0
	if u.chainer != nil {
		letter := u.m.Rune(a.Symbol)
		if unicode.IsDigit(letter) {
			next.digits++
		}
		if letter != 0 {
			next.letters = min(p.letters+1, survey.MaxHead+1)
		}
		isJoint = u.chainer.EndsPart(a, int(next.letters))
		ok = ok && !u.chainer.IsPattern(a.To)
	}
	if !ok || !isJoint {
		return next, 0, ok
	}
	joint = u.jointTo(next)
	return next, joint, joint != 0
}

// jointTo returns the exit of a part that ends at p, where another begins, or 0
// if the part is nonstandard.
func (u *unfolder) jointTo(p place) exit {
	if p.marks&pack.MarkNonstandard != 0 {
		return 0
	}
	beyond := place{flags: p.flags, state: p.state}
	n, known := u.numbers[beyond]
	if !known {
		n = len(u.joints)
		u.numbers[beyond], u.joints = n, append(u.joints, beyond)
	}
	if p.marks != 0 {
		return firstJoint + exit(2*n+1)
	}
	return firstJoint + exit(2*n)
}

// after returns the parts beyond an arc.
func (u *unfolder) after(p place, a pack.Arc) dawg.Set {
	letter := u.m.Rune(a.Symbol)
	next, joint, ok := u.cross(p, a)
	switch {
	case letter != 0 && u.chainer != nil && (next.digits > survey.MaxDigits || u.chainer.IsPattern(a.To)):
		u.cyclic[letter] = true
		return dawg.None
	case !ok:
		return dawg.None
	case joint != 0:
		return u.only(joint)
	}
	u.path = append(u.path, step{p, letter})
	parts := u.from(next)
	u.path = u.path[:len(u.path)-1]
	return parts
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
