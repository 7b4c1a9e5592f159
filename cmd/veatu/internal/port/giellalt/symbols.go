package giellalt

import (
	_ "embed"
	"maps"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/grammar/lexc"
	"veatu/internal/word"
)

//go:embed conventions.toml
var conventionsText string

// A survey is what the entries of the main lexicon show.
type survey struct {
	tags     []string // with the compound sign, sorted
	weighted bool     // most entries have a weight
}

var (
	tagInEntry = lazy.Regexp(`\+[^+@#]+|#`)

	// An entry that is an expression is not among [lexc.Entries].
	expressionEntry = lazy.Regexp(`(?m)^[ \t]*<[^!\n]*`)
	tagInExpression = lazy.Regexp(`["%](\+[\w/%-]+)`)
)

func (im *importer) survey() (survey, error) {
	var sources []diag.Source
	for _, input := range im.need(lexiconTarget).bare().inputs {
		text, err := im.textOf(input)
		if err != nil {
			return survey{}, err
		}
		sources = append(sources, diag.Source{Name: im.Path(input.bare().target), Text: text})
	}
	entries, faults := lexc.Entries(sources)
	tags, weighted := map[string]bool{}, 0
	for _, src := range sources {
		expressions := strings.Join(expressionEntry().FindAllString(src.Text, -1), "\n")
		for _, m := range tagInExpression().FindAllStringSubmatch(expressions, -1) {
			tags[strings.ReplaceAll(m[1], "%", "")] = true
		}
	}
	for _, e := range entries {
		_, reading := e.Reading()
		for _, tag := range tagInEntry().FindAllString(reading, -1) {
			tags[tag] = true
		}
		if e.Weight != 0 {
			weighted++
		}
	}
	return survey{slices.Sorted(maps.Keys(tags)), 2*weighted > len(entries)}, faults.Err()
}

// used returns those of the patterns that match some tag.
func (s survey) used(patterns []string) []string {
	return slices.DeleteFunc(slices.Clone(patterns), func(pattern string) bool {
		return !slices.ContainsFunc(s.tags, func(tag string) bool { return word.MatchesTag(pattern, tag) })
	})
}

// addSymbols says what the tags and boundaries mean.
func (im *importer) addSymbols(s survey) error {
	l := &im.Language
	if err := files.DecodeTOML(diag.Source{Name: "conventions.toml", Text: conventionsText}, l); err != nil {
		return err
	}
	for _, other := range strings.Fields(im.settings["ALT_ORTHS"]) {
		l.Morphology.Drop = append(l.Morphology.Drop, "+AltOrth/"+other)
	}
	if usual := im.settings["DEFAULT_ORTH"]; usual != "" {
		l.Morphology.Drop = append(l.Morphology.Drop, "+AltOrth/-"+usual)
	}
	for _, list := range []*[]string{&l.Usage.Rare, &l.Usage.Nonstandard, &l.Usage.Unsuggested, &l.Tags.Columns, &l.Tags.Clitics} {
		*list = s.used(*list)
	}
	return nil
}

// cleanEarly has the part with the main lexicon drop and erase what the whole does.
// The language's own filters were written for readings in which the shared ones
// had moved such tags out of the way. A tag that a filter names has to stay.
func (im *importer) cleanEarly(name string, scripts string) {
	part, ok := im.Language.Parts[name]
	if !ok {
		return
	}
	scripts = strings.ReplaceAll(scripts, "%", "")
	unnamed := func(patterns []string) []string {
		return slices.DeleteFunc(slices.Clone(patterns), func(pattern string) bool {
			return strings.Contains(scripts, strings.TrimSuffix(pattern, "*"))
		})
	}
	part.Drop, part.Erase = unnamed(im.Language.Morphology.Drop), unnamed(im.Language.Morphology.Erase)
	im.Language.Parts[name] = part
}
