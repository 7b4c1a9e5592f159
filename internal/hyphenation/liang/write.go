package liang

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// Merge prepares patterns for libhyphen, whose automaton looks at one string
// for each letter of a word: the longest that ends there and begins a pattern.
// So each such beginning takes on the digits of all the patterns that end it.
// The result is sorted, and means the same to TeX as the patterns did.
func Merge(patterns []Pattern) []Pattern {
	own, beginnings := make(map[string][]uint8), make(map[string]bool)
	for _, p := range patterns {
		digits := slices.Clone(p.Digits)
		raise(digits, own[string(p.Letters)])
		own[string(p.Letters)] = digits
		for end := range p.Letters {
			beginnings[string(p.Letters[:end+1])] = true
		}
	}
	var merged []Pattern
	for _, text := range slices.Sorted(maps.Keys(beginnings)) {
		letters := []rune(text)
		digits := make([]uint8, len(letters)+1)
		for start := range letters {
			raise(digits[start:], own[string(letters[start:])])
		}
		if slices.Max(digits) > 0 {
			merged = append(merged, Pattern{letters, digits})
		}
	}
	return merged
}

// Fits reports whether libhyphen and TeX can read p, even once it is merged.
func (p Pattern) Fits() bool {
	const maxTeXLetters = 63
	return len(string(p.Letters))+len(p.Digits) <= maxLine && len(p.Letters) <= maxTeXLetters
}

// WriteDic returns a file for libhyphen.
func WriteDic(patterns []Pattern, left, right int, comment string) []byte {
	var file bytes.Buffer
	fmt.Fprintf(&file, "UTF-8\nLEFTHYPHENMIN %d\nRIGHTHYPHENMIN %d\n", left, right)
	writeComment(&file, comment)
	for _, p := range Merge(patterns) {
		fmt.Fprintln(&file, p)
	}
	return file.Bytes()
}

// WriteTeX returns a file for TeX, in the form of hyph-utf8. No two of the
// patterns may have the same letters.
func WriteTeX(patterns []Pattern, left, right int, comment string) []byte {
	var file bytes.Buffer
	writeComment(&file, comment)
	fmt.Fprintf(&file, "%% hyphenmins:\n%%     typesetting:\n%%         left: %d\n%%         right: %d\n\\patterns{\n", left, right)
	for _, p := range patterns {
		fmt.Fprintln(&file, p)
	}
	file.WriteString("}\n")
	return file.Bytes()
}

// writeComment folds long lines, since the older libhyphen would take what
// overflows its buffer for a pattern.
func writeComment(file *bytes.Buffer, comment string) {
	const room = maxLine - len("% ")
	for line := range strings.Lines(comment) {
		line = strings.Map(func(r rune) rune {
			if unicode.IsControl(r) {
				return ' '
			}
			return r
		}, strings.TrimRightFunc(line, unicode.IsSpace))
		for len(line) > room {
			end := strings.LastIndexByte(line[:room], ' ')
			if end <= 0 {
				end = len(strings.ToValidUTF8(line[:room], ""))
			}
			fmt.Fprintln(file, "%", line[:end])
			line = strings.TrimLeft(line[end:], " ")
		}
		fmt.Fprintln(file, strings.TrimSpace("% "+line))
	}
}
