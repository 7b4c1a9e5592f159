package apertium

import (
	"maps"
	"path"
	"slices"
	"strings"
	"unicode"

	"veatu/cmd/veatu/internal/port"
	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar"
	"veatu/internal/grammar/twolc"
	"veatu/internal/grammar/xfst"
)

// addErrorModel makes the edits cheap that the speller lists, and those that the
// analyser overlooks.
func (im *importer) addErrorModel() error {
	var edits []port.Edit
	for _, read := range []func() ([]port.Edit, error){
		func() ([]port.Edit, error) { return im.ReadEdits("speller/strings.default.txt", "", "") },
		func() ([]port.Edit, error) { return im.ReadEdits("speller/words.default.txt", "^", "$") },
		func() ([]port.Edit, error) { return im.ReadLetterEdits("speller/editdist.default.txt") },
	} {
		listed, err := read()
		if err != nil {
			return err
		}
		edits = append(edits, listed...)
	}
	for _, name := range im.relaxations() {
		src, err := im.Read(name)
		if err != nil {
			return err
		}
		relaxed, err := editsOf(src)
		if err != nil {
			first, _, _ := strings.Cut(err.Error(), "\n")
			im.Notef("The loose spellings of %s are left out: %s", name, first)
			continue
		}
		im.Notef("The loose spellings of %s are not accepted. Its changes of letters help to rank suggestions.", name)
		edits = append(edits, relaxed...)
	}
	im.AddErrorModel(edits)
	return nil
}

// relaxations lists the sources with which the analyser accepts other spellings.
func (im *importer) relaxations() []string {
	names := []string{im.source("spellrelax")}
	for _, r := range im.makefile.Rules {
		names = append(names, r.Prerequisites...)
	}
	names = slices.DeleteFunc(names, func(name string) bool {
		return !strings.Contains(name, "spellrelax") || path.Ext(name) == ".hfst" || !im.Has(name)
	})
	slices.Sort(names)
	return slices.Compact(names)
}

// editsOf finds the letters that a relaxation puts for others. It maps the norm to what is typed.
func editsOf(src diag.Source) ([]port.Edit, error) {
	f, err := compileRelaxation(src)
	if err != nil {
		return nil, err
	}
	edits := map[port.Edit]bool{}
	for s := range fst.State(f.NumStates()) {
		for _, a := range f.Arcs(s) {
			typed, intended := f.Name(a.Out), f.Name(a.In)
			if typed != intended && isLetters(typed) && isLetters(intended) {
				edits[port.Edit{typed, intended}] = true
			}
		}
	}
	return slices.SortedFunc(maps.Keys(edits), func(a, b port.Edit) int { return slices.Compare(a[:], b[:]) }), nil
}

func isLetters(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) })
}

func compileRelaxation(src diag.Source) (*fst.FST, error) {
	if !grammar.IsRules(src.Name) {
		f, faults := xfst.Run(src, xfst.Options{Dir: path.Dir(src.Name)})
		return f, faults.Err()
	}
	rules, faults := twolc.Compile(src, twolc.Options{})
	if rules == nil {
		return nil, faults
	}
	var letters []*fst.FST
	for _, r := range slices.Compact(slices.Sorted(slices.Values([]rune(src.Text)))) {
		letters = append(letters, fst.String(string(r)))
	}
	return rules.Apply(fst.Union(letters...))
}
