package lint

import (
	"strings"
	"testing"

	"veatu/internal/lint/config"
)

func TestLocaleDecidesTheLanguage(t *testing.T) {
	const both = "languages = ['et', 'lv']"
	for _, test := range []struct{ settings, name, src, want string }{
		{et, "res/values-fr/strings.xml", `<resources><string name="a">Enregistrer</string></resources>`, "another locale"},
		{et, "res/values-et/strings.xml", `<resources><string name="a">Salvesta vigaa</string></resources>`, "vigaa"},
		{et, "README.es.md", "Cuando la información es suficiente.", "another locale"},
		{et, "README.lv.md", "Liela skolla.", "another locale"},
		{et + "\n[[paths]]\nmatch = '*.md'\n" + et, "README.es.md", "Salvesta vigaa", "vigaa"},
		{et, "lv.md", "Siin on meie uus vigaa.", "vigaa"},
		{et, "src/all.json", `{"et": {"a": "Ava vigaa"}, "lv": {"a": "Atvērt"}}`, "vigaa"},
		{et, "it/plaan.md", "See on meie vigaa.", "vigaa"},
		{et, "it/plaan.md", "Questo sarebbe quello.", "another locale"},
		{et, "a.po", "msgid \"\"\nmsgstr \"Language: lv\\n\"\nmsgid \"a\"\nmsgstr \"skolla\"", "another locale"},
		{both, "po/lv.po", "msgid \"a\"\nmsgstr \"māja raamat\"", "raamat"},
		{"", "README.lv.md", "raamat", "raamat"},
		{"", "README.yo.md", "raamat", "another locale"},
	} {
		l, _ := newLinter(t, config.ProjectFile, test.settings, test.name, test.src)
		var got []string
		run(t, l, Job{Paths: []string{test.name}}, func(r *Result) {
			for _, p := range r.Problems {
				got = append(got, p.Word)
			}
			if r.Skip != nil {
				got = append(got, string(r.Skip.Cause))
			}
		})
		if strings.Join(got, " ") != test.want {
			t.Errorf("%s with %q: got %q, want %q", test.name, test.settings, got, test.want)
		}
	}
}
