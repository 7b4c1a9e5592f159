package hunspell

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"unsafe"
)

// A section is a header followed by tables, each an 8-byte aligned array of
// little-endian 32-bit words, or of bytes. Records refer to other tables by
// span, and every reference is checked when it is followed, so that opening
// costs the same for any size of dictionary.

// formatVersion changes with the layout of any record in this file.
// Format 1 has no additions, and keeps its conversions in another order.
const formatVersion = 2

type header struct {
	version uint32
	settings
	places [tableCount]span // in bytes
	additions
}

// additions are the settings that format 1 lacks.
type additions struct {
	wordChars span // of text
}

// settings holds the scalar directives, and facts that let the checker skip work.
type settings struct {
	options      options
	minPart      uint32 // COMPOUNDMIN
	maxParts     uint32 // COMPOUNDWORDMAX; 0 for no limit
	maxSyllables uint32 // COMPOUNDSYLLABLE, which lifts maxParts for short words
	ignored      span   // of text
	vowels       span   // of text
	converted    span   // of text: the first bytes of ICONV's patterns
	declared     traits // all that some flag means
	prefixTraits traits // all that some prefix has
	suffixTraits traits
}

type options uint32

const (
	fullStrip options = 1 << iota
	twoPrefixes
	sharpS
	forbidWarned
	barDoubledPart
	barTripleLetter
	simplifiedTriple
	barCapitalAtJoint
	barNearMisses
	twoSuffixesAtJoint
	dotlessI
	hasPhrases // some word or affix holds a space
	hungarian
)

func optionOfDirective(name string) options {
	switch name {
	case "FULLSTRIP":
		return fullStrip
	case "COMPLEXPREFIXES":
		return twoPrefixes
	case "CHECKSHARPS":
		return sharpS
	case "FORBIDWARN":
		return forbidWarned
	case "CHECKCOMPOUNDDUP":
		return barDoubledPart
	case "CHECKCOMPOUNDTRIPLE":
		return barTripleLetter
	case "SIMPLIFIEDTRIPLE":
		return simplifiedTriple
	case "CHECKCOMPOUNDCASE":
		return barCapitalAtJoint
	case "CHECKCOMPOUNDREP":
		return barNearMisses
	case "COMPOUNDMORESUFFIXES":
		return twoSuffixesAtJoint
	}
	return 0
}

func (s *settings) on(o options) bool { return s.options&o != 0 }

// A span is a run of records in a table.
type span struct{ start, count uint32 }

// in returns the records of s, or none if s is not within the table.
func in[T any](table []T, s span) []T {
	if end := uint64(s.start) + uint64(s.count); end <= uint64(len(table)) {
		return table[s.start:end]
	}
	return nil
}

// A spelling is the text of one or more entries, which are homonyms.
type spelling struct {
	text    span
	entries span
}

// An entry is a line of the .dic file. Its address is its identity.
type entry struct {
	class uint32 // index of classes
}

// A class is a set of flags, which many entries share.
type class struct {
	flags  span
	traits traits
}

// A node belongs to the trie of prefixes, or to that of reversed suffixes. Its
// children are adjacent, and labels holds the byte that leads to each node.
type node struct{ children, cuts span }

// The roots of the tries.
const prefixRoot, suffixRoot = 0, 1

// A cut holds the affixes that add the same text and strip the same text.
// They all lead to one stem, which is therefore looked up once.
type cut struct {
	strip   span
	affixes span
	traits  traits // all that some affix here has
}

type affix struct {
	flag      flag
	condition span
	class     // of the affixed form
}

// A pattern is a [Replacement] in table form.
type pattern struct {
	from, to span
	anchors  uint32
}

const (
	atStart = 1 << iota
	atEnd
	onOutput // no anchor: the conversion is one of OCONV
)

// A ruleStep asks for a part that bears flag. A zero flag ends a rule.
type ruleStep struct {
	flag   flag
	repeat uint32 // 0, '*' or '?'
}

// A joint is a [jointRule] in table form.
type joint struct {
	left, right, fused  span
	leftFlag, rightFlag flag
}

// tables holds a compiled dictionary. With COMPLEXPREFIXES all words and
// affixes are stored backwards, so that prefixes are stripped as suffixes.
type tables struct {
	settings
	additions
	inputs, outputs []pattern // the two halves of conversions

	text        []byte
	slots       []uint32 // open hash table: 8 bits of hash over 24 of index+1 of spellings
	spellings   []spelling
	entries     []entry
	classes     []class
	flags       []flag
	nodes       []node
	labels      []byte
	cuts        []cut
	affixes     []affix
	conditions  []rune
	conversions []pattern // see sortConversions
	breaks      []pattern
	nearMisses  []pattern // REP without anchors, for CHECKCOMPOUNDREP
	steps       []ruleStep
	joints      []joint
}

