package xfst

import (
	"path"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// result runs a script or compiles a regex file.
func (c *compiler) result(src diag.Source) *fst.FST {
	s := c.scan(src)
	if path.Ext(src.Name) == ".regex" || s.skip() && !s.atCommand() {
		return c.regexFile(s)
	}
	c.run(s)
	switch {
	case len(c.stack) > 0:
		return c.stack[len(c.stack)-1]
	case c.lastSaved == nil:
		panic(diag.Failure{File: src.Name, Message: `the script leaves nothing on the stack; end it with "regex NAME ;"`})
	}
	return c.lastSaved
}

func (c *compiler) regexFile(s *scanner) *fst.FST {
	first := s.advance(0)
	var machines []*fst.FST
	for s.skip() {
		if len(machines) > 0 && s.startsCommand() {
			s.word().fail("a command cannot follow a bare expression; is the first word of the file misspelt?")
		}
		machines = append(machines, c.eval(parse(s, c.isFunction)))
	}
	if len(machines) == 0 {
		panic(diag.Failure{File: s.src.Name, Message: "the file holds no expression"})
	}
	defer c.blame(first, "the union of the expressions")
	return c.union(c.shielded(machines...)...)
}

// run obeys commands, and reports whether one of them was "quit".
func (c *compiler) run(s *scanner) (quit bool) {
	for !quit && s.skip() {
		if s.rest()[0] == ';' {
			s.advance(1)
			continue
		}
		name := s.word()
		st := &statement{compiler: c, scanner: s, name: name, verb: expand(name.String())}
		obey := command(st.verb)
		switch {
		case s.atEquals():
			s.requireFoma()
			obey = (*statement).assign
		case obey == nil:
			name.fail("the command %q is not supported", name)
		case strings.HasPrefix(st.verb, "de") && st.verb != name.String():
			s.requireFoma()
		}
		func() {
			defer c.blame(name, "the result of "+name.String())
			obey(st)
		}()
		quit = st.quit
	}
	return quit
}

// word takes the name of a command, or of its option, from the current line.
func (s *scanner) word() span {
	s.advance(len(s.rest()) - len(strings.TrimLeft(s.rest(), " \t")))
	n := strings.IndexAny(s.rest(), blanks+`;[({"!#~$@`)
	if n < 0 {
		n = len(s.rest())
	}
	return s.advance(n)
}

func (s *scanner) atCommand() bool {
	ahead := *s
	word := ahead.word().String()
	if s.foma && (len(word) > 2 && command(expand(word)) != nil || word != "" && ahead.atEquals()) {
		return true
	}
	return word == "def" || command(word) != nil && !isDisplay(word) && word != "write"
}

// atEquals reports whether the line goes on as in: Name = expression ;
func (s *scanner) atEquals() bool {
	rest := strings.TrimLeft(s.rest(), " \t")
	return strings.HasPrefix(rest, "=") && !strings.HasPrefix(rest, "=>")
}

// A statement is a command of a script, with the text that follows its name.
type statement struct {
	*compiler
	*scanner
	name span
	verb string // the name in full
	quit bool
}

// option takes the next word if it is one of words, and returns it.
func (st *statement) option(words ...string) string {
	ahead := *st.scanner
	word := ahead.word().String()
	for _, full := range words {
		if word == full || st.foma && abbreviatedOptions[word] == full {
			*st.scanner = ahead
			return full
		}
	}
	return ""
}

// choice is like option for a word that must be there.
func (st *statement) choice(words ...string) string {
	word := st.option(words...)
	if word == "" {
		at := st.word()
		at.start = st.name.start
		at.fail("the command %q is not supported; %s takes %s", at, st.name, strings.Join(words, ", "))
	}
	return word
}

// more reports whether the command has another argument.
func (st *statement) more() bool {
	rest := strings.TrimLeft(st.rest(), " \t\r")
	return rest != "" && strings.IndexByte("\n;!#", rest[0]) < 0
}

// argument takes a name, a path or a symbol, which ends at a blank or at stops.
func (st *statement) argument(what, stops string) token {
	if !st.more() {
		st.name.fail("%s needs %s", st.name, what)
	}
	st.skip()
	if st.rest()[0] == '"' {
		return st.quoted()
	}
	t := st.scanner.symbol(blanks + ";" + stops)
	if t.text == "" {
		st.advance(1).fail("expected %s", what)
	}
	return t
}

// path takes the name of a file, after an optional "<" or ">".
func (st *statement) path() token {
	if st.more() {
		st.skip()
		st.advance(len(st.rest()) - len(strings.TrimLeft(st.rest(), "<>")))
	}
	return st.argument("the name of a file", "")
}

func (st *statement) push(f *fst.FST) { st.stack = append(st.stack, f) }

func (st *statement) pop() *fst.FST {
	if len(st.stack) == 0 {
		st.name.fail("%s needs a network, but the stack is empty", st.name)
	}
	top := st.stack[len(st.stack)-1]
	st.stack = st.stack[:len(st.stack)-1]
	return top
}

func (st *statement) definition() *fst.FST {
	name := st.argument("a defined name", "")
	f, ok := st.defined[name.text]
	if !ok {
		name.fail("%s is not defined", name.text)
	}
	return f
}
