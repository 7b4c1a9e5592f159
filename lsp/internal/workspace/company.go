package workspace

import (
	"maps"
	"os"
	"path/filepath"
	"slices"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/grammar"
)

// rootName is the file with which a lexicon in several files begins, by custom.
const rootName = "root.lexc"

// language returns that of the nearest language.toml above a file, with its
// parts, the morphology first. Without a sound one, there are no parts.
func language(path string) (*grammar.Language, []grammar.Part) {
	for dir := filepath.Dir(path); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if l, err := grammar.Load(dir); err == nil {
			parts := []grammar.Part{l.Morphology}
			for _, name := range slices.Sorted(maps.Keys(l.Parts)) {
				parts = append(parts, l.Parts[name])
			}
			return l, parts
		}
	}
	return nil, nil
}

// usedParts returns the names that a language defines for a script.
func usedParts(path string) []string {
	l, parts := language(path)
	for _, part := range parts {
		if part.Script == "" {
			continue
		}
		if script, err := l.Source(part.Script); err == nil && script.Name == path {
			return part.Uses
		}
	}
	return nil
}

// lexicons returns the files that are compiled together with src, in order. They
// are those that language.toml lists with it or, failing that, those in and just
// below the folder of a root.lexc. A file with a Root of its own stands alone.
func (w *Workspace) lexicons(src diag.Source) []diag.Source {
	isSrc := func(s diag.Source) bool { return s.Name == src.Name }
	l, parts := language(src.Name)
	for _, part := range parts {
		if sources, err := l.Sources(part.Lexicons); err == nil && slices.ContainsFunc(sources, isSrc) {
			for i, s := range sources {
				if text, ok := w.open[s.Name]; ok {
					sources[i].Text = text
				}
			}
			return sources
		}
	}
	standsAlone := func(s diag.Source) bool { return definitions("Root", s) != nil }
	here := filepath.Dir(src.Name)
	for _, dir := range []string{here, filepath.Dir(here)} {
		root, ok := w.source(filepath.Join(dir, rootName))
		if !ok || !isSrc(root) && standsAlone(src) {
			continue
		}
		sources := []diag.Source{root}
		for _, s := range w.lexiconsIn(dir, 1) {
			if s.Name != root.Name && !standsAlone(s) {
				sources = append(sources, s)
			}
		}
		if !slices.ContainsFunc(sources, isSrc) { // it has never been saved
			sources = append(sources, src)
		}
		return sources
	}
	return []diag.Source{src}
}

// lexiconsIn returns the lexc files that can be read in a folder, and down to
// the given depth below it.
func (w *Workspace) lexiconsIn(dir string, depth int) (sources []diag.Source) {
	entries, _ := os.ReadDir(dir) // what cannot be listed is no company
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if entry.IsDir() && depth > 0 {
			sources = append(sources, w.lexiconsIn(path, depth-1)...)
		} else if isLexicon(path) {
			if src, ok := w.source(path); ok {
				sources = append(sources, src)
			}
		}
	}
	return sources
}

func (w *Workspace) source(path string) (src diag.Source, ok bool) {
	data, err := w.readFile(path)
	src.Name = path
	if err == nil {
		src.Text, err = charset.Text(path, data)
	}
	return src, err == nil
}
