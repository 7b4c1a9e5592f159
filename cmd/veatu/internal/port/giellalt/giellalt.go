// Package giellalt imports a language from the layout of GiellaLT.
//
// There, a speller is the end of a chain of make rules. Most of them are the
// same for every language, and are known here as conventions. A language adds
// steps of its own in its Makefile.am files, and those are followed: a recipe
// that pipes a script to xfst becomes a part with that script, and one that
// pieces a lexicon together becomes a lexc file. What a recipe does by any other
// program is left out, with a note.
package giellalt

import (
	"fmt"

	"veatu/cmd/veatu/internal/port"
)

// The folders of a checkout.
const (
	fstFolder        = "src/fst"
	morphologyFolder = "src/fst/morphology"
	filterFolder     = "src/fst/filters"
	spellerFolder    = "tools/spellcheckers"
)

// An importer is one import in progress.
type importer struct {
	*port.Port
	settings configuration
	folders  map[string]*folder

	rules    []rule
	products map[string]*product // nil for a target that cannot be made, or is being made
	depth    int
}

// Import describes the checkout of p.
func Import(p *port.Port) error {
	for _, name := range []string{"configure.ac", morphologyFolder + "/Makefile.am"} {
		if !p.Has(name) {
			return fmt.Errorf("%s is not a checkout of a GiellaLT language: it has no %s", p.Dir, name)
		}
	}
	im := &importer{Port: p, folders: map[string]*folder{}, products: map[string]*product{}}
	for _, step := range []func() error{
		im.readConfiguration, im.readMakefiles, im.addMorphology, im.addErrorModel, im.addTests, im.addSyllables, im.AddLicence,
	} {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

func (im *importer) addSyllables() error {
	phonology := im.Glob(morphologyFolder + "/*.twolc")
	return im.AddSyllables(append(phonology, im.Glob(morphologyFolder+"/phon*.xfscript")...)...)
}
