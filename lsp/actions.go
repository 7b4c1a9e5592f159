package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"veatu/internal/lint"
)

const quickFix = "quickfix"

// maxActedOn is the most findings in a selection that get actions. Each costs a
// search and about ten lines of a menu.
const maxActedOn = 8

// offerActions answers with code actions or, to a client that does not know those,
// with commands that do the same.
func (s *session) offerActions(ctx context.Context, p codeActionParams) (any, error) {
	actions, err := s.codeActions(ctx, p)
	if err != nil || s.client.takesActions() {
		return actions, err
	}
	commands := []*command{}
	for _, action := range actions {
		if action.Edit == nil {
			commands = append(commands, action.Command)
		} else if s.client.Workspace.ApplyEdit {
			d := s.documents[p.TextDocument.URI]
			args := replaceArguments{d.uri, d.version, action.Edit.Changes[d.uri]}
			commands = append(commands, &command{action.Title, replaceCommand, []any{args}})
		}
	}
	return commands, nil
}

func (s *session) codeActions(ctx context.Context, p codeActionParams) ([]codeAction, error) {
	d, err := s.document(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	actions := []codeAction{}
	if only := p.Context.Only; len(only) > 0 && !slices.Contains(only, quickFix) && !slices.Contains(only, "") {
		return actions, nil
	}
	start, end := d.offsets(p.Range)
	findings := s.findings(d)
	var words []string // those that have their actions
	for _, f := range findings {
		if f.End < start || f.Start > end || slices.Contains(words, f.Word) && !f.Kind.InSentence() || len(words) == maxActedOn {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		words = append(words, f.Word)
		about := []diagnostic{{d.span(f.Start, f.End), d.complain(f)}}
		for _, action := range append(d.replacements(f, findings), s.listActions(d, f)...) {
			action.Kind, action.Diagnostics = quickFix, about
			action.IsPreferred = action.IsPreferred && s.client.takesPreferred()
			actions = append(actions, action)
		}
	}
	return actions, nil
}

// replacements returns an action for each suggestion and then, if the word
// recurs among the findings, one for each that replaces it throughout.
func (d *openFile) replacements(f lint.Finding, findings []lint.Finding) []codeAction {
	var once, throughout []codeAction
	for _, suggestion := range d.suggestions(f) {
		once = append(once, codeAction{
			Title:       fmt.Sprintf("Replace %q with %q", f.Word, suggestion),
			IsPreferred: len(once) == 0,
			Edit:        d.workspaceEdit(d.replace(d.cursor(), f, suggestion)),
		})
		if edits := d.replaceAll(f, suggestion, findings); len(edits) > 1 && !f.Kind.InSentence() {
			throughout = append(throughout, codeAction{
				Title: fmt.Sprintf("Replace all %d of %q with %q", len(edits), f.Word, suggestion),
				Edit:  d.workspaceEdit(edits...),
			})
		}
	}
	return append(once, throughout...)
}

// suggestions returns those that cannot harm the markup round a finding.
func (d *openFile) suggestions(f lint.Finding) []string {
	all := slices.Clone(d.checked.Suggest(f, d.checker.Settings.Suggestions))
	return slices.DeleteFunc(all, func(suggestion string) bool { return !d.isHarmless(f, suggestion) })
}

func (d *openFile) isHarmless(f lint.Finding, replacement string) bool {
	_, harmless := d.checked.Spell(f, replacement)
	return harmless
}

// replaceAll replaces the word of f wherever it is a finding. Where it has other
// capitals, it gets the suggestion as that is spelt there.
func (d *openFile) replaceAll(f lint.Finding, suggestion string, findings []lint.Finding) (edits []textEdit) {
	cursor := d.cursor()
	for _, other := range findings {
		if other.Kind.InSentence() || !strings.EqualFold(other.Word, f.Word) {
			continue
		}
		choices := []string{suggestion}
		if other.Word != f.Word {
			choices = d.suggestions(other)
		}
		i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, suggestion) })
		if i >= 0 && d.isHarmless(other, choices[i]) {
			edits = append(edits, d.replace(cursor, other, choices[i]))
		}
	}
	return edits
}

// replace returns the edit of a finding, spelt as the format wants it.
func (d *openFile) replace(c *cursor, f lint.Finding, replacement string) textEdit {
	spelt, _ := d.checked.Spell(f, replacement) // it has been found harmless
	return textEdit{c.span(f.Start, f.End), spelt}
}

func (d *openFile) workspaceEdit(edits ...textEdit) *workspaceEdit {
	return &workspaceEdit{map[string][]textEdit{d.uri: edits}}
}

// listActions returns the actions that make a word pass.
func (s *session) listActions(d *openFile, f lint.Finding) (actions []codeAction) {
	offer := func(name, title string, args wordArguments) {
		title, args.Word, args.URI = fmt.Sprintf(title, f.Word), f.Word, d.uri
		actions = append(actions, codeAction{Title: title, Command: &command{title, name, []any{args}}})
	}
	var lists []string
	for _, list := range []string{projectList, personalList} {
		// No list can allow what another forbids.
		if f.Kind != lint.Forbidden && !f.Kind.InSentence() && s.listPath(list, d.owner, d.checker) != "" {
			lists = append(lists, list)
			offer(addWordCommand, "Add %q to the "+list+" word list", wordArguments{List: list})
		}
	}
	token, ok := d.checked.TokenAt(f.Start)
	addable := ok && f.Kind == lint.Unknown && len(lists) > 0
	if addable && token.Languages[0].Speller.HasMorphology() {
		args := wordArguments{List: lists[0], Inflect: true, Language: token.Languages[0].Speller.Language()}
		offer(addWordCommand, "Add %q with its inflections to the "+lists[0]+" word list", args)
	}
	offer(ignoreWordCommand, "Ignore %q in this session", wordArguments{})
	return actions
}
