package giellalt

import (
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"veatu/internal/word"
)

const weightFolder = spellerFolder + "/weights"

// heaviestTag is the most that a tag may weigh. GiellaLT sets its weights against
// the costs of its own error models, where one edit is 10 or 100. Here a weight is
// −ln p, and a word that is much heavier than others would never be suggested.
const heaviestTag = 5

// leastCorpus is the fewest bytes that make a corpus. A new checkout has one
// sentence in its place.
const leastCorpus = 10_000

func parseWeight(text string) (float32, bool) {
	w, err := strconv.ParseFloat(text, 32)
	return float32(w), err == nil && math.Abs(w) <= math.MaxFloat32
}

// readWeights reads lines of a tag and the weight to add to it, such as "+Cmp⇥+2".
func (im *importer) readWeights(name string) (map[string]float32, error) {
	text, err := im.ReadIfThere(name)
	if err != nil {
		return nil, err
	}
	weights := map[string]float32{}
	for i, line := range strings.Split(text, "\n") {
		fields := strings.Fields(line)
		if len(fields) == 0 || strings.HasPrefix(line, "#") {
			continue
		}
		weight, ok := parseWeight(fields[min(1, len(fields)-1)])
		if !ok {
			im.Notef("%s:%d: The line is left out, because it is not a tag and a weight.", name, i+1)
			continue
		}
		weights[fields[0]] += weight
	}
	return weights, nil
}

// addWeights takes the speller's corpus if the stems have no weights. Without a
// corpus, it takes the weights that the recipes and the speller add to tags.
func (im *importer) addWeights(weights map[string]float32, s survey) error {
	speller := im.folders[spellerFolder]
	if !s.weighted {
		im.addCorpus(speller.Words("CORPUSNAME"))
	}
	if im.HasCorpus() {
		im.Comment("corpus", "The weights of stems and tags come from these files, in place of the grammar's own.")
		return nil
	}
	if !s.weighted {
		im.Notef("The stems have no weights and the checkout has no corpus, so common words will not be suggested first. " +
			"Import with --corpus or --counts.")
	}
	for _, name := range speller.Words("TAGWEIGHTS") {
		listed, err := im.readWeights(weightFolder + "/" + name)
		if err != nil {
			return err
		}
		for tag, weight := range listed {
			weights[tag] += weight
		}
	}
	l := &im.Language
	neverOffered := slices.Concat(l.Morphology.Drop, l.Usage.Nonstandard, l.Usage.Unsuggested)
	maps.DeleteFunc(weights, func(tag string, weight float32) bool {
		return weight == 0 || !slices.Contains(s.tags, tag) || matchesAny(neverOffered, tag)
	})
	for tag, weight := range weights {
		weights[tag] = max(-heaviestTag, min(weight, heaviestTag))
		if weights[tag] != weight {
			im.Notef("The weights of tags are cut to at most %d, since a weight here is −ln p.", heaviestTag)
		}
	}
	l.Weights = weights
	return nil
}

func matchesAny(patterns []string, tag string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool { return word.MatchesTag(pattern, tag) })
}

func (im *importer) addCorpus(names []string) {
	for _, name := range names {
		name = weightFolder + "/" + name + ".raw.txt"
		if info, err := os.Stat(im.Path(name)); err == nil && info.Size() >= leastCorpus {
			im.Language.Corpus.Texts = append(im.Language.Corpus.Texts, name)
		}
	}
}
