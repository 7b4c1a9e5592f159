package dawg

// A union of large sets can have as many states as the product of theirs. A link
// avoids that. It is an arc that reads nothing, and since each target has a letter
// of its own, a union leaves links side by side instead of merging what they lead to.
//
// Union, Gather, Concat, Step and the acceptors keep the meaning of a link. All
// other methods take it for a letter.

// IsLink reports whether the arc reads nothing.
func (a Arc) IsLink() bool { return a.Letter < 0 }

// Link returns a itself if it has at most so many words, and else a link to it. A
// link in a counts as one word.
func (s *Store) Link(a Set, most int) Set {
	if s.spend(a, most) >= 0 {
		return a
	}
	return s.Make(false, []Arc{{-rune(a), a}})
}

// spend takes one from budget for each word of a, and stops when it is overdrawn.
func (s *Store) spend(a Set, budget int) int {
	if s.Final(a) {
		budget--
	}
	for _, arc := range s.Arcs(a) {
		switch {
		case budget < 0:
			return budget
		case arc.IsLink():
			budget--
		default:
			budget = s.spend(arc.To, budget)
		}
	}
	return budget
}
