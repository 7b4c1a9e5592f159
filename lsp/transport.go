package lsp

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"sync"

	"github.com/creachadair/jrpc2"
)

// maxMessage is the most bytes in a message. It has room for the longest book
// several times over, and keeps a stray data dump from exhausting memory.
const maxMessage = 64 << 20

// maxHeaderLine is how much is kept of the end of a line between messages.
const maxHeaderLine = 256

// disconnect is the notification that a transport makes of the end of its
// input, so that the end waits its turn like any other message.
const disconnect = "$/veatu/disconnect"

// A transport frames messages. Unlike the framings of jrpc2, it limits their
// size, and finds its place again after a damaged one.
type transport struct {
	ctx      context.Context
	incoming chan []byte
	closed   chan struct{}
	close    func()
	ended    bool // Recv has given disconnect

	mu  sync.Mutex
	out *bufio.Writer
	err error // the first failure of either stream
}

func newTransport(ctx context.Context, in io.Reader, out io.Writer) *transport {
	t := &transport{ctx: ctx, incoming: make(chan []byte), closed: make(chan struct{}), out: bufio.NewWriter(out)}
	t.close = sync.OnceFunc(func() { close(t.closed) })
	go t.read(bufio.NewReader(in))
	return t
}

func (t *transport) read(in *bufio.Reader) {
	defer close(t.incoming)
	for {
		message, err := readFrame(in)
		if damage, ok := errors.AsType[*jrpc2.Error](err); ok {
			t.send(map[string]any{"id": nil, "error": damage})
			t.notify("window/showMessage", messageParams{messageError, "Veatu: " + damage.Message})
			continue
		}
		if err != nil {
			if !errors.Is(err, io.EOF) {
				t.fail(err)
			}
			return
		}
		select {
		case t.incoming <- message:
		case <-t.closed:
			return
		}
	}
}

// readFrame returns the next message. After a *jrpc2.Error it may be called
// again, and passes over all that comes before the next header.
func readFrame(in *bufio.Reader) ([]byte, error) {
	const field = "content-length:"
	var length []byte
	for {
		line, err := readLineEnd(in)
		if err != nil {
			return nil, err
		}
		if len(line) == 0 && length != nil {
			break
		}
		// The rest of a damaged message runs on into the next header.
		lower := bytes.ToLower(line)
		if i := bytes.LastIndex(lower, []byte(field)); i >= 0 {
			length = lower[i+len(field):]
		}
	}
	size, err := strconv.ParseUint(string(bytes.TrimSpace(length)), 10, 64)
	if err != nil {
		return nil, jrpc2.Errorf(jrpc2.ParseError, "a message was dropped: its Content-Length is %q", bytes.TrimSpace(length))
	}
	if size > maxMessage {
		return nil, jrpc2.Errorf(jrpc2.InvalidRequest, "a message of %d bytes was dropped: the limit is %d MB", size, maxMessage>>20)
	}
	var message bytes.Buffer // grows with what arrives, not with what was announced
	if _, err := io.CopyN(&message, in, int64(size)); err != nil {
		return nil, err
	}
	return message.Bytes(), nil
}

// readLineEnd reads a line of any length, and returns its last bytes.
func readLineEnd(in *bufio.Reader) (line []byte, err error) {
	for {
		part, err := in.ReadSlice('\n')
		line = append(line, part...)
		line = line[max(len(line)-maxHeaderLine, 0):]
		if !errors.Is(err, bufio.ErrBufferFull) {
			return bytes.TrimRight(line, "\r\n"), err
		}
	}
}

// Recv returns the next message. It fails only once t is closed.
func (t *transport) Recv() ([]byte, error) {
	if !t.ended {
		select {
		case message, ok := <-t.incoming:
			if ok {
				return message, nil
			}
		case <-t.ctx.Done():
			t.fail(t.ctx.Err())
		case <-t.closed:
			return nil, io.EOF
		}
		t.ended = true
		return []byte(`{"jsonrpc":"2.0","method":"` + disconnect + `"}`), nil
	}
	<-t.closed
	return nil, io.EOF
}

// Send writes a message. It is safe for concurrent use, and works after Close,
// so that the last answers get out.
func (t *transport) Send(message []byte) error {
	t.mu.Lock()
	defer t.mu.Unlock()
	fmt.Fprintf(t.out, "Content-Length: %d\r\n\r\n", len(message))
	_, _ = t.out.Write(message) // Flush repeats the error
	err := t.out.Flush()
	if t.err == nil {
		t.err = err
	}
	return err
}

// Close makes Recv fail.
func (t *transport) Close() error {
	t.close()
	return nil
}

func (t *transport) notify(method string, params any) {
	t.send(map[string]any{"method": method, "params": params})
}

func (t *transport) send(message map[string]any) {
	message["jsonrpc"] = "2.0"
	data, err := json.Marshal(message)
	if err == nil {
		err = t.Send(data)
	}
	t.fail(err)
}

// fail records err if it is the first failure.
func (t *transport) fail(err error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.err == nil {
		t.err = err
	}
}

func (t *transport) failure() error {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.err
}
