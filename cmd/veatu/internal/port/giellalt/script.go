package giellalt

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
)

// slot stands in a script for the name of its input number i.
func slot(i int) string { return fmt.Sprintf("\x00%d\x00", i) }

// blindToFlags begins a script whose rules must not see flag diacritics.
const blindToFlags = "set flag-is-epsilon ON\n"

// chain composes the machines, leaving out those that are nil or omitted.
func chain(target, preamble string, machines ...*product) *product {
	p := &product{kind: scriptKind, target: target}
	var slots []string
	for _, m := range machines {
		if m != nil {
			slots, p.inputs = append(slots, slot(len(slots))), append(p.inputs, m)
		}
	}
	p.text = preamble + "regex " + strings.Join(slots, " .o. ") + " ;\n"
	return p.simplified()
}

var (
	fileOperand = lazy.Regexp(`@(?:bin)?"([^"]*\.hfst)"`)
	loadCommand = lazy.Regexp(`(?m)^[ \t]*load(?: stack)?[ \t]+<?[ \t]*(\S+\.hfst)`)
	sourceLine  = lazy.Regexp(`(?m)^[ \t]*source[ \t]+(\S+)`)
	saveCommand = lazy.Regexp(`(?m)^[ \t]*(?:save stack|ss)[ \t]+(\S+)[ \t]*$`)
	quitCommand = lazy.Regexp(`(?m)^[ \t]*quit[ \t]*$`)

	// Each part is minimised, and its flags are put on both sides when it is packed.
	idleScript = lazy.Regexp(`^\s*(?:set \S+ \S+\s*)*(?:read )?regex\s*\x00(\d+)\x00\s*;\s*(?:twosided flag-diacritics\s*)?$`)
)

// script makes a product of the text that a recipe in f gives to xfst.
func (im *importer) script(target, text string, f *folder, need func(string) *product) (*product, error) {
	p := &product{kind: scriptKind, target: target}
	text = loadCommand().ReplaceAllString(text, `regex @"$1" ;`)
	text = quitCommand().ReplaceAllString(saveCommand().ReplaceAllString(text, ""), "")
	text = sourceLine().ReplaceAllStringFunc(text, func(line string) string {
		return "source ../" + f.resolve(sourceLine().FindStringSubmatch(line)[1])
	})
	var fault error
	p.text = fileOperand().ReplaceAllStringFunc(text, func(operand string) string {
		name := f.resolve(fileOperand().FindStringSubmatch(operand)[1])
		input := need(name)
		if input == nil {
			fault = cmp.Or(fault, cannotMake(name))
		}
		p.inputs = append(p.inputs, input)
		return slot(len(p.inputs) - 1)
	})
	if fault != nil {
		return nil, fault
	}
	return p.simplified(), nil
}

func cannotMake(name string) error { return fmt.Errorf("nothing makes %s", name) }

// simplified takes the omitted filters out of a script, and gives the one input
// of a script that then does nothing.
func (p *product) simplified() *product {
	var kept []*product
	for i, input := range p.inputs {
		if input.bare().kind != omittedKind {
			kept = append(kept, input)
			continue
		}
		p.text = regexp.MustCompile(`\.o\.\s*`+slot(i)+`(?:\.i)?(\s*(?:\.o\.|[;\]]))`).ReplaceAllString(p.text, "$1")
		p.text = regexp.MustCompile(`(regex|\[)(\s*)`+slot(i)+`(?:\.i)?\s*\.o\.`).ReplaceAllString(p.text, "$1$2")
		p.text = strings.ReplaceAll(p.text, slot(i), "[?*]")
	}
	if len(kept) == 1 && idleScript().MatchString(p.text) {
		return &product{kind: sameKind, inputs: slices.Concat(kept, p.inputs)}
	}
	return p
}

var (
	compositionSign = lazy.Regexp(`[ \t]+\.o\.[ \t]+`)
	regexCommand    = lazy.Regexp(`regex[ \t]+`)
	lineBreaks      = lazy.Regexp(`[ \t]*\n\s*`)
)

// tidy lays out a script from a recipe, with a line for each step of a chain.
func tidy(script string) string {
	script = lineBreaks().ReplaceAllString(strings.TrimSpace(script), "\n")
	script = regexCommand().ReplaceAllString(script, "regex ")
	return compositionSign().ReplaceAllString(script, "\n  .o. ") + "\n"
}
