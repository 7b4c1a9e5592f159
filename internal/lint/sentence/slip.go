package sentence

import (
	"math"
	"strings"
	"unicode/utf8"
	"unsafe"

	"veatu/internal/model/errmodel"
	"veatu/internal/model/ngram"
	"veatu/internal/model/rule"
)

// A rival is a word that a slip of some rule turns into another.
type rival struct {
	text string
	unit ngram.Unit
	rule *rule.Rule
}

// Most words have rivals, and weighing one takes some ninety features. So the bigrams are
// asked first. A word that they find atHome times as likely in its place as anywhere is
// left in peace, and so is a rival that lacks more than slipLeeway of the odds it needs.
const (
	atHome     = 7.5
	slipLeeway = 3
)

// slips returns the corrections of entry i by a rule's slips that are worth weighing.
func (c *Checker) slips(s *sentence, i int, r *rule.Rule) (list []correction) {
	fit := c.lift(s, i-1) * c.lift(s, i)
	if fit >= atHome {
		return nil
	}
	before, typed, after := &s.entries[i-1].unit, s.entries[i], &s.entries[i+1].unit
	rivals := c.rivals(typed)
	for n := range rivals {
		v := &rivals[n]
		if v.rule != r {
			continue
		}
		theirs := v.unit.Share() * c.model.Lift(before, &v.unit) * c.model.Lift(&v.unit, after)
		if math.Log(float64(theirs/(typed.unit.Share()*fit))) >= r.LeastOdds-slipLeeway {
			list = c.offer(list, r, v.text)
		}
	}
	return list
}

// rivals returns those of a word by all its rules. They are words of the corpus. If that
// lacks the word itself, they may also be listed words whose ending differs in a diacritic.
func (x *lexicon) rivals(e *entry) []rival {
	c := e.changed()
	if c.hasRivals {
		return c.rivals
	}
	c.hasRivals = true
	add := func(text, class string, r *rule.Rule) {
		c.rivals = append(c.rivals, rival{strings.Clone(text), x.model.Unit(text, class), r})
	}
	texts, rules := x.variants(e)
	x.model.Classes(texts, func(i int, class string) {
		if !isUnknown(class) {
			add(texts[i], class, rules[i])
			texts[i] = ""
		}
	})
	if x.model.Has(&e.unit) {
		return c.rivals
	}
	for i, text := range texts {
		if differsInLastMark(e.text, text) && x.isListed(text) {
			add(text, x.entry(text, rule.Word).class.name, rules[i])
		}
	}
	return c.rivals
}

// variants returns what each slip makes of a word, and the rule of that slip. They are
// valid until the next call.
func (x *lexicon) variants(e *entry) (texts []string, rules []*rule.Rule) {
	room := &x.room
	room.letters, room.texts, room.rules = room.letters[:0], room.texts[:0], room.rules[:0]
	for _, r := range x.rulesOf(e) {
		for _, slip := range r.Slips {
			for meant := range slip.Apply(e.text) {
				room.letters = append(room.letters, meant...)
				text := unsafe.String(&room.letters[len(room.letters)-len(meant)], len(meant))
				room.texts, room.rules = append(room.texts, text), append(room.rules, r)
			}
		}
	}
	return room.texts, room.rules
}

// differsInLastMark reports whether two words differ only in the diacritics of their
// last two letters.
func differsInLastMark(typed, meant string) bool {
	for range 2 {
		ours, n := utf8.DecodeLastRuneInString(typed)
		theirs, m := utf8.DecodeLastRuneInString(meant)
		if errmodel.Bare(ours) != errmodel.Bare(theirs) {
			return false
		}
		typed, meant = typed[:len(typed)-n], meant[:len(meant)-m]
	}
	return typed == meant
}
