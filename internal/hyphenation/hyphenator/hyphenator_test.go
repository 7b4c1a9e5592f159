package hyphenator

import (
	"errors"
	"os"
	"testing"

	"veatu/hyphen"
	"veatu/languages"
)

func TestADictionaryGetsThePatternsBesideIt(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("VEATU_HOME", t.TempDir())
	for name, text := range map[string]string{"zz.aff": "SET UTF-8\n", "zz.dic": "1\nkalama\n", "hyph_zz.dic": "UTF-8\na1m\n"} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	s, err := languages.Open("zz.dic")
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()

	expect := func(h *hyphen.Hyphenator, err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		if got := hyphen.Insert("kalama", h.Breaks("kalama"), "-"); got != "kala-ma" {
			t.Errorf("got %s", got)
		}
	}
	expect(Opener{}.Open("zz.dic"))
	expect(Opener{}.OpenFor(s, "zz.dic"))

	if err := os.Remove("hyph_zz.dic"); err != nil {
		t.Fatal(err)
	}
	if _, err := (Opener{}).OpenFor(s, "zz.dic"); !errors.As(err, new(MissingError)) {
		t.Errorf("without patterns: got %v", err)
	}
}
