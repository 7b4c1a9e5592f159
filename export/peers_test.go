package export_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/export"
	"veatu/export/internal/affix"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/pack/sample"
	"veatu/internal/testenv"
	"veatu/internal/word"
	"veatu/languages"
	"veatu/speller"
)

// save writes the files of an export into dir, and returns the path of the first.
func save(t *testing.T, dir string, s *speller.Speller, format export.Format) string {
	t.Helper()
	return write(t, dir, exported(t, s, format))
}

func write(t *testing.T, dir string, result *export.Result) string {
	t.Helper()
	for _, f := range result.Files {
		check(t, os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o644))
	}
	return filepath.Join(dir, result.Files[0].Name)
}

// An answer is what a peer says of a word.
type answer struct {
	ok          bool
	suggestions []string
}

// A peer is a real program with one of our files.
type peer struct {
	name string
	ask  func(t *testing.T, words []string) []answer
}

func run(t *testing.T, words []string, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, program), args...)
	cmd.Stdin, cmd.Env = strings.NewReader(strings.Join(words, "\n")+"\n"), append(os.Environ(), "LC_ALL=C.UTF-8")
	var complaint bytes.Buffer
	cmd.Stderr = &complaint
	output, err := cmd.Output()
	if text := strings.ToLower(complaint.String()); err != nil || strings.Contains(text, "error") || strings.Contains(text, "warning") {
		t.Fatalf("%s: %v\n%s", program, err, &complaint)
	}
	return string(output)
}

// hunspellChecking makes no suggestions, which take a thousand times as long.
func hunspellChecking(aff string) peer {
	return peer{"hunspell", func(t *testing.T, words []string) (answers []answer) {
		flagged := map[string]bool{}
		for line := range strings.Lines(run(t, words, "hunspell", "-i", "utf-8", "-L", "-d", strings.TrimSuffix(aff, ".aff"))) {
			flagged[strings.TrimSpace(line)] = true
		}
		for _, word := range words {
			answers = append(answers, answer{ok: !flagged[word]})
		}
		return answers
	}}
}

func hunspellSuggesting(aff string) peer {
	return piped("hunspell", "-i", "utf-8", "-a", "-d", strings.TrimSuffix(aff, ".aff"))
}

// piped reads the protocol of "ispell -a", and Nuspell's variant of it.
func piped(program string, args ...string) peer {
	return peer{program, func(t *testing.T, words []string) (answers []answer) {
		a := answer{ok: true}
		for line := range strings.Lines(strings.Replace(run(t, words, program, args...), "Enter some text: ", "", 1)) {
			switch line = strings.TrimSpace(line); {
			case line == "":
				answers, a = append(answers, a), answer{ok: true}
			case line[0] == '#':
				a.ok = false
			case line[0] == '&':
				a = answer{suggestions: strings.Split(line[strings.LastIndex(line, ": ")+2:], ", ")}
			}
		}
		return answers
	}}
}

func ospell(args ...string) peer {
	return peer{"hfst-ospell", func(t *testing.T, words []string) (answers []answer) {
		for line := range strings.Lines(run(t, words, "hfst-ospell", args...)) {
			if word, _, weighted := strings.Cut(line, "    "); weighted {
				last := &answers[len(answers)-1]
				last.suggestions = append(last.suggestions, word)
			} else if strings.HasPrefix(line, `"`) {
				answers = append(answers, answer{ok: !strings.Contains(line, `" is NOT in`)})
			}
		}
		return answers
	}}
}

// expect fails unless at least the given percentage of the answers are good.
func (p peer) expect(t *testing.T, what string, percent float64, words []string, good func(i int, a answer) bool) {
	t.Helper()
	answers := p.ask(t, words)
	if len(answers) != len(words) || len(words) == 0 {
		t.Fatalf("%s gave %d answers to %d words", p.name, len(answers), len(words))
	}
	var bad []string
	for i, a := range answers {
		if !good(i, a) {
			bad = append(bad, words[i])
		}
	}
	got := 100 * float64(len(words)-len(bad)) / float64(len(words))
	if t.Logf("%s: %s: %.2f%% of %d", p.name, what, got, len(words)); got < percent {
		t.Errorf("want %v%%; it fails on %q", percent, bad[:min(len(bad), 20)])
	}
}

func accepted(_ int, a answer) bool { return a.ok }
func rejected(_ int, a answer) bool { return !a.ok }

// expectNorms wants a normative form as the first suggestion for nonstandard ones.
func expectNorms(t *testing.T, s *speller.Speller, p peer, percent float64, words []string) {
	t.Helper()
	p.expect(t, "norm first", percent, words, func(i int, a answer) bool {
		return len(a.suggestions) > 0 && slices.Contains(s.Normative(words[i]), a.suggestions[0])
	})
}

