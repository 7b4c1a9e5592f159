package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/creachadair/jrpc2/channel"
)

func init() { register("editing", measureEditing) }

const (
	editedBytes     = 1 << 20
	timedKeystrokes = 500
	editsInAll      = 10_000
	editsInBurst    = 20
)

// editedDocument returns a long document to type into.
func (b *bench) editedDocument() (string, error) {
	prose, err := os.ReadFile(b.dataFile("et/text-dev.txt"))
	if err != nil {
		return "", err
	}
	page := layouts()[1].set(strings.Split(strings.TrimSpace(string(prose)), "\n"))
	document := strings.Repeat(page, editedBytes/len(page)+1)
	return document[:editedBytes+strings.Index(document[editedBytes:], "\n")+1], nil
}

// measureEditing types into a long document in a real server.
func measureEditing(b *bench) (string, error) {
	document, err := b.editedDocument()
	if err != nil {
		return "", err
	}
	path, err := b.scratchFile("editing.md", document)
	if err != nil {
		return "", err
	}
	check, err := b.median(timedRuns, b.check(path))
	if err != nil {
		return "", err
	}

	var findings int
	idle, err := b.serve(document, func(t *typist) error { findings = t.findings; return nil })
	if err != nil {
		return "", err
	}
	var delays []time.Duration
	busy, err := b.serve(document, func(t *typist) error {
		for range timedKeystrokes {
			start := time.Now()
			if err := t.strike(1); err != nil {
				return err
			}
			delays = append(delays, time.Since(start))
		}
		return nil
	})
	if err != nil {
		return "", err
	}
	slices.Sort(delays)
	keystroke := (busy - idle) / timedKeystrokes
	times := newTable(fmt.Sprintf("1 MB of Markdown, %d findings", findings), "CPU time", "Share of a full check", "By the clock, median", "95th percentile")
	times.row("`veatu check`", figure(milliseconds(check.cpu), " ms"), "100%", figure(milliseconds(check.wall), " ms"), "-")
	times.row("A keystroke, to diagnostics", figure(milliseconds(keystroke), " ms"), fmt.Sprintf("%.0f%%", 100*float64(keystroke)/float64(check.cpu)),
		figure(milliseconds(delays[len(delays)/2]), " ms"), figure(milliseconds(delays[len(delays)*95/100]), " ms"))

	memory := newTable("After edits", "Resident memory")
	_, err = b.serve(document, func(t *typist) error {
		for edits := editsInBurst; edits <= editsInAll; edits += editsInBurst {
			if err := t.strike(editsInBurst); err != nil {
				return err
			}
			if slices.Contains([]int{editsInAll / 10, editsInAll / 2, editsInAll}, edits) {
				memory.row(fmt.Sprint(edits), figure(residentMegabytes(t.pid), " MB"))
			}
		}
		return nil
	})
	return times.String() + "\n" + memory.String(), err
}

// A typist edits the one document of a server.
type typist struct {
	channel.Channel
	pid, findings, version int
	lines                  []int // those of prose, which can take a letter at column 5
}

const editedURI = "untitled:editing.md"

// serve opens a document in a new server, lets work edit it, and returns the
// CPU time of the server.
func (b *bench) serve(document string, work func(*typist) error, environment ...string) (time.Duration, error) {
	cmd := exec.CommandContext(b.ctx, b.veatu, "lsp", "-l", "et")
	cmd.Env = append(os.Environ(), "GOMAXPROCS=1", "VEATU_HOME="+filepath.Join(b.scratch, "embedded"))
	cmd.Env = append(cmd.Env, environment...)
	in, inErr := cmd.StdinPipe()
	out, outErr := cmd.StdoutPipe()
	if err := errors.Join(inErr, outErr, cmd.Start()); err != nil {
		return 0, err
	}
	t := &typist{Channel: channel.LSP(out, in), pid: cmd.Process.Pid}
	for i, line := range strings.Split(document, "\n") {
		if len(line) > 40 {
			t.lines = append(t.lines, i)
		}
	}
	text, _ := json.Marshal(document) // a string always can be
	err := errors.Join(
		t.Send([]byte(`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`)),
		t.notify("didOpen", `{"textDocument":{"uri":%q,"languageId":"markdown","version":0,"text":%s}}`, editedURI, text))
	if err == nil {
		var message []byte
		message, err = t.await()
		t.findings = bytes.Count(message, []byte(`"range"`))
	}
	if err == nil {
		err = work(t)
	}
	err = errors.Join(err, in.Close(), cmd.Wait())
	return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), err
}

func (t *typist) notify(method, params string, args ...any) error {
	return t.Send(fmt.Appendf(nil, `{"jsonrpc":"2.0","method":"textDocument/`+method+`","params":`+params+`}`, args...))
}

// strike makes n edits and waits for the diagnostics of the last. They type a
// letter and delete it by turns, each pair in another line of prose.
func (t *typist) strike(n int) error {
	sent := make(chan error, 1)
	first := t.version
	t.version += n
	go func() { // lest both pipes fill
		var err error
		for i := first; i < first+n && err == nil; i++ {
			const stride = 7919 // a prime, to visit the lines in no order
			err = t.notify("didChange", `{"textDocument":{"uri":%q,"version":%d},"contentChanges":[{"range":{"start":{"line":%[3]d,"character":5},"end":{"line":%[3]d,"character":%d}},"text":%q}]}`,
				editedURI, i+1, t.lines[i/2*stride%len(t.lines)], 5+i%2, "x"[i%2:])
		}
		sent <- err
	}()
	_, err := t.await()
	return errors.Join(err, <-sent)
}

// await returns the message that publishes the current version.
func (t *typist) await() ([]byte, error) {
	for want := fmt.Appendf(nil, `"version":%d,"diagnostics"`, t.version); ; {
		if message, err := t.Recv(); err != nil || bytes.Contains(message[:min(len(message), 200)], want) {
			return message, err
		}
	}
}

// residentMegabytes returns 0 where there is no /proc to tell.
func residentMegabytes(pid int) float64 {
	var size, resident int
	if pages, err := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid)); err == nil {
		_, _ = fmt.Sscan(string(pages), &size, &resident) // it stays 0
	}
	return float64(resident*os.Getpagesize()) / (1 << 20)
}
