package lsp

import (
	"fmt"
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"veatu/internal/files"
	"veatu/internal/lint"
	"veatu/internal/lint/config"
	"veatu/languages"
)

// clientSettings finds the server's settings under the key "veatu" of what a
// client sent or, if that may be bare, at its top. Nested keys are joined with
// dots.
func clientSettings(sent any, bare bool) (settings map[string]any, found bool) {
	top, _ := sent.(object)
	own, found := top[source]
	if !found && bare {
		own = sent
	}
	settings = map[string]any{}
	table, _ := own.(object)
	for key, value := range table {
		inner, nested := value.(object)
		for innerKey, value := range inner {
			settings[key+"."+innerKey] = value
		}
		if !nested && value != nil {
			settings[key] = value
		}
	}
	return settings, found
}

func (s *session) didChangeConfiguration(p struct{ Settings any }) error {
	if settings, found := clientSettings(p.Settings, false); found && !reflect.DeepEqual(settings, s.overrides) {
		s.overrides = settings
		s.reload()
	}
	return nil
}

// flags returns the client's settings as the flags that they stand for. A
// setting that is wrong is reported and left out.
func (s *session) flags() *pflag.FlagSet {
	known := []string{"languages", "names", "rare", "strings", "suggestions", "completion",
		"severity.unknown", "severity.nonstandard", "severity.rare", "severity.forbidden"}
	values := map[string]string{}
	if len(s.opts.Languages) > 0 {
		values["language"] = strings.Join(s.opts.Languages, ",")
	}
	for _, key := range slices.Sorted(maps.Keys(s.overrides)) {
		name, value := strings.Replace(key, "languages", "language", 1), flagText(s.overrides[key])
		_, err := config.NewLoader(flagSet(map[string]string{name: value}))
		switch {
		case !slices.Contains(known, key):
			s.trouble(messageWarning, fmt.Sprintf("the editor's setting %q is unknown; the choices are %s", key, strings.Join(known, ", ")))
		case err != nil && strings.HasPrefix(err.Error(), "--"+name):
			s.trouble(messageError, "the editor's setting "+strings.TrimPrefix(err.Error(), "--"+name+": "))
		case value != "":
			values[name] = value
		}
	}
	return flagSet(values)
}

func flagText(value any) string {
	list, ok := value.([]any)
	if !ok {
		return fmt.Sprint(value)
	}
	items := make([]string, len(list))
	for i, item := range list {
		items[i] = fmt.Sprint(item)
	}
	return strings.Join(items, ",")
}

func flagSet(values map[string]string) *pflag.FlagSet {
	flags := pflag.NewFlagSet(source, pflag.ContinueOnError)
	for name, value := range values {
		flags.String(name, value, "")
		flags.Lookup(name).Changed = true
	}
	return flags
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
		Flags: s.flags(),
		Warn:  func(message string) { s.trouble(messageWarning, message) },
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
