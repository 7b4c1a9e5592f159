package export_test

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"veatu/export"
	"veatu/internal/grammar"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// toy opens testdata/toy, after any changes to its contents.
func toy(t *testing.T, changes ...func(*pack.Contents)) *speller.Speller {
	t.Helper()
	return compiled(t, "testdata/toy", changes...)
}

func compiled(t *testing.T, dir string, changes ...func(*pack.Contents)) *speller.Speller {
	t.Helper()
	language, err := grammar.Load(dir)
	check(t, err)
	contents, _, err := language.Compile(grammar.Options{})
	check(t, err)
	for _, change := range changes {
		change(&contents)
	}
	data, err := pack.Encode(contents)
	check(t, err)
	p, err := pack.Trust(data)
	check(t, err)
	s, err := inside.New[speller.Speller](p)
	check(t, err)
	return s
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func exported(t *testing.T, s *speller.Speller, format export.Format) *export.Result {
	t.Helper()
	result, err := export.Export(s, format)
	check(t, err)
	return result
}

// unpacked returns the files of a result by name, with archives opened.
func unpacked(t *testing.T, result *export.Result) map[string]string {
	t.Helper()
	files := map[string]string{}
	for _, f := range result.Files {
		z, err := zip.NewReader(bytes.NewReader(f.Data), int64(len(f.Data)))
		if err != nil {
			files[f.Name] = string(f.Data)
			continue
		}
		for _, member := range z.File {
			data, err := fs.ReadFile(z, member.Name)
			check(t, err)
			files[f.Name+":"+member.Name] = string(data)
		}
	}
	return files
}

func TestEveryFormatIsRepeatableAndCarriesTheLicences(t *testing.T) {
	s := toy(t, func(c *pack.Contents) {
		c.Info.Sources = append(c.Info.Sources, pack.Source{Name: "/home/someone/x.dic", Licence: "LGPL", Notice: "Lesser terms"})
	})
	for format, carrier := range map[export.Format]string{
		export.Hunspell: "et_EE.aff",
		export.OXT:      "veatu-et_EE.oxt:README_et_EE.txt",
		export.XPI:      "veatu-et_EE.xpi:README_et_EE.txt",
		export.Hyphen:   "hyph_et_EE.dic",
		export.TeX:      "hyph-et.tex",
		export.ZHFST:    "et.zhfst:index.xml",
	} {
		result := exported(t, s, format)
		// These three hold all that the others do.
		if (format == export.OXT || format == export.XPI || format == export.ZHFST) && !reflect.DeepEqual(result, exported(t, s, format)) {
			t.Errorf("%s: a second export differs", format)
		}
		text := unpacked(t, result)[carrier]
		for _, want := range []string{"Licence: MIT; LGPL", "Copyright (c) the toy makers", "x.dic (LGPL)", "Lesser terms"} {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q", carrier, want)
			}
		}
		if strings.Contains(text, "someone") {
			t.Errorf("%s names the user's folder", carrier)
		}
	}
}

func TestTextOfThePackStaysText(t *testing.T) {
	s := toy(t)
	for _, format := range []export.Format{export.OXT, export.ZHFST} {
		for name, text := range unpacked(t, exported(t, s, format)) {
			switch extension := path.Ext(name); extension {
			case ".xml", ".xcu":
				var err error
				for d := xml.NewDecoder(strings.NewReader(text)); err == nil; {
					_, err = d.Token()
				}
				if !errors.Is(err, io.EOF) {
					t.Errorf("%s: %v", name, err)
				}
			case ".aff", ".dic":
				for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' || r == '\f' }) {
					if fromNotice := strings.Contains(line, "TRY z") || strings.Contains(line, "input x") || strings.HasSuffix(line, "WORD 1"); fromNotice && line[0] != '#' && line[0] != '%' {
						t.Errorf("%s has the line %q", name, line)
					}
				}
			}
		}
	}
}

func TestHunspellFilesGiveTheVerdictsOfThePack(t *testing.T) {
	result := exported(t, toy(t), export.Hunspell)
	verdict := checkerOf(t, result)
	for want, words := range map[[2]bool][]string{
		{true, true}:   {"kala", "Külast", "ku\u0308la", "km/h", "Uus Maja", "majakalaga", "raamatukülakalamajas"},
		{true, false}:  {"kalasse"},
		{false, false}: {"kal", "km", "kalamaja", "majja", "kalasmaja"},
	} {
		for _, word := range words {
			if ok, suggestible := verdict(word); [2]bool{ok, suggestible} != want {
				t.Errorf("%s: accepted %v, suggestible %v", word, ok, suggestible)
			}
		}
	}
	if !slices.ContainsFunc(result.Notes, func(note string) bool { return strings.HasSuffix(note, `characters: "\\"`) }) {
		t.Errorf("the notes do not tell of the words left out: %q", result.Notes)
	}
	if m := result.Measures[0]; m.What != "simple forms accepted" || m.Share != float64(m.Sample-1)/float64(m.Sample) {
		t.Errorf("the word left out does not show in %+v", m)
	}
}

func TestMozillaManifest(t *testing.T) {
	files := unpacked(t, exported(t, toy(t), export.XPI))
	var manifest struct {
		Format        int `json:"manifest_version"`
		Name, Version string
		Settings      struct{ Gecko struct{ ID string } } `json:"browser_specific_settings"`
		Dictionaries  map[string]string
	}
	check(t, json.Unmarshal([]byte(files["veatu-et_EE.xpi:manifest.json"]), &manifest))
	if manifest.Format != 2 || manifest.Name != `Toy <&> "language" (Veatu)` || manifest.Version == "" ||
		!strings.Contains(manifest.Settings.Gecko.ID, "@") || len(manifest.Dictionaries) != 1 {
		t.Errorf("got %+v", manifest)
	}
	base := "veatu-et_EE.xpi:" + strings.TrimSuffix(manifest.Dictionaries["et-EE"], ".dic")
	if files[base+".dic"] == "" || files[base+".aff"] == "" {
		t.Errorf("the archive lacks the files of %s", base)
	}
}

func TestWhatAPackLacksIsSaid(t *testing.T) {
	s := toy(t, func(c *pack.Contents) {
		delete(c.Sections, pack.Hyphenation)
		c.Info.Sources[0].Notice = ""
	})
	result := exported(t, s, export.OXT)
	for _, want := range []string{"no hyphenation rules", "no licence text"} {
		if !strings.Contains(strings.Join(result.Notes, "\n"), want) {
			t.Errorf("no note says %q: %q", want, result.Notes)
		}
	}
	if xcu := unpacked(t, result)["veatu-et_EE.oxt:dictionaries.xcu"]; strings.Contains(xcu, "DICT_HYPH") || !strings.Contains(xcu, "DICT_SPELL") {
		t.Errorf("got %s", xcu)
	}
	for _, c := range []struct {
		speller *speller.Speller
		format  export.Format
		want    string
	}{
		{s, export.TeX, "no hyphenation rules"},
		{s, "aspell", `no format "aspell"`},
		{toy(t, func(c *pack.Contents) { c.Analyser = nil }), export.Hunspell, "no morphology"},
		{toy(t, func(c *pack.Contents) { c.Info.Locale = "../et" }), export.Hunspell, "cannot name a file"},
	} {
		if _, err := export.Export(c.speller, c.format); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want an error with %q", err, c.want)
		}
	}
}
