package hunspell

import (
	"maps"
	"math/bits"
	"slices"
	"strings"
)

// Compile lays the dictionary out for [Open]. Equal files give equal bytes.
func (d *Dictionary) Compile() []byte {
	c := compiler{d: d, texts: map[string]span{}, classIndex: map[classKey]uint32{}}
	c.settings = d.settings
	c.ignored, c.vowels = c.intern(d.ignored), c.intern(d.vowels)
	c.wordChars = c.intern(d.wordChars)
	for _, t := range d.special {
		c.declared |= t
	}
	c.class(nil, 0)
	c.compileAffixes()
	c.compilePatterns()
	c.compileWords()
	return c.encode()
}

type compiler struct {
	tables
	d          *Dictionary
	texts      map[string]span
	classIndex map[classKey]uint32
	continued  map[flag]bool // the flags that some affix hands on
}

type classKey struct {
	flags string
	extra traits
}

// extend appends records to a table and returns their span.
func extend[T any](table *[]T, records ...T) span {
	s := span{uint32(len(*table)), uint32(len(records))}
	*table = append(*table, records...)
	return s
}

func (c *compiler) intern(text string) span {
	s, ok := c.texts[text]
	if !ok {
		s = extend(&c.text, []byte(text)...)
		c.texts[text] = s
	}
	return s
}

// oriented returns the text of a word or an affix as it is stored.
func (c *compiler) oriented(text string) string {
	if strings.Contains(text, " ") {
		c.options |= hasPhrases
	}
	if c.on(twoPrefixes) {
		return string(appendReversed(nil, []byte(text)))
	}
	return text
}

func (s flagSet) key() string { return string(col((*[]flag)(&s)).bytes()) }

func (c *compiler) class(flags flagSet, extra traits) uint32 {
	key := classKey{flags.key(), extra}
	i, ok := c.classIndex[key]
	if !ok {
		i = extend(&c.classes, class{extend(&c.flags, flags...), c.d.traitsOf(flags) | extra}).start
		c.classIndex[key] = i
	}
	return i
}

func (c *compiler) compileWords() {
	type homonyms struct {
		text    string
		entries []entry
	}
	var all []homonyms
	index := make(map[string]int, len(c.d.words))
	add := func(text string, class uint32) {
		i, ok := index[text]
		if !ok {
			i, index[text], all = len(all), len(all), append(all, homonyms{text: text})
		}
		all[i].entries = append(all[i].entries, entry{class})
	}
	for _, w := range c.d.words {
		add(w.text, c.class(w.flags, 0))
	}
	// A word in capitals is looked up in title case, so "iPod" and "NATO/S"
	// get twins spelled that way, unless a real word is.
	for _, w := range c.d.words {
		shape := shapeOf([]byte(w.text))
		if (shape == mixedCase || shape == allCapitals && len(w.flags) > 0) && c.d.traitsOf(w.flags)&forbidden == 0 {
			twin := string(c.appendTitle(nil, []byte(w.text)))
			if _, taken := index[twin]; !taken {
				add(twin, c.class(w.flags, capitalsOnly))
			}
		}
	}

	c.slots = make([]uint32, 1<<bits.Len(uint(len(all)*3/2))) // at most two thirds full
	mask := uint32(len(c.slots) - 1)
	for i, w := range all {
		text := []byte(c.oriented(w.text))
		c.spellings = append(c.spellings, spelling{extend(&c.text, text...), extend(&c.entries, w.entries...)})
		h := hash(text)
		at := h & mask
		for c.slots[at] != 0 {
			at = (at + 1) & mask
		}
		c.slots[at] = h>>indexBits<<indexBits | uint32(i+1)
	}
}

func (c *compiler) compileAffixes() {
	prefixes, suffixes := c.d.prefixes, c.d.suffixes
	if c.on(twoPrefixes) {
		prefixes, suffixes = suffixes, prefixes
	}
	c.continued = map[flag]bool{}
	for _, rule := range slices.Concat(prefixes, suffixes) {
		for _, f := range rule.next {
			c.continued[f] = true
		}
	}
	c.nodes, c.labels = make([]node, 2), make([]byte, 2)
	c.prefixTraits = c.compileTrie(prefixRoot, 0, c.keyed(prefixes, front))
	c.suffixTraits = c.compileTrie(suffixRoot, 0, c.keyed(suffixes, back))
}

