package lint

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/lint/config"
	"veatu/internal/testenv"
	"veatu/internal/word"
)

const (
	et       = "languages = 'et'\n"
	normal   = "level = 'normal'\n"
	estonian = et + normal
)

func TestLevels(t *testing.T) {
	const src = "Meie uus raamtukogu ostis Zworkhaugi käest qzx ja söödakse meil."
	for settings, want := range map[string]string{
		"level = 'all'":             "raamtukogu Zworkhaugi qzx söödakse meil",
		normal:                      "raamtukogu qzx söödakse meil",
		normal + "names = 'report'": "raamtukogu Zworkhaugi qzx söödakse meil",
		"level = 'likely'":          "raamtukogu söödakse meil",
	} {
		if got := flagged(newChecker(t, et+settings, "!meil").Open(document.Plain, src)); got != want {
			t.Errorf("%q: got %q, want %q", settings, got, want)
		}
	}
}

// probabilityOf returns that of the first finding of a word in Markdown.
func probabilityOf(t *testing.T, c *Checker, typed, src string) float64 {
	t.Helper()
	reported, hidden := c.Open(document.Markdown, src).Review()
	for _, f := range slices.Concat(reported, hidden) {
		if f.Word == typed {
			return f.Probability
		}
	}
	t.Fatalf("%s is no finding in %q", typed, src)
	return 0
}

func TestEachKindOfEvidenceCounts(t *testing.T) {
	c := newChecker(t, estonian, "")
	const line = "Siin on uus zorblik meie jaoks.\n\n"
	for _, test := range []struct{ kind, word, likelier, lessLikely string }{
		{"it recurs", "zorblik", line, line + line},
		{"other forms", "zorblik", line, line + "Ilma zorblikuta ei saa."},
		{"code", "zorblik", line, line + "```\nzorblik = 1\n```"},
		{"its stem in code", "zorbliki", "Vaata zorbliki siit.", "Vaata zorbliki siit. `zorblik()`"},
		{"foreign company", "zorblik", line, "Qzxa wvkb zorblik qzxc wvkd."},
		{"a capital", "Laudda", "Laudda on siin.", "Siin on Laudda."},
		{"a capital elsewhere", "Zorblik", "Zorblik on siin. Zorblik ka.", "Zorblik on siin. Ka Zorblik."},
		{"the suggestion", "laudda", "Vaata laudda siit. Kata lauda.", "Vaata laudda siit."},
	} {
		if more, less := probabilityOf(t, c, test.word, test.likelier), probabilityOf(t, c, test.word, test.lessLikely); more <= less {
			t.Errorf("%s: the probabilities are %.3f and %.3f", test.kind, more, less)
		}
	}
}

func TestPlainSlipsAreNotHiddenByEachOther(t *testing.T) {
	c := newChecker(t, estonian, "")
	for src, want := range map[string]int{strings.Repeat("Loen raamatt ", 30): 30, "sellepärst probleemm pikkendada homikul": 4,
		"5-aastne, vigaa.ja, kass/vigaa/hiir": 3} {
		if got := len(c.Open(document.Plain, src).Findings()); got != want {
			t.Errorf("%.30q: %d findings, want %d", src, got, want)
		}
	}
}

func TestMisspeltNames(t *testing.T) {
	c := newChecker(t, estonian, "Zworkhaug")
	five := strings.Repeat("Siin kehtib Kolmogorovi teoreem.\n", 5)
	for src, want := range map[string]string{
		"Me elame Tallinas juba ammu.":                                "Tallinas Tallinnas",
		five + "Aga Kolmogrovi test on teine.":                        "Kolmogrovi Kolmogorovi",
		five + "Saatsime Kolmogrovile pika kirja.":                    "Kolmogrovile Kolmogorovile",
		"Ma elan Tallinas. Sõidan Tallinast ära ja tulen Tallinasse.": "Tallinas Tallinnas Tallinast Tallinnast Tallinasse Tallinnasse",
		"Meie sõber Zworkhuag elab teises linnas.":                    "Zworkhuag Zworkhaug",
		five + "Saatsime Kolmogorovile pika kirja.":                   "",
	} {
		d := c.Open(document.Plain, src)
		var got []string
		for _, f := range d.Findings() {
			got = append(append(got, f.Word), d.Suggest(f, 1)...)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", src, got, want)
		}
	}
}

