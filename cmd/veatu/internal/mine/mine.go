// Package mine finds the misspellings that were corrected in a git history.
// It only reads the repository, and holds one change in memory at a time.
package mine

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

	corpus "veatu/errors-corpus"
	"veatu/internal/pack"
	"veatu/internal/word"
)

const (
	// maxChange is the most words in a row that a correction may touch. A
	// longer change is a rewrite, whose words line up only by chance.
	maxChange = 4

	// minLength is that of the shortest misspelling. Any two shorter words are
	// near each other.
	minLength = 3

	// A pair may be two edits apart, or three if the correction has at least
	// longWord letters.
	longWord = 9

	// maxLine is how much of a line of a diff is read. A longer one is
	// generated, or has far more than maxChange words.
	maxLine = 64 << 10
)

// A History names the commits and files to read.
type History struct {
	Dir       string
	Revisions string   // as for git log; "" is HEAD
	Paths     []string // none is all
}

// Pairs returns the changes that replace a word which is not correct with a
// similar one that is, the most frequent first.
func (h History) Pairs(ctx context.Context, correct func(word string) bool) ([]corpus.Pair, error) {
	// The options undo whatever the user's settings do to the look of a diff.
	args := []string{
		"-C", h.Dir, "log", "--patch", "--unified=0", "--no-merges", "--find-renames", "--format=",
		"--word-diff=porcelain", "--word-diff-regex=[^[:space:]]+", "--no-color", "--no-ext-diff", "--no-textconv", "--no-show-signature",
		"--end-of-options", cmp.Or(h.Revisions, "HEAD"), "--",
	}
	git := exec.CommandContext(ctx, "git", append(args, h.Paths...)...)
	var complaint bytes.Buffer
	git.Stderr = &complaint
	out, err := git.StdoutPipe()
	if err == nil {
		err = git.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("cannot run git: %w", err)
	}
	pairs, readErr := read(out, correct)
	if err := git.Wait(); err != nil {
		return nil, fmt.Errorf("cannot read the history of %s: %s", h.Dir, cmp.Or(strings.TrimSpace(complaint.String()), err.Error()))
	}
	return pairs, readErr
}

// read scans a word diff in git's porcelain form, where a run of removed words
// is a line that begins with "-", and what replaced it is the next, with "+".
func read(diff io.Reader, correct func(string) bool) ([]corpus.Pair, error) {
	counts := map[[2]string]int{}
	lines := bufio.NewReaderSize(diff, maxLine)
	inHunk, removed := false, ""
	for {
		line, err := nextLine(lines)
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if inHunk && removed != "" && strings.HasPrefix(line, "+") {
			for _, pair := range corrections(removed, line[1:], correct) {
				counts[pair]++
			}
		}
		removed = ""
		switch {
		case strings.HasPrefix(line, "diff "):
			inHunk = false
		case strings.HasPrefix(line, "@@"):
			inHunk = true
		case strings.HasPrefix(line, "-"):
			removed = line[1:]
		}
	}
	var pairs []corpus.Pair
	for pair, count := range counts {
		pairs = append(pairs, corpus.Pair{Wrong: pair[0], Right: pair[1], Count: count})
	}
	slices.SortFunc(pairs, func(a, b corpus.Pair) int {
		return cmp.Or(cmp.Compare(b.Count, a.Count), cmp.Compare(a.Wrong, b.Wrong), cmp.Compare(a.Right, b.Right))
	})
	return pairs, nil
}

// nextLine returns "" for a line that is too long or is not UTF-8.
func nextLine(r *bufio.Reader) (string, error) {
	line, more, err := r.ReadLine()
	if !more && utf8.Valid(line) {
		return string(line), err
	}
	for more && err == nil {
		_, more, err = r.ReadLine()
	}
	return "", err
}

// corrections returns the misspellings that one change mends.
func corrections(before, after string, correct func(string) bool) (pairs [][2]string) {
	old, mended := words(before), words(after)
	if len(old) == 1 && len(mended) == 2 && old[0] == mended[0]+mended[1] {
		if !correct(old[0]) && correct(mended[0]) && correct(mended[1]) && strings.Contains(after, " ") {
			return [][2]string{{old[0], mended[0] + " " + mended[1]}}
		}
	}
	if len(old) != len(mended) || len(old) > maxChange {
		return nil
	}
	for i, wrong := range old {
		if right := mended[i]; isNear(wrong, right) && !correct(wrong) && correct(right) {
			pairs = append(pairs, [2]string{wrong, right})
		}
	}
	return pairs
}

func words(text string) []string {
	const inner = "-" + word.Apostrophes
	var found []string
	for _, field := range strings.FieldsFunc(norm.NFC.String(text), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) && !strings.ContainsRune(inner, r)
	}) {
		if core := strings.Trim(field, inner); core != "" {
			found = append(found, core)
		}
	}
	return found
}

func isNear(wrong, right string) bool {
	most := 2
	if utf8.RuneCountInString(right) >= longWord {
		most++
	}
	n := utf8.RuneCountInString(wrong)
	if n < minLength || n > pack.MaxWord || utf8.RuneCountInString(right) > n+most {
		return false
	}
	return wrong != right && levenshtein.ComputeDistance(strings.ToLower(wrong), strings.ToLower(right)) <= most
}
