package lint

import (
	"os"
	"strings"
	"testing"

	"veatu/internal/document"
	"veatu/internal/lint/config"
	"veatu/internal/testenv"
)

// fixes returns what --fix would write in one file of a new project.
func fixes(t *testing.T, settings, words, name, src string) string {
	t.Helper()
	l, _ := newLinter(t, config.ProjectFile, settings, config.ProjectWordsFile, words, name, src)
	var written []string
	run(t, l, Job{Paths: []string{name}, Fix: true}, func(r *Result) {
		for _, p := range r.Problems {
			written = append(written, p.Fix)
		}
	})
	return strings.Join(strings.Fields(strings.Join(written, " ")), " ")
}

// Each case has a twin that differs in one way, and is fixed. So the guard that
// the case names is all that stands between it and a change.
func TestEachGuardOfAFix(t *testing.T) {
	const (
		slip, right = "See on meie uus raamtukogu ja vana maja.", "raamatukogu"
		forbid      = "!meil -> kiri"
	)
	type file struct{ words, name, src string }
	for _, test := range []struct {
		guard       string
		fixed, left file
		want        string
	}{
		{"unknown type", file{"", "a.txt", slip}, file{"", "a.qzx", slip}, right},
		{"escapes", file{forbid, "a.md", "See meil tuli."}, file{forbid, "a.md", "See me&#105;l tuli."}, "kiri"},
		{"markup within", file{forbid, "a.md", "See **meil** tuli."}, file{forbid, "a.md", "See **me**il tuli."}, "kiri"},
		{"markup between", file{forbid, "a.html", "uus <span>meil</span>"}, file{forbid, "a.html", "uus<span>meil</span>"}, "kiri"},
		{"half before a hyphen", file{forbid, "a.txt", "See meil ja maja."}, file{forbid, "a.txt", "See meil- ja maja."}, "kiri"},
		{"half after a line end", file{forbid, "a.txt", "See uus\nmeil tuli."}, file{forbid, "a.txt", "See uus-\nmeil tuli."}, "kiri"},
		{"anchor", file{"", "a.md", "[Vaata](#maja)\n\n## Raamautkogu"}, file{"", "a.md", "[Vaata](#raamautkogu)\n\n## Raamautkogu"}, "Raamatukogu"},
		{"anchor without diacritics", file{"!mäng -> maja", "a.md", "[Vaata](#uus)\n\n# Mäng"}, file{"!mäng -> maja", "a.md", "[Vaata](#mang)\n\n# Mäng"}, "Maja"},
		{"encoded anchor", file{"!mäng -> maja", "a.md", "[Vaata](#uus)\n\n# Mäng"}, file{"!mäng -> maja", "a.md", "[Vaata](#m%C3%A4ng)\n\n# Mäng"}, "Maja"},
		{"identifier", file{forbid, "a.go", "// uus meil\nvar uusMaja"}, file{forbid, "a.go", "// uus meil\nvar uusMeil"}, "kiri"},
		{"identifier in a comment", file{forbid, "a.go", "// uus meil\n// vanaMaja"}, file{forbid, "a.go", "// uus meil\n// vanaMeil"}, "kiri"},
		{"mention of a name", file{"", "a.md", slip + " `maja`"}, file{"", "a.md", slip + " `raamtukogu`"}, right},
		{"expected output", file{forbid, "a.go", "// Tulemus:\n// uus meil"}, file{forbid, "a.go", "// Output:\n// uus meil"}, "kiri"},
		{"doctest", file{forbid, "a.py", "\"\"\"\n>>> f()\n\nuus meil\n\"\"\""}, file{forbid, "a.py", "\"\"\"\n>>> f()\nuus meil\n\"\"\""}, "kiri"},
		{"declaration", file{forbid + "\nglobal", "a.js", "/* uus meil */"}, file{forbid + "\nglobal", "a.js", "/* global meil */"}, "kiri"},
		{"block of YAML", file{forbid, "a.yml", "a:\n  b\n  # uus meil"}, file{forbid, "a.yml", "a: |\n  b\n  # uus meil"}, "kiri"},
		{"wiki link", file{forbid, "a.md", "[[uus]] meil"}, file{forbid, "a.md", "[[uus meil]]"}, "kiri"},
		{"grid table", file{forbid, "a.md", "| a |\n|---|\n| meil |"}, file{forbid, "a.md", "+------+\n| meil |\n+------+"}, "kiri"},
		{"value of a form", file{forbid, "a.html", "<option value=1>meil"}, file{forbid, "a.html", "<option>meil"}, "kiri"},
		{"quoted word", file{forbid, "a.txt", "Kirjuta „uus meil“."}, file{forbid, "a.txt", "Kirjuta „meil“."}, "kiri"},
		{"label", file{forbid, "a.rst", "Vaata meil siin."}, file{forbid, "a.rst", "Vaata `meil`_ siin."}, "kiri"},
		{"foreign passage", file{forbid, "a.txt", "Nüüd saabus meil teisest majast."}, file{forbid, "a.txt", "Qzxa wvkb meil qzxc wvkd majast."}, "kiri"},
		{"foreign sentence", file{forbid, "a.txt", "Nüüd tuleb teine lause. Saabus meil. Pärast tuleb kolmas lause."},
			file{forbid, "a.txt", "Nüüd tuleb teine lause. Qzxa meil. Pärast tuleb kolmas lause."}, "kiri"},
		{"name", file{"", "a.txt", "Raamautkogu on meie maja."}, file{"", "a.txt", "Meie maja on Raamautkogu."}, "Raamatukogu"},
		{"another name", file{"", "a.txt", "Raamautkogu on meie maja."}, file{"", "a.txt", "Kuressaaaresse on pikk tee."}, "Raamatukogu"},
		{"improbable misspelling", file{"", "a.txt", slip}, file{"", "a.txt", slip + strings.Repeat("\nSiin on raamtukogud, raamtukogul ja raamtukogu.", 6)}, right},
		{"abbreviation", file{"", "a.txt", "See on raamtukogu. Ja maja."}, file{"", "a.txt", "See on raamtukogu. ja maja."}, right},
		{"near a listed word", file{"", "a.txt", slip}, file{"raamtukoga", "a.txt", slip}, right},
		{"forbidden correction", file{"", "a.txt", slip}, file{"!raamatukogu", "a.txt", slip}, right},
		{"several replacements", file{forbid, "a.txt", "meil"}, file{forbid + ", sõnum", "a.txt", "meil"}, "kiri"},
		{"markup in the replacement", file{"!meil -> <b>", "a.txt", "meil"}, file{"!meil -> <b>", "a.md", "meil"}, "<b>"},
		{"encoding", file{"!meil -> māja", "a.txt", "meil"}, file{"!meil -> māja", "a.txt", "# coding: iso-8859-15\nmeil \xF6\xF6"}, "māja"},
		{"nonstandard", file{"!söödakse -> süüakse", "a.txt", "Siin söödakse."}, file{"", "a.txt", "Siin söödakse."}, "süüakse"},
	} {
		t.Run(test.guard, func(t *testing.T) {
			if got := fixes(t, et, test.fixed.words, test.fixed.name, test.fixed.src); got != test.want {
				t.Errorf("the twin is fixed to %q, want %q", got, test.want)
			}
			if got := fixes(t, et, test.left.words, test.left.name, test.left.src); got != "" {
				t.Errorf("%q is written", got)
			}
		})
	}
}

