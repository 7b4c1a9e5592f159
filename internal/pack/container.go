package pack

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
)

// Version is the latest format version. This program reads all from 1 on.
const Version = 2

const (
	magic       = "VEATU\x00\r\n" // the line end shows up a copy made in text mode
	headerSize  = 32
	checkedFrom = 16 // the checksum covers everything after itself
	entrySize   = 24
	nameSize    = 8
	alignment   = 8
)

var le = binary.LittleEndian

func castagnoli() *crc32.Table { return crc32.MakeTable(crc32.Castagnoli) }

func damaged(format string, args ...any) error {
	return fmt.Errorf("damaged pack: "+format+"; build or install it again", args...)
}

type header struct {
	checksum uint32
	size     uint64
	sections uint64
}

func parseHeader(data []byte) (header, error) {
	if n := min(len(data), len(magic)); string(data[:n]) != magic[:n] {
		return header{}, errors.New("not a Veatu pack: it lacks the magic number")
	}
	if len(data) < headerSize {
		return header{}, damaged("it is truncated to %d bytes", len(data))
	}
	if v := le.Uint32(data[8:]); v < 1 || v > Version {
		return header{}, fmt.Errorf("the pack has format version %d and this program reads versions 1 to %d: upgrade Veatu, or build the pack again", v, Version)
	}
	return header{checksum: le.Uint32(data[12:]), size: le.Uint64(data[16:]), sections: le.Uint64(data[24:])}, nil
}

func (h header) checkSize(actual uint64) error {
	switch {
	case actual < h.size:
		return damaged("it is truncated to %d of %d bytes", actual, h.size)
	case actual > h.size:
		return damaged("it has %d bytes, not %d", actual, h.size)
	}
	return nil
}

func parseSections(data []byte) (map[Section][]byte, error) {
	h, err := parseHeader(data)
	if err != nil {
		return nil, err
	}
	if err := h.checkSize(uint64(len(data))); err != nil {
		return nil, err
	}
	if h.sections > (h.size-headerSize)/entrySize {
		return nil, damaged("it cannot hold %d sections", h.sections)
	}
	sections := make(map[Section][]byte)
	for entry := range slices.Chunk(data[headerSize:headerSize+h.sections*entrySize], entrySize) {
		name := Section(bytes.TrimRight(entry[:nameSize], "\x00"))
		offset, length := le.Uint64(entry[8:]), le.Uint64(entry[16:])
		if offset%alignment != 0 || offset > h.size || length > h.size-offset {
			return nil, damaged("section %q lies outside it", name)
		}
		sections[name] = data[offset : offset+length : offset+length]
	}
	return sections, nil
}

// joinSections lays out a whole file, with the sections in order of name.
func joinSections(sections map[Section][]byte, version uint32) ([]byte, error) {
	data := make([]byte, headerSize+len(sections)*entrySize)
	for i, name := range slices.Sorted(maps.Keys(sections)) {
		if len(name) > nameSize {
			return nil, fmt.Errorf("section name %q is longer than %d bytes", name, nameSize)
		}
		data = append(data, make([]byte, -len(data)&(alignment-1))...)
		entry := data[headerSize+i*entrySize:]
		copy(entry, name)
		le.PutUint64(entry[8:], uint64(len(data)))
		le.PutUint64(entry[16:], uint64(len(sections[name])))
		data = append(data, sections[name]...)
	}
	copy(data, magic)
	le.PutUint32(data[8:], version)
	le.PutUint64(data[16:], uint64(len(data)))
	le.PutUint64(data[24:], uint64(len(sections)))
	le.PutUint32(data[12:], crc32.Checksum(data[checkedFrom:], castagnoli()))
	return data, nil
}
