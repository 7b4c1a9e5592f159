package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"veatu/internal/testenv"
)

// serveRegistry serves the npm packages in a folder as a registry would.
func serveRegistry(t *testing.T, dist string) string {
	mux := http.NewServeMux()
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	mux.Handle("/-/", http.StripPrefix("/-/", http.FileServer(http.Dir(dist))))
	packages, _ := filepath.Glob(filepath.Join(dist, "*.tgz"))
	for _, path := range packages {
		var manifest object
		if err := json.Unmarshal([]byte(must(t, dist, "tar", "-xOf", path, "package/package.json")), &manifest); err != nil {
			t.Fatal(err)
		}
		manifest["dist"] = object{"tarball": server.URL + "/-/" + filepath.Base(path)}
		mux.HandleFunc("/"+manifest["name"].(string), func(w http.ResponseWriter, _ *http.Request) {
			index := object{"name": manifest["name"], "dist-tags": object{"latest": testVersion}, "versions": object{testVersion: manifest}}
			_ = json.NewEncoder(w).Encode(index) // npm says so if it is cut short
		})
	}
	return server.URL
}

func exitStatus(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	return 0
}

// testNPM installs the packages with an npm that knows no registry but the test's.
func testNPM(t *testing.T, dist string) {
	testenv.Program(t, "npm")
	own := "veatu-" + target{runtime.GOOS, runtime.GOARCH}.platform()
	launcher, program := filepath.Join(dist, "veatu-"+testVersion+".tgz"), filepath.Join(dist, own+"-"+testVersion+".tgz")

	foreign, err := (&builder{source: &source{version: testVersion}}).npmProgram(build{target: target{"windows", "amd64"}, program: file{name: "veatu.exe"}})
	if err != nil {
		t.Fatal(err)
	}
	write(t, filepath.Join(dist, foreign.name), string(foreign.data))
	registry := serveRegistry(t, dist)
	install := func(t *testing.T, args ...string) string {
		dir := t.TempDir()
		must(t, dir, "npm", append([]string{"install", "--prefix", dir, "--registry", registry, "--cache", t.TempDir(), "--noproxy=127.0.0.1",
			"--userconfig", os.DevNull, "--ignore-scripts", "--no-audit", "--no-fund", "--no-update-notifier"}, args...)...)
		return dir
	}

	t.Run("from a registry", func(t *testing.T) {
		modules := filepath.Join(install(t, "veatu"), "node_modules")
		script := filepath.Join(modules, ".bin", "veatu")
		testProgram(t, script)
		testStop(t, script)
		if got := strings.Fields(must(t, modules, "ls")); len(got) != 2 || got[1] != own {
			t.Errorf("npm has installed %q", got)
		}
		contains(t, read(t, modules, own, "NOTICES.txt"), "github.com/spf13/cobra")

		fails := func(want string) {
			t.Helper()
			if _, err := run(modules, nil, script, "--version"); exitStatus(err) != 2 || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want status 2 and %q", err, want)
			}
		}
		must(t, modules, "chmod", "-x", filepath.Join(own, "bin", "veatu"))
		fails("could not be run")
		write(t, filepath.Join(modules, own, "package.json"), `{"version": "0.9.0"}`)
		fails("has version 0.9.0")
		must(t, modules, "rm", "-r", own)
		fails("the package " + own + " is missing")
	})
	t.Run("from files", func(t *testing.T) {
		testProgram(t, filepath.Join(install(t, "--global", "--offline", launcher, program), "bin", "veatu"))
	})
}

// testStop checks that the program has the script's input, and ends with the script.
func testStop(t *testing.T, script string) {
	in, feed, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer feed.Close()
	cmd := exec.CommandContext(t.Context(), script, "pipe", "-l", "et")
	cmd.Dir, cmd.Stdin = t.TempDir(), in
	out, _ := cmd.StdoutPipe()
	if err := errors.Join(cmd.Start(), in.Close()); err != nil {
		t.Fatal(err)
	}
	_, _ = io.WriteString(feed, "maja\n") // or else the answer is missing
	answers := bufio.NewScanner(out)
	for answers.Scan() && answers.Text() != "*" {
	}
	contains(t, answers.Text(), "*")
	err = errors.Join(cmd.Process.Signal(syscall.SIGTERM), cmd.Wait())
	if status := cmd.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != syscall.SIGTERM {
		t.Errorf("the script ends with %v", err)
	}
	if _, err := io.WriteString(feed, "maja\n"); !errors.Is(err, syscall.EPIPE) {
		t.Errorf("the program still reads: %v", err)
	}
}
