package lexc

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/xfst"
)

// endOfWord is the continuation that ends a word.
const endOfWord = "#"

// A grammar is the parsed form of all sources.
type grammar struct {
	symbols     []span // declared, with escapes
	closed      bool   // an Alphabets section promises that all symbols are declared
	definitions []definition
	lexicons    []*lexicon // in order of first appearance
	byName      map[string]*lexicon
	faults      diag.List
}

type definition struct{ name, body span }

type lexicon struct {
	name    string
	headers []span // its name after each LEXICON
	entries []entry
	state   fst.State
}

// An entry is a regular expression or a pair of strings, and what follows it.
type entry struct {
	upper, lower span // the expression, if isRegex, is upper
	next         span
	whole        span // from its first character to its semicolon
	gloss        span // with its quotes; empty if there is none
	weight       fst.Weight
	isRegex      bool
}

type section uint8

const (
	preamble section = iota
	symbolSection
	noFlagsSection
	definitionSection
	lexiconSection
	endSection
)

// maxErrors stops the report before a file that is not lexc at all buries its
// first error.
const maxErrors = 50

// A parser reads the sources as one text: a file goes on in the section in
// which the one before it ended.
type parser struct {
	grammar
	scanner
	section section
	current *lexicon
	tokens  []token // scratch space for an entry
}

func parse(sources []diag.Source) *grammar { return parseDialect(sources, false) }

func parseDialect(sources []diag.Source, foma bool) *grammar {
	p := parser{grammar: grammar{byName: map[string]*lexicon{}}}
	for i := range sources {
		p.scanner = scanner{src: &sources[i], foma: foma}
		p.file()
	}
	return &p.grammar
}

func (p *parser) fail(at span, format string, args ...any) {
	switch {
	case len(p.faults) < maxErrors:
		p.faults = append(p.faults, at.errorf(format, args...))
	case len(p.faults) == maxErrors:
		p.faults = append(p.faults, at.errorf("too many errors; no more are reported"))
	}
}

func (p *parser) file() {
	for {
		stops := ""
		if p.section == definitionSection {
			stops = "="
		}
		p.plainColons = p.foma && p.section == symbolSection
		t := p.next(stops)
		opened := p.opens(t)
		switch {
		case t.kind == endOfFile || opened == endSection:
			return
		case t.kind == broken:
			p.fail(t.span, "%s", t.fault)
		case opened == lexiconSection:
			p.header(t)
		case opened != preamble:
			p.section = opened
			p.closed = p.closed || strings.EqualFold(t.text(), "Alphabets")
		default:
			p.statement(t)
		}
	}
}

// opens returns the section that t begins, or preamble if t is no keyword.
// Only LEXICON is reserved: among entries, the others are words like any other
// on a line that has a semicolon.
func (p *parser) opens(t token) section {
	var opened section
	switch t.text() {
	case "LEXICON":
		if rest := p.src.Text[t.end:]; strings.HasPrefix(rest, ":") {
			return preamble
		}
		return lexiconSection
	case "Lexicon":
		opened = lexiconSection
	case "Multichar_Symbols", "MULTICHAR_SYMBOLS", "Alphabets", "ALPHABETS":
		opened = symbolSection
	case "Definitions", "DEFINITIONS", "Declarations", "DECLARATIONS":
		opened = definitionSection
	case "NoFlags", "NOFLAGS":
		opened = noFlagsSection
	case "END":
		opened = endSection
	}
	if opened == preamble || !t.startsLine || p.section == lexiconSection && p.lineHasSemicolon() {
		return preamble
	}
	return opened
}

func (p *parser) statement(t token) {
	switch {
	case p.section == lexiconSection:
		p.entry(t)
	case p.section == definitionSection:
		p.definition(t)
	case p.section == symbolSection && t.kind == word:
		p.symbols = append(p.symbols, t.span)
	case p.section == symbolSection:
		p.fail(t.span, "%c cannot stand among the symbols without %% before it; is a LEXICON line missing?", t.text()[0])
		p.at += len(p.restOfLine())
	case p.section == noFlagsSection && t.kind == word:
		// It only steers an optimisation of hfst-lexc.
	case p.section == noFlagsSection && t.kind == semicolon:
		p.section = preamble
	default:
		p.fail(t.span, "expected Multichar_Symbols, Definitions or LEXICON")
		p.at += len(p.restOfLine())
	}
}

