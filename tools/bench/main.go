// Bench measures Veatu beside its peers, prints the figures, and writes them
// into docs/benchmarks.md. Run it from the top of the checkout:
//
//	go run ./tools/bench [-only suggestions,checking] [-zhfst FILE] [-n]
//
// It needs Python 3, gcc and Debian's hunspell, nuspell, aspell, aspell-et, aspell-en,
// myspell-et, hunspell-en-us, hunspell-de-de, hunspell-sv, hunspell-lv, libhunspell-dev,
// libhyphen-dev, libreoffice-writer and time. A peer that is not installed is left out.
// The sections on repositories and on compilers run only if flags name their input.
//
// Veatu is built without cgo. Most times are the median of three runs, and those of a
// start the median of eleven or more. The sections on suggestions and on checking
// give the fastest of the runs that fit into five seconds.
//
// A section is a file that calls register. It owns what stands between
// "<!-- bench NAME -->" and "<!-- end -->" in the page, and nothing else.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A section measures one topic, and returns its figures as Markdown.
type section struct {
	name string
	run  func(*bench) (string, error)
}

// errSkipped leaves a section's figures as they are.
var errSkipped = errors.New("skipped")

var sections []section

func register(name string, run func(*bench) (string, error)) {
	sections = append(sections, section{name, run})
}

// A bench is what the sections share.
type bench struct {
	ctx          context.Context
	veatu        string // the program, freshly built
	scratch      string // a folder that is removed at the end
	data         string // the public data
	docs         string
	zhfst        string // an Estonian speller for hfst-ospell, or ""
	repositories string // the folder of the labelled repositories, or ""
	every        int    // peers get at most one misspelling in this many
	dry          bool   // write nothing into docs

	installed map[string]string // the home into which each language was installed
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	b := &bench{installed: map[string]string{}}
	only := flag.String("only", "", "the sections to run, with commas: "+strings.Join(sectionNames(), ", "))
	flag.StringVar(&b.data, "data", filepath.Join("..", "shared", "data"), "the folder of public data")
	flag.StringVar(&b.docs, "docs", "docs", "the folder of benchmarks.md")
	flag.StringVar(&b.zhfst, "zhfst", "", "an Estonian .zhfst, to measure hfst-ospell too")
	flag.StringVar(&b.repositories, "repositories", "", "the folder that holds the labelled repositories, each as OWNER+NAME")
	flag.IntVar(&b.every, "every", 1, "give the peers only one misspelling in this many, for a quick run")
	flag.BoolVar(&b.dry, "n", false, "print the figures, and leave the docs alone")
	flag.Parse()
	if err := b.main(*only); err != nil {
		log.Fatal(err)
	}
}

func sectionNames() []string {
	var names []string
	for _, s := range sections {
		names = append(names, s.name)
	}
	return names
}

func choose(only string) ([]section, error) {
	if only == "" {
		return sections, nil
	}
	var chosen []section
	for name := range strings.SplitSeq(only, ",") {
		i := slices.Index(sectionNames(), name)
		if i < 0 {
			return nil, fmt.Errorf("no section is called %q; there are %s", name, strings.Join(sectionNames(), ", "))
		}
		chosen = append(chosen, sections[i])
	}
	return chosen, nil
}

func (b *bench) main(only string) error {
	chosen, err := choose(only)
	if err != nil {
		return err
	}
	if b.every < 1 || flag.NArg() > 0 {
		return errors.New("-every is at least 1, and there are no arguments; see -h")
	}
	if b.data, err = filepath.Abs(b.data); err != nil {
		return err
	}
	if _, err := os.Stat(b.data); err != nil {
		return fmt.Errorf("%w; name the folder of public data with -data", err)
	}
	var stop context.CancelFunc
	b.ctx, stop = signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if b.scratch, err = os.MkdirTemp("", "veatu-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	if err := os.Setenv("VEATU_HOME", filepath.Join(b.scratch, "own")); err != nil { // for what is opened in this process
		return err
	}

	b.veatu = filepath.Join(b.scratch, "veatu.exe") // the suffix is for Windows, and harms no other
	if _, err := b.run(command{args: []string{"go", "build", "-o", b.veatu, "./cmd/veatu"}, dir: ".", allCores: true}); err != nil {
		return err
	}
	var failures []error // one section's failure does not cost the others their figures
	for _, s := range chosen {
		if err := cmp.Or(b.ctx.Err(), b.report(s)); err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", s.name, err))
		}
	}
	return errors.Join(failures...)
}

func (b *bench) report(s section) error {
	start := time.Now()
	figures, err := s.run(b)
	if errors.Is(err, errSkipped) {
		log.Printf("%s: %v", s.name, err)
		return nil
	} else if err != nil {
		return err
	}
	fmt.Printf("## %s\n\n%s\n", s.name, figures)
	log.Printf("%s took %s", s.name, time.Since(start).Round(time.Second))
	if b.dry {
		return nil
	}
	page, err := os.ReadFile(filepath.Join(b.docs, "benchmarks.md"))
	if err != nil {
		return err
	}
	text, err := replaceSection(string(page), s.name, figures)
	if err != nil {
		return err
	}
	return b.writeDoc("benchmarks.md", text)
}
