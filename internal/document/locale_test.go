package document

import "testing"

func TestLocaleOf(t *testing.T) {
	// A question mark follows a tag that is not sure.
	for path, want := range map[string]string{
		"res/values-fr/strings.xml": "fr", "res/values-b+sr+Latn/strings.xml": "sr-Latn", "res/values-pt-rBR-land/a.xml": "pt-BR",
		"res/values-mcc310-it/a.xml": "it", "res/values-night/a.xml": "", "res/values-car/a.xml": "", "res/values/strings.xml": "",
		"messages_et.properties": "et", "messages_it.properties": "it", "Login_pt_BR.properties": "pt-BR", "app_et.arb": "et",
		"locales/lv.json": "lv", "locales/id.json": "id", "locales/pt-BR/common.json": "pt-BR", "locales/et/user_id.json": "et",
		"lang/est.json": "et", "i18n/zh-hans.yml": "zh-Hans", "locales/diq.json": "diq?", "_locales/et/messages.json": "et",
		"README.es.md": "es", "Strings.et-EE.resx": "et-EE", "et.lproj/Main.strings": "et", "Base.lproj/Main.strings": "",
		"po/et.po": "et", "po/sr@latin.po": "sr", "x/it/LC_MESSAGES/app.po": "it", "et.yml": "et", "docs/en/index.md": "en",
		"docs/it/x.md": "it?", "notes.no.md": "no?", "id.json": "id?", "user_id.json": "id?", "tsconfig.es.json": "es?",
		"locales/ee.json": "ee?", "languages/et/README.md": "et?", "to-do.md": "to-DO?", "lang/fr/auth.php": "fr?", "app_et.ts": "et?",
		"et/help/nav.ftl": "et", "it/a.ftl": "it", "how-to.ftl": "to?", "app_ast.arb": "ast", "locales/et/app.json": "et",
		"res/values-diq/a.xml": "diq", "res/values-b+be+tarask/a.xml": "be", "docs/en/README.et.md": "et",
		"src/io/x.go": "", "ts/x.js": "", "lib.rs": "", "x.min.js": "", "src/lib/a.md": "", "docs/qq/a.md": "", "": "",
	} {
		got, sure := LocaleOf(path)
		if got != "" && !sure {
			got += "?"
		}
		if got != want {
			t.Errorf("LocaleOf(%q) is %q, want %q", path, got, want)
		}
	}
}
