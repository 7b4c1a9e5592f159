package lsp

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/creachadair/jrpc2"

	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/internal/lint/wordlist"
	"veatu/internal/word"
)

const (
	addWordCommand    = "veatu.addWord"
	ignoreWordCommand = "veatu.ignoreWord"
	reloadCommand     = "veatu.reload"
	replaceCommand    = "veatu.replace"

	projectList  = "project"
	personalList = "personal"
)

// wordArguments are the one argument of the commands that take a word.
type wordArguments struct {
	Word     string `json:"word"`
	URI      string `json:"uri,omitempty"`  // of a document in the project
	List     string `json:"list,omitempty"` // by default the project's, if there is one
	Inflect  bool   `json:"inflect,omitempty"`
	Language string `json:"language,omitempty"` // in which to inflect
}

// replaceArguments are the one argument of the command that stands in for the
// edit of a code action.
type replaceArguments struct {
	URI     string     `json:"uri"`
	Version int        `json:"version"`
	Edits   []textEdit `json:"edits"`
}

func (s *session) execute(p executeParams) error {
	switch {
	case p.Command == reloadCommand:
		s.reload()
		s.recompile()
		return nil
	case p.Command == addWordCommand, p.Command == ignoreWordCommand:
		return s.executeOnWord(p)
	case p.Command == replaceCommand && s.client.Workspace.ApplyEdit:
		return s.replace(p)
	}
	return jrpc2.Errorf(jrpc2.InvalidParams, "unknown command %q", p.Command)
}

// replace has the client make an edit, unless the text has changed since that was offered.
func (s *session) replace(p executeParams) error {
	var args replaceArguments
	if len(p.Arguments) != 1 || json.Unmarshal(p.Arguments[0], &args) != nil || len(args.Edits) == 0 {
		return jrpc2.Errorf(jrpc2.InvalidParams, "%s takes the one argument that came with it", p.Command)
	}
	d, err := s.document(args.URI)
	if err != nil {
		return err
	}
	if d.version != args.Version {
		return jrpc2.Errorf(codeFailed, "the text has changed; ask for the fixes again")
	}
	edit := object{"edit": d.workspaceEdit(args.Edits...)}
	// The client shows its own failure, and must not be waited for in a turn.
	go func() { _, _ = s.rpc.Callback(context.Background(), "workspace/applyEdit", edit) }()
	return nil
}

func (s *session) executeOnWord(p executeParams) error {
	var args wordArguments
	if len(p.Arguments) != 1 || json.Unmarshal(p.Arguments[0], &args) != nil || args.Word == "" {
		return jrpc2.Errorf(jrpc2.InvalidParams, `%s takes one argument, as in {"word": "Zork"}`, p.Command)
	}
	args.Word = word.Normalise(args.Word)
	if p.Command == ignoreWordCommand {
		s.ignored[args.Word], s.refresh = true, true
		for _, d := range s.documents {
			d.unpublished = true
		}
		return nil
	}
	if err := s.addWord(args); err != nil {
		// Several editors pass over the failure of a command in silence.
		s.show(messageError, err.Error())
		return jrpc2.Errorf(codeFailed, "%v", err)
	}
	return nil
}

func (s *session) addWord(args wordArguments) error {
	entry := wordlist.Entry{Word: args.Word}
	if err := entry.Validate(); err != nil {
		return err
	}
	if args.List != "" && args.List != projectList && args.List != personalList {
		return fmt.Errorf("the list is %q or %q, not %q", projectList, personalList, args.List)
	}
	s.catchUp()
	file := ownerOf(args.URI)
	c := s.checker(s.settingsPath(file))
	if c == nil {
		return errors.New("no word can be added until the settings are mended")
	}
	path := s.listPath(args.List, file, c)
	if path == "" {
		return errors.New("there is no folder for the word list; save the file, or set VEATU_HOME")
	}
	var forms []string
	if args.Inflect {
		languages := c.Languages()
		if d := s.documents[args.URI]; d != nil && d.checked != nil {
			own, _ := d.checked.Languages()
			languages = slices.Concat(own, languages)
		}
		var err error
		if forms, err = inflect(&entry, languages, args.Language); err != nil {
			return err
		}
	}
	if _, err := wordlist.Add(path, c.Charset(), entry); err != nil {
		return err
	}
	if args.Inflect {
		const shown = 8 // enough to tell a wrong model by
		sample := strings.Join(forms[:min(len(forms), shown)], ", ")
		s.show(messageInfo, fmt.Sprintf("%s inflects like %s: %s. If that is wrong, change the model in %s.", entry.Word, entry.Model, sample, path))
	}
	s.reload()
	return nil
}

// listPath returns the list that takes new words from a file, or "". Outside
// any project, the project's list begins in the workspace folder that holds
// the file, or else beside the file.
func (s *session) listPath(list, file string, c *lint.Checker) string {
	project := c.Settings.ProjectWords
	file = s.settingsPath(file)
	if project == "" && file != "" {
		dir := filepath.Dir(file)
		for up := dir; up != filepath.Dir(up); up = filepath.Dir(up) {
			if slices.Contains(s.folders, up) {
				dir = up
				break
			}
		}
		project = filepath.Join(dir, config.ProjectWordsFile)
	}
	switch list {
	case projectList:
		return project
	case personalList:
		return c.Settings.UserWords
	}
	return cmp.Or(project, c.Settings.UserWords)
}

// inflect guesses a model for e in the language with the given tag, or in the
// first if that is empty, and returns the forms that follow.
func inflect(e *wordlist.Entry, languages []*lint.Language, tag string) ([]string, error) {
	i := slices.IndexFunc(languages, func(l *lint.Language) bool { return tag == "" || l.Speller.Language() == tag })
	if i < 0 {
		return nil, fmt.Errorf("the language %q is not among those of the settings", tag)
	}
	return e.Inflect(languages[i].Speller, "")
}
