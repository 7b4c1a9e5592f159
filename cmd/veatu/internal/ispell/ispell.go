// Package ispell speaks the protocol of "ispell -a", which Emacs and many other
// programs use to drive a spell-checker.
//
// Each line of text gets a line for each of its words, and then a blank one:
//
//	"*"                               the word is right
//	"& word count offset: one, two"   it is wrong, and these are suggested
//	"# word offset"                   it is wrong, and nothing is suggested
//
// Offsets count characters from 0. A line that begins with one of "*&@#!%+-~$"
// is a command and gets no answer; "^" in front makes any line text.
package ispell

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
)

// Banner is the first line of a session, and the answer to a version probe.
// Clients take the first number in it for the version of the protocol.
const Banner = "@(#) International Ispell Version 3.2.06 (but really Veatu)"

// maxLine bounds the memory that input with no line ends can take.
const maxLine = 16 << 20

// A Session is one conversation. Its exported fields are set before it begins.
type Session struct {
	Checker  *lint.Checker
	Format   *document.Format // of the text, until a command changes it
	Encoding string           // of input and output; empty for UTF-8
	Personal string           // the list in which words are saved
	// Warn hears of a word that could not be added. The protocol has no answer for that.
	Warn func(error)

	terse    bool
	accepted []wordlist.Entry
	set      *wordlist.Set // of accepted; nil when out of date
	unsaved  []wordlist.Entry
}

// Converse answers each line of in before it reads the next.
func (s *Session) Converse(in io.Reader, out io.Writer) error {
	if _, err := fmt.Fprintln(out, Banner); err != nil {
		return err
	}
	return s.eachLine(in, out, func(line string) string {
		if s.obey(line) {
			return ""
		}
		return s.answer(line)
	})
}

// List prints the wrong words of a text, one a line, as "ispell -l" does.
func (s *Session) List(in io.Reader, out io.Writer) error {
	return s.eachLine(in, out, func(line string) string {
		var b strings.Builder
		for _, f := range s.Checker.OpenAsked(s.Format, line, false).Findings() {
			b.WriteString(line[f.Start:f.End] + "\n")
		}
		return b.String()
	})
}

func (s *Session) eachLine(in io.Reader, out io.Writer, answer func(line string) string) error {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, maxLine)
	n := 1
	for ; lines.Scan(); n++ {
		line, err := s.decode(lines.Bytes())
		if err != nil {
			return fmt.Errorf("standard input:%d: %w", n, err)
		}
		if reply := answer(line); reply != "" {
			data, err := s.encode(reply)
			if err == nil {
				_, err = out.Write(data)
			}
			if err != nil {
				return err
			}
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("standard input:%d: the line is longer than %d MB", n, maxLine>>20)
	}
	return lines.Err()
}

func (s *Session) decode(line []byte) (string, error) {
	if utf8.Valid(line) {
		return string(line), nil
	}
	if s.Encoding == "" {
		return "", errors.New("the text is not UTF-8; name its encoding with -i")
	}
	decoded, _, err := charset.Decode("the line", line, charset.Options{Encoding: s.Encoding})
	return decoded, err
}

func (s *Session) encode(reply string) ([]byte, error) {
	if s.Encoding == "" {
		return []byte(reply), nil
	}
	encoding, err := charset.Lookup(s.Encoding)
	if err != nil {
		return nil, err
	}
	return encoding.Encode(reply)
}

// obey carries out a line if it is a command, and reports whether it is.
func (s *Session) obey(line string) bool {
	if line == "" {
		return false
	}
	switch word := strings.TrimSpace(line[1:]); line[0] {
	case '*':
		s.accept(word, true)
	case '&':
		s.accept(strings.ToLower(word), true)
	case '@':
		s.accept(word, false)
	case '#':
		s.save()
	case '!', '%':
		s.terse = line[0] == '!'
	case '+':
		s.Format = document.Named("latex")
	case '-':
		s.Format = document.Plain
	case '~', '$': // ispell's character sets and Aspell's settings mean nothing here
	default:
		return false
	}
	return true
}

// accept lets a word pass from now on and, if it is to be kept, once saved.
func (s *Session) accept(added string, keep bool) {
	entry := wordlist.Entry{Word: word.Normalise(added)}
	if err := entry.Validate(); err != nil {
		if keep {
			s.Warn(err)
		}
		return
	}
	s.accepted, s.set = append(s.accepted, entry), nil
	if keep {
		s.unsaved = append(s.unsaved, entry)
	}
}

// save adds the words one by one, so that a forbidden one does not cost the
// rest. One that fails is tried again at the next save.
func (s *Session) save() {
	s.unsaved = slices.DeleteFunc(s.unsaved, func(entry wordlist.Entry) bool {
		err := errors.New("there is no home folder for a personal list; name one with -p")
		if s.Personal != "" {
			_, err = wordlist.Add(s.Personal, s.Checker.Charset(), entry)
		}
		if err != nil {
			s.Warn(err)
		}
		return err == nil
	})
}

// answer judges a line of text.
func (s *Session) answer(line string) string {
	if s.set == nil {
		s.set, _ = wordlist.NewSet(s.accepted, nil) // no models, so no warnings
	}
	line, escaped := strings.CutPrefix(line, "^")
	var (
		b                strings.Builder
		offset, previous int // in characters and in bytes
		d                = s.Checker.OpenAsked(s.Format, line, false)
		findings         = d.Findings()
	)
	if escaped {
		offset = 1
	}
	document.Words(s.Format, line, document.Options{}, func(w document.Word) {
		for len(findings) > 0 && findings[0].Start < w.Start {
			findings = findings[1:]
		}
		if len(findings) == 0 || findings[0].Start != w.Start || s.set.Lookup(findings[0].Word) != nil {
			if !s.terse {
				b.WriteString("*\n")
			}
			return
		}
		offset, previous = offset+utf8.RuneCountInString(line[previous:w.Start]), w.Start
		// Clients look for the word as they sent it, and end it at a space.
		word, _, _ := strings.Cut(line[w.Start:findings[0].End], " ")
		if suggestions := s.suggest(d, findings[0]); len(suggestions) > 0 {
			fmt.Fprintf(&b, "& %s %d %d: %s\n", word, len(suggestions), offset, strings.Join(suggestions, ", "))
		} else {
			fmt.Fprintf(&b, "# %s %d\n", word, offset)
		}
	})
	return b.String() + "\n"
}

// suggest returns the suggestions that the client's encoding can hold.
func (s *Session) suggest(d *lint.Document, f lint.Finding) (list []string) {
	for _, suggestion := range d.Suggest(f, s.Checker.Settings.Suggestions) {
		if _, err := s.encode(suggestion); err == nil && d.Harmless(f, suggestion) {
			list = append(list, suggestion)
		}
	}
	return list
}
