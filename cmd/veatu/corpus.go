package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/grammar/attest"
)

// corpusFlags gives cmd the flags that describe a corpus, and returns what reads
// it, given the files of running text.
func corpusFlags(cmd *cobra.Command) func(texts []string) ([]attest.Word, error) {
	lists := cmd.Flags().StringArray("counts", nil, "a list with a form and its count on each line, as FILE[=SHARE]; may be repeated")
	holdOut := cmd.Flags().Bool("hold-out", false, "of every ten stretches of 500 lines of text, leave out the tenth")
	return func(texts []string) ([]attest.Word, error) {
		var sources []attest.Source
		for i, arg := range append(texts, *lists...) {
			path, share, err := cutShare(arg)
			if err != nil {
				return nil, err
			}
			sources = append(sources, attest.Source{Path: path, Share: share, IsList: i >= len(texts), HoldOut: *holdOut})
		}
		if sources == nil {
			return nil, fmt.Errorf("name a file of text, or a list with --counts; see \"%s --help\"", cmd.CommandPath())
		}
		return attest.Read(sources)
	}
}

// cutShare reads FILE[=SHARE]. What is no number belongs to the name of the file.
func cutShare(arg string) (path string, share float64, err error) {
	sign := strings.LastIndexByte(arg, '=')
	share, err = strconv.ParseFloat(arg[sign+1:], 32)
	switch {
	case sign < 0 || err != nil:
		return arg, 1, nil
	case !(share > 0) || math.IsInf(share, 0):
		return "", 0, fmt.Errorf("%s: a share must be a number above 0", arg)
	}
	return arg[:sign], share, nil
}
