package xfst

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// foma and hfst-xfst give different meanings to a few things that both accept,
// so a compilation keeps to one dialect. It begins in that of HFST, and starts
// again in foma's when it meets something that only foma has.

// fomaOnly is the panic that asks for the new start.
type fomaOnly struct{}

func (s *scanner) requireFoma() {
	if !s.foma {
		panic(fomaOnly{})
	}
}

// inDialect runs a compilation in the dialect that its source calls for.
func inDialect(opts Options, compile func(*compiler) *fst.FST) (*fst.FST, diag.List) {
	f, faults, again := attempt(opts, compile)
	if again {
		opts.Foma = true
		f, faults, _ = attempt(opts, compile)
	}
	return f, faults
}

func attempt(opts Options, compile func(*compiler) *fst.FST) (f *fst.FST, faults diag.List, again bool) {
	defer func() {
		r := recover()
		_, again = r.(fomaOnly)
		if r != nil && !again {
			panic(r)
		}
	}()
	defer diag.Catch(&faults)
	f = compile(newCompiler(opts, &faults))
	if opts.Foma && !hasArc(f, boundary) {
		f = fst.Forget(f, boundary)
	}
	return f, faults, false
}

func hasArc(f *fst.FST, name string) bool {
	target, ok := f.Symbol(name)
	for s := fst.State(0); ok && int(s) < f.NumStates(); s++ {
		if slices.ContainsFunc(f.Arcs(s), func(a fst.Arc) bool { return a.In == target || a.Out == target }) {
			return true
		}
	}
	return false
}

func isFomaName(path string) bool { return strings.EqualFold(filepath.Ext(path), ".foma") }

// fomaSigns are characters that foma reserves, and the marks that they stand for.
// Those that stand for themselves belong to its logic, which is not supported.
var fomaSigns = map[rune]string{
	'¬': "~", '∘': ".o.", '×': ".x.", '∪': "|", '∨': "|", '∩': "&", '∧': "&", '₁': ".u", '₂': ".l", '⁻': ".i",
	'≺': "<", '≻': ">", '∥': "<>", '∀': "∀", '∃': "∃", '∈': "∈", '→': "→", '↔': "↔", '≠': "≠",
	'ε': "", 'Σ': "", '∅': "",
}

// fomaMarks are foma's own operators, each before its prefixes. No expression of
// HFST holds the first four; the others could be an operator and a file.
var fomaMarks = []string{"///", ".1", ".2", ".f", "(<-@)", "(<@)", "<-@", "<@"}

// fomaToken reads the next token if it is one of foma's own.
func (s *scanner) fomaToken() (token, bool) {
	rest := s.rest()
	for i, m := range fomaMarks {
		if strings.HasPrefix(rest, m) && (s.foma || i < 4) {
			s.requireFoma()
			return token{s.advance(len(m)), markToken, strings.NewReplacer("1", "u", "2", "l").Replace(m)}, true
		}
	}
	if name, _, isCall := strings.Cut(rest[:min(len(rest), longestBuiltin)], "("); isCall && isBuiltin(name) {
		s.requireFoma()
		return token{s.advance(len(name)), symbolToken, name}, true
	}
	if !s.foma {
		return token{}, false
	}
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case r == 'ε':
		return token{s.advance(size), symbolToken, fst.EpsilonName}, true
	case r == 'Σ':
		return token{s.advance(size), symbolToken, fst.IdentityName}, true
	case r == '∅':
		return token{s.advance(size), symbolToken, emptySet}, true
	case strings.HasPrefix(rest, "⁻¹"):
		return token{s.advance(len("⁻¹")), markToken, ".i"}, true
	case fomaSigns[r] != "":
		return token{s.advance(size), markToken, fomaSigns[r]}, true
	case atBracedCount(rest):
		at := s.advance(strings.IndexByte(rest, '}') + 1)
		return token{at, stringToken, strings.Trim(at.String(), "^{}")}, true
	case r == '"':
		return s.fomaQuoted(), true
	case fomaSymbolLength(rest) > 1 && r == '?':
		return s.fomaSymbol(), true
	}
	return token{}, false
}

// atBracedCount finds ^{2}, which is no repetition to foma: it passes over the ^.
func atBracedCount(text string) bool {
	digits, ok := strings.CutPrefix(text, "^{")
	rest := strings.TrimLeft(digits, decimals)
	return ok && rest != digits && strings.HasPrefix(rest, "}")
}

// emptySet is the symbol that ∅ is read as.
const emptySet = auxiliary + "∅"

// fomaSymbolLength returns the length of the symbol that begins text. Unlike in
// HFST, ? is a letter within it.
func fomaSymbolLength(text string) int {
	escaped := false
	for i, r := range text {
		_, isSign := fomaSigns[r]
		ends := isSign || r == '`' || r != '?' && strings.ContainsRune(reserved, r) || strings.HasPrefix(text[i:], "=>")
		if ends && !escaped {
			return i
		}
		escaped = !escaped && r == '%'
	}
	return len(text)
}

func (s *scanner) fomaSymbol() token {
	whole := *s
	whole.end = s.at + fomaSymbolLength(s.rest())
	t := whole.symbol("")
	s.at = whole.at
	return t
}

// fomaQuoted reads a symbol in quotes, where only \u00e4 and the like are escapes.
func (s *scanner) fomaQuoted() token {
	body, _, closed := strings.Cut(s.rest()[1:], `"`)
	if !closed {
		s.advance(1).fail(`the quote is not closed; the symbol " is written %%"`)
	}
	at := s.advance(len(body) + 2)
	var name strings.Builder
	for body != "" {
		if r, _, tail, err := strconv.UnquoteChar(body, 0); err == nil && strings.HasPrefix(body, `\u`) {
			name.WriteRune(r)
			body = tail
			continue
		}
		name.WriteByte(body[0])
		body = body[1:]
	}
	return quotedToken(at, name.String())
}

// abbreviations are the commands of which foma takes any beginning that is as
// long as the part before the bar.
var abbreviations = []string{
	"de|fine", "reg|ex", "re|ad", "und|efine", "sou|rce", "sub|stitute", "pu|sh", "po|p", "tu|rn", "rot|ate",
	"compo|se", "conc|atenate", "uni|on", "cross|product", "igno|re", "inv|ert", "rev|erse", "neg|ate",
	"ze|ro-plus", "on|e-plus", "min|imize", "det|erminize", "pru|ne", "so|rt", "comp|act", "pr|int", "wr|ite",
}

var abbreviatedOptions = map[string]string{"def": "defined", "sym": "symbol", "reg": "regex", "sig": "sigma"}

// expand returns the command that a word is short for, or else the word.
func expand(word string) string {
	for _, a := range abbreviations {
		least, rest, _ := strings.Cut(a, "|")
		if strings.HasPrefix(word, least) && strings.HasPrefix(least+rest, word) {
			return least + rest
		}
	}
	return word
}
