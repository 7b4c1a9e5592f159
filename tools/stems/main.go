// Stems keeps the stem files of the built-in languages in order. Run it at the
// root of the repository:
//
//	go run ./tools/stems [TAG...]
//
// It sorts the entries in languages/TAG/stems, of every language unless some
// are named, and drops an entry that its file has twice. An entry that two
// files have is an error, since only a person can tell where it belongs.
package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"veatu/internal/files"
)

func main() {
	if err := run("languages", os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(root string, tags []string) error {
	if len(tags) == 0 {
		tags = languagesIn(root)
	}
	if len(tags) == 0 {
		return fmt.Errorf("no folder in %s has stems; run this at the root of the repository", root)
	}
	var faults []error
	for _, tag := range tags {
		changed, err := tidy(filepath.Join(root, tag))
		faults = append(faults, err)
		for _, src := range changed {
			fmt.Println(src.Name)
			faults = append(faults, files.Write(src.Name, []byte(src.Text)))
		}
	}
	return errors.Join(faults...)
}

// languagesIn lists the folders in root that have stems.
func languagesIn(root string) (tags []string) {
	folders, _ := filepath.Glob(filepath.Join(root, "*", stemFolder)) // the pattern is sound
	for _, folder := range folders {
		tags = append(tags, filepath.Base(filepath.Dir(folder)))
	}
	return tags
}
