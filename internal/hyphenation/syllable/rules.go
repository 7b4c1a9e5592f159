// Package syllable holds a language's hyphenation rules, and divides a word
// that has no inner structure into syllables. docs/hyphenation.md describes the
// source of the rules; a pack stores them as JSON.
package syllable

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/word"
)

// version is that of the stored form.
const version = 1

// Rules are the contents of a hyphenation.toml. All their letters are small.
type Rules struct {
	Left       int      `toml:"left" json:"left"`
	Right      int      `toml:"right" json:"right"`
	Boundaries []string `toml:"boundaries" json:"boundaries,omitempty"` // "prefix", "suffix"
	Exceptions []string `toml:"exceptions" json:"exceptions,omitempty"`
	Syllables  Letters  `toml:"syllables" json:"syllables"`
	Guess      *Guess   `toml:"guess" json:"guess,omitempty"`
}

// Letters say how letters make up syllables.
type Letters struct {
	Vowels   string   `toml:"vowels" json:"vowels"`
	Units    []string `toml:"units" json:"units,omitempty"`       // letters that count as one vowel or one consonant
	Names    []string `toml:"names" json:"names,omitempty"`       // further units, in proper names
	Onsets   []string `toml:"onsets" json:"onsets,omitempty"`     // clusters that may begin a later syllable
	Initials []string `toml:"initials" json:"initials,omitempty"` // further clusters that may begin a word
	Cuts     []string `toml:"cuts" json:"cuts,omitempty"`         // breaks in context, such as "le-us"
}

// Guess is the model by which joints are guessed. Its numbers are weights, on
// the scale of the pack's own. Those for Estonian and Latvian were set by guessing
// the joints of the rarer words in their own lexicons.
type Guess struct {
	Trusted  float32 `toml:"trusted" json:"trusted"`   // a lemma of at most this weight has all its joints marked
	Shortest int     `toml:"shortest" json:"shortest"` // the fewest letters in a part

	Letter       float32 `toml:"letter" json:"letter"`              // each letter of an unknown string
	Unknown      float32 `toml:"unknown" json:"unknown"`            // added for an unknown word
	UnknownFirst float32 `toml:"unknown-first" json:"unknownFirst"` // added for an unknown first part
	UnknownLast  float32 `toml:"unknown-last" json:"unknownLast"`   // added for an unknown last part
	Joint        float32 `toml:"joint" json:"joint"`                // added for each joint
	Clash        float32 `toml:"clash" json:"clash"`                // added for a boundary between a consonant and a vowel, or within a unit
	Bound        float32 `toml:"bound" json:"bound"`                // a first part that is known only from listed compounds

	Prefixes map[string]float32 `toml:"prefixes" json:"prefixes,omitempty"`

	// Endings turn a first part into a word: "s" makes auksts of aukst, "us>amine"
	// makes vedeldamine of vedeldus, and "" stands for the word itself.
	Endings map[string]float32 `toml:"endings" json:"endings,omitempty"`

	// Suffixes are listed lest they pass for last parts: abistaja is not abist and aja.
	Suffixes map[string]float32 `toml:"suffixes" json:"suffixes,omitempty"`

	NotFirst []string `toml:"not-first" json:"notFirst,omitempty"` // tags that rule a reading out as a first part
	NotLast  []string `toml:"not-last" json:"notLast,omitempty"`   // and as a last part
}

type stored struct {
	Version int `json:"version"`
	Rules
}

// Compile checks the source of the rules, and returns a pack's section.
func Compile(src diag.Source) ([]byte, error) {
	r := Rules{Left: 2, Right: 2}
	if err := files.DecodeTOML(src, &r); err != nil {
		return nil, err
	}
	var faults diag.List
	r.check(func(key, value, problem string) {
		offset, length := locate(src.Text, key, value)
		faults = append(faults, src.Errorf(offset, length, "%s", problem))
	})
	if len(faults) > 0 {
		return nil, faults
	}
	return json.Marshal(stored{version, r})
}

// Open reads a section that [Compile] has made.
func Open(section []byte) (*Rules, error) {
	var s stored
	if err := json.Unmarshal(section, &s); err != nil {
		return nil, fmt.Errorf("the hyphenation rules are damaged: %w", err)
	}
	if s.Version != version {
		return nil, fmt.Errorf("the hyphenation rules have version %d, and this Veatu reads version %d", s.Version, version)
	}
	var err error
	s.check(func(_, _, problem string) { err = errors.New("the hyphenation rules are damaged: " + problem) })
	return &s.Rules, err
}

// locate finds the line that sets key and, from there on, the value if there is
// one. A key that the source does not set is located at its start.
func locate(text, key, value string) (offset, length int) {
	for line := range strings.Lines(text) {
		name, _, _ := strings.Cut(line, "=")
		name = strings.Trim(name, " \t\n[]")
		if name == key || strings.HasSuffix(name, "."+key) {
			for _, written := range []string{`"` + value + `"`, "'" + value + "'", value + " ="} {
				if i := strings.Index(text[offset:], written); i >= 0 && value != "" {
					return offset + i, len(strings.TrimSuffix(written, " ="))
				}
			}
			return offset + strings.Index(line, key), len(key)
		}
		offset += len(line)
	}
	return 0, 0
}

