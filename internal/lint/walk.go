package lint

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/document/charset"
	"veatu/internal/lint/config"
	"veatu/internal/lint/git"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// A file is something to check, or a path that is not or cannot be.
type file struct {
	name   string // as it is shown
	path   string // absolute
	named  bool   // by the user, rather than found in a folder
	stdin  bool
	folder bool
	skip   *Skip
	err    error
}

// A walker lists the files under some paths.
type walker struct {
	*Linter
	job   *Job
	here  string
	seen  map[string]bool
	yield func(file) bool
	// tracked holds what Git tracks in each checkout, once that has mattered.
	tracked map[string]map[string]bool
}

// walk yields the files of a job: the paths in the order given, and the
// contents of each folder by name.
func (l *Linter) walk(job *Job, here string, yield func(file) bool) {
	w := walker{Linter: l, job: job, here: here, seen: map[string]bool{}, yield: yield, tracked: map[string]map[string]bool{}}
	for _, name := range job.Paths {
		if !w.argument(name) {
			return
		}
	}
}

func (w *walker) argument(name string) bool {
	f := file{name: name, named: true, stdin: name == Stdin}
	if f.stdin && w.job.StdinName != "" {
		f.name = w.job.StdinName
	}
	f.path = filepath.Clean(f.name)
	if !filepath.IsAbs(f.path) {
		f.path = filepath.Join(w.here, f.name)
	}
	if f.stdin && w.job.StdinName == "" {
		return w.yield(f) // it has no name to be excluded by
	} else if f.stdin {
		return w.visit(f)
	}
	info, err := os.Stat(name)
	switch {
	case err != nil && !w.job.Changes.IsStaged(f.path):
		f.err = pathError(name, err)
		return w.yield(f)
	case err != nil, !info.IsDir():
		return w.visit(f)
	}
	f.folder = true
	checkout := checkoutOf(f.path)
	if w.job.Changes != nil {
		return w.changed(f, checkout)
	}
	return w.enter(f, surroundings{checkout: checkout, ignores: inheritedIgnores(f.path, checkout)})
}

func (w *walker) visit(f file) bool {
	unchanged := w.job.Changes != nil && w.job.Changes.File(f.path) == nil
	if w.seen[f.path] || unchanged || config.IsOwnFile(f.path) && !f.named {
		return true
	}
	if len(w.job.Paths) > 1 {
		w.seen[f.path] = true
	}
	if f.skip == nil && w.loader.Excluded(f.path, false) {
		f.skip = skipExcluded
	}
	return w.yield(f)
}

// changed visits the changed files in a folder. Git has seen to .gitignore.
func (w *walker) changed(dir file, checkout string) bool {
	for _, name := range w.job.Changes.Under(dir.path) {
		f := file{name: filepath.Join(dir.name, name), path: filepath.Join(dir.path, name)}
		if slices.ContainsFunc(strings.Split(name, string(filepath.Separator)), isHidden) && !w.isTracked(checkout, f.path) {
			f.skip = skipHidden
		}
		if !w.visit(f) {
			return false
		}
	}
	return true
}

// surroundings are what the folders above say about the files in a folder.
type surroundings struct {
	checkout string // empty outside Git
	ignores  config.Patterns
	// untracked is why a file that Git does not track is skipped, if the folder
	// is entered only for the sake of those that it does.
	untracked *Skip
}

// enter visits the files in and below dir. A hidden or ignored one counts only if
// Git tracks it, since those are the files that a hook is given. No symbolic link
// is followed, so no file is met twice.
func (w *walker) enter(dir file, s surroundings) bool {
	if w.loader.Excluded(dir.path, true) {
		dir.skip = skipExcluded
		return w.yield(dir)
	}
	entries, err := os.ReadDir(dir.path)
	if err != nil {
		dir.err = pathError(dir.name, err)
		return w.yield(dir)
	}
	s.ignores = slices.Concat(s.ignores, readIgnores(dir.path, filepath.Join(dir.path, ".gitignore")))
	if slices.ContainsFunc(entries, func(e os.DirEntry) bool { return e.Name() == ".git" }) {
		s.checkout = dir.path
	}
	for _, e := range entries {
		if e.Name() != ".git" && !w.entry(dir, e, s) {
			return false
		}
	}
	return true
}

func (w *walker) entry(dir file, e os.DirEntry, s surroundings) bool {
	f := file{name: filepath.Join(dir.name, e.Name()), path: filepath.Join(dir.path, e.Name()), folder: e.IsDir()}
	if s.ignores.Match(f.path, f.folder) {
		s.untracked = skipIgnored
	} else if isHidden(e.Name()) {
		s.untracked = skipHidden
	}
	switch {
	case config.IsOwnFile(f.path):
		return true
	case s.untracked != nil && !w.isTracked(s.checkout, f.path):
		f.skip = s.untracked
	case f.folder:
		return w.enter(f, s)
	case !e.Type().IsRegular():
		f.skip = skipNotRegular
	}
	return w.visit(f)
}

func (w *walker) isTracked(checkout, path string) bool {
	if checkout != "" && w.tracked[checkout] == nil {
		w.tracked[checkout] = git.Tracked(checkout)
	}
	return w.tracked[checkout][path]
}

// isHidden reports whether a name is that of a hidden file, or of the lock that
// Word keeps beside an open document. The folders of a forge hold a project's own
// pages and workflows, whatever their names.
func isHidden(name string) bool {
	switch name {
	case ".github", ".gitlab", ".gitea", ".forgejo":
		return false
	}
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$")
}

// checkoutOf returns the top folder of the Git checkout that holds dir, or "".
func checkoutOf(dir string) string {
	for {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
			return dir
		}
		if dir == filepath.Dir(dir) {
			return ""
		}
		dir = filepath.Dir(dir)
	}
}

// inheritedIgnores returns what Git ignores in dir because of the user's settings
// and the folders above.
func inheritedIgnores(dir, checkout string) (patterns config.Patterns) {
	if checkout == "" {
		return nil
	}
	for dir != checkout {
		dir = filepath.Dir(dir)
		patterns = slices.Concat(readIgnores(dir, filepath.Join(dir, ".gitignore")), patterns)
	}
	users := readIgnores(checkout, git.ExcludesFile(checkout))
	return slices.Concat(users, readIgnores(checkout, filepath.Join(checkout, ".git", "info", "exclude")), patterns)
}

// readIgnores reads a file of Git's patterns that hold in dir. One that cannot be
// read ignores nothing, so no file goes unchecked because of it.
func readIgnores(dir, path string) config.Patterns {
	source, err := charset.ReadFileUpTo(path, config.MaxFile)
	if err != nil {
		return nil
	}
	// Braces are plain characters to Git.
	return config.NewPatterns(dir, strings.Split(strings.NewReplacer("{", `\{`, "}", `\}`).Replace(source), "\n"))
}

// pathError words a failure of the file system as "name: cause".
func pathError(name string, err error) error {
	if e, ok := errors.AsType[*os.PathError](err); ok {
		err = e.Err
	}
	return &fileError{name, err}
}

type fileError struct {
	name string
	err  error
}

func (e *fileError) Error() string { return e.name + ": " + e.err.Error() }
func (e *fileError) Unwrap() error { return e.err }
