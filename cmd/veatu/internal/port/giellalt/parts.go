package giellalt

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/internal/grammar"
)

// addMorphology describes the speller, with a part for each product that it needs.
func (im *importer) addMorphology() error {
	speller := im.need(spellerTarget)
	if len(im.products) > maxTargets {
		return fmt.Errorf("%s: the Makefiles need more than %d targets; does a pattern rule make ever longer names?", im.Dir, maxTargets)
	}
	if speller == nil || im.need(lexiconTarget) == nil {
		return fmt.Errorf("%s: GT_LEXC_ROOT and GT_LEXC_SRCS name no file that is there", im.Path(morphologyFolder+"/Makefile.am"))
	}
	weights := map[string]float32{}
	speller.walk(map[*product]bool{}, func(p *product) {
		for _, note := range p.notes {
			im.Notef("%s", note)
		}
		for tag, weight := range p.weights {
			weights[tag] += weight
		}
	})
	d := &describer{importer: im, names: map[*product]string{}, taken: map[string]bool{}}
	im.Language.Parts = map[string]grammar.Part{}
	var err error
	im.Language.Morphology, err = d.part(speller.bare(), "Speller")
	if err != nil {
		return err
	}
	im.Language.Morphology.Uses = nil // it sees all parts
	if d.copies != nil {
		im.Notef("These lexicons are pieced together from others, as the Makefile does it: %s. Import again when their sources have changed.",
			strings.Join(d.copies, ", "))
	}
	s, err := im.survey()
	if err != nil {
		return err
	}
	if err := im.addSymbols(s); err != nil {
		return err
	}
	im.cleanEarly(d.names[im.need(rawTarget+".tmp1.hfst").bare()], d.scripts.String())
	return im.addWeights(weights, s)
}

// walk visits p and all that it is made from, each once, and the inputs first.
func (p *product) walk(seen map[*product]bool, visit func(*product)) {
	if seen[p] {
		return
	}
	seen[p] = true
	for _, input := range p.inputs {
		input.walk(seen, visit)
	}
	visit(p)
}

// A describer turns products into the parts of a language.
type describer struct {
	*importer
	names   map[*product]string
	taken   map[string]bool
	copies  []string        // the lexicons that are written out
	scripts strings.Builder // the text of all scripts and filters
}

// name returns the name of the part that builds p, which it adds if it is new.
func (d *describer) name(p *product) (string, error) {
	if name, ok := d.names[p]; ok {
		return name, nil
	}
	name := d.freeName(partName(p.target))
	d.names[p] = name
	part, err := d.part(p, name)
	d.Language.Parts[name] = part
	return name, err
}

func (d *describer) freeName(wanted string) string {
	name := wanted
	for n := 2; d.taken[strings.ToLower(name)]; n++ { // some file systems ignore case
		name = fmt.Sprint(wanted, n)
	}
	d.taken[strings.ToLower(name)] = true
	return name
}

var nameWord = lazy.Regexp(`[A-Za-z][A-Za-z0-9]*`)

// partName makes "RawSimple" of "src/fst/generator-raw-gt-desc.simple.hfst".
func partName(target string) string {
	name := ""
	for _, word := range nameWord().FindAllString(path.Base(target), -1) {
		if !slices.Contains([]string{"generator", "gt", "desc", "norm", "hfst", "lexc"}, word) {
			name += strings.ToUpper(word[:1]) + word[1:]
		}
	}
	if len(name) < 2 { // a single letter would hide that symbol from the scripts
		name += "Part"
	}
	return name
}

func (d *describer) part(p *product, name string) (grammar.Part, error) {
	switch p.kind {
	case lexiconKind:
		return grammar.Part{Lexicons: d.lexicons(p)}, nil
	case sourceKind:
		src, err := d.Read(p.file)
		d.scripts.WriteString(src.Text)
		return grammar.Part{Script: p.file}, err
	case ruledKind:
		words := p.inputs[0].bare()
		if words.kind != lexiconKind {
			words = &product{kind: scriptKind, target: p.target, text: "regex " + slot(0) + " ;", inputs: p.inputs[:1]}
		}
		part, err := d.part(words, name)
		part.Rules, part.Resolve = p.inputs[1].bare().file, true
		return part, err
	case scriptKind:
		return d.scriptPart(p, name)
	}
	return grammar.Part{}, fmt.Errorf("%s: the Makefiles use %s as a transducer, which it is not", d.Dir, p.target)
}

func (d *describer) lexicons(p *product) []string {
	var files []string
	for _, input := range p.inputs {
		text := input.bare()
		if text.file != "" {
			files = append(files, text.file)
			continue
		}
		if d.names[text] == "" {
			d.names[text] = d.Make(d.freeName(strings.TrimSuffix(path.Base(text.target), ".lexc"))+".lexc", text.text)
			d.copies = append(d.copies, d.names[text])
		}
		files = append(files, d.names[text])
	}
	return files
}

func (d *describer) scriptPart(p *product, name string) (grammar.Part, error) {
	var part grammar.Part
	text := p.text
	for i, input := range p.inputs {
		if !strings.Contains(text, slot(i)) {
			continue
		}
		used, err := d.name(input.bare())
		if err != nil {
			return part, err
		}
		text = strings.ReplaceAll(text, slot(i), used)
		if !slices.Contains(part.Uses, used) {
			part.Uses = append(part.Uses, used)
		}
	}
	d.scripts.WriteString(text)
	part.Script = d.Make(name+".xfst", fmt.Sprintf("! The step that makes %s\n%s", p.target, tidy(text)))
	return part, nil
}
