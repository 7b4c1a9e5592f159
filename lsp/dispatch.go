package lsp

import (
	"context"
	"encoding/json"
	"fmt"
	"runtime/debug"
	"sync"

	"github.com/creachadair/jrpc2"
)

// The error codes that the protocol adds to those of JSON-RPC.
const (
	codeNotInitialised jrpc2.Code = -32002
	codeCancelled      jrpc2.Code = -32800
	codeFailed         jrpc2.Code = -32803
)

// A queue hands out turns, first come, first served.
type queue struct {
	mu   sync.Mutex
	last chan struct{}
}

// join takes the next place. The caller must call the result exactly once; it
// waits for all earlier turns to end, and runs work.
func (q *queue) join() func(work func()) {
	q.mu.Lock()
	defer q.mu.Unlock()
	previous, done := q.last, make(chan struct{})
	q.last = done
	return func(work func()) {
		defer close(done)
		if previous != nil {
			<-previous
		}
		work()
	}
}

// A dispatcher gives each message a turn at the session. On its own, jrpc2
// would let an edit overtake the request before it, whose positions would then
// be those of another text.
type dispatcher struct {
	*session
	exiting bool     // only Assign uses it, and its calls do not overlap
	cancels sync.Map // from the ID of an unanswered request to its context.CancelFunc
}

// Assign is called for each message as it arrives, and never waits.
func (d *dispatcher) Assign(ctx context.Context, method string) jrpc2.Handler {
	request := jrpc2.InboundRequest(ctx)
	if d.exiting {
		return nil
	}
	switch method {
	case "$/cancelRequest":
		var params struct{ ID json.RawMessage }
		if request.UnmarshalParams(&params) == nil {
			d.cancel(string(params.ID))
		}
		return func(context.Context, *jrpc2.Request) (any, error) { return nil, nil }
	case "exit", disconnect:
		d.exiting = true
	case didChange:
		d.waitingEdits.Add(1)
	}
	if !request.IsNotification() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithCancel(ctx)
		d.cancels.Store(request.ID(), cancel)
	}
	turn := d.turns.join()
	return func(context.Context, *jrpc2.Request) (result any, err error) {
		defer d.cancel(request.ID())
		turn(func() {
			if method == didChange {
				d.waitingEdits.Add(-1)
			}
			err = d.guard(func() (err error) {
				result, err = d.handle(ctx, request)
				return err
			})
			if err != nil && request.IsNotification() {
				d.log(messageError, fmt.Sprintf("%s: %v", method, err))
			}
			d.settle()
		})
		if ctx.Err() != nil && err != nil {
			return nil, jrpc2.Errorf(codeCancelled, "the request was cancelled")
		}
		return result, err
	}
}

func (d *dispatcher) cancel(id string) {
	if cancel, ok := d.cancels.Load(id); ok {
		cancel.(context.CancelFunc)()
		d.cancels.Delete(id) // only now, so that a request that is gone has been cancelled
	}
}

// do runs the server's own work in a turn, unless the session is over.
func (s *session) do(work func()) {
	s.turns.join()(func() {
		if s.phase == running {
			_ = s.guard(func() error { work(); return nil }) // it has been logged
			s.settle()
		}
	})
}

// guard turns a panic into an error, and logs it. That includes the fault from
// reading a mapped pack that someone has cut short.
func (s *session) guard(work func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			s.log(messageError, fmt.Sprintf("internal error: %v\n%s", cause, debug.Stack()))
			err = jrpc2.Errorf(jrpc2.InternalError, "internal error: %v", cause)
		}
	}()
	return work()
}

// A handler answers a method.
type handler func(s *session, ctx context.Context, request *jrpc2.Request) (any, error)

// call makes a handler of a method that answers a request.
func call[P, R any](f func(*session, context.Context, P) (R, error)) handler {
	return func(s *session, ctx context.Context, request *jrpc2.Request) (any, error) {
		var params P
		if err := request.UnmarshalParams(&params); err != nil {
			return nil, err
		}
		return f(s, ctx, params)
	}
}

// note makes a handler of a method that takes a notification.
func note[P any](f func(*session, P) error) handler {
	return call(func(s *session, _ context.Context, params P) (any, error) { return nil, f(s, params) })
}

const didChange = "textDocument/didChange"

// route returns the handler of a method in a running session, or nil.
func route(method string) handler {
	switch method {
	case "initialized":
		return note((*session).initialised)
	case "shutdown":
		return note((*session).shutdown)
	case "textDocument/didOpen":
		return note((*session).didOpen)
	case didChange:
		return note((*session).didChange)
	case "textDocument/didSave", "workspace/didChangeWatchedFiles":
		return note((*session).didWrite)
	case "textDocument/didClose":
		return note((*session).didClose)
	case "textDocument/diagnostic":
		return call((*session).pullDiagnostics)
	case "textDocument/codeAction":
		return call((*session).offerActions)
	case "textDocument/hover":
		return call((*session).hover)
	case "textDocument/completion":
		return call((*session).complete)
	case "textDocument/definition":
		return call((*session).definition)
	case "workspace/executeCommand":
		return note((*session).execute)
	case "workspace/didChangeConfiguration":
		return note((*session).didChangeConfiguration)
	case "workspace/didChangeWorkspaceFolders":
		return note((*session).didChangeFolders)
	}
	return nil
}

func (s *session) handle(ctx context.Context, request *jrpc2.Request) (any, error) {
	switch method, h := request.Method(), route(request.Method()); {
	case method == "exit" || method == disconnect:
		s.exit(method == "exit")
		return nil, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case s.phase == starting && method == "initialize":
		return call((*session).initialise)(s, ctx, request)
	case s.phase == starting:
		return nil, jrpc2.Errorf(codeNotInitialised, "the first request must be initialize")
	case s.phase == stopped:
		return nil, jrpc2.Errorf(jrpc2.InvalidRequest, "the server has shut down")
	case method == "initialize":
		return nil, jrpc2.Errorf(jrpc2.InvalidRequest, "the server is already initialised")
	case h != nil:
		return h(s, ctx, request)
	case request.IsNotification():
		return nil, nil
	default:
		return nil, jrpc2.Errorf(jrpc2.MethodNotFound, "unknown method %q", method)
	}
}
