// Package charset decodes text files as people save them, and encodes them
// again byte for byte.
//
// UTF-8, UTF-16 and UTF-32 are recognised by their byte-order mark, and the
// first two without it. Anything else is taken for one of a few legacy code
// pages. Where those read the file differently and nothing tells them apart,
// the result is an error that shows both readings: the package never guesses
// at a letter, and never replaces one with U+FFFD.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// maxSource is the most bytes of a source file or list. The largest grammars,
// written out as AT&T text, have a few hundred megabytes.
const maxSource = 1 << 30

// ReadFile returns the text of a source file or list; see [Text].
func ReadFile(path string) (string, error) { return ReadFileUpTo(path, maxSource) }

// ReadFileUpTo is like [ReadFile], with a lower limit on the size in bytes.
func ReadFileUpTo(path string, limit int64) (string, error) {
	data, err := ReadBytes(path, limit)
	if err != nil {
		return "", err
	}
	return Text(path, data)
}

// ReadBytes is like [os.ReadFile], but refuses a file of more than limit bytes.
func ReadBytes(path string, limit int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	var size int64 // a pipe or a device tells none
	if info, err := f.Stat(); err == nil {
		size = info.Size()
	}
	data, err := ReadAll(f, size, limit)
	if errors.Is(err, ErrTooLarge) {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return data, err
}

// ErrTooLarge is wrapped by the error for input that is over its limit.
var ErrTooLarge = errors.New("the file is too large")

// ReadAll reads a stream of at most limit bytes. If it is known to have more
// than that, by its size, none of it is read.
func ReadAll(in io.Reader, size, limit int64) ([]byte, error) {
	if size <= limit {
		data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		if n, err := data.ReadFrom(io.LimitReader(in, limit+1)); n <= limit {
			return data.Bytes(), err
		}
	}
	return nil, fmt.Errorf("%w: the limit is %d MB", ErrTooLarge, limit>>20)
}

// Text decodes the contents of the named file to composed UTF-8 with "\n"
// line ends and no byte-order mark.
func Text(name string, data []byte) (string, error) {
	text, _, err := Decode(name, data, Options{})
	return Clean(text), err
}

// Clean composes the letters of text and ends its lines with "\n".
func Clean(text string) string {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	return norm.NFC.String(strings.ReplaceAll(text, "\r", "\n"))
}

// LineEnd returns the first line end in text, or "\n" if it has none.
func LineEnd(text string) string {
	switch i := strings.IndexAny(text, "\r\n"); {
	case i < 0 || text[i] == '\n':
		return "\n"
	case strings.HasPrefix(text[i:], "\r\n"):
		return "\r\n"
	}
	return "\r"
}

// CountLines counts the line ends in text.
func CountLines(text string) int {
	n := strings.Count(text, "\n")
	if returns := strings.Count(text, "\r"); returns > 0 {
		n += returns - strings.Count(text, "\r\n")
	}
	return n
}