const (
	tableCount = 16
	indexBits  = 24
	// maxWords leaves room in a slot's index for each word and its capitalised twin.
	maxWords = 1<<(indexBits-1) - 1
)

// A column is a table of any record type.
type column interface {
	bytes() []byte
	adopt([]byte)
}

type columnOf[T any] struct{ records *[]T }

func col[T any](records *[]T) column { return columnOf[T]{records} }

func (c columnOf[T]) bytes() []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(*c.records))), len(*c.records)*int(unsafe.Sizeof(*new(T))))
}

func (c columnOf[T]) adopt(data []byte) {
	if n := len(data) / int(unsafe.Sizeof(*new(T))); n > 0 {
		*c.records = unsafe.Slice((*T)(unsafe.Pointer(&data[0])), n)
	}
}

// columns lists the tables in their stored order.
func (t *tables) columns() [tableCount]column {
	return [...]column{
		col(&t.classes), col(&t.flags), col(&t.nodes), col(&t.labels), col(&t.cuts), col(&t.affixes),
		col(&t.conditions), col(&t.conversions), col(&t.breaks), col(&t.nearMisses), col(&t.steps),
		col(&t.joints), col(&t.text), col(&t.slots), col(&t.spellings), col(&t.entries),
	}
}

func (t *tables) encode() []byte {
	head := []header{{version: formatVersion, settings: t.settings, additions: t.additions}}
	data := make([]byte, len(col(&head).bytes()))
	for i, c := range t.columns() {
		data = append(data, make([]byte, -len(data)&7)...)
		head[0].places[i] = span{uint32(len(data)), uint32(len(c.bytes()))}
		data = append(data, c.bytes()...)
	}
	copy(data, col(&head).bytes())
	return data
}

var errDamaged = errors.New("the Hunspell tables are damaged")

// Open returns a checker that reads section in place. The section comes from
// [Dictionary.Compile], must be 8-byte aligned, and must not change.
func Open(section []byte) (*Checker, error) {
	var head []header
	col(&head).adopt(section)
	if len(head) == 0 {
		return nil, errDamaged
	}
	if v := head[0].version; v < 1 || v > formatVersion {
		return nil, fmt.Errorf("the Hunspell tables have format %d, but this program reads formats up to %d", v, formatVersion)
	}
	c := &Checker{tables{settings: head[0].settings}}
	for i, column := range c.columns() {
		place := head[0].places[i]
		data := in(section, place)
		if len(data) != int(place.count) || place.start%8 != 0 {
			return nil, errDamaged
		}
		column.adopt(data)
	}
	slotsFit := bits.OnesCount(uint(len(c.slots))) == 1
	trieFits := len(c.nodes) > suffixRoot && len(c.labels) == len(c.nodes)
	if !slotsFit || !trieFits || len(c.classes) == 0 || c.minPart == 0 {
		return nil, errDamaged
	}
	if head[0].version == 1 {
		c.conversions = slices.Clone(c.conversions)
		c.sortConversions()
	} else {
		c.additions = head[0].additions
	}
	c.partConversions()
	return c, nil
}

// hash is FNV-1a with a final mix, so that both ends of the result are usable.
func hash(text []byte) uint32 {
	h := uint32(2166136261)
	for _, b := range text {
		h = (h ^ uint32(b)) * 16777619
	}
	return h ^ h>>15
}

// lookup returns the entries that are spelled as word.
func (t *tables) lookup(word []byte) (*spelling, []entry) {
	h, mask := hash(word), uint32(len(t.slots)-1)
	for i := range uint32(len(t.slots)) {
		slot := t.slots[(h+i)&mask]
		if slot == 0 {
			break
		}
		if at := slot&(1<<indexBits-1) - 1; (slot^h)>>indexBits == 0 && at < uint32(len(t.spellings)) {
			if s := &t.spellings[at]; string(in(t.text, s.text)) == string(word) {
				return s, in(t.entries, s.entries)
			}
		}
	}
	return nil, nil
}

func (t *tables) classOf(e *entry) *class {
	return &t.classes[min(e.class, uint32(len(t.classes)-1))]
}

func (t *tables) bears(c *class, f flag) bool { return flagSet(in(t.flags, c.flags)).has(f) }
