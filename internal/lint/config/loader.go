package config

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/viper"

	"veatu/internal/files"
	"veatu/internal/model/rule"
)

// A Loader finds the settings for files. It reads each settings file once, so
// a change takes a new Loader. It is safe for concurrent use.
type Loader struct {
	overrides, environment, user layer
	userSections                 []section
	userWords                    string
	exclude                      Patterns // from all but projects

	mu      sync.Mutex
	folders map[string]*project
}

// A project is what a folder and those above it say. Folders that add nothing
// share their parent's.
type project struct {
	file     *file
	err      error // from reading file
	fileDir  string
	checkout string
	lists    []string // outermost first
	baseline string
	exclude  Patterns
	settings map[string]*Settings // by which sections match
}

// NewLoader reads the user's settings and the environment.
func NewLoader(overrides Overrides) (*Loader, error) {
	l := &Loader{environment: layer{}, folders: map[string]*project{}}
	here, err := os.Getwd()
	if err != nil {
		return nil, err
	}
	if l.overrides, err = overrides.layer(); err != nil {
		return nil, err
	}
	for _, k := range keys() {
		if s := os.Getenv(k.variable()); s != "" {
			if l.environment[k.name], err = k.parse(s); err != nil {
				return nil, fmt.Errorf("%s: %w", k.variable(), err)
			}
		}
	}
	l.environment.anchor(here)
	l.overrides.anchor(here)
	if dir, ok := userFolder(); ok {
		l.userWords = filepath.Join(dir, userWordsFile)
		switch f, err := readFile(filepath.Join(dir, UserFile)); {
		case err == nil:
			l.user = f.values
			for _, s := range f.sections {
				s.match.unanchor()
				l.userSections = append(l.userSections, s)
			}
		case !errors.Is(err, fs.ErrNotExist):
			return nil, err
		}
	}
	l.exclude = NewPatterns(here, slices.Concat(l.user.list("exclude"), l.environment.list("exclude"), l.overrides.list("exclude")))
	return l, nil
}

// userFolder returns the folder of the user's settings, which need not exist
// yet. A user may have no home or, as in a container, one that is closed to it.
func userFolder() (string, bool) {
	dir, err := files.ConfigFolder()
	if err != nil {
		return "", false
	}
	_, err = os.Stat(dir)
	return dir, err == nil || errors.Is(err, fs.ErrNotExist)
}

// project returns what holds in an absolute folder. The caller holds l.mu.
func (l *Loader) project(dir string) *project {
	if p := l.folders[dir]; p != nil {
		return p
	}
	parent := &project{file: &file{}, settings: map[string]*Settings{}}
	if up := filepath.Dir(dir); up != dir {
		parent = l.project(up)
	}
	p, changed := *parent, false
	has := func(name string) bool {
		_, err := os.Lstat(filepath.Join(dir, name))
		changed = changed || err == nil
		return err == nil
	}
	if has(".git") {
		p.checkout = dir
	}
	if has(ProjectFile) {
		p.file, p.err = readFile(filepath.Join(dir, ProjectFile))
		if p.err == nil {
			p.fileDir, p.exclude = dir, slices.Concat(p.exclude, NewPatterns(dir, p.file.values.list("exclude")))
		}
	}
	if has(ProjectWordsFile) {
		p.lists = append(slices.Clip(p.lists), filepath.Join(dir, ProjectWordsFile))
	}
	if has(BaselineFile) {
		p.baseline = filepath.Join(dir, BaselineFile)
	}
	l.folders[dir] = parent
	if changed {
		p.settings = map[string]*Settings{}
		l.folders[dir] = &p
	}
	return l.folders[dir]
}

// IsOwnFile reports whether a path names a project's settings, list or baseline.
func IsOwnFile(path string) bool {
	name := filepath.Base(path)
	return name == ProjectFile || name == ProjectWordsFile || name == BaselineFile
}

// Excluded reports whether an absolute path is not to be checked: it is one of
// a project's own files, or some settings above it exclude it.
func (l *Loader) Excluded(path string, isFolder bool) bool {
	if IsOwnFile(path) {
		return true
	}
	l.mu.Lock()
	p := l.project(filepath.Dir(path))
	l.mu.Unlock()
	return p.exclude.cover(path, isFolder) || l.exclude.cover(path, isFolder)
}

