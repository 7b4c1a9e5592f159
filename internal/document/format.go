package document

import (
	"path/filepath"
	"slices"
	"strings"
)

// A Format is a kind of document.
type Format struct {
	Name string
	// files lists extensions, with their dot, and whole file names, in lower
	// case; aliases lists other names, such as editors use.
	files, aliases string
	scan           func(s *scanner, from int)
	syntax         *syntax // of source code, which has no scan function
	// Translation says that a file holds the messages of a program in one locale.
	Translation bool
	// spell, if set, returns a replacement for the word at src[start:end] as the
	// format wants it written there, and whether it can be.
	spell func(src string, start, end int, replacement string) (string, bool)
}

// The formats that callers ask for by name.
var (
	Plain = &Format{Name: "text", aliases: "plain plaintext txt", scan: scanPlain,
		files: ".txt .text readme changelog changes history news notes authors contributing copying license licence notice todo"}
	// Unknown is the format of a file whose name says nothing. It is read as plain
	// text but may be anything, so nothing is written into it unasked.
	Unknown  = &Format{Name: "text", scan: scanPlain}
	Markdown = &Format{Name: "markdown", aliases: "quarto", files: ".md .markdown .mdown .mkd .mdx .rmd .rmarkdown .qmd", scan: scanMarkdown}
	HTML     = &Format{Name: "html", files: ".html .htm .xhtml .vue .svelte", scan: scanHTML}
	// Data is the format of generated and machine-read files, which hold no prose.
	Data = &Format{Name: "data", scan: func(*scanner, int) {},
		files: ".lock .sum .map .min.js .min.css .pem .crt .key .patch .diff .pot .aff .dic .att .eps .ps .rtf " +
			"go.mod package-lock.json pnpm-lock.yaml .gitignore .gitattributes .gitmodules .mailmap"}
)

var documentFormats = []*Format{
	Plain, Markdown, HTML, Data,
	{Name: "xml", files: ".xml .svg .xsl .xslt .dita .rss .atom", scan: scanXML},
	{Name: "latex", aliases: "plaintex", files: ".tex .ltx .latex .sty .cls", scan: scanLaTeX},
	{Name: "subtitles", files: ".srt .vtt .sbv .ass .ssa", scan: scanSubtitles},
	{Name: "commit", aliases: "gitcommit git-commit", files: "commit_editmsg merge_msg tag_editmsg squash_msg", scan: scanCommit},
}

// find returns the first format that matches, or nil.
func find(match func(*Format) bool) *Format {
	for _, list := range [...][]*Format{translationFormats, lightFormats, documentFormats} {
		if i := slices.IndexFunc(list, match); i >= 0 {
			return list[i]
		}
	}
	for i := range codeFormats {
		if f := &codeFormats[i]; match(f) {
			return f
		}
	}
	return nil
}

// ForPath returns the format that the name of a file implies, or else [Unknown].
func ForPath(path string) *Format {
	name := strings.ToLower(filepath.Base(path))
	ext := filepath.Ext(name)
	for _, key := range []string{name, filepath.Ext(strings.TrimSuffix(name, ext)) + ext, ext} {
		if f := find(func(f *Format) bool { return among(f.files, key) }); f != nil {
			return f
		}
	}
	return Unknown
}

// IsPlain reports whether f has no markup, so that any line can be read alone.
func (f *Format) IsPlain() bool { return f == Plain || f == Unknown }

// IsCode reports whether f is source code, whose prose is comments and strings.
func (f *Format) IsCode() bool { return f.syntax != nil }

// Named returns the format with the given name, extension or Language Server
// Protocol identifier, or nil.
func Named(name string) *Format {
	name = strings.ToLower(name)
	return find(func(f *Format) bool { return f.Name == name || among(f.aliases, name) || among(f.files, "."+name) })
}

// Names lists the names of all formats.
func Names() (names []string) {
	find(func(f *Format) bool {
		names = append(names, f.Name)
		return false
	})
	return names
}

// Scan yields the spans of src in order, until yield returns false. It begins
// at from, which is 0 or the offset of a [Resume] span.
func (f *Format) Scan(src string, from int, opts Options, yield func(Span) bool) {
	s := newScanner(src, opts, yield)
	if f.syntax != nil {
		f.syntax.scan(&s, from)
	} else {
		f.scan(&s, from)
	}
}
