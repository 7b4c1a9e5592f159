// Package pack reads and writes the one file that holds a compiled language.
// docs/pack-format.md specifies the bytes.
//
// A pack is used in place: opening one reads a short directory and a few
// lines of metadata, and decodes no table. An open pack is immutable and safe
// for concurrent use. A damaged file fails its checksum; one that was forged
// to pass may give wrong answers, but never a panic or an endless search.
package pack

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"

	"github.com/edsrzf/mmap-go"

	"veatu/internal/word"
)

// A Section names one part of a pack, in at most eight bytes.
type Section string

// The sections whose layout other packages own.
const (
	Errors      Section = "errors"
	Levels      Section = "levels"
	Hyphenation Section = "hyphen"
	Hunspell    Section = "hunspell"
	Context     Section = "context"
	Rules       Section = "rules"
	TagNames    Section = "tagnames" // in no file; see [Pack.Supply]
)

const (
	infoSection     Section = "info"
	acceptorSection Section = "acceptor"
	analyserSection Section = "analyser"
	baseSection     Section = "base"
)

// Info says what a pack is and how its symbols are to be understood.
type Info struct {
	Tag       string   `json:"tag"`
	Name      string   `json:"name,omitempty"`
	Locale    string   `json:"locale,omitempty"`
	Encodings []string `json:"encodings,omitempty"` // legacy code pages, likeliest first
	Lemmas    int      `json:"lemmas,omitempty"`
	Sources   []Source `json:"sources,omitempty"`
	Roles     Roles    `json:"roles"`
	Layout    Layout   `json:"layout"`

	// CompoundMargin is by how much weight a word one edit away must beat a
	// free compound for the compound to count as a misspelling. Zero is off.
	CompoundMargin float32 `json:"compoundMargin,omitempty"`

	// Varieties gives, for a tag such as en_GB, the flag diacritic that is set
	// throughout that variety; see [Pack.Variety].
	Varieties map[string]string `json:"varieties,omitempty"`
}

// A Layout says how to set out a paradigm as a table.
type Layout struct {
	Order   []string `json:"order,omitempty"`   // tags in the order of a grammar book
	Columns []string `json:"columns,omitempty"` // tags that each head a column
	Clitics []string `json:"clitics,omitempty"` // tags whose forms are left out
}

// A Source is something that went into a pack.
type Source struct {
	Name    string `json:"name"`
	Licence string `json:"licence,omitempty"` // its short name
	Notice  string `json:"notice,omitempty"`  // the text that must travel with copies
	Digest  string `json:"digest,omitempty"`  // identifies the version that was used
}

// A Pack is an open pack. Its machines and sections are valid until Close.
type Pack struct {
	Info     Info
	Acceptor *Machine
	Analyser *Machine // nil when the pack has no morphology
	Base     *Machine // in a widened pack, the acceptor of the one that it widens; else nil

	data     []byte
	sections map[Section][]byte
	mapping  mmap.MMap
}

// Open maps the named file and verifies its checksum.
func Open(path string) (*Pack, error) { return openFile(path, verify) }

// OpenTrusted is like [Open] without the checksum, which is most of the cost of
// opening. It is for a file that the program wrote and knows to be untouched.
func OpenTrusted(path string) (*Pack, error) {
	return openFile(path, func(io.Reader) error { return nil })
}

func openFile(path string, verify func(io.Reader) error) (*Pack, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if err := verify(file); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	mapping, err := mmap.Map(file, mmap.RDONLY, 0)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	p, err := Trust(mapping)
	if err != nil {
		_ = mapping.Unmap() // the first error is the one that matters
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	p.mapping = mapping
	return p, nil
}

// verify streams the file through its checksum. Reading the mapping instead
// would make all of it resident, though a run touches only a small part.
func verify(r io.Reader) error {
	buffer := make([]byte, 64<<10)
	n, err := io.ReadFull(r, buffer[:headerSize])
	if n == 0 && !errors.Is(err, io.EOF) {
		return err
	}
	h, err := parseHeader(buffer[:n])
	if err != nil {
		return err
	}
	sum := crc32.New(castagnoli())
	sum.Write(buffer[checkedFrom:headerSize])
	rest, err := io.CopyBuffer(sum, struct{ io.Reader }{r}, buffer)
	if err != nil {
		return err
	}
	if err := h.checkSize(uint64(rest) + headerSize); err != nil {
		return err
	}
	if got := sum.Sum32(); got != h.checksum {
		return damaged("its checksum is %08x, not %08x", got, h.checksum)
	}
	return nil
}

// Trust opens a pack without verifying its checksum. It is for data that was
// just encoded or is part of the program, and that must not change afterwards.
func Trust(data []byte) (*Pack, error) {
	data, err := native(data)
	if err != nil {
		return nil, err
	}
	p := &Pack{data: data}
	if p.sections, err = parseSections(data); err != nil {
		return nil, err
	}
	if err := json.Unmarshal(p.sections[infoSection], &p.Info); err != nil {
		return nil, damaged("its metadata: %v", err)
	}
	if p.Acceptor, err = openMachine(p.sections[acceptorSection]); err != nil {
		return nil, err
	}
	if section, ok := p.sections[analyserSection]; ok {
		if p.Analyser, err = openMachine(section); err != nil {
			return nil, err
		}
	}
	if section, ok := p.sections[baseSection]; ok {
		if p.Base, err = openMachine(section); err != nil {
			return nil, err
		}
	}
	casing := word.CasingOf(cmp.Or(p.Info.Locale, p.Info.Tag))
	for _, m := range [...]*Machine{p.Acceptor, p.Analyser, p.Base} {
		if m != nil {
			m.Casing = casing
		}
	}
	return p, nil
}

// Section returns the bytes of a section, or nil. They must not be changed.
func (p *Pack) Section(name Section) []byte { return p.sections[name] }

// Supply gives p a section that lies outside its file, unless it has its own. It
// must be called before p is shared.
func (p *Pack) Supply(name Section, data []byte) {
	if p.sections[name] == nil && len(data) > 0 {
		p.sections[name] = data
	}
}

// Size is the length of the pack in bytes.
func (p *Pack) Size() int { return len(p.data) }

// Bytes returns the pack's file, which must not be changed.
func (p *Pack) Bytes() []byte { return p.data }

// Close releases the file, if there is one.
func (p *Pack) Close() error {
	if p.mapping == nil {
		return nil
	}
	return p.mapping.Unmap()
}
