package lsp

import "slices"

// clientCapabilities is the part of what a client declares that the server reads.
type clientCapabilities struct {
	General   struct{ PositionEncodings []string }
	Workspace struct {
		ApplyEdit, Configuration, WorkspaceFolders bool
		Diagnostics                                struct{ RefreshSupport bool }
	}
	TextDocument struct {
		Diagnostic, PublishDiagnostics any
		Hover                          struct{ ContentFormat []string }
		CodeAction                     *struct {
			CodeActionLiteralSupport any
			IsPreferredSupport       bool
		}
	}
}

// encoding returns the first unit of positions that both sides know.
func (c *clientCapabilities) encoding() encoding {
	for _, name := range c.General.PositionEncodings {
		if e := encoding(name); e == utf8Units || e == utf16Units || e == utf32Units {
			return e
		}
	}
	return utf16Units
}

// pulls reports whether the client is to ask for diagnostics. One that cannot be
// told to ask again would miss a new word list, so it gets them published if it can.
func (c *clientCapabilities) pulls() bool {
	if c.TextDocument.Diagnostic == nil {
		return false
	}
	return c.Workspace.Diagnostics.RefreshSupport || c.TextDocument.PublishDiagnostics == nil
}

// prefersMarkdown reports whether the client would rather have that in a hover
// than plain text.
func (c *clientCapabilities) prefersMarkdown() bool {
	formats := c.TextDocument.Hover.ContentFormat
	first := slices.IndexFunc(formats, func(f string) bool { return f == "markdown" || f == "plaintext" })
	return first >= 0 && formats[first] == "markdown"
}

// takesActions reports whether the client gets code actions, or only commands. One
// that speaks neither of them nor of edits could not correct a word by command, and
// programs of that kind rely on getting actions.
func (c *clientCapabilities) takesActions() bool {
	if c.TextDocument.CodeAction == nil {
		return !c.Workspace.ApplyEdit
	}
	return c.TextDocument.CodeAction.CodeActionLiteralSupport != nil
}

// takesPreferred reports whether an action may be marked as the preferred one.
func (c *clientCapabilities) takesPreferred() bool {
	return c.TextDocument.CodeAction == nil || c.TextDocument.CodeAction.IsPreferredSupport
}

// offer returns the server's capabilities, in the terms that the client knows.
func (c *clientCapabilities) offer() object {
	const incremental = 2
	commands := []string{addWordCommand, ignoreWordCommand, reloadCommand}
	offer := object{
		"positionEncoding":   c.encoding(),
		"textDocumentSync":   object{"openClose": true, "change": incremental, "save": true},
		"codeActionProvider": true,
		"hoverProvider":      true,
		"definitionProvider": true,
		"completionProvider": object{},
	}
	if c.takesActions() {
		offer["codeActionProvider"] = object{"codeActionKinds": []string{quickFix}}
	} else if c.Workspace.ApplyEdit {
		commands = append(commands, replaceCommand)
	}
	offer["executeCommandProvider"] = object{"commands": commands}
	if c.pulls() {
		offer["diagnosticProvider"] = object{"identifier": source, "interFileDependencies": false, "workspaceDiagnostics": false}
	}
	if c.Workspace.WorkspaceFolders {
		offer["workspace"] = object{"workspaceFolders": object{"supported": true, "changeNotifications": true}}
	}
	return offer
}
