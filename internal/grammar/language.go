// Package grammar turns sources into packs: a whole language folder with
// [Language.Pack], or loose lexc, twolc and xfst files with a [Job].
//
// The folder's language.toml describes the whole build; docs/building.md is
// its reference. Steps that do not depend on each other run in parallel, and a
// step whose inputs have not changed is read from the cache. The same sources
// always give the same bytes.
package grammar

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/pack"
)

// manifestName is the file that makes a folder a language.
const manifestName = "language.toml"

// A Language is a folder of sources and what its language.toml says of them.
type Language struct {
	Tag       string
	Name      string
	Locale    string
	Licence   string
	Notice    string // a file with the text of the licence
	Encodings []string

	Morphology Part
	Parts      map[string]Part
	Varieties  map[string]string // the flag diacritic that each sets, by its tag

	Usage      struct{ Rare, Nonstandard, Unsuggested []string }
	Boundaries struct{ Compound, Joint, Prefix, Suffix, Ending, Hidden []string }
	Tags       struct{ Derivation, Order, Columns, Clitics []string }
	Weights    map[string]float32
	Corpus     struct{ Texts, Counts []string }

	Speller struct {
		CompoundMargin float32 `toml:"compound-margin"`
	}
	Errors      struct{ Model, Levels string }
	Hyphenation struct{ Rules string }
	Sentences   struct{ Rules, Model string }
	Tests       struct{ Paradigms []string }

	dir      string
	fsys     fs.FS // nil for the operating system's files
	manifest diag.Source
}

// A Part is the recipe for one transducer. It begins with exactly one of
// Lexicons, Script and Analyser; the other steps follow in the order here.
type Part struct {
	Lexicons []string
	Script   string
	Uses     []string // the parts that Script sees; [Language.Morphology] sees all
	Analyser string
	Input    string // which side Analyser reads: "surface" or "lexical"; guessed when empty

	Foma         bool              // scripts and lexc files are in the dialect of foma
	SplitAccents bool              `toml:"split-accents"` // in lexd, each combining character is a symbol
	Omit         []string          // marks whose lines of the lexicons are left out
	Marks        map[string]string // the tag that each other mark adds to its entries

	LexicalRules string `toml:"lexical-rules"` // two-level rules that read and rewrite the lexical side

	Rules    string   // two-level rules
	Resolve  bool     // settle conflicts between them; see [twolc.Options]
	Surface  []string // scripts composed on the surface side
	Filters  []string // scripts composed on the lexical side
	Subtract []string // scripts that give readings to remove
	Drop     []string // tags whose readings are removed
	Erase    []string // tags that are taken out of the readings
}

// Load reads the language in a folder.
func Load(dir string) (*Language, error) { return LoadFS(nil, dir) }

// LoadFS is like [Load] for a folder of fsys.
func LoadFS(fsys fs.FS, dir string) (*Language, error) {
	l := &Language{dir: dir, fsys: fsys}
	var err error
	l.manifest, err = l.Source(manifestName)
	if _, unreadable := errors.AsType[*fs.PathError](err); unreadable {
		return nil, fmt.Errorf("%s is not a language folder: %w", dir, err)
	} else if err != nil {
		return nil, err
	}
	if err := files.DecodeTOML(l.manifest, l); err != nil {
		return nil, err
	}
	return l, l.validate()
}

// fault reports an error where the manifest first mentions text.
func (l *Language) fault(text, format string, args ...any) diag.Diagnostic {
	return l.manifest.Errorf(strings.Index(l.manifest.Text, text), len(text), format, args...)
}

func (l *Language) validate() error {
	const tagCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"
	if l.Tag == "" || strings.Trim(l.Tag, tagCharacters) != "" {
		return l.fault("tag", `"tag" must be a language tag, such as "et"`)
	}
	if strings.Trim(l.Locale, tagCharacters) != "" {
		return l.fault("locale", `"locale" must be a locale, such as "et_EE"`)
	}
	for _, symbol := range slices.Sorted(maps.Keys(l.Weights)) {
		if !isFinite(l.Weights[symbol]) {
			return l.fault(`"`+symbol+`"`, "the weight of %q must be a finite number", symbol)
		}
	}
	if margin := l.Speller.CompoundMargin; !isFinite(margin) || margin < 0 {
		return l.fault("compound-margin", `"compound-margin" must be a number, 0 or more`)
	}
	if err := l.validateVarieties(); err != nil {
		return err
	}
	l.Morphology.Uses = slices.Sorted(maps.Keys(l.Parts))
	return l.validatePart("[morphology]", l.Morphology, nil, make(map[string]bool))
}

func isFinite(w float32) bool { return math.Abs(float64(w)) <= math.MaxFloat32 }

