package lint

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint/config"
)

// run returns the problems and errors of a job, and hands each result to also.
func run(t *testing.T, l *Linter, job Job, also func(*Result)) (lines []string) {
	t.Helper()
	job.NoSuggestions = true
	err := l.Run(job, func(r *Result) error {
		if also != nil {
			also(r)
		}
		for _, p := range r.Problems {
			lines = append(lines, fmt.Sprintf("%s:%d:%d %s", r.Name, p.Line, p.Column, p.Word))
		}
		if r.Err != nil {
			lines = append(lines, r.Err.Error())
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return lines
}

func encoded(t *testing.T, encoding, s string) string {
	t.Helper()
	e, err := charset.Lookup(encoding)
	if err != nil {
		t.Fatal(err)
	}
	data, err := e.Encode(s)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// savedForms returns a text as various programs would save it.
func savedForms(t *testing.T, s string) map[string]string {
	forms := map[string]string{
		"bom":      "\uFEFF" + s,
		"crlf":     strings.ReplaceAll(s, "\n", "\r\n"),
		"cr":       strings.ReplaceAll(s, "\n", "\r"),
		"no-break": strings.ReplaceAll(s, " ", "\u00A0"),
		"nfd":      strings.NewReplacer("Š", "S\u030C", "ž", "z\u030C", "ü", "u\u0308", "õ", "o\u0303").Replace(s),
		"utf-16":   encoded(t, "utf-16be", "\uFEFF"+s),
	}
	for _, name := range []string{"utf-8", "utf-16le", "windows-1257", "iso-8859-13", "iso-8859-15", "windows-1252"} {
		forms[name] = encoded(t, name, s)
	}
	return forms
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const before, after = "Šokolaad ja žürii\nraamtukogu\nqzx on kõik Žqõ\n", "Šokolaad ja žürii\nraamatukogu\nqzx on kõik Žqõ\n"
	fixed, lists := savedForms(t, after), savedForms(t, "# šokolaad\nŽqõ\n!raamtukogu -> raamatukogu\n")
	for name, data := range savedForms(t, before) {
		t.Run(name, func(t *testing.T) {
			l, _ := newLinter(t, config.ProjectFile, savedForms(t, "# kõik\nlanguages = 'et'\n")[name], config.ProjectWordsFile, lists[name], "a.txt", data)
			if got, want := run(t, l, Job{Paths: []string{"."}}, nil), []string{"a.txt:2:1 raamtukogu", "a.txt:3:1 qzx"}; !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
			run(t, l, Job{Paths: []string{"."}, Fix: true}, func(r *Result) {
				if _, err := r.Apply(); err != nil {
					t.Error(err)
				}
			})
			if got, _ := os.ReadFile("a.txt"); string(got) != fixed[name] {
				t.Errorf("fixed to %q, want %q", got, fixed[name])
			}
		})
	}
}

func TestLongTextIsStreamed(t *testing.T) {
	// The first part ends just after the directives.
	const directives, line = "veatu:words qa\nveatu:ignore-next-line\n", "tere ja head aega\n"
	lines := (partSize - len(directives)) / len(line)
	src := strings.Repeat(line, lines) + directives + "qb " + line + "qa qc\n" + strings.Repeat("öö ", partSize/2) + "qd"
	l, _ := newLinter(t, config.ProjectFile, "languages = 'et'")
	parts := 0
	got := run(t, l, Job{Paths: []string{Stdin}, Stdin: strings.NewReader(src)}, func(*Result) { parts++ })
	want := []string{fmt.Sprintf("-:%d:4 qc", lines+4), fmt.Sprintf("-:%d:%d qd", lines+5, 3*partSize/2+1)}
	if !slices.Equal(got, want) || parts < 4 {
		t.Errorf("got %q in %d parts, want %q", got, parts, want)
	}
}

func TestOrderIsStable(t *testing.T) {
	files := []string{config.ProjectFile, "languages = 'et'"}
	var want []string
	for i := range 200 {
		name := filepath.Join(fmt.Sprint(i/50), fmt.Sprintf("%03d.md", i))
		files = append(files, name, "qa"+strings.Repeat(" tere", i%7*300))
		want = append(want, name+":1:1 qa")
	}
	l, _ := newLinter(t, files...)
	if got := run(t, l, Job{Paths: []string{"0", ".", "1"}}, nil); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	stop := errors.New("stop")
	if err := l.Run(Job{Paths: []string{"."}, NoSuggestions: true}, func(*Result) error { return stop }); !errors.Is(err, stop) {
		t.Errorf("a failed report ends the run with %v", err)
	}
}

func TestBaselineOfVersion1(t *testing.T) {
	fixture, err := os.ReadFile("testdata/baseline-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	l, dir := newLinter(t, config.ProjectFile, "languages = 'et'", config.BaselineFile, string(fixture))
	path := filepath.Join(dir, "docs", "a.md")
	c, err := l.Checker(path)
	if err != nil {
		t.Fatal(err)
	}
	got, err := c.Open(document.Markdown, "uus terre\nvana  terre\nteine qzx").NewFindings(path)
	if err != nil || len(got) != 1 || got[0].Start != len("uus ") {
		t.Errorf("got %+v, %v; want only the new terre", got, err)
	}
}
