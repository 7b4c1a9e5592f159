package files

import (
	"errors"
	"fmt"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"veatu/internal/diag"
)

// DecodeTOML fills v from src. An unknown key is an error, and errors have positions.
func DecodeTOML(src diag.Source, v any) error {
	err := toml.NewDecoder(strings.NewReader(src.Text)).DisallowUnknownFields().Decode(v)
	at := func(e *toml.DecodeError, message string) diag.Diagnostic {
		line, column := e.Position()
		lines := strings.SplitAfterN(src.Text, "\n", line)
		return src.Errorf(len(src.Text)-len(lines[len(lines)-1])+column-1, 1, "%s", message)
	}
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		var faults diag.List
		for _, e := range unknown.Errors {
			faults = append(faults, at(&e, fmt.Sprintf("unknown key %q", strings.Join(e.Key(), "."))))
		}
		return faults
	}
	if e, ok := errors.AsType[*toml.DecodeError](err); ok {
		message := strings.TrimPrefix(e.Error(), "toml: ")
		if rest, mistyped := strings.CutPrefix(message, "cannot decode TOML "); mistyped { // the rest names Go types
			kind, _, _ := strings.Cut(rest, " into ")
			message = "this key takes no " + kind
		}
		return at(e, message)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", src.Name, err)
	}
	return nil
}
