package hunspell

import (
	"math"
	"strings"
)

func (p *parser) parseAff(f File) {
	p.parseNotation(f)
	for p.start(f); p.nextLine(); {
		if row := fields(p.line); !isComment(row) {
			p.directive(row)
		}
	}
	p.closeTable()
}

// parseNotation reads SET and FLAG, which govern both files wherever they stand.
func (p *parser) parseNotation(f File) {
	p.encoding, _ = findEncoding("ISO8859-1")
	for p.start(f); p.nextLine(); {
		if !strings.Contains(p.line, "SET") && !strings.Contains(p.line, "FLAG") {
			continue // which saves splitting each line twice
		}
		switch row := fields(p.line); row[0] {
		case "SET":
			p.setEncoding(p.argument(row))
		case "FLAG":
			p.setFlagType(p.argument(row))
		}
	}
}

func isComment(row []string) bool { return len(row) == 0 || row[0][0] == '#' }

func (p *parser) setEncoding(name string) {
	if e, ok := findEncoding(name); ok {
		p.encoding = e
		if e.hasDotlessI() {
			p.settings.options |= dotlessI
		}
	} else if !p.spoilt {
		p.damagef("the encoding %q is not known; the files are read as %s", name, p.encoding.name)
	}
}

func (p *parser) setFlagType(name string) {
	if t, ok := map[string]flagType{"long": longFlags, "num": numberFlags, "UTF-8": runeFlags}[name]; ok {
		p.flagType = t
	} else {
		p.spoilf("the flag type %q is none of long, num and UTF-8", name)
	}
}

func (p *parser) directive(row []string) {
	name := row[0]
	if width, ok := rowWidth(name); ok {
		p.tableLine(row, width)
		return
	}
	if t := traitOfDirective(name); t != 0 {
		if f := p.flag(p.argument(row)); f != 0 {
			p.special[f] |= t
		}
		return
	}
	if o := optionOfDirective(name); o != 0 {
		p.settings.options |= o
		return
	}
	switch name {
	case "SET", "FLAG": // read already
	case "NAME", "VERSION", "HOME", "AUTHOR", "LEMMA_PRESENT": // describe the dictionary, and ask for nothing
	case "SYLLABLENUM": // libhunspell ignores its value, and it goes with LANG hu
	case "LANG":
		p.language(p.text(p.argument(row)))
	case "TRY":
		p.Try = p.text(strings.Join(row[1:min(2, len(row))], ""))
	case "KEY":
		p.Keyboard = p.text(p.argument(row))
	case "WORDCHARS":
		p.wordChars = p.text(p.argument(row))
	case "IGNORE":
		p.ignored = p.text(p.argument(row))
	case "COMPOUNDMIN":
		if n := p.count(row); !p.spoilt {
			p.settings.minPart = max(1, n)
		}
	case "COMPOUNDWORDMAX":
		p.settings.maxParts = p.count(row)
	case "COMPOUNDSYLLABLE":
		p.settings.maxSyllables, p.vowels = p.count(row), "AEIOUaeiou"
		if len(row) > 2 {
			p.vowels = p.text(row[2])
		}
	default:
		p.warnf("%s is not honoured%s", p.encoding.printable(name), whyNotHonoured(name))
	}
}

func whyNotHonoured(name string) string {
	switch name {
	case "MAXNGRAMSUGS", "MAXCPDSUGS", "MAXDIFF", "ONLYMAXDIFF", "NOSPLITSUGS", "SUGSWITHDOTS", "NONGRAMSUGGEST", "PHONE":
		return ": it tunes Hunspell's own search for suggestions"
	}
	return ": it is not a known directive"
}

func (p *parser) language(tag string) {
	p.Language = tag
	switch base, _, _ := strings.Cut(strings.ReplaceAll(tag, "-", "_"), "_"); base {
	case "tr", "az", "crh": // the format has no other way to ask for a dotless i
		p.settings.options |= dotlessI
	case "hu":
		p.settings.options |= hungarian
	}
}

// argument returns the value that a directive must have.
func (p *parser) argument(row []string) string {
	if len(row) < 2 {
		p.spoilf("%s needs a value", row[0])
		return ""
	}
	return row[1]
}

// count returns the number that a directive must have.
func (p *parser) count(row []string) uint32 {
	n, ok := leadingNumber(p.argument(row))
	if !ok {
		p.spoilf("%s needs a number", row[0])
	}
	return n
}

// leadingNumber reads the digits that start a field. Like Hunspell, it ignores
// whatever follows them.
func leadingNumber(field string) (n uint32, ok bool) {
	for i := 0; i < len(field) && isDigit(field[i]); i++ {
		n, ok = uint32(min(10*uint64(n)+uint64(field[i]-'0'), math.MaxInt32)), true
	}
	return n, ok
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
