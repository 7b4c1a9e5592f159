package hunspell

import (
	"fmt"
	"strings"

	"veatu/internal/diag"
)

// A parser reads lines as bytes and decodes single fields, because flags are
// bytes even in a UTF-8 file, and comments may be in any encoding.
type parser struct {
	*Dictionary
	encoding     encoding
	flagType     flagType
	flagAliases  []flagSet // AF
	fieldAliases []string  // AM
	table        table

	file   string
	rest   string // the unread part of the file
	line   string
	number int  // of line
	spoilt bool // line is to be left out

	faults diag.List
	failed bool
	warned map[string]bool
}

func (p *parser) start(f File) {
	p.file, p.number = f.Name, 0
	p.rest = strings.TrimPrefix(string(f.Data), "\uFEFF")
	if strings.HasPrefix(p.rest, "\xFF\xFE") || strings.HasPrefix(p.rest, "\xFE\xFF") {
		p.number, p.line = 1, ""
		p.errorf("the file is in UTF-16, which Hunspell dictionaries cannot use; save it as UTF-8")
	}
	if !strings.Contains(p.rest, "\n") { // the line ends of classic Mac OS
		p.rest = strings.ReplaceAll(p.rest, "\r", "\n")
	}
}

// nextLine advances, and reports false at the end or after an error.
func (p *parser) nextLine() bool {
	if p.rest == "" || p.failed {
		return false
	}
	p.line, p.rest, _ = strings.Cut(p.rest, "\n")
	p.line = strings.TrimRight(p.line, "\r")
	p.number++
	p.spoilt = false
	return true
}

func (p *parser) diagnostic(severity diag.Severity, message string) diag.Diagnostic {
	return diag.Diagnostic{Severity: severity, File: p.file, Line: p.number, Message: message, Excerpt: p.encoding.printable(p.line)}
}

func (p *parser) errorf(format string, args ...any) {
	if !p.failed {
		p.faults = append(p.faults, p.diagnostic(diag.Error, fmt.Sprintf(format, args...)))
		p.failed = true
	}
}

// maxWarnings keeps a file that is no dictionary from filling the terminal.
const maxWarnings = 50

// warnf reports each distinct message once.
func (p *parser) warnf(format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	if !p.warned[message] && len(p.warned) < maxWarnings {
		p.warned[message] = true
		p.faults = append(p.faults, p.diagnostic(diag.Warning, message))
	}
}

// damagef warns of a fault that changes what the dictionary accepts or suggests.
func (p *parser) damagef(format string, args ...any) {
	before := len(p.faults)
	p.warnf(format, args...)
	p.Damage = append(p.Damage, p.faults[before:]...)
}

// spoilf warns of the first fault that makes the current line useless.
func (p *parser) spoilf(format string, args ...any) {
	if !p.spoilt {
		p.damagef(format+"; the line is left out", args...)
	}
	p.spoilt = true
}

// keep appends what the current line has given, unless the line is spoilt.
func keep[T any](p *parser, list *[]T, item T) {
	if !p.spoilt {
		*list = append(*list, item)
	}
}

// text decodes a field.
func (p *parser) text(raw string) string {
	s, ok := p.encoding.decode(raw)
	if !ok {
		p.spoilf("%q is not valid %s, the encoding that SET names", raw, p.encoding.name)
	}
	return strings.ToValidUTF8(s, "")
}

// letters decodes a word or an affix, without the characters of IGNORE.
func (p *parser) letters(raw string) string {
	s := p.text(raw)
	if p.ignored == "" {
		return s
	}
	return string(appendWithout(nil, []byte(s), []byte(p.ignored)))
}

// fields splits at blanks and tabs only: other spaces can be letters or flags.
func fields(line string) []string {
	var out []string
	for {
		line = strings.TrimLeft(line, " \t")
		if line == "" {
			return out
		}
		end := strings.IndexAny(line, " \t")
		if end < 0 {
			return append(out, line)
		}
		out, line = append(out, line[:end]), line[end:]
	}
}
