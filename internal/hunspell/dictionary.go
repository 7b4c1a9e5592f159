// Package hunspell reads Hunspell dictionaries and judges words by them.
//
// [Parse] turns an .aff and a .dic file into a [Dictionary], whose Compile
// method lays it out as flat tables. [Open] uses those tables in place: it
// decodes nothing, and a [Checker] is safe for concurrent use, allocates
// nothing for words of ordinary length, and does bounded work on any input.
// Damaged tables give an error or wrong verdicts, never a panic.
//
// Verdicts follow libhunspell 1.7, including its order of trial, which decides
// between a forbidden and a permitted reading of one word. Text is UTF-8
// throughout, whatever the files' encoding. A directive that could change a
// verdict or a suggestion and is not honoured draws a warning.
package hunspell

import (
	"fmt"
	"strings"

	"veatu/internal/diag"
)

// A Dictionary is a parsed pair of files. The exported fields are its hints
// about likely misspellings.
type Dictionary struct {
	Language     string        // LANG, or empty
	Try          string        // TRY: letters, the commonest first
	Keyboard     string        // KEY: rows of neighbouring keys, parted by "|"
	Similar      [][]string    // MAP: groups of letters that are confused
	Replacements []Replacement // REP, and the ph: fields of entries

	settings    settings
	special     map[flag]traits // what the flags named by directives mean
	ignored     string          // IGNORE
	vowels      string          // COMPOUNDSYLLABLE
	conversions []Replacement   // ICONV
	outputs     []Replacement   // OCONV
	breaks      []Replacement   // BREAK; To is unused
	rules       [][]ruleStep    // COMPOUNDRULE
	joints      []jointRule     // CHECKCOMPOUNDPATTERN
	prefixes    []affixRule
	suffixes    []affixRule
	words       []word
}

// A Replacement rewrites From as To, perhaps only at an edge of the word.
type Replacement struct {
	From, To       string
	AtStart, AtEnd bool
}

// A word is an entry of the .dic file.
type word struct {
	text  string
	flags flagSet
}

// An affixRule is one PFX or SFX line: on a word that bears flag and meets the
// condition, replace strip with add. The result bears the flags in next.
type affixRule struct {
	flag       flag
	cross      bool // may combine with an affix of the other side
	strip, add string
	condition  condition
	next       flagSet
}

// A jointRule forbids a compound joint between left and right, when the parts
// bear the given flags. If fused is set, the joint is written that way instead.
type jointRule struct {
	left, right, fused  string
	leftFlag, rightFlag flag
}

// A File is the name and the undecoded contents of an .aff or .dic file.
type File struct {
	Name string
	Data []byte
}

// Parse reads a dictionary. The list holds warnings too; the dictionary is nil
// if it holds an error. Parsing stops at the first error, since a miscounted
// table makes nonsense of what follows it.
func Parse(aff, dic File) (*Dictionary, diag.List) {
	p := parser{
		Dictionary: &Dictionary{
			settings: settings{minPart: 3},
			special:  map[flag]traits{},
			breaks:   []Replacement{{From: "-"}, {From: "-", AtStart: true}, {From: "-", AtEnd: true}},
		},
		warned: map[string]bool{},
	}
	p.parseAff(aff)
	if !p.failed {
		p.parseDic(dic)
	}
	if p.failed {
		return nil, p.faults
	}
	return p.Dictionary, p.faults
}

// Len returns the number of entries.
func (d *Dictionary) Len() int { return len(d.words) }

// traitsOf gathers the meanings of a set of flags.
func (d *Dictionary) traitsOf(flags flagSet) (t traits) {
	for _, f := range flags {
		t |= d.special[f]
	}
	return t
}

// A parser reads lines as bytes and decodes single fields, because flags are
// bytes even in a UTF-8 file, and comments may be in any encoding.
type parser struct {
	*Dictionary
	encoding     encoding
	flagType     flagType
	flagAliases  []flagSet // AF
	fieldAliases []string  // AM

	file   string
	rest   string // the unread part of the file
	line   string
	number int // of line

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
	return true
}

func (p *parser) report(severity diag.Severity, message string) {
	p.faults = append(p.faults, diag.Diagnostic{
		Severity: severity,
		File:     p.file,
		Line:     p.number,
		Message:  message,
		Excerpt:  p.encoding.printable(p.line),
	})
}

func (p *parser) errorf(format string, args ...any) {
	if !p.failed {
		p.report(diag.Error, fmt.Sprintf(format, args...))
		p.failed = true
	}
}

// maxWarnings keeps a file that is no dictionary from filling the terminal.
const maxWarnings = 50

// warnf reports each distinct message once.
func (p *parser) warnf(format string, args ...any) {
	if message := fmt.Sprintf(format, args...); !p.warned[message] && len(p.warned) < maxWarnings {
		p.warned[message] = true
		p.report(diag.Warning, message)
	}
}

// text decodes a field.
func (p *parser) text(raw string) string {
	s, ok := p.encoding.decode(raw)
	if !ok {
		p.errorf("%q is not valid %s, the encoding that SET names", raw, p.encoding.name)
	}
	return s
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
