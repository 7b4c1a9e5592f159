package audit

import (
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/grammar/analogy"
	"veatu/internal/pack"
)

// A class is a template, seen as a source of words: it picks a root by its last
// letters, and then endings by the weights of their tags.
type class struct {
	*analogy.Template
	group   *analogy.Analogy
	chances map[string]float64 // of each ending of the norm; they add up to 1
	endings []string           // the same, in order
	tails   map[string]int     // how many roots of its models end in these letters
}

const (
	// tailLength is how many last letters of a root speak for a class.
	tailLength = 3

	// letterChance is that of any one letter of a root, as text has it on average.
	letterChance = 1.0 / 12

	// tailDoubt is how many models it takes to be half sure of a letter.
	tailDoubt = 3
)

// learn returns the classes of all groups, in the order of the groups.
func learn(lexicon *analogy.Lexicon) (classes []*class) {
	for _, g := range lexicon.Groups {
		an := lexicon.Learn(g)
		for _, t := range an.Templates {
			c := &class{Template: t, group: an, tails: map[string]int{}}
			c.weighEndings(lexicon)
			for _, root := range t.Roots {
				for n := range min(tailLength, utf8.RuneCountInString(root)) + 1 {
					c.tails[analogy.LastLetters(root, n)]++
				}
			}
			classes = append(classes, c)
		}
	}
	return classes
}

func (c *class) weighEndings(lexicon *analogy.Lexicon) {
	c.chances = map[string]float64{}
	sum := 0.0
	for f := range lexicon.Forms(c.Template, false) {
		if f.Prefix == "" && f.Marks&pack.MarkNonstandard == 0 && !strings.Contains(f.Ending, "-") {
			chance := math.Exp(-float64(f.Weight))
			c.chances[f.Ending] += chance
			sum += chance
		}
	}
	for ending := range c.chances {
		c.chances[ending] /= sum
	}
	c.endings = slices.Sorted(maps.Keys(c.chances))
}

// suits reports whether the grammar would inflect root as the class does.
func (c *class) suits(root string) bool {
	if isCapitalised(root) != c.group.Capitalised || !c.Admits(root) {
		return false
	}
	_, ok := c.group.Predicts(c.Template, root+c.Ending)
	return ok
}

// prior is ln P(class) + ln P(root | class), less a constant. The last letters
// are read backwards, each given those after it.
func (c *class) prior(root string) float64 {
	length := utf8.RuneCountInString(root)
	tail := min(tailLength, length)
	score := math.Log(float64(len(c.Roots))) + float64(length-tail)*math.Log(letterChance)
	for n := range tail {
		with, among := c.tails[analogy.LastLetters(root, n+1)], c.tails[analogy.LastLetters(root, n)]
		score += math.Log((float64(with) + tailDoubt*letterChance) / (float64(among) + tailDoubt))
	}
	return score
}
