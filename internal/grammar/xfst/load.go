package xfst

import (
	"bytes"
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/fst"
	"veatu/internal/fst/att"
	"veatu/internal/fst/foma"
	"veatu/internal/fst/hfstol"
)

// maxFiles bounds the files that are open one within another, which catches a
// file that reads itself. Real builds go two deep.
const maxFiles = 32

// enter counts one more open file, and returns what closes it.
func (c *compiler) enter(at span) (leave func()) {
	c.expand(at)
	c.files++
	if c.files > maxFiles {
		at.fail("files are nested more than %d deep; does one read itself?", maxFiles)
	}
	return func() { c.files-- }
}

// readFile returns the contents of a file, and the path to show for it.
func (c *compiler) readFile(name string) (data []byte, path string, err error) {
	path = name
	if !filepath.IsAbs(name) {
		path = filepath.Join(c.opts.Dir, name)
	}
	read := c.opts.ReadFile
	if read == nil {
		read = files.Read
	}
	data, err = read(path)
	if err != nil && c.folder != "" && !filepath.IsAbs(name) {
		beside := filepath.Join(c.folder, name)
		if data, err := read(beside); err == nil {
			return data, beside, nil
		}
	}
	return data, path, err
}

func (c *compiler) mustRead(at span, name string) (data []byte, path string) {
	data, path, err := c.readFile(name)
	if err != nil {
		at.fail("%v", err)
	}
	return data, path
}

func (c *compiler) readSource(at span, name string) diag.Source {
	data, path := c.mustRead(at, name)
	return decode(at, path, data)
}

// readATT normalises a plain file as the script is, so that their symbols meet.
func (c *compiler) readATT(at span, path string, data []byte) *fst.FST {
	if filepath.Ext(path) == ".gz" {
		return c.loaded(at)(att.Decode(path, data))
	}
	return c.loaded(at)(att.Read(decode(at, path, data)))
}

func decode(at span, path string, data []byte) diag.Source {
	text, err := charset.Text(path, data)
	if err != nil {
		at.fail("%v", err)
	}
	return diag.Source{Name: path, Text: text}
}

// load reads a network from a file, in the format that the script gives.
func (c *compiler) load(at span, name, format string) *fst.FST {
	defer c.enter(at)()
	switch format {
	case "", "bin":
		if name == "" && c.opts.Foma {
			c.warn(at, "no file is named, so this is the empty string")
			return fst.String()
		}
		return c.loadNetwork(at, name)
	case "att":
		if stack, ok := c.saved[name]; ok {
			return stack[len(stack)-1]
		}
		data, path := c.mustRead(at, name)
		return c.readATT(at, path, data)
	case "re":
		src := c.readSource(at, name)
		return c.regexFile(c.scan(src))
	case "txt", "text":
		return c.wordList(c.readSource(at, name), false)
	case "stxt", "spaced-text":
		if c.opts.Foma {
			return c.names.declare(c.pairedLines(c.readSource(at, name)))
		}
		return c.names.declare(c.wordList(c.readSource(at, name), true))
	case "lexc":
		if c.opts.Lexc == nil {
			at.fail(`"read lexc" is not supported here; make the lexicon a part in language.toml`)
		}
		f, faults := c.opts.Lexc(c.readSource(at, name), c.lexcOptions())
		*c.warnings = append(*c.warnings, faults...)
		if f == nil {
			c.failLexc(at, name)
		}
		return c.names.declare(f)
	}
	at.fail("Prolog files (@pl) are not supported; convert the file to AT&T text")
	return nil
}

// lexcOptions lets a lexicon see the names of the script, if the dialect is foma's.
func (c *compiler) lexcOptions() Options {
	if c.opts.Foma {
		return Options{Foma: true, Defined: c.defined}
	}
	return Options{}
}

func (c *compiler) failLexc(at span, name string) {
	if c.opts.Foma {
		at.fail("%s does not compile", name)
	}
	at.fail("%s does not compile; if the grammar was written for foma, ask for that dialect", name)
}

// readDefinitions reads what foma's "save defined" has written.
func (c *compiler) readDefinitions(at span, name string) map[string]*fst.FST {
	data, path := c.mustRead(at, name)
	networks, err := foma.ReadAll(path, data)
	if err != nil {
		at.fail("%v", err)
	}
	defined := map[string]*fst.FST{}
	for _, n := range networks {
		defined[n.Name] = c.loaded(at)(n.FST, nil)
	}
	return defined
}

func (c *compiler) loaded(at span) func(*fst.FST, error) *fst.FST {
	return func(f *fst.FST, err error) *fst.FST {
		if err != nil {
			at.fail("%v", err)
		}
		return c.names.declare(c.minimise(f))
	}
}

// loadNetwork reads what is a compiled file to HFST. Scripts name files that
// an earlier step of their build would have made, so where there is no such file,
// a defined name or a source with the same stem stands for it.
func (c *compiler) loadNetwork(at span, name string) *fst.FST {
	if stack, ok := c.saved[name]; ok {
		return stack[len(stack)-1]
	}
	data, path, err := c.readFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		stem := strings.TrimSuffix(name, filepath.Ext(name))
		if f, ok := c.opts.Defined[filepath.Base(stem)]; ok {
			return f
		}
		for _, ext := range []string{".regex", ".xfscript", ".xfst", ".foma", ".att"} {
			if d, p, e := c.readFile(stem + ext); e == nil {
				data, path, err = d, p, nil
				break
			}
		}
	}
	if err != nil {
		at.fail("%v", err)
	}
	switch ext := filepath.Ext(path); {
	case foma.Is(data):
		return c.loaded(at)(foma.Read(path, data))
	case ext == ".regex" || ext == ".xfscript" || ext == ".xfst" || ext == ".foma":
		return c.runFile(decode(at, path, data))
	case ext == ".hfstol" || bytes.IndexByte(data, 0) >= 0 && !att.IsName(path):
		return c.loaded(at)(hfstol.Read(path, data))
	}
	return c.readATT(at, path, data)
}

// runFile gives the result of a script that stands for a compiled file. It
// sees none of the names of the script that asks for it.
func (c *compiler) runFile(src diag.Source) *fst.FST {
	if isFomaName(src.Name) && !c.opts.Foma {
		panic(fomaOnly{})
	}
	inner := newCompiler(c.opts, c.warnings)
	inner.files, inner.depth, inner.expanded, inner.names = c.files, c.depth, c.expanded, c.names
	inner.folder = filepath.Dir(src.Name)
	return inner.result(src)
}
