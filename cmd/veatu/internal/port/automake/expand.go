package automake

import (
	"strings"
)

// Unknown stands for what could not be expanded.
const Unknown = "_unknown_"

// maxReferences bounds one expansion, in which a variable may name itself, or
// name another twice at each of many levels. The longest real recipes have 500.
const maxReferences = 10_000

// maxValue bounds the bytes of one value. Real ones have a few thousand.
const maxValue = 1 << 20

// Words returns the words of a variable.
func (m *Makefile) Words(name string) []string { return strings.Fields(m.Expand("$("+name+")", nil)) }

// Expand replaces the references in text. The automatic variables, such as "@"
// and "<", are given by the caller.
func (m *Makefile) Expand(text string, automatic map[string]string) string {
	e := expansion{Makefile: m, automatic: automatic}
	return e.text(text)
}

type expansion struct {
	*Makefile
	automatic  map[string]string
	references int
}

func (e *expansion) text(text string) string {
	var b strings.Builder
	for {
		before, after, found := strings.Cut(text, "$")
		b.WriteString(before)
		switch {
		case b.Len() > maxValue:
			return Unknown
		case !found || after == "":
			return b.String()
		case after[0] == '$':
			b.WriteByte('$')
			text = after[1:]
		default:
			var reference string
			reference, text = cutReference(after)
			b.WriteString(e.reference(reference))
		}
	}
}

// cutReference takes one character, or what stands in balanced brackets.
func cutReference(text string) (reference, rest string) {
	closer, bracketed := map[byte]byte{'(': ')', '{': '}'}[text[0]]
	if !bracketed {
		return text[:1], text[1:]
	}
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case text[0]:
			depth++
		case closer:
			depth--
		}
		if depth == 0 {
			return text[1:i], text[i+1:]
		}
	}
	return text[1:], ""
}

func (e *expansion) reference(reference string) string {
	e.references++
	if e.references > maxReferences {
		return Unknown
	}
	reference = e.text(reference)
	name, change, changed := strings.Cut(reference, ":")
	if function, arguments, isCall := strings.Cut(name, " "); isCall {
		return call(function, strings.Split(arguments, ","))
	}
	value := e.variable(name)
	if !changed {
		return value
	}
	from, to, _ := strings.Cut(change, "=")
	if !strings.Contains(from, "%") {
		from, to = "%"+from, "%"+to
	}
	return substitute(from, to, value)
}

func (e *expansion) variable(name string) string {
	if value, ok := e.automatic[name]; ok {
		return value
	}
	if value, ok := e.variables[name]; ok {
		return e.text(value)
	}
	return e.env.Variable(name)
}

func call(function string, arguments []string) string {
	switch n := len(arguments); {
	case function == "patsubst" && n == 3:
		return substitute(arguments[0], arguments[1], arguments[2])
	case function == "addprefix" && n == 2:
		return substitute("%", arguments[0]+"%", arguments[1])
	case function == "addsuffix" && n == 2:
		return substitute("%", "%"+arguments[0], arguments[1])
	}
	return Unknown
}

// substitute rewrites the words of a list that match a pattern.
func substitute(from, to, list string) string {
	words := strings.Fields(list)
	if len(words)*len(to) > maxValue {
		return Unknown
	}
	for i, word := range words {
		if stem, ok := Match(from, word); ok {
			words[i] = strings.Replace(to, "%", stem, 1)
		}
	}
	return strings.Join(words, " ")
}

// Match returns what the "%" of a pattern stands for in name. A pattern without
// one matches only itself.
func Match(pattern, name string) (stem string, ok bool) {
	prefix, suffix, isPattern := strings.Cut(pattern, "%")
	if !isPattern {
		return "", pattern == name
	}
	stem, hasPrefix := strings.CutPrefix(name, prefix)
	stem, hasSuffix := strings.CutSuffix(stem, suffix)
	return stem, hasPrefix && hasSuffix && stem != ""
}
