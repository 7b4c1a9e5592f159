package main

import (
	"cmp"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"veatu/internal/testenv"
)

// An action is what action.yml holds.
type action struct {
	Name, Description string
	Inputs            map[string]struct{ Description, Default string }
	Runs              struct {
		Using string
		Steps []struct {
			ID, Shell, Run string
			Dir            string `yaml:"working-directory"`
			Env            map[string]string
		}
	}
}

// A runner takes the steps of a composite action as GitHub's runner does.
type runner struct {
	actionPath, server, ref, path string
	workspace                     string
}

type inputs = map[string]string

func (r runner) run(t *testing.T, with inputs) (log string, err error) {
	var a action
	decoder := yaml.NewDecoder(strings.NewReader(read(t, r.actionPath, "action.yml")))
	decoder.KnownFields(true)
	if err := decoder.Decode(&a); err != nil || a.Runs.Using != "composite" {
		t.Fatalf("%+v, %v", a, err)
	}
	values := map[string]string{"github.action_repository": "owner/name", "github.action_ref": r.ref}
	for name, input := range a.Inputs {
		values["inputs."+name] = cmp.Or(with[name], input.Default)
	}
	expand := func(text string) string {
		return regexp.MustCompile(`\$\{\{.*?\}\}`).ReplaceAllStringFunc(text, func(expression string) string {
			value, ok := values[strings.Trim(expression, "${ }")]
			if !ok {
				t.Fatalf("%s has no value", expression)
			}
			return value
		})
	}
	for _, step := range a.Runs.Steps {
		temp := t.TempDir()
		script, outputs := filepath.Join(temp, "step.sh"), filepath.Join(temp, "outputs")
		write(t, script, expand(step.Run))
		write(t, outputs, "")
		env := []string{
			"GITHUB_ACTION_PATH=" + r.actionPath, "GITHUB_SERVER_URL=" + r.server, "GITHUB_OUTPUT=" + outputs, "PATH=" + r.path, "no_proxy=*",
			"RUNNER_TEMP=" + temp, "RUNNER_OS=Linux", "RUNNER_ARCH=" + strings.ToUpper(strings.Replace(runtime.GOARCH, "amd", "x", 1)),
		}
		for name, value := range step.Env {
			env = append(env, name+"="+expand(value))
		}
		out, err := run(filepath.Join(r.workspace, expand(step.Dir)), env, step.Shell, "--noprofile", "--norc", "-eo", "pipefail", script)
		log += string(out)
		if err != nil {
			return log, err
		}
		for line := range strings.Lines(read(t, outputs)) {
			name, value, _ := strings.Cut(strings.TrimSpace(line), "=")
			values["steps."+step.ID+".outputs."+name] = value
		}
	}
	return log, nil
}

func (r runner) expect(t *testing.T, with inputs, status int, parts ...string) {
	t.Helper()
	log, err := r.run(t, with)
	if exitStatus(err) != status {
		t.Errorf("%v: want status %d, got %v\n%s", with, status, err, log)
	}
	contains(t, log, parts...)
}

// pathWithOnly returns a PATH that has no other programs than the given ones.
func pathWithOnly(t *testing.T, programs ...string) string {
	dir := t.TempDir()
	for _, name := range programs {
		if err := os.Symlink(testenv.Program(t, name), filepath.Join(dir, name)); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func testAction(t *testing.T, checkout, dist string) {
	const tag, downloads = "v" + testVersion, "/owner/name/releases/download/v" + testVersion + "/"
	mux := http.NewServeMux()
	mux.Handle(downloads, http.StripPrefix(downloads, http.FileServer(http.Dir(dist))))
	mux.Handle("/damaged/", http.RedirectHandler(downloads+"SHA256SUMS", http.StatusFound))
	server := httptest.NewServer(mux)
	defer server.Close()

	withoutGo := pathWithOnly(t, "bash", "curl", "cut", "git", "grep", "gzip", "mktemp", "mv", "sha256sum", "tar")
	released := runner{actionPath: checkout, server: server.URL, ref: tag, path: withoutGo, workspace: t.TempDir()}
	must(t, released.workspace, "git", "init")
	for name, text := range map[string]string{".veatu.toml": "languages = 'et'", "docs/a b.md": "Suur maailmm.", "docs/-hea.md": "Suur maailm."} {
		write(t, filepath.Join(released.workspace, name), text)
	}
	const finding = `::error file=docs/a b.md,line=1,col=6,endColumn=12,title=veatu::unknown word "maailmm"`

	t.Run("release", func(t *testing.T) {
		released.expect(t, nil, 1, finding)
		released.expect(t, inputs{"working-directory": "docs", "paths": "-hea.md\n"}, 0)
		released.expect(t, inputs{"args": "--exclude *.md\n--level likely", "working-directory": "docs"}, 0)
		released.expect(t, inputs{"paths": "-hea.md\na b.md", "working-directory": "docs", "sarif-file": "log.sarif"}, 1, finding)
		contains(t, read(t, released.workspace, "docs", "log.sarif"), `"uri":"docs/a%20b.md"`)
	})
	t.Run("inputs stay text", func(t *testing.T) {
		released.expect(t, inputs{"args": "$(>ran)", "paths": `"; >ran; "`}, 2)
		released.expect(t, inputs{"program": "$(>ran)"}, 2, "names nothing")
		if _, err := os.Stat(filepath.Join(released.workspace, "ran")); err == nil {
			t.Error("an input was run")
		}
	})
	t.Run("damaged release", func(t *testing.T) {
		r := released
		r.server += "/damaged"
		r.expect(t, nil, 2, "does not match SHA256SUMS")
	})
	t.Run("no release", func(t *testing.T) {
		r := released
		r.ref = "v9.9.9"
		r.expect(t, nil, 2, "install Go")
		r.ref, r.path = "main", os.Getenv("PATH")
		r.expect(t, nil, 1, "built from its source", finding)
	})
	t.Run("installed program", func(t *testing.T) {
		dir, name := t.TempDir(), "veatu-"+testVersion+"-linux-"+runtime.GOARCH
		must(t, dir, "tar", "-xf", filepath.Join(dist, name+".tar.gz"))
		r := released
		r.ref, r.path = "main", withoutGo+":"+filepath.Join(dir, name)
		r.expect(t, inputs{"program": "veatu"}, 1, finding)
	})
}