// These guards stand behind the probability, which mostly acts first. So here
// every finding is taken to be a misspelling for sure.
func TestEachGuardBehindTheProbability(t *testing.T) {
	c := newChecker(t, et, "!meil -> <b>")
	for guard, test := range map[string]struct{ src, want string }{
		"none":              {"Meie uus raamtukogu on siin.", "raamatukogu"},
		"name":              {"Meie uus Raamtukogu on siin.", ""},
		"mention of a name": {"Meie uus raamtukogu on siin. `raamtukogu`", ""},
		"rival suggestion":  {"Meie uus kstis on siin.", ""},
		"another stem":      {"Meie uus evalueeritakse on siin.", ""},
		"seam":              {"Meie uus raamatkogu on siin.", ""},
		"rival term":        {"Meie uus raamtukogu on siin." + strings.Repeat(" Siin on raamdukogu.", 3), ""},
		"markup":            {"Meie uus meil on siin.", ""},
	} {
		d := c.Open(document.Markdown, test.src)
		findings, _ := d.Review()
		findings[0].Probability = 1
		if got, _ := d.Fix(findings[0]); got != test.want {
			t.Errorf("%s: got %q, want %q", guard, got, test.want)
		}
	}
}

func TestGuardOfTheEncoding(t *testing.T) {
	l, _ := newLinter(t, config.ProjectFile, et+"encoding = 'iso-8859-15'", "a.txt", "\xF6\xF6 qzx")
	run(t, l, Job{Paths: []string{"a.txt"}, Fix: true}, func(r *Result) {
		if p := r.Problems[0]; r.CanReplace(p, "māja") || !r.CanReplace(p, "mäng") {
			t.Error("a letter that the encoding lacks may be written, or one that it has may not")
		}
	})
}

func TestHeadingThatAnotherFileLinksToIsLeft(t *testing.T) {
	testenv.Program(t, "git")
	for anchor, want := range map[string]string{"uus-maja": "kiri", "uus-meil": ""} {
		l, _ := newLinter(t, config.ProjectFile, et, config.ProjectWordsFile, "!meil -> kiri", "a.md", "## Uus meil", "b.md", "[Vaata](a.md#"+anchor+")")
		run(t, l, Job{Paths: []string{"a.md"}, Fix: true}, func(r *Result) {
			if got := r.Problems[0].Fix; got != want {
				t.Errorf("with a link to #%s the fix is %q", anchor, got)
			}
		})
	}
}

func TestSettingsMakeAFileOfUnknownTypeFixable(t *testing.T) {
	if got := fixes(t, "languages = 'et'\nsyntax = 'text'", "!meil -> kiri", "a.qzx", "meil"); got != "kiri" {
		t.Errorf("got %q", got)
	}
}

func TestFixLeavesAChangedFileAlone(t *testing.T) {
	l, _ := newLinter(t, config.ProjectFile, "languages = 'et'", config.ProjectWordsFile, "!qa -> ja", "a.txt", "qa")
	run(t, l, Job{Paths: []string{"a.txt"}, Fix: true}, func(r *Result) {
		if err := os.WriteFile("a.txt", []byte("uus"), 0o666); err != nil {
			t.Fatal(err)
		}
		_, err := r.Apply()
		if got, _ := os.ReadFile("a.txt"); err == nil || string(got) != "uus" {
			t.Errorf("the file holds %q, and the error is %v", got, err)
		}
	})
}

func TestSoundTermsAndDoubtfulSlipsAreLeft(t *testing.T) {
	for _, typed := range []string{"dedutseeritud", "itereerimine", "deidentifitseerime", "adsorbeeritud", "majaq", "raamatuge"} {
		if got := fixes(t, estonian, "", "a.txt", "Meie järeldus on "+typed+" täna siin."); got != "" {
			t.Errorf("%s becomes %s", typed, got)
		}
	}
}
