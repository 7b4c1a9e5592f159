package xfst

import (
	"math"
	"strconv"
	"strings"

	"veatu/internal/fst"
)

// digits takes the characters of set that follow the current token. Numbers
// are not tokens, since elsewhere they are symbols.
func (p *parser) digits(set string) span {
	s := p.scanner
	s.advance(len(s.rest()) - len(strings.TrimLeft(s.rest(), " \t")))
	return s.advance(len(s.rest()) - len(strings.TrimLeft(s.rest(), set)))
}

const decimals = "0123456789"

// weight reads "::" and a number.
func (p *parser) weight() fst.Weight {
	s := p.scanner
	number := p.digits("+-")
	number.end = p.digits(decimals).end
	if rest := s.rest(); len(rest) > 1 && rest[0] == '.' && strings.IndexByte(decimals, rest[1]) >= 0 {
		s.advance(1)
		number.end = p.digits(decimals).end
	}
	w, err := strconv.ParseFloat(number.String(), 32)
	if err != nil || math.Abs(w) > 1e30 {
		p.next.fail("expected a weight such as 1.5 after ::")
	}
	p.take()
	return fst.Weight(w)
}

// bounds reads the counts of the current mark: *, +, ^n, ^n,k, ^{n,k}, ^>n, ^<n.
func (p *parser) bounds() (least, most int) {
	s := p.scanner
	count := func() int {
		n, err := strconv.Atoi(p.digits(decimals).String())
		if err != nil || n > maxRepeat {
			p.next.fail("expected a count of at most %d after %s", maxRepeat, p.next.text)
		}
		return n
	}
	switch p.next.text {
	case "*":
		return 0, -1
	case "+":
		return 1, -1
	case "^>":
		return count() + 1, -1
	case "^<":
		most = count() - 1
	default:
		braced := strings.HasPrefix(s.rest(), "{")
		if braced {
			s.advance(1)
		}
		least = count()
		most = least
		if rest := s.rest(); len(rest) > 1 && rest[0] == ',' && (braced || strings.IndexByte(decimals, rest[1]) >= 0) {
			s.advance(1)
			most = count()
		}
		if braced && p.digits("}").String() != "}" {
			p.next.fail("^{ is not closed")
		}
	}
	if least > most {
		p.next.fail("the range of repetitions is empty")
	}
	return least, most
}
