package suggest

import (
	"slices"

	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/word"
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

// limits bounds a search. With no budget and no pessimism, it finds exactly
// the cheapest words that the other three allow.
type limits struct {
	words    int     // how many to keep
	beam     float32 // how much dearer than the best one a word may be
	maxSlips float32 // the most that its edits may cost together
	budget   int     // arcs to try

	// pessimism is what each unread letter is expected to add to the cost of a
	// path that has an edit already and needs another. It spends the budget on
	// paths that have come far, and not on the countless ways to misread the
	// first few letters.
	pessimism float32
}

// defaultLimits were chosen on the training lists: wider ones gain about a fifth
// of a point of accuracy. maxSlips allows four or five ordinary edits.
var defaultLimits = limits{words: 16, beam: 10, maxSlips: 28, budget: 32_000, pessimism: 1.2}

// unweightedLimits serve a lexicon without weights. The search then cannot tell
// a common word from an obscure one before its end, and must leave more to the ranking.
var unweightedLimits = limits{words: 24, beam: 11, maxSlips: 28, budget: 32_000, pessimism: 1}

// maxSilentRun bounds the silent arcs in a row, which ends the walk round a
// cycle of flags.
const maxSilentRun = 64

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
}

// A search is the scratch space of one query.
//
// It is the lazy composition of the error model with the acceptor, explored
// best first. Reading typed letters as they stand is cheap and has few
// outcomes, so a path does that at once, as far as it can, and words are found
// early enough to bound the rest. What waits in the queue is the chance to make
// an edit at each place that the path has passed.
type search struct {
	*Suggester
	query
	limits limits

	queue   queue
	letters letters
	visited map[uint64]float32 // the least cost at which a place has been edited
	judged  []uint64           // the words that were found and refused
	found   []candidate        // cheapest first
	bound   float32            // no dearer word can be among the results
	steps   int
	folded  []rune
}

// run fills s.found, and reports whether it finished within its budget.
func (s *search) run() bool {
	s.queue.reset()
	s.letters = s.letters[:0]
	clear(s.visited)
	s.judged, s.found, s.bound, s.steps = s.judged[:0], s.found[:0], maxPriority, 0

	s.advance(&path{state: s.machine.Start(), spelling: emptySpelling})
	for s.steps < s.limits.budget {
		p, ok := s.queue.pop(s.bound)
		if !ok {
			return true
		}
		if s.priority(&p) <= s.bound && s.firstVisit(&p) {
			s.edit(&p)
		}
	}
	return false
}

// priority estimates the cost of the words that an edit at p leads to.
func (s *search) priority(p *path) float32 {
	cost := p.cost + editToll + errmodel.MinCost
	if p.edits > 0 {
		cost += float32(s.limits.pessimism * float32(len(s.typed)-int(p.pos)+pessimismLead))
	}
	return cost
}

// pessimismLead counts as unread letters the amount by which a likely edit
// costs more than the least that one can.
const pessimismLead = 3

// firstVisit reports whether p is the cheapest way so far to its place. The
// place includes the letters behind it, or different words would merge.
func (s *search) firstVisit(p *path) bool {
	place := p.spelling.hash
	for _, part := range [...]uint64{uint64(p.state)<<24 | uint64(p.pos)<<16 | uint64(p.trail.Joints)<<8 | uint64(p.trail.Marks), p.trail.Flags[0], p.trail.Flags[1]} {
		place = mix(place, part)
	}
	if cost, seen := s.visited[place]; seen && cost <= p.cost {
		return false
	}
	s.visited[place] = p.cost
	return true
}

// advance queues an edit at p, and reads on without one. Habits do not wait in
// the queue, where pessimism would bury them: whoever drops one diacritic drops
// them all.
func (s *search) advance(p *path) {
	if priority := s.priority(p); priority <= s.bound && p.slips+errmodel.MinCost <= s.limits.maxSlips {
		s.queue.push(p, priority)
	}
	here := &s.places[p.pos]
	if s.machine.Ahead(p.state)&here.next != 0 {
		s.match(p, 0)
	}
	if p.edits > 0 && len(here.habits) > 0 && s.steps < s.limits.budget {
		s.rewrite(p, here.habits)
	}
}

