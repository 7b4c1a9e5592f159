package languages

import (
	"strings"
	"testing"
)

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
