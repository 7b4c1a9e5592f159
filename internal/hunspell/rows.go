package hunspell

import "strings"

// A table is a header, such as "REP 3" or "SFX A Y 2", and the rows after it.
// Counts are often wrong, so a row is known by its shape too.
type table struct {
	name      string
	width     int // the fields that a row needs after its name
	line      int // of the header
	announced uint32
	seen      uint32

	// Of a group of affixes.
	flag  flag
	cross bool
}

// rowWidth returns the fields that a row needs, if a directive makes a table.
func rowWidth(name string) (width int, ok bool) {
	switch name {
	case "AF", "AM":
		return 0, true
	case "BREAK", "MAP", "COMPOUNDRULE":
		return 1, true
	case "REP", "ICONV", "OCONV", "CHECKCOMPOUNDPATTERN":
		return 2, true
	case "PFX", "SFX":
		return 3, true
	}
	return 0, false
}

func isAffix(name string) bool { return name == "PFX" || name == "SFX" }

// isHeader reports whether a line has the shape of a header.
func isHeader(line []string) bool {
	count := 1
	if isAffix(line[0]) {
		count = 3
	}
	if len(line) <= count || !isDigit(line[count][0]) {
		return false
	}
	return isComment(line[count+1:]) || isAffix(line[0]) && (line[2] == "Y" || line[2] == "N")
}

// tableLine reads a header or a row.
func (p *parser) tableLine(line []string, width int) {
	t := &p.table
	belongs := t.name == line[0]
	if isAffix(line[0]) {
		belongs = isAffix(t.name) && len(line) > 1 && p.flag(line[1]) == t.flag
	}
	switch due := t.seen < t.announced; {
	case belongs && due && t.name == line[0]:
	case isHeader(line):
		p.openTable(line, width)
		return
	case !belongs:
		p.spoilf("this row of %s has no header, or a header has no number", line[0])
		return
	case due: // libhunspell never looks at the first field of an affix
		p.damagef("a row in a group of %s says %s, and is read as %[1]s", t.name, line[0])
	case t.seen == t.announced:
		p.damagef("line %d announces %d rows of %s, but more follow; all are read", t.line, t.announced, t.name)
	}
	t.seen++
	if len(line) <= t.width {
		p.spoilf("a row of %s needs %d fields after its name, not %d", t.name, t.width, len(line)-1)
		return
	}
	p.row(line[1:])
}

func (p *parser) openTable(header []string, width int) {
	p.closeTable()
	t := table{name: header[0], width: width, line: p.number}
	switch {
	case isAffix(t.name):
		t.flag, t.cross = p.flag(header[1]), header[2][0] == 'Y'
		t.announced, _ = leadingNumber(header[3])
		if header[2] != "Y" && header[2] != "N" {
			p.warnf("the header of an affix group should say Y or N; anything else means N")
		}
	case t.name == "BREAK":
		p.breaks = nil
		fallthrough
	default:
		t.announced, _ = leadingNumber(header[1])
	}
	p.table = t
}

func (p *parser) closeTable() {
	if t := p.table; t.seen < t.announced {
		p.damagef("line %d announces %d rows of %s, but only %d follow", t.line, t.announced, t.name, t.seen)
	}
	p.table = table{}
}

// row reads the fields after the name of a row.
func (p *parser) row(args []string) {
	switch p.table.name {
	case "PFX":
		keep(p, &p.prefixes, p.affixRule(args, front))
	case "SFX":
		keep(p, &p.suffixes, p.affixRule(args, back))
	case "AF":
		p.flagAliases = append(p.flagAliases, p.flagSet(strings.Join(args[:min(1, len(args))], "")))
	case "AM":
		p.fieldAliases = append(p.fieldAliases, strings.Join(args, " "))
	case "REP":
		keep(p, &p.Replacements, p.replacement(args[0], args[1], "^", "$"))
	case "ICONV":
		keep(p, &p.conversions, p.replacement(args[0], args[1], "_", "_"))
	case "OCONV":
		keep(p, &p.outputs, p.replacement(args[0], args[1], "_", "_"))
	case "BREAK":
		keep(p, &p.breaks, anchored(p.text(args[0]), "^", "$"))
	case "MAP":
		keep(p, &p.Similar, p.similarLetters(args[0]))
	case "COMPOUNDRULE":
		keep(p, &p.rules, p.compoundRule(args[0]))
	case "CHECKCOMPOUNDPATTERN":
		keep(p, &p.joints, p.jointRule(args))
	}
}

// affixRule reads "flag strip add[/flags] [condition]".
func (p *parser) affixRule(args []string, s side) affixRule {
	add, next, _ := strings.Cut(args[2], "/")
	rule := affixRule{flag: p.table.flag, cross: p.table.cross, strip: p.affixText(args[1]), add: p.affixText(add), next: p.flagsOrAlias(next)}
	if len(args) > 3 {
		rule.condition = p.condition(args[3], s)
	}
	return rule
}

// condition keeps the sound letters of one that is badly encoded, as libhunspell does.
func (p *parser) condition(raw string, s side) condition {
	text, valid := p.encoding.decode(raw)
	if !valid {
		p.damagef("the condition %q is not valid %s; its damaged letters match nothing", raw, p.encoding.name)
	}
	c, closed := parseCondition(strings.ToValidUTF8(text, "\uFFFD"), s)
	if !closed {
		p.spoilf("the condition %q has no closing bracket", text)
	}
	return c
}

func (p *parser) affixText(raw string) string {
	if raw == "0" {
		return ""
	}
	if len(raw) >= maxWord {
		p.spoilf("an affix must be shorter than %d bytes", maxWord)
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
			p.spoilf("a parenthesis of MAP is not closed")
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
	for raw != "" && !p.spoilt {
		switch raw[0] {
		case '*', '?':
			if len(rule) == 0 {
				p.spoilf("%q in COMPOUNDRULE follows no flag", raw[0])
				return nil
			}
			rule[len(rule)-1].repeat = uint32(raw[0])
			raw = raw[1:]
		case '(':
			end := strings.IndexByte(raw, ')')
			if end < 0 {
				p.spoilf("a parenthesis of COMPOUNDRULE is not closed")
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
