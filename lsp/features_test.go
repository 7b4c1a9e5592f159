package lsp

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/lint"
	"veatu/internal/testenv"
)

func TestPositionEncodings(t *testing.T) {
	for offered, want := range map[string]struct {
		name  string
		start int
	}{`[]`: {"utf-16", 4}, `["ebcdic", "utf-8", "utf-16"]`: {"utf-8", 7}, `["utf-32"]`: {"utf-32", 3}} {
		c := estonian(t).start(`{"capabilities": {"general": {"positionEncodings": ` + offered + `}}}`)
		c.expect(c.capabilities["positionEncoding"], want.name)
		c.open("a.txt", "õ😀 tere")
		c.change("a.txt", object{"range": at(0, want.start+2, want.start+2), "text": "r"})
		c.sees("a.txt", fmt.Sprintf("0:%d-%d unknown", want.start, want.start+5))
	}
}

func TestKindsOfFinding(t *testing.T) {
	c := newProject(t, ".veatu.toml", "languages = 'et'\nrare = true\n[severity]\nunknown = 'error'\nforbidden = 'warning'",
		".veatu-words.txt", "!meil -> e-kiri").bare()
	c.open("a.md", "terre söödakse kottisid meil")
	c.sync()
	var got []complaint
	for _, d := range c.published[c.uri("a.md")] {
		got = append(got, d.complaint)
	}
	c.expect(got, []complaint{
		{severityError, "unknown", source, `unknown word "terre"`},
		{severityInformation, "nonstandard", source, `nonstandard form "söödakse"; the norm has "süüakse"`},
		{severityHint, "rare", source, `rare form "kottisid"; the usual one is "kotte"`},
		{severityWarning, "forbidden", source, `forbidden word "meil"; write "e-kiri"`},
	})
	c.notify("textDocument/didClose", object{"textDocument": c.document("a.md")})
	c.sees("a.md", "")
}

func TestFindingsAreThoseOfCheck(t *testing.T) {
	files := []string{
		"a.md", "Tere `qzx` terre\n\n<!-- veatu:words maailmm -->\nmaailmm vanaa\n",
		"b.go", "// terre\nvar qzx = \"maailmm\"\n",
		"c.txt", "    terre",
		"lv/d.md", "Šī ir mūsu skolla un pilsēta",
		"go.sum", "terre",
	}
	p := newProject(t, append(files, "lv/.veatu.toml", "", ".veatu.toml", "languages = 'et'",
		".veatu-baseline.json", `{"version": 1, "files": {"a.md": {"vanaa": "00000000"}}}`)...)
	linter, err := lint.New(lint.Options{Sentences: true})
	p.must(err)
	defer linter.Close()
	c, total := p.bare(), 0
	for i := 0; i < len(files); i += 2 {
		var want []diagnostic
		p.must(linter.Run(lint.Job{Paths: []string{p.path(files[i])}}, func(r *lint.Result) error {
			for _, f := range r.Problems {
				want = append(want, diagnostic{at(f.Line-1, f.Column-1, f.Column-1+len([]rune(f.Word))), complaint{Code: f.Kind.String()}})
			}
			return r.Err
		}))
		total += len(want)
		c.open(files[i], files[i+1])
		c.sees(files[i], summary(want))
	}
	p.expect(total, 4)
}

func TestPulledDiagnostics(t *testing.T) {
	p := estonian(t)
	c := p.start(`{"capabilities": {"textDocument": {"diagnostic": {}}, "workspace": {"diagnostics": {"refreshSupport": true}}}}`)
	pull := func() string {
		var report struct{ Items []diagnostic }
		c.must(c.call("textDocument/diagnostic", object{"textDocument": c.document("a.md")}, &report))
		return summary(report.Items)
	}
	c.open("a.md", "Zorkq")
	c.expect(pull(), "0:0-5 unknown")
	for p.write(".veatu-words.txt", "Zorkq"); c.refreshes == 0; {
		c.receive()
	}
	c.expect(pull(), "")
	c.expect(len(c.published), 0)

	c = p.start(`{"capabilities": {"textDocument": {"diagnostic": {}, "publishDiagnostics": {}}}}`)
	c.expect(c.capabilities["diagnosticProvider"], nil)
	c.open("a.md", "terre")
	c.sees("a.md", "0:0-5 unknown")
}

func TestReplacements(t *testing.T) {
	c := estonian(t).bare()
	c.open("a.md", "😀 maailmm `maailmm`\r\n\r\nMaailmm ja maailmm, maa**ilmm** ja o\u0303unn")
	first := c.actions("a.md", at(0, 10, 10))[0]
	c.expect(first.Title, `Replace "maailmm" with "maailm"`)
	c.expect(first.IsPreferred, true)
	c.expect(first.Edit.Changes[c.uri("a.md")], []textEdit{{at(0, 3, 10), "maailm"}})
	c.expect(c.action("a.md", at(0, 3, 3), "Replace all").Edit.Changes[c.uri("a.md")],
		[]textEdit{{at(0, 3, 10), "maailm"}, {at(2, 0, 7), "Maailm"}, {at(2, 11, 18), "maailm"}})
	c.expect(c.action("a.md", at(2, 37, 37), `"õun"`).Edit.Changes[c.uri("a.md")], []textEdit{{at(2, 35, 40), "o\u0303un"}})
	c.expect(c.actions("a.md", at(2, 21, 21))[0].Edit, (*workspaceEdit)(nil)) // markup divides the word
	c.expect(len(c.actions("a.md", at(2, 9, 9))), 0)
}

