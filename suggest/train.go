package suggest

import (
	"cmp"
	"errors"
	"hash/crc32"
	"maps"
	"math"
	"slices"
	"strings"

	corpus "veatu/errors-corpus"
	"veatu/internal/model/errmodel"
	"veatu/internal/model/errmodel/learn"
	"veatu/speller"
)

// Training is what [Train] learns from. Only Pairs is required.
type Training struct {
	Pairs []corpus.Pair

	// Seed is the text of the model to start from, and SeedName its name in
	// messages. Its keyboard and vowels are kept, and so are its other numbers
	// where the data has nothing to say. Without one, training starts from the
	// general model.
	Seed, SeedName string

	// Frequencies counts the words of correct text. They give the model of
	// letters, and those that the speller lacks teach [Suggester.Fix] what to
	// leave alone.
	Frequencies map[string]int

	// Common lists words that get a frequency band in the model, for a
	// lexicon that has no weights of its own.
	Common []string

	// KeepSignals leaves the seed's weights of signals as they are. It is for
	// invented misspellings, which are too tidy to show how sure one may be.
	KeepSignals bool

	Notes []string // lines for the model's opening comment
}

// Trained is an error model, and how it did in cross-validation: each word was
// tried with edit costs and letter n-grams learned without any misspelling of
// the word that it stands for.
type Trained struct {
	Costs []byte // for [NewWithCosts], or for a language's folder

	Pairs   []Trial // one for each of Training.Pairs
	Correct []Trial // for a sample of the correct words that the speller lacks
}

// A Trial is what came of one word in cross-validation.
type Trial struct {
	Word        string
	Suggestions []Suggestion // none if the speller accepts the word
	Fixed       bool         // [Suggester.Fix] would make the first
}

const (
	folds = 5

	// maxCorrect bounds the sample of correct words. More would add time and
	// not change the few weights that they decide.
	maxCorrect = 5000

	// maxTrainedWord is the longest word that training reads, in bytes.
	// Aligning a pair takes time in proportion to the square of it.
	maxTrainedWord = 200

	// gramCount is the size of the letter model: some 400 kB of text.
	gramCount = 24_000

	// A word counts for its frequency to the power of damping in the letter
	// model, since people misspell common words far less often than they
	// write them.
	damping = 0.5

	// correctionShare is how much of the letter model and of the bands comes
	// from the corrections, the only sample of the words that get misspelt.
	correctionShare = 0.2
)

// Train learns an error model for the speller's language. A few hundred pairs
// are enough to improve on the general model. Equal input gives equal output.
//
// The costs of edits and letters come from counts alone. The weights that
// balance them against the lexicon are then fitted to rank the right words
// first, on candidates from models that have not seen those words.
func Train(sp *speller.Speller, data Training) (*Trained, error) {
	t := trainer{Training: data, seed: errmodel.Default(), speller: sp}
	if data.Seed != "" {
		var err error
		if t.seed, err = parseCosts(data.SeedName, data.Seed); err != nil {
			return nil, err
		}
	}
	if len(t.examples(noFold)) == 0 {
		return nil, errors.New("training needs at least one misspelling of a single word")
	}
	t.words = slices.Sorted(maps.Keys(t.Frequencies))
	t.chooseCorrect()

	wrong, correct := t.crossValidate()
	costs := t.estimate(noFold)
	costs.Notes = data.Notes
	if !data.KeepSignals {
		costs.Rank = learn.Weights(costs.Rank, t.rankChoices(wrong))
	}
	s := newSuggester(sp, costs.Model())
	for _, a := range slices.Concat(wrong, correct) {
		a.rank(&costs.Rank)
		s.inspect(a)
	}
	if !data.KeepSignals {
		costs.Doubt = learn.Weights(costs.Doubt, doubtChoices(wrong, correct))
	}

	result := &Trained{Costs: costs.Format()}
	for i, a := range wrong {
		result.Pairs = append(result.Pairs, a.trial(t.Pairs[i].Wrong, &costs.Doubt))
	}
	for i, a := range correct {
		result.Correct = append(result.Correct, a.trial(t.correct[i], &costs.Doubt))
	}
	return result, nil
}

type trainer struct {
	Training
	seed    *errmodel.Costs
	speller *speller.Speller
	words   []string        // the keys of Frequencies, sorted
	correct []string        // a sample of the correct words that the speller lacks
	sampled map[string]bool // the same, as a set
}

const noFold = -1

func hash(word string) uint32 { return crc32.ChecksumIEEE([]byte(strings.ToLower(word))) }

// foldOf goes by the word that was meant, so that all its misspellings stay in
// one fold. Otherwise the ranking would learn to count on having seen it.
func foldOf(meant string) int { return int(hash(meant) % folds) }

// pairWeight keeps one very common mistake from drowning all the others.
func pairWeight(p corpus.Pair) float64 { return 1 + math.Log(float64(max(p.Count, 1))) }

// trainable returns a word in the letters of the model, or nil if it is no
// single word or holds a character that the model reserves.
func trainable(word string) []rune {
	word = clean(word)
	if len(word) > maxTrainedWord || strings.ContainsAny(word, "^$? \t\r\n\x00") {
		return nil
	}
	return fold(nil, word)
}

// examples returns the pairs of single words outside a fold.
func (t *trainer) examples(heldOut int) []learn.Pair {
	var pairs []learn.Pair
	for _, p := range t.Pairs {
		typed, intended := trainable(p.Wrong), trainable(p.Right)
		if typed != nil && intended != nil && !slices.Equal(typed, intended) && foldOf(p.Right) != heldOut {
			pairs = append(pairs, learn.Pair{Typed: typed, Intended: intended, Weight: pairWeight(p)})
		}
	}
	return pairs
}

