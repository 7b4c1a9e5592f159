package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/hyphen"
	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/files"
	"veatu/internal/hyphenation/syllable"
	"veatu/internal/word"
	"veatu/languages"
	"veatu/speller"
)

// hyphenatorFlags gives cmd the flags that choose a hyphenator, and returns
// what opens it.
func hyphenatorFlags(cmd *cobra.Command) func() (*hyphenators, error) {
	var o hyphen.Options
	flags := cmd.Flags()
	spec := flags.StringP("language", "l", "", "a language tag, a pack, or patterns in a hyph_*.dic or TeX file")
	flags.IntVar(&o.Left, "left", 0, "leave at least this many letters before a break, if the language asks for fewer")
	flags.IntVar(&o.Right, "right", 0, "leave at least this many letters after a break, if the language asks for fewer")
	rank := flags.String("rank", "syllable", "the worst breaks to give: joint, affix or syllable")
	exceptions := flags.String("exceptions", "", "a file of words with - at their breaks and = at their joints")
	return func() (all *hyphenators, err error) {
		if *spec == "" {
			return nil, errors.New("name a language with -l, as in -l et")
		}
		for o.Worst = hyphen.Joint; o.Worst.String() != *rank; o.Worst++ {
			if o.Worst == hyphen.Syllable {
				return nil, fmt.Errorf("--rank is joint, affix or syllable, not %q", *rank)
			}
		}
		if *exceptions != "" {
			if o.Exceptions, err = readExceptions(*exceptions); err != nil {
				return nil, err
			}
		}
		all = &hyphenators{cmd: cmd, options: o, byTag: make(map[string]*hyphen.Hyphenator)}
		all.options.Foreign = all.foreign
		if all.chosen, err = all.open(*spec); err != nil {
			all.close()
			return nil, err
		}
		all.own = slices.Clone(all.packs)
		return all, nil
	}
}

// readExceptions reads words parted by white space. A # starts a comment.
func readExceptions(path string) (words []string, err error) {
	src := diag.Source{Name: path}
	if src.Text, err = charset.ReadFile(path); err != nil {
		return nil, err
	}
	offset := 0
	for line := range strings.Lines(src.Text) {
		entries, _, _ := strings.Cut(line, "#")
		for word := range strings.FieldsSeq(entries) {
			if _, ok := syllable.ParseException(word); !ok {
				return nil, src.Errorf(offset+strings.Index(line, word), len(word), "%q is not a word with - or = between letters", word)
			}
			words = append(words, word)
		}
		offset += len(line)
	}
	return words, nil
}

// hyphenators opens the languages of one run.
type hyphenators struct {
	cmd     *cobra.Command
	options hyphen.Options
	byTag   map[string]*hyphen.Hyphenator // nil for a language that has none
	packs   []*speller.Speller

	chosen *hyphen.Hyphenator // that of -l
	own    []*speller.Speller // its pack, unless it has only patterns
}

// open takes a pack's own rules if there are any, and otherwise patterns.
func (all *hyphenators) open(spec string) (*hyphen.Hyphenator, error) {
	switch extension := strings.ToLower(filepath.Ext(spec)); {
	case extension == ".dic":
		return all.openDic(spec)
	case slices.Contains([]string{".tex", ".txt", ".pat"}, extension):
		return hyphen.Open(spec, all.options)
	case extension == "" && strings.Contains(spec, ",") && !strings.ContainsAny(spec, `/\`):
		return nil, fmt.Errorf("-l takes one language, not %q; in a document, mark the others with lang attributes", spec)
	case extension == "" && !strings.ContainsAny(spec, `/\`) && !hasPack(spec):
		return all.openSystem(spec)
	}
	sp, err := languageOptions(all.cmd).Open(spec)
	if err != nil {
		return nil, err
	}
	all.packs = append(all.packs, sp)
	h, err := hyphen.New(sp, all.options)
	if !errors.Is(err, hyphen.ErrNoRules) {
		return h, err
	}
	h, patternsErr := all.openSystem(sp.Language())
	if patternsErr != nil {
		return nil, fmt.Errorf("%w, and %w", err, patternsErr)
	}
	all.cmd.PrintErrf("%v, so the system's patterns are used\n", err)
	return h, nil
}

// openDic opens patterns or, given a spelling dictionary, those that go with it.
func (all *hyphenators) openDic(path string) (*hyphen.Hyphenator, error) {
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	if _, err := os.Stat(stem + ".aff"); err != nil {
		return hyphen.Open(path, all.options)
	}
	h, err := hyphen.Open(filepath.Join(filepath.Dir(path), "hyph_"+filepath.Base(path)), all.options)
	if errors.Is(err, os.ErrNotExist) {
		return all.openSystem(filepath.Base(stem))
	}
	return h, err
}

func (all *hyphenators) openSystem(tag string) (*hyphen.Hyphenator, error) {
	path, err := languages.FindPatterns(tag)
	if err != nil {
		return nil, err
	}
	return hyphen.Open(path, all.options)
}

// hasPack reports whether a tag is that of an embedded or an installed pack.
func hasPack(tag string) bool {
	if slices.Contains(languages.Embedded(), tag) {
		return true
	}
	folder, err := files.PacksFolder()
	if err == nil {
		_, err = os.Stat(filepath.Join(folder, tag+".veatu"))
	}
	return err == nil
}

// foreign opens the language that a document names. Since the name comes from
// the document, it is never taken for a path.
func (all *hyphenators) foreign(tag string) *hyphen.Hyphenator {
	h, seen := all.byTag[tag]
	if seen {
		return h
	}
	var err error
	if base, _ := word.SplitLocale(tag); base != "" && hasPack(base) {
		h, err = all.open(base)
	} else {
		h, err = all.openSystem(tag)
	}
	if err != nil {
		all.cmd.PrintErrf("text in %q is left whole: %v\n", tag, err)
	}
	all.byTag[strings.Clone(tag)] = h
	return h
}

func (all *hyphenators) close() {
	for _, sp := range all.packs {
		sp.Close()
	}
}
