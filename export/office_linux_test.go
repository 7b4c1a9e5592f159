package export_test

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
	"time"

	"veatu/export"
	"veatu/internal/testenv"
)

// python is the interpreter that Debian's python3-uno serves.
const python = "/usr/bin/python3"

// The toy language shows whose files LibreOffice uses: no other dictionary has
// zumbaludo, and every other has koer.
func TestLibreOffice(t *testing.T) {
	unopkg, soffice := testenv.Program(t, "unopkg"), testenv.Program(t, "soffice")
	if exec.CommandContext(t.Context(), python, "-c", "import uno").Run() != nil {
		testenv.Missing(t, "python3-uno")
	}
	script, err := os.ReadFile("testdata/ask_office.py")
	check(t, err)
	home, err := os.MkdirTemp("", "veatu-office-") // t.TempDir is closed to other users
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(home)) })

	// An extension belongs to an ordinary user, and unopkg does not serve root.
	var user *syscall.Credential
	if os.Getuid() == 0 {
		const nobody = 65534
		user = &syscall.Credential{Uid: nobody, Gid: nobody}
		check(t, os.Chown(home, nobody, nobody))
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	command := func(program string, args ...string) *exec.Cmd {
		cmd := exec.CommandContext(ctx, program, args...)
		cmd.Dir, cmd.Env, cmd.Stderr = home, []string{"HOME=" + home, "PATH=/usr/bin:/bin", "LC_ALL=C.UTF-8"}, t.Output()
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: user, Setpgid: true}
		cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
		return cmd
	}
	profile, pipe := "-env:UserInstallation=file://"+home+"/profile", filepath.Base(home)
	check(t, command(unopkg, "add", profile, save(t, home, toy(t), export.OXT)).Run())
	office := command(soffice, "--headless", "--norestore", profile, "--accept=pipe,name="+pipe+";urp;")
	check(t, office.Start())

	const estonian = "1061" // its Windows locale identifier
	output, err := command(python, "-c", string(script), pipe, "et", "EE", estonian, "zumbaludost", "zumbaludsot", "koer").Output()
	if err != nil {
		cancel()
	}
	_ = office.Wait() // the answers are what matters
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
