// Package hyphen finds the places where a word may be broken at the end of a
// line.
//
// For a language with a morphology, the likeliest analysis of a word gives its
// joints and affixes, and the language's syllable rules divide what lies
// between them. The joints of a word that the lexicon lacks are guessed. For
// any other language, Liang patterns give the breaks that libhyphen or TeX
// would give.
//
// A Hyphenator is safe for concurrent use, and remembers recent words in a fixed
// two megabytes. Its answers never depend on what it was asked before. It only adds
// marks: no letter changes, and a word that already holds a soft hyphen is left
// as its writer divided it. Words may be in any case, composed or decomposed.
// Invalid UTF-8 counts as punctuation, and a run of more than 128 letters is
// not taken for a word.
package hyphen

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/hyphenation/syllable"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// SoftHyphen marks a break that shows only if a line ends there.
const SoftHyphen = "\u00ad"

// ErrNoRules is wrapped by the error for a pack that has no hyphenation rules.
var ErrNoRules = errors.New("no hyphenation rules")

// A Rank says how good a break is. The lower, the better.
type Rank uint8

// The ranks.
const (
	Joint    Rank = iota + 1 // between the parts of a compound
	Affix                    // after a prefix or before a suffix
	Syllable                 // between other syllables
)

// String returns "joint", "affix" or "syllable".
func (r Rank) String() string {
	switch r {
	case Joint:
		return "joint"
	case Affix:
		return "affix"
	case Syllable:
		return "syllable"
	}
	return fmt.Sprintf("Rank(%d)", uint8(r))
}

// A Break is a place where a line may end.
type Break struct {
	Offset  int // in bytes
	Rank    Rank
	Guessed bool // the lexicon does not vouch for this joint or affix
}

// Options adjust a [Hyphenator]. The zero value is ready to use.
type Options struct {
	// Left and Right raise the fewest letters that a break leaves before and
	// after it. They cannot lower what the language asks for.
	Left, Right int

	// Worst, if set, leaves out the breaks of any worse rank.
	Worst Rank

	// Exceptions are words with "-" at each break and "=" at each joint. One
	// with neither is never broken. Their case does not matter.
	Exceptions []string

	// Foreign, if set, gives the Hyphenator for text that markup assigns to
	// another language. Without one, such text gets no breaks.
	Foreign func(tag string) *Hyphenator
}

// A Hyphenator finds breaks in one language.
type Hyphenator struct {
	language    string
	method      method
	left, right int
	worst       Rank
	exceptions  map[string][]byte // as in [syllable.Exception]
	foreign     func(tag string) *Hyphenator
	memo        *memo
	words       *sync.Pool // of *letters
}

// A method is morphology or patterns.
type method interface {
	// joins reports whether a character that is no letter stays inside a word.
	joins(r rune) bool
	// divide fills in the gaps of w, leaving at least left and right letters.
	divide(w *letters, left, right int)
}

// New returns the Hyphenator of a pack. It is valid until sp is closed.
func New(sp *speller.Speller, o Options) (*Hyphenator, error) {
	section := inside.Pack(sp).Section(pack.Hyphenation)
	if section == nil {
		return nil, fmt.Errorf("%s has %w", sp.Language(), ErrNoRules)
	}
	rules, err := syllable.Open(section)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", sp.Language(), err)
	}
	return newHyphenator(sp.Language(), newMorphology(sp, rules), rules.Left, rules.Right, rules.Exceptions, o)
}

func newHyphenator(language string, m method, left, right int, exceptions []string, o Options) (*Hyphenator, error) {
	if o.Left < 0 || o.Right < 0 {
		return nil, errors.New("the left and right minimums cannot be negative")
	}
	h := &Hyphenator{
		language: language, method: m, left: max(left, o.Left), right: max(right, o.Right),
		worst: o.Worst, exceptions: make(map[string][]byte), foreign: o.Foreign,
		memo: newMemo(), words: &sync.Pool{New: func() any { return new(letters) }},
	}
	for _, text := range slices.Concat(exceptions, o.Exceptions) {
		e, ok := syllable.ParseException(norm.NFC.String(text))
		if !ok {
			return nil, fmt.Errorf("the exception %q is not a word with - or = between letters", text)
		}
		h.exceptions[e.Word] = e.Marks
	}
	return h, nil
}

// Breaks returns the breaks of a word, in order. Punctuation around the word
// does not count towards the minimums, and neither does anything beyond a
// hyphen or an apostrophe within it.
func (h *Hyphenator) Breaks(word string) []Break {
	var buffer [memoBreaks]Break
	return append([]Break(nil), h.appendBreaks(buffer[:0], word)...)
}

func (h *Hyphenator) appendBreaks(breaks []Break, word string) []Break {
	slot, start := h.memo.slot(word), len(breaks)
	breaks, known := slot.recall(breaks, word)
	if known || strings.Contains(word, SoftHyphen) {
		return breaks
	}
	w := h.words.Get().(*letters)
	defer h.words.Put(w)
	for i := 0; i < len(word); {
		i = w.read(word, i, h.method)
		if len(w.typed) == 0 || len(w.typed) > pack.MaxWord {
			continue
		}
		h.divide(w)
		for at, g := range w.gaps {
			if g.rank != 0 && (h.worst == 0 || g.rank <= h.worst) && w.canBreak(at) {
				breaks = append(breaks, Break{w.offsets[at], g.rank, g.guessed})
			}
		}
	}
	slot.keep(word, breaks[start:])
	return breaks
}

func (h *Hyphenator) divide(w *letters) {
	var marks []byte
	if len(h.exceptions) > 0 {
		w.key = w.key[:0]
		for _, r := range w.small {
			w.key = utf8.AppendRune(w.key, r)
		}
		marks = h.exceptions[string(w.key)]
	}
	if marks == nil {
		h.method.divide(w, h.left, h.right)
		return
	}
	for i, mark := range marks {
		switch mark {
		case '-':
			w.gaps[i].rank = Syllable
		case '=':
			w.gaps[i].rank = Joint
		}
	}
	w.keepEnds(h.left, h.right)
}

// Insert returns s with mark at each of its breaks, which must be in order.
func Insert(s string, breaks []Break, mark string) string {
	var marked strings.Builder
	marked.Grow(len(s) + len(breaks)*len(mark))
	done := 0
	for _, b := range breaks {
		marked.WriteString(s[done:b.Offset])
		marked.WriteString(mark)
		done = b.Offset
	}
	marked.WriteString(s[done:])
	return marked.String()
}
