package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/files"
	"veatu/internal/fst"
	"veatu/internal/fst/att"
	"veatu/internal/fst/hfstol"
	"veatu/internal/grammar"
)

func newCompileCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compile FILE...",
		Short: "Compile lexc, lexd, twolc or xfst sources to a transducer",
		Long: `Compile lexc files, lexd files (.lexd), a dictionary of lttoolbox (.dix), or one
script or regular expression of xfst or foma, to a transducer. A file with another
extension is taken as lexc if it has a LEXICON line.

A file of AT&T text (.att, .att.gz), in optimized-lookup
format (.hfstol) or saved by foma is read as it is. The result is AT&T text, unless
the name of the output ends in .hfstol.

With --check nothing is written: errors and warnings go to standard output, and
the exit status is 1 if there are any. A twolc file can be checked alone.`,
		Example: `  veatu compile root.lexc stems/*.lexc --rules phonology.twolc -o generator.att
  veatu compile generator.att --invert -o analyser.hfstol
  veatu compile --check root.lexc stems/*.lexc`,
		Args: needs("the files to compile"),
	}
	sources := addGrammarFlags(cmd)
	check := cmd.Flags().Bool("check", false, "only report faults")
	invert := cmd.Flags().Bool("invert", false, "swap the two sides of the result")
	unweighted := cmd.Flags().Bool("unweighted", false, "drop the weights of the result")
	cmd.MarkFlagsMutuallyExclusive("check", "output")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *check {
			return checkGrammar(cmd, sources.job(args))
		}
		f, err := sources.compile(cmd, args)
		if err != nil {
			return err
		}
		if *invert {
			f = fst.Invert(f)
		}
		write, writeLookup := att.Write, hfstol.Write
		if *unweighted {
			f, writeLookup = fst.Unweighted(f), hfstol.WriteUnweighted
		}
		if strings.EqualFold(filepath.Ext(sources.output), ".hfstol") {
			write = writeLookup
		}
		return sources.write(cmd, f, write)
	}
	return cmd
}

func checkGrammar(cmd *cobra.Command, job grammar.Job) error {
	if len(job.Files) == 1 && job.Rules == "" && grammar.IsRules(job.Files[0]) {
		job.Files, job.Rules = nil, job.Files[0]
	}
	_, faults, err := job.Run()
	if err != nil || len(faults) == 0 {
		return err
	}
	fmt.Fprintln(cmd.OutOrStdout(), faults)
	return errFindings
}

// grammarFlags are the flags that compile and draw share.
type grammarFlags struct {
	rules, output      string
	resolve            bool
	splitAccents, foma bool
	limit              func() fst.Limit
}

func addGrammarFlags(cmd *cobra.Command) *grammarFlags {
	g := new(grammarFlags)
	cmd.Flags().StringVar(&g.rules, "rules", "", "apply the two-level rules of this twolc `file`")
	cmd.Flags().BoolVar(&g.resolve, "resolve", false, "settle conflicts between <= rules in favour of the more specific")
	cmd.Flags().BoolVar(&g.foma, "foma", false, "read scripts and lexc files in the dialect of foma")
	cmd.Flags().BoolVar(&g.splitAccents, "split-accents", false, "in lexd, make each combining character a symbol of its own, as lexd -U does")
	cmd.Flags().StringVarP(&g.output, "output", "o", "", "write to this `file` instead of standard output")
	g.limit = limitFlag(cmd)
	return g
}

// limitFlag gives cmd the flag --max-states, and returns what reads it.
func limitFlag(cmd *cobra.Command) func() fst.Limit {
	states := cmd.Flags().Uint32("max-states", 0,
		fmt.Sprintf("stop when one operation makes more `states` than this (default %d, and fewer for one rule)", fst.DefaultLimit))
	return func() fst.Limit { return fst.Limit(min(*states, math.MaxInt32)) }
}

func (g *grammarFlags) job(files []string) grammar.Job {
	return grammar.Job{Files: files, Rules: g.rules, Resolve: g.resolve, SplitAccents: g.splitAccents, Foma: g.foma, Limit: g.limit()}
}

// compile prints the faults of the sources, and returns their transducer.
func (g *grammarFlags) compile(cmd *cobra.Command, files []string) (*fst.FST, error) {
	if output, err := os.Stat(g.output); err == nil {
		for _, path := range slices.Concat(files, []string{g.rules}) {
			if source, err := os.Stat(path); err == nil && os.SameFile(source, output) {
				return nil, fmt.Errorf("the output would overwrite the source %s", path)
			}
		}
	}
	f, faults, err := g.job(files).Run()
	if len(faults) > 0 {
		cmd.PrintErrln(faults)
	}
	if err == nil && f == nil {
		err = errors.New("compilation failed")
	}
	return f, err
}

// write encodes f to the output, which is replaced whole or not at all.
func (g *grammarFlags) write(cmd *cobra.Command, f *fst.FST, encode func(io.Writer, *fst.FST) error) error {
	if g.output == "" || g.output == "-" {
		return encode(cmd.OutOrStdout(), f)
	}
	var data bytes.Buffer
	if err := encode(&data, f); err != nil {
		return err
	}
	return files.Write(g.output, data.Bytes())
}
