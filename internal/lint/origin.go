package lint

import (
	"fmt"
	"path/filepath"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint/git"
	"veatu/internal/word"
)

// An origin is what the path of a document says about it.
type origin struct {
	name   string // the path within its project, with slashes
	locale string
	sure   bool // the locale is no coincidence
}

func (c *Checker) origin(path string) origin {
	o := origin{name: c.projectName(path)}
	if !c.Settings.PathLanguages {
		o.locale, o.sure = document.LocaleOf(o.name)
	}
	return o
}

// projectName returns an absolute path as seen from the top of its project.
// Outside any project, only the nearest folders say anything about a file.
func (c *Checker) projectName(path string) string {
	const nearest = 3 // as in locales/et/common.json
	if name, err := filepath.Rel(c.Settings.Root, path); err == nil && filepath.IsLocal(name) {
		return filepath.ToSlash(name)
	}
	parts := strings.Split(filepath.ToSlash(path), "/")
	return strings.Join(parts[max(len(parts)-nearest, 0):], "/")
}

// Format returns the format that the settings give the file at an absolute path,
// or else the one that its name and its text show. The text may be empty.
func (c *Checker) Format(path, src string) *document.Format {
	if c.Settings.Syntax != "" {
		return document.Named(c.Settings.Syntax)
	}
	return document.Identify(c.projectName(path), src)
}

// OpenFile checks the text of the file at an absolute path, which need not
// exist. The path may decide the format and the language.
func (c *Checker) OpenFile(path, src string) *Document {
	return c.newDocument(c.Format(path, src), src).startAt(path)
}

// OpenFileAs is like [Checker.OpenFile], but keeps to a format whatever the path
// and the text show.
func (c *Checker) OpenFileAs(format *document.Format, path, src string) *Document {
	d := c.newDocument(format, src)
	d.formatGiven = true
	return d.startAt(path)
}

func (d *Document) startAt(path string) *Document {
	d.origin, d.path = d.checker.origin(path), path
	if d.format == document.Named("commit") {
		d.options.CommentMark = git.CommentMark(filepath.Dir(path), d.text)
	}
	d.start()
	return d
}

// A choice is the outcome of choosing the languages of a document, for the text
// that does not name its own.
type choice struct {
	vocabulary *vocabulary // nil if that text is not checked
	detected   bool
	evident    bool // the detection had enough to go by
	skip       *Skip
	err        error
}

// choose goes by the locale of the path, else by the settings, else by the text.
func (d *Document) choose(w *worker) choice {
	c, o := d.checker, d.origin
	own := c.configuredFor(o.locale)
	switch {
	case c.configured == nil && o.sure:
		v, err := c.tagged(o.locale)
		if err != nil {
			return choice{skip: missingLocale(o.locale)}
		}
		return choice{vocabulary: v, detected: true, evident: v.languages[0].isBuiltIn()}
	case c.configured == nil:
		return d.detect(w)
	case own != nil && o.sure && d.format.Translation:
		return choice{vocabulary: c.vocabulary(own)}
	case own == nil && o.locale != "" && d.bearsOutLocale(w):
		return choice{skip: otherLocale(o.locale)}
	case o.locale == "" && d.format.Translation && d.isSourceText(w):
		return choice{skip: &Skip{OtherLocale, "it names no locale, and its messages are not in the project's languages"}}
	}
	return choice{vocabulary: c.configured}
}

// bearsOutLocale reports whether a document is in the locale that its path names,
// rather than in the project's languages. The name lv.md may be only its subject.
func (d *Document) bearsOutLocale(w *worker) bool {
	if !d.origin.sure {
		return !d.reads(w, d.checker.configured, halfFit)
	}
	return d.format.Translation || len(d.sample(w)) == 0 || !d.reads(w, d.checker.configured, goodFit)
}

// isSourceText reports whether a catalogue is the one that the others translate.
func (d *Document) isSourceText(w *worker) bool {
	return len(d.sample(w)) >= fewestToFail && !d.reads(w, d.checker.configured, halfFit)
}

// ignoresHeader reports whether the language that a document's header declares
// makes it a translation that the project does not check.
func (d *Document) ignoresHeader(tag string) bool {
	c := d.checker
	if c.configured == nil {
		return false
	}
	isTranslation := d.format.Translation || word.Language(tag) == word.Language(d.origin.locale)
	return isTranslation && c.configuredFor(tag) == nil
}

func otherLocale(tag string) *Skip {
	return &Skip{OtherLocale, fmt.Sprintf("its locale is %.20s, which the project does not check", tag)}
}

func missingLocale(tag string) *Skip {
	return &Skip{OtherLocale, fmt.Sprintf("its locale is %s, and that language is not available", tag)}
}
