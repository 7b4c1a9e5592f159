package libreoffice

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	corpus "veatu/errors-corpus"
	"veatu/internal/testenv"
	"veatu/internal/testenv/soffice"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func output(t *testing.T, program string, args ...string) []byte {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Stderr = t.Output()
	out, err := cmd.Output()
	must(t, err)
	return out
}

func TestFailuresOfTheProgram(t *testing.T) {
	t.Setenv("PYTHONPATH", "testdata:extension/pythonpath")
	output(t, testenv.Program(t, "python3"), "-B", "-m", "unittest", "without_office")
}

// TestInOffice follows a user who has the stock dictionaries, tries the office's own
// client for LanguageTool, installs the extension, and removes it again.
func TestInOffice(t *testing.T) {
	if what := soffice.Missing(); what != "" {
		testenv.Missing(t, what)
	}
	testenv.File(t, "/usr/share/hunspell/et_EE.dic")
	typos := map[string][]string{"et-EE": estonianTypos(t), "lv-LV": latvianTypos(t)}
	dir := t.TempDir()
	t.Setenv("VEATU_HOME", dir)
	veatu := filepath.Join(dir, "veatu")
	output(t, "go", "build", "-o", veatu, "veatu/cmd/veatu")

	user, err := soffice.NewUser()
	must(t, err)
	t.Cleanup(func() { must(t, user.Close()) })
	must(t, user.Save("in_office.py", read(t, "testdata/in_office.py")))
	must(t, user.Save(".config/veatu/words.txt", []byte("zorkmid\n")))
	must(t, user.Save("server", []byte(serve(t, veatu))))
	for locale, words := range typos {
		verdicts := output(t, veatu, append([]string{"suggest", "--format", "json", "-l", locale[:2], "--"}, words...)...)
		must(t, user.Save(locale+".jsonl", verdicts))
	}
	start := func(classes ...string) {
		t.Helper()
		arguments := []string{"-m", "unittest"}
		for _, class := range classes {
			arguments = append(arguments, "in_office."+class)
		}
		_, err := user.Drive(t.Context(), arguments...)
		must(t, err)
	}

	start("LanguageToolClient", "Stock") // the client reads its settings only once
	must(t, user.Install(t.Context(), pack(t, veatu)))
	start("Installed")
	start("StartedAgain")
	must(t, user.Remove(t.Context(), "veatu.libreoffice"))
	start("Stock")
}

// pack returns the path of an extension with the real languages and a toy one, whose
// source is gone afterwards.
func pack(t *testing.T, veatu string) string {
	toy, dir := filepath.Join(t.TempDir(), "fo_FO"), t.TempDir()
	must(t, os.WriteFile(toy+".aff", nil, 0o666))
	must(t, os.WriteFile(toy+".dic", []byte("1\nzumbaludo\n"), 0o666))
	output(t, veatu, "libreoffice", "-l", "et,lv,"+toy+".dic", "-o", dir)
	must(t, os.Remove(toy+".dic"))
	written, err := os.ReadDir(dir)
	must(t, err)
	return filepath.Join(dir, written[0].Name())
}

// serve starts "veatu serve" on loopback, and returns its URL.
func serve(t *testing.T, veatu string) string {
	server := exec.CommandContext(t.Context(), veatu, "serve", "--listen", "127.0.0.1:0")
	server.Dir = t.TempDir()
	out, err := server.StdoutPipe()
	must(t, err)
	must(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // the end of the test has killed it
	line, err := bufio.NewReader(out).ReadString('\n')
	must(t, err)
	return strings.TrimPrefix(strings.TrimSpace(line), "Serving on ")
}

// enoughTypos leaves a hundred once those that are words after all have been dropped.
const enoughTypos = 130

func estonianTypos(t *testing.T) (words []string) {
	pairs, err := corpus.ReadFile(testenv.Shared(t, "data/et/typos-dev.tsv"))
	must(t, err)
	for i := range enoughTypos {
		words = append(words, pairs[i*len(pairs)/enoughTypos].Wrong)
	}
	return words
}

// latvianTypos swaps two letters in running words, since there is no list of real ones.
func latvianTypos(t *testing.T) (words []string) {
	for word := range strings.FieldsSeq(string(read(t, testenv.Shared(t, "data/lv/words-dev.txt")))) {
		if letters := []rune(word); len(letters) > 5 && len(words) < enoughTypos {
			letters[2], letters[3] = letters[3], letters[2]
			words = append(words, string(letters))
		}
	}
	return words
}
