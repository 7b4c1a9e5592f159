package lsp

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/creachadair/jrpc2"
	"github.com/creachadair/jrpc2/channel"
)

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func TestLifeCycle(t *testing.T) {
	c := estonian(t).connect(Options{})
	code := func(method string) jrpc2.Code { return jrpc2.ErrorCode(c.call(method, object{}, nil)) }
	c.expect(code("textDocument/hover"), codeNotInitialised)
	c.expect(code("initialize"), jrpc2.NoError)
	c.expect(code("initialize"), jrpc2.InvalidRequest)
	c.expect(code("shutdown"), jrpc2.NoError)
	c.expect(code("textDocument/hover"), jrpc2.InvalidRequest)
	c.notify("exit", nil)
	c.expect(<-c.outcome, nil)
}

func TestOtherEndings(t *testing.T) {
	p := estonian(t)
	c := p.bare()
	c.notify("exit", nil)
	c.expect(<-c.outcome, ErrNoShutdown)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	silent, _ := io.Pipe()
	defer silent.Close()
	p.expect(Serve(ctx, silent, io.Discard, Options{}), context.Canceled)
}

func TestAllIsAnsweredBeforeTheInputEnds(t *testing.T) {
	var out bytes.Buffer
	p := newProject(t)
	p.must(Serve(t.Context(), strings.NewReader(
		frame(`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{"general":[],"workspace":{"applyEdit":true}},"initializationOptions":[]}}`)+
			frame(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:1","text":"skolla"}}}`)+
			frame(`{"jsonrpc":"2.0","id":"two","method":"textDocument/codeAction","params":{"textDocument":{"uri":"untitled:1"}}}`),
	), &out, Options{Languages: []string{"lv"}}))
	if want := `"newText":"skola"`; !strings.Contains(out.String(), want) {
		t.Errorf("%s is not in %s", want, &out)
	}
}

func TestServerOutlivesMalformedMessages(t *testing.T) {
	c := estonian(t).bare()
	c.open("a.md", "terre")
	for _, junk := range []string{
		frame(`{"jsonrpc":`), frame(``), frame(`[]`), frame(`7`), frame(`{"id":true}`), frame("\xff\x00"),
		frame(`{"jsonrpc":"2.0","id":"stray","result":null}`),
		frame(`{"jsonrpc":"2.0","method":"no/such"}`),
		frame(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":[]}}`),
		frame(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"contentChanges":"x"}}`),
		frame(`{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":"file:///closed"}}}`),
		frame(`{"jsonrpc":"2.0","id":"a","method":"textDocument/hover","params":{"position":7}}`),
		frame(`{"jsonrpc":"2.0","id":"b","method":"workspace/executeCommand","params":{"command":"veatu.addWord","arguments":[7]}}`),
		"no header at all\r\n\r\n",
		"Content-Length: many\r\n\r\n{}",
		"Content-Length: -1\r\n\r\n{}",
		"Content-Length: 999999999999\r\n\r\n" + strings.Repeat("x", 100_000),
		"Content-Length: 5\r\n\r\n" + `{"jsonrpc":"2.0","method":"too/long"}`,
	} {
		_, err := io.WriteString(c.raw, junk)
		c.must(err)
		c.sees("a.md", "0:0-5 unknown")
	}
	if len(c.shown) != 3 || !strings.Contains(c.shown[2], "the limit is 64 MB") {
		t.Errorf("the user was shown %q", c.shown)
	}
}

func TestEditsOutOfRangeAreMadeAtTheNearestPlace(t *testing.T) {
	c := estonian(t).bare()
	c.open("a.txt", "tere\r\n😀 maja")
	c.change("a.txt", object{"range": at(0, 50, 60), "text": " terre"}, object{"range": at(70, 0, 0), "text": " maailmm"})
	c.sees("a.txt", "0:5-10 unknown, 1:8-15 unknown")
	c.change("a.txt", object{"range": at(0, 10, 4), "text": ""}, object{"range": at(-1, -1, -1), "text": "ja "}, object{"range": at(1, 1, 1), "text": " "})
	c.sees("a.txt", "1:9-16 unknown")
	c.expect(len(c.logged), 1)
}

// dispatch starts a server whose session a test can reach through d.
func dispatch(t *testing.T, d *dispatcher) *jrpc2.Client {
	serverIn, clientOut := io.Pipe()
	clientIn, serverOut := io.Pipe()
	d.session = newSession(Options{}, newTransport(context.Background(), serverIn, serverOut))
	d.rpc = jrpc2.NewServer(d, &jrpc2.ServerOptions{Concurrency: 100}).Start(d.transport)
	c := jrpc2.NewClient(channel.LSP(clientIn, clientOut), nil)
	t.Cleanup(func() {
		clientOut.Close()
		_ = d.rpc.Wait() // the test is over
		serverOut.Close()
		c.Close()
	})
	if _, err := c.Call(t.Context(), "initialize", object{}); err != nil {
		t.Fatal(err)
	}
	return c
}

func TestServerOutlivesAPanic(t *testing.T) {
	p, d := estonian(t), new(dispatcher)
	c := dispatch(t, d)
	d.do(func() { d.documents["untitled:1"] = &openFile{} }) // it has no buffer
	_, err := c.Call(t.Context(), "textDocument/codeAction", object{"textDocument": object{"uri": "untitled:1"}})
	p.expect(jrpc2.ErrorCode(err), jrpc2.InternalError)
	_, err = c.Call(t.Context(), "shutdown", nil)
	p.must(err)
}

func TestWaitingRequestIsCancelled(t *testing.T) {
	p, d := estonian(t), new(dispatcher)
	c := dispatch(t, d)
	answer := make(chan error)
	d.do(func() { // while the server is busy
		go func() {
			_, err := c.Call(t.Context(), "textDocument/hover", object{})
			answer <- err
		}()
		waiting := func() bool { _, ok := d.cancels.Load("2"); return ok }
		for !waiting() {
			runtime.Gosched()
		}
		p.must(c.Notify(t.Context(), "$/cancelRequest", object{"id": 2}))
		for waiting() {
			runtime.Gosched()
		}
	})
	p.expect(jrpc2.ErrorCode(<-answer), codeCancelled)
}

func TestEditNeverOvertakesARequest(t *testing.T) {
	c := estonian(t).bare()
	c.open("a.txt", "")
	words := []string{"ja", "maja", "raamat"}
	const rounds = 200
	first := c.lastID + 1
	for i := range rounds {
		c.change("a.txt", object{"text": words[i%3]})
		c.ask("textDocument/hover", c.place("a.txt", 0, 0))
	}
	for answered := 0; answered < rounds; {
		if m := c.receive(); m.Method == "" {
			var id int
			var h hover
			c.must(errors.Join(json.Unmarshal(m.ID, &id), json.Unmarshal(m.Result, &h)))
			c.expect(h.Range.End.Character, len(words[(id-first)%3]))
			answered++
		}
	}
}

func TestPathOf(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the paths have no drive")
	}
	for uri, want := range map[string]string{
		"file:///a/%C3%B5un%20b.md": "/a/õun b.md", "file:///a/õun b#1.md": "/a/õun b#1.md", "file:///100%.md": "/100%.md",
		"file:/a/../b": "/b", "FILE://localhost/a": "/a", "file:a": "", "untitled:/a": "", "": "",
	} {
		if got := pathOf(uri); got != want || want != "" && pathOf(uriOf(want)) != want {
			t.Errorf("pathOf(%q) = %q, want %q", uri, got, want)
		}
	}
}

func FuzzReadFrame(f *testing.F) {
	f.Add("Content-Type: a\r\ncontent-length:2\n\n{}")
	f.Add("Content-Length: 99999999999999999999\r\n\r\n")
	f.Add("\xffİContent-Length:\r\n\r\n")
	f.Fuzz(func(t *testing.T, input string) {
		in := bufio.NewReaderSize(strings.NewReader(input), 16)
		for {
			message, err := readFrame(in)
			if errors.Is(err, io.EOF) {
				return
			}
			if _, damaged := errors.AsType[*jrpc2.Error](err); err != nil && !damaged || !strings.Contains(input, string(message)) {
				t.Fatalf("got %q, %v", message, err)
			}
		}
	})
}
