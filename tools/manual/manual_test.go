// Package manual holds the manual to the code.
package manual

import (
	"go/parser"
	"go/token"
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var checkout = os.DirFS("../..")

func read(t *testing.T, name string) string {
	t.Helper()
	data, err := fs.ReadFile(checkout, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// files lists the project's own files whose names end in suffix.
func files(t *testing.T, suffix string) (names []string) {
	t.Helper()
	err := fs.WalkDir(checkout, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && slices.Contains([]string{".git", "testdata", "node_modules", "dist"}, entry.Name()) && entry.IsDir() {
			return fs.SkipDir
		}
		if strings.HasSuffix(name, suffix) {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

// TestImportsRunDownTheTable reads the layers from the table of packages.
func TestImportsRunDownTheTable(t *testing.T) {
	_, table, _ := strings.Cut(read(t, "docs/architecture.md"), "| Layer |")
	table, _, _ = strings.Cut(table, "\n\n")
	layers := make(map[string]int)
	for depth, row := range strings.Split(table, "\n")[2:] {
		for _, name := range regexp.MustCompile("`([^`]+)`").FindAllStringSubmatch(strings.Split(row, "|")[2], -1) {
			layers[name[1]] = depth
		}
	}
	layerOf := func(folder string) (depth int, listed bool) {
		for ; !listed && folder != "."; folder = path.Dir(folder) {
			depth, listed = layers[folder]
		}
		return depth, listed
	}
	for _, name := range files(t, ".go") {
		if strings.HasSuffix(name, "_test.go") || path.Base(path.Dir(name)) == "fsttest" {
			continue
		}
		own, listed := layerOf(path.Dir(name))
		if !listed {
			t.Errorf("the package of %s is not in the table", name)
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, read(t, name), parser.ImportsOnly)
		if err != nil {
			t.Fatal(err)
		}
		for _, spec := range file.Imports {
			imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "veatu/")
			if depth, _ := layerOf(imported); ours && depth < own {
				t.Errorf("%s imports %s, which lies above it", name, imported)
			}
		}
	}
}

func TestInternalHasFewFolders(t *testing.T) {
	folders, err := fs.ReadDir(checkout, "internal")
	if err != nil || len(folders) > 12 {
		t.Errorf("internal has %d folders, and may have 12 (error: %v); put a package beneath its user", len(folders), err)
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	code, link := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`"), regexp.MustCompile(`\]\(([^)\s]+)\)`)
	for _, page := range files(t, ".md") {
		for _, found := range link.FindAllStringSubmatch(code.ReplaceAllString(read(t, page), ""), -1) {
			to, err := url.Parse(found[1])
			if err != nil || to.Scheme != "" {
				continue
			}
			target := page
			if to.Path != "" {
				target = path.Join(path.Dir(page), to.Path)
			}
			if _, err := fs.Stat(checkout, target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if to.Fragment != "" && !slices.Contains(anchors(read(t, target)), to.Fragment) {
				t.Errorf("%s: %s has no heading %q", page, target, to.Fragment)
			}
		}
	}
}

func anchors(page string) (names []string) {
	dropped := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(page, -1) {
		names = append(names, strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return names
}

func TestReadmeListsEveryPage(t *testing.T) {
	readme := read(t, "README.md")
	for _, page := range files(t, ".md") {
		if path.Dir(page) == "docs" && !strings.Contains(readme, "]("+page+")") {
			t.Errorf("the README does not list %s", page)
		}
	}
}