type report func(key, value, problem string)

// each reports the values that are not ok.
func (fault report) each(key string, values []string, want string, ok func(string) bool) {
	for _, value := range values {
		if !ok(value) {
			fault(key, value, fmt.Sprintf("%q in %s is not %s", value, key, want))
		}
	}
}

func (r *Rules) check(fault report) {
	if r.Left < 1 {
		fault("left", "", "left is at least 1")
	}
	if r.Right < 1 {
		fault("right", "", "right is at least 1")
	}
	fault.each("boundaries", r.Boundaries, `"prefix" or "suffix"`, func(s string) bool { return s == "prefix" || s == "suffix" })
	fault.each("exceptions", r.Exceptions, "a word with - or = between letters", func(s string) bool {
		_, ok := ParseException(s)
		return ok
	})
	r.Syllables.check(fault)
	if r.Guess != nil {
		r.Guess.check(fault)
	}
}

func (l *Letters) check(fault report) {
	if !isSmall(l.Vowels) {
		fault("vowels", "", `syllables.vowels must list the vowels as small letters, as in "aeiou"`)
		return
	}
	isConsonant := func(r rune) bool { return !l.isVowel(r) }
	isUnit := func(s string) bool {
		mixed := strings.ContainsFunc(s, l.isVowel) && strings.ContainsFunc(s, isConsonant)
		return isSmall(s) && utf8.RuneCountInString(s) > 1 && !mixed
	}
	const unit = "two or more small letters, all vowels or all consonants"
	fault.each("units", l.Units, unit, isUnit)
	fault.each("names", l.Names, unit, isUnit)
	isCluster := func(s string) bool { return isUnit(s) && !strings.ContainsFunc(s, l.isVowel) }
	const cluster = "two or more small consonants"
	fault.each("onsets", l.Onsets, cluster, isCluster)
	fault.each("initials", l.Initials, cluster, isCluster)
	fault.each("cuts", l.Cuts, "small letters with one - among them, and perhaps a . at either end", func(s string) bool {
		before, after, ok := strings.Cut(s, "-")
		return ok && isSmall(strings.TrimPrefix(before, ".")+strings.TrimSuffix(after, "."))
	})
}

func (g *Guess) check(fault report) {
	if g.Shortest < 2 {
		fault("shortest", "", "guess.shortest is at least 2")
	}
	if !(g.Letter > 0) {
		fault("letter", "", "guess.letter is a weight above 0")
	}
	const heaviest = 1000 // far beyond any word; it also shuts out inf and nan
	isWeight := func(w float32) bool { return 0 <= w && w <= heaviest }
	weights := map[string]float32{
		"trusted": g.Trusted, "letter": g.Letter, "unknown": g.Unknown, "unknown-first": g.UnknownFirst, "unknown-last": g.UnknownLast,
		"joint": g.Joint, "clash": g.Clash, "bound": g.Bound,
	}
	for _, key := range slices.Sorted(maps.Keys(weights)) {
		if !isWeight(weights[key]) {
			fault(key, "", fmt.Sprintf("guess.%s is a weight from 0 to %d", key, heaviest))
		}
	}
	want := fmt.Sprintf("small letters with a weight from 0 to %d", heaviest)
	fault.each("prefixes", slices.Sorted(maps.Keys(g.Prefixes)), want, func(s string) bool {
		return isSmall(s) && isWeight(g.Prefixes[s])
	})
	fault.each("suffixes", slices.Sorted(maps.Keys(g.Suffixes)), want, func(s string) bool {
		return (s == "" || isSmall(s)) && isWeight(g.Suffixes[s])
	})
	fault.each("endings", slices.Sorted(maps.Keys(g.Endings)), want, func(s string) bool {
		letters := strings.TrimSuffix(strings.Replace(s, ">", "", 1), "-")
		return (letters == "" || isSmall(letters)) && isWeight(g.Endings[s])
	})
}

func isSmall(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return !IsLetter(r) || unicode.ToLower(r) != r })
}

// IsLetter reports whether r is a letter or a mark that belongs to one. The
// apostrophe ʼ, which Unicode counts as a letter, is neither.
func IsLetter(r rune) bool {
	return unicode.IsLetter(r) && r != word.Modifier || r >= 0x300 && unicode.IsMark(r)
}

// An Exception is a word whose breaks are given.
type Exception struct {
	Word  string // in small letters
	Marks []byte // for each letter, the '-' or '=' that stands before it, or 0
}

// ParseException reads a word with "-" at its breaks and "=" at its joints.
func ParseException(s string) (e Exception, ok bool) {
	var word []rune
	var mark byte
	for _, r := range s {
		switch {
		case IsLetter(r):
			word, e.Marks, mark = append(word, unicode.ToLower(r)), append(e.Marks, mark), 0
		case (r == '-' || r == '=') && mark == 0 && len(word) > 0:
			mark = byte(r)
		default:
			return e, false
		}
	}
	e.Word = string(word)
	return e, len(word) > 0 && mark == 0
}
