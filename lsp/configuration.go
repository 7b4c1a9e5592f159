package lsp

import (
	"context"
	"reflect"
	"time"
)

// configurationWait is how long the first diagnostics wait for the client's
// settings. Without those they might be in the wrong language, and flash by.
const configurationWait = 2 * time.Second

// A configuration holds the settings that the client has given.
type configuration struct {
	initial, current map[string]any
	// edition counts the questions and notifications, so that a late answer
	// cannot undo a newer one.
	edition int
	awaited bool // diagnostics are held back for the first answer
}

// flatten returns the settings in a table, with nested keys joined by dots.
func flatten(sent any) map[string]any {
	table, _ := sent.(object)
	// Visual Studio Code has the extension's own settings around the server's.
	if inner, ok := table["settings"].(object); ok {
		table = inner
	}
	settings := map[string]any{}
	for key, value := range table {
		inner, nested := value.(object)
		for innerKey, value := range inner {
			settings[key+"."+innerKey] = value
		}
		if !nested && value != nil {
			settings[key] = value
		}
	}
	return settings
}

// ownSection returns what stands under the key "veatu", or else all that was sent.
func ownSection(sent any) (section any, found bool) {
	top, _ := sent.(object)
	if section, found := top[source]; found {
		return section, true
	}
	return sent, false
}

func (s *session) initialised(any) error {
	if !s.client.Workspace.Configuration {
		return nil
	}
	s.configuration.awaited = true
	time.AfterFunc(configurationWait, func() {
		s.do(func() { s.configuration.awaited = false })
	})
	s.askForConfiguration()
	return nil
}

// didChangeConfiguration takes the settings that come with the notification or,
// if none do, asks for them.
func (s *session) didChangeConfiguration(p struct{ Settings any }) error {
	if section, found := ownSection(p.Settings); found {
		s.configuration.edition++
		s.configure(flatten(section))
	} else if s.client.Workspace.Configuration {
		s.askForConfiguration()
	}
	return nil
}

// askForConfiguration does not wait for the answer, which takes a turn of its own.
func (s *session) askForConfiguration() {
	s.configuration.edition++
	edition := s.configuration.edition
	go func() {
		var sections []any
		answer, err := s.rpc.Callback(context.Background(), "workspace/configuration", object{"items": []object{{"section": source}}})
		if err == nil {
			err = answer.UnmarshalResult(&sections)
		}
		s.do(func() {
			if edition == s.configuration.edition {
				s.takeAnswer(sections, err)
			}
		})
	}()
}

func (s *session) takeAnswer(sections []any, err error) {
	settings := s.configuration.initial // for a client that keeps its settings elsewhere
	if err != nil {
		s.log(messageWarning, "workspace/configuration: "+err.Error())
		settings = s.configuration.current
	} else if len(sections) > 0 {
		if answered := flatten(sections[0]); len(answered) > 0 {
			settings = answered
		}
	}
	s.configure(settings)
}

func (s *session) configure(settings map[string]any) {
	s.configuration.awaited = false
	if !reflect.DeepEqual(settings, s.configuration.current) {
		s.configuration.current = settings
		s.reload()
	}
}
