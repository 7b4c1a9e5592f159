package word

import (
	"cmp"
	"slices"
	"strings"
)

// MatchesTag reports whether a pattern stands for a tag. A pattern that ends in
// "*", and is more than that, stands for every tag that begins the same way.
func MatchesTag(pattern, tag string) bool {
	if stem, open := strings.CutSuffix(pattern, "*"); open && stem != "" {
		return strings.HasPrefix(tag, stem)
	}
	return pattern == tag
}

// CutLemma parts a reading such as "kott+N+Pl" before its first tag.
func CutLemma(reading string) (lemma, tags string) {
	if i := strings.IndexByte(reading, '+'); i >= 0 {
		return reading[:i], reading[i:]
	}
	return reading, ""
}

// Tags are the tags of a language, by which its readings are taken apart. The
// longest tag that fits is taken, so +Use/Rarely is never read as +Use/Rare.
type Tags struct {
	longestFirst []string
}

// NewTags returns the set of the given tags.
func NewTags(names []string) Tags {
	tags := slices.DeleteFunc(slices.Clone(names), func(tag string) bool { return tag == "" })
	slices.SortStableFunc(tags, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	return Tags{tags}
}

// Cut splits the tags off the end of a reading.
func (t Tags) Cut(reading string) (stem string, tags []string) {
	for {
		tag := t.longest(reading, strings.HasSuffix)
		if tag == "" {
			slices.Reverse(tags)
			return reading, tags
		}
		tags = append(tags, tag)
		reading = strings.TrimSuffix(reading, tag)
	}
}

// Without returns a reading without the tags that drop chooses, wherever in it
// they stand.
func (t Tags) Without(reading string, drop func(tag string) bool) string {
	var kept strings.Builder
	for reading != "" {
		tag := t.longest(reading, strings.HasPrefix)
		size := max(len(tag), 1)
		if tag == "" || !drop(tag) {
			kept.WriteString(reading[:size])
		}
		reading = reading[size:]
	}
	return kept.String()
}

// longest returns the longest tag that the reading has, or "".
func (t Tags) longest(reading string, has func(reading, tag string) bool) string {
	for _, tag := range t.longestFirst {
		if has(reading, tag) {
			return tag
		}
	}
	return ""
}
