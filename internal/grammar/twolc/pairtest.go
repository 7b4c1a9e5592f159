package twolc

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/fst"
)

// A Verdict says whether the rules allow a string of pairs.
type Verdict struct {
	Pairs  []string // the string, pair by pair
	Faults []Fault  // from left to right; none if the string is allowed
}

// A Fault is one reason why a string of pairs is not allowed.
type Fault struct {
	Start, End int    // the Pairs at fault; none, where an insertion is missing
	Rule       string // the rule's name; empty if the pair is not feasible
	Line       int    // where the rule stands
	Reason     string
}

// Test judges a string of pairs such as "k o t t:0 i". Blanks between pairs are
// optional: the longest symbol of the grammar is taken at each point. 0 is the
// empty symbol, and % or \ makes the next character literal.
func (g *Grammar) Test(text string) (Verdict, error) {
	pairs, err := g.splitPairs(text)
	if err != nil {
		return Verdict{}, err
	}
	var v Verdict
	word := []placed{{edgePair, 0, 0}}
	for i, p := range pairs {
		v.Pairs = append(v.Pairs, p.String())
		if g.diacritic[p.upper] && p.upper == p.lower {
			p.lower = zero
		}
		n, feasible := g.index[p]
		_, isFlag := fst.ParseFlag(p.upper)
		switch unknown := p.upper == p.lower && !g.known[p.upper]; {
		case p == pair{zero, zero}, unknown && isFlag:
		case feasible:
			word = append(word, placed{n, i, i + 1})
		case unknown:
			word = append(word, placed{otherPair, i, i + 1})
		default:
			v.Faults = append(v.Faults, Fault{Start: i, End: i + 1,
				Reason: fmt.Sprintf("%s:%s is not a pair of the alphabet", show(p.upper), show(p.lower))})
		}
	}
	if len(v.Faults) > 0 {
		return v, nil
	}
	word = append(word, placed{edgePair, len(pairs), len(pairs)})
	for _, c := range g.constraints {
		for _, f := range g.faults(c, word) {
			if !slices.Contains(v.Faults, f) {
				v.Faults = append(v.Faults, f)
			}
		}
	}
	slices.SortStableFunc(v.Faults, func(a, b Fault) int { return a.Start - b.Start })
	return v, nil
}

// A placed is a pair that the rules see, and its extent in Verdict.Pairs.
type placed struct{ pair, start, end int }

// faults finds the first place where word breaks c, and blames each rule of c.
func (g *Grammar) faults(c *constraint, word []placed) (faults []Fault) {
	word = slices.DeleteFunc(slices.Clone(word), func(p placed) bool { return slices.Contains(c.skipped, p.pair) })
	if c.allowed.accepts(0, word) {
		return nil
	}
	i, j := c.locate(word)
	start := word[min(i, len(word)-1)].start
	end := start
	if j > i {
		end = word[j-1].end
	}
	centre := "the centre"
	if c.pair >= 0 {
		centre = g.pairs[c.pair].String()
	}
	reason := centre + " is forbidden here"
	switch c.arrow {
	case "=>":
		reason = centre + " is outside its contexts"
	case "<=":
		reason = centre + " is required here"
	}
	for _, r := range c.rules {
		faults = append(faults, Fault{start, end, r.name.text, g.line(r), reason})
	}
	return faults
}

func (t table) accepts(state int32, word []placed) bool {
	for _, p := range word {
		state = t.step(state, p.pair)
	}
	return t.final[state]
}

// locate returns the first word[i:j] that is a filler in a forbidden place.
func (c *constraint) locate(word []placed) (i, j int) {
	dead, nowhere := c.filler.dead(), c.places.dead()
	for left := int32(0); ; i++ {
		afterHole := c.places.row(left)[c.places.classes]
		for j, state := i, int32(0); state != dead && afterHole != nowhere; j++ {
			if c.filler.final[state] && c.places.accepts(afterHole, word[j:]) {
				return i, j
			}
			if j == len(word) {
				break
			}
			state = c.filler.step(state, word[j].pair)
		}
		if i == len(word) {
			return i, i
		}
		left = c.places.step(left, word[i].pair)
	}
}

func (g *Grammar) splitPairs(text string) (pairs []pair, err error) {
	if !utf8.ValidString(text) {
		return nil, fmt.Errorf("%q is not valid UTF-8", text)
	}
	for rest := strings.TrimLeft(text, blanks); rest != ""; rest = strings.TrimLeft(rest, blanks) {
		var p pair
		p.upper, rest = g.cutSymbol(rest)
		p.lower = p.upper
		if after, ok := strings.CutPrefix(rest, ":"); ok {
			p.lower, rest = g.cutSymbol(after)
		}
		if p.upper == "" || p.lower == "" {
			return nil, fmt.Errorf("%q: pair %d needs a symbol on both sides of its colon", text, len(pairs)+1)
		}
		pairs = append(pairs, p)
	}
	return pairs, nil
}

// maxSymbol is the longest symbol that is looked for in a pair string, in bytes.
const maxSymbol = 200

// cutSymbol takes from text the longest known symbol or flag, else a character.
func (g *Grammar) cutSymbol(text string) (symbol, rest string) {
	rest = text
	name := ""
	for at := 0; at < min(len(text), maxSymbol) && strings.IndexByte(blanks+":", text[at]) < 0; {
		bareZero := at == 0 && text[0] == '0'
		if (text[at] == '%' || text[at] == '\\') && at+1 < len(text) {
			at++
		}
		_, size := utf8.DecodeRuneInString(text[at:])
		name += text[at : at+size]
		at += size
		if _, isFlag := fst.ParseFlag(name); bareZero {
			symbol, rest = zero, text[at:]
		} else if symbol == "" || g.known[name] || isFlag {
			symbol, rest = name, text[at:]
		}
	}
	return symbol, rest
}
