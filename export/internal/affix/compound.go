package affix

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/fst/dawg"
)

// Hunspell has one kind of joint: any first part goes with any last part. A
// language has many, each leading to its own set of last parts. The most
// productive kind gets the compound flags, and the first parts of each other
// kind become a class of prefixes.

const (
	// maxPrefixes is how many first parts can become prefixes of one class.
	// Hunspell tries prefixes in turn, so thousands would slow every word.
	maxPrefixes = 600

	// maxPrefixWeight is the weight of a word that occurs once in millions.
	maxPrefixWeight = 15

	// maxParts is the length of compound from which no limit is stated.
	maxParts = 6

	// minPart is the fewest letters in a part. With one, nearly every
	// doubled or stray letter would pass as a compound.
	minPart = 2
)

// A short part turns up in misspellings by chance, and Hunspell has no weights
// to doubt it with. So a part of n letters takes the compound flags only if it
// is at most allowance[n] heavier than the likeliest part in its position.
var (
	firstAllowance  = []float32{0, 0, 5, 8, 10}
	middleAllowance = []float32{0, 0, 3, 6, 8}
	lastAllowance   = []float32{0, 0, 5, 8, 10}
)

// A kind is a set of joints after which the same parts can follow.
type kind struct {
	after  place
	joints map[exit]bool
	uses   float64  // how many parts end in one of the joints
	parts  dawg.Set // what follows, with exits
	last   dawg.Set // the normative parts that then end the word
}

// kinds returns the kinds of joint that parts end in, the most productive first.
func (u *unfolder) kinds(parts dawg.Set) []*kind {
	var all []*kind
	counts := letterCounts(u.Store, parts)
	for _, joint := range slices.Sorted(maps.Keys(counts)) {
		if joint < firstJoint {
			continue
		}
		following := u.from(u.beyond(joint))
		i := slices.IndexFunc(all, func(k *kind) bool { return k.parts == following })
		if i < 0 {
			i = len(all)
			all = append(all, &kind{after: u.beyond(joint), joints: map[exit]bool{}, parts: following, last: u.ending(following, endCommon, endQuiet)})
		}
		all[i].joints[joint] = true
		all[i].uses += counts[joint]
	}
	slices.SortStableFunc(all, func(a, b *kind) int { return cmp.Compare(u.yield(b), u.yield(a)) })
	return all
}

// yield rates a kind. Its first parts count by their logarithm, since the kinds
// that have most, such as any case form before a participle, are little used.
func (u *unfolder) yield(k *kind) float64 { return math.Log1p(k.uses) * float64(u.Size(k.last)) }

// admits reports whether most of the last parts may follow k.
func (u *unfolder) admits(k *kind, last dawg.Set) bool {
	return u.Size(u.Subtract(last, k.last)) <= u.Size(last)/5
}

// admitting returns the joints of the kinds that admit the last parts.
func (u *unfolder) admitting(kinds []*kind, last dawg.Set) map[exit]bool {
	joints := map[exit]bool{}
	for _, k := range kinds {
		if u.admits(k, last) {
			maps.Copy(joints, k.joints)
		}
	}
	return joints
}

// compounding is what the compound flags are to say.
type compounding struct {
	first, quietFirst, middle, last dawg.Set
	quietLast                       dawg.Set // those of last that are never common
	maxParts                        int      // 0 for any number
}