// A keyedRule has the bytes of its affix in the order in which they are met.
type keyedRule struct {
	key  []byte
	side side
	*affixRule
}

// keyed lists rules in Hunspell's order of trial, the last in the file first.
func (c *compiler) keyed(rules []affixRule, s side) (list []keyedRule) {
	for i := range slices.Backward(rules) {
		key := []byte(c.oriented(rules[i].add))
		if s == back {
			slices.Reverse(key)
		}
		list = append(list, keyedRule{key, s, &rules[i]})
	}
	return list
}

// compileTrie fills node at with rules whose keys agree in their first depth
// bytes. It returns the union of their traits.
func (c *compiler) compileTrie(at uint32, depth int, rules []keyedRule) (all traits) {
	var strips []string
	here, below := map[string][]affix{}, map[byte][]keyedRule{}
	for _, rule := range rules {
		if len(rule.key) > depth {
			below[rule.key[depth]] = append(below[rule.key[depth]], rule)
			continue
		}
		if here[rule.strip] == nil {
			strips = append(strips, rule.strip)
		}
		here[rule.strip] = append(here[rule.strip], c.affix(rule))
	}
	var cuts []cut
	for _, strip := range strips {
		k := cut{strip: c.intern(c.oriented(strip)), affixes: extend(&c.affixes, here[strip]...)}
		for _, a := range here[strip] {
			k.traits |= a.traits
		}
		cuts, all = append(cuts, k), all|k.traits
	}
	labels := slices.Sorted(maps.Keys(below))
	children := extend(&c.labels, labels...)
	extend(&c.nodes, make([]node, len(labels))...)
	c.nodes[at] = node{children, extend(&c.cuts, cuts...)}
	for i, label := range labels {
		all |= c.compileTrie(children.start+uint32(i), depth+1, below[label])
	}
	return all
}

func (c *compiler) affix(rule keyedRule) affix {
	var extra traits
	if c.on(hungarian) {
		extra = c.hungarianTraits(rule.affixRule, rule.side)
	}
	if rule.cross {
		extra |= crosses
	}
	if c.continued[rule.flag] {
		extra |= continues
	}
	class := c.class(rule.next, extra)
	return affix{rule.flag, extend(&c.conditions, rule.condition...), c.classes[class]}
}

func (c *compiler) compilePatterns() {
	var initials []byte
	for _, r := range c.d.conversions {
		c.conversions = append(c.conversions, c.pattern(r))
		initials = append(initials, r.From[0])
	}
	for _, r := range c.d.outputs {
		output := c.pattern(r)
		output.anchors |= onOutput
		c.conversions = append(c.conversions, output)
	}
	c.sortConversions()
	slices.Sort(initials)
	c.converted = c.intern(string(slices.Compact(initials)))
	for _, r := range c.d.breaks {
		c.breaks = append(c.breaks, c.pattern(r))
	}
	for _, r := range c.d.Replacements {
		if c.on(barNearMisses) && !r.AtStart && !r.AtEnd {
			c.nearMisses = append(c.nearMisses, c.pattern(r))
		}
	}
	for _, rule := range c.d.rules {
		c.steps = append(append(c.steps, rule...), ruleStep{})
	}
	for _, j := range c.d.joints {
		c.joints = append(c.joints, joint{c.intern(j.left), c.intern(j.right), c.intern(j.fused), j.leftFlag, j.rightFlag})
	}
}

func (c *compiler) pattern(r Replacement) pattern {
	p := pattern{from: c.intern(r.From), to: c.intern(r.To)}
	if r.AtStart {
		p.anchors |= atStart
	}
	if r.AtEnd {
		p.anchors |= atEnd
	}
	return p
}
