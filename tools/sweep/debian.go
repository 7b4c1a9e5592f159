package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cespare/xxhash/v2"

	"veatu/internal/hunspell"
)

// textPackages hold programs' messages in about a hundred languages.
var textPackages = []string{"libgtk2.0-common", "libglib2.0-data"}

// A dictionary is a pair of files that Debian ships.
type dictionary struct {
	name     string // PACKAGE/NAME
	aff, dic string
	digest   string
}

// fetch unpacks the packages that are not there yet, and lists the dictionaries.
func (s *sweep) fetch() ([]dictionary, error) {
	found, err := command{args: []string{"apt-cache", "search", "--names-only", "^(hunspell|myspell)-"}}.lines()
	if err != nil {
		return nil, err
	}
	packages := slices.Clone(textPackages)
	for _, line := range found {
		name, description, _ := strings.Cut(line, " ")
		if !strings.Contains(description, "transitional") {
			packages = append(packages, name)
		}
	}
	for _, name := range packages {
		if err := s.unpack(name); err != nil {
			return nil, err
		}
	}
	return s.dictionaries()
}

func (s *sweep) unpack(name string) error {
	root := filepath.Join(s.dir, "packages", name)
	if _, err := os.Stat(root); err == nil {
		return nil
	}
	log.Printf("downloading %s", name)
	if err := os.MkdirAll(filepath.Dir(root), 0o777); err != nil {
		return err
	}
	if _, err := (command{args: []string{"apt-get", "download", name}, dir: s.scratch}).lines(); err != nil {
		return err
	}
	archives, _ := filepath.Glob(filepath.Join(s.scratch, name+"_*.deb")) // dpkg-deb complains if there is none
	partial := root + ".partial"
	if _, err := (command{args: slices.Concat([]string{"dpkg-deb", "--extract"}, archives, []string{partial})}).lines(); err != nil {
		return err
	}
	return os.Rename(partial, root)
}

// dictionaries leaves out links and copies, and the lists of words that have no
// .aff file because they only add to another dictionary.
func (s *sweep) dictionaries() (all []dictionary, err error) {
	root := filepath.Join(s.dir, "packages")
	paths, err := filepath.Glob(filepath.Join(root, "*", "usr", "share", "hunspell", "*.dic"))
	if err != nil {
		return nil, err
	}
	for _, path := range paths {
		base := strings.TrimSuffix(path, ".dic")
		owner, _, _ := strings.Cut(strings.TrimPrefix(path, root+"/"), "/")
		d := dictionary{name: owner + "/" + filepath.Base(base), aff: base + ".aff", dic: path}
		link, _ := os.Readlink(path)
		if _, err := os.Stat(d.aff); err != nil || link != "" {
			continue
		}
		aff, dic, err := d.read()
		if err != nil {
			return nil, err
		}
		d.digest = fmt.Sprintf("%016x", xxhash.Sum64(aff.Data)+xxhash.Sum64(dic.Data))
		if !slices.ContainsFunc(all, func(other dictionary) bool { return other.digest == d.digest }) {
			all = append(all, d)
		}
	}
	return all, nil
}

func (d dictionary) read() (aff, dic hunspell.File, err error) {
	aff.Name, dic.Name = d.aff, d.dic
	if aff.Data, err = os.ReadFile(d.aff); err == nil {
		dic.Data, err = os.ReadFile(d.dic)
	}
	return aff, dic, err
}