// compound divides the joints of words between flags and prefixes.
func (u *unfolder) compound(start place) (c compounding, prefixes []prefixClass) {
	words := u.from(start)
	kinds := u.kinds(words)
	if i := slices.IndexFunc(kinds, func(k *kind) bool { return k.uses > maxPrefixes || u.continues(k) }); i >= 0 {
		main := kinds[i]
		joints := u.admitting(kinds, main.last)
		c.first = u.likely(start, firstAllowance, func(e exit) bool { return joints[e] && !isQuietJoint(e) })
		c.quietFirst = u.likely(start, firstAllowance, func(e exit) bool { return joints[e] && isQuietJoint(e) })
		c.last = u.likely(main.after, lastAllowance, func(e exit) bool { return e == endCommon || e == endQuiet })
		c.quietLast = u.Subtract(c.last, u.ending(main.parts, endCommon, endCommon))
		inner := u.admitting(u.kinds(main.parts), main.last)
		c.middle = u.likely(main.after, middleAllowance, func(e exit) bool { return inner[e] && !isQuietJoint(e) })
		c.maxParts = u.longest(main)
		kinds = slices.DeleteFunc(kinds, func(k *kind) bool { return u.admits(k, main.last) })
	}
	for _, k := range kinds {
		texts := u.likeliest(start, k)
		if c.last != dawg.None {
			// No misspelling hides behind a hyphen, so anything may follow one.
			hyphenated := u.Of(slices.DeleteFunc(slices.Collect(u.Words(texts)), func(text string) bool { return !strings.HasSuffix(text, "-") })...)
			c.first, texts = u.Union(c.first, hyphenated), u.Subtract(texts, hyphenated)
		}
		if i := slices.IndexFunc(prefixes, func(p prefixClass) bool { return p.bodies == k.last }); i >= 0 {
			prefixes[i].texts = u.Union(prefixes[i].texts, texts)
		} else if texts != dawg.None {
			prefixes = append(prefixes, prefixClass{texts, k.last})
		}
	}
	return c, prefixes
}

// continues reports whether another joint can follow one of kind k.
func (u *unfolder) continues(k *kind) bool {
	return u.leaving(k.parts, func(e exit) bool { return e >= firstJoint }) != dawg.None
}

// longest returns the most parts that a word can have whose first joint is of
// kind k, or 0 if that is more than maxParts.
func (u *unfolder) longest(k *kind) int {
	for parts := 2; parts <= maxParts; parts++ {
		kinds := u.kinds(k.parts)
		i := slices.IndexFunc(kinds, func(next *kind) bool { return u.admits(next, k.last) })
		if i < 0 {
			return parts
		}
		k = kinds[i]
	}
	return 0
}

// likely returns the parts from p that have a wanted exit, less the short ones
// that exceed their allowance.
func (u *unfolder) likely(p place, allowance []float32, wanted func(exit) bool) dawg.Set {
	weights := u.weigh(p, len(allowance)-1, math.MaxFloat32, wanted)
	least := float32(math.MaxFloat32)
	for _, w := range weights {
		least = min(least, w)
	}
	var unlikely []string
	for part, w := range weights {
		if n := utf8.RuneCountInString(part); n < minPart || w-least > allowance[n] {
			unlikely = append(unlikely, part)
		}
	}
	slices.Sort(unlikely)
	return u.Subtract(u.leaving(u.from(p), wanted), u.Of(unlikely...))
}

// likeliest returns at most maxPrefixes first parts of kind k that can be
// prefixes. Of too many, it takes those that are the likeliest as words.
func (u *unfolder) likeliest(start place, k *kind) dawg.Set {
	parts := u.leaving(u.from(start), func(e exit) bool { return k.joints[e] && !isQuietJoint(e) })
	var texts []string
	if u.Size(parts) <= maxPrefixes {
		texts = slices.Collect(u.Words(parts))
	} else {
		var weights map[string]float32
		for bound := float32(0); len(weights) < maxPrefixes && bound <= maxPrefixWeight; bound++ {
			weights = u.weigh(start, maxAffix, bound, func(e exit) bool { return e == endCommon })
			maps.DeleteFunc(weights, func(word string, _ float32) bool { return !u.Contains(parts, word) })
		}
		texts = slices.SortedFunc(maps.Keys(weights), func(a, b string) int {
			return cmp.Or(cmp.Compare(weights[a], weights[b]), cmp.Compare(a, b))
		})
	}
	texts = slices.DeleteFunc(texts, func(text string) bool { return !isAffix(text) })
	return u.Of(texts[:min(len(texts), maxPrefixes)]...)
}
