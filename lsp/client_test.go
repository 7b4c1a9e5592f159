package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/creachadair/jrpc2"
	"github.com/creachadair/jrpc2/channel"
)

// patience only keeps a stuck server from hanging the tests.
const patience = time.Minute

// A project is a folder of files, with a home folder of its own.
type project struct {
	testing.TB
	dir string
}

func newProject(t testing.TB, namesAndTexts ...string) project {
	t.Setenv("VEATU_HOME", t.TempDir())
	t.Setenv("VEATU_LEVEL", "all") // a test of the levels names its own
	p := project{t, t.TempDir()}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		p.write(pair[0], pair[1])
	}
	return p
}

func estonian(t testing.TB, namesAndTexts ...string) project {
	return newProject(t, append([]string{".veatu.toml", "languages = 'et'\n"}, namesAndTexts...)...)
}

func (p project) path(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(p.dir, name)
}

func (p project) uri(name string) string {
	if strings.Contains(name, ":") && !filepath.IsAbs(name) {
		return name
	}
	return uriOf(p.path(name))
}

// write replaces a file at once, so that a server never sees half of it.
func (p project) write(name, text string) {
	p.Helper()
	p.must(os.MkdirAll(filepath.Dir(p.path(name)), 0o777))
	p.must(os.WriteFile(p.path(name)+".new", []byte(text), 0o666))
	p.must(os.Rename(p.path(name)+".new", p.path(name)))
}

func (p project) read(name string) string {
	p.Helper()
	data, err := os.ReadFile(p.path(name))
	p.must(err)
	return string(data)
}

func (p project) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p project) expect(got, want any) {
	p.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		p.Errorf("got  %v\nwant %v", got, want)
	}
}

// A client talks to a server over pipes, and notes what it is told.
type client struct {
	project
	raw      io.WriteCloser
	frames   channel.Channel
	incoming chan []byte
	outcome  chan error
	lastID   int

	capabilities object // the server's
	published    map[string][]diagnostic
	shown        []string
	logged       []string
	refreshes    int
	requests     []message // from the server, and still unanswered
}

type message struct {
	ID             json.RawMessage
	Method         string
	Params, Result json.RawMessage
	Error          *jrpc2.Error
}

// connect starts a server, and sends it nothing.
func (p project) connect(opts Options) *client {
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	c := &client{project: p, raw: clientOut, frames: channel.LSP(clientIn, clientOut),
		incoming: make(chan []byte, 1000), outcome: make(chan error, 1), published: map[string][]diagnostic{}}
	go func() {
		c.outcome <- Serve(context.Background(), serverIn, serverOut, opts)
		serverOut.Close()
	}()
	go func() {
		defer close(c.incoming)
		for data, err := c.frames.Recv(); err == nil; data, err = c.frames.Recv() {
			c.incoming <- slices.Clone(data)
		}
	}()
	p.Cleanup(func() {
		clientOut.Close()
		for range c.incoming {
		}
	})
	return c
}

// start connects, and initialises with the given JSON.
func (p project) start(params string) *client {
	p.Helper()
	c := p.connect(Options{})
	var result struct{ Capabilities object }
	c.must(c.call("initialize", json.RawMessage(params), &result))
	c.capabilities = result.Capabilities
	c.notify("initialized", object{})
	return c
}

// sessionWith returns a session that has an empty file open, and no client.
func (p project) sessionWith(name string) *session {
	s := newSession(Options{}, newTransport(p.Context(), strings.NewReader(""), new(strings.Builder)))
	_, err := s.initialise(p.Context(), []byte(`{}`))
	p.must(err)
	var open openParams
	open.TextDocument.URI = p.uri(name)
	p.must(s.didOpen(open))
	return s
}

const takesActions = `{"textDocument": {"codeAction": {"codeActionLiteralSupport": {}, "isPreferredSupport": true}}}`

// bare starts a client that has no workspace, and no capabilities but code actions.
func (p project) bare() *client {
	return p.start(`{"rootUri": null, "capabilities": ` + takesActions + `}`)
}

func (c *client) send(m object) {
	m["jsonrpc"] = "2.0"
	c.must(c.frames.Send(marshal(m)))
}

func (c *client) notify(method string, params any) {
	c.send(object{"method": method, "params": params})
}

func (c *client) ask(method string, params any) {
	c.lastID++
	c.send(object{"id": c.lastID, "method": method, "params": params})
}

func (c *client) call(method string, params, result any) error {
	c.Helper()
	c.ask(method, params)
	for {
		switch m := c.receive(); {
		case m.Method != "" || string(m.ID) != fmt.Sprint(c.lastID):
		case m.Error != nil:
			return m.Error
		case result != nil:
			return json.Unmarshal(m.Result, result)
		default:
			return nil
		}
	}
}

