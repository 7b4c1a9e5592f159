package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxLine bounds the memory that input with no line ends can take.
const maxLine = 16 << 20

// eachBlock reads UTF-8, or UTF-16 with a byte-order mark. A block is all the
// whole lines that have come so far, each ended by LF.
func eachBlock(in io.Reader, do func(block string) error) error {
	buffered := bufio.NewReader(in)
	in = buffered
	if first, _ := buffered.Peek(1); len(first) == 1 && first[0] >= 0xef { // a mark begins so
		in = transform.NewReader(in, unicode.BOMOverride(transform.Nop))
	}
	blocks := bufio.NewScanner(in)
	blocks.Buffer(make([]byte, 64<<10), maxLine)
	blocks.Split(wholeLines())
	n := 1
	for blocks.Scan() {
		block := withPlainLineEnds(blocks.Text())
		sound := soundLines(block)
		if err := do(sound); err != nil {
			return err
		}
		n += strings.Count(sound, "\n")
		if len(sound) < len(block) {
			return fmt.Errorf("standard input:%d: the text is not UTF-8; convert it, for instance with iconv", n)
		}
	}
	if errors.Is(blocks.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("standard input:%d: the line is longer than %d MB; give one word a line", n, maxLine>>20)
	}
	return blocks.Err()
}

// wholeLines splits after the last LF or CR, without waiting to see what follows a CR.
func wholeLines() bufio.SplitFunc {
	afterCR := false
	return func(data []byte, atEOF bool) (int, []byte, error) {
		start := 0
		if afterCR && len(data) > 0 && data[0] == '\n' {
			start = 1
		}
		end := len(data)
		if !atEOF {
			end = bytes.LastIndexAny(data, "\r\n") + 1
		}
		if end <= start {
			return 0, nil, nil
		}
		afterCR = data[end-1] == '\r'
		return end, data[start:end], nil
	}
}

func withPlainLineEnds(block string) string {
	block = strings.ReplaceAll(block, "\r\n", "\n")
	block = strings.ReplaceAll(block, "\r", "\n")
	if !strings.HasSuffix(block, "\n") {
		block += "\n"
	}
	return block
}

// soundLines returns the lines of a block before the first that is not text.
func soundLines(block string) string {
	if isUTF8Text(block) {
		return block
	}
	end := 0
	for line := range strings.Lines(block) {
		if !isUTF8Text(line) {
			break
		}
		end += len(line)
	}
	return block[:end]
}

func isUTF8Text(s string) bool { return utf8.ValidString(s) && !strings.Contains(s, "\x00") }
