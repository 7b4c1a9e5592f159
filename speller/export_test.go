package speller

// Search is Check with neither of its short cuts.
func (s *Speller) Search(word string) Usage { return s.search(word) }
