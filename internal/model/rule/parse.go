package rule

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/word"
)

// maxTarget is the most tokens that one finding replaces.
const maxTarget = 3

type parser struct {
	book   *Book
	sets   map[string][]string // the members of each, with inner sets spelt out
	traits map[string]Traits   // of each list of alternatives so far
	rule   *Rule               // the one being read
	line   int
}

// Parse reads a file of rules. An error is a [diag.Diagnostic].
func Parse(src diag.Source) (*Book, error) {
	p := &parser{book: &Book{words: map[string]Traits{}}, sets: map[string][]string{}, traits: map[string]Traits{}}
	for _, b := range blocks(src.Text) {
		if at, err := p.block(b); err != nil {
			return nil, src.Errorf(at.offset, len(at.text), "%v", err)
		}
	}
	return p.book, nil
}

type line struct {
	text           string
	offset, number int
}

// blocks parts a text into lines at the margin, each with the indented ones below it.
func blocks(text string) (list [][]line) {
	offset, number := 0, 0
	for raw := range strings.Lines(text) {
		number++
		indent := len(raw) - len(strings.TrimLeft(raw, " \t"))
		l := line{word.Normalise(strings.TrimSpace(raw)), offset + indent, number}
		offset += len(raw)
		switch {
		case l.text == "" || l.text[0] == '#':
		case indent == 0 || list == nil:
			list = append(list, []line{l})
		default:
			list[len(list)-1] = append(list[len(list)-1], l)
		}
	}
	return list
}

// block reads a set or a rule. With an error it returns the line at fault.
func (p *parser) block(lines []line) (line, error) {
	head := strings.Fields(lines[0].text)
	if len(head) >= 2 && head[1] == "=" {
		members := head[2:]
		for _, l := range lines[1:] {
			members = append(members, strings.Fields(l.text)...)
		}
		return lines[0], p.define(head[0], members)
	}
	kind := slices.Index(KindNames, head[0])
	switch {
	case kind < 0 || len(head) != 2:
		return lines[0], fmt.Errorf(`expected a set, as in "Name = a b c", or a kind (%s) and the name of a rule`, strings.Join(KindNames, ", "))
	case slices.ContainsFunc(p.book.Rules, func(r *Rule) bool { return r.Name == head[1] }):
		return lines[0], fmt.Errorf("there is already a rule named %s", head[1])
	}
	p.rule = &Rule{Name: head[1], Kind: Kind(kind), Messages: map[string]string{}}
	for _, l := range lines[1:] {
		p.line = l.number
		keyword := strings.Fields(l.text)[0]
		if err := p.statement(keyword, strings.TrimSpace(l.text[len(keyword):])); err != nil {
			return l, err
		}
	}
	p.book.Rules = append(p.book.Rules, p.rule)
	return lines[0], p.rule.validate()
}

var actions = map[string]Action{"write": Write, "split": Split, "slips": Slip, "raise": Raise, "lower": Lower}

func (p *parser) statement(keyword, rest string) (err error) {
	r := p.rule
	if action, ok := actions[keyword]; ok {
		return r.setAction(action, rest)
	}
	switch keyword {
	case "find":
		r.Find, err = p.appendPattern(r.Find, rest)
	case "unless":
		r.Unless, err = p.appendPattern(r.Unless, rest)
	case "into":
		r.Into, err = p.tests(rest, 0)
	case "odds":
		err = r.setOdds(rest)
	case "unclosed":
		r.Unclosed = true
		if rest != "" {
			return fmt.Errorf("unexpected %q", rest)
		}
	case "wrong":
		text, corrected, ok := strings.Cut(rest, " => ")
		if !ok || text == corrected {
			return errors.New(`expected a wrong text, " => " and its correction`)
		}
		r.Examples = append(r.Examples, Example{text, corrected, p.line})
	case "right":
		r.Examples = append(r.Examples, Example{rest, rest, p.line})
	default:
		tag, isMessage := strings.CutSuffix(keyword, ":")
		if !isMessage {
			return fmt.Errorf(`unknown statement %q; the choices are find, unless, write, split, slips, raise, lower, into, odds, unclosed, wrong, right and a message such as "en: Text"`, keyword)
		}
		r.Messages[tag] = rest
	}
	return err
}

func (r *Rule) setOdds(text string) error {
	var odds []float64
	for field := range strings.FieldsSeq(text) {
		x, err := strconv.ParseFloat(field, 64)
		if err != nil || math.IsNaN(x) {
			return fmt.Errorf("the odds must be a number, not %q", field)
		}
		odds = append(odds, x)
	}
	if len(odds) == 0 || len(odds) > 2 || odds[len(odds)-1] > odds[0] {
		return errors.New("the odds must be a number, and perhaps a lower one for text with many mistakes")
	}
	r.Weighed, r.Odds, r.LeastOdds = true, odds[0], odds[len(odds)-1]
	return nil
}

func (r *Rule) setAction(action Action, rest string) error {
	if r.Action != 0 && (r.Action != Slip || action != Slip) {
		return errors.New("the rule already says how to correct")
	}
	r.Action = action
	switch takesText := action == Write || action == Slip; {
	case takesText && rest == "":
		return errors.New("the statement is empty")
	case action == Split && rest == "free":
		r.Free = true
		return nil
	case !takesText && rest != "":
		return fmt.Errorf("unexpected %q", rest)
	case action == Write:
		r.Template = rest
		return nil
	}
	for slip := range strings.FieldsSeq(rest) {
		pair, final := strings.CutSuffix(slip, "$")
		typed, meant, ok := strings.Cut(pair, ">")
		if !ok || !final && (typed == "" || meant == "") || typed == meant {
			return fmt.Errorf(`expected the typed letters, ">" and those that were meant, not %q`, slip)
		}
		r.Slips = append(r.Slips, Replacement{typed, meant, final})
	}
	return nil
}

func (r *Rule) validate() error {
	differs := func(p Pattern) bool { return len(p.target) != r.Length() }
	switch {
	case len(r.Find) == 0:
		return errors.New(`the rule needs a "find"`)
	case slices.ContainsFunc(r.Find, differs), slices.ContainsFunc(r.Unless, differs):
		return errors.New("the targets of the rule differ in length")
	case r.Action == 0:
		return errors.New("the rule needs one of write, split, slips, raise and lower")
	case r.Action != Write && r.Length() > 1:
		return errors.New(`only "write" can correct a target of several words`)
	case r.Action == Slip && !r.Weighed:
		return errors.New(`"slips" needs "odds", or it would report right words`)
	case strings.Contains(r.Fill(make([]string, r.Length())), "$"):
		return fmt.Errorf("in %q, a $ must come before the number of a word of the target", r.Template)
	case r.Messages[english] == "":
		return errors.New(`the rule needs a message in English, as in "en: Text"`)
	case !slices.ContainsFunc(r.Examples, func(e Example) bool { return e.Text != e.Corrected }):
		return errors.New(`the rule needs an example that is "wrong"`)
	}
	return nil
}

// Fill returns the template with the words of a target in it.
func (r *Rule) Fill(words []string) string {
	text := make([]byte, 0, 64)
	for i := 0; i < len(r.Template); i++ {
		if c := r.Template[i]; c == '$' && i+1 < len(r.Template) && int(r.Template[i+1]-'1') < len(words) {
			i++
			text = append(text, words[r.Template[i]-'1']...)
		} else {
			text = append(text, c)
		}
	}
	return string(text)
}