func TestHiddenWordGetsNoSuggestions(t *testing.T) {
	l, dir := newLinter(t, config.ProjectFile, estonian, "a.txt", "Siin elab Zworkhaugi pere.")
	hidden := 0
	if err := l.Run(Job{Paths: []string{"."}}, func(r *Result) error { hidden += len(r.Hidden); return r.Err }); err != nil {
		t.Fatal(err)
	}
	c, err := l.Checker(dir + "/a.txt")
	if v := c.configured; err != nil || hidden != 1 || len(v.advice.results)+len(v.languages[0].nearest.results) > 0 {
		t.Errorf("%d hidden, %v, and a search was made", hidden, err)
	}
}

func TestForeignFileIsSkipped(t *testing.T) {
	const spanish = "Cuando la información es suficiente, es posible que todos los usuarios quieran cambiar sus documentos.\n"
	const slips = "raamtukogu pikkendada sellepärst probleemm inellektuaalne\n"
	for _, test := range []struct {
		settings, src string
		skipped       bool
	}{
		{estonian, spanish + spanish, true},
		{normal, spanish + spanish, true},
		{et, spanish + spanish, false},
		{estonian, "See siin peab olema suur vigaa.\n\n" + spanish + spanish, false},
		{estonian, strings.Repeat(slips, 5), false},
		{estonian, strings.Repeat(spanish, 60) + strings.Repeat("See on üks pikk ja selge lause.\n", 40), false},
	} {
		d := newChecker(t, test.settings, "").Open(document.Plain, test.src)
		if skipped := d.Skip() != nil; skipped != test.skipped || skipped && len(d.Findings()) > 0 || d.Err() != nil {
			t.Errorf("%q, %.30q: the skip is %v, and the error %v", test.settings, test.src, d.Skip(), d.Err())
		}
	}
}

func TestStreamedTextHasTheEvidenceOfAllItsParts(t *testing.T) {
	const line = "Siin on uus zorblik meie jaoks.\n"
	src := line + strings.Repeat("Tere ja head aega.\n", partSize/15) + line
	want := probabilityOf(t, newChecker(t, estonian, ""), "zorblik", line+line)
	l, _ := newLinter(t, config.ProjectFile, et, "a.txt", src)
	var got []float64
	run(t, l, Job{Paths: []string{"a.txt"}, Weigh: true}, func(r *Result) {
		for _, p := range r.Problems {
			got = append(got, p.Probability)
		}
	})
	if !slices.Equal(got, []float64{want, want}) {
		t.Errorf("got %v, want %v twice", got, want)
	}
}

func TestForeignPartOfALongTextHidesNothingElse(t *testing.T) {
	const spanish = "Cuando la información es suficiente, todos quieren cambiar documentos.\n"
	src := strings.Repeat(spanish, partSize/len(spanish)+1) + strings.Repeat("Tere ja head aega.\n", 100) + "See on raamtukogu."
	l, _ := newLinter(t, config.ProjectFile, estonian, "a.txt", src)
	notices := 0
	got := run(t, l, Job{Paths: []string{"a.txt"}}, func(r *Result) { notices += len(r.Notices) })
	if notices != 1 || len(got) == 0 || !strings.HasSuffix(got[len(got)-1], "raamtukogu") {
		t.Errorf("got %q and %d notices", got, notices)
	}
}

func TestRealMisspellingsAreReported(t *testing.T) {
	pairs, err := corpus.ReadFile(testenv.Shared(t, "data/et/typos-dev.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	c, reported := newChecker(t, estonian, ""), 0
	for _, pair := range pairs {
		frame := "Eile kirjutas meie õpetaja %s suurele tahvlile."
		if word.StartsCapital(pair.Wrong) && c.configured.accepts(strings.ToLower(pair.Right)) {
			frame = "%s kirjutas meie õpetaja suurele tahvlile."
		}
		if len(c.Open(document.Plain, fmt.Sprintf(frame, pair.Wrong)).Findings()) > 0 {
			reported++
		}
	}
	share := 100 * float64(reported) / float64(len(pairs))
	t.Logf("%.1f%% are reported", share)
	if share < 97 {
		t.Errorf("only %.1f%% are reported", share)
	}
}

func TestEditedTextIsQuiet(t *testing.T) {
	for _, tag := range []string{"et", "lv"} {
		text, err := charset.ReadFile(testenv.Shared(t, "data/"+tag+"/text-dev.txt"))
		if err != nil {
			t.Fatal(err)
		}
		d := newChecker(t, normal+"languages = '"+tag+"'", "").Open(document.Plain, text)
		rate := 1000 * float64(len(d.Findings())) / float64(d.Counts().Checked)
		t.Logf("%s: %.1f findings in 1,000 words", tag, rate)
		if rate > 12 {
			t.Errorf("%s: %.1f findings in 1,000 words", tag, rate)
		}
	}
}
