package lexd

import (
	"slices"
	"strings"
)

// A tagSet is sorted, and is never changed.
type tagSet []string

func (t tagSet) with(others ...string) tagSet {
	all := slices.Concat(t, others)
	slices.Sort(all)
	return slices.Compact(all)
}

func (t tagSet) without(others ...string) tagSet {
	return slices.DeleteFunc(slices.Clone(t), tagSet(others).has)
}

func (t tagSet) has(tag string) bool { return slices.Contains(t, tag) }

// A filter selects the entries that have some tags and lack others.
type filter struct{ wanted, barred tagSet }

func (f filter) String() string {
	return strings.Join(f.wanted, ",") + " " + strings.Join(f.barred, ",")
}

// and returns what selects the entries that both select, and whether there can be any.
func (f filter) and(other filter) (filter, bool) {
	both := filter{f.wanted.with(other.wanted...), f.barred.with(other.barred...)}
	return both, !slices.ContainsFunc(both.wanted, both.barred.has)
}

// selects judges the tags of the two sides of an entry together.
func (f filter) selects(upper, lower tagSet) bool {
	has := func(tag string) bool { return upper.has(tag) || lower.has(tag) }
	lacks := func(tag string) bool { return !has(tag) }
	return !slices.ContainsFunc(f.wanted, lacks) && !slices.ContainsFunc(f.barred, has)
}

// tagList reads [a,-b], in which blanks may stand for the commas. It calls
// operation, if that is not nil, at each | or ^ that begins an item.
func (s *scanner) tagList(operation func()) (f filter) {
	opening := s.advance(1)
	for {
		s.skipBlanks()
		switch {
		case s.done():
			s.close(opening, "]")
		case s.at("|^") && operation != nil:
			operation()
		default:
			f = s.tag(f)
		}
		s.skipBlanks()
		if s.accept("]") {
			return f
		}
		s.accept(",")
	}
}

// tag adds the next tag to a filter.
func (s *scanner) tag(f filter) filter {
	barred := s.accept("-")
	name := s.word(operators + ",")
	if name.String() == "" {
		s.here().fail("expected a tag")
	}
	one := filter{wanted: tagSet{name.String()}}
	if barred {
		one = filter{barred: one.wanted}
	}
	f, possible := f.and(one)
	if !possible {
		name.fail("%s stands both with and without a minus", name)
	}
	if len(f.wanted)+len(f.barred) > maxTags {
		name.fail("a list has more than %d tags", maxTags)
	}
	return f
}

// maxTags keeps the work on one list small. Real ones have a dozen at most.
const maxTags = 200

func (s *scanner) plainTags() tagSet {
	start := s.start
	f := s.tagList(nil)
	if len(f.barred) > 0 {
		s.since(start).fail("a tag cannot have a minus here")
	}
	return f.wanted
}

// selection reads the tags after an element, if it has any, and narrows the
// filters by them. An operation multiplies the filters:
//
//	A[|[x,y]] = A[x] | A[y]        A[^[x,y]] = A[x,-y] | A[-x,y]
func (s *scanner) selection(filters []filter) []filter {
	if !s.at("[") {
		return filters
	}
	plain := s.tagList(func() {
		operator := s.advance(1)
		if !s.at("[") {
			operator.fail("%s needs a list of tags, as in %[1]s[a,b]", operator)
		}
		tags := s.plainTags()
		if len(filters)*len(tags) > maxCases {
			operator.fail("these tags make more than %d cases", maxCases)
		}
		var cases []filter
		for _, tag := range tags {
			one := filter{wanted: tagSet{tag}}
			if operator.String() == "^" {
				one.barred = tags.without(tag)
			}
			cases = append(cases, narrow(filters, one)...)
		}
		filters = cases
	})
	return narrow(filters, plain)
}

func narrow(filters []filter, by filter) (narrowed []filter) {
	for _, f := range filters {
		if both, possible := f.and(by); possible {
			narrowed = append(narrowed, both)
		}
	}
	return narrowed
}
