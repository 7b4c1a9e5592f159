package charset

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding/charmap"
)

// An Encoding is the way in which one file stores its text. The zero value is
// UTF-8 without a byte-order mark.
type Encoding struct {
	page      *charmap.Charmap // a legacy code page, or nil for Unicode
	unit      int              // bytes in a UTF-16 or UTF-32 code unit, else 0
	bigEndian bool
	marked    bool
}

// Lookup returns the encoding with a name such as "utf-16le", "windows-1257",
// "cp1257", "ISO 8859-15" or "latin1".
func Lookup(name string) (Encoding, error) {
	key := fold(name)
	switch key {
	case "utf8":
		return Encoding{}, nil
	case "utf16", "utf16le", "utf16be":
		return Encoding{unit: 2, bigEndian: key == "utf16be"}, nil
	case "utf32", "utf32le", "utf32be":
		return Encoding{unit: 4, bigEndian: key == "utf32be"}, nil
	case "latin1":
		key = "iso88591"
	case "latin7":
		key = "iso885913"
	case "latin9":
		key = "iso885915"
	}
	number, isCP := strings.CutPrefix(key, "cp")
	for _, e := range charmap.All {
		if page, ok := e.(*charmap.Charmap); ok {
			if k := fold(page.String()); k == key || isCP && (k == "windows"+number || k == "ibmcodepage"+number) {
				return Encoding{page: page}, nil
			}
		}
	}
	return Encoding{}, fmt.Errorf("unknown encoding %q; use a name such as utf-8, utf-16le, windows-1257 or iso-8859-15", name)
}

// fold drops the case and punctuation in which spellings of one name differ.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if r == ' ' || r == '-' || r == '_' {
			return -1
		}
		return r
	}, strings.ToLower(name))
}

// String returns a name that [Lookup] knows.
func (e Encoding) String() string {
	switch {
	case e.page != nil:
		return strings.ReplaceAll(strings.ToLower(e.page.String()), " ", "-")
	case e.unit == 0:
		return "utf-8"
	case e.bigEndian:
		return fmt.Sprintf("utf-%dbe", 8*e.unit)
	}
	return fmt.Sprintf("utf-%dle", 8*e.unit)
}

// Encode is the inverse of [Decode]. It fails if a code page lacks a character.
func (e Encoding) Encode(text string) ([]byte, error) {
	if e.marked {
		text = "\uFEFF" + text
	}
	if e.page == nil && e.unit == 0 {
		return []byte(text), nil
	}
	var order binary.AppendByteOrder = binary.LittleEndian
	if e.bigEndian {
		order = binary.BigEndian
	}
	data := make([]byte, 0, len(text)*max(e.unit, 1))
	for _, r := range text {
		switch {
		case e.page != nil:
			b, ok := e.page.EncodeRune(r)
			if !ok {
				return nil, fmt.Errorf("%s has no %q", e, r)
			}
			data = append(data, b)
		case e.unit == 4:
			data = order.AppendUint32(data, uint32(r))
		case r > 0xFFFF:
			high, low := utf16.EncodeRune(r)
			data = order.AppendUint16(order.AppendUint16(data, uint16(high)), uint16(low))
		default:
			data = order.AppendUint16(data, uint16(r))
		}
	}
	return data, nil
}

// decode returns the text of the longest valid prefix of data, and the length
// of that prefix. The text may share the memory of data.
func (e Encoding) decode(data []byte) (text string, n int) {
	if whole := wholeRunes(data); e.page == nil && e.unit == 0 && utf8.Valid(whole) {
		return unsafe.String(unsafe.SliceData(whole), len(whole)), len(whole)
	}
	var b strings.Builder
	b.Grow(len(data) + len(data)/8)
	for n < len(data) {
		r, size := e.decodeRune(data[n:])
		if size == 0 {
			break
		}
		b.WriteRune(r)
		n += size
	}
	return b.String(), n
}

// wholeRunes returns UTF-8 without a last character that is cut short.
func wholeRunes(data []byte) []byte {
	for i := len(data) - 1; i >= max(len(data)-utf8.UTFMax, 0); i-- {
		if utf8.RuneStart(data[i]) && !utf8.FullRune(data[i:]) {
			return data[:i]
		}
	}
	return data
}

// decodeRune returns the first character of data. The size is 0 if that is
// invalid or cut short.
func (e Encoding) decodeRune(data []byte) (r rune, size int) {
	var order binary.ByteOrder = binary.LittleEndian
	if e.bigEndian {
		order = binary.BigEndian
	}
	switch {
	case e.page != nil:
		// No text holds C1 controls: they betray the wrong code page.
		r = e.page.DecodeByte(data[0])
		if r != utf8.RuneError && (r < 0x80 || r > 0x9F) {
			return r, 1
		}
	case e.unit == 0:
		r, size = utf8.DecodeRune(data)
		if r != utf8.RuneError || size > 1 {
			return r, size
		}
	case len(data) < e.unit:
	case e.unit == 4:
		r = rune(order.Uint32(data))
		if utf8.ValidRune(r) {
			return r, 4
		}
	default:
		r = rune(order.Uint16(data))
		if !utf16.IsSurrogate(r) {
			return r, 2
		}
		if len(data) >= 4 {
			r = utf16.DecodeRune(r, rune(order.Uint16(data[2:])))
			if r != utf8.RuneError {
				return r, 4
			}
		}
	}
	return 0, 0
}

// cutMark removes a byte-order mark, and returns the encoding that it names.
func cutMark(data []byte) (Encoding, []byte) {
	for _, e := range [...]Encoding{{}, {unit: 4}, {unit: 4, bigEndian: true}, {unit: 2}, {unit: 2, bigEndian: true}} {
		e.marked = true
		mark, _ := e.Encode("")
		if rest, ok := bytes.CutPrefix(data, mark); ok {
			return e, rest
		}
	}
	return Encoding{}, data
}
