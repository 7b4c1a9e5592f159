package main

import (
	"cmp"
	"fmt"
	"io"
	"os/exec"
	"slices"
	"strings"
)

// A kind is a kind of package.
type kind struct {
	name      string
	perTarget func(*builder, build) (file, error)
	shared    func(*builder) (file, error) // one more package for all targets, or nil
	only      string                       // the one system that it is for, if so
	needs     string                       // a program beyond Go and Git
}

var kinds = []kind{
	{name: "archive", perTarget: (*builder).archive},
	{name: "deb", perTarget: (*builder).deb, only: "linux"},
	{name: "npm", perTarget: (*builder).npmProgram, shared: (*builder).npmLauncher},
	{name: "vsix", perTarget: (*builder).vsix, needs: "npm"},
	{name: "oxt", perTarget: (*builder).oxt},
}

func kindNames() string {
	var names []string
	for _, k := range kinds {
		names = append(names, k.name)
	}
	return strings.Join(names, ",")
}

// chooseKinds returns the kinds in a list or, if that is empty, all that this
// machine can make.
func chooseKinds(list string, warnings io.Writer) (chosen []kind, err error) {
	for name := range strings.SplitSeq(cmp.Or(list, kindNames()), ",") {
		i := slices.IndexFunc(kinds, func(k kind) bool { return k.name == name })
		if i < 0 {
			return nil, fmt.Errorf("the kind %q is none of %s", name, kindNames())
		}
		switch k := kinds[i]; {
		case k.needs == "" || isInstalled(k.needs):
			chosen = append(chosen, k)
		case list == "":
			fmt.Fprintf(warnings, "release: the kind %s is left out, since it needs %s\n", name, k.needs)
		default:
			return nil, fmt.Errorf("the kind %s needs %s", name, k.needs)
		}
	}
	return chosen, nil
}

func isInstalled(program string) bool {
	_, err := exec.LookPath(program)
	return err == nil
}

// packages passes each package to save as soon as it is made.
func (b *builder) packages(targets []target, kinds []kind, save func(file) error) error {
	keep := func(f file, err error) error {
		if err != nil {
			return err
		}
		return save(f)
	}
	for _, t := range targets {
		p, err := b.build(t)
		for _, k := range kinds {
			if err == nil && (k.only == "" || k.only == t.os) {
				err = keep(k.perTarget(b, p))
			}
		}
		if err != nil {
			return fmt.Errorf("%s/%s: %w", t.os, t.arch, err)
		}
	}
	for _, k := range kinds {
		if k.shared == nil {
			continue
		}
		if err := keep(k.shared(b)); err != nil {
			return err
		}
	}
	return nil
}
