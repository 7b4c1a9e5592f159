package languages

import (
	"errors"

	"veatu/speller"
)

var errPending = errors.New("not supported yet")

func openArchive(string) (*speller.Speller, error) { return nil, errPending }
