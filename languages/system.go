package languages

import (
	"fmt"
	"path/filepath"
	"strings"

	corpus "veatu/errors-corpus"
	"veatu/internal/files"
	"veatu/internal/grammar"
	"veatu/internal/hunspell"
	"veatu/internal/model/errmodel"
	"veatu/internal/pack"
	"veatu/internal/word"
	"veatu/speller"
)

// openArchive opens a .zhfst archive.
func (o Options) openArchive(path string) (*speller.Speller, error) {
	return o.openCached(filepath.Base(path), []string{path}, func() ([]byte, error) { return grammar.FromArchive(path) })
}

// A detail says how much to tell of the faults in a dictionary.
type detail bool

const (
	everyFault detail = true
	// firstDamage suits the system's files, which are not the user's to mend.
	firstDamage detail = false
)

// openDictionary opens a Hunspell dictionary. The warnings about its lines come
// when it is compiled, and so only once.
func (o Options) openDictionary(path string, detail detail) (*speller.Speller, error) {
	files, err := dictionaryFiles(path)
	if err != nil {
		return nil, err
	}
	name := dictionaryName(path)
	return o.openCached(name, files, func() ([]byte, error) {
		d, source, err := o.readDictionary(path, detail)
		if err != nil {
			return nil, err
		}
		source.Name = name // the same files may lie in several places
		data, err := compileDictionary(d, source)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		return data, nil
	})
}

// dictionaryFiles returns a .dic file and its .aff file.
func dictionaryFiles(dic string) ([]string, error) {
	aff := affixPath(dic)
	if isFile(dic) && !isFile(aff) {
		return nil, fmt.Errorf("%s needs its affix file, %s, beside it", dic, filepath.Base(aff))
	}
	return []string{dic, aff}, nil
}

// readDictionary parses a dictionary and says where it is from.
func (o Options) readDictionary(dic string, detail detail) (d *hunspell.Dictionary, source pack.Source, err error) {
	paths, err := dictionaryFiles(dic)
	if err != nil {
		return nil, source, err
	}
	words, affixes := hunspell.File{Name: paths[0]}, hunspell.File{Name: paths[1]}
	for _, f := range []*hunspell.File{&words, &affixes} {
		if f.Data, err = files.Read(f.Name); err != nil {
			return nil, source, err
		}
	}
	d, faults := hunspell.Parse(affixes, words)
	if d == nil {
		return nil, source, faults
	}
	if detail == firstDamage {
		faults = d.Damage[:min(len(d.Damage), 1)]
		if len(d.Damage) > 1 {
			faults[0].Notes = []string{"there are more such warnings; to see them, give the dictionary by its path"}
		}
	}
	for _, warning := range faults {
		warning.Excerpt = ""
		o.warnf("%v", warning)
	}
	if source.Name, err = filepath.Abs(dic); err != nil {
		return nil, source, err
	}
	source.Licence, source.Notice = findLicence(source.Name, affixes.Data)
	source.Digest, err = digestFiles(paths)
	return d, source, err
}

func compileDictionary(d *hunspell.Dictionary, source pack.Source) ([]byte, error) {
	model, err := corpus.Section(source.Name, hintsOf(d))
	if err != nil {
		return nil, err
	}
	locale := source.Name
	if word.CasingOf(d.Language) != nil {
		locale = d.Language // the file's name need not say that
	}
	return pack.Encode(pack.Contents{
		Info: pack.Info{
			Tag: source.Name, Locale: locale, Lemmas: d.Len(), Sources: []pack.Source{source},
			Roles: pack.Roles{Compound: []string{hunspell.Joint}},
		},
		Acceptor: d.Candidates(),
		Sections: map[pack.Section][]byte{pack.Hunspell: d.Compile(), pack.Errors: model},
	})
}

func hintsOf(d *hunspell.Dictionary) errmodel.Hints {
	hints := errmodel.Hints{Try: d.Try, Key: d.Keyboard, Map: d.Similar}
	for _, r := range d.Replacements {
		if r.AtStart {
			r.From = "^" + r.From
		}
		if r.AtEnd {
			r.From += "$"
		}
		hints.Rep = append(hints.Rep, [2]string{strings.ReplaceAll(r.From, " ", "_"), strings.ReplaceAll(r.To, " ", "_")})
	}
	return hints
}
