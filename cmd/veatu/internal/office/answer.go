// Package office packs the extension for LibreOffice, and is the program's side of
// it. The other side is in editors/libreoffice.
//
// The two talk over pipes, in a line of JSON for a request and one for its answer.
// They are packed together, so the protocol is no promise to anyone else. A request
// is three strings: a verb, the name of a language, and a text.
//
//	misspelt       true or false, of a word
//	misspelt-each  a list of those, of words with spaces between
//	suggest        what to put in place of a word, best first
//	hyphenate      the pieces of a word
//	proofread      the mistakes in a paragraph, and its fragments
package office

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
)

// Answer answers requests about the named languages until its input ends. The user's
// settings and word list apply. The level does not, since the office asks about a word
// without the text that could show it to be a name.
func Answer(names []string, in io.Reader, out io.Writer, warn func(string)) error {
	linter, err := lint.New(lint.Options{
		Overrides: config.Overrides{Languages: names, Level: new(config.All)},
		Sentences: true,
		Warn:      warn,
	})
	if err != nil {
		return err
	}
	defer linter.Close()
	languages, err := openLanguages(linter, names)
	if err != nil {
		return err
	}
	reader, encoder := bufio.NewReader(in), json.NewEncoder(out)
	for {
		line, err := reader.ReadBytes('\n')
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		answer, err := respond(languages, line)
		if err != nil {
			return fmt.Errorf("the request %.80q: %w", line, err)
		}
		if err := encoder.Encode(answer); err != nil {
			return err
		}
	}
}

type language struct {
	*lint.Language
	checker *lint.Checker
}

func openLanguages(linter *lint.Linter, names []string) (map[string]language, error) {
	checker, err := linter.Checker("")
	if err != nil {
		return nil, err
	}
	languages := map[string]language{}
	for i, name := range names {
		l, err := linter.Language(checker.Settings.Languages[i]) // where a path is absolute
		if err != nil {
			return nil, err
		}
		languages[name] = language{l, checker.Only(l)}
	}
	return languages, nil
}

func respond(languages map[string]language, line []byte) (any, error) {
	var request [3]string
	if err := json.Unmarshal(line, &request); err != nil {
		return nil, err
	}
	verb, name, text := request[0], request[1], request[2]
	l, ok := languages[name]
	if !ok {
		return nil, fmt.Errorf("there is no language %q", name)
	}
	switch verb {
	case "misspelt":
		return l.misspelt(text), nil
	case "misspelt-each":
		verdicts := []bool{}
		for word := range strings.SplitSeq(text, " ") {
			verdicts = append(verdicts, l.misspelt(word))
		}
		return verdicts, nil
	case "suggest":
		return l.suggest(text), nil
	case "hyphenate":
		return l.hyphenate(text), nil
	case "proofread":
		return l.proofread(text), nil
	}
	return nil, fmt.Errorf("there is no verb %q", verb)
}

// openWord checks what the office takes for a word. That may have a dot after it, and
// may be several words to Veatu, or none.
func (l language) openWord(word string) *lint.Document {
	return l.checker.OpenAsked(document.Plain, word, false)
}

func (l language) misspelt(word string) bool { return len(l.openWord(word).Findings()) > 0 }

// suggest returns the word with its first fault corrected in each way.
func (l language) suggest(word string) []string {
	d := l.openWord(word)
	findings := d.Findings()
	if len(findings) == 0 {
		return nil
	}
	f := findings[0]
	after := word[f.End:]
	if after == "." {
		after = "" // the office keeps the dot itself
	}
	corrections := d.Replacements(f, maxSuggestions)
	for i, correction := range corrections {
		corrections[i] = word[:f.Start] + correction + after
	}
	return corrections
}

// maxSuggestions is how many the context menu shows.
const maxSuggestions = 7

func (l language) hyphenate(word string) (pieces []string) {
	start := 0
	if h := l.Hyphenator(); h != nil {
		for _, b := range h.Breaks(word) {
			pieces = append(pieces, word[start:b.Offset])
			start = b.Offset
		}
	}
	return append(pieces, word[start:])
}
