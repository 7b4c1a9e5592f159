package soffice

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"
)

// python is the interpreter that Debian's python3-uno serves.
const python = "/usr/bin/python3"

// patience only keeps a stuck office from hanging its caller.
const patience = 5 * time.Minute

//go:embed soffice.py
var module []byte

// noUpdates is the settings of a new profile.
const noUpdates = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Update/Update"><prop oor:name="Enabled"><value>false</value></prop></item>
<item oor:path="/org.openoffice.Office.Jobs/Jobs/org.openoffice.Office.Jobs:Job['UpdateCheck']/Arguments"><prop oor:name="AutoCheckEnabled"><value>false</value></prop></item>
</oor:items>
`

// Missing names what the machine lacks to run an office, or is empty.
func Missing() string {
	for _, program := range []string{"soffice", "unopkg"} {
		if _, err := exec.LookPath(program); err != nil {
			return "the program " + program
		}
	}
	if exec.Command(python, "-c", "import uno").Run() != nil {
		return "python3-uno"
	}
	return ""
}

// A User has a home folder, with a profile of LibreOffice in it.
type User struct {
	Home    string
	account *syscall.Credential // nil for our own
}

// NewUser makes a user who has never run the office. Root acts as nobody, since
// unopkg does not serve root.
func NewUser() (*User, error) {
	home, err := os.MkdirTemp("", "veatu-office-")
	if err != nil {
		return nil, err
	}
	u := &User{Home: home}
	if os.Getuid() == 0 {
		const nobody = 65534
		u.account = &syscall.Credential{Uid: nobody, Gid: nobody}
	}
	err = errors.Join(u.Save("soffice.py", module), u.Save("profile/user/registrymodifications.xcu", []byte(noUpdates)))
	if err != nil {
		return nil, errors.Join(err, u.Close())
	}
	return u, nil
}

// Close removes the home folder.
func (u *User) Close() error { return os.RemoveAll(u.Home) }

// Save writes a file of the user's, by its path within the home folder.
func (u *User) Save(name string, data []byte) error {
	path := filepath.Join(u.Home, name)
	err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644))
	for ; err == nil && u.account != nil && path != filepath.Dir(u.Home); path = filepath.Dir(path) {
		err = os.Chown(path, int(u.account.Uid), int(u.account.Gid))
	}
	return err
}

// Install installs the extension in a file, in place of any with its identifier.
func (u *User) Install(ctx context.Context, path string) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if err := u.Save(filepath.Base(path), data); err != nil {
		return err
	}
	_, err = u.run(ctx, "unopkg", "add", "--force", u.profile(), filepath.Base(path))
	return err
}

// Remove removes the extension with an identifier.
func (u *User) Remove(ctx context.Context, identifier string) error {
	_, err := u.run(ctx, "unopkg", "remove", u.profile(), identifier)
	return err
}

// Drive starts the office, runs Python with some arguments in the home folder, and
// returns what that prints. The script must reach the office and close it through the
// module soffice.
func (u *User) Drive(ctx context.Context, arguments ...string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	var said bytes.Buffer
	office := u.command(ctx, "soffice", "--headless", "--norestore", u.profile(), "--accept=pipe,name="+filepath.Base(u.Home)+";urp;")
	office.Stdout, office.Stderr = &said, &said
	if err := office.Start(); err != nil {
		return nil, err
	}
	output, err := u.run(ctx, python, arguments...)
	if err != nil {
		cancel()
	}
	if err = errors.Join(err, office.Wait()); err != nil {
		return nil, fmt.Errorf("%w\nthe office said: %s", err, &said)
	}
	return output, nil
}

func (u *User) profile() string { return "-env:UserInstallation=file://" + u.Home + "/profile" }

func (u *User) run(ctx context.Context, program string, arguments ...string) ([]byte, error) {
	output, err := u.command(ctx, program, arguments...).Output()
	if failure, ok := errors.AsType[*exec.ExitError](err); ok {
		return nil, fmt.Errorf("%s: %w\n%s%s", program, err, output, failure.Stderr)
	}
	return output, err
}

func (u *User) command(ctx context.Context, program string, arguments ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, program, arguments...)
	cmd.Dir, cmd.Env = u.Home, []string{"HOME=" + u.Home, "PATH=/usr/bin:/bin", "LC_ALL=C.UTF-8"}
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: u.account, Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	return cmd
}
