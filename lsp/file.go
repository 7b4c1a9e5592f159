package lsp

import (
	"fmt"
	"path/filepath"

	"github.com/creachadair/jrpc2"

	"veatu/internal/lint"
	"veatu/lsp/internal/workspace"
)

// An openFile is a text that the client has open.
type openFile struct {
	*buffer
	uri, languageID string
	path            string // empty unless it is a file
	owner           string // see [ownerOf]
	version         int
	unpublished     bool // its diagnostics may have changed

	// These are nil if the document is excluded or the settings are broken.
	checker *lint.Checker
	checked *lint.Document
	// complaints holds the JSON of each finding's complaint, and a closing brace.
	complaints map[complaintKey][]byte

	faults     []diagnostic // of a grammar, from its last compilation
	uncompiled bool
}

func (s *session) document(uri string) (*openFile, error) {
	if d := s.documents[uri]; d != nil {
		return d, nil
	}
	return nil, jrpc2.Errorf(jrpc2.InvalidParams, "the document %q is not open", uri)
}

func (s *session) didOpen(p openParams) error {
	t := p.TextDocument
	if t.URI == "" {
		return jrpc2.Errorf(jrpc2.InvalidParams, "the document has no URI")
	}
	s.catchUp()
	d := &openFile{buffer: newBuffer(t.Text, s.client.encoding()), uri: t.URI, languageID: t.LanguageID, version: t.Version}
	d.path, d.owner = pathOf(d.uri), ownerOf(d.uri)
	s.documents[d.uri] = d
	s.check(d)
	if workspace.Is(d.path) {
		s.recompile()
	}
	return nil
}

func (s *session) didClose(p documentParams) error {
	d, err := s.document(p.TextDocument.URI)
	if err != nil {
		return err
	}
	delete(s.documents, d.uri)
	if !s.client.pulls() {
		s.transport.notify(publishDiagnostics, object{"uri": d.uri, "diagnostics": []diagnostic{}})
	}
	if workspace.Is(d.path) {
		s.recompile()
	}
	return nil
}

// settingsPath returns the path that decides the settings of a document. One
// that is no file belongs to the first workspace folder, if there is any.
func (s *session) settingsPath(path string) string {
	if path == "" && len(s.folders) > 0 {
		return filepath.Join(s.folders[0], lint.Stdin)
	}
	return path
}

// check checks a document from scratch.
func (s *session) check(d *openFile) {
	d.checker, d.checked, d.complaints, d.unpublished = nil, nil, nil, true
	if workspace.Is(d.path) {
		return
	}
	c := s.checker(s.settingsPath(d.owner))
	if c == nil || d.owner != "" && s.linter.Excluded(d.owner) {
		return
	}
	d.checker = c
	if format := d.chosenFormat(c); format != nil {
		d.checked = c.OpenFileAs(format, d.owner, d.text)
	} else {
		d.checked = c.OpenFile(d.path, d.text)
	}
}

// maxEdits is the most changes in one message that are checked one by one.
// Each copies the text, so beyond this a fresh check is cheaper.
const maxEdits = 32

func (s *session) didChange(p changeParams) error {
	d, err := s.document(p.TextDocument.URI)
	if err != nil {
		return err
	}
	// The buffer takes all changes first, so that it stays the client's text
	// whatever becomes of the check.
	d.version, d.unpublished = p.TextDocument.Version, true
	edits := make([]edit, len(p.ContentChanges))
	for i, change := range p.ContentChanges {
		edits[i] = edit{0, len(d.text), change.Text}
		if r := change.Range; r != nil {
			if r.Start.Line >= len(d.starts)+1 {
				s.log(messageWarning, fmt.Sprintf("%s: an edit of line %d is past the end, and is made at the end", d.uri, r.Start.Line+1))
			}
			edits[i].start, edits[i].end = d.offsets(*r)
		}
		d.apply(edits[i])
	}
	if workspace.Is(d.path) {
		s.recompile()
		return nil
	}
	checked := d.checked
	if checked == nil || len(edits) > maxEdits {
		s.check(d)
		return nil
	}
	d.checked = nil // a check that fails halfway is started afresh at the next edit
	for _, e := range edits {
		if err := checked.Edit(e.start, e.end, e.text); err != nil {
			return err
		}
	}
	d.checked, d.text = checked, checked.Text() // one copy of the text is enough
	return nil
}
