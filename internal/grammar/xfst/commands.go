package xfst

import (
	"maps"
	"slices"
	"strings"

	"veatu/internal/fst"
)

// command returns what obeys the command that begins with the word name, or nil.
func command(name string) func(*statement) {
	switch name {
	case "define":
		return (*statement).define
	case "undefine":
		return (*statement).undefine
	case "regex":
		return (*statement).regex
	case "read":
		return (*statement).read
	case "source":
		return (*statement).source
	case "load":
		return (*statement).loadStack
	case "save", "ss":
		return (*statement).saveStack
	case "set":
		return (*statement).set
	case "substitute":
		return (*statement).substituteInTop
	case "push":
		return func(st *statement) { st.option("defined"); st.push(st.definition()) }
	case "pop", "clear", "turn", "rotate":
		return (*statement).arrange
	case "compose", "concatenate", "union", "intersect", "conjunct", "disjunct":
		return (*statement).foldStack
	case "minus", "subtract", "crossproduct", "ignore":
		return (*statement).combineTwo
	case "invert", "reverse", "upper-side", "lower-side", "negate", "zero-plus", "one-plus", "optional",
		"minimize", "minimise", "determinize", "determinise", "epsilon-remove", "prune", "sort", "cleanup", "compact":
		return (*statement).changeTop
	case "twosided", "tfd":
		return func(st *statement) { st.option("flag-diacritics"); st.push(st.twoSidedFlags(st.pop())) }
	case "eliminate":
		return (*statement).eliminate
	case "quit", "exit", "stop":
		return func(st *statement) { st.quit = true }
	case "write", "watt":
		return (*statement).write
	case "echo", "print", "show", "name", "up", "down", "apply":
		return skipLine
	}
	if isDisplay(name) {
		return skipLine
	}
	return nil
}

// skipLine obeys a command that only shows something, since a compilation shows nothing.
func skipLine(st *statement) { st.line() }

// isDisplay knows the commands that show something, and whose names are also likely
// symbols. They never decide whether a file is a script.
func isDisplay(name string) bool {
	return slices.Contains([]string{
		"test", "words", "pairs", "upper-words", "lower-words", "upper", "lower", "random-words", "random-upper",
		"random-lower", "random-pairs", "shortest-string", "shortest-string-size", "pss", "psz", "net", "dot", "view",
		"sigma", "size", "stack-size", "assert-stack", "med", "help", "apropos",
		"equ", "tfu", "tid", "tnn", "tnu", "tlu", "tuu", "tunam", "tseq",
	}, name)
}

// assign reads the rest of "NAME = expression ;".
func (st *statement) assign() {
	st.skip()
	st.advance(1)
	st.defineAs(st.name.String())
}

func (st *statement) defineAs(name string) {
	st.defining = name
	st.bind(name, st.eval(parse(st.scanner, st.isFunction)))
	st.defining = ""
}

func (c *compiler) bind(name string, f *fst.FST) {
	c.defined[name] = f
	c.names.defined[name] = true
}

// define reads "NAME expression ;", "NAME(A, B) expression ;" or "NAME ;", which
// names the top of the stack.
func (st *statement) define() {
	st.skip()
	name := st.argument("a name", `[({"!#~$`)
	if name.text == fst.EpsilonName {
		name.fail("0 cannot be a name")
	}
	if strings.HasPrefix(st.rest(), "(") {
		parameters := st.parameters()
		st.functions[name.text] = function{parameters, parse(st.scanner, st.isFunction)}
		return
	}
	ahead := *st.scanner
	if !ahead.skip() || ahead.rest()[0] == ';' || !st.more() && ahead.startsCommand() {
		st.bind(name.text, st.pop())
		return
	}
	st.defineAs(name.text)
}

// startsCommand is like atCommand where an expression could begin instead. It
// trusts only the commands that are no likely names for a definition.
func (s *scanner) startsCommand() bool {
	ahead := *s
	word := ahead.word().String()
	return word == "def" || command(word) != nil && !isDisplay(word) && !slices.Contains([]string{"up", "down", "name", "stop", "minus", "optional", "write"}, word)
}

