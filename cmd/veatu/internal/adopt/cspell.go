package adopt

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tailscale/hujson"
	"go.yaml.in/yaml/v3"
)

// cspellSettings are those of cspell that hold words.
type cspellSettings struct {
	Words                 []string `yaml:"words"`
	UserWords             []string `yaml:"userWords"`
	IgnoreWords           []string `yaml:"ignoreWords"`
	FlagWords             []string `yaml:"flagWords"`
	IgnorePaths           []string `yaml:"ignorePaths"`
	IgnoreRegExpList      []string `yaml:"ignoreRegExpList"`
	DictionaryDefinitions []struct {
		Path  string   `yaml:"path"`
		Words []string `yaml:"words"`
	} `yaml:"dictionaryDefinitions"`
	Overrides any `yaml:"overrides"`

	Nested *cspellSettings `yaml:"cspell" json:"cspell"` // in package.json
}

func (l *List) cspell(path, text string) error {
	var s cspellSettings
	var err error
	if strings.HasPrefix(filepath.Ext(path), ".y") {
		err = yaml.Unmarshal([]byte(text), &s)
	} else {
		err = decodeJSON(text, &s)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return l.takeCspell(path, &s)
}

// decodeJSON allows comments, and the prefix that the keys have in VS Code.
func decodeJSON(text string, s *cspellSettings) error {
	data, err := hujson.Standardize([]byte(strings.ReplaceAll(text, `"cSpell.`, `"`)))
	if err != nil {
		return err
	}
	return json.Unmarshal(data, s)
}

func (l *List) takeCspell(path string, s *cspellSettings) error {
	words := slices.Concat(s.Words, s.UserWords, s.IgnoreWords)
	for _, dictionary := range s.DictionaryDefinitions {
		words = append(words, dictionary.Words...)
		if dictionary.Path == "" {
			continue
		}
		if err := l.named(path, dictionary.Path); err != nil {
			return err
		}
	}
	for _, item := range words {
		l.word(path, item)
	}
	for _, item := range s.FlagWords {
		l.forbid(path, item)
	}
	l.leave(path, "ignorePaths", s.IgnorePaths, "exclude")
	l.leave(path, "ignoreRegExpList", s.IgnoreRegExpList, "ignore")
	if _, isList := s.Overrides.([]any); isList { // npm's are a table
		l.Left = append(l.Left, path+": overrides are not taken over; a [[paths]] section does the same")
	}
	if s.Nested != nil {
		return l.takeCspell(path, s.Nested)
	}
	return nil
}
