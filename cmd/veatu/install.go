package main

import (
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"veatu/internal/files"

	"veatu/languages"
)

func newInstallCommand() *cobra.Command {
	var options languages.InstallOptions
	cmd := &cobra.Command{
		Use:   "install TAG",
		Short: "Widen a built-in language with the words of a Hunspell dictionary",
		Long: `Install finds the lemmas of a Hunspell dictionary that fit the language's
inflection classes, adds them as stems, and keeps the other forms as plain
words. The tag then opens the result. Nothing is downloaded.`,
		Example: "  veatu install et\n  veatu install lv --from lv_LV.dic",
		Args:    needsOne("a built-in language"),
		RunE: func(cmd *cobra.Command, args []string) error {
			var finish func()
			options.Progress, finish = showProgress(cmd)
			done, err := languageOptions(cmd).Install(args[0], options)
			finish()
			if err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "Installed %s: %d new stems and %d plain words, %s in %s\nSources: %s\n",
				done.Tag, done.Stems, done.PlainWords, megabytes(done.Bytes), done.Path, sourcesOf(done.Language))
			return err
		},
	}
	cmd.Flags().StringVar(&options.From, "from", "", "the .dic `file` to use, instead of the system's")
	return cmd
}

// showProgress shows steps on standard error: a line each, or on a terminal
// one line with a spinner.
func showProgress(cmd *cobra.Command) (show func(step, steps int, name string), finish func()) {
	if !stderrIsTerminal(cmd) {
		return func(step, steps int, name string) { cmd.PrintErrf("[%d/%d] %s\n", step, steps, name) }, func() {}
	}
	var bar *progressbar.ProgressBar
	show = func(step, steps int, name string) {
		if bar == nil {
			bar = progressbar.NewOptions(-1, progressbar.OptionSetWriter(cmd.ErrOrStderr()),
				progressbar.OptionSetSpinnerChangeInterval(100*time.Millisecond), progressbar.OptionClearOnFinish())
		}
		bar.Describe(fmt.Sprintf("[%d/%d] %s", step, steps, name))
	}
	return show, func() {
		if bar != nil {
			_ = bar.Finish() // it can only fail to draw
		}
	}
}

func stderrIsTerminal(cmd *cobra.Command) bool {
	f, ok := cmd.ErrOrStderr().(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// hintInstall tells a person at a terminal, once for each language, that one of
// specs has opened a small lexicon which could be widened.
func hintInstall(cmd *cobra.Command, specs ...string) {
	dir, err := files.CacheFolder()
	if err != nil || !stderrIsTerminal(cmd) {
		return
	}
	for _, spec := range specs {
		marker := filepath.Join(dir, "hints", "install-"+filepath.Base(spec))
		if _, err := os.Stat(marker); err == nil {
			continue
		}
		// A hint that could not be remembered would come back on every run.
		if hint := languages.InstallHint(spec); hint != "" && files.Write(marker, nil) == nil {
			cmd.PrintErrln("hint:", hint)
		}
	}
}
