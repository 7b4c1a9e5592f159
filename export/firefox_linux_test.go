package export_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"

	"veatu/export"
	"veatu/internal/testenv"
)

// python is the interpreter that Debian's packages serve.
const python = "/usr/bin/python3"

// These are the two routes that docs/export.md gives.
func TestFirefox(t *testing.T) {
	firefox := testenv.Program(t, "firefox-esr")
	testenv.File(t, python)
	dir := t.TempDir()
	save(t, dir, toy(t), export.Hunspell)
	for name, route := range map[string]struct{ preference, xpi string }{
		"folder": {preference: fmt.Sprintf(`"spellchecker.dictionary_path", %q`, dir)},
		"add-on": {preference: `"xpinstall.signatures.required", false`, xpi: save(t, t.TempDir(), toy(t), export.XPI)},
	} {
		t.Run(name, func(t *testing.T) {
			profile := t.TempDir()
			check(t, os.WriteFile(filepath.Join(profile, "user.js"), []byte("user_pref("+route.preference+");\n"), 0o644))
			cmd := exec.CommandContext(t.Context(), python, "testdata/ask_firefox.py", firefox, profile, "et-EE", route.xpi, "zumbaludost", "zumbaludsot")
			cmd.Env, cmd.Stderr = []string{"HOME=" + profile, "PATH=/usr/bin:/bin", "MOZ_CRASHREPORTER_DISABLE=1"}, t.Output()
			cmd.SysProcAttr = &syscall.SysProcAttr{Cloneflags: syscall.CLONE_NEWNET}
			output, err := cmd.Output()
			if os.IsPermission(err) {
				testenv.Missing(t, "the right to make a network namespace")
			}
			check(t, err)
			var answers map[string]struct {
				OK          bool
				Suggestions []string
			}
			check(t, json.Unmarshal(output, &answers))
			if wrong := answers["zumbaludsot"]; !answers["zumbaludost"].OK || wrong.OK || slices.Index(wrong.Suggestions, "zumbaludost") != 0 {
				t.Errorf("got %s", output)
			}
		})
	}
}
