package languages

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/zhfst"
)

func writeFiles(t *testing.T, dir string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestFindDictionary(t *testing.T) {
	dir := t.TempDir()
	for _, base := range []string{
		"a[1]/qq_ZZ", "b/qq_ZZ", "b/qq_AA", "b/pt_PT", "b/pt_BR", "b/en-GB", "b/fr",
		"node_modules/dictionary-de/index", "node_modules/dictionary-qx-yy/index",
	} {
		writeFiles(t, dir, map[string]string{base + ".aff": "", base + ".dic": "0"})
	}
	writeFiles(t, dir, map[string]string{"b/qy.dic": "0", "project/x": ""})
	t.Setenv("DICPATH", filepath.Join(dir, "a[1]")+string(os.PathListSeparator)+filepath.Join(dir, "b"))
	t.Chdir(filepath.Join(dir, "project"))
	for tag, want := range map[string]string{
		"qq_ZZ": "a[1]/qq_ZZ", "qq-aa": "b/qq_AA", "qq": "a[1]/qq_ZZ", "pt": "b/pt_BR", "en_GB": "b/en-GB", "fr_FR": "b/fr",
		"de_DE": "node_modules/dictionary-de/index", "qx_YY": "node_modules/dictionary-qx-yy/index",
	} {
		if got, err := findDictionary(tag); !strings.HasSuffix(filepath.ToSlash(got), want+".dic") {
			t.Errorf("%s: got %q, %v; want %s", tag, got, err, want)
		}
	}
	if got, err := findDictionary("qy"); err == nil {
		t.Errorf("found %s, which has no .aff", got)
	}
}

func TestFoldersOfEachPlatform(t *testing.T) {
	dir := t.TempDir()
	getenv := func(name string) string {
		if name == "HOME" || name == "APPDATA" || name == "ProgramFiles" {
			return dir
		}
		return ""
	}
	for _, c := range [][2]string{
		{"linux", ".local/share/hunspell"},
		{"linux", ".config/libreoffice/4/user/uno_packages/cache/uno_packages/lu1.tmp_/dict-et.oxt/dictionaries"},
		{"darwin", "Library/Spelling"},
		{"windows", "LibreOffice 7/share/extensions/dict-et"},
		{"windows", "npm/node_modules/dictionary-et"},
	} {
		writeFiles(t, dir, map[string]string{c[1] + "/x": ""})
		if !slices.Contains(slices.Collect(dictionaryFolders(c[0], getenv)), filepath.Join(dir, c[1])) {
			t.Errorf("%s is not searched on %s", c[1], c[0])
		}
	}
}

func TestInstallCommand(t *testing.T) {
	for _, c := range []struct{ tag, families, want string }{
		{"et", "debian", "sudo apt install myspell-et"},
		{"en-us", "linuxmint ubuntu", "sudo apt install hunspell-en-us"},
		{"lv_LV", "rocky rhel fedora", "sudo dnf install hunspell-lv"},
		{"lv", "opensuse-leap suse", "sudo zypper install myspell-lv_LV"},
		{"de_DE", "", "npm install --global dictionary-de"},
		{"th", "", ""},
	} {
		d, _ := distributionOf(c.tag)
		if got := d.installCommand(strings.Fields(c.families)); got != c.want {
			t.Errorf("%s on %q: got %q, want %q", c.tag, c.families, got, c.want)
		}
	}
}

func TestFindLicence(t *testing.T) {
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{
		"share/doc/hunspell-lv/copyright": "Files: *\nLicense: LGPL-2.1+\n",
		"dictionary-et/package.json":      `{"license": "LGPL-2.1"}`,
		"dictionary-et/license":           "the GNU Lesser\nGeneral Public License",
	})
	for _, c := range []struct{ dic, aff, licence, notice string }{
		{"share/hunspell/lv_LV.dic", "", "LGPL-2.1+", "Files: *"},
		{"dictionary-et/index.dic", "", "LGPL-2.1", "the GNU Lesser"},
		{"x.dic", "# Under the Mozilla Public\n# License\nSET UTF-8\n# GNU GPL", "MPL", " Under the"},
		{"x.dic", "SET UTF-8", "", ""},
	} {
		if licence, notice := findLicence(filepath.Join(dir, c.dic), []byte(c.aff)); licence != c.licence || !strings.HasPrefix(notice, c.notice) {
			t.Errorf("%s: got %q and %q", c.dic, licence, notice)
		}
	}
}

