// Sweep holds Veatu to libhunspell on every spelling dictionary that Debian
// ships. Run it on Debian, at the root of the repository:
//
//	go run ./tools/sweep [-only REGEXP] [-v]
//
// It needs hunspell, libhunspell-dev, GNU time and a C compiler. It downloads the
// packages and unpacks them in a folder of its own, so it installs nothing. The
// answers of libhunspell are kept there too, which makes a second run quicker.
//
// It prints a row for each dictionary, and exits with status 1 if one misses a
// limit. docs/dictionaries.md gives the limits and the method.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"veatu/internal/testenv/peer"
)

// A sweep holds the settings of a run, and the programs that it compares.
type sweep struct {
	dir     string // for packages and answers
	sizes   struct{ words, running, typos int }
	seed    uint64
	jobs    int
	verbose bool

	scratch string
	veatu   string
	driver  string // of libhunspell
}

func main() {
	log.SetFlags(0)
	cache, _ := os.UserCacheDir() // without one, the working folder serves
	var s sweep
	flag.StringVar(&s.dir, "dir", filepath.Join(cache, "veatu-sweep"), "the `folder` for the packages and for libhunspell's answers")
	flag.IntVar(&s.sizes.words, "words", 3000, "how many words to compare the verdicts on")
	flag.IntVar(&s.sizes.running, "running", 2000, "how many distinct running words to check")
	flag.IntVar(&s.sizes.typos, "typos", 150, "how many typos to correct")
	flag.Uint64Var(&s.seed, "seed", 1, "chooses the samples")
	flag.IntVar(&s.jobs, "jobs", runtime.NumCPU(), "how many dictionaries to sweep at once")
	flag.BoolVar(&s.verbose, "v", false, "show the words on which the two differ")
	flag.StringVar(&s.veatu, "veatu", "", "the `program` to measure (default: one built from the working folder)")
	only := flag.String("only", "", "sweep only the dictionaries whose PACKAGE/NAME matches this `expression`")
	flag.Parse()
	if err := s.run(*only); err != nil {
		log.Fatal(err)
	}
}

func (s *sweep) run(only string) error {
	chosen, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	if s.scratch, err = os.MkdirTemp("", "sweep"); err != nil {
		return err
	}
	defer os.RemoveAll(s.scratch)
	if err := s.build(); err != nil {
		return err
	}
	all, err := s.fetch()
	if err != nil {
		return err
	}
	all = slices.DeleteFunc(all, func(d dictionary) bool { return !chosen.MatchString(d.name) })
	if len(all) == 0 {
		return errors.New("no dictionary matches")
	}
	if failed := s.measureAll(all); failed > 0 {
		return fmt.Errorf("%d of %d dictionaries miss a limit", failed, len(all))
	}
	return nil
}

// measureAll prints the row of each dictionary as it is done, and then their sum.
// It returns how many miss a limit.
func (s *sweep) measureAll(all []dictionary) (failed int) {
	var (
		jobs errgroup.Group
		mu   sync.Mutex
		sum  outcome
	)
	jobs.SetLimit(max(s.jobs, 1))
	fmt.Println(heading)
	for _, d := range all {
		jobs.Go(func() error {
			o, err := s.measure(d)
			misses := o.misses()
			if err != nil {
				misses = []string{err.Error()}
			}
			mu.Lock()
			defer mu.Unlock()
			fmt.Println(o.row(d.name), strings.Join(misses, ", "))
			if s.verbose {
				fmt.Print(o.details())
			}
			sum.add(o)
			failed += min(len(misses), 1)
			return nil
		})
	}
	_ = jobs.Wait() // an error is in its row
	fmt.Println(sum.row(fmt.Sprintf("all %d", len(all))))
	return failed
}

// build makes the two programs.
func (s *sweep) build() (err error) {
	if lack := peer.Hunspell.Lacks(); lack != "" {
		return fmt.Errorf("the sweep needs %s", lack)
	}
	if s.driver, err = peer.Hunspell.Build(s.scratch); err != nil {
		return err
	}
	if s.veatu == "" {
		s.veatu = filepath.Join(s.scratch, "veatu")
		_, err = command{args: []string{"go", "build", "-o", s.veatu, "./cmd/veatu"}}.lines()
	}
	return err
}
