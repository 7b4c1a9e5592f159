package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/spf13/cobra"
)

// echo answers a word with itself in brackets, notes those that end in 000, and
// fails on "stop".
func echo(r *reply, word string) error {
	if word == "stop" {
		return errors.New("stopped")
	}
	r.noteIfCut(word, !strings.HasSuffix(word, "000"))
	_, err := fmt.Fprintf(r, "[%s]\n", word)
	return err
}

func runStream(workers int, in io.Reader) (out, notes string, err error) {
	var stdout, stderr strings.Builder
	cmd := new(cobra.Command)
	cmd.SetOut(&stdout)
	cmd.SetErr(&stderr)
	err = newStream(cmd, workers, echo).run(in, nil)
	return stdout.String(), stderr.String(), err
}

func TestStreamKeepsOrderUpToAnError(t *testing.T) {
	var input, want strings.Builder
	for i := range 50_000 {
		fmt.Fprintf(&input, "%d\n", i)
		fmt.Fprintf(&want, "[%d]\n", i)
	}
	for last, cause := range map[string]string{"stop": "stopped", "\xff": "standard input:50001:", "a\x00": "standard input:50001:"} {
		text := input.String() + last + "\n" + input.String()
		_, wantNotes, _ := runStream(1, strings.NewReader(text))
		out, notes, err := runStream(4, strings.NewReader(text))
		if out != want.String() || notes != wantNotes || strings.Count(notes, "\n") != 49 {
			t.Errorf("%q: got %d bytes, not the %d in order; notes:\n%s", last, len(out), want.Len(), notes)
		}
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, want %q", last, err, cause)
		}
	}
}

func TestStreamReadsEveryLineEnd(t *testing.T) {
	for input, want := range map[string]string{
		"":                        "",
		"a\r\n":                   "[a]\n",
		" a\r\nb \rc\n\nõ\r\r\nd": "[a]\n[b]\n[c]\n[]\n[õ]\n[]\n[d]\n",
	} {
		for _, in := range []io.Reader{strings.NewReader(input), iotest.OneByteReader(strings.NewReader(input))} {
			if got, _, err := runStream(2, in); got != want || err != nil {
				t.Errorf("%q: got %q, %v", input, got, err)
			}
		}
	}
}

func TestStreamAnswersBeforeItWaits(t *testing.T) {
	in, ask := io.Pipe()
	answers, out := io.Pipe()
	cmd := new(cobra.Command)
	cmd.SetOut(out)
	go func() { _ = out.CloseWithError(newStream(cmd, 4, echo).run(in, nil)) }()
	defer ask.Close()
	lines := bufio.NewReader(answers)
	for _, turn := range [][2]string{{"a\n", "[a]\n"}, {"b\r", "[b]\n"}, {"\nc\nhalf", "[c]\n"}, {"way\n", "[halfway]\n"}} {
		fmt.Fprint(ask, turn[0])
		if got, err := lines.ReadString('\n'); got != turn[1] {
			t.Fatalf("%q: got %q, %v", turn[0], got, err)
		}
	}
}
