package suggest

import (
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
)

// edit tries every edit at p.
func (s *search) edit(p *path) {
	here := s.place(int(p.pos))
	if int(p.pos) < len(s.typed) && s.leadsOn(p, p.state, here.insertion, &s.places[p.pos+1].leg) {
		if next := *p; s.slip(&next, 1, here.insertion) {
			s.advance(&next)
		}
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
	places := s.places[p.pos:min(int(p.pos)+2, len(s.places))]
	spent := p.cost + editToll
	most := max(places[0].leg.Limit, places[len(places)-1].leg.Limit) - spent - errmodel.MinCost
	var next path
	for _, arc := range s.machine.Letters(p.state) {
		weight := float32(lexiconScale * arc.Weight)
		if int(arc.Symbol) >= len(here.letters) || weight > most {
			continue
		}
		ahead := s.machine.Ahead(arc.To)
		for n := range places {
			leg := &places[n].leg
			room := leg.Limit - spent
			if ahead&leg.Ahead() == 0 {
				room = leg.Goal - spent
			}
			cost := here.letters[arc.Symbol][n]
			if cost == 0 && weight+errmodel.MinCost <= room {
				cost = s.priceLetter(here, arc.Symbol, n)
			}
			if cost == 0 || cost+weight > room || p.slips+cost > s.limits.maxSlips {
				continue
			}
			if !s.leadsOn(p, arc.To, cost+weight, leg) {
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
		leg := &s.places[int(p.pos)+r.Typed].leg
		if p.cost+r.Cost+editToll > leg.Limit {
			continue
		}
		for i := r.length - 1; i >= 0; i-- {
			r.legs[i].Limit, leg = leg.Limit, &r.legs[i]
		}
		if !s.leadsOn(p, p.state, r.Cost, leg) {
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