func (st *statement) parameters() (names []string) {
	for t := st.token(); t.text != ")" || t.kind != markToken; t = st.token() {
		if t.kind != markToken || t.text != "(" && t.text != "," {
			t.fail(`expected "," or ")" after a parameter`)
		}
		t = st.token()
		if t.kind != symbolToken {
			t.fail("expected the name of a parameter")
		}
		names = append(names, t.text)
	}
	return names
}

func (st *statement) undefine() {
	for st.more() {
		name := st.argument("a name", "").text
		delete(st.defined, name)
		delete(st.functions, name)
	}
}

func (st *statement) regex() { st.push(st.eval(parse(st.scanner, st.isFunction))) }

func (st *statement) read() {
	formats := []string{"regex", "att", "lexc", "text", "spaced-text"}
	ahead := *st.scanner
	if st.name.String() == "re" && !slices.Contains(formats, ahead.word().String()) { // it is short for regex too
		st.regex()
		return
	}
	format := st.choice(formats...)
	if format == "regex" {
		if st.option("<") == "" {
			st.regex()
			return
		}
		format = "re"
	}
	path := st.path()
	st.push(st.load(path.span, path.text, format))
}

func (st *statement) source() {
	path := st.path()
	src := st.readSource(path.span, path.text)
	defer st.enter(path.span)()
	st.quit = st.run(st.scan(src))
}

func (st *statement) loadStack() {
	if st.option("stack", "defined") == "defined" {
		st.loadDefined()
		return
	}
	path := st.path()
	if stack, ok := st.saved[path.text]; ok {
		st.stack = append(st.stack, stack...)
		return
	}
	st.push(st.load(path.span, path.text, "bin"))
}

// saveStack writes no file, but keeps the stack for this script to load.
func (st *statement) saveStack() {
	if st.option("stack", "defined") == "defined" {
		st.savedNames[st.path().text] = maps.Clone(st.defined)
		return
	}
	st.lastSaved = st.pop()
	st.push(st.lastSaved)
	st.saved[st.path().text] = slices.Clone(st.stack)
}

func (st *statement) loadDefined() {
	path := st.path()
	networks, ok := st.savedNames[path.text]
	if !ok {
		networks = st.readDefinitions(path.span, path.text)
	}
	for name, f := range networks {
		st.bind(name, f)
	}
}

// write is like saveStack for the top of the stack.
func (st *statement) write() {
	if st.verb == "write" && st.option("att") == "" || !st.more() {
		st.line()
		return
	}
	st.lastSaved = st.pop()
	st.push(st.lastSaved)
	st.saved[st.path().text] = []*fst.FST{st.lastSaved}
}

func (st *statement) set() {
	variable := st.argument("a variable", "")
	value := st.argument("a value", "")
	isOn := func() bool {
		if !strings.EqualFold(value.text, "ON") && !strings.EqualFold(value.text, "OFF") {
			value.fail("%s is either ON or OFF", variable.text)
		}
		return strings.EqualFold(value.text, "ON")
	}
	switch variable.text {
	case "flag-is-epsilon":
		st.flagIsEpsilon = isOn()
	case "xerox-composition":
		st.shieldComposition = !isOn()
	case "harmonize-flags", "recursive-define", "lexc-with-flags", "lexc-align":
		if isOn() {
			variable.fail("setting %s ON is not supported", variable.text)
		}
	case "assert", "char-encoding", "directory", "encode-weights", "hopcroft-min", "maximum-weight", "minimal",
		"name-nets", "obey-flags", "precision", "print-foma-sigma", "print-pairs", "print-sigma", "print-space",
		"print-weight", "quit-on-fail", "quote-special", "random-seed", "retokenize", "show-flags", "sort-arcs",
		"use-timer", "verbose", "att-epsilon", "compose-tristate", "med-cutoff", "med-limit":
		// None of these changes a relation.
	default:
		variable.fail("the variable %s is not supported", variable.text)
	}
}
