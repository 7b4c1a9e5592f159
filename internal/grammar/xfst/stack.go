package xfst

import (
	"slices"
	"strings"

	"veatu/internal/fst"
)

// The commands that rearrange the stack, or change the networks on it.

func (st *statement) substituteInTop() {
	kind := st.choice("defined", "symbol", "label")
	if kind == "defined" {
		filler := st.definition()
		st.choice("for")
		target, top := st.argument("a symbol", ""), st.pop()
		st.names.declared[target.text] = true // it was a placeholder
		if s, ok := top.Symbol(target.text); !ok || s < fst.FirstOrdinary {
			st.warn(target.span, "the network has no symbol %s, so nothing is substituted", target.span)
		} else if oneSided(top, target.text) {
			target.fail("%s is paired with another symbol in the network, so no network can stand for it", target.span)
		} else {
			top = st.splice(top, target.text, filler)
		}
		st.push(top)
		return
	}
	var others []label
	for st.option("for") == "" {
		if l := st.label(kind); l.upper != "NOTHING" {
			others = append(others, l)
		}
	}
	st.push(st.substitute(st.name, st.pop(), st.label(kind), others, kind == "label"))
}

// label takes a symbol or, if kind is "label", possibly a pair.
func (st *statement) label(kind string) label {
	const what = `symbols, "for" and a symbol`
	if kind != "label" {
		name := st.argument(what, "").text
		return label{name, name}
	}
	upper := st.argument(what, ":").text
	if !strings.HasPrefix(st.rest(), ":") {
		return label{upper, upper}
	}
	st.advance(1)
	return label{upper, st.argument(what, ":").text}
}

func (st *statement) arrange() {
	st.option("stack")
	switch st.verb {
	case "pop":
		st.pop()
	case "clear":
		st.stack = nil
	case "turn":
		slices.Reverse(st.stack)
	case "rotate":
		top := st.pop()
		st.stack = slices.Insert(st.stack, 0, top)
	}
}

// operator gives the operator of expressions that a command applies.
func (st *statement) operator() string {
	st.option("net")
	return map[string]string{
		"compose": ".o.", "concatenate": opConcat, "union": "|", "disjunct": "|", "intersect": "&", "conjunct": "&",
		"minus": "-", "subtract": "-", "crossproduct": ".x.", "ignore": "/",
		"invert": ".i", "reverse": ".r", "upper-side": ".u", "lower-side": ".l", "negate": "~",
	}[st.verb]
}

// foldStack combines the whole stack, from the top down.
func (st *statement) foldStack() {
	op, f := st.operator(), st.pop()
	if op == ".o." {
		slices.Reverse(st.stack)
		f, st.stack = st.chain(slices.Insert(st.stack, 0, f)), nil
	}
	for len(st.stack) > 0 {
		f = st.binary(st.name, op, f, st.pop())
	}
	st.push(f)
}

func (st *statement) combineTwo() {
	op, top := st.operator(), st.pop()
	st.push(st.binary(st.name, op, top, st.pop()))
}

func (st *statement) changeTop() {
	st.option("sigma")
	op, f := st.operator(), st.pop()
	switch name := st.verb; {
	case op != "":
		f = st.unary(&expr{span: st.name, op: op}, f)
	case name == "zero-plus":
		f = st.repeat(f, 0, -1)
	case name == "one-plus":
		f = st.repeat(f, 1, -1)
	case name == "optional":
		f = st.repeat(f, 0, 1)
	default:
		f = st.minimise(f)
	}
	st.push(f)
}

func (st *statement) eliminate() {
	var features []string
	if st.choice("flag", "flags") == "flag" {
		features = append(features, st.argument("a feature", "").text)
	}
	st.push(st.minimise(must(st.limit.EliminateFlags(st.pop(), features...))))
}
