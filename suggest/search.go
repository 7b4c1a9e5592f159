package suggest

import (
	"math"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
)

// The search orders words by a rough cost of its own, and the trained ranking
// then reorders the best of them. Keeping the two apart lets training see the
// same candidates as use does, whatever weights it arrives at.
const (
	lexiconScale = 0.8 // times the word's weight in the acceptor
	bandScale    = 0.5 // times its rarity by the model's bands
	editToll     = 1   // for each edit, beyond its cost
	jointToll    = 1.5 // for each free compound joint
	capitalToll  = 2   // for a word with capitals when none was typed
)

const (
	// leastEdit is a lower bound on what an edit adds to the rough cost.
	leastEdit = errmodel.MinCost + editToll

	// firstWidths is how many times the width of paths get their first edit at
	// one place. They are the ways to read the typed letters as they stand, of
	// which a grammar with many flags has dozens.
	firstWidths = 4

	// maxSilentRun bounds the silent arcs in a row, which ends the walk round a
	// cycle of flags.
	maxSilentRun = 64

	// barred are the marks of words that are never offered.
	barred = pack.MarkNonstandard | pack.MarkUnsuggested
)

// A path is a prefix of a word, matched against the first pos typed letters.
type path struct {
	trail     pack.Trail
	spelling  spelling
	state     pack.State
	cost      float32 // the rough cost, which never falls along a path
	slips     float32 // the cost of the edits alone
	weight    float32 // that of the arcs alone
	pos       uint8
	edits     uint8
	rewritten uint8 // the edits that only add or only drop several letters
	respelt   uint8 // the edits that the model lists, other than those
	edited    uint8 // pos after the last edit
	capital   bool
	open      bool // it has taken capitals from an open pattern
}

// A bill divides the cost of a path.
type bill struct{ lexicon, edits float32 }

func (p *path) bill() bill {
	return bill{
		lexicon: float32(lexiconScale*p.weight) + float32(jointToll*float32(p.trail.Joints)),
		edits:   p.slips + float32(editToll*float32(p.edits)),
	}
}

// A search is the scratch space of one query.
//
// It is the lazy composition of the error model with the acceptor. Reading typed
// letters as they stand is cheap and has few outcomes, so a path does that at
// once, as far as it can, and at each place that it passes joins a shortlist for
// an edit. There are two rounds. The first makes one edit, and the words that it
// finds bound the second, which goes through the word from left to right and
// makes all further ones. Before an edit is made, a [pack.Scout] looks whether it
// leads anywhere.
//
// A path competes only with those that have read the same typed letters, and so
// have the same ones still to pay for. That needs no figure for what a letter
// costs in this lexicon, and the work grows with the length of the word alone. The
// first round drops a path for its cost only by a lower bound: the weights are
// pushed, a path that cannot read on owes another edit, and so does each letter
// that the acceptor lacks.
//
// Functions that recur declare their next path outside their loops, which keeps
// it off the heap.
type search struct {
	*Suggester
	query
	limits limits

	scout   pack.Scout
	letters letters
	refused []uint64 // the spellings of words that may not be offered
	found   []hit    // cheapest first
	bound   float32  // no dearer word can be among the results
	further bool     // the second round has begun
	steps   int
	folded  []rune
}

// run fills s.found, and reports whether it finished within its budget. One
// that has found nothing, and has turned paths away for lack of width, has not.
func (s *search) run() bool {
	s.letters, s.refused, s.found = s.letters[:0], s.refused[:0], s.found[:0]
	s.bound, s.steps = math.MaxFloat32, 0
	s.scout = pack.Scout{Machine: s.machine, Scale: lexiconScale, JointToll: jointToll, Barred: barred}
	s.further = false

	s.boundSlips()
	s.aim()
	s.advance(&path{state: s.machine.Start(), spelling: emptySpelling})
	for pos := len(s.typed); pos >= 0; pos-- { // the slip is seldom far from where reading stopped
		s.editAll(&s.places[pos].first)
	}
	s.further = true
	s.aim()
	crowded := false
	for pos := range s.places {
		s.editAll(&s.places[pos].later)
		crowded = crowded || s.places[pos].later.full()
	}
	s.settle()
	return !s.spent() && (len(s.found) > 0 || !crowded)
}

func (s *search) spent() bool { return s.steps+s.scout.Branches > s.limits.budget }

// editAll edits the paths of a list, which may grow meanwhile.
func (s *search) editAll(list *shortlist) {
	var p path
	for i := 0; i < len(list.paths) && !s.spent(); i++ {
		p = list.paths[i]
		if p.cost > s.editable(&p) {
			return
		}
		s.edit(&p)
	}
}

// advance puts p down for an edit, and reads on without one.
func (s *search) advance(p *path) {
	here := &s.places[p.pos]
	list := &here.later
	if p.edits == 0 {
		list = &here.first
	}
	if p.slips+here.owed > s.limits.maxSlips || p.cost+here.owed > s.bound {
		return
	}
	if p.cost < list.cutoff && p.cost <= s.editable(p) && p.slips+errmodel.MinCost <= s.limits.maxSlips && !p.open {
		list.add(p)
		here.leg.Goal = min(here.leg.Goal, here.later.cutoff)
	}
	if s.machine.Ahead(p.state)&here.leg.Ahead() != 0 {
		s.match(p, 0)
	}
}

// match reads the next typed letter in either case, or ends the word. run
// counts the silent arcs just behind p.
func (s *search) match(p *path, run int) {
	s.steps++
	if s.spent() {
		return
	}
	var next path
	here := &s.places[p.pos]
	if int(p.pos) == len(s.typed) {
		if weight, ok := s.machine.Final(p.state); ok {
			s.record(p, weight)
		}
	}
	ahead := s.machine.Ahead(p.state)
	for _, letter := range here.choice {
		if ahead&letter.Bit() == 0 {
			continue
		}
		for _, arc := range s.machine.Step(p.state, letter) {
			next = *p
			next.pos++
			if s.read(&next, arc) {
				s.advance(&next)
			}
		}
	}
	for _, arc := range s.machine.Silent(p.state) {
		if run == maxSilentRun || !s.affords(p, arc) || s.machine.Ahead(arc.To)&here.leg.Ahead() == 0 {
			continue
		}
		next = *p
		if s.cross(&next, arc) {
			s.match(&next, run+1)
		}
	}
}

func (s *search) affords(p *path, arc pack.Arc) bool {
	return p.cost+float32(lexiconScale*arc.Weight) <= s.ceiling(p.pos)
}

// read moves p over a letter arc, and reports whether it stays within bounds.
func (s *search) read(p *path, arc pack.Arc) bool {
	if s.alphabet.get(arc.Symbol).capital && !s.capitalise(p, arc) {
		return false
	}
	p.state, p.weight = arc.To, p.weight+arc.Weight
	p.cost += float32(lexiconScale * arc.Weight)
	if !(p.cost <= s.ceiling(p.pos)) {
		return false
	}
	s.letters.add(p, arc.Symbol)
	return true
}

// cross moves p over a silent arc, and reports whether it may go that way.
func (s *search) cross(p *path, arc pack.Arc) bool {
	s.steps++
	trail, ok := s.machine.Cross(p.trail, arc.Symbol)
	p.cost += float32(lexiconScale * arc.Weight)
	if trail.Joints != p.trail.Joints {
		p.cost += jointToll
	}
	p.state, p.weight, p.trail = arc.To, p.weight+arc.Weight, trail
	return ok && trail.Marks&barred == 0 && p.cost <= s.bound && !s.spent()
}
