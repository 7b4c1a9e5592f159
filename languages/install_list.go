package languages

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/files"
	"veatu/internal/pack"
)

// An Origin is where a language comes from.
type Origin string

// The origins, in the order in which a tag is looked for.
const (
	Installed Origin = "installed"
	BuiltIn   Origin = "embedded"
	System    Origin = "hunspell"
)

// A Language is something that a tag can open.
type Language struct {
	Tag     string   `json:"tag"`
	Origin  Origin   `json:"origin"`
	Path    string   `json:"path,omitempty"`    // of the pack or the .dic file
	Bytes   int64    `json:"bytes"`             // of the pack, or of the .dic and .aff files
	Entries int      `json:"entries,omitempty"` // lemmas, or what a .dic file announces; 0 if not known
	Sources []Source `json:"sources,omitempty"`

	// Hidden says that the tag opens another language, which is listed earlier.
	Hidden bool `json:"hidden,omitempty"`
	// Outdated says that an installed pack was made from another version of the
	// embedded language. It works, and installing again refreshes it.
	Outdated bool `json:"outdated,omitempty"`
	// Problem says why a pack cannot be opened.
	Problem string `json:"problem,omitempty"`
}

// A Source is something that went into a pack.
type Source struct {
	Name    string `json:"name"`
	Licence string `json:"licence,omitempty"` // empty if none was found
}

// List returns the languages of this machine by tag, and then in the order in
// which that tag finds them. It compiles nothing.
func List() []Language {
	var list []Language
	if dir, err := files.PacksFolder(); err == nil {
		files, _ := os.ReadDir(dir) // absent until something is installed
		for _, file := range files {
			if tag, ok := strings.CutSuffix(file.Name(), packExtension); ok {
				list = append(list, describeInstalled(tag, filepath.Join(dir, file.Name())))
			}
		}
	}
	for _, tag := range Embedded() {
		p, err := pack.Trust(embeddedPack(tag))
		list = append(list, describe(Language{Tag: tag, Origin: BuiltIn}, p, err))
	}
	for d := range systemDictionaries() {
		if !slices.ContainsFunc(list, func(l Language) bool { return l.Path == d.path }) {
			list = append(list, describeDictionary(d))
		}
	}
	slices.SortStableFunc(list, func(a, b Language) int { return cmp.Compare(a.Tag, b.Tag) })
	for i := 1; i < len(list); i++ {
		list[i].Hidden = list[i].Tag == list[i-1].Tag
	}
	return list
}

func describe(l Language, p *pack.Pack, err error) Language {
	if err != nil {
		l.Problem = err.Error()
		return l
	}
	l.Bytes, l.Entries = int64(p.Size()), p.Info.Lemmas
	for _, s := range p.Info.Sources {
		l.Sources = append(l.Sources, Source{s.Name, s.Licence})
	}
	return l
}

func describeInstalled(tag, path string) Language {
	p, err := pack.Open(path)
	l := describe(Language{Tag: tag, Origin: Installed, Path: path}, p, err)
	if err == nil {
		defer p.Close()
		base, err := pack.Trust(embeddedPack(tag))
		l.Outdated = err == nil && !extends(p, base)
	}
	return l
}

// extends reports whether p was made from this very version of base.
func extends(p, base *pack.Pack) bool {
	ours, theirs := base.Info.Sources, p.Info.Sources
	return len(theirs) >= len(ours) && slices.Equal(theirs[:len(ours)], ours) &&
		p.Info.CompoundMargin == base.Info.CompoundMargin &&
		bytes.Equal(p.Section(pack.Errors), base.Section(pack.Errors)) &&
		bytes.Equal(p.Section(pack.Hyphenation), base.Section(pack.Hyphenation))
}

func describeDictionary(d systemDictionary) Language {
	l := Language{Tag: d.name, Origin: System, Path: d.path}
	for _, path := range []string{d.path, affixPath(d.path)} {
		if info, err := os.Stat(path); err == nil {
			l.Bytes += info.Size()
		}
	}
	if f, err := os.Open(d.path); err == nil {
		defer f.Close()
		start := make([]byte, 16)
		n, _ := f.Read(start)
		_, _ = fmt.Sscan(strings.TrimPrefix(string(start[:n]), "\uFEFF"), &l.Entries) // stays 0 if there is no count
	}
	return l
}

// InstallHint returns advice on widening the language that spec opens, or ""
// if [Options.Install] cannot widen it.
func InstallHint(spec string) string {
	if !slices.Contains(installable(), spec) {
		return ""
	}
	if path, err := installedPath(spec); err != nil || isFile(path) {
		return ""
	}
	hint := fmt.Sprintf("%s uses its small built-in lexicon; \"veatu install %[1]s\" adds the words of a Hunspell dictionary", spec)
	if _, err := findDictionary(spec); err != nil {
		hint += " (" + howToGet(spec) + ")"
	}
	return hint
}
