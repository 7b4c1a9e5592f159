package config

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
)

// A layer holds checked values by the names of their keys. Paths in it are
// absolute.
type layer map[string]any

func (l layer) list(name string) []string {
	list, _ := l[name].([]string)
	return list
}

// anchor resolves the paths in l against dir.
func (l layer) anchor(dir string) {
	absolute := func(path string) string {
		if rest, ok := strings.CutPrefix(path, "~/"); ok {
			if home, err := os.UserHomeDir(); err == nil {
				return filepath.Join(home, rest)
			}
		}
		if path == "" || filepath.IsAbs(path) {
			return path
		}
		return filepath.Join(dir, path)
	}
	if path, ok := l["baseline"].(string); ok {
		l["baseline"] = absolute(path)
	}
	if paths := l.list("word-lists"); paths != nil {
		l["word-lists"] = mapped(paths, absolute)
	}
	if specs := l.list("languages"); specs != nil {
		l["languages"] = mapped(specs, func(spec string) string {
			if strings.ContainsAny(spec, `./\`) {
				return absolute(spec)
			}
			return spec
		})
	}
}

// A file is a checked settings file.
type file struct {
	values   layer
	sections []section
}

// A section is one [[paths]] table.
type section struct {
	match  Patterns
	values layer
}

// MaxFile is the most bytes of settings, or of patterns to ignore. It has room
// for some 20,000 patterns, each of which is tried on every file.
const MaxFile = 1 << 20

// readFile reads the settings at path.
func readFile(path string) (*file, error) {
	source, err := charset.ReadFileUpTo(path, MaxFile)
	if err != nil {
		return nil, err
	}
	return parse(diag.Source{Name: path, Text: source})
}

func parse(src diag.Source) (*file, error) {
	var table map[string]any
	// Outside strings, a no-break space can only have been meant as a space.
	if err := toml.Unmarshal([]byte(src.Text), &table); err != nil {
		table = nil
		if toml.Unmarshal([]byte(strings.ReplaceAll(src.Text, "\u00A0", " ")), &table) != nil {
			return nil, syntaxError(src, err)
		}
	}
	p := parser{src: src, dir: filepath.Dir(src.Name)}
	if version, ok := table["version"]; ok && version != int64(Version) {
		p.errorf("version", "this release reads settings of version %d, not %v", Version, version)
		return nil, p.faults
	}
	sections, isList := table["paths"].([]any)
	if !isList && table["paths"] != nil {
		p.errorf("paths", "paths must be written as [[paths]] sections")
	}
	delete(table, "version")
	delete(table, "paths")
	f := &file{values: p.layer(table, false)}
	for _, item := range sections {
		if i := strings.Index(src.Text[p.from:], "[[paths]]"); i >= 0 {
			p.from += i + 1
		}
		table, _ := item.(map[string]any)
		patterns, err := key{name: "match", fallback: []string(nil), check: checkPattern}.convert(table["match"])
		if err != nil {
			p.errorf("paths", "each [[paths]] section needs patterns, as in match = [\"docs/en/**\"]: %v", err)
			continue
		}
		delete(table, "match")
		f.sections = append(f.sections, section{NewPatterns(p.dir, patterns.([]string)), p.layer(table, true)})
	}
	return f, p.faults.Err()
}

func syntaxError(src diag.Source, err error) error {
	d := diag.Diagnostic{File: src.Name, Message: strings.TrimPrefix(err.Error(), "toml: ")}
	if decode, ok := errors.AsType[*toml.DecodeError](err); ok {
		d.Line, _ = decode.Position()
		if lines := strings.Split(src.Text, "\n"); d.Line >= 1 && d.Line <= len(lines) {
			d.Excerpt = lines[d.Line-1]
		}
	}
	if code, _, _ := strings.Cut(d.Excerpt, "#"); strings.ContainsAny(code, "“”„«»‘’") && !strings.ContainsAny(code, `"'`) {
		d.Message = `a string needs straight quotation marks, as in "et"`
	}
	return diag.List{d}
}

// A parser checks the tables of one file.
type parser struct {
	src    diag.Source
	dir    string
	from   int // where the current section starts
	faults diag.List
}

// errorf reports a fault at the first line of the section that sets name.
func (p *parser) errorf(name, format string, args ...any) {
	name = name[strings.LastIndexByte(name, '.')+1:]
	offset := p.from
	for line := range strings.Lines(p.src.Text[p.from:]) {
		keys, _, _ := strings.Cut(line, "=")
		if slices.Contains(strings.FieldsFunc(keys, func(r rune) bool { return strings.ContainsRune(" \t\n.[]\"'", r) }), name) &&
			!strings.Contains(keys, "#") {
			p.faults = append(p.faults, p.src.Errorf(offset+strings.Index(line, name), len(name), format, args...))
			return
		}
		offset += len(line)
	}
	p.faults = append(p.faults, diag.Diagnostic{File: p.src.Name, Message: fmt.Sprintf(format, args...)})
}

func (p *parser) layer(table map[string]any, inSection bool) layer {
	if severities, ok := table["severity"].(map[string]any); ok {
		delete(table, "severity")
		for kind, value := range severities {
			table["severity."+kind] = value
		}
	}
	values := layer{}
	for _, name := range slices.Sorted(maps.Keys(table)) {
		k, known := keyNamed(name)
		if !known {
			p.errorf(name, "unknown setting %q%s", name, hint(name, append([]string{"paths"}, Keys()...)))
			continue
		}
		value, err := k.convert(table[name])
		switch {
		case err != nil:
			p.errorf(name, "%v", err)
		case inSection && k.global:
			p.errorf(name, "%s cannot be set in a [[paths]] section; move it above the first one", name)
		default:
			values[name] = value
		}
	}
	values.anchor(p.dir)
	return values
}
