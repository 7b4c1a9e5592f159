// Package workspace answers an editor's questions about lexc, twolc and xfst
// files. It reads a file in the company that it has in a build, takes unsaved
// text before what is on disk, and writes nothing.
package workspace

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar"
	"veatu/internal/grammar/lexc"
	"veatu/internal/grammar/twolc"
	"veatu/internal/grammar/xfst"
)

// limit is a fifth of the compilers' own. It is ample for a full lexicon, and
// keeps a half-typed expression from taking the memory of the machine.
const limit = fst.DefaultLimit / 5

func hasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

func isLexicon(path string) bool { return hasExtension(path, ".lexc") }

// Is reports whether the name is that of a grammar file.
func Is(path string) bool {
	return isLexicon(path) || grammar.IsRules(path) || hasExtension(path, ".xfst", ".xfscript", ".regex", ".foma")
}

// A Workspace is the files on disk at one moment, some of them open in an
// editor. It is not safe for concurrent use.
type Workspace struct {
	open     map[string]string
	compiled map[string]diag.List // by the names of the lexicons compiled together
}

// New returns a Workspace in which open maps absolute paths to their
// texts, composed and with "\n" line ends.
func New(open map[string]string) *Workspace {
	return &Workspace{open, map[string]diag.List{}}
}

// Faults compiles an open file. It returns the faults in that, and the first
// error in another file, which may hide some.
func (w *Workspace) Faults(path string) (faults diag.List) {
	var elsewhere bool
	for _, f := range w.compile(diag.Source{Name: path, Text: w.open[path]}) {
		if f.File == path || f.Severity == diag.Error && !elsewhere {
			faults, elsewhere = append(faults, f), elsewhere || f.File != path
		}
	}
	return faults
}

func (w *Workspace) compile(src diag.Source) (faults diag.List) {
	switch {
	case grammar.IsRules(src.Name):
		_, faults = twolc.Compile(src, twolc.Options{})
	case isLexicon(src.Name):
		sources := w.lexicons(src)
		var key string
		for _, source := range sources {
			key += source.Name + "\x00"
		}
		if _, ok := w.compiled[key]; !ok {
			_, w.compiled[key] = lexc.Compile(sources, lexc.Options{Limit: limit, Foma: isFoma(src.Name)})
		}
		faults = w.compiled[key]
	default:
		// Building the parts that a script uses would take too long, and matters
		// only to its warnings.
		parts := map[string]*fst.FST{}
		for _, name := range usedParts(src.Name) {
			parts[name] = fst.Empty()
		}
		_, faults = xfst.Run(src, xfst.Options{
			Limit: limit, Foma: isFoma(src.Name), Dir: filepath.Dir(src.Name), Defined: parts, ReadFile: w.readFile,
			Lexc: lexc.Options{Limit: limit}.CompileOne,
		})
		if len(parts) > 0 {
			faults = slices.DeleteFunc(faults, func(f diag.Diagnostic) bool { return f.Severity == diag.Warning })
		}
	}
	return faults
}

// isFoma reports whether the language that a file belongs to uses foma's dialect.
func isFoma(path string) bool {
	_, parts := language(path)
	return slices.ContainsFunc(parts, func(p grammar.Part) bool { return p.Foma })
}

// readFile refuses devices and pipes, since merely opening a script runs it.
func (w *Workspace) readFile(path string) ([]byte, error) {
	if text, ok := w.open[path]; ok {
		return []byte(text), nil
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is not a regular file", path)
	}
	return os.ReadFile(path)
}

// A Place is a name in a source, counted as in a [diag.Diagnostic].
type Place struct {
	Source               diag.Source
	Line, Column, Length int
}

// Definitions returns where the lexicon is defined that an open file names at
// a byte offset. If the file's own company lacks it, those beside it are tried.
func (w *Workspace) Definitions(path string, offset int) []Place {
	if !isLexicon(path) {
		return nil
	}
	src := diag.Source{Name: path, Text: w.open[path]}
	mentions := lexc.Mentions(src)
	i := slices.IndexFunc(mentions, func(m lexc.Mention) bool { return m.Offset <= offset && offset <= m.Offset+len(m.Name) })
	if i < 0 {
		return nil
	}
	if places := definitions(mentions[i].Name, w.lexicons(src)...); places != nil {
		return places
	}
	return definitions(mentions[i].Name, w.lexiconsIn(filepath.Dir(path), 0)...)
}

func definitions(name string, sources ...diag.Source) (places []Place) {
	for _, src := range sources {
		if !strings.Contains(src.Text, name) {
			continue
		}
		for _, m := range lexc.Mentions(src) {
			if m.Defines && m.Name == name {
				at := src.Errorf(m.Offset, len(name), "")
				places = append(places, Place{src, at.Line, at.Column, at.Length})
			}
		}
	}
	return places
}
