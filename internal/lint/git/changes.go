package git

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sort"
	"strconv"
	"strings"
)

// Changes are the lines that differ in a Git checkout.
type Changes struct {
	root  string // with symbolic links resolved
	files map[string]*Change
	index bool // the staged text counts, not that of the working tree
}

// A Change is what differs in one file.
type Change struct {
	name     string // as Git spells it
	whole    bool
	lines    []extent // of line numbers, sorted
	unstaged bool     // the working tree differs from what is staged
}

type extent struct{ start, end int }

// Since returns what the checkout around the current folder has that a
// revision lacks, files that are not yet tracked included. The revision may
// also be a range "A...", for what came after the branch left A.
func Since(revision string) (*Changes, error) {
	if strings.HasPrefix(revision, "-") || revision == "" {
		return nil, fmt.Errorf("%q is not a Git revision", revision)
	}
	// Git would compare a range with HEAD, whose lines are not those on disk.
	base := strings.TrimSuffix(revision, "HEAD")
	arguments := []string{revision}
	if from, ok := strings.CutSuffix(base, "..."); ok {
		arguments = []string{"--merge-base", from}
	} else if from, ok := strings.CutSuffix(base, ".."); ok {
		arguments = []string{from}
	} else if strings.Contains(revision, "..") {
		return nil, fmt.Errorf("the range %q does not end at HEAD; check out its end, and give its start", revision)
	}
	c, err := readChanges(arguments...)
	if err != nil && revision == "HEAD" {
		// Before the first commit there is no HEAD, and all that is staged is new.
		c, err = readChanges("--cached")
		if err == nil {
			for _, file := range c.files {
				file.whole = true
			}
		}
	}
	if err != nil {
		return nil, err
	}
	untracked, err := names(c.root, "ls-files", "--others", "--exclude-standard")
	for _, name := range untracked {
		c.add(name).whole = true
	}
	return c, err
}

// Staged returns what the next commit would change.
func Staged() (*Changes, error) {
	c, err := readChanges("--cached")
	if err != nil {
		return nil, err
	}
	c.index = true
	unstaged, err := names(c.root, "diff", "--name-only", "--no-relative")
	for _, name := range unstaged {
		if change := c.files[filepath.Join(c.root, name)]; change != nil {
			change.unstaged = true
		}
	}
	return c, err
}

func readChanges(arguments ...string) (*Changes, error) {
	c := &Changes{files: map[string]*Change{}}
	top, err := run(c.root, "rev-parse", "--show-toplevel")
	if err != nil {
		return nil, err
	}
	c.root = resolve(strings.TrimSuffix(string(top), "\n"))
	// The options undo whatever the user's configuration does to a diff.
	diff, err := run(c.root, slices.Concat([]string{"diff", "--unified=0", "--inter-hunk-context=0", "--no-color", "--no-ext-diff",
		"--no-textconv", "--no-relative", "--find-renames", "--ignore-cr-at-eol", "--ignore-submodules", "--diff-filter=d",
		"--src-prefix=a/", "--dst-prefix=b/"}, arguments, []string{"--"})...)
	if err != nil {
		return nil, err
	}
	c.parse(string(diff))
	return c, nil
}

func (c *Changes) add(name string) *Change {
	path := filepath.Join(c.root, name)
	c.files[path] = &Change{name: name}
	return c.files[path]
}

// parse reads a unified diff without context.
func (c *Changes) parse(diff string) {
	unquote := func(name string) string {
		name = strings.TrimSuffix(name, "\t")
		if plain, err := strconv.Unquote(name); err == nil {
			name = plain
		}
		return strings.TrimPrefix(name, "b/")
	}
	current, inHeader := &Change{}, false
	for line := range strings.SplitSeq(diff, "\n") {
		switch {
		case strings.HasPrefix(line, "diff "):
			inHeader = true
		case inHeader && strings.HasPrefix(line, "+++ "):
			current = c.add(unquote(line[len("+++ "):]))
		case inHeader && strings.HasPrefix(line, "Binary files "): // UTF-16 is binary to Git
			if at := max(strings.LastIndex(line, " and b/"), strings.LastIndex(line, ` and "b/`)); at >= 0 {
				c.add(unquote(strings.TrimSuffix(line[at+len(" and "):], " differ"))).whole = true
			}
		case strings.HasPrefix(line, "@@ "):
			inHeader = false
			_, added, _ := strings.Cut(line, " +")
			first, count := 0, 1
			_, _ = fmt.Sscanf(added, "%d,%d", &first, &count) // a count of 1 is left out
			current.lines = append(current.lines, extent{first, first + count})
		}
	}
}

// resolve follows the symbolic links in a path, as far as it exists.
func resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if dir := filepath.Dir(path); dir != path {
		return filepath.Join(resolve(dir), filepath.Base(path))
	}
	return path
}

// File returns the change to the file at an absolute path, or nil.
func (c *Changes) File(path string) *Change { return c.files[resolve(path)] }

// IsStaged reports whether the text to check at path is the staged one. The
// receiver may be nil.
func (c *Changes) IsStaged(path string) bool { return c != nil && c.index && c.File(path) != nil }

// StagedText returns the staged text of a file if that is the one to check and
// the working tree has another. The receiver may be nil.
func (c *Changes) StagedText(path string) (data []byte, differs bool, err error) {
	if !c.IsStaged(path) || !c.File(path).unstaged {
		return nil, false, nil
	}
	data, err = run(c.root, "cat-file", "blob", ":0:"+c.File(path).name)
	return data, true, err
}

// Under returns the changed files in a folder, relative to it and sorted.
func (c *Changes) Under(dir string) (names []string) {
	dir = resolve(dir)
	for path := range c.files {
		if name, err := filepath.Rel(dir, path); err == nil && filepath.IsLocal(name) {
			if info, err := os.Lstat(path); err != nil || info.Mode().IsRegular() {
				names = append(names, name)
			}
		}
	}
	slices.Sort(names)
	return names
}

// Covers reports whether a line has changed. With a nil receiver, all have.
func (c *Change) Covers(line int) bool {
	if c == nil || c.whole {
		return true
	}
	i := sort.Search(len(c.lines), func(i int) bool { return c.lines[i].end > line })
	return i < len(c.lines) && c.lines[i].start <= line
}