func (c *client) receiveRaw() []byte {
	c.Helper()
	select {
	case data, ok := <-c.incoming:
		if !ok {
			c.Fatal("the server has gone")
		}
		return data
	case <-time.After(patience):
		c.Fatalf("the server is silent; it has shown %q, logged %q and published %v", c.shown, c.logged, c.published)
		return nil
	}
}

func (c *client) receive() (m message) {
	c.Helper()
	c.must(json.Unmarshal(c.receiveRaw(), &m))
	var params struct {
		URI, Message string
		Diagnostics  []diagnostic
	}
	if m.Params != nil {
		c.must(json.Unmarshal(m.Params, &params))
	}
	switch m.Method {
	case publishDiagnostics:
		c.published[params.URI] = params.Diagnostics
	case "window/showMessage":
		c.shown = append(c.shown, params.Message)
	case "window/logMessage":
		if c.logged = append(c.logged, params.Message); strings.HasPrefix(params.Message, "internal error") {
			c.Error(params.Message)
		}
	case "workspace/diagnostic/refresh":
		c.refreshes++
		c.answer(m, "null")
	case "workspace/configuration", "workspace/applyEdit":
		c.requests = append(c.requests, m)
	}
	return m
}

// sync returns once the server has dealt with all that was sent.
func (c *client) sync() {
	c.Helper()
	c.expect(jrpc2.ErrorCode(c.call("$/nothing", nil, nil)), jrpc2.MethodNotFound)
}

// asked waits for a request from the server.
func (c *client) asked(method string) message {
	c.Helper()
	for len(c.requests) == 0 {
		c.receive()
	}
	m := c.requests[0]
	c.requests = c.requests[1:]
	c.expect(m.Method, method)
	return m
}

func (c *client) answer(request message, result string) {
	c.send(object{"id": request.ID, "result": json.RawMessage(result)})
}

func (c *client) document(name string) object { return object{"uri": c.uri(name)} }

// open names no language, except Markdown for a text that has no file.
func (c *client) open(name, text string) {
	if pathOf(c.uri(name)) == "" {
		c.openAs("markdown", name, text)
	} else {
		c.openAs("", name, text)
	}
}

func (c *client) openAs(languageID, name, text string) {
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": c.uri(name), "languageId": languageID, "version": 1, "text": text}})
}

func (c *client) change(name string, changes ...object) {
	c.notify(didChange, object{"textDocument": object{"uri": c.uri(name), "version": 2}, "contentChanges": changes})
}

func at(line, start, end int) span { return span{position{line, start}, position{line, end}} }

func (c *client) place(name string, line, character int) object {
	return object{"textDocument": c.document(name), "position": position{line, character}}
}

// summary writes diagnostics as in "0:4-9 unknown, 1:0-3 rare".
func summary(diagnostics []diagnostic) string {
	items := make([]string, len(diagnostics))
	for i, d := range diagnostics {
		items[i] = fmt.Sprintf("%d:%d-%d %s", d.Range.Start.Line, d.Range.Start.Character, d.Range.End.Character, d.Code)
	}
	return strings.Join(items, ", ")
}

// sees checks the diagnostics that follow from all that was sent.
func (c *client) sees(name, want string) {
	c.Helper()
	c.sync()
	if got, ok := c.published[c.uri(name)]; !ok || summary(got) != want {
		c.Errorf("%s has the diagnostics %q (published: %v), want %q; shown: %q", name, summary(got), ok, want, c.shown)
	}
}

// awaits sends nothing, and waits for the server to publish the diagnostics.
func (c *client) awaits(name, want string) {
	c.Helper()
	for delete(c.published, c.uri(name)); c.published[c.uri(name)] == nil || summary(c.published[c.uri(name)]) != want; {
		c.receive()
	}
}

func (c *client) actions(name string, where span) (actions []codeAction) {
	c.Helper()
	c.must(c.call("textDocument/codeAction", object{"textDocument": c.document(name), "range": where, "context": object{"diagnostics": []any{}}}, &actions))
	return actions
}

// action returns the first at a place whose title holds the given words.
func (c *client) action(name string, where span, words string) codeAction {
	c.Helper()
	actions := c.actions(name, where)
	i := slices.IndexFunc(actions, func(a codeAction) bool { return strings.Contains(a.Title, words) })
	if i < 0 {
		c.Fatalf("no action says %q among %+v", words, actions)
	}
	return actions[i]
}

func (c *client) run(a codeAction) {
	c.Helper()
	c.must(c.call("workspace/executeCommand", a.Command, nil))
}
