// Package port is what the importers of other projects' grammars share.
//
// An importer reads a checkout and fills in a [Port]: the description that
// becomes language.toml, the files that the description needs beside the
// checkout's own, and a note for each thing that it could not carry over. An
// importer runs nothing that it finds, and no file of the checkout is changed.
package port

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/grammar"
)

const (
	manifestName = "language.toml"

	// ownFolder holds the files that an import makes, other than the manifest.
	ownFolder = "veatu"
)

// A Port is one import in progress. All names of files are relative to Dir,
// and are written with slashes.
type Port struct {
	Dir      string
	Language grammar.Language

	// Notes say what was left out or guessed, each in a sentence or two.
	Notes []string

	comments map[string]string // by dotted key
	made     map[string]string // the text of each new file, by its name
}

// New begins the import of the checkout in dir.
func New(dir string) (*Port, error) {
	info, err := os.Stat(dir)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return nil, fmt.Errorf("%s is a file; name the folder of the checkout", dir)
	}
	return &Port{Dir: dir, comments: map[string]string{}, made: map[string]string{}}, nil
}

// Notef adds a note, unless it has been made already.
func (p *Port) Notef(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(p.Notes, note) {
		p.Notes = append(p.Notes, note)
	}
}

// Comment puts text above a key or a table, such as "usage.rare" or "weights".
func (p *Port) Comment(key, text string) { p.comments[key] = text }

// Make adds a file for [Port.Save] to write, and returns the name by which the
// description can refer to it.
func (p *Port) Make(base, text string) string {
	name := path.Join(ownFolder, base)
	p.made[name] = text
	return name
}

// Path returns the place of a file, for the operating system.
func (p *Port) Path(name string) string { return filepath.Join(p.Dir, filepath.FromSlash(name)) }

// Has reports whether the checkout has a regular file of this name.
func (p *Port) Has(name string) bool {
	info, err := os.Stat(p.Path(name))
	return err == nil && info.Mode().IsRegular()
}

// Name returns the name that a path of the operating system has, seen from Dir.
func (p *Port) Name(path string) (string, error) {
	dir, err := realPath(p.Dir)
	if err != nil {
		return "", err
	}
	if path, err = realPath(path); err != nil {
		return "", err
	}
	if name, err := filepath.Rel(dir, path); err == nil { // it fails across drives
		path = name
	}
	return filepath.ToSlash(path), nil
}

func realPath(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

// HasCorpus reports whether the description names a corpus to take weights from.
func (p *Port) HasCorpus() bool {
	return len(p.Language.Corpus.Texts)+len(p.Language.Corpus.Counts) > 0
}

// Glob returns the sorted names in the checkout that match a pattern.
func (p *Port) Glob(pattern string) []string {
	names, _ := fs.Glob(os.DirFS(p.Dir), pattern) // a malformed pattern matches nothing
	return names
}

// Read returns a text file of the checkout, or one from [Port.Make].
func (p *Port) Read(name string) (diag.Source, error) {
	src := diag.Source{Name: p.Path(name)}
	if text, ok := p.made[name]; ok {
		src.Text = text
		return src, nil
	}
	data, err := files.Read(src.Name)
	if err != nil {
		return src, err
	}
	src.Text, err = charset.Text(src.Name, data)
	return src, err
}

// Save writes language.toml and the files from [Port.Make], and returns their
// paths. Unless it is told to replace them, it writes nothing if one of them
// exists with other contents, since that may be someone's work.
func (p *Port) Save(replace bool) ([]string, error) {
	texts := maps.Clone(p.made)
	texts[manifestName] = p.manifest()
	names := slices.Sorted(maps.Keys(texts))
	if err := p.confine(names); err != nil {
		return nil, err
	}
	for _, name := range names {
		old, err := files.Read(p.Path(name))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
		if err == nil && !replace && string(old) != texts[name] {
			return nil, fmt.Errorf("%s exists and has other contents; --force replaces it", p.Path(name))
		}
	}
	var paths []string
	for _, name := range names {
		if err := files.Write(p.Path(name), []byte(texts[name])); err != nil {
			return paths, err
		}
		paths = append(paths, p.Path(name))
	}
	_, err := grammar.Load(p.Dir)
	return paths, err
}

// confine fails if a symbolic link leads one of the names out of the checkout. Its
// author could otherwise choose where an import writes.
func (p *Port) confine(names []string) error {
	root, err := os.OpenRoot(p.Dir)
	if err != nil {
		return err
	}
	defer root.Close()
	for _, name := range names {
		_, err := root.Stat(filepath.FromSlash(name))
		if cause, ok := errors.AsType[*fs.PathError](err); ok && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot write %s: %w", p.Path(name), cause.Err)
		}
	}
	return nil
}
