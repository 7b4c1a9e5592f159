package main

import (
	"bufio"
	"context"
	"crypto/rand"
	"flag"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"veatu/internal/testenv"
)

var screenshot = flag.String("screenshot", "", "save a picture of Visual Studio Code in this `file` if its test fails")

// patience only keeps a stuck editor from hanging the tests.
const patience = 2 * time.Minute

// quietSettings keep the editor off the network and its own features out of the way.
const quietSettings = `{
	"telemetry.telemetryLevel": "off", "update.mode": "none", "workbench.enableExperiments": false,
	"extensions.autoCheckUpdates": false, "extensions.autoUpdate": false, "remote.autoForwardPorts": false,
	"json.schemaDownload.enable": false, "npm.fetchOnlinePackageInfo": false, "git.autofetch": false,
	"workbench.startupEditor": "none", "editor.quickSuggestions": {"other": "off"}, "files.autoSave": "off"
}`

// A codeServer is Visual Studio Code with a home folder of its own. It is the
// editor inside npm's code-server, whose own front needs a compiled module.
type codeServer struct{ main, home string }

func findCodeServer(t *testing.T) codeServer {
	testenv.Program(t, "npm")
	testenv.Program(t, "chromium")
	for _, modules := range filepath.SplitList(os.Getenv("NODE_PATH")) {
		main := filepath.Join(modules, "code-server", "lib", "vscode", "out", "server-main.js")
		if _, err := os.Stat(main); err == nil {
			return codeServer{main, t.TempDir()}
		}
	}
	testenv.Missing(t, "code-server on NODE_PATH, installed as .ci/run does")
	return codeServer{}
}

// command runs the editor with no gallery, telemetry or update check, and with
// neither Go nor a veatu on its PATH.
func (c codeServer) command(t *testing.T, args ...string) *exec.Cmd {
	quiet := []string{c.main, "--server-data-dir", c.home, "--telemetry-level", "off", "--disable-telemetry", "--disable-update-check"}
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, "node"), append(quiet, args...)...)
	cmd.Env = []string{"HOME=" + c.home, "EXTENSIONS_GALLERY={}", "PATH=" + pathWithOnly(t, "git", "sh", "bash", "which")}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	return cmd
}

// serve starts the editor on loopback, and returns the address that opens a folder.
func (c codeServer) serve(t *testing.T, folder string) string {
	write(t, filepath.Join(c.home, "data", "User", "settings.json"), quietSettings)
	token := rand.Text()
	cmd := c.command(t, "--host", "127.0.0.1", "--port", "0", "--connection-token", token, "--disable-workspace-trust")
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cmd.Wait() }) // it has been killed
	for lines := bufio.NewScanner(out); lines.Scan(); {
		if port, ok := strings.CutPrefix(lines.Text(), "Extension host agent listening on "); ok {
			go func() { _, _ = io.Copy(io.Discard, out) }()
			return "http://127.0.0.1:" + port + "/?" + url.Values{"tkn": {token}, "folder": {folder}}.Encode()
		}
	}
	t.Fatal("the editor has not started")
	return ""
}

// A workbench is the editor's window in Chromium. Its methods end the test if they fail.
type workbench struct {
	*testing.T
	ctx context.Context
}

func (w workbench) do(actions ...chromedp.Action[chromedp.Void]) {
	w.Helper()
	if err := chromedp.Do(w.ctx, actions...); err != nil {
		w.Fatal(err)
	}
}

// await waits until a script gives want, and takes the actions now and then until it does.
func (w workbench) await(script, want string, actions ...chromedp.Action[chromedp.Void]) {
	w.Helper()
	const pause, pausesBetweenActions = 200 * time.Millisecond, 15
	deadline := time.Now().Add(patience)
	for i := 0; ; i++ {
		if i%pausesBetweenActions == 0 {
			w.do(actions...)
		}
		time.Sleep(pause)
		got, err := chromedp.Run(w.ctx, chromedp.Evaluate[any](script))
		if err == nil && fmt.Sprint(got) == want {
			return
		}
		if time.Now().After(deadline) {
			if *screenshot != "" {
				picture, _ := chromedp.Run(w.ctx, chromedp.CaptureScreenshot())
				write(w.T, *screenshot, string(picture))
			}
			w.Fatalf("%s\ngot  %q, %v\nwant %q", script, got, err, want)
		}
	}
}

// find returns a script for the first visible element that matches and holds a text.
func find(selector, text string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%q)].find((e) => e.checkVisibility() && e.textContent.replaceAll("\u00a0", " ").includes(%q))`, selector, text)
}

func (w workbench) see(selector, text string) {
	w.Helper()
	w.await("!!"+find(selector, text), "true")
}

func (w workbench) click(selector, text string) {
	w.Helper()
	w.see(selector, text)
	box, err := chromedp.Run(w.ctx, chromedp.Evaluate[struct{ X, Y, Width, Height float64 }](find(selector, text)+".getBoundingClientRect().toJSON()"))
	if err != nil {
		w.Fatal(err)
	}
	x, y := box.X+box.Width/2, box.Y+box.Height/2
	// A menu takes no click until the mouse has moved.
	w.do(chromedp.MouseEvent(chromedp.MouseMoved, x, y), chromedp.MouseClickXY(x, y))
}

func (w workbench) press(keys string, modifiers ...chromedp.Modifier) {
	w.Helper()
	w.do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// fix chooses a quick fix at the cursor. The editor drops the request for its menu
// if the diagnostics change meanwhile.
func (w workbench) fix(title string) {
	w.Helper()
	const item = ".action-widget .action"
	w.await("!!"+find(item, title), "true", chromedp.KeyEvent(".", chromedp.KeyModifiers(chromedp.ModifierCtrl)))
	w.click(item, title)
}

// underlines waits until the editors in a part of the window mark so many words.
func (w workbench) underlines(part string, count int) {
	w.Helper()
	w.await(fmt.Sprintf(`document.querySelectorAll("%s .squiggly-warning").length`, part), fmt.Sprint(count))
}
