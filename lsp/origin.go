package lsp

import (
	"net/url"
	"path/filepath"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint"
)

// The schemes of the texts in Visual Studio Code that belong somewhere on disk.
const (
	cellScheme      = "vscode-notebook-cell:" // its path is the notebook's
	commitBoxScheme = "vscode-scm:"           // its query names the repository
)

// ownerOf returns the path whose settings, exclusions and baseline apply to a
// document: its own, or one that it belongs to, or "".
func ownerOf(uri string) string {
	switch {
	case strings.HasPrefix(uri, cellScheme):
		notebook, _, _ := strings.Cut(uri, "#")
		return localPath(notebook)
	case strings.HasPrefix(uri, commitBoxScheme):
		return commitBoxOwner(uri)
	}
	return pathOf(uri)
}

func commitBoxOwner(uri string) string {
	// A query that cannot be read names no root. The editor escapes all of it once more.
	_, query, _ := strings.Cut(uri, "?")
	query, _ = url.PathUnescape(query)
	values, _ := url.ParseQuery(query)
	if root := localPath(values.Get("rootUri")); root != "" {
		return filepath.Join(root, lint.Stdin)
	}
	return ""
}

// localPath returns the absolute path in a URI, whatever its scheme and host. Those
// name the machine as a remote editor sees it, and the server runs on that machine.
func localPath(uri string) string {
	_, path, _ := strings.Cut(uri, ":")
	if hosted, ok := strings.CutPrefix(path, "//"); ok {
		_, path, _ = strings.Cut(hosted, "/")
		path = "/" + path
	}
	return pathOf("file:" + path)
}

// chosenFormat returns the format that the client has chosen for a document, or
// nil if the settings or the file's name know better.
func (d *openFile) chosenFormat(c *lint.Checker) *document.Format {
	chosen := document.Named(d.languageID)
	switch {
	case d.path == "":
		return d.unsavedFormat(chosen)
	case c.Settings.Syntax != "", chosen == nil, chosen.IsPlain(): // plain text is an editor's last resort
		return nil
	}
	own := c.Format(d.path, d.text)
	if own.IsPlain() || own != chosen && !isParticular(own) && !chosen.Translation {
		return chosen
	}
	return nil
}

func (d *openFile) unsavedFormat(chosen *document.Format) *document.Format {
	switch {
	case strings.HasPrefix(d.uri, commitBoxScheme):
		return document.Named("commit")
	case strings.HasPrefix(d.uri, cellScheme) && (chosen == nil || chosen.IsPlain()): // raw, or in an unknown language
		return document.Data
	}
	return chosen
}

// isParticular reports whether a format is one that editors know only as a more
// general one, as they take a catalogue of messages or a lock file for any JSON.
func isParticular(f *document.Format) bool {
	switch f.Name {
	case "data", "commit", "notebook", "fodt":
		return true
	}
	return f.Translation
}
