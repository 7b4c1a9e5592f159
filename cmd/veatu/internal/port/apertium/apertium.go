// Package apertium imports a language from the layout of an Apertium package.
//
// There, the speller is made from the generator, xxx.autogen. The import follows
// the recipes of Makefile.am from that target back to the sources, and turns them
// into parts. Without such a target it goes by the usual names of the files. What
// a recipe does by an unknown program is left out, with a note.
package apertium

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/cmd/veatu/internal/port"
	"veatu/cmd/veatu/internal/port/automake"
	"veatu/internal/diag"
	"veatu/internal/grammar"
)

const makefileName = "Makefile.am"

// An importer is one import in progress.
type importer struct {
	*port.Port
	makefile *automake.Makefile
	code     string // of the language, as in the names of the files

	products map[string]*product // by target; nil while it is being made
	rules    []string            // the files of rules that the generator uses
}

// Import describes the checkout of p.
func Import(p *port.Port) error {
	im := &importer{Port: p, products: map[string]*product{}}
	im.Language.Parts = map[string]grammar.Part{}
	for _, step := range []func() error{
		im.readMakefile, im.identify, im.addMorphology, im.addSymbols, im.addErrorModel, im.addTests,
		func() error { return im.AddSyllables(im.rules...) }, im.AddLicence,
	} {
		if err := step(); err != nil {
			return err
		}
	}
	im.noteTheRest()
	return nil
}

func (im *importer) readMakefile() error {
	text, err := im.ReadIfThere(makefileName)
	if err != nil {
		return err
	}
	im.makefile, err = automake.Read(diag.Source{Name: im.Path(makefileName), Text: text}, automake.Environment{
		Variable: func(name string) string {
			if strings.HasSuffix(name, "srcdir") || strings.HasSuffix(name, "builddir") {
				return "."
			}
			return ""
		},
		Condition: func(string) bool { return false },
		Include:   func(string) (diag.Source, error) { return diag.Source{}, nil },
	})
	return err
}

// title is the usual first line of the README: "Kazakh: `apertium-kaz`".
var title = lazy.Regexp(`^[\s#]*(\pL[\pL ']*\pL)\W*(?:apertium-\w+\W*)?\n`)

var namedSource = lazy.Regexp(`^(?:apertium-\w+\.(\w+)\.(?:lexc|lexd|dix)|(\w+)\.auto(?:gen|morf)\.att\.gz)$`)

// identify finds the code of the language, and what follows from that.
func (im *importer) identify() error {
	if len(im.makefile.Words("LANG2")) > 0 {
		return fmt.Errorf("%s is a pair of languages; import the package of one language, such as apertium-kaz", im.Dir)
	}
	im.code = cmp.Or(im.makefile.Words("LANG1")...)
	for _, name := range im.Glob("*") {
		if m := namedSource().FindStringSubmatch(name); m != nil {
			im.code = cmp.Or(im.code, m[1], m[2])
		}
	}
	tag, err := (language.Default | language.Macro).Parse(im.code)
	if err != nil {
		return fmt.Errorf("%s is not a checkout of an Apertium language: it has no file such as apertium-xxx.xxx.lexc, .lexd or .dix", im.Dir)
	}
	im.Language.Tag = tag.String()
	im.AddLocale()
	readme, err := im.ReadIfThere("README")
	if m := title().FindStringSubmatch(readme); m != nil {
		im.Language.Name = m[1]
	}
	return err
}

// source returns the usual name of a source with the given extension.
func (im *importer) source(extension string) string {
	return fmt.Sprintf("apertium-%s.%[1]s.%s", im.code, extension)
}

func (im *importer) addMorphology() error {
	generator, err := im.generator()
	if err != nil {
		return err
	}
	if generator.inverted {
		generator = im.script("regex %s.i ;", generator)
	}
	im.Language.Morphology = generator.part
	im.Language.Morphology.Uses = nil // it sees all parts
	return nil
}

// generator prefers the sources to a transducer that lies in the checkout, which may be stale.
func (im *importer) generator() (*product, error) {
	var fault error
	for _, target := range []string{im.code + ".autogen.hfst", im.code + ".autogen.bin"} {
		if im.ruleFor(target) == nil || fault != nil {
			continue
		}
		p, err := im.need(target)
		if err == nil && p.kind == machineKind {
			return p, nil
		}
		fault = cmp.Or(err, fmt.Errorf("%s is no transducer", target))
		clear(im.Language.Parts)
		im.Notef("The generator is not built as %s does it: %v.", makefileName, fault)
	}
	for _, extension := range []string{"lexd", "lexc", "dix"} {
		if im.Has(im.source(extension)) {
			return im.usualGenerator(im.source(extension)), nil
		}
	}
	for _, name := range []string{im.code + ".autogen.att.gz", im.code + ".automorf.att.gz"} {
		if im.Has(name) {
			im.Notef("The pack is made from %s, and not from the sources. Build that file again when they have changed.", name)
			return &product{kind: machineKind, part: grammar.Part{Analyser: name}}, nil
		}
	}
	fault = cmp.Or(fault, fmt.Errorf("there is no %s, .lexd or .dix", im.source("lexc")))
	return nil, fmt.Errorf(`%s: %w; run "make %s.autogen.att.gz" there, and import again`, im.Dir, fault, im.code)
}

func (im *importer) usualGenerator(lexicon string) *product {
	p := im.lexicon(&product{files: []string{lexicon}})
	if name := im.source("twoc"); im.Has(name) {
		p.part.LexicalRules = name
	}
	if name := im.source("twol"); im.Has(name) {
		p.part.Rules, im.rules = name, append(im.rules, name)
	}
	return p
}

// noteTheRest names what the package has and the pack does not.
func (im *importer) noteTheRest() {
	if !im.HasCorpus() {
		im.Notef("The stems have no weights, so common words will not be suggested first. Import with --corpus or --counts.")
	}
	var others []string
	for _, name := range im.Glob("apertium-*") {
		isRules := slices.Contains([]string{".twol", ".twoc", ".acx"}, path.Ext(name))
		if isRules && !im.isUsed(name) && !strings.Contains(name, "spellrelax") {
			others = append(others, name)
		}
	}
	if others != nil {
		im.Notef("These rules are not part of the generator, and are left out: %s.", strings.Join(others, ", "))
	}
}

// parts returns the morphology and all that it is made of.
func (im *importer) parts() []grammar.Part {
	parts := []grammar.Part{im.Language.Morphology}
	for _, p := range im.Language.Parts {
		parts = append(parts, p)
	}
	return parts
}

func (im *importer) isUsed(rules string) bool {
	return slices.Contains(im.rules, rules) || slices.ContainsFunc(im.parts(), func(p grammar.Part) bool { return p.LexicalRules == rules })
}
