package languages

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gofrs/flock"

	"veatu/internal/files"
	"veatu/internal/grammar"
	"veatu/internal/pack"
	"veatu/languages/internal/acquire"
)

// InstallOptions adjust [Options.Install]. The zero value is ready to use.
type InstallOptions struct {
	// From is the .dic file to take words from; by default, the system's.
	From string

	// Progress, if set, hears of each step as it starts. Steps count from 1;
	// step 0 is a wait for another installation.
	Progress func(step, steps int, name string)
}

// An Installation says what [Options.Install] has done.
type Installation struct {
	Language
	Stems      int // lemmas that were added
	PlainWords int // forms that were added without a lemma
}

// Install widens an embedded language with the words of a Hunspell dictionary,
// and saves the result as this user's pack for tag. It takes tens of seconds.
// The pack is replaced in one step at the end, and installations of one
// language take turns, so the tag opens properly whatever happens meanwhile.
func (o Options) Install(tag string, options InstallOptions) (*Installation, error) {
	if slices.Contains(Embedded(), tag) && !slices.Contains(installable(), tag) {
		return nil, fmt.Errorf("cannot install %q: it is built in and cannot be widened; name a Hunspell dictionary beside it, with -l", tag)
	}
	if !slices.Contains(installable(), tag) {
		return nil, fmt.Errorf("cannot install %q: only a built-in language (%s) can be widened, and a Hunspell dictionary works as it is, with -l",
			tag, strings.Join(installable(), ", "))
	}
	progress := options.Progress
	if progress == nil {
		progress = func(int, int, string) {}
	}
	job, source, err := o.installJob(tag, options.From)
	if err != nil {
		return nil, err
	}
	const steps = acquire.Steps + 1
	job.Progress = func(step int, name string) { progress(step, steps, name) }

	path, err := installedPath(tag)
	if err != nil {
		return nil, err
	}
	lock, err := lockFile(path+".lock", func() { progress(0, steps, "waiting for another installation of "+tag) })
	if err != nil {
		return nil, fmt.Errorf("cannot install in %s: %w", filepath.Dir(path), err)
	}
	defer lock.Close()

	result, err := job.Run()
	if err != nil {
		return nil, fmt.Errorf("installing %s from %s: %w", tag, source.Name, err)
	}
	for _, warning := range result.Warnings {
		o.warnf("warning: %s", warning)
	}
	progress(steps, steps, "writing the pack")
	result.Contents.Info.Sources = append(slices.Clip(result.Contents.Info.Sources), source)
	data, err := pack.Encode(result.Contents)
	if err != nil {
		return nil, err
	}
	if err := files.Write(path, data); err != nil {
		return nil, err
	}
	return &Installation{describeInstalled(tag, path), result.Stems, result.PlainWords}, nil
}

// installJob gathers the inputs, so that bad ones are reported before any wait.
func (o Options) installJob(tag, dic string) (job acquire.Job, source pack.Source, err error) {
	if job.Language, err = grammar.LoadFS(sources, tag); err != nil {
		return job, source, err
	}
	if job.Base, err = pack.Trust(embeddedPack(tag)); err != nil {
		return job, source, err
	}
	if dic == "" {
		if dic, err = findDictionary(cmp.Or(job.Language.Locale, tag)); err != nil {
			return job, source, err
		}
	} else if !strings.EqualFold(filepath.Ext(dic), ".dic") {
		return job, source, fmt.Errorf("%s: name the .dic file of a Hunspell dictionary", dic)
	}
	job.Dictionary, source, err = o.readDictionary(dic, everyFault)
	return job, source, err
}

// lockFile takes a lock that the system releases if the process dies.
func lockFile(path string, waiting func()) (*flock.Flock, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	lock := flock.New(path)
	locked, err := lock.TryLock()
	if err == nil && !locked {
		waiting()
		err = lock.Lock()
	}
	return lock, err
}