// match reads the next typed letter in either case, or ends the word. run
// counts the silent arcs just behind p.
func (s *search) match(p *path, run int) {
	s.steps++
	if s.steps > 2*s.limits.budget { // only a forged pack branches so much
		return
	}
	here := &s.places[p.pos]
	if int(p.pos) == len(s.typed) {
		if weight, ok := s.machine.Final(p.state); ok {
			s.record(p, weight)
		}
	}
	for _, letter := range here.choice {
		if letter == pack.Epsilon || s.machine.Ahead(p.state)&letter.Bit() == 0 {
			continue
		}
		for _, arc := range s.machine.Step(p.state, letter) {
			if next := *p; s.read(&next, arc) {
				next.pos++
				s.advance(&next)
			}
		}
	}
	for _, arc := range s.machine.Silent(p.state) {
		if s.machine.Ahead(arc.To)&here.next == 0 {
			continue
		}
		if next := *p; run < maxSilentRun && s.cross(&next, arc) {
			s.match(&next, run+1)
		}
	}
}

// read moves p over a letter arc, and reports whether it stays within bounds.
func (s *search) read(p *path, arc pack.Arc) bool {
	p.state, p.weight = arc.To, p.weight+arc.Weight
	p.cost += float32(lexiconScale * arc.Weight)
	if !p.capital && s.alphabet.get(arc.Symbol).capital {
		p.capital = true
		if s.meant == word.AsListed {
			p.cost += capitalToll
		}
	}
	if !(p.cost <= s.bound) {
		return false
	}
	p.spelling = s.letters.add(p.spelling, arc.Symbol)
	return true
}

// cross moves p over a silent arc, and reports whether it may go that way.
func (s *search) cross(p *path, arc pack.Arc) bool {
	s.steps++
	p.cost += float32(lexiconScale * arc.Weight)
	if !(p.cost <= s.bound) || s.steps > 2*s.limits.budget {
		return false
	}
	trail, ok := s.machine.Cross(p.trail, arc.Symbol)
	if trail.Joints != p.trail.Joints {
		p.cost += jointToll
	}
	p.state, p.weight, p.trail = arc.To, p.weight+arc.Weight, trail
	return ok && trail.Marks&(pack.MarkNonstandard|pack.MarkUnsuggested) == 0
}

// slip charges p for an edit that takes n typed letters, and reports whether
// it stays within bounds.
func (s *search) slip(p *path, n int, cost float32) bool {
	p.pos += uint8(n)
	p.edits, p.edited = p.edits+1, p.pos
	p.slips, p.cost = p.slips+cost, p.cost+cost+editToll
	return p.cost <= s.bound && p.slips <= s.limits.maxSlips
}

// edit tries every edit at p.
func (s *search) edit(p *path) {
	here := s.place(int(p.pos))
	if next := *p; int(p.pos) < len(s.typed) && s.slip(&next, 1, here.insertion) {
		s.advance(&next)
	}
	s.rewrite(p, here.rewrites)
	s.editLetters(p, here, 0)
}

func (s *search) rewrite(p *path, rewrites []rewrite) {
	ahead := s.machine.Ahead(p.state)
	for i := range rewrites {
		r := &rewrites[i]
		if r.length > 0 && ahead&r.first == 0 {
			continue
		}
		if next := *p; s.slip(&next, r.typed, r.cost) {
			if r.length == 0 || r.typed == 0 {
				next.rewritten++
			} else if r.listed {
				next.respelt++
			}
			s.restore(&next, r.intended[:r.length], 0)
		}
	}
}

// editLetters tries each letter that can follow p as one that was left out,
// and as one for which the next typed letter stands.
func (s *search) editLetters(p *path, here *place, run int) {
	s.steps += 1 + s.machine.NumLetters(p.state)
	room := s.bound - p.cost - editToll
	for _, arc := range s.machine.Letters(p.state) {
		costs := s.letterCosts(here, int(p.pos), arc.Symbol)
		for n, cost := range costs {
			if cost+float32(lexiconScale*arc.Weight) > room {
				continue
			}
			if next := *p; s.slip(&next, n, cost) && s.read(&next, arc) {
				s.advance(&next)
			}
		}
	}
	for _, arc := range s.machine.Silent(p.state) {
		if next := *p; run < maxSilentRun && s.cross(&next, arc) {
			s.editLetters(&next, here, run+1)
		}
	}
}

