// Package corpus reads and writes lists of misspellings, and holds Veatu's own
// lists and the error models that were trained with them.
//
// A list has a line for each misspelling: the word as typed, a tab, the word
// that was meant, and optionally another tab and how often it was seen. The
// typos.tsv files of GiellaLT and the "wrong->right" lines of codespell are
// read as well; README.md in this folder has the details. A line that cannot
// be understood is an error that names it, and is never passed over.
package corpus

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
)

// A Pair is a misspelling and its correction.
type Pair struct {
	Wrong, Right string
	Count        int // at least 1
}

const (
	versionPrefix = "# veatu-typos "
	version       = "1"

	// maxCount keeps sums of counts far from overflow.
	maxCount = 1_000_000_000

	// maxFaults bounds the faults reported for one file. One with more is
	// probably not a list at all.
	maxFaults = 20
)

// ReadFile reads a list in any encoding that Veatu recognises.
func ReadFile(path string) ([]Pair, error) {
	text, err := charset.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Parse(path, text)
}

// Parse reads the text of a list; name is for messages. The pairs keep their
// order, and one that is listed twice comes twice.
func Parse(name, text string) ([]Pair, error) {
	var pairs []Pair
	err := eachLine(name, text, func(line string) error {
		if v, ok := strings.CutPrefix(line, versionPrefix); ok && strings.TrimSpace(v) != version {
			return fmt.Errorf("the list has version %q and this program reads version %s", v, version)
		}
		found, err := parseLine(uncomment(line))
		pairs = append(pairs, found...)
		return err
	})
	if err != nil {
		return nil, err
	}
	return pairs, nil
}

// eachLine gathers the faults that read finds in the lines of a text.
func eachLine(name, text string, read func(line string) error) error {
	src := diag.Source{Name: name, Text: text}
	var faults diag.List
	offset := 0
	for line := range strings.SplitSeq(text, "\n") {
		err := errors.New("the line is not UTF-8 text")
		if utf8.ValidString(line) && !strings.ContainsRune(line, 0) {
			err = read(line)
		}
		if err != nil {
			faults = append(faults, src.Errorf(offset, len(line), "%v", err))
			if len(faults) == maxFaults {
				break
			}
		}
		offset += len(line) + 1
	}
	return faults.Err()
}

// uncomment cuts a line at a "#" or "!" that begins it or follows white space.
func uncomment(line string) string {
	previous := ' '
	for i, r := range line {
		if (r == '#' || r == '!') && unicode.IsSpace(previous) {
			line = line[:i]
			break
		}
		previous = r
	}
	return strings.TrimRightFunc(line, unicode.IsSpace)
}

func parseLine(line string) ([]Pair, error) {
	if line == "" {
		return nil, nil
	}
	count := 1
	var wrong string
	var rights []string
	if fields := strings.Split(line, "\t"); len(fields) > 1 {
		wrong = fields[0]
		fields = strings.FieldsFunc(line[len(wrong):], func(r rune) bool { return r == '\t' })
		rights = fields[:1]
		if len(fields) > 1 {
			fields[1] = unquote(fields[1])
		}
		// A third column that is no number is GiellaLT's class of the error.
		if len(fields) > 1 && strings.IndexAny(fields[1], "+-0123456789") == 0 {
			var err error
			if count, err = parseCount(fields[1]); err != nil {
				return nil, err
			}
		}
	} else if before, after, ok := strings.Cut(line, "->"); ok {
		// With commas, codespell lists choices and then a reason, mostly empty.
		wrong, rights = before, strings.Split(after, ",")
		rights = rights[:max(1, len(rights)-1)]
	} else {
		return nil, errors.New(`expected a misspelling and its correction, with a tab or "->" between`)
	}
	var pairs []Pair
	for _, right := range rights {
		p := Pair{unquote(wrong), unquote(right), count}
		if p.Wrong == "" || p.Right == "" {
			return nil, errors.New("the misspelling or its correction is missing")
		}
		if strings.ContainsFunc(p.Wrong+p.Right, unicode.IsControl) {
			return nil, errors.New("the misspelling or its correction has a control character")
		}
		pairs = append(pairs, p)
	}
	return pairs, nil
}

// unquote returns a field without the white space and the double quotes around
// it, which a spreadsheet may add.
func unquote(field string) string {
	return strings.TrimFunc(field, func(r rune) bool { return r == '"' || unicode.IsSpace(r) })
}

func parseCount(field string) (int, error) {
	count, err := strconv.Atoi(strings.TrimSpace(field))
	if err != nil || count < 1 || count > maxCount {
		return 0, fmt.Errorf("%q is not a count from 1 to %d", field, maxCount)
	}
	return count, nil
}

// Write writes a list that [Parse] reads back. It fails, before writing
// anything, on a pair that the format cannot hold, such as one with a tab.
func Write(w io.Writer, pairs []Pair) error {
	lines := []string{versionPrefix + version}
	for _, p := range pairs {
		line := fmt.Sprintf("%s\t%s\t%d", p.Wrong, p.Right, p.Count)
		if back, _ := Parse("", line); len(back) != 1 || back[0] != p {
			return fmt.Errorf("a list cannot hold the pair %q, %q with count %d", p.Wrong, p.Right, p.Count)
		}
		lines = append(lines, line)
	}
	out := bufio.NewWriter(w)
	for _, line := range lines {
		fmt.Fprintln(out, line)
	}
	return out.Flush()
}

// ReadWords reads a list of words, one a line, each perhaps followed by white
// space and its count. A word with no count has 1, and repeats add up.
func ReadWords(path string) (map[string]int, error) {
	text, err := charset.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return parseWords(path, text)
}

func parseWords(name, text string) (map[string]int, error) {
	counts := map[string]int{}
	err := eachLine(name, text, func(line string) (err error) {
		count := 1
		fields := strings.Fields(uncomment(line))
		switch len(fields) {
		case 0:
			return nil
		case 1:
		case 2:
			count, err = parseCount(fields[1])
		default:
			return errors.New("expected one word, and perhaps its count")
		}
		counts[fields[0]] = min(counts[fields[0]]+count, maxCount)
		return err
	})
	if err != nil {
		return nil, err
	}
	return counts, nil
}
