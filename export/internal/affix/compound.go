package affix

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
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

	// maxChainPrefixClasses is how many such classes a language with hubs has. Each
	// multiplies the long lists of flags that its stems need.
	maxChainPrefixClasses = 4

	// maxParts is the length of compound from which no limit is stated.
	maxParts = 6

	// closedList is the most first parts that a grammar has chosen one by one. Its
	// author has then left out those that would hide misspellings.
	closedList = 2000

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

// maxStates is the size of store at which the lesser joints are given up. Each may
// lead to a whole lexicon, with flags of its own.
const maxStates = 2_500_000

// kinds returns the kinds of joint that parts end in, the most productive first.
func (u *unfolder) kinds(parts dawg.Set) []*kind {
	var all []*kind
	counts := letterCounts(u.Store, parts)
	maps.DeleteFunc(counts, func(r rune, _ float64) bool { return r < firstJoint })
	commoner := func(a, b exit) int { return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b)) }
	for _, joint := range slices.SortedFunc(maps.Keys(counts), commoner) {
		_, known := u.parts[u.beyond(joint)]
		if !known && u.chainer != nil && u.Len() > maxStates {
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

// admits reports whether most of the last parts may follow k. In a language with
// hubs half will do, since few of its other kinds can become prefixes.
func (u *unfolder) admits(k *kind, last dawg.Set) bool {
	barred := u.Size(last) / 5
	if u.chainer != nil {
		barred = u.Size(last) / 2
	}
	return u.Size(last)-u.Size(u.Intersect(last, k.last)) <= barred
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
	kinds := u.kinds(u.from(start))
	var main *kind
	if i := slices.IndexFunc(kinds, func(k *kind) bool { return k.uses > maxPrefixes || u.continues(k) }); i >= 0 {
		main = kinds[i]
		c = u.flagged(start, kinds, main)
	}
	for _, k := range kinds {
		if !u.needsPrefixes(k, main) || u.chainer != nil && len(prefixes) == maxChainPrefixClasses {
			continue
		}
		texts := u.prefixesOf(start, k)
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

// flagged returns the parts of the main kind, and the first parts of those like it.
func (u *unfolder) flagged(start place, kinds []*kind, main *kind) (c compounding) {
	joints := u.admitting(kinds, main.last)
	common := func(e exit) bool { return joints[e] && !isQuietJoint(e) }
	allowance := firstAllowance
	if u.Size(u.leaving(u.from(start), common)) <= closedList {
		allowance = allowance[:minPart+1]
	}
	c.first = u.likely(start, allowance, common)
	c.quietFirst = u.likely(start, allowance, func(e exit) bool { return joints[e] && isQuietJoint(e) })
	c.last = u.likely(main.after, lastAllowance, func(e exit) bool { return e == endCommon || e == endQuiet })
	c.quietLast = u.Subtract(c.last, u.ending(main.parts, endCommon, endCommon))
	if u.chainer != nil {
		// What the survey has missed of open patterns is mostly here, in capitals.
		c.quietFirst = spelledWith(u.Store, c.quietFirst, unicode.IsLower)
		// Each later joint would unfold the lexicon anew, so first parts stand in.
		c.middle = spelledWith(u.Store, u.likely(start, middleAllowance, common), unicode.IsLower)
		return c
	}
	inner := u.admitting(u.kinds(main.parts), main.last)
	c.middle = u.likely(main.after, middleAllowance, func(e exit) bool { return inner[e] && !isQuietJoint(e) })
	c.maxParts = u.longest(main)
	return c
}

// needsPrefixes reports whether flags that stand for the kind main leave out much of k.
// Even if k admits all of main, a few first parts may take much more, such as adjectives.
func (u *unfolder) needsPrefixes(k, main *kind) bool {
	if main == nil || !u.admits(k, main.last) {
		return true
	}
	return k.uses <= maxPrefixes && u.Size(k.last) > u.Size(main.last)*6/5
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
	weights := u.weigh(p, len(allowance)-1, wanted)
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

// prefixesOf returns at most maxPrefixes first parts of kind k that can be
// prefixes. Of too many, it takes those that are the likeliest as words.
func (u *unfolder) prefixesOf(start place, k *kind) dawg.Set {
	parts := u.leaving(u.from(start), func(e exit) bool { return k.joints[e] && !isQuietJoint(e) })
	parts = spelledWith(u.Store, parts, fitsAffix)
	var texts []string
	if u.Size(parts) <= maxPrefixes {
		texts = slices.Collect(u.Words(parts))
	} else {
		texts = likeliest(u.acceptor, u.Store, parts, maxPrefixes)
	}
	return u.Of(slices.DeleteFunc(texts, func(text string) bool { return !isAffix(text) })...)
}
