package errmodel

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unsafe"

	"veatu/internal/diag"
	"veatu/internal/pack"
)

// sectionVersion changes when an older reader would misread a section. Traits
// and signals are stored by name, so adding one does not change it.
const sectionVersion = 1

// A header begins a section. After it come the slots of the table, the listed
// edits, the endings, and as text the vowels and the rows of keys, a line each.
// Each part is its Go type, little-endian and without padding. The table holds
// every number but the endings.
type header struct {
	Version uint32
	Slots   uint32
	Listed  uint32
	Has     uint16 // hasGrams, hasBands
	Endings uint16
}

const (
	hasGrams = 1 << iota
	hasBands
)

// A span is up to MaxSpan letters, padded with zeros.
type span [MaxSpan]rune

func (s *span) letters() []rune {
	if end := slices.Index(s[:], 0); end >= 0 {
		return s[:end]
	}
	return s[:]
}

// A listedEdit is a pair that some entry of [Costs.Edits] names and that has
// more than one letter on a side. They are sorted by what is typed.
type listedEdit struct{ typed, intended span }

// A storedEnding is an entry of [Costs.Endings].
type storedEnding struct {
	add  span
	cut  rune // or zero
	cost float32
}

// A Model is an error model that is read in place.
type Model struct {
	Rank, Doubt Signals // as in [Costs]

	traits   [NumTraits]float32
	table    table
	sieve    sieve
	listed   []listedEdit
	endings  []storedEnding
	has      uint16
	vowels   string
	keyboard []string
	latin    [0x180]letter
}

// Compile turns the text of a model into a section of a pack.
func Compile(src diag.Source) ([]byte, error) {
	costs, err := Parse(src)
	if err != nil {
		return nil, err
	}
	return costs.Encode(), nil
}

// Encode returns c as a section of a pack. Equal costs give equal bytes.
func (c *Costs) Encode() []byte {
	var listed []listedEdit
	for e := range c.Edits {
		var l listedEdit
		if max(copy(l.typed[:], []rune(e.Typed)), copy(l.intended[:], []rune(e.Intended))) > 1 {
			listed = append(listed, l)
		}
	}
	slices.SortFunc(listed, func(a, b listedEdit) int {
		return cmp.Or(slices.Compare(a.typed[:], b.typed[:]), slices.Compare(a.intended[:], b.intended[:]))
	})
	listed = slices.Compact(listed)

	var endings []storedEnding
	for _, e := range c.sortedEndings() {
		stored := storedEnding{cost: float32(c.Endings[e])}
		copy(stored.add[:], []rune(e.Add))
		for _, r := range e.Cut {
			stored.cut = r
		}
		endings = append(endings, stored)
	}

	slots := newTable(c.entries())
	h := header{Version: sectionVersion, Slots: uint32(len(slots)), Listed: uint32(len(listed)), Endings: uint16(len(endings))}
	if len(c.Grams) > 0 {
		h.Has |= hasGrams
	}
	if len(c.Bands) > 0 {
		h.Has |= hasBands
	}
	text := strings.Join(append([]string{c.Vowels}, c.Keyboard...), "\n")
	return slices.Concat(pack.Bytes([]header{h}), pack.Bytes(slots), pack.Bytes(listed), pack.Bytes(endings), []byte(text))
}

// entries lists every number of c under its key, in a fixed order.
func (c *Costs) entries() []entry {
	var all []entry
	for t := range NumTraits {
		all = append(all, entry{traitKey.withText(t.String()), c.Traits[t]})
	}
	for s := range NumSignals {
		all = append(all, entry{rankKey.withText(s.String()), c.Rank[s]}, entry{doubtKey.withText(s.String()), c.Doubt[s]})
	}
	for _, e := range c.SortedEdits() {
		all = append(all, entry{editKey.withText(e.Intended).withText(e.Typed).with(e.Before).with(e.After), c.Edits[e]})
	}
	for _, text := range slices.Sorted(maps.Keys(c.Grams)) {
		g := c.Grams[text]
		all = append(all, entry{backwards(gramKey, []rune(text)), g.Cost})
		if g.Backoff != 0 {
			all = append(all, entry{backwards(backoffKey, []rune(text)), g.Backoff})
		}
	}
	for _, word := range slices.Sorted(maps.Keys(c.Bands)) {
		all = append(all, entry{bandKey.withText(word), c.Bands[word]})
	}
	return all
}

// Model returns c in the form that a search reads.
func (c *Costs) Model() *Model {
	data := c.Encode()
	return open(pack.View[header](data)[0], data)
}

const (
	headerSize = uint64(unsafe.Sizeof(header{}))
	slotSize   = uint64(unsafe.Sizeof(slot{}))
	endingSize = uint64(unsafe.Sizeof(storedEnding{}))
	listedSize = uint64(unsafe.Sizeof(listedEdit{}))
)

// Open reads a section, which must outlive the model. An empty section gives
// the default model.
func Open(section []byte) (*Model, error) {
	if len(section) == 0 {
		return Default().Model(), nil
	}
	if uint64(len(section)) < headerSize {
		return nil, errors.New("the error model is damaged: it has no header")
	}
	if v := binary.LittleEndian.Uint32(section); v != sectionVersion {
		return nil, fmt.Errorf("the error model has version %d and this program reads version %d: rebuild the pack", v, sectionVersion)
	}
	h := pack.View[header](section)[0]
	if headerSize+uint64(h.Slots)*slotSize+uint64(h.Listed)*listedSize+uint64(h.Endings)*endingSize > uint64(len(section)) {
		return nil, fmt.Errorf("the error model is damaged: %d bytes cannot hold %d numbers and %d edits", len(section), h.Slots, h.Listed)
	}
	return open(h, section), nil
}

func open(h header, section []byte) *Model {
	slotsEnd := headerSize + uint64(h.Slots)*slotSize
	listedEnd := slotsEnd + uint64(h.Listed)*listedSize
	endingsEnd := listedEnd + uint64(h.Endings)*endingSize
	lines := strings.SplitN(string(section[endingsEnd:]), "\n", 1+maxKeys)
	m := &Model{
		table:    pack.View[slot](section[headerSize:slotsEnd]),
		listed:   pack.View[listedEdit](section[slotsEnd:listedEnd]),
		endings:  pack.View[storedEnding](section[listedEnd:endingsEnd]),
		has:      h.Has,
		vowels:   lines[0],
		keyboard: lines[1:],
	}
	m.sieve = newSieve(m.table)
	for t := range NumTraits {
		m.traits[t] = m.table.get(traitKey.withText(t.String()))
	}
	for s := range NumSignals {
		m.Rank[s] = float64(m.table.get(rankKey.withText(s.String())))
		m.Doubt[s] = float64(m.table.get(doubtKey.withText(s.String())))
	}
	for r := range m.latin {
		m.latin[r] = m.describe(rune(r))
	}
	return m
}
