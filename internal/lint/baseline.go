package lint

import (
	"cmp"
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
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/files"
)

const baselineVersion = 1

// maxBaseline is the most bytes of a baseline: some two million findings.
const maxBaseline = 64 << 20

// A baseline holds the findings that a project has chosen to live with. It
// counts each word in each file, so lines may move and change freely. The
// fingerprints of their lines only tell which occurrence is the new one when
// a count is exceeded.
type baseline struct {
	Version int `json:"version"`
	// Files maps a path from the baseline's folder to its allowance.
	Files map[string]map[string]string `json:"files"`

	path string
}

// An allowance maps a word to the fingerprint of each of its occurrences.
type allowance map[string][]string

// baseline returns the baseline at path. If there is none, it is empty.
func (l *Linter) baseline(path string) (*baseline, error) {
	return l.baselines.get(path, func() (*baseline, error) { return readBaseline(path) })
}

func readBaseline(path string) (*baseline, error) {
	source, err := charset.ReadFileUpTo(path, maxBaseline)
	if path == "" || errors.Is(err, fs.ErrNotExist) {
		source = fmt.Sprintf(`{"version": %d}`, baselineVersion)
	} else if err != nil {
		return nil, err
	}
	return parseBaseline(path, source)
}

func parseBaseline(path, source string) (*baseline, error) {
	b := &baseline{path: path}
	err := json.Unmarshal([]byte(source), b)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := 1 + strings.Count(source[:max(syntax.Offset-1, 0)], "\n")
		return nil, fmt.Errorf("%s:%d: the baseline is damaged: %w; mend it, or delete it and run veatu check --update-baseline", path, line, err)
	}
	if b.Version > baselineVersion {
		return nil, fmt.Errorf("%s: this release reads baselines of version %d, not %d", path, baselineVersion, b.Version)
	}
	if err != nil || b.Version != baselineVersion {
		return nil, fmt.Errorf("%s: the file is not a baseline", path)
	}
	if b.Files == nil {
		b.Files = map[string]map[string]string{}
	}
	return b, nil
}

// key returns the name of a file in b. One that is not UTF-8, which JSON cannot
// hold, is quoted as in Go.
func (b *baseline) key(path string) string {
	relative, err := filepath.Rel(filepath.Dir(b.path), path)
	if err != nil { // on another drive
		relative = path
	}
	if relative = filepath.ToSlash(relative); !utf8.ValidString(relative) || strings.HasPrefix(relative, `"`) {
		return strconv.Quote(relative)
	}
	return relative
}

// file is the inverse of key.
func (b *baseline) file(key string) string {
	if name, err := strconv.Unquote(key); err == nil && key[0] == '"' {
		key = name
	}
	return filepath.Join(filepath.Dir(b.path), filepath.FromSlash(key))
}

// allowance returns a fresh allowance for the file at path, or nil.
func (b *baseline) allowance(path string) (a allowance) {
	if len(b.Files) > 0 {
		a = allowance{}
		for word, prints := range b.Files[b.key(path)] {
			a[word] = strings.Fields(prints)
			slices.Sort(a[word])
		}
	}
	return a
}

// fingerprints returns that of each problem's line. White space and the form
// of letters make no difference.
func fingerprints(problems []Problem) []string {
	prints := make([]string, len(problems))
	for i, p := range problems {
		if i > 0 && p.Line == problems[i-1].Line {
			prints[i] = prints[i-1]
			continue
		}
		h := fnv.New32a()
		h.Write([]byte(charset.Clean(strings.Join(strings.Fields(p.Excerpt), " "))))
		prints[i] = fmt.Sprintf("%08x", h.Sum32())
	}
	return prints
}

// filter drops the problems that a allows, and uses it up: first those on
// lines that it knows, then the earliest.
func (a allowance) filter(problems []Problem) []Problem {
	if len(a) == 0 {
		return problems
	}
	rest := problems[:0]
	for i, fingerprint := range fingerprints(problems) {
		p := problems[i]
		if j, ok := slices.BinarySearch(a[p.Word], fingerprint); ok {
			a[p.Word] = slices.Delete(a[p.Word], j, j+1)
		} else {
			rest = append(rest, p)
		}
	}
	return slices.DeleteFunc(rest, func(p Problem) bool {
		left := a[p.Word]
		if len(left) > 0 {
			a[p.Word] = left[1:]
		}
		return len(left) > 0
	})
}

// NewFindings returns the findings of a document that the baseline does not
// hide in the file at an absolute path.
func (d *Document) NewFindings(path string) ([]Finding, error) {
	findings := d.Findings()
	b, err := d.checker.linter.baseline(d.checker.Settings.Baseline)
	if err != nil {
		return findings, err
	}
	if a := b.allowance(path); len(a) > 0 {
		problems := a.filter(d.locate(findings, document.Position{Line: 1, Column: 1}))
		findings = findings[:0]
		for _, p := range problems {
			findings = append(findings, p.Finding)
		}
	}
	return findings, nil
}

// A Recorder updates baselines from the results of a job with NoBaseline set.
// Files that the job did not check keep their entries, unless they are gone.
type Recorder struct {
	// Default is the path of the baseline for files that have none yet.
	Default string
	Count   int // of the findings recorded

	baselines map[string]*baseline
	current   allowance
}

// Record takes one result in.
func (rec *Recorder) Record(r *Result) error {
	if r.Err != nil || !r.First && len(r.Problems) == 0 {
		return nil
	}
	path := cmp.Or(r.baseline, rec.Default)
	b := rec.baselines[path]
	if b == nil {
		var err error
		if b, err = readBaseline(path); err != nil {
			return err
		}
		if rec.baselines == nil {
			rec.baselines = map[string]*baseline{}
		}
		rec.baselines[path] = b
	}
	if r.First {
		rec.current = allowance{}
	}
	for i, fingerprint := range fingerprints(r.Problems) {
		word := r.Problems[i].Word
		rec.current[word] = append(rec.current[word], fingerprint)
	}
	rec.Count += len(r.Problems)
	words := map[string]string{}
	for word, prints := range rec.current {
		slices.Sort(prints)
		words[word] = strings.Join(prints, " ")
	}
	b.Files[b.key(r.Path)] = words
	return nil
}

// Save writes the baselines, and returns their paths.
func (rec *Recorder) Save() ([]string, error) {
	paths := slices.Sorted(maps.Keys(rec.baselines))
	for _, path := range paths {
		b := rec.baselines[path]
		maps.DeleteFunc(b.Files, func(name string, words map[string]string) bool {
			_, err := os.Lstat(b.file(name))
			return len(words) == 0 || errors.Is(err, fs.ErrNotExist)
		})
		data, err := json.MarshalIndent(b, "", "  ")
		if len(data) >= maxBaseline {
			err = fmt.Errorf("%s: not written: a baseline may have at most %d MB; exclude the files that are not prose", path, maxBaseline>>20)
		}
		if err == nil {
			err = files.Write(path, append(data, '\n'))
		}
		if err != nil {
			return nil, err
		}
	}
	return paths, nil
}