// restore reads the letters that a rewrite puts back.
func (s *search) restore(p *path, intended []pack.Choice, run int) {
	if len(intended) == 0 {
		s.advance(p)
		return
	}
	s.steps++
	wanted := lookahead(intended[0])
	if s.machine.Ahead(p.state)&wanted == 0 {
		return
	}
	for _, letter := range intended[0] {
		for _, arc := range s.machine.Step(p.state, letter) {
			if next := *p; s.read(&next, arc) {
				s.restore(&next, intended[1:], 0)
			}
		}
	}
	for _, arc := range s.machine.Silent(p.state) {
		if next := *p; run < maxSilentRun && s.machine.Ahead(arc.To)&wanted != 0 && s.cross(&next, arc) {
			s.restore(&next, intended, run+1)
		}
	}
}

// record keeps the word that ends at p if it is among the best and may be
// offered, and tightens the bound.
func (s *search) record(p *path, final float32) {
	cost := p.cost + float32(lexiconScale*final)
	if !(cost <= s.bound) || slices.Contains(s.judged, p.spelling.hash) {
		return
	}
	if s.model.HasBands() {
		s.folded = fold(s.folded[:0], s.letters.text(p.spelling, s.machine))
		cost += float32(bandScale * s.model.Rarity(s.folded))
		if cost > s.bound {
			return
		}
	}
	c := candidate{cost: cost, hash: p.spelling.hash}
	old := slices.IndexFunc(s.found, func(other candidate) bool { return other.hash == c.hash })
	if old >= 0 {
		c.entry, c.word = s.found[old].entry, s.found[old].word
	} else {
		c.entry = s.letters.text(p.spelling, s.machine)
		c.word = s.dress(c.entry)
		if c.word == "" {
			s.judged = append(s.judged, c.hash)
			return
		}
		old = slices.IndexFunc(s.found, func(other candidate) bool { return other.word == c.word })
	}
	if old >= 0 {
		if s.found[old].cost <= cost {
			return
		}
		s.found = slices.Delete(s.found, old, old+1)
	}
	s.measure(&c.signals, p, final)
	at, _ := slices.BinarySearchFunc(s.found, &c, compareRough)
	s.found = slices.Insert(s.found, at, c)

	s.bound = min(s.bound, s.found[0].cost+s.limits.beam)
	if len(s.found) >= s.limits.words {
		s.bound = min(s.bound, s.found[s.limits.words-1].cost)
	}
	for len(s.found) > s.limits.words || s.found[len(s.found)-1].cost > s.bound {
		s.found = s.found[:len(s.found)-1]
	}
}

// measure sets the signals that only the path knows.
func (s *search) measure(signals *errmodel.Signals, p *path, final float32) {
	signals[errmodel.Slips] = float64(p.slips)
	signals[errmodel.Edits] = float64(p.edits)
	signals[errmodel.Further] = errmodel.OneIf(p.edits > 1)
	signals[errmodel.Rewritten] = float64(p.rewritten)
	signals[errmodel.Respelt] = float64(p.respelt)
	signals[errmodel.Late] = errmodel.OneIf(p.edits > 0 && int(p.edited) >= len(s.typed)-1)
	signals[errmodel.Lexicon] = float64(p.weight + final)
	signals[errmodel.Joints] = float64(p.trail.Joints)
	signals[errmodel.Compound] = errmodel.OneIf(p.trail.Joints > 0)
	signals[errmodel.Rare] = errmodel.OneIf(p.trail.Marks&pack.MarkRare != 0)
	signals[errmodel.Capital] = errmodel.OneIf(p.capital && s.meant == word.AsListed)
	signals[errmodel.Name] = errmodel.OneIf(p.capital && s.meant != word.AsListed)
}