func TestWordCommands(t *testing.T) {
	c := estonian(t).bare()
	c.open("a.md", "Zorkq Vrumq kvabel kvabeliga")
	c.run(c.action("a.md", at(0, 0, 0), "personal"))
	c.expect(c.read(filepath.Join(os.Getenv("VEATU_HOME"), "words.txt")), "Zorkq\n")
	c.run(c.action("a.md", at(0, 6, 6), "Ignore"))
	c.sees("a.md", "0:12-18 unknown, 0:19-28 unknown")
	c.run(c.action("a.md", at(0, 12, 12), "inflections"))
	c.sees("a.md", "")
	if list := c.read(".veatu-words.txt"); !strings.HasPrefix(list, "kvabel like et:") || len(c.shown) != 1 {
		t.Errorf("the list is %q, and the user was shown %q", list, c.shown)
	}

	before := c.read(".veatu-words.txt")
	for _, args := range []wordArguments{{}, {Word: "two\nlines"}, {Word: "!tere"}, {Word: "Zork", List: "../x"}, {Word: "Zork", Inflect: true, Language: "xx"}} {
		args.URI = c.uri("a.md")
		if c.call("workspace/executeCommand", command{Command: addWordCommand, Arguments: []any{args}}, nil) == nil {
			t.Errorf("%+v was added", args)
		}
	}
	c.expect(c.read(".veatu-words.txt"), before)
}

func TestWorkspaceFolders(t *testing.T) {
	p := newProject(t, "et/.veatu.toml", "languages = 'et'", "lv/.veatu.toml", "languages = 'lv'")
	c := p.start(fmt.Sprintf(`{"capabilities": %s, "workspaceFolders": [{"uri": %q}, {"uri": %q}]}`, takesActions, p.uri("et"), p.uri("new")))
	c.open("untitled:1", "raamat [](qzx) pilsēta")
	c.sees("untitled:1", "0:15-22 unknown")
	c.notify("workspace/didChangeWorkspaceFolders", object{"event": object{"removed": []any{c.document("et"), c.document("new")}, "added": []any{c.document("lv"), c.document("new")}}})
	c.sees("untitled:1", "0:0-6 unknown")

	for file, list := range map[string]string{"new/docs/a.md": "new/.veatu-words.txt", "loose/a.md": "loose/.veatu-words.txt"} {
		c.open(file, "Zorkq ja suur raamat on siin")
		c.run(c.action(file, at(0, 0, 0), "project"))
		c.expect(c.read(list), "Zorkq\n")
		c.sees(file, "")
	}
}

func TestChangesOnDiskTakeEffect(t *testing.T) {
	c := estonian(t).bare()
	c.open("a.md", "raamat pilsēta")
	c.sees("a.md", "0:7-14 unknown")
	c.write(".veatu-words.txt", "pilsēta")
	c.awaits("a.md", "")
	c.write(filepath.Join(os.Getenv("VEATU_HOME"), "packs", "et.veatu"), c.read(filepath.Join(testenv.Root(t), "languages", "lv", "lv.veatu")))
	c.awaits("a.md", "0:0-6 unknown")
}

func TestTroubleIsShownOnce(t *testing.T) {
	for _, test := range []struct{ file, text, mended, want string }{
		{".veatu.toml", "languages = [", "languages = ['et']", ".veatu.toml:1"},
		{".veatu.toml", "languages = 'qq'", "languages = 'et'", `unknown language "qq"`},
		{".veatu-words.txt", "Zork like", "Zork", ".veatu-words.txt:1"},
		{"home/config.toml", "rare = 7", "", "config.toml:1"},
	} {
		p := estonian(t, test.file, test.text)
		t.Setenv("VEATU_HOME", p.path("home"))
		c := p.bare()
		c.open("a.md", "tere")
		c.open("b.md", "tere")
		c.change("a.md", object{"range": at(0, 2, 2), "text": "r"})
		c.must(c.call("workspace/executeCommand", object{"command": reloadCommand}, nil))
		c.sees("a.md", "")
		p.write(test.file, test.mended)
		c.notify("workspace/didChangeWatchedFiles", object{})
		c.sees("a.md", "0:0-5 unknown")
		if len(c.shown) != 1 || !strings.Contains(c.shown[0], test.want) {
			t.Errorf("for %s the user was shown %q", test.text, c.shown)
		}
	}
}

