package fst

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
)

// The encoding is the magic string, then little-endian 32-bit words:
//
//	version, number of ordinary symbols, of states, of arcs
//	for each symbol: its length, then its bytes
//	for each state:  final weight, number of arcs, then In, Out, To, Weight of each
//	CRC-32 (IEEE) of all that precedes
const (
	magic         = "veatufst"
	formatVersion = 1
	wordSize      = 4
)

var errDamaged = errors.New("stored transducer is damaged")

// MarshalBinary encodes f for [Unmarshal]. Identical machines give identical
// bytes. The error is always nil.
func (f *FST) MarshalBinary() ([]byte, error) {
	data := append(make([]byte, 0, wordSize*(2*f.NumStates()+4*f.NumArcs()+8*len(f.alphabet))), magic...)
	put := func(words ...uint32) {
		for _, word := range words {
			data = binary.LittleEndian.AppendUint32(data, word)
		}
	}
	names := f.alphabet[FirstOrdinary:]
	put(formatVersion, uint32(len(names)), uint32(f.NumStates()), uint32(f.NumArcs()))
	for _, name := range names {
		put(uint32(len(name)))
		data = append(data, name...)
	}
	for s := range f.states() {
		put(uint32(weightBits(f.final[s])), uint32(len(f.Arcs(s))))
		for _, a := range f.Arcs(s) {
			put(uint32(a.In), uint32(a.Out), uint32(a.To), uint32(weightBits(a.Weight)))
		}
	}
	put(crc32.ChecksumIEEE(data))
	return data, nil
}

// Unmarshal decodes the result of [FST.MarshalBinary]. It returns an error for
// damaged data and for other versions of the format.
func Unmarshal(data []byte) (*FST, error) {
	body, ok := bytes.CutPrefix(data, []byte(magic))
	if !ok || len(body) < 2*wordSize {
		return nil, errors.New("not a stored transducer")
	}
	d := decoder{rest: body[:len(body)-wordSize]}
	if version := d.word(); version != formatVersion {
		return nil, fmt.Errorf("stored transducer has format version %d, want %d", version, formatVersion)
	}
	end := len(data) - wordSize
	if crc32.ChecksumIEEE(data[:end]) != binary.LittleEndian.Uint32(data[end:]) {
		return nil, errDamaged
	}
	symbols, states, arcs := d.count(wordSize), d.count(2*wordSize), d.count(4*wordSize)
	names := make([]string, symbols)
	for i := range names {
		n := d.count(1)
		names[i], d.rest = string(d.rest[:n]), d.rest[n:]
	}
	w := newWriter(newAlphabet(slices.Clone(names)), states, arcs)
	for range states {
		final := d.weight()
		for range d.count(4 * wordSize) {
			a := Arc{Symbol(d.below(len(w.alphabet))), Symbol(d.below(len(w.alphabet))), State(d.below(states)), d.weight()}
			w.add(repaired(a))
		}
		w.endState(final)
	}
	if d.failed || len(d.rest) > 0 || states == 0 || !slices.Equal(names, w.alphabet[FirstOrdinary:]) {
		return nil, errDamaged
	}
	return w.FST, nil
}

// A decoder reads words, and remembers whether any was missing or out of range.
type decoder struct {
	rest   []byte
	failed bool
}

func (d *decoder) word() uint32 {
	if len(d.rest) < wordSize {
		d.failed = true
		return 0
	}
	word := binary.LittleEndian.Uint32(d.rest)
	d.rest = d.rest[wordSize:]
	return word
}

func (d *decoder) below(bound int) int {
	n := d.word()
	if int64(n) >= int64(bound) {
		d.failed = true
		return 0
	}
	return int(n)
}

// count reads a number of items, each of at least size bytes, that are to follow.
func (d *decoder) count(size int) int { return d.below(max(len(d.rest)-wordSize, 0)/size + 1) }

func (d *decoder) weight() Weight {
	w := math.Float32frombits(d.word())
	if math.IsNaN(float64(w)) || w == -never {
		d.failed = true
	}
	return w
}
