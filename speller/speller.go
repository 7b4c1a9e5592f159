// Package speller judges, analyses and generates the words of one language.
//
// A Speller is safe for concurrent use. Opening one decodes nothing, and
// [Speller.Check] does not allocate for a word that it accepts. The work for
// any one word is bounded and counted in steps, so an answer is the same on
// every run. Words of more than 128 characters, and words that are not valid
// UTF-8, are unknown.
//
// Words may come as people type them: composed or decomposed, with soft
// hyphens or ligatures, with either apostrophe, capitalised or all in capitals.
// The package does not split text into words.
//
// Package veatu/languages opens a Speller by language tag.
package speller

import (
	"fmt"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/word"
)

// A Speller answers questions about words from one pack.
type Speller struct {
	core //nolint:unused // package inside reads it

	recent word.Memo
}

// core gives Veatu's own packages their way in.
type core = inside.Core //nolint:unused // a Speller embeds it

func (s *Speller) pack() *pack.Pack { return inside.Pack(s) }

// Open opens a pack that "veatu build" or "veatu install" has made.
func Open(path string) (*Speller, error) {
	p, err := pack.Open(path)
	if err != nil {
		return nil, err
	}
	s, err := inside.New[Speller](p)
	if err != nil {
		_ = p.Close() // the first error is the one that matters
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return s, nil
}

// New returns a Speller that owns p.
//
// Deprecated: No other module can make a pack in memory. Use [Open].
func New(p *pack.Pack) (*Speller, error) { return inside.New[Speller](p) }

// Pack returns the pack that s reads.
//
// Deprecated: The result is of an internal type, whose fields and methods may
// change in any release. Use the other methods of s.
func (s *Speller) Pack() *pack.Pack { return s.pack() }

// Language returns the tag of the language, such as "et".
func (s *Speller) Language() string { return s.pack().Info.Tag }

// HasMorphology reports whether s can analyse and generate words. A Speller
// made from a Hunspell dictionary cannot.
func (s *Speller) HasMorphology() bool { return s.pack().Analyser != nil }

// Close releases the pack. Results already returned stay valid, but neither s
// nor anything made from it may be in use or be used again.
func (s *Speller) Close() error { return s.pack().Close() }
