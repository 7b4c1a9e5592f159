package lsp

import (
	"encoding/json"
	"net/url"
	"path/filepath"
	"runtime"
	"strings"
)

// This file holds the parts of the protocol, version 3.17, that the server
// uses. Types that are only read need no tags, since decoding ignores case.

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

// A span is what the protocol calls a Range.
type span struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type location struct {
	URI   string `json:"uri"`
	Range span   `json:"range"`
}

type textEdit struct {
	Range   span   `json:"range"`
	NewText string `json:"newText"`
}

type workspaceEdit struct {
	Changes map[string][]textEdit `json:"changes"`
}

type diagnostic struct {
	Range span `json:"range"`
	complaint
}

// A complaint is the part of a diagnostic that does not depend on its place.
type complaint struct {
	Severity int    `json:"severity"`
	Code     string `json:"code"`
	Source   string `json:"source"`
	Message  string `json:"message"`
}

const (
	severityError = iota + 1
	severityWarning
	severityInformation
	severityHint
)

type messageParams struct {
	Type    int    `json:"type"`
	Message string `json:"message"`
}

const (
	messageError = iota + 1
	messageWarning
	messageInfo
)

type command struct {
	Title     string `json:"title"`
	Command   string `json:"command"`
	Arguments []any  `json:"arguments"`
}

type codeAction struct {
	Title       string         `json:"title"`
	Kind        string         `json:"kind"`
	Diagnostics []diagnostic   `json:"diagnostics"`
	IsPreferred bool           `json:"isPreferred,omitempty"`
	Edit        *workspaceEdit `json:"edit,omitempty"`
	Command     *command       `json:"command,omitempty"`
}

type hover struct {
	Contents markup `json:"contents"`
	Range    span   `json:"range"`
}

type markup struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}

type completionList struct {
	IsIncomplete bool             `json:"isIncomplete"`
	Items        []completionItem `json:"items"`
}

type completionItem struct {
	Label    string   `json:"label"`
	Kind     int      `json:"kind"`
	SortText string   `json:"sortText"`
	TextEdit textEdit `json:"textEdit"`
}

// A resource is anything that the protocol identifies by a URI.
type resource struct{ URI string }

type initialiseParams struct {
	RootURI, RootPath     string
	WorkspaceFolders      []resource
	InitializationOptions any
	Capabilities          clientCapabilities
}

type openParams struct {
	TextDocument struct {
		URI, LanguageID, Text string
		Version               int
	}
}

type changeParams struct {
	TextDocument struct {
		URI     string
		Version int
	}
	ContentChanges []struct {
		Range *span // nil for the whole text
		Text  string
	}
}

type documentParams struct{ TextDocument resource }

type positionParams struct {
	TextDocument resource
	Position     position
}

type codeActionParams struct {
	TextDocument resource
	Range        span
	Context      struct{ Only []string }
}

type executeParams struct {
	Command   string
	Arguments []json.RawMessage
}

type foldersParams struct {
	Event struct{ Added, Removed []resource }
}

// pathOf returns the absolute path of a file URI, or "" for any other URI.
func pathOf(uri string) string {
	scheme, rest, _ := strings.Cut(uri, ":")
	if !strings.EqualFold(scheme, "file") {
		return ""
	}
	// Clients differ in what they escape, so "#", "?" and a stray "%" are taken
	// as they stand, which url.Parse would not do.
	if unescaped, err := url.PathUnescape(rest); err == nil {
		rest = unescaped
	}
	path := rest
	for _, local := range []string{"///", "//localhost/"} {
		if after, ok := strings.CutPrefix(rest, local); ok {
			path = "/" + after
		}
	}
	if runtime.GOOS == "windows" && len(path) > 2 && path[2] == ':' {
		path = path[1:]
	}
	path = filepath.FromSlash(path)
	if !filepath.IsAbs(path) {
		return ""
	}
	return filepath.Clean(path)
}

// uriOf is the inverse of pathOf.
func uriOf(path string) string {
	path = filepath.ToSlash(path)
	if !strings.HasPrefix(path, "/") {
		path = "/" + path
	}
	return (&url.URL{Scheme: "file", Path: path}).String()
}
