package port

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"veatu/internal/grammar"
)

func checkout(t *testing.T, texts map[string]string) *Port {
	t.Helper()
	dir := t.TempDir()
	for name, text := range texts {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	p, err := New(dir)
	if err != nil {
		t.Fatal(err)
	}
	p.Language.Tag = "xx"
	p.Language.Morphology.Lexicons = []string{"root.lexc"}
	return p
}

func TestTheBuildReadsWhatWasWritten(t *testing.T) {
	p := checkout(t, nil)
	p.Language.Name = "a \"name\"\\\n\x7f"
	p.Language.Parts = map[string]grammar.Part{"Two words": {Script: "a.xfst", Resolve: true}}
	p.Language.Weights = map[string]float32{"+Pl": 1.2, "#": 4, "Zero": 0}
	p.Language.Usage.Rare = strings.Fields(strings.Repeat("+Use/Rare ", 40))
	p.Language.Speller.CompoundMargin = 5
	p.Notef("a note\ntag = \"yy\"\x00")
	p.Comment("usage.rare", "a comment")
	if _, err := p.Save(false); err != nil {
		t.Fatal(err)
	}
	got, err := grammar.Load(p.Dir)
	if err != nil {
		t.Fatal(err)
	}
	want := p.Language
	read := []any{got.Tag, got.Name, got.Parts, got.Weights, got.Usage, got.Speller}
	written := []any{want.Tag, want.Name, want.Parts, want.Weights, want.Usage, want.Speller}
	if !reflect.DeepEqual(read, written) {
		t.Errorf("read %v\nfrom %s", read, p.manifest())
	}
	if !strings.Contains(p.manifest(), "# a comment\nrare = [\n") {
		t.Errorf("the comment is not above its key:\n%s", p.manifest())
	}
}

func TestSaveKeepsOtherWork(t *testing.T) {
	p := checkout(t, map[string]string{manifestName: "mine"})
	made := p.Make("a.xfst", "regex a;")
	if _, err := p.Save(false); err == nil || p.Has(made) {
		t.Fatalf("Save gave %v, and wrote a file: %v", err, p.Has(made))
	}
	for _, replace := range []bool{true, false} {
		if paths, err := p.Save(replace); err != nil || len(paths) != 2 {
			t.Errorf("Save(%v) = %v, %v", replace, paths, err)
		}
	}
}

func TestSaveFollowsNoLinkOutOfTheCheckout(t *testing.T) {
	for link, target := range map[string]string{ownFolder: ".", manifestName: "new.toml"} {
		p, outside := checkout(t, nil), t.TempDir()
		if err := os.Symlink(filepath.Join(outside, target), p.Path(link)); err != nil {
			t.Skip(err)
		}
		p.Make("a.xfst", "regex a;")
		_, err := p.Save(true)
		if written, _ := os.ReadDir(outside); err == nil || len(written) > 0 {
			t.Errorf("with %s as a link, Save gave %v and wrote %v outside", link, err, written)
		}
	}
}

func TestTheFirstTitleNamesTheLicence(t *testing.T) {
	p := checkout(t, map[string]string{"COPYING": "GNU GENERAL PUBLIC LICENSE\n Version 2\nGNU Lesser General Public License Version 3"})
	if err := p.AddLicence(); err != nil || p.Language.Licence != "GPL-2.0" || p.Language.Notice != "COPYING" {
		t.Errorf("got %q in %q, %v", p.Language.Licence, p.Language.Notice, err)
	}
}

func TestVowelsOfRuleFiles(t *testing.T) {
	for rules, want := range map[string]string{
		"Sets\n Vow = a e ! not; b\n ä A %{A%} ;\nCns = k ;":                "aeä",
		"define Vowel [ i | \"ы\" ] ;\ndefine VowelLoss a -> 0 || k _ ;":    "iы",
		"BackVowel = a ;\nNonVow = k ;\nSemiVow = j ;\nVow = BackVowel i ;": "ai",
	} {
		if got := strings.Join(vowelsIn(rules), ""); got != want {
			t.Errorf("%q has the vowels %q, want %q", rules, got, want)
		}
	}
}
