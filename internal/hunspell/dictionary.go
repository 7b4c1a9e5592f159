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

import "veatu/internal/diag"

// A Dictionary is a parsed pair of files.
type Dictionary struct {
	// Damage repeats the warnings about lines that were left out or mended.
	Damage diag.List

	// The hints about likely misspellings.
	Language     string        // LANG, or empty
	Try          string        // TRY: letters, the commonest first
	Keyboard     string        // KEY: rows of neighbouring keys, parted by "|"
	Similar      [][]string    // MAP: groups of letters that are confused
	Replacements []Replacement // REP, and the ph: fields of entries

	settings    settings
	special     map[flag]traits // what the flags named by directives mean
	wordChars   string          // WORDCHARS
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
// if it holds an error. Only files in which libhunspell finds no word at all are
// an error. A faulty line draws a warning, and unlike libhunspell, which gives up
// the rest of the .aff file there, Parse reads on.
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
