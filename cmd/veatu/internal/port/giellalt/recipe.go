package giellalt

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/port/automake"
	"veatu/cmd/veatu/internal/port/shell"
)

// A recipe is being followed for one target.
type recipe struct {
	*importer
	folder *folder
	target string
	files  map[string]*product // those that the recipe has written
}

// follow works out what a recipe makes. A command that cannot be followed is
// skipped, with a note. If the target then stays unwritten, the step is left
// out, and the transducer that it would have changed takes its place.
func (im *importer) follow(f *folder, own automake.Rule, j job) *product {
	r := &recipe{im, f, j.target, map[string]*product{}}
	var prerequisites []string
	for _, name := range own.Prerequisites {
		prerequisites = append(prerequisites, strings.Replace(name, "%", j.stem, 1))
	}
	automatic := map[string]string{
		"@": strings.Replace(own.Target, "%", j.stem, 1), "*": j.stem, "<": cmp.Or(prerequisites...), "^": strings.Join(prerequisites, " "),
	}
	var fault error
	for _, line := range own.Recipe {
		pipelines, err := shell.Parse(strings.TrimLeft(f.Expand(line, automatic), "@- \t"))
		fault = cmp.Or(fault, err)
		for _, pipeline := range pipelines {
			fault = cmp.Or(fault, r.run(pipeline))
		}
	}
	made, share := r.files[j.target], "A command"
	if made == nil && strings.HasSuffix(j.target, ".hfst") {
		made, share = im.wordsAmong(j.prerequisites), "The step"
		fault = cmp.Or(fault, errors.New("its recipe does not write it"))
	}
	if made == nil || made.bare().kind == textKind && strings.HasSuffix(j.target, ".hfst") {
		return nil
	}
	if fault != nil {
		file, _ := filepath.Rel(im.Dir, own.File) // both are in the checkout
		return made.with("%s:%d: %s for %s is left out: %v.", filepath.ToSlash(file), own.Line, share, automatic["@"], fault)
	}
	return made
}

// wordsAmong returns the first of the targets that is made from a lexicon, or nil.
func (im *importer) wordsAmong(targets []string) *product {
	for _, target := range targets {
		p := im.need(target)
		if p != nil && slices.Contains([]kind{lexiconKind, ruledKind, scriptKind}, p.bare().kind) {
			return p
		}
	}
	return nil
}

func (r *recipe) run(pipeline shell.Pipeline) (err error) {
	var flowing *product
	if pipeline.Input != "" {
		flowing, err = r.open(pipeline.Input)
	}
	for _, words := range pipeline.Commands {
		if err != nil {
			return err
		}
		flowing, err = r.command(words[0], words[1:], flowing)
	}
	if err != nil || flowing == nil || pipeline.Output == "" {
		return err
	}
	if old := r.files[r.folder.resolve(pipeline.Output)]; old != nil && pipeline.Appends {
		flowing, err = r.concatenate(old, flowing)
	}
	if err == nil {
		r.write(pipeline.Output, flowing)
	}
	return err
}

func (r *recipe) open(name string) (*product, error) {
	name = r.folder.resolve(name)
	if p := r.find(name); p != nil {
		return p, nil
	}
	return nil, cannotMake(name)
}

func (r *recipe) find(target string) *product {
	if p := r.files[target]; p != nil {
		return p
	}
	return r.need(target)
}

func (r *recipe) write(name string, p *product) { r.files[r.folder.resolve(name)] = p }

// command returns what a program would write to its standard output.
func (r *recipe) command(program string, args []string, input *product) (*product, error) {
	switch {
	case program == "mkdir" || program == "rm" || program == "make":
		return nil, nil
	case program == "cp" || program == "mv":
		return nil, r.copy(args)
	case program == "echo" && !strings.HasPrefix(cmp.Or(args...), "-"):
		return r.newText(strings.Join(args, " ") + "\n"), nil
	case program == "printf" && len(args) == 1:
		return r.newText(shell.Printf(args[0])), nil
	case program == "cat":
		return r.read(args, input)
	case program == "sed" && len(args) > 0:
		return r.edit(args[1:], input, func(text string) (string, error) { return shell.Sed(args[0], text) })
	case program == "grep" && len(args) > 1 && args[0] == "-v":
		return r.edit(args[2:], input, func(text string) (string, error) { return shell.Grep(args[1], true, text) })
	case program == "grep" && len(args) > 0 && !strings.HasPrefix(args[0], "-"):
		return r.edit(args[1:], input, func(text string) (string, error) { return shell.Grep(args[0], false, text) })
	case isTool(program):
		return r.tool(program, args, input)
	}
	return nil, cannotRun(program)
}

func cannotRun(program string) error { return fmt.Errorf("it runs %s", filepath.Base(program)) }

func (r *recipe) copy(args []string) error {
	if len(args) < 2 {
		return cannotRun("cp without two files")
	}
	p, err := r.open(args[len(args)-2])
	if err == nil {
		r.write(args[len(args)-1], p)
	}
	return err
}

func (r *recipe) newText(text string, sources ...*product) *product {
	return &product{kind: textKind, target: r.target, text: text, inputs: sources}
}

// read joins the named files, or gives the input if none is named.
func (r *recipe) read(names []string, input *product) (*product, error) {
	if len(names) == 0 {
		names = []string{"-"}
	}
	var pieces []*product
	for _, name := range names {
		piece, err := input, error(nil)
		if name != "-" {
			piece, err = r.open(name)
		}
		if piece == nil {
			return nil, cmp.Or(err, errors.New("a command has no input"))
		}
		pieces = append(pieces, piece)
	}
	if len(pieces) == 1 {
		return pieces[0], nil
	}
	return r.concatenate(pieces...)
}

// maxText bounds a text, which each step of a recipe could double. The largest
// real lexicons have some tens of megabytes.
const maxText = 1 << 28

func (r *recipe) concatenate(pieces ...*product) (*product, error) {
	var b strings.Builder
	for _, piece := range pieces {
		text, err := r.textOf(piece)
		if err != nil {
			return nil, err
		}
		if b.Len()+len(text) > maxText {
			return nil, errors.New("the text is too long")
		}
		b.WriteString(text)
	}
	return r.newText(b.String(), pieces...), nil
}

func (r *recipe) edit(names []string, input *product, change func(string) (string, error)) (*product, error) {
	source, err := r.read(names, input)
	if err != nil {
		return nil, err
	}
	text, err := r.textOf(source)
	if err != nil {
		return nil, err
	}
	text, err = change(text)
	return r.newText(text, source), err
}

func (im *importer) textOf(p *product) (string, error) {
	switch p = p.bare(); {
	case p.kind != textKind:
		return "", errors.New("a transducer is read as text")
	case p.file == "":
		return p.text, nil
	}
	src, err := im.Read(p.file)
	return src.Text, err
}
