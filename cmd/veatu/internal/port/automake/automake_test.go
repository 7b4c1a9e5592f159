package automake

import (
	"fmt"
	"strings"
	"testing"

	"veatu/internal/diag"
)

func read(text string) (*Makefile, error) {
	return Read(diag.Source{Name: "Makefile.am", Text: text}, Environment{
		Variable:  func(name string) string { return map[string]string{"LANG": "et"}[name] },
		Condition: func(name string) bool { return name == "YES" },
		Include: func(name string) (diag.Source, error) {
			return diag.Source{Name: name, Text: map[string]string{"et.am": "V += included", "self.am": "include self.am"}[name]}, nil
		},
	})
}

func TestVariables(t *testing.T) {
	for text, want := range map[string]string{
		"V = a \\\n\t\tb # c \\\n d":                                "a b",
		"V = $(W)\nW = late":                                        "late",
		"W = early\nV := $(W)\nW = late\nV ?= other":                "early",
		"V = a\ninclude $(LANG).am":                                 "a included",
		"if YES\nif !YES\nV = a\nelse\nV = b\nendif\nendif # YES":   "b",
		"if NO\nif YES\nV = a\nendif\nelse\nV += c\nendif":          "c",
		"W = a.x b.y\nV = $(W:.x=.z) ${W:%.y=d/%} $$":               "a.z b.y a.x d/b $",
		"V = $(patsubst %.x,%,a.x b) $(addprefix d/,$(LANG))":       "a b d/et",
		"V = $(shell touch file)":                                   Unknown,
		"V = $(V)":                                                  Unknown,
		"A = " + strings.Repeat("x", maxValue) + "\nV = $(A)$(A)$A": Unknown,
	} {
		m, err := read(text)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(m.Words("V"), " "); got != want {
			t.Errorf("%.80q gives %.80q, want %q", text, got, want)
		}
	}
}

func TestRules(t *testing.T) {
	m, err := read("bare: a\n\nx y: a \\\n\t$(LANG).b\n\tone '#' \\\n\t  two\nif NO\n\tnever\nendif\n\n\tthree\n%.z: %.c ; four\n")
	if err != nil {
		t.Fatal(err)
	}
	const want = "[{x [a et.b] [one '#' two three] Makefile.am 3} {y [a et.b] [one '#' two three] Makefile.am 3} {%.z [%.c] [ four] Makefile.am 12}]"
	if got := fmt.Sprint(m.Rules); got != want {
		t.Errorf("got %s", got)
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"\nelse":          `Makefile.am:2: error: else has no "if"`,
		"if YES":          `Makefile.am: error: an "if" has no "endif"`,
		"include self.am": "self.am:1: error: too many files are included",
	} {
		if _, err := read(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("V = $(W:%=a/%) ${V}\nif YES\na%: $(patsubst a,b,c)\n\tcp $< $@\nendif\n")
	f.Fuzz(func(_ *testing.T, text string) {
		if m, err := read(text); err == nil {
			m.Words("V")
		}
	})
}
