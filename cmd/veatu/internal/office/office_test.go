package office

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"strings"
	"testing"

	"veatu/languages"
)

func TestAnswer(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	t.Setenv("VEATU_LANGUAGES", "missing") // the user's languages are not the office's
	t.Setenv("VEATU_DISABLE", "repeat")
	for request, want := range map[string]string{
		`["misspelt","et","Xhevdet"]`:                       `true`, // a name, which the usual level would hide
		`["misspelt","lv","grāmata."]`:                      `false`,
		`["misspelt-each","et","maja majja. majaja"]`:       `[false,false,true]`,
		`["suggest","et","raamtukogu."]`:                    `["raamatukogu",`,
		`["suggest","et","(raamtukogu)"]`:                   `["(raamatukogu)",`,
		`["hyphenate","et","raudtee."]`:                     `["raud","tee."]`,
		`["proofread","et","See on on hea."]`:               `{"mistakes":[],"fragments":[]}`,
		`["proofread","et","\ud83d😀 Ma tean et sa tuled."]`: `[{"start":7,"length":4,"text":"tean","kind":"comma","rule":"comma conjunction",`,

		`["proofread","et","Saada oma telefoni\u200b number."]`:                `"suggestions":[]`,
		`["proofread","et","Tootmis- ja riigi- või raamtu- ning 1990-ndatel"]`: `{"mistakes":[],"fragments":["Tootmis","ndatel"]}`,
		`["proofread","et","See on tootmis raamatt"]`:                          `{"mistakes":[{"start":7,"length":7,"text":"tootmis","kind":"unknown",`,

		`["misspelt","en","a"]`: `there is no language "en"`,
		`["sing","et","a"]`:     `there is no verb "sing"`,
		`{`:                     `unexpected end`,
	} {
		var out strings.Builder
		if err := Answer([]string{"et", "lv"}, strings.NewReader(request+"\n"), &out, nil); err != nil {
			out.WriteString(err.Error())
		}
		if !strings.Contains(out.String(), want) {
			t.Errorf("%s: got %s, want %s", request, &out, want)
		}
	}
}

func TestOfficeTag(t *testing.T) {
	for locale, want := range map[string]string{
		"et_EE": "et-EE", "VRO": "vro", "sr_latn_rs": "sr-Latn-RS", "ca-ES-valencia": "ca-ES-valencia",
		"": "", "../et": "", "et-<a>": "", "estonian": "",
	} {
		if got, _ := officeTag(locale); got != want {
			t.Errorf("%q gives %q, want %q", locale, got, want)
		}
	}
}

func TestExtensionForAnotherPlatform(t *testing.T) {
	t.Setenv("VEATU_HOME", t.TempDir())
	s, err := languages.Open("et")
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	e := &Extension{version: `1.0"<`, program: []byte("MZ"), system: "windows", arch: "arm64", Notices: []byte("MIT")}
	if err := e.AddLanguage("et", s); err != nil {
		t.Fatal(err)
	}
	if err := e.AddLocale("et_fi"); err != nil {
		t.Fatal(err)
	}
	if e.AddLanguage("mine.veatu", s) == nil || e.AddLocale("et-EE") == nil || e.AddLocale("lv-LV") == nil {
		t.Error("a locale is served twice, or by another language")
	}
	data, err := e.Bytes()
	if again, _ := e.Bytes(); err != nil || !bytes.Equal(data, again) {
		t.Fatalf("the bytes differ, or: %v", err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"veatu.exe":                           "MZ",
		"NOTICES.txt":                         "MIT",
		"contents.json":                       `"et-FI"`,
		"description.xml":                     `<platform value="windows_aarch64"/>`,
		"META-INF/manifest.xml":               `full-path="veatu.exe"`,
		"pythonpath/veatu_office/__init__.py": "LibreOffice",
	} {
		member, err := fs.ReadFile(archive, name)
		if err == nil && strings.HasSuffix(name, ".xml") {
			err = xml.Unmarshal(member, new(struct{}))
		}
		if err != nil || !bytes.Contains(member, []byte(want)) {
			t.Errorf("%s: %v; want %s in %.500s", name, err, want, member)
		}
	}
}

func TestOnlyVeatuIsCarried(t *testing.T) {
	if _, err := NewExtension([]byte("#!/bin/sh\n"), "1"); err == nil {
		t.Error("a text is taken for the program")
	}
}
