package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// A source is the checkout that is released.
type source struct {
	root    string
	version string
	time    time.Time // of every file: SOURCE_DATE_EPOCH, or else the commit's
}

// versionPattern admits the semantic versions that are Debian versions too,
// once "~" stands for the hyphen.
var versionPattern = regexp.MustCompile(`^\d+\.\d+\.\d+(-[0-9A-Za-z.]+)?(\+[0-9A-Za-z.]+)?$`)

func openSource(dir, version string) (*source, error) {
	root, err := git(dir, "rev-parse", "--show-toplevel")
	if err != nil {
		return nil, err
	}
	if version == "" {
		if version, err = describe(root); err != nil {
			return nil, err
		}
	}
	version = strings.TrimPrefix(version, "v")
	if !versionPattern.MatchString(version) {
		return nil, fmt.Errorf("the version %q is not like 1.2.0 or 1.2.0-rc.1", version)
	}
	committed, err := git(root, "log", "-1", "--no-show-signature", "--format=%ct")
	if err != nil {
		return nil, err
	}
	seconds, err := strconv.ParseInt(cmp.Or(os.Getenv("SOURCE_DATE_EPOCH"), committed), 10, 64)
	if err != nil {
		return nil, fmt.Errorf("SOURCE_DATE_EPOCH: %w", err)
	}
	return &source{root, version, time.Unix(seconds, 0).UTC()}, nil
}

// describe returns the last tag and, unless that is all there is to say, the
// commits since and the last one's hash: "v1.2.0+3.g1a2b3c4d5e6f.dirty".
func describe(root string) (string, error) {
	since := "HEAD"
	tag, err := git(root, "describe", "--tags", "--abbrev=0", "--match=v[0-9]*")
	if err == nil {
		since = tag + "..HEAD"
	} else {
		tag = "v0.0.0"
	}
	count, err := git(root, "rev-list", "--count", since)
	if err != nil {
		return "", err
	}
	hash, err := git(root, "rev-parse", "HEAD")
	if err != nil {
		return "", err
	}
	changes, err := git(root, "status", "--porcelain", "--untracked-files=normal")
	switch version := fmt.Sprintf("%s+%s.g%.12s", tag, count, hash); {
	case changes != "":
		return version + ".dirty", err
	case count != "0":
		return version, err
	}
	return tag, err
}

// tracked returns the files that Git tracks at the given paths and below them.
func (s *source) tracked(paths ...string) ([]file, error) {
	names, err := git(s.root, append([]string{"ls-files", "-z"}, paths...)...)
	if err != nil {
		return nil, err
	}
	return readFiles(s.root, strings.FieldsFunc(names, func(r rune) bool { return r == 0 })...)
}

func readFiles(dir string, names ...string) (files []file, err error) {
	for _, name := range names {
		data, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return nil, err
		}
		files = append(files, file{name: name, data: data})
	}
	return files, nil
}

func git(dir string, args ...string) (string, error) {
	out, err := run(dir, nil, "git", args...)
	return strings.TrimSpace(string(out)), err
}

// run returns what a program prints, with env added to its environment.
func run(dir string, env []string, program string, args ...string) ([]byte, error) {
	var complaints bytes.Buffer
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Stderr = dir, &complaints
	cmd.Env = append(cmd.Environ(), env...)
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%s %s: %w\n%s", program, strings.Join(args, " "), err, bytes.TrimSpace(complaints.Bytes()))
	}
	return out, err
}
