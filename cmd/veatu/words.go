package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"veatu/languages"
	"veatu/speller"
)

// languageFlag gives cmd the flag -l, and returns what opens that language.
func languageFlag(cmd *cobra.Command) func() (*speller.Speller, error) {
	spec := cmd.Flags().StringP("language", "l", "", "a language tag, a pack, a Hunspell .dic or a .zhfst")
	return func() (*speller.Speller, error) {
		if *spec == "" {
			return nil, errors.New("name a language with -l, as in -l et")
		}
		return languageOptions(cmd).Open(*spec)
	}
}

// morphologyFlag is like languageFlag for a command that needs an analyser.
func morphologyFlag(cmd *cobra.Command) func() (*speller.Speller, error) {
	open := languageFlag(cmd)
	return func() (*speller.Speller, error) {
		s, err := open()
		if err == nil && !s.HasMorphology() {
			return nil, fmt.Errorf("%s is a word list with no morphology, which %q needs", s.Language(), cmd.CommandPath())
		}
		return s, err
	}
}

// answerByMorphology makes cmd a word command whose language needs an analyser.
func answerByMorphology(cmd *cobra.Command, answer func(s *speller.Speller, out *bufio.Writer, word string) error) {
	open := morphologyFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := open()
		if err != nil {
			return err
		}
		defer s.Close()
		return eachWord(cmd, args, func(out *bufio.Writer, word string) error { return answer(s, out, word) })
	}
}

// noteIfCut tells the user, apart from the answers, that one may lack something.
func noteIfCut(cmd *cobra.Command, input string, complete bool) {
	if !complete {
		cmd.PrintErrf("note: the search for %q stopped at its budget of steps, so answers may be missing\n", input)
	}
}

func languageOptions(cmd *cobra.Command) languages.Options {
	return languages.Options{Warn: func(message string) { cmd.PrintErrln(message) }}
}

// eachWord answers the arguments or, with none, the lines of standard input.
// Answers are flushed before any wait for more input, so that another program
// can hold a conversation with this one.
func eachWord(cmd *cobra.Command, args []string, answer func(out *bufio.Writer, word string) error) error {
	out := bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10)
	var err error
	if len(args) == 0 {
		err = eachLine(flushingReader{cmd.InOrStdin(), out}, func(line string) error { return answer(out, line) })
	}
	for i := 0; i < len(args) && err == nil; i++ {
		err = answer(out, args[i])
	}
	if flushErr := out.Flush(); err == nil {
		return flushErr
	}
	return err
}

// maxLine bounds the memory that input with no line ends can take.
const maxLine = 16 << 20

// eachLine reads UTF-8, or UTF-16 with a byte-order mark, and trims each line.
func eachLine(in io.Reader, do func(line string) error) error {
	buffered := bufio.NewReader(in)
	in = buffered
	if first, _ := buffered.Peek(1); len(first) == 1 && first[0] >= 0xef { // a mark begins so
		in = transform.NewReader(in, unicode.BOMOverride(transform.Nop))
	}
	lines := bufio.NewScanner(in)
	lines.Buffer(make([]byte, 64<<10), maxLine)
	lines.Split(anyLineEnd())
	n := 1
	for ; lines.Scan(); n++ {
		line := strings.TrimSpace(lines.Text())
		if !utf8.ValidString(line) || strings.Contains(line, "\x00") {
			return fmt.Errorf("standard input:%d: the text is not UTF-8; convert it, for instance with iconv", n)
		}
		if err := do(line); err != nil {
			return err
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("standard input:%d: the line is longer than %d MB; give one word a line", n, maxLine>>20)
	}
	return lines.Err()
}

// anyLineEnd splits at LF, CRLF and CR, without waiting to see what follows a CR.
func anyLineEnd() bufio.SplitFunc {
	afterCR := false
	return func(data []byte, atEOF bool) (int, []byte, error) {
		start := 0
		if afterCR && len(data) > 0 && data[0] == '\n' {
			start = 1
		}
		for i := start; i < len(data); i++ {
			if data[i] == '\n' || data[i] == '\r' {
				afterCR = data[i] == '\r'
				return i + 1, data[start:i], nil
			}
		}
		if atEOF && len(data) > start {
			return len(data), data[start:], nil
		}
		return 0, nil, nil
	}
}

type flushingReader struct {
	in  io.Reader
	out *bufio.Writer
}

func (r flushingReader) Read(p []byte) (int, error) {
	if err := r.out.Flush(); err != nil {
		return 0, err
	}
	return r.in.Read(p)
}