func (t *trainer) chooseCorrect() {
	words := slices.Clone(t.words)
	for _, p := range t.Pairs {
		words = append(words, p.Right)
	}
	slices.SortFunc(words, func(a, b string) int { return cmp.Or(cmp.Compare(hash(a), hash(b)), cmp.Compare(a, b)) })
	t.sampled = map[string]bool{}
	for _, word := range slices.Compact(words) {
		if len(t.correct) < maxCorrect && trainable(word) != nil && t.speller.Check(word) == speller.Unknown {
			t.correct, t.sampled[string(trainable(word))] = append(t.correct, word), true
		}
	}
}

// estimate learns all that comes from counts, without the words of one fold.
func (t *trainer) estimate(heldOut int) *errmodel.Costs {
	costs, pairs := t.seed.Clone(), t.examples(heldOut)
	learn.Edits(costs, pairs)
	if len(t.words) == 0 {
		return costs
	}
	var text, corrections []learn.Word
	add := func(to *[]learn.Word, word string, weight float64) {
		if word != "" && (!t.sampled[word] || foldOf(word) != heldOut) {
			*to = append(*to, learn.Word{Text: word, Weight: weight})
		}
	}
	for _, word := range t.words {
		add(&text, string(trainable(word)), float64(max(t.Frequencies[word], 1)))
	}
	for _, p := range pairs {
		add(&corrections, string(p.Intended), p.Weight)
	}
	if len(text) == 0 {
		return costs
	}
	if len(t.Common) > 0 {
		var common []string
		for _, word := range t.Common {
			common = append(common, string(trainable(word)))
		}
		costs.Bands, costs.Endings = learn.Bands(common, blend(text, corrections))
	}
	median := slices.SortedFunc(slices.Values(text), func(a, b learn.Word) int { return cmp.Compare(a.Weight, b.Weight) })[len(text)/2].Weight
	for i := range text {
		text[i].Weight = max(1, math.Pow(text[i].Weight/median, damping))
	}
	costs.Grams = learn.Grams(blend(text, corrections), gramCount)
	return costs
}

// blend joins the lists, with the corrections scaled to their share.
func blend(text, corrections []learn.Word) []learn.Word {
	scale := correctionShare / (1 - correctionShare) * totalWeight(text) / totalWeight(corrections)
	all := slices.Clone(text)
	for _, w := range corrections {
		all = append(all, learn.Word{Text: w.Text, Weight: scale * w.Weight})
	}
	return all
}

func totalWeight(words []learn.Word) (total float64) {
	for _, w := range words {
		total += w.Weight
	}
	return total
}

// crossValidate gathers the candidates for every misspelling and every sampled
// correct word, each with a model that was estimated without it.
func (t *trainer) crossValidate() (wrong, correct []*answer) {
	wrong, correct = make([]*answer, len(t.Pairs)), make([]*answer, len(t.correct))
	for heldOut := range folds {
		s := newSuggester(t.speller, t.estimate(heldOut).Model())
		try := func(to **answer, word, meant string) {
			if foldOf(meant) != heldOut {
				return
			}
			*to = new(answer)
			if !t.speller.Check(word).OK() {
				**to = s.gather(word, s.limits)
			}
		}
		for i, p := range t.Pairs {
			try(&wrong[i], p.Wrong, p.Right)
		}
		for i, word := range t.correct {
			try(&correct[i], word, word)
		}
	}
	return wrong, correct
}

// rankChoices sets each misspelling's candidates against "none of these".
func (t *trainer) rankChoices(wrong []*answer) []learn.Choice {
	var choices []learn.Choice
	for i, a := range wrong {
		if len(a.candidates) == 0 || len(a.normative) > 0 {
			continue
		}
		none := negated(a.candidates[0].signals)
		clear(none[:errmodel.Constant])
		choice := learn.Choice{Options: []errmodel.Signals{none}, Weight: pairWeight(t.Pairs[i])}
		for _, c := range a.candidates {
			if c.word == t.Pairs[i].Right {
				choice.Right = len(choice.Options)
			}
			clear(c.signals[errmodel.Constant:])
			choice.Options = append(choice.Options, c.signals)
		}
		choices = append(choices, choice)
	}
	return choices
}

// minCorrect is the fewest correct words that can teach what they look like.
// With fewer the seed's doubt stands, since a fit would doubt too little.
const minCorrect = 100

// doubtChoices sets "it was right" against "it was a slip" for the best
// candidate of each word, with the two kinds of word weighing the same in all.
// It takes only the words on which doubt has the last say.
// The seed's weights for typed capitals stand: word lists are in lower case, so
// a fit would take a capital for the sign of a slip, and not of a name.
func doubtChoices(wrong, correct []*answer) []learn.Choice {
	if len(correct) < minCorrect {
		return nil
	}
	var choices []learn.Choice
	for right, answers := range [][]*answer{wrong, correct} {
		for _, a := range answers {
			if a.decided() {
				options := []errmodel.Signals{{}, negated(a.candidates[0].signals)}
				options[1][errmodel.TypedCapital], options[1][errmodel.Name] = 0, 0
				choices = append(choices, learn.Choice{Options: options, Right: right, Weight: float64(len(wrong)) / float64(len(answers))})
			}
		}
	}
	return choices
}

func negated(signals errmodel.Signals) errmodel.Signals {
	for i := range signals {
		signals[i] = -signals[i]
	}
	return signals
}

func (a *answer) trial(word string, doubt *errmodel.Signals) Trial {
	trial := Trial{Word: word, Fixed: a.certain(doubt)}
	a.prune()
	a.lead()
	for _, c := range a.candidates {
		trial.Suggestions = append(trial.Suggestions, c.suggestion())
	}
	return trial
}
