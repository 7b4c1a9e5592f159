package ispell

import (
	"strings"
	"testing"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/lint"
)

func estonian(t testing.TB) *lint.Checker {
	t.Setenv("VEATU_HOME", t.TempDir())
	t.Setenv("VEATU_LANGUAGES", "et")
	t.Setenv("VEATU_SUGGESTIONS", "1")
	linter, err := lint.New(lint.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checker, err := linter.Checker("")
	if err != nil {
		t.Fatal(err)
	}
	return checker
}

func TestEncodings(t *testing.T) {
	const line = "^\xa8okolaad \xf5unn\r\n" // ISO 8859-15
	var out strings.Builder
	s := Session{Checker: estonian(t), Format: document.Plain, Encoding: "iso-8859-15"}
	if err := s.Converse(strings.NewReader(line), &out); err != nil || !strings.HasPrefix(out.String(), Banner+"\n*\n& \xf5unn 1 10: \xf5") {
		t.Errorf("got %q, %v", &out, err)
	}
	s.Encoding = ""
	if err := s.List(strings.NewReader("tere\n"+line), &out); err == nil || !strings.Contains(err.Error(), "standard input:2: the text is not UTF-8") {
		t.Errorf("got the error %v", err)
	}
}

// FuzzConverse checks what keeps a client in step: one blank line for each line
// of text, and none for a command.
func FuzzConverse(f *testing.F) {
	checker := estonian(f)
	f.Add("tere terre\n\n*\n#\n@a b\n+\n^\\emph{ter\\-re} \\\"oun\r\n$$ra a,b")
	f.Fuzz(func(t *testing.T, input string) {
		if !utf8.ValidString(input) {
			t.Skip("that ends a session")
		}
		want := 0
		for line := range strings.Lines(input) {
			if !strings.ContainsAny(line[:1], "*&@#!%+-~$") {
				want++
			}
		}
		var out strings.Builder
		s := Session{Checker: checker, Format: document.Plain, Warn: func(error) {}}
		if err := s.Converse(strings.NewReader(input), &out); err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(out.String()) {
			if line == "\n" {
				want--
			} else if !strings.ContainsAny(line[:1], "@*&#") {
				t.Errorf("%q is no answer", line)
			}
		}
		if want != 0 {
			t.Errorf("%q is out of step by %d", &out, want)
		}
	})
}
