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
		return c.loadNetwork(at, name)
	case "att":
		data, path := c.mustRead(at, name)
		return c.readATT(at, path, data)
	case "re":
		src := c.readSource(at, name)
		return c.regexFile(newScanner(src, 0, len(src.Text)))
	case "txt", "text":
		return c.wordList(c.readSource(at, name), false)
	case "stxt", "spaced-text":
		return c.wordList(c.readSource(at, name), true)
	case "lexc":
		if c.opts.Lexc == nil {
			at.fail(`"read lexc" is not supported here; make the lexicon a part in language.toml`)
		}
		f, faults := c.opts.Lexc(c.readSource(at, name))
		*c.warnings = append(*c.warnings, faults...)
		if f == nil {
			at.fail("%s does not compile", name)
		}
		return f
	}
	at.fail("Prolog files (@pl) are not supported; convert the file to AT&T text")
	return nil
}

func (c *compiler) loaded(at span) func(*fst.FST, error) *fst.FST {
	return func(f *fst.FST, err error) *fst.FST {
		if err != nil {
			at.fail("%v", err)
		}
		return c.minimise(f)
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
		for _, ext := range []string{".regex", ".xfscript", ".xfst", ".att"} {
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
	case ext == ".regex" || ext == ".xfscript" || ext == ".xfst":
		inner := newCompiler(c.opts, c.warnings)
		inner.files, inner.depth, inner.expanded = c.files, c.depth, c.expanded
		return inner.result(decode(at, path, data))
	case ext == ".hfstol" || bytes.IndexByte(data, 0) >= 0 && !att.IsName(path):
		return c.loaded(at)(hfstol.Read(path, data))
	}
	return c.readATT(at, path, data)
}

// wordList accepts the lines of src. If spaced is set, blanks part the symbols,
// and a symbol may be a pair; otherwise each character is a symbol.
func (c *compiler) wordList(src diag.Source, spaced bool) *fst.FST {
	b := fst.NewBuilder()
	for line := range strings.Lines(src.Text) {
		symbols := strings.Split(strings.TrimSuffix(line, "\n"), "")
		if spaced {
			symbols = strings.Fields(line)
		}
		var last fst.State
		for _, symbol := range symbols {
			upper, lower, _ := strings.Cut(symbol, ":")
			if upper == "" || lower == "" {
				upper, lower = symbol, symbol
			}
			side := func(name string) fst.Symbol {
				if spaced && name == "0" {
					return fst.Epsilon
				}
				return b.Symbol(name)
			}
			next := b.AddState()
			b.AddArc(last, fst.Arc{In: side(upper), Out: side(lower), To: next})
			last = next
		}
		if last != 0 {
			b.SetFinal(last, 0)
		}
	}
	return c.minimise(b.Build())
}
