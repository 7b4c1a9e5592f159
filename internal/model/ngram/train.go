package ngram

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	// discount is taken from the count of every n-gram, for those never seen.
	discount = 0.85
	// doubt is taken from every share, since the text to be judged is seldom of the
	// same genre as the corpus.
	doubt = 0.2
	// leastCount is how often a word or an n-gram must occur to be kept. Of
	// those that occur once, too many are mistakes.
	leastCount = 2
	// ownClasses is how many of the commonest words are classes by themselves.
	// They are the conjunctions, adpositions and auxiliaries, which govern forms.
	ownClasses = 200

	idBits = 21 // three fit in a machine word
)

// A Corpus gathers the text to train on. The zero value is empty.
type Corpus struct {
	words, classes series
	wordNames      []string
	classNames     []string
	classOf        []uint32 // by word
	classIDs       map[string]uint32
}

// A series is a text of numbered words or classes.
type series struct {
	text   []uint32
	keys   []key
	counts []int
}

// Define returns the number of a new word of a class, which must not be empty.
func (c *Corpus) Define(word, class string) uint32 {
	if c.classIDs == nil {
		c.classIDs = map[string]uint32{}
	}
	id, ok := c.classIDs[class]
	if !ok {
		id = uint32(len(c.classNames))
		c.classIDs[class], c.classNames = id, append(c.classNames, class)
	}
	c.wordNames, c.classOf = append(c.wordNames, word), append(c.classOf, id)
	c.words.keys = append(c.words.keys, keyOf(wordGram, word))
	return uint32(len(c.wordNames) - 1)
}

// Add appends a word to the text, by its number.
func (c *Corpus) Add(word uint32) { c.words.text = append(c.words.text, word) }

// Train returns a model of at most size bytes, with the weights that a learner has
// fitted. The same corpus gives the same bytes.
func (c *Corpus) Train(size int, learner *Learner) ([]byte, error) {
	switch {
	case len(c.words.text) < 3:
		return nil, errors.New("there is no text to train on")
	case len(c.wordNames)+ownClasses >= 1<<idBits:
		return nil, fmt.Errorf("the text has %d different words, and a model can be trained on two million: use less of it", len(c.wordNames))
	}
	c.words.count()
	common := commonestFirst(c.words.counts)
	c.classify(common[:min(ownClasses, len(common)/10)])

	// Half of the room may go to the words, at two entries each.
	weights := learner.quantised()
	room := capacity(size-len(weights), c.classNames[:min(len(c.classNames), maxClasses)])
	if room < 4*len(c.classes.keys) {
		return nil, fmt.Errorf("%d bytes are too few for a model of this text", size)
	}
	vocabulary := slices.DeleteFunc(common, func(id int) bool { return c.words.counts[id] < leastCount })
	vocabulary = vocabulary[:min(len(vocabulary), room/4)]
	entries, classes := c.classEntries(vocabulary)

	wordGrams, classGrams := c.words.grams(vocabulary), c.classes.grams(commonestFirst(c.classes.counts))
	least := leastGain(room-len(entries), wordGrams, classGrams)
	entries = appendKept(entries, wordGrams, least)
	entries = appendKept(entries, classGrams, least)
	return encode(len(c.words.text), entries, classes, weights), nil
}

func (s *series) count() {
	s.counts = make([]int, len(s.keys))
	for _, id := range s.text {
		s.counts[id]++
	}
}

// commonestFirst returns the indexes of the counts that are not 0.
func commonestFirst(counts []int) (ids []int) {
	for id, n := range counts {
		if n > 0 {
			ids = append(ids, id)
		}
	}
	slices.SortFunc(ids, func(a, b int) int { return cmp.Or(counts[b]-counts[a], a-b) })
	return ids
}

// classify writes the text as classes, of which the given words have their own.
func (c *Corpus) classify(own []int) {
	c.classes = series{text: make([]uint32, len(c.words.text))}
	for _, name := range c.classNames {
		c.classes.keys = append(c.classes.keys, keyOf(classGram, name))
	}
	classOf := slices.Clone(c.classOf)
	for _, word := range own {
		classOf[word] = uint32(len(c.classes.keys))
		c.classes.keys = append(c.classes.keys, keyOf(ownClassGram, c.wordNames[word]))
	}
	for i, word := range c.words.text {
		c.classes.text[i] = classOf[word]
	}
	c.classes.count()
}

