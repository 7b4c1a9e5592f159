package lsp

import (
	"encoding/json"
	"testing"

	"github.com/creachadair/jrpc2"
)

func (c *client) commands(name string, where span) (commands []command) {
	c.Helper()
	c.must(c.call("textDocument/codeAction", object{"textDocument": c.document(name), "range": where}, &commands))
	return commands
}

func TestClientThatDeclaresNothingGetsActions(t *testing.T) {
	c := estonian(t).start(`{"capabilities": {}}`)
	c.open("a.md", "maailmm")
	action := c.action("a.md", at(0, 0, 0), "Replace")
	c.expect(action.Edit.Changes[c.uri("a.md")], []textEdit{{at(0, 0, 7), "maailm"}})
	c.expect(action.IsPreferred, true)
}

func TestClientThatKnowsOnlyCommands(t *testing.T) {
	c := estonian(t).start(`{"capabilities": {"textDocument": {"codeAction": {}}}}`)
	c.expect(c.capabilities["codeActionProvider"], true)
	c.expect(c.capabilities["diagnosticProvider"], nil)
	c.expect(c.capabilities["workspace"], nil)
	c.open("a.md", "maailmm")
	c.notify("workspace/didChangeConfiguration", object{"settings": nil})
	c.sees("a.md", "0:0-7 unknown")

	first := c.commands("a.md", at(0, 0, 0))[0]
	c.expect(first.Command, addWordCommand)
	c.must(c.call("workspace/executeCommand", first, nil))
	c.sees("a.md", "")

	replace := command{Command: replaceCommand, Arguments: []any{replaceArguments{c.uri("a.md"), 1, []textEdit{{}}}}}
	c.expect(jrpc2.ErrorCode(c.call("workspace/executeCommand", replace, nil)), jrpc2.InvalidParams)
	c.expect(len(c.requests)+c.refreshes, 0)
}

func TestClientWithoutCodeActionsGetsItsEditsByCommand(t *testing.T) {
	c := estonian(t).start(`{"capabilities": {"workspace": {"applyEdit": true}}}`)
	c.open("a.md", "suur maailmm")
	first := c.commands("a.md", at(0, 6, 6))[0]
	c.must(c.call("workspace/executeCommand", first, nil))
	var params struct{ Edit workspaceEdit }
	c.must(json.Unmarshal(c.asked("workspace/applyEdit").Params, &params))
	c.expect(params.Edit.Changes[c.uri("a.md")], []textEdit{{at(0, 5, 12), "maailm"}})

	c.change("a.md", object{"text": "hoopis teine tekst"})
	c.expect(jrpc2.ErrorCode(c.call("workspace/executeCommand", first, nil)), codeFailed)
}

func TestNoActionIsPreferredUnlessTheClientKnowsThat(t *testing.T) {
	c := estonian(t).start(`{"capabilities": {"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}}}`)
	c.open("a.md", "maailmm")
	c.expect(c.action("a.md", at(0, 0, 0), "Replace").IsPreferred, false)
}

func TestClientThatOnlyPullsIsSentNothing(t *testing.T) {
	c := estonian(t).start(`{"capabilities": {"textDocument": {"diagnostic": {}}}}`)
	c.expect(c.capabilities["diagnosticProvider"] != nil, true)
	c.open("a.md", "terre")
	c.must(c.call("workspace/executeCommand", object{"command": reloadCommand}, nil))
	var report struct{ Items []diagnostic }
	c.must(c.call("textDocument/diagnostic", object{"textDocument": c.document("a.md")}, &report))
	c.expect(summary(report.Items), "0:0-5 unknown")
	c.expect(len(c.published)+c.refreshes, 0)
}

func TestHoverIsInThePreferredFormat(t *testing.T) {
	for formats, want := range map[string]string{`["plaintext", "markdown"]`: "plaintext", `["html", "markdown", "plaintext"]`: "markdown"} {
		c := estonian(t).start(`{"capabilities": {"textDocument": {"hover": {"contentFormat": ` + formats + `}}}}`)
		c.open("a.md", "maja")
		var h hover
		c.must(c.call("textDocument/hover", c.place("a.md", 0, 0), &h))
		c.expect(h.Contents.Kind, want)
	}
}

const (
	askConfiguration = "workspace/configuration"
	// The project is in Estonian, and the client starts with Latvian.
	configurable = `{"capabilities": {"workspace": {"configuration": true}}, "initializationOptions": {"languages": ["lv"]}}`
	twoLanguages = "raamat pilsēta"
	asLatvian    = "0:0-6 unknown"
	asEstonian   = "0:7-14 unknown"
)

func TestConfigurationIsAskedFor(t *testing.T) {
	c := estonian(t).start(configurable)
	question := c.asked(askConfiguration)
	c.expect(string(question.Params), `{"items":[{"section":"veatu"}]}`)
	c.answer(question, `[{"languages": ["et"]}]`)
	c.open("a.md", twoLanguages)
	c.awaits("a.md", asEstonian)

	for _, test := range []struct{ answer, want string }{
		{`[null]`, asLatvian},
		{`[{"path": "veatu", "fileTypes": ["markdown"], "settings": {"languages": ["et", "lv"]}}]`, ""},
		{`[]`, asLatvian},
	} {
		c.notify("workspace/didChangeConfiguration", object{"settings": nil})
		c.answer(c.asked(askConfiguration), test.answer)
		c.awaits("a.md", test.want)
	}
	c.expect(c.shown, []string{})
}

func TestFirstDiagnosticsWaitForTheConfigurationButNotForEver(t *testing.T) {
	p := estonian(t)
	s := p.sessionWith("a.md")
	s.configuration.awaited = true
	s.settle()
	p.expect(s.documents[p.uri("a.md")].unpublished, true)

	c := p.start(configurable)
	c.open("a.md", twoLanguages)
	c.awaits("a.md", asLatvian)
	c.answer(c.asked(askConfiguration), `[{"languages": ["et"]}]`)
	c.awaits("a.md", asEstonian)
}

func TestLateOrBrokenAnswerChangesNothing(t *testing.T) {
	c := estonian(t).start(configurable)
	late := c.asked(askConfiguration)
	c.notify("workspace/didChangeConfiguration", object{"settings": object{"veatu": object{"languages": "et"}}})
	c.open("a.md", twoLanguages)
	c.sees("a.md", asEstonian)
	c.answer(late, `[{"languages": ["lv"], "colour": true}]`)
	for i, broken := range []object{{"result": 7}, {"error": object{"code": -32601, "message": "no"}}} {
		c.notify("workspace/didChangeConfiguration", object{})
		broken["id"] = c.asked(askConfiguration).ID
		c.send(broken)
		for len(c.logged) == i {
			c.receive()
		}
		c.sees("a.md", asEstonian)
	}
	c.expect(c.shown, []string{})
}
