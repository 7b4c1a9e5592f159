package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"veatu/internal/files"
	"veatu/internal/grammar"

	"veatu/internal/pack"
)

func newBuildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "build DIR",
		Short: "Compile a language folder to a pack",
		Long: `Compile the language that DIR/language.toml describes to a pack.
Steps whose sources have not changed come from the cache.`,
		Example: "  veatu build languages/et -o et.veatu",
		Args:    needsOne("a language folder"),
	}
	compile := buildFlags(cmd)
	output := cmd.Flags().StringP("output", "o", "", "the pack to write (default TAG.veatu)")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		language, err := grammar.Load(args[0])
		if err != nil {
			return err
		}
		path := cmp.Or(*output, language.Tag+".veatu")
		if holdsOtherWork(path) {
			return fmt.Errorf("%s exists and is not a pack; remove it, or name another output", path)
		}
		data, err := compile(language)
		if err != nil {
			return err
		}
		return files.Write(path, data)
	}
	return cmd
}

// holdsOtherWork reports whether path is a file, such as a source, that is a
// pack neither by name nor by content.
func holdsOtherWork(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() == 0 || filepath.Ext(path) == ".veatu" {
		return false
	}
	p, err := pack.Open(path)
	if err == nil {
		_ = p.Close() // it was only read
	}
	return err != nil
}

// warningsOfAKind is how many are shown before the rest are only counted.
const warningsOfAKind = 3

// buildFlags gives cmd the flags of a build, and returns what runs one.
func buildFlags(cmd *cobra.Command) func(*grammar.Language) ([]byte, error) {
	limit := limitFlag(cmd)
	noCache := cmd.Flags().Bool("no-cache", false, "neither read nor write the cache of steps")
	verbose := cmd.Flags().BoolP("verbose", "v", false, "report every step and every warning")
	noSentences := cmd.Flags().Bool("no-sentences", false, "leave out the sentence rules and the context model")
	return func(language *grammar.Language) ([]byte, error) {
		options := grammar.Options{Limit: limit(), NoSentences: *noSentences, Progress: stepReporter(cmd, *verbose)}
		if dir, err := files.CacheFolder(); err == nil && !*noCache {
			options.Cache = filepath.Join(dir, "build")
		}
		data, warnings, err := language.Pack(options)
		if !*verbose {
			warnings = warnings.Summary(warningsOfAKind, "--verbose shows all")
		}
		for _, warning := range warnings {
			cmd.PrintErrln(warning)
		}
		return data, err
	}
}

// longStep is how long a step may run before the user is told of it.
const longStep = time.Second

func stepReporter(cmd *cobra.Command, verbose bool) func(grammar.Event) {
	type running struct {
		since  time.Time
		notice *time.Timer
	}
	steps := make(map[string]running)
	return func(e grammar.Event) {
		say := func(state string) { cmd.PrintErrf("%s: %s\n", e.Step, state) }
		switch step := steps[e.Step]; {
		case e.State == grammar.Started:
			steps[e.Step] = running{time.Now(), time.AfterFunc(longStep, func() { say("running") })}
		case e.State == grammar.Finished && (!step.notice.Stop() || verbose):
			say(fmt.Sprintf("%.1f s", time.Since(step.since).Seconds()))
		case e.State == grammar.Cached && verbose:
			say("cached")
		}
	}
}
