package sentence

import (
	"strings"
	"unicode/utf8"

	"veatu/internal/model/rule"
	"veatu/internal/word"
)

// maxTokens is the length at which a sentence is cut, so that text with no full
// stop takes bounded memory. Few sentences of a law are as long.
const maxTokens = 250

// margin is the number of entries that stand before the first token of a
// sentence: the end of the one before, and its own start.
const margin = 2

// A sentence is some tokens of a passage, and their entries between margins.
type sentence struct {
	tokens  []token
	entries []*entry
	// A sentence is closed if it ends in a stop, a colon or a semicolon, as a heading
	// or a label does not. It is finished if what follows must be a new sentence.
	closed, finished bool
	loose            bool // its passage is not made of sentences
}

// A splitter parts a passage into sentences. It may be reused.
type splitter struct {
	*lexicon
	text    string
	tokens  []token
	entries []*entry
}

// split visits the sentences of a text. Each is valid only during its visit.
func (s *splitter) split(text string, visit func(*sentence)) {
	s.text, s.tokens = text, s.tokens[:0]
	t := tokeniser{text: text}
	for more := true; more; {
		n := len(s.tokens)
		s.tokens, more = t.next(s.tokens)
		if n == 0 {
			continue
		}
		ends, surely := s.endsAt(n)
		if ends || !more || n >= maxTokens {
			visit(s.sentence(n, surely))
			s.tokens = append(s.tokens[:0], s.tokens[n:]...)
		}
	}
	s.text = ""
}

func (s *splitter) textOf(t token) string { return s.text[t.start:t.end] }

// lastMark returns the index of the last of n tokens that closes no quotation or
// bracket, and its text if it is a mark.
func (s *splitter) lastMark(n int) (int, string) {
	for n--; n >= 0 && s.tokens[n].shape == rule.Mark; n-- {
		if mark := s.textOf(s.tokens[n]); !strings.Contains(closers, mark) {
			return n, markName(mark)
		}
	}
	return n, ""
}

// endsAt reports whether a sentence ends after n tokens, and whether it does so
// whatever the case of the next word.
func (s *splitter) endsAt(n int) (ends, surely bool) {
	i, mark := s.lastMark(n)
	if i < 1 || mark == "" || !strings.Contains(stops, mark) {
		return false, false
	}
	var next string
	for _, t := range s.tokens[n:] {
		if t.shape == rule.Word {
			next = s.textOf(t)
		}
	}
	before := s.tokens[i-1]
	switch {
	case mark != ".", before.shape == rule.Mark, before.shape == rule.Code:
		return word.StartsCapital(next), false // "Where?" he asked.
	case before.shape == rule.Word && !s.mayBeShortened(s.textOf(before)):
		return true, i == n-1 && before.end == s.tokens[i].start
	}
	// After an ordinal, an initial or an abbreviation, a name may follow.
	isInitial := word.StartsCapital(s.textOf(before)) && isOneLetter(s.textOf(before))
	return !isInitial && word.StartsCapital(next) && !s.mayBeName(next), false
}

func isOneLetter(text string) bool { return utf8.RuneCountInString(text) == 1 }

// mayBeName reports whether a capital may belong to a word itself.
func (s *splitter) mayBeName(text string) bool {
	lowered := s.initial(text, rule.Word)
	return isOneLetter(text) || !lowered.small || lowered.class != s.entry(text, rule.Word).class
}

// mayBeShortened reports whether the dot after a word may belong to it.
func (s *splitter) mayBeShortened(text string) bool {
	e := s.entry(text, rule.Word)
	return isOneLetter(text) || text == strings.ToUpper(text) ||
		e.class.name == unknownWord || s.book.IsAbbreviation(&e.traits)
}

// sentence makes one of the first n tokens.
func (s *splitter) sentence(n int, finished bool) *sentence {
	s.entries = append(s.entries[:0], s.end, s.start)
	initial := true
	for _, t := range s.tokens[:n] {
		var e *entry
		if initial {
			e = s.initial(s.textOf(t), t.shape)
		} else {
			e = s.entry(s.textOf(t), t.shape)
		}
		initial = t.shape == rule.Mark && (initial || e.text == ":")
		s.entries = append(s.entries, e)
	}
	s.entries = append(s.entries, s.end)
	_, mark := s.lastMark(n)
	return &sentence{tokens: s.tokens[:n], entries: s.entries, closed: mark != "" && strings.Contains(stops+":;", mark), finished: finished}
}

// isNative reports whether a sentence is in the language: names and one misspelling
// aside, at least three of its words in four are known.
func (s *sentence) isNative() bool {
	var known, unknown int
	for _, e := range s.entries {
		switch {
		case e.shape != rule.Word, !e.small:
		case e.isUnknown():
			unknown++
		default:
			known++
		}
	}
	return known > 0 && known >= 3*(unknown-1) && known >= unknown
}