func TestClientSettings(t *testing.T) {
	c := estonian(t).start(`{"initializationOptions": {"languages": ["lv"]}}`)
	configure := func(settings string) {
		c.notify("workspace/didChangeConfiguration", object{"settings": json.RawMessage(settings)})
	}
	c.open("a.md", "raamat pilsēta")
	configure(`{"other": {}}`)
	c.sees("a.md", "0:0-6 unknown")
	configure(`{"veatu": {"severity": {"unknown": "hint"}, "rare": "perhaps", "colour": true}}`)
	c.sees("a.md", "0:7-14 unknown")
	c.expect(c.published[c.uri("a.md")][0].Severity, severityHint)
	if len(c.shown) != 2 || !strings.Contains(c.shown[0], `"colour" is unknown`) || !strings.Contains(c.shown[1], "rare must be true or false") {
		t.Errorf("the user was shown %q", c.shown)
	}
}

func TestHover(t *testing.T) {
	p := estonian(t)
	plain, rich := p.bare(), p.start(`{"capabilities": {"textDocument": {"hover": {"contentFormat": ["markdown"]}}}}`)
	for _, test := range []struct {
		c          *client
		text, want string
	}{
		{plain, "raamatuga", "raa-ma-tu-ga\nraamat: N+Sg+Com (common)"},
		{rich, "raamatuga", "**raa-ma-tu-ga**\n\n- raamat: N+Sg+Com (common)"},
		{plain, "kotte", "kott: N+Pl+Par (common); also kottisid (rare)"},
		{plain, "söödakse", "(nonstandard); the norm has süüakse"},
		{plain, "terre", "ter-re\nnot in the lexicon of et"},
	} {
		var h hover
		test.c.open("a.md", "😀 "+test.text+" `kood`")
		p.must(test.c.call("textDocument/hover", test.c.place("a.md", 0, 4), &h))
		if !strings.Contains(h.Contents.Value, test.want) || h.Range != at(0, 3, 3+len([]rune(test.text))) {
			t.Errorf("got %+v, want %q", h, test.want)
		}
	}
	var h *hover
	p.must(plain.call("textDocument/hover", plain.place("a.md", 0, 12), &h))
	p.expect(h, (*hover)(nil))
	p.expect(escapeMarkdown("[a](b) <i>`\n"), "\\[a\\](b) \\<i\\>\\` ")
}

func TestHoverLeavesOutCompoundsThatNobodyMeans(t *testing.T) {
	c := estonian(t).bare()
	for word, want := range map[string]string{"käisime": "käima: V+", "raamatukogu": "raamatukogu: N+", "kassiraamatuga": "#raamat+"} {
		var h hover
		c.open("a.md", word)
		c.must(c.call("textDocument/hover", c.place("a.md", 0, 1), &h))
		readings := strings.Split(h.Contents.Value, "\n")[1:]
		for _, reading := range readings {
			if strings.Count(reading, "#") != strings.Count(want, "#") || !strings.Contains(readings[0], want) {
				t.Errorf("%s is read as %q", word, readings)
			}
		}
	}
}

func TestCompletion(t *testing.T) {
	for _, on := range []bool{false, true} {
		c := estonian(t).start(fmt.Sprintf(`{"initializationOptions": {"completion": %v}}`, on))
		c.open("a.md", "Õun. Raama")
		var list completionList
		c.must(c.call("textDocument/completion", c.place("a.md", 0, 10), &list))
		c.expect(len(list.Items) > 0, on)
		for _, item := range list.Items {
			if !strings.HasPrefix(item.Label, "Raama") || item.TextEdit != (textEdit{at(0, 5, 10), item.Label}) {
				t.Errorf("got %+v", item)
			}
		}
	}
}

func TestHiddenWordsAreHintsOnlyIfAsked(t *testing.T) {
	const text = "Meie raamtukogu juht on Zworkhaug."
	for hints, want := range map[bool][]int{false: {severityWarning}, true: {severityWarning, severityHint}} {
		c := estonian(t).start(fmt.Sprintf(`{"capabilities": {}, "initializationOptions": {"level": "normal", "hints": %v}}`, hints))
		c.open("a.txt", text)
		var report struct{ Items []diagnostic }
		c.must(c.call("textDocument/diagnostic", object{"textDocument": c.document("a.txt")}, &report))
		var got []int
		for _, d := range report.Items {
			got = append(got, d.Severity)
		}
		c.expect(got, want)
	}
}

func TestSentencesAreReadUnlessTurnedOff(t *testing.T) {
	const text = "Ma tean et sa tuled. Ma tean kõike."
	c := estonian(t).bare()
	c.open("a.md", text)
	c.sees("a.md", "0:3-7 comma")
	var titles []string
	for _, a := range c.actions("a.md", at(0, 4, 4)) {
		titles = append(titles, a.Title)
	}
	c.expect(titles, []string{`Replace "tean" with "tean,"`, `Ignore "tean" in this session`})
	c.change("a.md", object{"range": at(0, 7, 7), "text": ","})
	c.sees("a.md", "")

	c = newProject(t, ".veatu.toml", "languages = 'et'\nsentences = false").bare()
	c.open("a.md", text+" Terre.")
	c.sees("a.md", "0:36-41 unknown")
}
