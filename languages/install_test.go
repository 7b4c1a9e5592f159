package languages

import (
	"path/filepath"
	"strings"
	"testing"
)

// A change to a grammar's tags or classes must be followed in its acquire.toml.
func TestEveryGroupHasModels(t *testing.T) {
	dir := t.TempDir()
	writeFiles(t, dir, map[string]string{"x.aff": "", "x.dic": "1\nword"})
	for _, tag := range Embedded() {
		job, _, err := Options{}.installJob(tag, filepath.Join(dir, "x.dic"))
		if err != nil {
			t.Fatal(err)
		}
		result, err := job.Run()
		if err != nil {
			t.Fatal(err)
		}
		if result.Warnings != nil {
			t.Errorf("%s: %q", tag, result.Warnings)
		}
	}
}

func TestInstallHint(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("VEATU_HOME", dir)
	if hint := InstallHint("et"); !strings.Contains(hint, `"veatu install et"`) {
		t.Errorf("before installing: got %q", hint)
	}
	writeFiles(t, dir, map[string]string{"packs/et.veatu": ""})
	for _, spec := range []string{"et", "en_US", "et.veatu"} {
		if hint := InstallHint(spec); hint != "" {
			t.Errorf("%s: got %q", spec, hint)
		}
	}
}
