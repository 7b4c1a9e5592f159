// Package automake reads the variables and rules of a Makefile.am.
//
// It knows assignments, conditionals, includes, explicit and pattern rules, and
// the functions that rewrite lists of names. It runs nothing. A function that it
// does not know expands to the word [Unknown], so that no caller mistakes it for
// an empty list.
package automake

import (
	"strings"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/internal/diag"
)

// maxIncludes bounds the files of one Makefile, which catches one that includes
// itself. Real ones have about ten.
const maxIncludes = 100

// An Environment is what configure and the file system would provide.
type Environment struct {
	Variable  func(name string) string // the value of one that the Makefile does not set
	Condition func(name string) bool

	// Include reads a file that an include line names. An empty source skips it.
	Include func(name string) (diag.Source, error)
}

// A Makefile is a file with all that it includes.
type Makefile struct {
	Rules []Rule // those that have a recipe, one for each target

	env       Environment
	variables map[string]string
	includes  int
}

// A Rule says how a target is made. A "%" in the target makes it a pattern.
type Rule struct {
	Target        string
	Prerequisites []string
	Recipe        []string // not expanded, with continued lines joined

	File string
	Line int
}

var (
	assignment = lazy.Regexp(`^(\w+)\s*([+:?]?)=\s*(.*)$`)
	comment    = lazy.Regexp(`(^|[^\\])#.*`)
)

// Read parses a Makefile.
func Read(src diag.Source, env Environment) (*Makefile, error) {
	m := &Makefile{env: env, variables: map[string]string{}}
	return m, m.read(src)
}

func (m *Makefile) read(src diag.Source) error {
	var branches []bool // for each open conditional, whether its current branch is taken
	var open []Rule     // the rules to which lines of a recipe belong
	for _, l := range logicalLines(src.Text) {
		fault := func(message string) error { return diag.Diagnostic{File: src.Name, Line: l.number, Message: message} }
		text := strings.TrimSpace(comment().ReplaceAllString(l.text, "$1"))
		keyword, rest, _ := strings.Cut(strings.ReplaceAll(text, "\t", " "), " ")
		isRecipe := strings.HasPrefix(l.text, "\t") && open != nil
		switch {
		case isRecipe && !allTaken(branches), text == "":
		case isRecipe:
			for i := range open {
				open[i].Recipe = append(open[i].Recipe, strings.TrimSpace(l.text))
			}
		case keyword == "if":
			name, negated := strings.CutPrefix(strings.TrimSpace(rest), "!")
			branches = append(branches, m.env.Condition(name) != negated)
		case (keyword == "else" || keyword == "endif") && len(branches) == 0:
			return fault(keyword + ` has no "if"`)
		case keyword == "else":
			branches[len(branches)-1] = !branches[len(branches)-1]
		case keyword == "endif":
			branches = branches[:len(branches)-1]
		case !allTaken(branches):
		case keyword == "include":
			m.close(open)
			open = nil
			m.includes++
			if m.includes > maxIncludes {
				return fault("too many files are included; does one include itself?")
			}
			if err := m.include(m.Expand(strings.TrimSpace(rest), nil)); err != nil {
				return err
			}
		default:
			m.close(open)
			open = m.statement(text, Rule{File: src.Name, Line: l.number})
		}
	}
	m.close(open)
	if len(branches) > 0 {
		return diag.Diagnostic{File: src.Name, Message: `an "if" has no "endif"`}
	}
	return nil
}

func allTaken(branches []bool) bool {
	for _, taken := range branches {
		if !taken {
			return false
		}
	}
	return true
}

func (m *Makefile) include(name string) error {
	src, err := m.env.Include(name)
	if err != nil {
		return err
	}
	return m.read(src)
}

// statement obeys an assignment, or returns the rules that a line begins.
func (m *Makefile) statement(text string, at Rule) []Rule {
	if a := assignment().FindStringSubmatch(text); a != nil {
		m.assign(a[1], a[2], a[3])
		return nil
	}
	head, command, hasCommand := strings.Cut(text, ";")
	targets, prerequisites, isRule := strings.Cut(m.Expand(head, nil), ":")
	if !isRule {
		return nil
	}
	var rules []Rule
	for _, target := range strings.Fields(targets) {
		rule := at
		rule.Target, rule.Prerequisites = target, strings.Fields(prerequisites)
		if hasCommand {
			rule.Recipe = []string{command}
		}
		rules = append(rules, rule)
	}
	return rules
}

func (m *Makefile) assign(name, operator, value string) {
	old, isSet := m.variables[name]
	switch {
	case operator == "+":
		m.variables[name] = old + " " + value
	case operator == ":":
		m.variables[name] = m.Expand(value, nil)
	case operator == "" || !isSet:
		m.variables[name] = value
	}
}

func (m *Makefile) close(rules []Rule) {
	for _, rule := range rules {
		if rule.Recipe != nil {
			m.Rules = append(m.Rules, rule)
		}
	}
}

type line struct {
	number int
	text   string
}

// logicalLines joins each line that ends in a backslash to the next.
func logicalLines(text string) []line {
	var lines []line
	var pieces []string
	physical := strings.Split(text+"\n", "\n")
	for i, piece := range physical {
		if pieces != nil {
			piece = strings.TrimLeft(piece, " \t")
		}
		piece, continued := strings.CutSuffix(piece, `\`)
		pieces = append(pieces, strings.TrimRight(piece, " \t"))
		if !continued {
			lines = append(lines, line{i + 2 - len(pieces), strings.Join(pieces, " ")})
			pieces = nil
		}
	}
	return lines
}
