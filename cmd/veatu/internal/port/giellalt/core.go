package giellalt

import (
	"path"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
)

// The targets that the shared build of GiellaLT has for every language.
const (
	lexiconTarget = morphologyFolder + "/lexicon.hfst"
	rawTarget     = fstFolder + "/generator-raw-gt-desc"
	spellerTarget = spellerFolder + "/generator-desktopspeller-gt-norm.hfst"
)

// coreFolder is where the filters that all languages share lie, if they are checked out.
const coreFolder = "../giella-core/fst-filters"

// conventions returns the rules that stand in for the shared build. Each of its
// stages makes NAME.tmp.hfst, so that a language can put its own step before NAME.hfst.
func conventions() []rule {
	same := func(pattern, source string) rule {
		return rule{pattern, []string{source}, func(im *importer, j job) *product { return im.need(j.prerequisites[0]) }}
	}
	compiled := func(extension string, k kind) rule {
		return rule{"%.hfst", []string{"%" + extension}, func(im *importer, j job) *product { return im.compile(j, k) }}
	}
	stage := func(name string) string { return spellerFolder + "/generator-" + name + "-gt-norm" }
	return []rule{
		{lexiconTarget, nil, (*importer).lexicon},
		{rawTarget + ".tmp1.hfst", nil, (*importer).phonology},
		{rawTarget + ".tmp.hfst", nil, (*importer).reorderedTags},
		same(fstFolder+"/analyser-raw-gt-%.hfst", fstFolder+"/generator-raw-gt-%.hfst"),
		{stage("speller") + ".tmp.hfst", nil, (*importer).downcasedNames},
		same(stage("fstspeller")+".tmp.hfst", stage("speller")+".hfst"),
		same(stage("desktopspeller")+".tmp.hfst", stage("fstspeller")+".hfst"),

		same("%.compose.hfst", "%.hfst"),
		same("%.lookup.hfst", "%.hfst"),
		compiled(".regex", sourceKind),
		compiled(".xfscript", sourceKind),
		compiled(".twolc", rulesKind),
		compiled(".lexc", lexiconKind),
		same("%.hfst", "%.tmp.hfst"),
		{"%.hfst", nil, (*importer).sharedFilter},
	}
}

func (im *importer) compile(j job, k kind) *product {
	source := im.need(j.prerequisites[0])
	switch {
	case k == lexiconKind:
		return &product{kind: k, target: j.target, inputs: []*product{source}}
	case source.bare().file != "":
		return &product{kind: k, target: j.target, file: source.bare().file}
	}
	return nil
}

func (im *importer) lexicon(j job) *product {
	f := im.folders[morphologyFolder]
	p := &product{kind: lexiconKind, target: j.target}
	var missing []string
	for _, name := range slices.Concat(f.Words("GT_LEXC_ROOT"), f.Words("GT_LEXC_SRCS"), f.Words("GENERATED_LEXC_SRCS")) {
		if source := im.need(f.resolve(name)); source != nil && source.bare().kind == textKind {
			p.inputs = append(p.inputs, source)
		} else {
			missing = append(missing, path.Clean(name))
		}
	}
	switch {
	case p.inputs == nil:
		return nil
	case missing != nil:
		return p.with("These lexicons are left out, because they are made from XML or from another checkout: %s. "+
			"Run make in %s, or put the shared checkouts beside this one, and import again.", strings.Join(missing, ", "), morphologyFolder)
	}
	return p
}

func (im *importer) phonology(j job) *product {
	lexicon := im.need(lexiconTarget)
	f := im.folders[morphologyFolder]
	main := f.Words("GT_PHONOLOGY_MAIN")
	if lexicon == nil || len(main) == 0 || im.settings["NO_PHONOLOGY"] != "" {
		return lexicon
	}
	name := f.resolve(main[0])
	rules := im.need(strings.TrimSuffix(name, path.Ext(name)) + ".compose.hfst")
	switch {
	case rules == nil:
		return lexicon.with("The phonology, %s, is missing.", name)
	case rules.bare().kind == rulesKind:
		return &product{kind: ruledKind, target: morphologyFolder + "/words", inputs: []*product{lexicon, rules}}
	case im.settings["LEXREF_IN_XFSCRIPT"] != "":
		return im.phonologyWithLexicon(name, j)
	}
	return chain(morphologyFolder+"/words", blindToFlags, lexicon, rules)
}

// phonologyWithLexicon takes a script that loads the lexicon itself.
func (im *importer) phonologyWithLexicon(name string, j job) *product {
	src, err := im.Read(name)
	if err != nil {
		return nil
	}
	p, err := im.script(j.target, strings.ReplaceAll(src.Text, "&FST&", "hfst"), im.folders[fstFolder], func(name string) *product {
		if path.Base(name) == path.Base(lexiconTarget) {
			name = lexiconTarget
		}
		return im.need(name)
	})
	if err != nil {
		return im.need(lexiconTarget).with("The phonology, %s, is left out: %v.", name, err)
	}
	return p.with("The phonology is a copy of %s. Import again when you have changed that.", name)
}

func (im *importer) reorderedTags(j job) *product {
	words := im.need(rawTarget + ".tmp1.hfst")
	if words == nil {
		return nil
	}
	own := im.need(filterFolder + "/reorder-tags." + im.settings["GLANG"] + ".hfst")
	return chain(j.target, "", own, im.need(filterFolder+"/reorder-subpos-tags.hfst"), words)
}

func (im *importer) downcasedNames(j job) *product {
	raw := im.need(fstFolder + "/analyser-raw-gt-desc.hfst")
	if raw == nil {
		return nil
	}
	return chain(j.target, "", raw, im.need(fstFolder+"/orthography/downcase-derived_proper-strings.hfst"))
}

// replacedFilter matches the shared filters whose work conventions.toml does: they
// order or remove tags, remove the readings that have a tag, or remove boundaries.
var replacedFilter = lazy.Regexp(`^(reorder-(semantic-)?tags.*|remove-.*-tags|` +
	`remove-(CLB|PUNCT|error|MinusSpell|use_marg|use_mt|Use_GC|Use_PMatch|Use_TTS|all_orths_but_.*)-strings|` +
	`remove-(hyphenation-marks|infl_deriv-borders|word-boundary))$`)

// sharedFilter makes a filter that is not among the sources of its folder.
func (im *importer) sharedFilter(j job) *product {
	folder, name := path.Dir(j.stem), path.Base(j.stem)
	switch shared := coreFolder + "/" + name + ".regex"; {
	case strings.HasSuffix(name, ".tmp"):
		return nil
	case folder == spellerFolder+"/filters":
		return im.need(filterFolder + "/" + name + ".hfst")
	case folder != filterFolder:
		return nil
	case replacedFilter().MatchString(name):
		return &product{kind: omittedKind}
	case im.Has(shared):
		return &product{kind: sourceKind, target: j.target, file: shared}
	}
	return (&product{kind: omittedKind}).with("The filter %s is left out, because it is neither in %s nor in %s.", name, filterFolder, coreFolder)
}
