package pack

import (
	"encoding/binary"
	"errors"
	"runtime"
	"slices"
	"unsafe"
)

// View reads data as a table of T without copying; bytes left over are
// ignored. T must hold no pointers, and data must begin at a multiple of T's
// alignment within its section.
func View[T any](data []byte) []T {
	n := len(data) / int(unsafe.Sizeof(*new(T)))
	if n == 0 {
		return nil
	}
	return unsafe.Slice((*T)(unsafe.Pointer(&data[0])), n)
}

// Bytes is the inverse of [View]. T must have no padding either, or builds
// would not be reproducible.
func Bytes[T any](table []T) []byte {
	if len(table) == 0 {
		return nil
	}
	return unsafe.Slice((*byte)(unsafe.Pointer(&table[0])), len(table)*int(unsafe.Sizeof(table[0])))
}

// Text reads data as a string without copying. The string dies with the pack,
// so clone what is to outlive it.
func Text(data []byte) string { return unsafe.String(unsafe.SliceData(data), len(data)) }

// native returns data in a place where this processor can read its tables.
// The linker does not align embedded files, which only some processors mind.
func native(data []byte) ([]byte, error) {
	if binary.NativeEndian.Uint16([]byte{1, 0}) != 1 {
		return nil, errors.New("packs need a little-endian processor")
	}
	aligned := uintptr(unsafe.Pointer(unsafe.SliceData(data)))%alignment == 0
	if aligned || runtime.GOARCH == "amd64" || runtime.GOARCH == "arm64" {
		return data, nil
	}
	return slices.Clone(data), nil
}
