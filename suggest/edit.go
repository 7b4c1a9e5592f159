package suggest

import (
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
)

// edit tries every edit at p.
func (s *search) edit(p *path) {
	here := s.place(int(p.pos))
	if next := *p; int(p.pos) < len(s.typed) && s.slip(&next, 1, here.insertion) {
		s.advance(&next)
	}
	s.rewrite(p, here)
	s.editLetters(p, here, 0)
}

// slip charges p for an edit that takes n typed letters, and reports whether
// it stays within bounds.
func (s *search) slip(p *path, n int, cost float32) bool {
	p.pos += uint8(n)
	p.edits, p.edited = p.edits+1, p.pos
	p.slips, p.cost = p.slips+cost, p.cost+cost+editToll
	return p.cost <= s.ceiling(p.pos) && p.slips <= s.limits.maxSlips
}

// editLetters tries the edits that put one letter back, at p and beyond its silent
// arcs. run counts those just behind p.
func (s *search) editLetters(p *path, here *place, run int) {
	s.steps += 1 + s.machine.NumLetters(p.state)
	s.putBack(p, here)
	var next path
	for _, arc := range s.machine.Silent(p.state) {
		if run == maxSilentRun || !s.affords(p, arc) {
			continue
		}
		next = *p
		if s.cross(&next, arc) && next.cost <= s.editable(&next) {
			s.editLetters(&next, here, run+1)
		}
	}
}

// putBack tries each letter that can follow p as one that was left out, which
// takes no typed letter, and as one for which the next typed letter stands.
//
// Most lead to a state that cannot read the typed letter after that. Such a path
// owes another edit, and is dropped before it is priced if even the cheapest
// edits would leave it too dear to get one.
func (s *search) putBack(p *path, here *place) {
	type outlook struct {
		next              pack.Lookahead
		room, roomIfStuck float32
	}
	var buffer [2]outlook
	outlooks := buffer[:min(2, len(s.places)-int(p.pos))]
	spent := p.cost + editToll
	for n := range outlooks {
		there := &s.places[int(p.pos)+n]
		room := s.bound - there.rest - spent
		outlooks[n] = outlook{there.next, room, min(room-leastEdit-s.limits.margin, there.later.cutoff-spent)}
	}
	var next path
	for _, arc := range s.machine.Letters(p.state) {
		weight := float32(lexiconScale * arc.Weight)
		if int(arc.Symbol) >= len(here.letters) || weight+errmodel.MinCost > outlooks[len(outlooks)-1].room {
			continue
		}
		ahead := s.machine.Ahead(arc.To)
		for n := range outlooks {
			room := outlooks[n].room
			if ahead&outlooks[n].next == 0 {
				room = outlooks[n].roomIfStuck
			}
			cost := here.letters[arc.Symbol][n]
			if cost == 0 && weight+errmodel.MinCost <= room {
				cost = s.priceLetter(here, arc.Symbol, n)
			}
			if cost == 0 || cost+weight > room || p.slips+cost > s.limits.maxSlips {
				continue
			}
			next = *p
			if s.slip(&next, n, cost) && s.read(&next, arc) {
				s.advance(&next)
			}
		}
	}
}

// rewrite tries the edits of several letters.
func (s *search) rewrite(p *path, here *place) {
	ahead := s.machine.Ahead(p.state)
	var next path
	for i := range here.rewrites {
		r := &here.rewrites[i]
		if r.length > 0 && ahead&r.first == 0 {
			continue
		}
		if r.Cost == 0 {
			s.priceRewrite(r, int(p.pos))
		}
		if p.cost+r.Cost+editToll > s.ceiling(p.pos+uint8(r.Typed)) {
			continue
		}
		next = *p
		if !s.slip(&next, r.Typed, r.Cost) {
			continue
		}
		if r.length == 0 || r.Typed == 0 {
			next.rewritten++
		} else if r.listed {
			next.respelt++
		}
		s.restore(&next, r.intended[:r.length], 0)
	}
}

// restore reads the letters that a rewrite puts back.
func (s *search) restore(p *path, intended []pack.Choice, run int) {
	if len(intended) == 0 {
		s.advance(p)
		return
	}
	s.steps++
	ahead, wanted := s.machine.Ahead(p.state), lookahead(intended[0])
	if ahead&wanted == 0 || s.spent() {
		return
	}
	var next path
	for _, letter := range intended[0] {
		if ahead&letter.Bit() == 0 {
			continue
		}
		for _, arc := range s.machine.Step(p.state, letter) {
			next = *p
			if s.read(&next, arc) {
				s.restore(&next, intended[1:], 0)
			}
		}
	}
	for _, arc := range s.machine.Silent(p.state) {
		if run == maxSilentRun || !s.affords(p, arc) || s.machine.Ahead(arc.To)&wanted == 0 {
			continue
		}
		next = *p
		if s.cross(&next, arc) {
			s.restore(&next, intended, run+1)
		}
	}
}
