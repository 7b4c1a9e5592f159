package ngram

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"unsafe"
)

const (
	magic      = "VNGR"
	version    = 2
	headerSize = 28

	perBucket  = 8 // entries, on average
	markBits   = 32 - valueBits
	maxClasses = 1 << valueBits
)

var le = binary.LittleEndian

// A Model is one hash table of n-grams, the weights of features, and the names of the classes.
type Model struct {
	// The first three are tables of 32-bit numbers. An entry is some bits of a key
	// above a value, and the entries of a bucket are sorted.
	buckets, entries, nameEnds []byte
	weights, names             []byte

	version int
	unseen  float32 // the probability of a word or class that is not there
	scale   *scale
}

// Open reads the header of a model. The data must not change afterwards.
func Open(data []byte) (*Model, error) {
	if len(data) < headerSize || string(data[:len(magic)]) != magic {
		return nil, errors.New(`not a context model: make one with "veatu train-context"`)
	}
	field := func(i int) uint64 { return uint64(le.Uint32(data[4*i:])) }
	if field(1) < 1 || field(1) > version {
		return nil, fmt.Errorf("the context model has format version %d and this program reads up to version %d: upgrade Veatu, or train it again", field(1), version)
	}
	words, buckets, entries, classes, weights := field(2), field(3), field(4), field(5), field(6)
	rest := data[headerSize:]
	if words == 0 || buckets == 0 || weights == 0 || weights < groupSize && field(1) > 1 || 4*(buckets+1+entries+classes)+weights > uint64(len(rest)) {
		return nil, errors.New("the context model is damaged: its tables do not fit in it")
	}
	m := &Model{version: int(field(1)), unseen: 0.5 / float32(words), scale: theScale()}
	m.buckets, rest = rest[:4*(buckets+1)], rest[4*(buckets+1):]
	m.entries, rest = rest[:4*entries], rest[4*entries:]
	m.nameEnds, rest = rest[:4*classes], rest[4*classes:]
	m.weights, m.names = rest[:weights], rest[weights:]
	return m, nil
}

// Version returns that of the format, which says what features the model has weights for.
func (m *Model) Version() int { return m.version }

// A key is the hash of a word, a class or an n-gram.
type key uint64

// The bytes that set the kinds of key apart.
const (
	wordGram     = 'w'
	classGram    = 'c'
	ownClassGram = 'o' // of a word so common that it is a class by itself
	classOfWord  = 'n' // its value is the number of a class
	featureText  = 'f'
)

// keyOf is FNV-1a, mixed.
func keyOf(kind byte, text string) key {
	const basis, prime = 0xcbf29ce484222325, 0x100000001b3
	k := (basis ^ key(kind)) * prime
	for i := range len(text) {
		k = (k ^ key(text[i])) * prime
	}
	return k.mixed()
}

// then returns the key of the n-gram that is k with one more item.
func (k key) then(next key) key { return (3*k + next).mixed() }

func (k key) mixed() key {
	k = (k ^ k>>32) * 0x9e3779b97f4a7c15
	return k ^ k>>29
}

func (k key) bucket(of int) int { return int(uint64(k>>32) * uint64(of) >> 32) }
func (k key) mark() uint32      { return uint32(k % (1 << markBits)) }

// A lookup is the search for a key, with the entry that it has come to.
type lookup struct {
	key     key
	at, end uint64 // offsets in the entries
	entry   uint32
}

func (m *Model) find(k key) (value, bool) {
	l := lookup{key: k}
	m.begin(&l)
	return m.finish(&l)
}

// begin reads the first entry of a bucket. Nothing in it waits for that.
func (m *Model) begin(l *lookup) {
	bounds := m.buckets[4*l.key.bucket(len(m.buckets)/4-1):]
	l.at, l.end = 4*uint64(le.Uint32(bounds)), min(4*uint64(le.Uint32(bounds[4:])), uint64(len(m.entries)))
	if l.at < l.end {
		l.entry = le.Uint32(m.entries[l.at:])
	}
}

func (m *Model) finish(l *lookup) (value, bool) {
	at, entry, mark := l.at, l.entry, l.key.mark()
	for entry>>valueBits < mark && at+4 < l.end {
		at += 4
		entry = le.Uint32(m.entries[at:])
	}
	return value(entry % (1 << valueBits)), at < l.end && entry>>valueBits == mark
}

func (m *Model) className(number int) (string, bool) {
	if 4*number >= len(m.nameEnds) {
		return "", false
	}
	start, end := uint64(0), uint64(le.Uint32(m.nameEnds[4*number:]))
	if number > 0 {
		start = uint64(le.Uint32(m.nameEnds[4*number-4:]))
	}
	if start >= end || end > uint64(len(m.names)) {
		return "", false
	}
	return unsafe.String(&m.names[start], end-start), true
}

type entry struct {
	key   key
	value value
}

// capacity returns how many entries fit in size bytes beside the names.
func capacity(size int, classes []string) int {
	size -= headerSize + 2*4
	for _, name := range classes {
		size -= 4 + len(name)
	}
	return size / (4*perBucket + 4) * perBucket
}

// encode lays out a model that was trained on so many words.
func encode(words int, entries []entry, classes []string, weights []byte) []byte {
	buckets := len(entries)/perBucket + 1
	placed := make([]uint64, len(entries))
	for i, e := range entries {
		placed[i] = uint64(e.key.bucket(buckets))<<32 | uint64(e.key.mark())<<valueBits | uint64(e.value)
	}
	slices.Sort(placed)

	data := []byte(magic)
	put := func(n int) { data = le.AppendUint32(data, uint32(n)) }
	for _, n := range []int{version, words, buckets, len(entries), len(classes), len(weights)} {
		put(n)
	}
	for bucket := range buckets + 1 {
		first, _ := slices.BinarySearch(placed, uint64(bucket)<<32)
		put(first)
	}
	for _, entry := range placed {
		data = le.AppendUint32(data, uint32(entry))
	}
	var names []byte
	for _, name := range classes {
		names = append(names, name...)
		put(len(names))
	}
	return slices.Concat(data, weights, names)
}
