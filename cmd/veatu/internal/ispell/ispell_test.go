package ispell

import (
	"strings"
	"testing"

	"veatu/internal/document"
	"veatu/internal/lint"
)

func estonian(t testing.TB) *lint.Checker {
	t.Setenv("VEATU_HOME", t.TempDir())
	t.Setenv("VEATU_LANGUAGES", "et")
	t.Setenv("VEATU_LEVEL", "all")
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
}

func TestBadBytes(t *testing.T) {
	checker := estonian(t)
	for _, test := range []struct{ encoding, input, want string }{
		{"", "tere \xff maailmm\nmaja", "*\n& maailmm 1 7: maailm\n\n*\n\n"},
		{"", "õun k\xe4sit\xf6\xf6 ja \xf5un maailmm", "*\n# k\xe4sit\xf6\xf6 4\n*\n# \xf5un 15\n& maailmm 1 19: maailm\n\n"},
		{"", "*k\xe4si\n#\n\x00 maja\xc3", "# maja\xc3 2\n\n"},
		{"windows-1257", "k\xe4si ma\x81ja", "*\n# ma\x81ja 5\n\n"},
		{"latin1", "qzxwāqzxwqzxw", "# qzxwāqzxwqzxw 0\n\n"},
	} {
		var out strings.Builder
		s := Session{Checker: checker, Format: document.Plain, Encoding: test.encoding, Warn: func(error) {}}
		err := s.Converse(strings.NewReader(test.input), &out)
		if got := strings.TrimPrefix(out.String(), Banner+"\n"); err != nil || got != test.want || len(s.accepted) > 0 {
			t.Errorf("%q gives %q, %v; want %q", test.input, got, err, test.want)
		}
	}

	var out, hints strings.Builder
	s := Session{Checker: checker, Format: document.Plain, Hint: func(message string) { hints.WriteString(message) }}
	err := s.List(strings.NewReader("tere\nk\xe4si\n\xff terre"), &out)
	if err != nil || out.String() != "k\xe4si\nterre\n" || hints.String() != "standard input:2: the text is not UTF-8; name its encoding with -i" {
		t.Errorf("got %q, %v, with the hints %q", &out, err, &hints)
	}
}

func TestMarkupRunsOverLines(t *testing.T) {
	checker, tex := estonian(t), document.Named("latex")
	for _, test := range []struct {
		format     *document.Format
		text, want string
	}{
		{tex, "terre\n\\begin{equation}\nqzx = wvq\n\nzzk\n\\end{equation} maailmm\nvanaa", "terre maailmm vanaa"},
		{tex, "\\[ qzx\nwvq \\] terre $qzx\nwvq$ vanaa $$\nzzk\n$$ maailmm", "terre vanaa maailmm"},
		{tex, "$qzx\nwvq\n\nterre", "terre"},
		{tex, "\\hypersetup{qzx={wvq},\nzzk}\nterre % $\nvanaa", "terre vanaa"},
		{tex, "\\begin{verbatim}\n\\end{document}\nqzx\n\\end{verbatim}\nterre", "terre"},
		{tex, "\\selectlanguage{latvian}\npilsēta\nraamat\n\\selectlanguage{estonian}\nskola raamat", "raamat skola"},
		{tex, "\\foreignlanguage{latvian}{\\emph{pilsēta\nskola}\npilsēta} raamat\nskola", "skola"},
		{document.HTML, "<pre>\nqzx\n</pre> terre <!--\nwvq\n--> <a href='x'\nqzx='wvq'>vanaa</a>\n<script>\nzzk</script>maailmm", "terre vanaa maailmm"},
		{document.HTML, "<div lang=lv>\n<div>\npilsēta</div>\nskola raamat</div>\nskola", "raamat skola"},
	} {
		var whole []string
		for _, f := range checker.OpenAsked(test.format, test.text, false).Findings() {
			whole = append(whole, f.Word)
		}
		var out strings.Builder
		s := Session{Checker: checker, Format: test.format}
		err := s.List(strings.NewReader(test.text), &out)
		if got := strings.Join(strings.Fields(out.String()), " "); err != nil || got != test.want || got != strings.Join(whole, " ") {
			t.Errorf("%q gives %q, %v; want %q, and as one document it has %q", test.text, got, err, test.want, whole)
		}
	}
}

func TestMarkupDoesNotHideTheNextText(t *testing.T) {
	checker := estonian(t)
	for _, before := range []string{
		"\\begin{equation}\n+\n",
		"\\end{document}\n",
		"\\begin{verbatim}\n" + strings.Repeat(strings.Repeat("1 ", 500)+"\n", maxHistory/1000+1),
	} {
		var out strings.Builder
		s := Session{Checker: checker, Format: document.Named("latex")}
		if err := s.Converse(strings.NewReader(before+"^õun maailmm\n"), &out); err != nil || !strings.HasSuffix(out.String(), "\n*\n& maailmm 1 5: maailm\n\n") {
			t.Errorf("after %.30q: %q, %v", before, &out, err)
		}
	}
}

// FuzzConverse checks what keeps a client in step: one blank line for each line
// of text, and none for a command.
func FuzzConverse(f *testing.F) {
	checker := estonian(f)
	f.Add("tere terre\n\n*\n#\n@a b\n+\n^\\emph{ter\\-re} \\\"oun\r\n$$ra a,b")
	f.Add("+\n\\[ a\xff\nb\\] k\xe4-si\n")
	f.Fuzz(func(t *testing.T, input string) {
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
