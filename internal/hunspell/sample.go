package hunspell

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// Sampler returns a function that draws a random entry, often with affixes that
// its flags name. It expands nothing, so it suits a dictionary of any size. Since
// it looks only at flags and conditions, not all that it draws is a word.
func (d *Dictionary) Sampler(random *rand.Rand) func() string {
	byFlag := map[side]map[flag][]*affixRule{front: {}, back: {}}
	for s, rules := range map[side][]affixRule{front: d.prefixes, back: d.suffixes} {
		for i, rule := range rules {
			byFlag[s][rule.flag] = append(byFlag[s][rule.flag], &rules[i])
		}
	}
	// affix gives w an affix that fits it, but for one time in oneIn.
	affix := func(w word, s side, oneIn int) word {
		var forms []word
		for _, f := range w.flags {
			for _, rule := range byFlag[s][f] {
				if text, ok := rule.apply(w.text, s); ok {
					forms = append(forms, word{text, rule.next})
				}
			}
		}
		if len(forms) == 0 || random.IntN(oneIn) == 0 {
			return word{text: w.text}
		}
		return forms[random.IntN(len(forms))]
	}
	var outputs []string // the longest first
	for _, r := range slices.SortedStableFunc(slices.Values(d.outputs), func(a, b Replacement) int { return len(b.From) - len(a.From) }) {
		outputs = append(outputs, r.From, r.To)
	}
	written := strings.NewReplacer(outputs...)
	return func() string {
		if len(d.words) == 0 {
			return ""
		}
		entry := d.words[random.IntN(len(d.words))]
		suffixed := affix(affix(entry, back, 4), back, 2)
		return written.Replace(affix(word{suffixed.text, entry.flags}, front, 2).text)
	}
}

// apply returns text with the affix, if it meets the rule's condition.
func (r *affixRule) apply(text string, s side) (string, bool) {
	if s == front {
		base, ok := strings.CutPrefix(text, r.strip)
		if ok && r.condition.holds([]byte(text), s) {
			return r.add + base, true
		}
	} else if base, ok := strings.CutSuffix(text, r.strip); ok && r.condition.holds([]byte(text), s) {
		return base + r.add, true
	}
	return "", false
}
