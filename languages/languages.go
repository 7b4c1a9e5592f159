// Package languages opens a speller by language tag. It holds the embedded
// Estonian, Latvian and English, and finds the packs and Hunspell dictionaries
// on the user's machine.
//
// Importing it adds the embedded packs to a program. One that brings its own
// pack needs only package veatu/speller.
package languages

//go:generate go run ../cmd/veatu build et --no-sentences -o et/et.veatu
//go:generate go run ../cmd/veatu build lv --no-sentences -o lv/lv.veatu
//go:generate go run ../cmd/veatu build en -o en/en.veatu

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unsafe"

	"veatu/internal/files"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// packExtension ends the name of a pack.
const packExtension = ".veatu"

// The packs are strings because those, unlike the files of an embed.FS, can be
// read where they lie. The linker keeps one copy of each.
var (
	//go:embed et/et.veatu
	estonian string
	//go:embed lv/lv.veatu
	latvian string
	//go:embed en/en.veatu
	english string

	// sources are those of the languages that [Options.Install] can widen.
	//go:embed et lv
	sources embed.FS
)

// embeddedPack returns the bytes of the pack for tag, which are read-only.
func embeddedPack(tag string) []byte {
	data := map[string]string{"et": estonian, "lv": latvian, "en": english}[tag]
	return unsafe.Slice(unsafe.StringData(data), len(data))
}

// Embedded returns the tags of the languages that are part of the program,
// those of [Primary] first.
func Embedded() []string { return append(Primary(), "en") }

// Primary returns the embedded languages in which to check single words when
// no language is named. English is not among them, since many a misspelling in
// another language is an English word.
func Primary() []string { return []string{"et", "lv"} }

// installable returns the tags of the languages whose sources are embedded.
func installable() []string {
	folders, _ := sources.ReadDir(".") // the root always exists
	tags := make([]string, len(folders))
	for i, folder := range folders {
		tags[i] = folder.Name()
	}
	return tags
}

// Options adjust how a language is opened. The zero value is ready to use.
type Options struct {
	// Warn, if set, hears of what is wrong but does not stop the work.
	Warn func(message string)
}

// Open opens a language with the zero [Options].
func Open(spec string) (*speller.Speller, error) { return Options{}.Open(spec) }

// Open opens the language that spec names: a pack, a Hunspell .dic file, a
// .zhfst archive, or a tag. A tag means the installed pack, else the embedded
// one, else a Hunspell dictionary of the system, else a variety of an embedded
// language, such as en_GB. Dictionaries and archives are compiled on first use,
// and cached.
func (o Options) Open(spec string) (*speller.Speller, error) {
	switch extension := strings.ToLower(filepath.Ext(spec)); {
	case spec == "":
		return nil, errors.New("no language is named: give a tag such as et, a pack, a .dic or a .zhfst")
	case extension == ".dic":
		return o.openDictionary(spec, everyFault)
	case extension == ".zhfst":
		return o.openArchive(spec)
	case extension != "" || strings.ContainsAny(spec, `/\`):
		return speller.Open(spec)
	}
	return o.openTag(spec)
}

func (o Options) openTag(tag string) (*speller.Speller, error) {
	if path, err := installedPath(tag); err == nil {
		// A home that is closed to the user, as in a container, holds no packs.
		_, unreachable := os.Stat(filepath.Dir(path))
		if _, err := os.Stat(path); unreachable == nil && !errors.Is(err, fs.ErrNotExist) {
			return openInstalled(tag, path)
		}
	}
	if len(embeddedPack(tag)) > 0 {
		return openEmbedded(tag)
	}
	return o.openLocale(tag, findDictionary)
}

// openLocale opens the dictionary that find gives, or else an embedded variety.
func (o Options) openLocale(tag string, find func(tag string) (path string, err error)) (*speller.Speller, error) {
	path, err := find(tag)
	if err == nil {
		return o.openDictionary(path, firstDamage)
	}
	if variety, ok := embeddedVariety(tag); ok {
		return inside.New[speller.Speller](variety)
	}
	if isFile(tag) {
		return nil, fmt.Errorf("unknown language %q; to open the file of that name, write ./%s", tag, tag)
	}
	return nil, fmt.Errorf("unknown language %q (built in: %s): %w", tag, strings.Join(Embedded(), ", "), err)
}

func openEmbedded(tag string) (*speller.Speller, error) {
	p, err := pack.Trust(embeddedPack(tag))
	if err != nil {
		return nil, fmt.Errorf("the embedded language %s: %w", tag, err)
	}
	supplySentences(p, tag)
	supplyTagNames(p, tag)
	return inside.New[speller.Speller](p)
}

func openInstalled(tag, path string) (*speller.Speller, error) {
	s, err := speller.Open(path)
	if err == nil && s.HasMorphology() {
		supplySentences(inside.Pack(s), tag)
		supplyTagNames(inside.Pack(s), tag)
	}
	return s, err
}

func installedPath(tag string) (string, error) {
	dir, err := files.PacksFolder()
	return filepath.Join(dir, tag+packExtension), err
}
