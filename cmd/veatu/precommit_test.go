package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"veatu/internal/testenv"
)

// TestPreCommit has pre-commit clone this checkout and build the hooks, with
// no network. It shares the caches of the Go that runs the test.
func TestPreCommit(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds the program again")
	}
	testenv.Program(t, "git")
	testenv.Program(t, "pre-commit")
	names := []string{"GOCACHE", "GOMODCACHE", "GOFLAGS", "GOROOT"}
	out, err := exec.Command(testenv.Program(t, "go"), append([]string{"env"}, names...)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	params := scriptParams(t, filepath.Join("testdata", "pre-commit"))
	setup := params.Setup
	params.Setup = func(env *testscript.Env) error {
		for i, value := range strings.Split(string(out), "\n")[:len(names)] {
			env.Setenv(names[i], value)
		}
		env.Setenv("PATH", filepath.Join(env.Getenv("GOROOT"), "bin")+string(filepath.ListSeparator)+env.Getenv("PATH"))
		if err := copyModule(filepath.Join(env.WorkDir, "hooks"), testenv.Root(t)); err != nil {
			return err
		}
		return setup(env)
	}
	testscript.Run(t, params)
}

// copyModule copies what the hooks are built from, uncommitted changes included.
func copyModule(to, from string) error {
	return fs.WalkDir(os.DirFS(from), ".", func(name string, e fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case e.IsDir() && (e.Name() == ".git" || e.Name() == "node_modules" || e.Name() == "testdata"):
			return fs.SkipDir
		case e.IsDir():
			return os.MkdirAll(filepath.Join(to, name), 0o777)
		case !e.Type().IsRegular() || name == ".git":
			return nil
		}
		data, err := os.ReadFile(filepath.Join(from, name))
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(to, name), data, 0o666)
	})
}
