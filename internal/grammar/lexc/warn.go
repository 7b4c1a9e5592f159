package lexc

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"veatu/internal/diag"
	"veatu/internal/fst"
)

// checkLexicons warns of lexicons that are missing, repeated or of no use.
func (c *compiler) checkLexicons() {
	root := c.root()
	if root.name != "Root" {
		c.faults = append(c.faults, root.headers[0].warnf("there is no LEXICON Root, so words begin in %s", root.name))
	}
	c.checkContinuations()
	reached := map[*lexicon]bool{root: true}
	for queue := []*lexicon{root}; len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0].entries {
			if next := c.byName[e.next.text()]; next != nil && !reached[next] {
				reached[next] = true
				queue = append(queue, next)
			}
		}
	}
	for _, l := range c.lexicons {
		if !reached[l] {
			c.faults = append(c.faults, l.headers[0].warnf("LEXICON %s cannot be reached from %s", l.name, root.name))
		}
		for i, header := range l.headers[1:] {
			if header.src == l.headers[i].src {
				c.faults = append(c.faults, header.warnf("LEXICON %s stands twice in this file; its entries are joined", l.name))
			}
		}
	}
}

// checkContinuations warns of each undefined lexicon once in each file.
func (c *compiler) checkContinuations() {
	type mention struct {
		src  *diag.Source
		name string
	}
	counts := map[mention]int{}
	var firsts []span
	for _, l := range c.lexicons {
		for _, e := range l.entries {
			if m := (mention{e.next.src, e.next.text()}); m.name != endOfWord && c.byName[m.name] == nil {
				counts[m]++
				if counts[m] == 1 {
					firsts = append(firsts, e.next)
				}
			}
		}
	}
	consequence := "this entry is left out"
	if c.regexOptions.Foma {
		consequence = "words end with this entry"
	}
	for i, next := range firsts {
		d := next.warnf("LEXICON %s is not defined, so %s", next.text(), consequence)
		if n := counts[mention{next.src, next.text()}]; n > 1 {
			d.Notes = append(d.Notes, fmt.Sprintf("%d entries of this file continue in it", n))
		}
		if i < maxErrors { // the search for a near name is too slow for thousands
			d.Notes = append(d.Notes, c.guess(next.text())...)
		}
		c.faults = append(c.faults, d)
	}
}

// guess proposes a lexicon whose name is one slip away, if there is one.
func (c *compiler) guess(name string) []string {
	for _, l := range c.lexicons {
		if strings.EqualFold(name, l.name) || len(name) > 2 && levenshtein.ComputeDistance(name, l.name) == 1 {
			return []string{"did you mean " + l.name + "?"}
		}
	}
	return nil
}

// warnOnce warns of a symbol unless it has had a warning. The message begins
// with the symbol.
func (c *compiler) warnOnce(at span, name, message string) {
	if !c.reported[name] {
		c.reported[name] = true
		c.faults = append(c.faults, at.warnf("%s "+message, name))
	}
}

// checkSymbols looks at the symbols of one side of an entry for those that
// seem to lack a declaration, and for flags that the other side lacks.
func (c *compiler) checkSymbols(at span, side, other []string) {
	for i, name := range side {
		if meant := intended(side[i:]); meant != "" && c.lacksDeclaration(name) {
			c.warnOnce(at, meant, "is not declared in Multichar_Symbols, so it is read as several symbols")
		}
		if c.closed && name != "" && !c.declared[name] {
			c.warnOnce(at, name, "is not declared in Alphabets")
		}
		if isFlag(name) && !slices.Contains(other, name) {
			c.warnOnce(at, name, "is on one side only, so it acts in one direction of lookup only")
		}
	}
}

// lacksDeclaration judges the first symbol of what looks like one. In a grammar
// whose tags are all like <n>, a plus only joins two lemmas.
func (c *compiler) lacksDeclaration(first string) bool {
	if first == "+" && c.declaresLike('<') && !c.declaresLike('+') {
		return false
	}
	return len(first) > 1 || !c.declared[first]
}

// intended returns the start of the symbols, joined, if by the usual
// conventions it was meant as one: +Tag, ^TRIGGER, {archiphoneme} or a flag.
func intended(symbols []string) string {
	switch first := symbols[0]; {
	case first == "@" || first == "{":
		closer := strings.Replace(first, "{", "}", 1)
		n := slices.Index(symbols[1:min(len(symbols), longestGuess)], closer)
		if name := strings.Join(symbols[:n+2], ""); n > 0 && (first == "{" || isFlag(name)) {
			return name
		}
	case first == "^" && len(symbols) > 1 && strings.ToLower(symbols[1]) != symbols[1], strings.HasPrefix(first, "+"):
		n := 1
		for n < len(symbols) && isTagLetter(symbols[n], n == 1) {
			n++
		}
		if n > 1 {
			return strings.Join(symbols[:n], "")
		}
	}
	return ""
}

// longestGuess is more characters than any flag or archiphoneme has in practice.
const longestGuess = 64

func isTagLetter(name string, first bool) bool {
	r, size := utf8.DecodeRuneInString(name)
	mayFollow := unicode.IsDigit(r) || r == '/' || r == '_'
	return size == len(name) && (unicode.IsLetter(r) || !first && mayFollow)
}

// checkRegexSymbols warns of the multi-character symbols that an expression
// makes without a declaration, as <cat> does where <c a t> was meant.
func (c *compiler) checkRegexSymbols(at span, f *fst.FST) {
	for _, name := range f.Alphabet()[fst.FirstOrdinary:] {
		if !c.declared[name] && utf8.RuneCountInString(name) > 1 {
			c.warnOnce(at, name, "is one symbol here, but is not declared in Multichar_Symbols or Definitions")
		}
	}
}
