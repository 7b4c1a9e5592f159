package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"veatu/internal/fst/dot"
)

// defaultMaxDrawn is about where Graphviz gets slow and its drawing unreadable.
const defaultMaxDrawn = 500

func newDrawCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "draw FILE...",
		Short: "Draw a small transducer for Graphviz",
		Long: `Compile the files as "veatu compile" does, and print the result in the DOT language.

The start state is bold, and final states have two rings. An arc is labelled
upper:lower/weight, but equal sides are shown once and a weight of zero is left out.
ε is the empty string, ? is any symbol outside the alphabet, and ␣ is a space.
A % marks a symbol that would look like notation.`,
		Example: `  veatu draw nouns.lexc --rules phonology.twolc | dot -Tsvg > nouns.svg`,
		Args:    needs("the files to compile and draw"),
	}
	sources := addGrammarFlags(cmd)
	most := cmd.Flags().Int("max-drawn", defaultMaxDrawn, "refuse a transducer with more `states` than this")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		f, err := sources.compile(cmd, args)
		if err != nil {
			return err
		}
		if f.NumStates() > *most {
			return fmt.Errorf("the transducer has %d states, too many to draw; --max-drawn is %d", f.NumStates(), *most)
		}
		return sources.write(cmd, f, dot.Write)
	}
	return cmd
}
