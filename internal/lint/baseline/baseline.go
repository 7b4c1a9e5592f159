// Package baseline keeps the findings that a project has chosen to live with.
package baseline

import (
	"encoding/json"
	"errors"
	"fmt"
	"hash/fnv"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"veatu/internal/document/charset"
	"veatu/internal/files"
)

const version = 1

// maxBytes is the most bytes of a baseline: some two million findings.
const maxBytes = 64 << 20

// A Baseline counts each reported word in each file,
// so lines may move and change freely. The
// fingerprints of their lines only tell which occurrence is the new one when
// a count is exceeded.
type Baseline struct {
	Version int `json:"version"`
	// Files maps a path from the baseline's folder to its allowance.
	Files map[string]map[string]string `json:"files"`

	path string
}

// An Allowance maps a word to the fingerprint of each of its occurrences.
type Allowance map[string][]string

// An Occurrence is a reported word in its line.
type Occurrence struct {
	Word    string
	Line    int
	Excerpt string // the text of the line
}

// Read returns the baseline at path. If there is none, it is empty.
func Read(path string) (*Baseline, error) {
	source, err := charset.ReadFileUpTo(path, maxBytes)
	if path == "" || errors.Is(err, fs.ErrNotExist) {
		source = fmt.Sprintf(`{"version": %d}`, version)
	} else if err != nil {
		return nil, err
	}
	return parse(path, source)
}

func parse(path, source string) (*Baseline, error) {
	b := &Baseline{path: path}
	err := json.Unmarshal([]byte(source), b)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := 1 + strings.Count(source[:max(syntax.Offset-1, 0)], "\n")
		return nil, fmt.Errorf("%s:%d: the baseline is damaged: %w; mend it, or delete it and run veatu check --update-baseline", path, line, err)
	}
	if b.Version > version {
		return nil, fmt.Errorf("%s: this release reads baselines of version %d, not %d", path, version, b.Version)
	}
	if err != nil || b.Version != version {
		return nil, fmt.Errorf("%s: the file is not a baseline", path)
	}
	if b.Files == nil {
		b.Files = map[string]map[string]string{}
	}
	return b, nil
}

// key returns the name of a file in b. One that is not UTF-8, which JSON cannot
// hold, is quoted as in Go.
func (b *Baseline) key(path string) string {
	relative, err := filepath.Rel(filepath.Dir(b.path), path)
	if err != nil { // on another drive
		relative = path
	}
	relative = filepath.ToSlash(relative)
	if !utf8.ValidString(relative) || strings.HasPrefix(relative, `"`) {
		return strconv.Quote(relative)
	}
	return relative
}

// file is the inverse of key.
func (b *Baseline) file(key string) string {
	if name, err := strconv.Unquote(key); err == nil && key[0] == '"' {
		key = name
	}
	return filepath.Join(filepath.Dir(b.path), filepath.FromSlash(key))
}

// Allowance returns a fresh allowance for the file at path, or nil.
func (b *Baseline) Allowance(path string) (a Allowance) {
	if len(b.Files) > 0 {
		a = Allowance{}
		for word, prints := range b.Files[b.key(path)] {
			a[word] = strings.Fields(prints)
			slices.Sort(a[word])
		}
	}
	return a
}

// Fingerprint identifies the text of a line. White space and the form of
// letters make no difference.
func Fingerprint(line string) string {
	h := fnv.New32a()
	h.Write([]byte(charset.Clean(strings.Join(strings.Fields(line), " "))))
	return fmt.Sprintf("%08x", h.Sum32())
}

func fingerprints(list []Occurrence) []string {
	prints := make([]string, len(list))
	for i, o := range list {
		if i > 0 && o.Line == list[i-1].Line {
			prints[i] = prints[i-1]
		} else {
			prints[i] = Fingerprint(o.Excerpt)
		}
	}
	return prints
}

// Spend says which of the occurrences a allows, and uses it up: first on those
// in lines that it knows, then on the earliest.
func (a Allowance) Spend(list []Occurrence) (allowed []bool) {
	allowed = make([]bool, len(list))
	prints := fingerprints(list)
	for i, o := range list {
		allowed[i] = a.take(o.Word, prints[i])
	}
	// A word may have been recorded whole and now be reported by its wrong piece, or the
	// reverse. Where a word ends depends on the dictionary and on the release.
	wordsByLine := sync.OnceValue(a.wordsByLine)
	for i, o := range list {
		takesKin := func(word string) bool {
			return (isPiece(o.Word, word) || isPiece(word, o.Word)) && a.take(word, prints[i])
		}
		allowed[i] = allowed[i] || slices.ContainsFunc(wordsByLine()[prints[i]], takesKin)
	}
	for i, o := range list {
		if left := a[o.Word]; len(left) > 0 && !allowed[i] {
			a[o.Word], allowed[i] = left[1:], true
		}
	}
	return allowed
}

// take uses up one occurrence of a word in a line, and reports whether a had one.
func (a Allowance) take(word, fingerprint string) bool {
	i, known := slices.BinarySearch(a[word], fingerprint)
	if known {
		a[word] = slices.Delete(a[word], i, i+1)
	}
	return known
}

// wordsByLine lists the words that are left for each fingerprint.
func (a Allowance) wordsByLine() map[string][]string {
	words := map[string][]string{}
	for _, word := range slices.Sorted(maps.Keys(a)) {
		for _, fingerprint := range a[word] {
			words[fingerprint] = append(words[fingerprint], word)
		}
	}
	return words
}

// isPiece reports whether a sign sets piece off within whole, as uomo in dell'uomo.
func isPiece(piece, whole string) bool {
	before, after, found := strings.Cut(whole, piece)
	last, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	return found && !unicode.IsLetter(last) && !unicode.IsLetter(next)
}

// Add makes room in a for the occurrences.
func (a Allowance) Add(list []Occurrence) {
	for i, fingerprint := range fingerprints(list) {
		a[list[i].Word] = append(a[list[i].Word], fingerprint)
	}
}

// Update gives files, by their absolute paths, new allowances in the baseline at
// path. Other files keep theirs, unless they are gone. Several processes may
// update one baseline at once.
func Update(path string, allowances map[string]Allowance) error {
	unlock, err := files.Lock(path)
	if err != nil {
		return err
	}
	defer unlock()
	b, err := Read(path)
	if err != nil {
		return err
	}
	for file, a := range allowances {
		words := map[string]string{}
		for word, prints := range a {
			words[word] = strings.Join(slices.Sorted(slices.Values(prints)), " ")
		}
		b.Files[b.key(file)] = words
	}
	maps.DeleteFunc(b.Files, func(name string, words map[string]string) bool {
		_, err := os.Lstat(b.file(name))
		return len(words) == 0 || errors.Is(err, fs.ErrNotExist)
	})
	data, err := json.MarshalIndent(b, "", "  ")
	if err != nil {
		return err
	}
	if len(data) >= maxBytes {
		return fmt.Errorf("%s: not written: a baseline may have at most %d MB; exclude the files that are not prose", path, maxBytes>>20)
	}
	return files.Write(path, append(data, '\n'))
}
