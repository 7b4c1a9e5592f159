package pack

import (
	"os/exec"
	"strings"
	"testing"
)

// TestHotMethodsAreInlined holds what a small change easily undoes. A field before
// the embedded one of a Machine is enough, and slows verdicts by a tenth.
func TestHotMethodsAreInlined(t *testing.T) {
	report, err := exec.Command("go", "build", "-gcflags=-m", ".").CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, report)
	}
	for _, method := range []string{"arc", "Ahead", "silentEnd", "lacksFrom"} {
		if !strings.Contains(string(report), "can inline (*Machine)."+method+"\n") {
			t.Errorf("the compiler does not inline %s", method)
		}
	}
}
