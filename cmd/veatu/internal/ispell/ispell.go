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
//
// A formula, a listing or a comment may run over several lines, until "+" or "-"
// starts afresh. No byte ends a session: a word with one that is not of the
// encoding is wrong, and comes back as it was sent.
package ispell

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"veatu/internal/document"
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
	// Hint, if set, hears of the first line that is not in the encoding.
	Hint func(message string)

	codec    codec
	history  history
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
		for _, v := range s.judge(line) {
			if v.wrong {
				b.WriteString(line[v.start:v.end] + "\n")
			}
		}
		return b.String()
	})
}

func (s *Session) eachLine(in io.Reader, out io.Writer, answer func(line string) string) error {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, maxLine)
	s.codec = newCodec(s.Encoding)
	n, hinted := 1, s.Hint == nil
	for ; lines.Scan(); n++ {
		line := s.codec.decode(lines.Bytes())
		if !hinted && strings.ContainsFunc(line, isBadByte) {
			s.Hint(fmt.Sprintf("standard input:%d: the text is not %s; name its encoding with -i", n, cmp.Or(s.Encoding, "UTF-8")))
			hinted = true
		}
		if reply := answer(line); reply != "" {
			if _, err := out.Write(s.codec.encode(reply)); err != nil {
				return err
			}
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("standard input:%d: the line is longer than %d MB", n, maxLine>>20)
	}
	return lines.Err()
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
		s.Format, s.history = document.Named("latex"), history{}
	case '-':
		s.Format, s.history = document.Plain, history{}
	case '~', '$': // ispell's character sets and Aspell's settings mean nothing here
	default:
		return false
	}
	return true
}

// accept lets a word pass from now on and, if it is to be kept, once saved.
func (s *Session) accept(added string, keep bool) {
	entry := wordlist.Entry{Word: word.Normalise(added)}
	err := entry.Validate()
	if strings.ContainsFunc(added, isBadByte) {
		err = fmt.Errorf("%q is not in the encoding of the session", s.codec.encode(added))
	}
	if err != nil {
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
