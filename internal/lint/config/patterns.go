package config

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// Patterns select files as the lines of a .gitignore do. Later patterns
// override earlier ones, so two sets are joined by appending.
type Patterns []pattern

type pattern struct {
	dir      string // that it is relative to, with a final separator
	glob     string
	anchored bool // it matches a path from dir, not just a name
	folder   bool // it matches only folders
	negated  bool
}

// NewPatterns returns the given patterns, relative to dir.
func NewPatterns(dir string, lines []string) Patterns {
	var patterns Patterns
	for _, line := range lines {
		if !strings.HasSuffix(line, `\ `) {
			line = strings.TrimRight(line, " ")
		}
		if line == "" || line[0] == '#' {
			continue
		}
		p := pattern{dir: strings.TrimSuffix(dir, string(filepath.Separator)) + string(filepath.Separator)}
		line, p.negated = strings.CutPrefix(line, "!")
		line, p.folder = strings.CutSuffix(line, "/")
		p.anchored = strings.Contains(line, "/")
		p.glob = strings.TrimPrefix(strings.TrimPrefix(line, "./"), "/")
		if strings.HasSuffix(p.glob, "/**") {
			p.glob += "/*" // what is inside, but not the folder itself
		}
		patterns = append(patterns, p)
	}
	return patterns
}

// unanchor makes the patterns hold in any folder.
func (ps Patterns) unanchor() {
	for i := range ps {
		ps[i].dir = ""
		if ps[i].anchored {
			ps[i].glob = "**/" + ps[i].glob
		}
	}
}

func checkPattern(line string) error {
	if !doublestar.ValidatePattern(line) {
		return fmt.Errorf("the pattern %q has an unclosed bracket or brace", line)
	}
	return nil
}

// Match reports whether the patterns select an absolute path itself.
func (ps Patterns) Match(path string, isFolder bool) bool {
	for _, p := range slices.Backward(ps) {
		name, inside := strings.CutPrefix(path, p.dir)
		if !inside || p.folder && !isFolder {
			continue
		}
		if !p.anchored {
			name = filepath.Base(name)
		}
		if ok, _ := doublestar.Match(p.glob, filepath.ToSlash(name)); ok { // Git too ignores a bad pattern
			return !p.negated
		}
	}
	return false
}

// cover reports whether the patterns select a path or a folder above it.
func (ps Patterns) cover(path string, isFolder bool) bool {
	for ; len(ps) > 0 && path != filepath.Dir(path); path, isFolder = filepath.Dir(path), true {
		if ps.Match(path, isFolder) {
			return true
		}
	}
	return false
}