// classEntries returns the entries that give words their classes, and the names
// of those.
func (c *Corpus) classEntries(vocabulary []int) (entries []entry, names []string) {
	numbers := map[uint32]int{}
	for _, word := range vocabulary {
		class := c.classOf[word]
		number, ok := numbers[class]
		if !ok {
			if len(names) == maxClasses {
				continue
			}
			number = len(names)
			numbers[class], names = number, append(names, c.classNames[class])
		}
		entries = append(entries, entry{keyOf(classOfWord, c.wordNames[word]), value(number)})
	}
	return entries, names
}

// A candidate is an n-gram that the model may keep.
type candidate struct {
	key     key
	share   float64
	gain    float64 // roughly, the log likelihood that the text loses without it
	context int     // the index of the candidate that is all of it but the last item, or -1
}

// grams returns the given items, and the bigrams and trigrams of them. No
// candidate comes before its context or has a higher gain.
func (s *series) grams(items []int) (list []candidate) {
	total := float64(len(s.text))
	index := map[uint64]int{} // in list, of each item
	for _, id := range items {
		index[uint64(id)] = len(list)
		list = append(list, candidate{s.keys[id], float64(s.counts[id]) / total, math.Inf(1), -1})
	}
	// extend adds the n-gram of a context and an item, whose share would be lower
	// without the context.
	extend := func(context int, item uint64, count, of int, lower float64) bool {
		if _, kept := index[item]; !kept || count < leastCount {
			return false
		}
		seen := float64(count) - discount
		share := (1 - doubt) * seen / float64(of)
		gain := seen * math.Log1p(share/lower)
		list = append(list, candidate{list[context].key.then(s.keys[item]), share, gain, context})
		list[context].gain = max(list[context].gain, gain)
		return true
	}

	const mask = 1<<idBits - 1
	trigrams := make([]uint64, len(s.text)-2)
	for i := range trigrams {
		trigrams[i] = uint64(s.text[i])<<(2*idBits) | uint64(s.text[i+1])<<idBits | uint64(s.text[i+2])
	}
	slices.Sort(trigrams)
	bigrams := map[uint64]int{} // their indexes in list
	eachRun(trigrams, idBits, func(bigram uint64, run []uint64) {
		a, b := bigram>>idBits, bigram&mask
		if len(run) < leastCount {
			return
		}
		if context, kept := index[a]; kept && extend(context, b, len(run), s.counts[a], float64(s.counts[b])/total) {
			bigrams[bigram] = len(list) - 1
		}
	})
	eachRun(trigrams, idBits, func(bigram uint64, run []uint64) {
		if len(run) < leastCount {
			return
		}
		eachRun(run, 0, func(trigram uint64, same []uint64) {
			if len(same) < leastCount {
				return
			}
			context, hasContext := bigrams[bigram]
			tail, hasTail := bigrams[trigram%(1<<(2*idBits))]
			if hasContext && hasTail {
				extend(context, trigram&mask, len(same), len(run), list[tail].share)
			}
		})
	})
	return list
}

// eachRun visits the runs of numbers that are equal but for their lowest bits.
func eachRun(sorted []uint64, bits int, visit func(prefix uint64, run []uint64)) {
	for len(sorted) > 0 {
		prefix, n := sorted[0]>>bits, 1
		for n < len(sorted) && sorted[n]>>bits == prefix {
			n++
		}
		visit(prefix, sorted[:n])
		sorted = sorted[n:]
	}
}

// leastGain returns the gain that no more than room of the candidates exceed.
func leastGain(room int, lists ...[]candidate) float64 {
	var gains []float64
	for _, list := range lists {
		for _, c := range list {
			gains = append(gains, c.gain)
		}
	}
	if len(gains) <= room {
		return 0
	}
	slices.Sort(gains)
	return gains[len(gains)-room-1]
}

// appendKept appends the entries of the candidates whose gain exceeds least.
func appendKept(entries []entry, list []candidate, least float64) []entry {
	spent := make([]float64, len(list))
	for _, c := range list {
		if c.gain > least && c.context >= 0 {
			spent[c.context] += c.share
		}
	}
	for i, c := range list {
		if c.gain > least {
			entries = append(entries, entry{c.key, quantise(c.share, 1-spent[i])})
		}
	}
	return entries
}
