package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/hyphen"
	"veatu/internal/diag"
	"veatu/internal/document/charset"
	"veatu/internal/hyphenation/hyphenator"
	"veatu/internal/hyphenation/syllable"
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

func (all *hyphenators) opener() hyphenator.Opener {
	return hyphenator.Opener{
		Options: all.options,
		Speller: all.openPack,
		Note:    func(message string) { all.cmd.PrintErrln(message) },
	}
}

func (all *hyphenators) openPack(spec string) (*speller.Speller, error) {
	s, err := languageOptions(all.cmd).Open(spec)
	if err == nil {
		all.packs = append(all.packs, s)
	}
	return s, err
}

// open opens the language of -l.
func (all *hyphenators) open(spec string) (*hyphen.Hyphenator, error) {
	if strings.Contains(spec, ",") && !strings.ContainsAny(spec, `./\`) {
		return nil, fmt.Errorf("-l takes one language, not %q; in a document, mark the others with lang attributes", spec)
	}
	return all.opener().Open(spec)
}

// foreign opens the language that a document names.
func (all *hyphenators) foreign(tag string) *hyphen.Hyphenator {
	if h, seen := all.byTag[tag]; seen {
		return h
	}
	h, err := all.opener().OpenTag(tag)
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
