package apertium

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"veatu/internal/grammar"
	"veatu/internal/grammar/dix"
	"veatu/internal/grammar/mark"
)

// A product is what a target of make would hold. It never changes once it is made.
type product struct {
	kind kind

	files []string // the sources of a text, of rules or of an expression
	omit  []string // the marks whose lines a text lacks

	part     grammar.Part // that builds a machine
	inverted bool         // the machine has its sides the other way round than the part
}

type kind uint8

const (
	textKind kind = iota
	rulesKind
	expressionKind
	machineKind
)

var errUnknown = errors.New("which is not known")

// keepers are the programs that change neither a text nor a relation.
var keepers = []string{
	"cp", "mv", "gzip", "zcat", "lt-print", "hfst-fst2txt", "hfst-txt2fst", "hfst-fst2fst", "hfst-minimise", "hfst-minimize",
	"hfst-determinise", "hfst-determinize", "hfst-remove-epsilons", "hfst-eliminate-flags", "hfst-realign", "hfst-push-weights",
}

// operators are those of xfst for the programs that combine two machines.
var operators = map[string]string{
	"hfst-compose": ".o.", "hfst-compose-intersect": ".o.", "hfst-union": "|", "hfst-disjunct": "|",
	"hfst-concatenate": "", "hfst-subtract": "-", "hfst-intersect": "&", "hfst-conjunct": "&",
}

// apply returns what a command writes.
func (im *importer) apply(c command, inputs []*product) (*product, error) {
	if !slices.ContainsFunc(inputs, func(p *product) bool { return p.kind != textKind }) {
		return im.fromText(c, inputs)
	}
	first := inputs[0]
	operator, combines := operators[c.program]
	switch {
	case len(inputs) == 2 && combines:
		return im.combine(operator, first, inputs[1])
	case len(inputs) > 1:
		return nil, errUnknown
	case c.program == "cat" || c.program == "lt-comp" && slices.Contains(c.options, "lr") || slices.Contains(keepers, c.program):
		return first, nil
	case (c.program == "hfst-invert" || c.program == "lt-comp") && first.kind != rulesKind:
		inverse := *im.machine(first)
		inverse.inverted = !inverse.inverted
		return &inverse, nil
	}
	return nil, errUnknown
}

func (im *importer) fromText(c command, inputs []*product) (*product, error) {
	text := &product{}
	for _, p := range inputs {
		text.files, text.omit = slices.Concat(text.files, p.files), slices.Concat(text.omit, p.omit)
	}
	isPattern := func(pattern string) bool { return pattern == "" || strings.ContainsAny(pattern, `.*[\^$|`) }
	switch c.program {
	case "cat", "cp":
		return text, nil
	case "grep":
		if !slices.Equal(c.options, []string{"-v"}) || slices.ContainsFunc(c.patterns, isPattern) {
			return nil, errors.New("other than to leave out the lines with a mark")
		}
		text.omit = append(text.omit, c.patterns...)
		return text, nil
	case "hfst-twolc":
		return im.oneFile(rulesKind, text)
	case "hfst-regexp2fst":
		return im.oneFile(expressionKind, text)
	case "hfst-lexc", "lexd":
		p := im.lexicon(text)
		p.part.SplitAccents = slices.Contains(c.options, "-U") || slices.Contains(c.options, "--no-combine")
		return p, nil
	case "lt-comp":
		if len(c.options) > 1 {
			im.Notef("The options of lt-comp are left out, so the pack has the entries of all variants, v=\"…\", and of no alternative, alt=\"…\".")
		}
		if dix.IsName(text.files[0]) && slices.Contains(c.options, "rl") {
			return im.lexicon(text), nil
		}
	}
	return nil, errUnknown
}

// oneFile compiles a text as rules or as an expression. If it is not simply a
// file of the checkout, it is written out.
func (im *importer) oneFile(k kind, text *product) (*product, error) {
	if len(text.files) == 1 && text.omit == nil {
		return &product{kind: k, files: text.files}, nil
	}
	var joined strings.Builder
	for _, name := range text.files {
		src, err := im.Read(name)
		if err != nil {
			return nil, err
		}
		joined.WriteString(mark.Omit(src, text.omit).Text)
	}
	name := im.Make(fmt.Sprintf("%d-%s", len(im.products), path.Base(text.files[0])), joined.String())
	im.Notef("%s is made from %s. Import again when that has changed.", name, strings.Join(text.files, ", "))
	return &product{kind: k, files: []string{name}}, nil
}

// lexicon keeps the lines whose marks become tags; see [importer.addSymbols].
func (im *importer) lexicon(text *product) *product {
	omit := slices.DeleteFunc(slices.Clone(text.omit), func(name string) bool { return usageOf(name) != nil })
	return &product{kind: machineKind, part: grammar.Part{Lexicons: text.files, Omit: omit}}
}

func (im *importer) machine(p *product) *product {
	if p.kind == expressionKind {
		return &product{kind: machineKind, part: grammar.Part{Script: p.files[0]}}
	}
	return p
}

// combine adds the second product to the part of the first where that has a place
// for it, and otherwise makes a script of the two.
func (im *importer) combine(operator string, first, second *product) (*product, error) {
	first = im.machine(first)
	if first.kind != machineKind || second.kind == textKind || second.kind == rulesKind && operator != ".o." {
		return nil, errors.New("on what is no transducer")
	}
	switch {
	case second.kind == rulesKind:
		return im.ruled(first, second.files[0]), nil
	case second.kind == expressionKind && operator == ".o." && !first.inverted:
		p := *first
		p.part.Surface = append(slices.Clip(p.part.Surface), second.files[0])
		im.rules = append(im.rules, second.files[0])
		return &p, nil
	}
	return im.script("regex %s "+strings.TrimLeft(operator+" ", " ")+"%s ;", im.upright(first), im.upright(im.machine(second))), nil
}

// ruled applies two-level rules to the side that the machine has below.
func (im *importer) ruled(machine *product, rules string) *product {
	p := *machine
	isTaken := p.inverted && p.part.LexicalRules != "" || !p.inverted && (p.part.Rules != "" || p.part.Surface != nil)
	if isTaken {
		p.part = im.script("regex %s ;", machine).part
	}
	if p.inverted {
		p.part.LexicalRules = rules
	} else {
		p.part.Rules, im.rules = rules, append(im.rules, rules)
	}
	return &p
}

// upright returns the machine as a part that has its sides the same way round.
func (im *importer) upright(p *product) *product {
	if p.inverted {
		return im.script("regex %s.i ;", p)
	}
	return p
}

// script makes a part of each operand, and a machine of a script that has a %s
// for each of their names.
func (im *importer) script(format string, operands ...*product) *product {
	p := &product{kind: machineKind}
	var names []any
	for _, operand := range operands {
		name := fmt.Sprint("Step", len(im.Language.Parts)+1)
		im.Language.Parts[name] = operand.part
		p.part.Uses, names = append(p.part.Uses, name), append(names, name)
	}
	p.part.Script = im.Make(fmt.Sprintf("after-step%d.xfst", len(im.Language.Parts)), fmt.Sprintf(format, names...)+"\n")
	return p
}
