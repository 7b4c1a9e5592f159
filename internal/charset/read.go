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
	"os"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// ReadFile returns the text of a source file or list; see [Text].
func ReadFile(path string) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	return Text(path, data)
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

// countLines counts the line ends in text.
func countLines(text string) int {
	n := strings.Count(text, "\n")
	if returns := strings.Count(text, "\r"); returns > 0 {
		n += returns - strings.Count(text, "\r\n")
	}
	return n
}
