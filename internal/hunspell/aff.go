package hunspell

import (
	"strconv"
	"strings"
)

func (p *parser) parseAff(f File) {
	p.parseNotation(f)
	for p.start(f); p.nextLine(); {
		if row := fields(p.line); !isComment(row) {
			p.directive(row)
		}
	}
}

// parseNotation reads SET and FLAG, which govern both files wherever they stand.
func (p *parser) parseNotation(f File) {
	p.encoding, _ = findEncoding("ISO8859-1")
	for p.start(f); p.nextLine(); {
		if row := fields(p.line); len(row) > 0 && (row[0] == "SET" || row[0] == "FLAG") {
			p.notation(row[0], p.argument(row))
		}
	}
}

func isComment(row []string) bool { return len(row) == 0 || row[0][0] == '#' }

func (p *parser) notation(name, value string) {
	var ok bool
	if name == "SET" {
		p.encoding, ok = findEncoding(value)
		if !ok {
			p.errorf("unknown encoding %q", value)
		}
		return
	}
	p.flagType, ok = map[string]flagType{"long": longFlags, "num": numberFlags, "UTF-8": runeFlags}[value]
	if !ok {
		p.errorf("unknown flag type %q: want long, num or UTF-8", value)
	}
}

func (p *parser) directive(row []string) {
	name := row[0]
	if t := traitOfDirective(name); t != 0 {
		p.special[p.flag(p.argument(row))] |= t
		return
	}
	if o := optionOfDirective(name); o != 0 {
		p.settings.options |= o
		return
	}
	switch name {
	case "SET", "FLAG": // read already
	case "NAME", "VERSION", "HOME", "AUTHOR", "LEMMA_PRESENT": // describe the dictionary, and ask for nothing
	case "LANG":
		p.language(p.text(p.argument(row)))
	case "TRY":
		p.Try = p.text(strings.Join(row[1:min(2, len(row))], ""))
	case "KEY":
		p.Keyboard = p.text(p.argument(row))
	case "IGNORE":
		p.ignored = p.text(p.argument(row))
	case "COMPOUNDMIN":
		p.settings.minPart = max(1, p.count(row, 1))
	case "COMPOUNDWORDMAX":
		p.settings.maxParts = p.count(row, 1)
	case "COMPOUNDSYLLABLE":
		p.settings.maxSyllables, p.vowels = p.count(row, 1), "AEIOUaeiou"
		if len(row) > 2 {
			p.vowels = p.text(row[2])
		}
	case "PFX":
		p.prefixes = append(p.prefixes, p.affixGroup(row, front)...)
	case "SFX":
		p.suffixes = append(p.suffixes, p.affixGroup(row, back)...)
	case "AF":
		p.table(row, 0, func(args []string) {
			p.flagAliases = append(p.flagAliases, p.flagSet(strings.Join(args[:min(1, len(args))], "")))
		})
	case "AM":
		p.table(row, 0, func(args []string) { p.fieldAliases = append(p.fieldAliases, strings.Join(args, " ")) })
	case "REP":
		p.table(row, 2, func(args []string) {
			p.Replacements = append(p.Replacements, p.replacement(args[0], args[1], "^", "$"))
		})
	case "ICONV":
		p.table(row, 2, func(args []string) {
			p.conversions = append(p.conversions, p.replacement(args[0], args[1], "_", "_"))
		})
	case "OCONV":
		p.table(row, 2, func(args []string) {
			p.outputs = append(p.outputs, p.replacement(args[0], args[1], "_", "_"))
		})
	case "BREAK":
		p.breaks = nil
		p.table(row, 1, func(args []string) { p.breaks = append(p.breaks, anchored(p.text(args[0]), "^", "$")) })
	case "MAP":
		p.table(row, 1, func(args []string) { p.Similar = append(p.Similar, p.similarLetters(args[0])) })
	case "COMPOUNDRULE":
		p.table(row, 1, func(args []string) { p.rules = append(p.rules, p.compoundRule(args[0])) })
	case "CHECKCOMPOUNDPATTERN":
		p.table(row, 2, func(args []string) { p.joints = append(p.joints, p.jointRule(args)) })
	default:
		p.warnf("%s is not honoured%s", p.encoding.printable(name), whyNotHonoured(name))
	}
}

func whyNotHonoured(name string) string {
	switch name {
	case "MAXNGRAMSUGS", "MAXCPDSUGS", "MAXDIFF", "ONLYMAXDIFF", "NOSPLITSUGS", "SUGSWITHDOTS", "NONGRAMSUGGEST", "PHONE":
		return ": it tunes Hunspell's own search for suggestions"
	case "WORDCHARS":
		return ": text is split into words in the same way for every language"
	case "SYLLABLENUM":
		return ": the syllables of affixes are not counted"
	}
	return ": it is not a known directive"
}

func (p *parser) language(tag string) {
	p.Language = tag
	switch base, _, _ := strings.Cut(strings.ReplaceAll(tag, "-", "_"), "_"); base {
	case "tr", "az", "crh": // the format has no other way to ask for a dotless i
		p.settings.options |= dotlessI
	case "hu":
		p.warnf("LANG %s is not honoured: Hunspell's built-in compounding rules for it are not applied", tag)
	}
}

// argument returns the value that a directive must have.
func (p *parser) argument(row []string) string {
	if len(row) < 2 {
		p.errorf("%s needs a value", row[0])
		return ""
	}
	return row[1]
}

