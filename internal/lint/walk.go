package lint

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/document/charset"
	"veatu/internal/lint/config"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// A file is something to check, or a path that cannot be.
type file struct {
	name  string // as it is shown
	path  string // absolute
	named bool   // by the user, rather than found in a folder
	stdin bool
	err   error
}

// A walker lists the files under some paths.
type walker struct {
	*Linter
	job   *Job
	here  string
	seen  map[string]bool
	yield func(file) bool
}

// walk yields the files of a job: the paths in the order given, and the
// contents of each folder by name.
func (l *Linter) walk(job *Job, here string, yield func(file) bool) {
	w := walker{Linter: l, job: job, here: here, seen: map[string]bool{}, yield: yield}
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
	if f.path = filepath.Clean(f.name); !filepath.IsAbs(f.path) {
		f.path = filepath.Join(w.here, f.name)
	}
	if f.stdin && w.job.StdinName == "" {
		return w.yield(f) // it has no name to be excluded by
	} else if f.stdin {
		return w.visit(f)
	}
	switch info, err := os.Stat(name); {
	case err != nil && !w.job.Changes.isStaged(f.path):
		f.err = pathError(name, err)
		return w.yield(f)
	case err != nil, !info.IsDir():
		return w.visit(f)
	case w.job.Changes != nil:
		return w.changed(f)
	}
	return w.loader.Excluded(f.path, true) || w.folder(f, inheritedIgnores(f.path))
}

func (w *walker) visit(f file) bool {
	if w.seen[f.path] || w.loader.Excluded(f.path, false) || w.job.Changes != nil && w.job.Changes.file(f.path) == nil {
		return true
	}
	if len(w.job.Paths) > 1 {
		w.seen[f.path] = true
	}
	return w.yield(f)
}

// changed visits the changed files in a folder. Git has seen to .gitignore.
func (w *walker) changed(dir file) bool {
	for _, name := range w.job.Changes.under(dir.path) {
		hidden := slices.ContainsFunc(strings.Split(name, string(filepath.Separator)), isHidden)
		if !hidden && !w.visit(file{name: filepath.Join(dir.name, name), path: filepath.Join(dir.path, name)}) {
			return false
		}
	}
	return true
}

// folder visits the files in and below dir, but for hidden and ignored ones.
// It follows no symbolic link, so it meets no file twice.
func (w *walker) folder(dir file, ignores config.Patterns) bool {
	entries, err := os.ReadDir(dir.path)
	if err != nil {
		dir.err = pathError(dir.name, err)
		return w.yield(dir)
	}
	ignores = slices.Concat(ignores, readIgnores(dir.path, ".gitignore"))
	for _, e := range entries {
		f := file{name: filepath.Join(dir.name, e.Name()), path: filepath.Join(dir.path, e.Name())}
		switch {
		case isHidden(e.Name()), ignores.Match(f.path, e.IsDir()):
		case e.IsDir():
			if !w.loader.Excluded(f.path, true) && !w.folder(f, ignores) {
				return false
			}
		case e.Type().IsRegular():
			if !w.visit(f) {
				return false
			}
		}
	}
	return true
}

// isHidden reports whether a name is that of a hidden file, or of the lock that
// Word keeps beside an open document.
func isHidden(name string) bool { return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") }

// inheritedIgnores returns what Git ignores in dir because of the folders above.
func inheritedIgnores(dir string) (patterns config.Patterns) {
	for {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
			return slices.Concat(readIgnores(dir, filepath.Join(".git", "info", "exclude")), patterns)
		}
		if dir == filepath.Dir(dir) {
			return nil // not in a checkout
		}
		dir = filepath.Dir(dir)
		patterns = slices.Concat(readIgnores(dir, ".gitignore"), patterns)
	}
}

// readIgnores reads a file of Git's patterns. One that cannot be read ignores
// nothing, so no file goes unchecked because of it.
func readIgnores(dir, name string) config.Patterns {
	source, err := charset.ReadFileUpTo(filepath.Join(dir, name), config.MaxFile)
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