func (p *parser) header(keyword token) {
	p.section, p.current = lexiconSection, &lexicon{}
	name := p.next("")
	if name.kind != word || name.startsLine {
		p.fail(keyword.span, "LEXICON needs a name on the same line")
		p.at = keyword.end
		return
	}
	if name.text() == endOfWord {
		p.fail(name.span, "# ends a word and cannot name a lexicon")
		return
	}
	if known := p.byName[name.text()]; known != nil {
		p.current = known
	} else {
		p.current.name = name.text()
		p.byName[name.text()] = p.current
		p.lexicons = append(p.lexicons, p.current)
	}
	p.current.headers = append(p.current.headers, name.span)
}

// definition reads: name = expression ;
func (p *parser) definition(name token) {
	p.skipBlanks()
	if name.kind != word || !strings.HasPrefix(p.src.Text[p.at:], "=") {
		p.fail(name.span, "expected a definition: Name = expression ;")
		p.at = name.end
		p.at += len(p.restOfLine())
		return
	}
	end := xfst.Scan(p.src.Text, p.at+1, ';')
	if end < 0 {
		p.fail(name.span, "the definition of %s has no closing ;", name.text())
		p.at += len(p.restOfLine())
		return
	}
	p.definitions = append(p.definitions, definition{name.span, span{p.src, p.at + 1, end}})
	p.at = end + 1
}

// maxEntryTokens is the length of: upper : lower Continuation "gloss"
const maxEntryTokens = 5

// entry reads the entry that begins with t.
func (p *parser) entry(t token) {
	p.tokens = p.tokens[:0]
	for ; t.kind != semicolon; t = p.next("") {
		if t.kind == broken {
			p.fail(t.span, "%s", t.fault)
			p.at += len(p.restOfLine())
			return
		}
		if t.kind == endOfFile || len(p.tokens) > maxEntryTokens || p.opens(t) != preamble {
			p.malformed(t)
			return
		}
		p.tokens = append(p.tokens, t)
		p.plainColons = p.plainColons || p.foma && t.kind == colon
	}
	if e, ok := p.shape(p.tokens); ok {
		e.whole = span{p.src, p.tokens[0].start, t.end}
		p.current.entries = append(p.current.entries, e)
	} else {
		p.malformed(t)
	}
}

// shape makes an entry of the tokens before a semicolon.
func (p *parser) shape(tokens []token) (e entry, ok bool) {
	take := func(k kind) (span, bool) {
		last := len(tokens) - 1
		if last < 0 || tokens[last].kind != k {
			return span{}, false
		}
		s := tokens[last].span
		tokens = tokens[:last]
		return s, true
	}
	note, hasGloss := take(gloss)
	e.next, ok = take(word)
	if !ok {
		return e, false
	}
	if expression, isRegex := take(regex); isRegex {
		e.upper, e.isRegex = expression.inside(), true
	} else {
		e.lower, _ = take(word)
		e.upper = e.lower
		if _, paired := take(colon); paired {
			e.upper, _ = take(word)
		}
	}
	if len(tokens) == 0 && hasGloss {
		e.gloss, e.weight = note, p.weight(note)
	}
	return e, len(tokens) == 0
}

// malformed reports p.tokens, which were followed by stop and make no entry,
// and goes on from the next line.
func (p *parser) malformed(stop token) {
	if len(p.tokens) == 0 {
		p.fail(stop.span, "this entry has no continuation; # ends a word")
		return
	}
	all := append(p.tokens, stop)
	for i, t := range all[1:] {
		if t.startsLine || t.kind == endOfFile {
			p.fail(all[i].span, "expected ; after %s", all[i].text())
			p.at = all[i].end
			return
		}
	}
	whole := span{p.src, all[0].start, stop.end}
	p.fail(whole, `expected an entry: upper:lower Continuation "gloss" ; where a space, colon, quote or < within a string needs %% before it`)
	p.at += len(p.restOfLine())
}

// weight returns the number after "weight:" in a gloss, or 0 if it has none.
func (p *parser) weight(note span) fst.Weight {
	at, found := weightIn(note)
	if !found {
		return 0
	}
	number := at.text()
	w, err := strconv.ParseFloat(number, 32)
	if err != nil || math.IsInf(w, 0) || math.IsNaN(w) {
		p.fail(note, "the weight %q is not a finite number", number)
		return 0
	}
	return fst.Weight(w)
}

// weightIn finds the number after "weight:" in a gloss.
func weightIn(note span) (number span, found bool) {
	inside := note.inside()
	_, rest, found := strings.Cut(inside.text(), "weight:")
	rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
	text, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
	start := inside.end - len(rest)
	return span{note.src, start, start + len(strings.TrimRight(text, ",;"))}, found
}