// For returns the settings for a file, which need not exist. Files with the
// same settings get the same pointer. The path is absolute, or empty for a
// text that belongs to no folder.
func (l *Loader) For(path string) (*Settings, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.folders[""] == nil {
		l.folders[""] = &project{file: &file{}, settings: map[string]*Settings{}}
	}
	p := l.folders[""]
	if path != "" {
		p = l.project(filepath.Dir(path))
	}
	if p.err != nil {
		return nil, p.err
	}
	layers, matches, pathLanguages := l.layers(p, path)
	if p.settings[matches] == nil {
		s, err := l.merge(p, layers)
		if err != nil {
			return nil, err
		}
		s.PathLanguages = pathLanguages
		p.settings[matches] = s
	}
	return p.settings[matches], nil
}

// layers returns the layers that hold for a path, the weakest first. It also
// says which sections match, and whether one of those has the last word on the
// languages.
func (l *Loader) layers(p *project, path string) (layers []layer, matches string, pathLanguages bool) {
	add := func(values layer, isSection bool) {
		layers = append(layers, values)
		if values["languages"] != nil {
			pathLanguages = isSection
		}
	}
	for _, f := range []file{{l.user, l.userSections}, *p.file} {
		add(f.values, false)
		for _, s := range f.sections {
			if path == "" || !s.match.cover(path, false) {
				matches += "0"
				continue
			}
			matches += "1"
			add(s.values, true)
		}
	}
	add(l.environment, false)
	add(l.overrides, false)
	return layers, matches, pathLanguages
}

// merge makes settings of layers, the weakest first.
func (l *Loader) merge(p *project, layers []layer) (*Settings, error) {
	v := viper.New()
	for _, k := range keys() {
		v.SetDefault(k.name, k.fallback)
	}
	v.SetDefault("baseline", p.baseline)
	lists := slices.Clone(p.lists)
	var ignore []*regexp.Regexp
	for _, values := range layers {
		for name, value := range values {
			v.Set(name, value)
		}
		lists = append(lists, values.list("word-lists")...)
		for _, expression := range values.list("ignore") {
			ignore = append(ignore, regexp.MustCompile(expression)) // its key has checked it
		}
	}
	s := &Settings{
		Languages:   v.GetStringSlice("languages"),
		Syntax:      v.GetString("syntax"),
		Encoding:    v.GetString("encoding"),
		Level:       Level(v.GetString("level")),
		Hints:       v.GetBool("hints"),
		Names:       Names(v.GetString("names")),
		Ignore:      ignore,
		Checkout:    p.checkout,
		Rare:        v.GetBool("rare"),
		Strings:     v.GetBool("strings"),
		Suggestions: v.GetInt("suggestions"),
		Format:      v.GetString("format"),
		Completion:  v.GetBool("completion"),
		Baseline:    v.GetString("baseline"),
		Severity:    map[string]string{},
		Root:        cmp.Or(p.fileDir, p.checkout),
		UserWords:   l.userWords,
		WordLists:   lists,
	}
	for _, k := range keys() {
		if kind, ok := strings.CutPrefix(k.name, "severity."); ok {
			s.Severity[kind] = v.GetString(k.name)
		}
	}
	if slices.ContainsFunc(layers, func(values layer) bool { return values["sentences"] != nil }) {
		s.Sentences = new(v.GetBool("sentences"))
	}
	for _, name := range v.GetStringSlice("disable") {
		s.Disabled |= 1 << slices.Index(rule.KindNames, name)
	}
	if s.Root != "" {
		s.ProjectWords = filepath.Join(s.Root, ProjectWordsFile)
	}
	// The nearest list takes new words, unless it lies outside the project.
	if n := len(p.lists); n > 0 && len(p.lists[n-1]) >= len(s.ProjectWords) {
		s.ProjectWords = p.lists[n-1]
		s.Root = cmp.Or(p.fileDir, filepath.Dir(s.ProjectWords))
	}
	switch _, err := os.Stat(l.userWords); {
	case err == nil:
		s.WordLists = append(s.WordLists, l.userWords)
	case errors.Is(err, fs.ErrPermission):
		return nil, err
	}
	return s, nil
}

// Sources returns the files that decide the settings and word lists for a
// path, whether or not they exist or are sound: those that a server watches.
func (l *Loader) Sources(path string) []string {
	var files []string
	if l.userWords != "" {
		files = append(files, l.userWords, filepath.Join(filepath.Dir(l.userWords), UserFile))
	}
	for dir := path; path != "" && dir != filepath.Dir(dir); {
		dir = filepath.Dir(dir)
		for _, name := range []string{ProjectFile, ProjectWordsFile, BaselineFile} {
			files = append(files, filepath.Join(dir, name))
		}
	}
	if s, err := l.For(path); err == nil {
		files = append(files, s.WordLists...)
		if s.Baseline != "" {
			files = append(files, s.Baseline)
		}
	}
	slices.Sort(files)
	return slices.Compact(files)
}
