// Package lsp serves spelling to editors over the Language Server Protocol.
//
// An editor gets the findings of "veatu check", kept current at a cost that
// follows the size of each edit, along with fixes, hovers and completions. The
// server uses only what its client has declared, and needs none of it: it finds
// the settings, watches them and writes the word lists by itself.
//
// Messages take effect in the order in which they come. One that is malformed,
// larger than 64 MB or nested more than 10,000 deep gets an error, and the
// session goes on. An edit outside the text is made at the nearest place within it.
//
// docs/editors.md lists the commands and settings.
package lsp

import (
	"context"
	"errors"
	"io"
	"math"

	"github.com/creachadair/jrpc2"
)

// Options adjust a server. The zero value is ready to use.
type Options struct {
	// Languages are tags or paths, as for veatu/languages.Open. They take the
	// place of those in settings files, but give way to the client's.
	Languages []string
}

// ErrNoShutdown reports that the client sent "exit" without "shutdown", for
// which the protocol prescribes exit status 1.
var ErrNoShutdown = errors.New("the client asked to exit before it asked to shut down")

// Serve holds one session. It returns when the client asks it to exit, when in
// ends or when ctx is done, having answered all that came before. It closes
// neither stream, and a read of in may still be pending.
func Serve(ctx context.Context, in io.Reader, out io.Writer, opts Options) error {
	s := newSession(opts, newTransport(ctx, in, out))
	// The dispatcher keeps order, so a handler must never wait for a free slot.
	s.rpc = jrpc2.NewServer(&dispatcher{session: s}, &jrpc2.ServerOptions{AllowPush: true, DisableBuiltin: true, Concurrency: math.MaxInt32})
	s.rpc.Start(s.transport)
	go s.watch()
	if err := s.rpc.Wait(); err != nil {
		return err
	}
	return s.outcome
}
