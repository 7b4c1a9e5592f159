package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-_]\w+)?(\.txt|\.md|\.mit)?$`)

// notices returns one text with our licence and those of all that is linked for
// a target. A library without a licence file is an error.
func (b *builder) notices(t target) ([]byte, error) {
	const format = `{{if .Standard}}{{printf "Go\t%s\t%s" context.GOROOT .Dir}}{{else if not .Module.Main}}` +
		`{{printf "%s %s\t%s\t%s" .Module.Path .Module.Version .Module.Dir .Dir}}{{end}}`
	list, err := b.goCommand(t, "list", "-deps", "-f", format, "./cmd/veatu")
	if err != nil {
		return nil, err
	}
	paths := map[string]string{} // by heading
	for line := range strings.Lines(string(list)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		if len(fields) != 3 {
			return nil, fmt.Errorf("go list says %q", line)
		}
		library, root := fields[0], fields[1]
		names, err := licenceFiles(root, fields[2])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", library, err)
		}
		for _, name := range names {
			paths[library+": "+name] = filepath.Join(root, name)
		}
	}

	all := fmt.Appendf(nil, "%s\nThe credits of the data that Veatu learned from are in errors-corpus/README.md and docs/sentences.md.\n"+
		"The program contains the libraries below, each under its own licence.\n", b.licence)
	for _, heading := range slices.Sorted(maps.Keys(paths)) {
		text, err := os.ReadFile(paths[heading])
		if err != nil {
			return nil, err
		}
		all = fmt.Appendf(all, "\n%s\n%s\n\n%s\n", strings.Repeat("=", 79), heading, bytes.Trim(text, "\r\n"))
	}
	return all, nil
}

// licenceFiles lists those in a package's folder and above it, as far as root,
// by their paths from there.
func licenceFiles(root, dir string) (names []string, err error) {
	inside, err := filepath.Rel(root, dir)
	if err != nil || !filepath.IsLocal(inside) {
		return nil, fmt.Errorf("%s is not in %q", dir, root)
	}
	for dir = filepath.ToSlash(inside); ; dir = path.Dir(dir) {
		entries, err := os.ReadDir(filepath.Join(root, dir))
		if err != nil {
			return nil, err
		}
		for _, e := range entries {
			if !e.IsDir() && licenceName.MatchString(e.Name()) {
				names = append(names, path.Join(dir, e.Name()))
			}
		}
		if dir == "." {
			break
		}
	}
	if names == nil {
		return nil, fmt.Errorf("there is no licence file in %s", root)
	}
	return names, nil
}
