package export_test

import (
	"encoding/json"
	"os"
	"slices"
	"testing"

	"veatu/export"
	"veatu/internal/testenv"
	"veatu/internal/testenv/soffice"
)

// The toy language shows whose files LibreOffice uses: no other dictionary has
// zumbaludo, and every other has koer.
func TestLibreOffice(t *testing.T) {
	if what := soffice.Missing(); what != "" {
		testenv.Missing(t, what)
	}
	script, err := os.ReadFile("testdata/ask_office.py")
	check(t, err)
	user, err := soffice.NewUser()
	check(t, err)
	t.Cleanup(func() { check(t, user.Close()) })
	check(t, user.Install(t.Context(), save(t, t.TempDir(), toy(t), export.OXT)))

	const estonian = "1061" // its Windows locale identifier
	output, err := user.Drive(t.Context(), "-c", string(script), "et-EE", estonian, "zumbaludost", "zumbaludsot", "koer")
	check(t, err)
	var answers map[string]struct {
		OK          bool
		Suggestions []string
		Breaks      string
	}
	check(t, json.Unmarshal(output, &answers))
	if a := answers["zumbaludost"]; !a.OK || a.Breaks != "zum=ba=lu=dost" {
		t.Errorf("our word: %+v", a)
	}
	if a := answers["zumbaludsot"]; a.OK || slices.Index(a.Suggestions, "zumbaludost") != 0 {
		t.Errorf("its misspelling: %+v", a)
	}
	if answers["koer"].OK {
		t.Error("the system's dictionary is still in use")
	}
}
