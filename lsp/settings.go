package lsp

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/files"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/languages"
)

// editorSettings are the settings that a client may give.
var editorSettings = []string{"languages", "level", "hints", "names", "rare", "strings", "sentences", "disable", "suggestions", "completion",
	"severity.unknown", "severity.nonstandard", "severity.rare", "severity.forbidden",
	"severity.spacing", "severity.comma", "severity.confusion", "severity.capital", "severity.repeat"}

// typedOverrides checks the client's settings. One that is wrong is reported and
// left out, and one that is empty sets nothing.
func (s *session) typedOverrides() (o config.Overrides) {
	if len(s.opts.Languages) > 0 {
		o.Languages = s.opts.Languages
	}
	for _, key := range slices.Sorted(maps.Keys(s.configuration.current)) {
		value := s.configuration.current[key]
		switch list, isList := value.([]any); {
		case !slices.Contains(editorSettings, key):
			s.trouble(messageWarning, fmt.Sprintf("the editor's setting %q is unknown; the choices are %s", key, strings.Join(editorSettings, ", ")))
		case value == "", isList && len(list) == 0:
		default:
			if err := o.Set(key, value); err != nil {
				s.trouble(messageError, "the editor's setting "+err.Error())
			}
		}
	}
	return o
}

// reload reads the settings, lists and languages anew, and checks all again.
func (s *session) reload() {
	for _, d := range s.documents {
		d.checker, d.checked = nil, nil
	}
	if err := s.closeLinter(); err != nil {
		s.log(messageError, err.Error())
	}
	s.oldTroubles, s.troubles = s.troubles, map[string]bool{}
	s.watched = watchList{}
	if dir, err := files.ConfigFolder(); err == nil {
		s.watched.add(filepath.Join(dir, config.UserFile))
	}
	if dir, err := files.PacksFolder(); err == nil {
		s.watched.addFolder(dir)
	}
	var err error
	s.linter, err = lint.New(lint.Options{
		Overrides: s.typedOverrides(),
		Sentences: true,
		Warn:      func(message string) { s.trouble(messageWarning, message) },
		// The oddities of a system's dictionaries are not worth an interruption.
		Open: languages.Options{Warn: func(message string) { s.log(messageWarning, message) }}.Open,
	})
	if err != nil {
		s.trouble(messageError, err.Error())
	}
	for _, d := range s.documents {
		_ = s.guard(func() error { s.check(d); return nil }) // one document's panic costs the others nothing
	}
	s.refresh = len(s.documents) > 0
}

func (s *session) closeLinter() (err error) {
	if s.linter != nil {
		err, s.linter = s.linter.Close(), nil
	}
	return err
}

// checker returns the checker for a path, and watches all that it depends on.
// It returns nil, having told the user why, if there can be none.
func (s *session) checker(path string) *lint.Checker {
	if s.linter == nil {
		return nil
	}
	s.watched.add(s.linter.Sources(path)...)
	if settings, err := s.linter.Settings(path); err == nil {
		for _, spec := range settings.Languages {
			if extension := filepath.Ext(spec); extension == ".dic" {
				s.watched.add(spec, strings.TrimSuffix(spec, extension)+".aff")
			} else if filepath.IsAbs(spec) {
				s.watched.add(spec)
			}
		}
	}
	c, err := s.linter.Checker(path)
	if err != nil {
		s.trouble(messageError, err.Error())
	}
	return c
}