// count reads field i as a number.
func (p *parser) count(row []string, i int) uint32 {
	if i >= len(row) {
		p.errorf("%s needs a number", row[0])
		return 0
	}
	digits, _, _ := strings.Cut(row[i], "#")
	n, err := strconv.ParseUint(digits, 10, 31)
	if err != nil {
		p.errorf("%s needs a number here, not %q; if this is a row, its table's count is too low", row[0], row[i])
		return 0
	}
	return uint32(n)
}

// table reads the rows that a header such as "REP 3" announces.
func (p *parser) table(header []string, width int, read func(args []string)) {
	p.rows(header[0], p.count(header, 1), width, read)
}

// rows reads n lines that hold name and at least width further fields.
func (p *parser) rows(name string, n uint32, width int, read func(args []string)) {
	header := p.number
	for seen := uint32(0); seen < n; {
		more := p.nextLine()
		switch row := fields(p.line); {
		case more && isComment(row):
		case !more || row[0] != name:
			p.errorf("line %d announces %d rows of %s, but only %d follow", header, n, name, seen)
			return
		case len(row) <= width:
			p.errorf("a row of %s needs %d fields after its name, not %d", name, width, len(row)-1)
		default:
			read(row[1:])
			seen++
		}
	}
}

// affixGroup reads the header "SFX flag Y|N count" and its rows,
// "SFX flag strip add[/flags] [condition]".
func (p *parser) affixGroup(header []string, s side) (group []affixRule) {
	n := p.count(header, 3)
	if p.failed {
		return nil
	}
	f, cross := p.flag(header[1]), header[2] == "Y"
	if !cross && header[2] != "N" {
		p.warnf("the header of an affix group should say Y or N; anything else means N")
	}
	p.rows(header[0], n, 3, func(args []string) {
		if p.flag(args[0]) != f {
			p.errorf("expected another of the %d rows of %s %s", n, header[0], p.encoding.printable(header[1]))
		}
		add, next, _ := strings.Cut(args[2], "/")
		rule := affixRule{flag: f, cross: cross, strip: p.affixText(args[1]), add: p.affixText(add), next: p.flagsOrAlias(next)}
		if len(args) > 3 {
			var ok bool
			rule.condition, ok = parseCondition(p.text(args[3]), s)
			if !ok {
				p.errorf("the condition %q has no closing bracket", p.text(args[3]))
			}
		}
		group = append(group, rule)
	})
	return group
}

func (p *parser) affixText(raw string) string {
	if raw == "0" {
		return ""
	}
	if len(raw) >= maxWord {
		p.errorf("an affix must be shorter than %d bytes", maxWord)
	}
	return p.letters(raw)
}

// anchored takes the marks of a word's start and end off a pattern.
func anchored(pattern, start, end string) Replacement {
	r := Replacement{From: pattern}
	if len(r.From) > 1 {
		r.From, r.AtStart = strings.CutPrefix(r.From, start)
	}
	if len(r.From) > 1 {
		r.From, r.AtEnd = strings.CutSuffix(r.From, end)
	}
	return r
}

func (p *parser) replacement(from, to, start, end string) Replacement {
	r := anchored(p.text(from), start, end)
	r.From, r.To = strings.ReplaceAll(r.From, "_", " "), strings.ReplaceAll(p.text(to), "_", " ")
	return r
}

// similarLetters splits "ß(ss)" into "ß" and "ss".
func (p *parser) similarLetters(raw string) (group []string) {
	for rest := p.text(raw); rest != ""; {
		single, tail, open := strings.Cut(rest, "(")
		group = append(group, strings.Split(single, "")...)
		several, tail, closed := strings.Cut(tail, ")")
		if open && !closed {
			p.errorf("a parenthesis of MAP is not closed")
		}
		if several != "" {
			group = append(group, several)
		}
		rest = tail
	}
	return group
}

// compoundRule reads a pattern such as "AB*C?" or "(aa)(bb)*".
func (p *parser) compoundRule(raw string) (rule []ruleStep) {
	push := func(flags ...flag) {
		for _, f := range flags {
			p.special[f] |= inRule
			rule = append(rule, ruleStep{flag: f})
		}
	}
	for raw != "" && !p.failed {
		switch raw[0] {
		case '*', '?':
			if len(rule) == 0 {
				p.errorf("%q in COMPOUNDRULE follows no flag", raw[0])
				return nil
			}
			rule[len(rule)-1].repeat = uint32(raw[0])
			raw = raw[1:]
		case '(':
			end := strings.IndexByte(raw, ')')
			if end < 0 {
				p.errorf("a parenthesis of COMPOUNDRULE is not closed")
				return nil
			}
			push(p.flag(raw[1:end]))
			raw = raw[end+1:]
		default:
			end := strings.IndexAny(raw+"*", "*?(")
			push(p.flagList(raw[:end])...)
			raw = raw[end:]
		}
	}
	return rule
}

// jointRule reads "left[/flag] right[/flag] [fused]".
func (p *parser) jointRule(args []string) (j jointRule) {
	half := func(raw string) (string, flag) {
		if text, f, ok := strings.Cut(raw, "/"); ok {
			return p.text(text), p.flag(f)
		}
		return p.text(raw), 0
	}
	j.left, j.leftFlag = half(args[0])
	j.right, j.rightFlag = half(args[1])
	if len(args) > 2 && !isComment(args[2:]) {
		j.fused = p.text(args[2])
	}
	return j
}
