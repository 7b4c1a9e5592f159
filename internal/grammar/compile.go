package grammar

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/fst"
	"veatu/internal/fst/att"
	"veatu/internal/fst/foma"
	"veatu/internal/fst/hfstol"
	"veatu/internal/grammar/lexc"
	"veatu/internal/grammar/twolc"
	"veatu/internal/grammar/xfst"
)

// A Job names what to compile.
type Job struct {
	// Files are any number of lexc files or of lexd files, or one file of another kind.
	Files []string
	// Rules, if set, is a twolc file to apply to the lower side. With no Files
	// it is only checked.
	Rules string
	// Resolve settles conflicts between <= rules; see [twolc.Options].
	Resolve bool
	// SplitAccents is as in [Part].
	SplitAccents bool
	// Foma reads scripts and lexc files in the dialect of foma.
	Foma  bool
	Limit fst.Limit
}

// Run returns the transducer, and the faults in its sources; the transducer is
// nil if one of them is an error. The error is for trouble that lies outside
// the sources, such as a file that cannot be read.
func (j Job) Run() (*fst.FST, diag.List, error) {
	inputs, err := readAll(j.Files)
	if err != nil {
		return nil, nil, err
	}
	for i, in := range inputs {
		if j.SplitAccents && in.kind == lexiconKind {
			if inputs[i].Source, err = asWritten(in.Name, files.Read); err != nil {
				return nil, nil, err
			}
		}
	}
	var (
		grammar    *twolc.Grammar
		ruleFaults diag.List
		rules      sync.WaitGroup
	)
	if j.Rules != "" {
		data, err := files.Read(j.Rules)
		if err != nil {
			return nil, nil, err
		}
		text, err := charset.Text(j.Rules, data)
		if err != nil {
			return nil, nil, err
		}
		rules.Go(func() {
			grammar, ruleFaults = twolc.Compile(diag.Source{Name: j.Rules, Text: text}, twolc.Options{Limit: j.Limit, Resolve: j.Resolve})
		})
	}
	f, faults := j.compile(inputs)
	rules.Wait()
	faults = append(faults, ruleFaults...)
	if f == nil || faults.Err() != nil {
		return nil, faults, nil
	}
	if grammar != nil {
		f, err = grammar.Apply(f)
		if err == nil {
			f, err = j.Limit.Minimise(f)
		}
		if err != nil {
			return nil, append(faults, fault(j.Rules, err)), nil
		}
	}
	return f, faults, nil
}

func (j Job) compile(inputs []input) (*fst.FST, diag.List) {
	if len(inputs) == 0 {
		return nil, nil
	}
	var sources []diag.Source
	for _, in := range inputs {
		sources = append(sources, in.Source)
	}
	var f *fst.FST
	var err error
	switch first := inputs[0]; first.kind {
	case lexiconKind:
		return compileLexicons(sources, Part{Foma: j.Foma, SplitAccents: j.SplitAccents}, j.Limit)
	case xfstKind:
		return xfst.Run(first.Source, xfst.Options{Limit: j.Limit, Foma: j.Foma, Dir: filepath.Dir(first.Name), Lexc: lexc.Options{Limit: j.Limit}.CompileOne})
	case attKind:
		f, err = att.Decode(first.Name, first.binary)
	case fomaKind:
		f, err = foma.Read(first.Name, first.binary)
	case hfstolKind:
		f, err = hfstol.Read(first.Name, first.binary)
	}
	if err != nil {
		return nil, diag.List{fault(inputs[0].Name, err)}
	}
	return f, nil
}

// fault makes a diagnostic of an error in a file.
func fault(file string, err error) diag.Diagnostic {
	if d, ok := errors.AsType[diag.Diagnostic](err); ok {
		return d
	}
	return diag.Diagnostic{File: file, Message: strings.TrimPrefix(err.Error(), file+": ")}
}

type kind uint8

const (
	lexiconKind kind = iota
	xfstKind
	attKind
	hfstolKind
	fomaKind
)

type input struct {
	diag.Source
	binary []byte
	kind   kind
}

func readAll(paths []string) ([]input, error) {
	var inputs []input
	for _, path := range paths {
		in, err := read(path)
		if err != nil {
			return nil, err
		}
		if in.kind != lexiconKind && len(paths) > 1 {
			return nil, fmt.Errorf("%s is not a lexc file or a lexd file, and only those can be compiled together", path)
		}
		inputs = append(inputs, in)
	}
	return inputs, nil
}

// read loads a file and tells its kind by its name or, failing that, its contents.
func read(path string) (in input, err error) {
	in.Name = path
	data, err := files.Read(path)
	if err != nil {
		return in, err
	}
	switch ext := strings.ToLower(filepath.Ext(path)); {
	case ext == ".hfstol" || bytes.HasPrefix(data, []byte("HFST\x00")):
		in.kind, in.binary = hfstolKind, data
	case foma.Is(data):
		in.kind, in.binary = fomaKind, data
	case att.IsName(path):
		in.kind, in.binary = attKind, data
	case !isLexc(path):
		in.Text, err = charset.Text(path, data)
	case IsRules(path):
		err = fmt.Errorf("%s holds rules; give it with --rules, beside a lexicon", path)
	default:
		in.Text, err = charset.Text(path, data)
		namedScript := slices.Contains([]string{".xfst", ".xfscript", ".regex", ".foma"}, ext)
		if namedScript || ext != ".lexc" && !definesLexicon(in.Source) {
			in.kind = xfstKind
		}
	}
	return in, err
}

// IsRules reports whether the name is that of a twolc file.
func IsRules(path string) bool {
	ext := strings.ToLower(filepath.Ext(path))
	return ext == ".twolc" || ext == ".twol"
}

func definesLexicon(src diag.Source) bool {
	return slices.ContainsFunc(lexc.Mentions(src), func(m lexc.Mention) bool { return m.Defines })
}