// validatePart checks p and the parts that it uses, except those already sound.
func (l *Language) validatePart(table string, p Part, users []string, sound map[string]bool) error {
	if sound[table] {
		return nil
	}
	origins := slices.DeleteFunc([]bool{len(p.Lexicons) > 0, p.Script != "", p.Analyser != ""}, func(given bool) bool { return !given })
	if len(origins) != 1 {
		return l.fault(table, `%s needs exactly one of "lexicons", "script" and "analyser"`, table)
	}
	if p.Input != "" && p.Input != "surface" && p.Input != "lexical" {
		return l.fault(p.Input, `"input" must be "surface" or "lexical"`)
	}
	if _, hasEmpty := p.Marks[""]; hasEmpty || slices.Contains(p.Omit, "") {
		return l.fault(table, "%s has an empty mark, which every line would match", table)
	}
	for _, name := range p.Uses {
		used, ok := l.Parts[name]
		if !ok {
			return l.fault(table, "%s uses the part %q, which is not defined", table, name)
		}
		if slices.Contains(users, name) {
			return l.fault(table, "parts use each other in a circle: %s", strings.Join(append(users, name), " → "))
		}
		if err := l.validatePart("[parts."+name+"]", used, append(slices.Clip(users), name), sound); err != nil {
			return err
		}
	}
	sound[table] = true
	return nil
}

// Roles returns the symbols that have a special meaning.
func (l *Language) Roles() pack.Roles {
	u, b := l.Usage, l.Boundaries
	return pack.Roles{
		Rare: u.Rare, Nonstandard: u.Nonstandard, Unsuggested: u.Unsuggested, Derivation: l.Tags.Derivation,
		Compound: b.Compound, Joint: listedJoints(b.Compound, b.Joint), Prefix: b.Prefix, Suffix: b.Suffix, Ending: b.Ending, Hidden: b.Hidden,
	}
}

// Source reads a text file, named relative to the folder.
func (l *Language) Source(name string) (diag.Source, error) { return l.source(l.path(name)) }

// Sources reads the text files that match the patterns, each once, in the
// order of the patterns and then of their names.
func (l *Language) Sources(patterns []string) ([]diag.Source, error) {
	var sources []diag.Source
	for _, pattern := range patterns {
		paths, err := l.glob(pattern)
		if err != nil || len(paths) == 0 {
			return nil, l.fault(pattern, "no file matches %q", pattern)
		}
		for _, path := range paths {
			if slices.ContainsFunc(sources, func(s diag.Source) bool { return s.Name == path }) {
				continue
			}
			src, err := l.source(path)
			if err != nil {
				return nil, err
			}
			sources = append(sources, src)
		}
	}
	return sources, nil
}

// Lexicons reads the lexc files of the morphology, and then those of its parts.
func (l *Language) Lexicons() ([]diag.Source, error) {
	patterns := l.Morphology.Lexicons
	for _, name := range slices.Sorted(maps.Keys(l.Parts)) {
		patterns = slices.Concat(patterns, l.Parts[name].Lexicons)
	}
	return l.Sources(slices.DeleteFunc(slices.Clone(patterns), func(pattern string) bool { return !isLexc(pattern) }))
}

func (l *Language) path(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(l.dir, name)
}

func (l *Language) source(path string) (diag.Source, error) {
	data, err := l.readFile(path)
	if err != nil {
		return diag.Source{}, err
	}
	text, err := charset.Text(path, data)
	return diag.Source{Name: path, Text: text}, err
}

func (l *Language) readFile(path string) ([]byte, error) {
	if l.fsys != nil {
		return fs.ReadFile(l.fsys, filepath.ToSlash(path))
	}
	return files.Read(path)
}

func (l *Language) glob(pattern string) ([]string, error) {
	if l.fsys != nil {
		return fs.Glob(l.fsys, filepath.ToSlash(l.path(pattern)))
	}
	if filepath.IsAbs(pattern) {
		return filepath.Glob(pattern)
	}
	// A bracket in the folder's own name is no wildcard.
	return filepath.Glob(filepath.Join(strings.ReplaceAll(l.dir, "[", "[[]"), pattern))
}

// TestSources reads the paradigm tests, which by default are tests/*.yaml.
func (l *Language) TestSources() ([]diag.Source, error) {
	const usual = "tests/*.yaml"
	if len(l.Tests.Paradigms) > 0 {
		return l.Sources(l.Tests.Paradigms)
	}
	if paths, _ := l.glob(usual); len(paths) == 0 {
		return nil, fmt.Errorf(`%s has no tests: put them in %s, or list them as "paradigms" under [tests]`, l.dir, usual)
	}
	return l.Sources([]string{usual})
}
