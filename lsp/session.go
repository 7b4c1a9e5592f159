package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"sync/atomic"

	"github.com/creachadair/jrpc2"

	"veatu/internal/lint"
)

type phase uint8

const (
	starting phase = iota
	running
	stopped
)

// A session is the state of a server. The fields from phase on may be used only
// in a turn.
type session struct {
	opts         Options
	rpc          *jrpc2.Server
	transport    *transport
	turns        queue
	waitingEdits atomic.Int32

	phase   phase
	outcome error // what Serve returns

	// What the client has said of itself.
	client        clientCapabilities
	folders       []string
	configuration configuration

	documents map[string]*openFile // by URI
	ignored   map[string]bool      // words
	compiling bool                 // grammars are being compiled, or about to be
	refresh   bool                 // diagnostics have changed that the client has no cause to pull
	scratch   []byte               // for the message that publishes diagnostics

	// What follows from the files on disk, and is replaced when one changes.
	linter  *lint.Linter // nil if the user's own settings are broken
	watched watchList
	// The troubles that have come up with this linter, and with the one before.
	troubles, oldTroubles map[string]bool
}

func newSession(opts Options, t *transport) *session {
	return &session{opts: opts, transport: t, documents: map[string]*openFile{}, ignored: map[string]bool{}}
}

type object = map[string]any

func (s *session) initialise(_ context.Context, raw json.RawMessage) (object, error) {
	// A field of the wrong type counts as absent. Clients written in Lua, for
	// one, cannot tell an empty object from an empty array.
	var p initialiseParams
	_ = json.Unmarshal(raw, &p)

	s.client = p.Capabilities
	switch {
	case len(p.WorkspaceFolders) > 0:
		s.addFolders(p.WorkspaceFolders...)
	case p.RootURI != "":
		s.addFolders(resource{p.RootURI})
	case p.RootPath != "":
		s.addFolders(resource{uriOf(p.RootPath)})
	}
	section, _ := ownSection(p.InitializationOptions)
	settings := flatten(section)
	s.configuration = configuration{initial: settings, current: settings}
	s.phase = running
	s.reload()
	return object{"capabilities": s.client.offer(), "serverInfo": object{"name": source}}, nil
}

func (s *session) addFolders(folders ...resource) {
	for _, folder := range folders {
		if path := pathOf(folder.URI); path != "" {
			s.folders = append(s.folders, path)
		}
	}
}

func (s *session) didChangeFolders(p foldersParams) error {
	for _, folder := range p.Event.Removed {
		s.folders = slices.DeleteFunc(s.folders, func(path string) bool { return path == pathOf(folder.URI) })
	}
	s.addFolders(p.Event.Added...)
	s.reload()
	return nil
}

func (s *session) shutdown(any) error {
	s.phase, s.documents = stopped, nil
	return s.closeLinter()
}

// exit ends the session, at the client's request or because it has gone.
func (s *session) exit(requested bool) {
	defer s.transport.Close()
	if requested && s.phase != stopped {
		s.outcome = ErrNoShutdown
	}
	s.outcome = errors.Join(s.outcome, s.shutdown(nil), s.transport.failure())
}

func (s *session) show(kind int, message string) {
	s.transport.notify("window/showMessage", messageParams{kind, "Veatu: " + message})
}

func (s *session) log(kind int, message string) {
	s.transport.notify("window/logMessage", messageParams{kind, message})
}

// trouble shows a message once for as long as its cause lasts.
func (s *session) trouble(kind int, message string) {
	if !s.troubles[message] && !s.oldTroubles[message] {
		s.show(kind, message)
	}
	s.troubles[message] = true
}