// expectForms checks the forms without a free joint in all three programs.
func expectForms(t *testing.T, s *speller.Speller, aff, zhfst string) {
	t.Helper()
	// The programs' own tokenisers would split a word at these, or skip it.
	forms := sample.New(inside.Pack(s).Acceptor).Distinct(5000, sample.Wide, func(w sample.Word) bool {
		return w.Joints == 0 && w.Marks&pack.MarkNonstandard == 0 && s.Check(w.Text).OK() && !strings.ContainsAny(w.Text, " .,/-0123456789")
	})
	all := affix.Nonstandard(inside.Pack(s))
	nonstandard := func(n int) []string {
		return slices.DeleteFunc(all.Spaced(n), func(word string) bool { return s.Check(word) != speller.Nonstandard })
	}
	for _, p := range []peer{hunspellChecking(aff), ospell(zhfst)} {
		p.expect(t, "forms accepted", 100, forms, accepted)
		p.expect(t, "nonstandard forms rejected", 100, nonstandard(10_000), rejected)
	}
	// A prime number of steps falls between the forms that the rules were learned from.
	mendable := slices.DeleteFunc(nonstandard(101), func(word string) bool { return s.Normative(word) == nil })
	expectNorms(t, s, hunspellSuggesting(aff), 90, mendable)
	expectNorms(t, s, ospell("-S", "-n", "5", zhfst), 90, mendable)
	expectReadable(t, s, zhfst, slices.Concat(forms, slices.DeleteFunc(nonstandard(1000), word.StartsCapital)))

	// Nuspell cannot be kept from suggesting, so it gets few wrong words.
	words := slices.Concat(forms, nonstandard(10))
	piped("nuspell", "--encoding=UTF-8", "-d", aff).expect(t, "verdicts on forms", 100, words, func(i int, a answer) bool { return a.ok == (i < len(forms)) })
}

func needPeers(t *testing.T) {
	t.Helper()
	for _, program := range []string{"hunspell", "nuspell", "hfst-ospell"} {
		testenv.Program(t, program)
	}
	t.Setenv("VEATU_HOME", t.TempDir())
}

func TestEmbeddedLatvianInThePeers(t *testing.T) {
	needPeers(t)
	s, err := languages.Open("lv")
	check(t, err)
	aff := save(t, t.TempDir(), s, export.Hunspell)
	expectForms(t, s, aff, save(t, t.TempDir(), s, export.ZHFST))
	compounds := sample.New(inside.Pack(s).Acceptor).Distinct(2000, sample.Compounds, func(w sample.Word) bool {
		return w.Joints > 0 && s.Check(w.Text).OK()
	})
	hunspellChecking(aff).expect(t, "compounds accepted", 99, compounds, accepted)
	hunspellChecking(aff).expect(t, "words after e- accepted", 100, []string{"e-pasts", "E-pasts", "e-paraksts"}, accepted)
}

func TestInstalledEstonianInThePeers(t *testing.T) {
	needPeers(t)
	_, err := languages.Options{}.Install("et", languages.InstallOptions{From: testenv.File(t, "/usr/share/hunspell/et_EE.dic")})
	check(t, err)
	s, err := languages.Open("et")
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	aff, zhfst := save(t, t.TempDir(), s, export.Hunspell), save(t, t.TempDir(), s, export.ZHFST)
	expectForms(t, s, aff, zhfst)
	notice, err := os.ReadFile(aff)
	check(t, err)
	for _, want := range []string{"Permission is hereby granted", "et_EE.dic (LGPL"} {
		if !bytes.Contains(notice, []byte(want)) {
			t.Errorf("the .aff file lacks %q", want)
		}
	}
	hunspellChecking(aff).expect(t, "numbers accepted", 100, []string{"1995ndal", "2024-ni", "100ne", "12-aastane"}, accepted)
	hunspellChecking(aff).expect(t, "words after a form that needs its hyphen accepted", 100, []string{"Muinas-Eesti", "keemilis-füüsikaline"}, accepted)
	better := []string{"süüakse", "Narva"}
	hunspellSuggesting(aff).expect(t, "norms and capitals first", 100, []string{"söödakse", "narva"},
		func(i int, a answer) bool { return slices.Index(a.suggestions, better[i]) == 0 })
	t.Run("accuracy", func(t *testing.T) { expectEstonianAccuracy(t, s, aff, zhfst) })
}

func expectEstonianAccuracy(t *testing.T, s *speller.Speller, aff, zhfst string) {
	text, err := os.ReadFile(testenv.Shared(t, "data/et/words-dev.txt"))
	check(t, err)
	pairs, err := corpus.ReadFile(testenv.Shared(t, "data/et/typos-dev.tsv"))
	check(t, err)

	const every = 8 // of the misspellings get suggestions
	words := strings.Fields(string(text))
	var typos, some []string
	for i, p := range pairs {
		if typos = append(typos, p.Wrong); i%every == 0 {
			some = append(some, p.Wrong)
		}
	}
	correctedFirst := func(i int, a answer) bool { return slices.Index(a.suggestions, pairs[every*i].Right) == 0 }
	hunspellChecking(aff).expect(t, "running words accepted", 97.9, words, accepted)
	hunspellChecking(aff).expect(t, "misspellings detected", 93, typos, rejected)
	hunspellSuggesting(aff).expect(t, "first suggestion right", 50, some, correctedFirst)
	ospell(zhfst).expect(t, "our verdicts on running words", 99.8, words, func(i int, a answer) bool { return a.ok == s.Check(words[i]).OK() })
	ospell(zhfst).expect(t, "our verdicts on misspellings", 96, typos, func(i int, a answer) bool { return a.ok == s.Check(typos[i]).OK() })
	ospell("-S", "-n", "5", zhfst).expect(t, "first suggestion right", 65, some, correctedFirst)
}

func TestHunspellSuggestsNoRareForm(t *testing.T) {
	aff := save(t, t.TempDir(), toy(t), export.Hunspell)
	p := hunspellSuggesting(aff)
	answers := p.ask(t, []string{"kalasse", "kalase"})
	if offered := answers[1].suggestions; !answers[0].ok || !slices.Contains(offered, "kalas") || slices.Contains(offered, "kalasse") {
		t.Errorf("got %v", answers)
	}
}
