package languages

import (
	"errors"

	"veatu/speller"
)

var errPending = errors.New("not supported yet")

func findDictionary(string) (string, error)                    { return "", errPending }
func openDictionary(string, Options) (*speller.Speller, error) { return nil, errPending }
func openArchive(string) (*speller.Speller, error)             { return nil, errPending }
