package giellalt

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/port/automake"
)

// A product is what a target of make would hold: a text, or the way to build a
// transducer. It never changes once it is returned.
type product struct {
	kind   kind
	target string // by which it is named

	file   string     // the source that it is, or is compiled from
	text   string     // a text that no file has, or a script
	inputs []*product // see the kinds

	weights map[string]float32 // to add, by tag
	notes   []string           // they count only if the speller needs the product
}

type kind uint8

const (
	textKind    kind = iota // file or text
	lexiconKind             // the inputs, which are texts, compiled as lexc
	sourceKind              // file, an xfst script or expression
	scriptKind              // text, in which [slot] stands for each input
	rulesKind               // file, two-level rules
	ruledKind               // the first input under the rules of the second
	sameKind                // the first input, with weights or notes
	omittedKind             // a filter that is left out
)

// with returns p under a note.
func (p *product) with(format string, args ...any) *product {
	return &product{kind: sameKind, inputs: []*product{p}, notes: []string{fmt.Sprintf(format, args...)}}
}

// bare returns p without the weights and notes around it.
func (p *product) bare() *product {
	for p.kind == sameKind {
		p = p.inputs[0]
	}
	return p
}

// A rule makes the targets that match its pattern, whose "%" stands for the same
// stem in its prerequisites.
type rule struct {
	pattern       string
	prerequisites []string
	make          func(im *importer, j job) *product // nil if it cannot
}

// A job is a rule at work on one target.
type job struct {
	target, stem  string
	prerequisites []string
}

func (im *importer) addRules(f *folder) {
	for _, r := range f.Rules {
		own := rule{pattern: f.resolve(r.Target)}
		for _, name := range r.Prerequisites {
			own.prerequisites = append(own.prerequisites, f.resolve(name))
		}
		own.make = func(im *importer, j job) *product { return im.follow(f, r, j) }
		if !slices.Contains(own.prerequisites, own.pattern) { // a copy to or from .generated
			im.rules = append(im.rules, own)
		}
	}
}

// maxDepth bounds a chain of targets, which patterns can make endless. The
// longest real one has about 30.
const maxDepth = 80

// maxTargets bounds the search for a chain. A large language needs a few hundred.
const maxTargets = 20_000

// need returns a target, or nil if nothing makes it. As make does, it prefers
// the rule with the shortest stem, and passes over a pattern whose prerequisites
// cannot be made. A transducer that lies in the checkout is not trusted to be fresh.
func (im *importer) need(target string) *product {
	if p, seen := im.products[target]; seen || im.depth > maxDepth || len(im.products) > maxTargets {
		return p
	}
	if !im.mayRead(target) {
		return nil
	}
	if path.Ext(target) != ".hfst" && im.Has(target) {
		im.products[target] = &product{kind: textKind, target: target, file: target}
		return im.products[target]
	}
	im.products[target] = nil
	im.depth++
	defer func() { im.depth-- }()
	for _, c := range im.candidates(target) {
		if c.stem != "" && slices.ContainsFunc(c.prerequisites, func(name string) bool { return im.need(name) == nil }) {
			continue
		}
		if p := c.make(im, c.job); p != nil {
			im.products[target] = p
			return p
		}
	}
	return nil
}

type candidate struct {
	job
	make func(*importer, job) *product
}

func (im *importer) candidates(target string) []candidate {
	var found []candidate
	for _, r := range im.rules {
		stem, ok := automake.Match(r.pattern, target)
		if !ok || strings.Contains(stem, "/") && !strings.HasPrefix(r.pattern, "%") {
			continue
		}
		j := job{target: target, stem: stem}
		for _, name := range r.prerequisites {
			j.prerequisites = append(j.prerequisites, strings.Replace(name, "%", stem, 1))
		}
		if !slices.ContainsFunc(j.prerequisites, func(name string) bool { return strings.Contains(name, ".tmp.tmp") }) {
			found = append(found, candidate{j, r.make})
		}
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return len(a.stem) - len(b.stem) })
	return found
}
