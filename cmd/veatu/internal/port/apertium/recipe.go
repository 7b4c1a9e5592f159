package apertium

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/port/automake"
	"veatu/cmd/veatu/internal/port/shell"
)

// maxTargets bounds a chain of targets, which pattern rules can make endless. A
// real generator needs some tens.
const maxTargets = 500

// ruleFor returns the rule that makes a target, with its pattern filled in, or nil.
func (im *importer) ruleFor(target string) *automake.Rule {
	var found *automake.Rule
	for _, r := range im.makefile.Rules {
		stem, ok := automake.Match(path.Clean(r.Target), target)
		if !ok || stem != "" && found != nil {
			continue
		}
		r.Target, r.Prerequisites = target, slices.Clone(r.Prerequisites)
		for i, name := range r.Prerequisites {
			r.Prerequisites[i] = strings.Replace(name, "%", stem, 1)
		}
		found = &r
	}
	return found
}

// need returns what a file holds once make has run.
func (im *importer) need(name string) (*product, error) {
	name = path.Clean(name)
	p, seen := im.products[name]
	switch {
	case p != nil:
		return p, nil
	case !filepath.IsLocal(name): // a recipe must not copy any other of the user's files into a pack
		return nil, fmt.Errorf("%s lies outside the checkout", name)
	case seen || len(im.products) > maxTargets:
		return nil, fmt.Errorf("%s needs itself", name)
	}
	rule := im.ruleFor(name)
	if rule == nil {
		if !im.Has(name) {
			return nil, fmt.Errorf("%s is missing", name)
		}
		return &product{files: []string{name}}, nil
	}
	im.products[name] = nil
	if err := im.follow(rule); err != nil {
		return nil, err
	}
	if im.products[name] == nil {
		return nil, fmt.Errorf("the recipe of %s does not write it", name)
	}
	return im.products[name], nil
}

// checkers are the programs whose only result is their exit status.
var checkers = []string{"apertium-validate-dictionary", "apertium-validate-acx", "test", "mkdir", "touch", "rm", "echo", "xmllint"}

func (im *importer) follow(rule *automake.Rule) error {
	automatic := map[string]string{"@": rule.Target, "<": cmp.Or(rule.Prerequisites...), "^": strings.Join(rule.Prerequisites, " ")}
	for _, line := range rule.Recipe {
		line = strings.TrimLeft(im.makefile.Expand(line, automatic), "@- \t")
		program, _, _ := strings.Cut(line, " ")
		if line == "" || line[0] == '#' || slices.Contains(checkers, program) && !strings.Contains(line, ">") {
			continue
		}
		line, _, _ = strings.Cut(line, " #")
		pipelines, err := shell.Parse(line)
		if err != nil {
			return fmt.Errorf("line %d: %w", rule.Line, err)
		}
		for _, pipeline := range pipelines {
			if err := im.run(pipeline, rule); err != nil {
				return err
			}
		}
	}
	return nil
}

func (im *importer) run(pipeline shell.Pipeline, rule *automake.Rule) (err error) {
	var flowing *product
	if pipeline.Input != "" {
		flowing, err = im.need(pipeline.Input)
		if err != nil {
			return err
		}
	}
	for _, words := range pipeline.Commands {
		c := parseCommand(words)
		inputs, err := im.inputs(c, flowing)
		if err != nil {
			return err
		}
		flowing, err = im.apply(c, inputs)
		if errors.Is(err, errUnknown) && inputs[0].kind == machineKind {
			im.Notef("%s:%d: The step that runs %s is left out.", makefileName, rule.Line, c.program)
			flowing, err = inputs[0], nil
		}
		if err != nil {
			return fmt.Errorf("line %d runs %s, %w", rule.Line, c.program, err)
		}
		if c.output != "" {
			im.products[path.Clean(c.output)] = flowing
		}
	}
	if pipeline.Appends {
		return fmt.Errorf("line %d appends to a file", rule.Line)
	}
	if pipeline.Output != "" {
		im.products[path.Clean(pipeline.Output)] = flowing
	}
	return nil
}

// inputs returns the one or more products that a command reads.
func (im *importer) inputs(c command, flowing *product) (inputs []*product, err error) {
	for _, name := range c.inputs {
		p := flowing
		if name != "-" {
			p, err = im.need(name)
		}
		if p == nil {
			return nil, cmp.Or(err, fmt.Errorf("%s has no input", c.program))
		}
		inputs = append(inputs, p)
	}
	return inputs, nil
}

// A command is one run of a program.
type command struct {
	program  string
	inputs   []string // at least one; "-" is the standard input
	output   string
	options  []string
	patterns []string // of grep
}

// valueOptions are the options with a value that says nothing about the relation.
var valueOptions = []string{"-f", "--format", "-e"}

func parseCommand(words []string) command {
	c := command{program: path.Base(words[0])}
	var first, second string
	for args := words[1:]; len(args) > 0; args = args[1:] {
		takesValue := len(args) > 1
		switch arg := args[0]; {
		case takesValue && arg == "-e" && c.program == "grep":
			c.patterns, args = append(c.patterns, args[1]), args[1:]
		case takesValue && arg == "-o":
			c.output, args = args[1], args[1:]
		case takesValue && (arg == "-1" || arg == "-i" && c.program != "grep"):
			first, args = args[1], args[1:]
		case takesValue && arg == "-2":
			second, args = args[1], args[1:]
		case takesValue && c.program != "lexd" && slices.Contains(valueOptions, arg):
			args = args[1:]
		case strings.HasPrefix(arg, "-") && arg != "-":
			c.options = append(c.options, arg)
		default:
			c.inputs = append(c.inputs, arg)
		}
	}
	c.takePositions()
	if first != "" {
		c.inputs = slices.Insert(c.inputs, 0, first)
	}
	if c.inputs == nil {
		c.inputs = []string{"-"}
	}
	if second != "" {
		c.inputs = append(c.inputs, second)
	}
	return c
}

// takePositions sorts out the arguments that are no inputs.
func (c *command) takePositions() {
	switch args := c.inputs; {
	case c.program == "grep" && c.patterns == nil && len(args) > 0:
		c.patterns, c.inputs = args[:1], append([]string(nil), args[1:]...)
	case slices.Contains([]string{"lexd", "cp", "mv"}, c.program) && len(args) == 2:
		c.inputs, c.output = args[:1], args[1]
	case c.program == "lt-comp":
		at := slices.IndexFunc(args, func(arg string) bool { return arg == "lr" || arg == "rl" })
		if at >= 0 && len(args) > at+2 {
			c.options, c.inputs, c.output = append(c.options, args[at]), args[at+1:at+2], args[at+2]
		}
	}
}