func TestCacheFollowsContent(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("VEATU_HOME", dir)
	compiled := 0 // the unknown directive draws a warning each time
	o := Options{Warn: func(string) { compiled++ }}
	use := func(folder, word string, wantCompiled int) {
		t.Helper()
		writeFiles(t, dir, map[string]string{folder + "/x.aff": "NOVELTY", folder + "/x.dic": "1\n" + word})
		s, err := o.Open(filepath.Join(dir, folder, "x.dic"))
		if err != nil {
			t.Fatal(err)
		}
		defer s.Close()
		if !s.Check(word).OK() || s.Check("zzz").OK() || compiled != wantCompiled {
			t.Fatalf("%s/%s: wrong verdicts, or compiled %d times and not %d", folder, word, compiled, wantCompiled)
		}
	}
	cached := func() []string {
		paths, _ := filepath.Glob(filepath.Join(dir, "*", "compiled", "*"))
		return paths
	}
	use("a", "cat", 1)
	use("b", "cat", 1)
	data, err := os.ReadFile(cached()[0])
	if err != nil {
		t.Fatal(err)
	}
	data[len(data)-1]++
	writeFiles(t, "", map[string]string{cached()[0]: string(data)})
	use("a", "cat", 2)
	for i, word := range strings.Fields("dog cow hen pig fox elk ram") {
		use("a", word, 3+i)
	}
	use("a", "ram", 9)
	if got := cached(); len(got) != keptVersions {
		t.Errorf("the cache holds %q", got)
	}
}

func TestArchiveIsCached(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("VEATU_HOME", dir)
	var archive strings.Builder
	words := fst.String("c", "a", "t")
	if err := zhfst.Write(&archive, &zhfst.Archive{Info: zhfst.Info{Locale: "qq"}, Acceptor: words, ErrorModel: words}); err != nil {
		t.Fatal(err)
	}
	writeFiles(t, dir, map[string]string{"qq.zhfst": archive.String()})
	for range 2 {
		s, err := Open(filepath.Join(dir, "qq.zhfst"))
		if err != nil {
			t.Fatal(err)
		}
		defer s.Close()
		if paths, _ := filepath.Glob(filepath.Join(dir, "*", "compiled", "*")); !s.Check("cat").OK() || s.Check("ca").OK() || len(paths) != 1 {
			t.Errorf("wrong verdicts, or the cache holds %q", paths)
		}
	}
}

func TestUnwritableCacheOnlyWarns(t *testing.T) {
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{"file": "", "x.aff": "", "x.dic": "1\ncat"})
	t.Setenv("VEATU_HOME", filepath.Join(dir, "file"))
	var warning string
	s, err := Options{Warn: func(w string) { warning = w }}.Open(filepath.Join(dir, "x.dic"))
	if err != nil || !s.Check("cat").OK() || !strings.Contains(warning, "cannot be cached") {
		t.Errorf("got %v, and the warning %q", err, warning)
	}
}

func TestDamageIsReportedWithItsLine(t *testing.T) {
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{"qq.aff": "NOVELTY\nSFX S Y 1\nSFX S 0 s .\nSFX S 0 ty .\nSFX S 0\n", "qq.dic": "1\ncat/S"})
	t.Setenv("DICPATH", dir)
	for spec, want := range map[string][]string{
		"qq":                         {"qq.aff:4: warning"},
		filepath.Join(dir, "qq.dic"): {"qq.aff:1: warning", "qq.aff:4: warning", "qq.aff:5: warning"},
	} {
		t.Setenv("VEATU_HOME", t.TempDir())
		var warnings []string
		s, err := Options{Warn: func(w string) { warnings = append(warnings, w) }}.Open(spec)
		if err != nil {
			t.Fatal(err)
		}
		defer s.Close()
		if !s.Check("catty").OK() || !slices.EqualFunc(warnings, want, strings.Contains) {
			t.Errorf("%s: a word is lost, or the warnings are %q", spec, warnings)
		}
	}
}
