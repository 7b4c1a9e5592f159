package languages

import (
	"fmt"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"veatu/internal/word"
)

// A systemDictionary is a .dic file that has an .aff file beside it.
type systemDictionary struct{ name, path string }

// findDictionary returns the .dic file for a tag, from the first folder that
// has one. Case, and the choice of "-" or "_", do not matter. A bare language
// means its usual locale or, if no folder has that, any of its locales.
func findDictionary(tag string) (path string, err error) {
	names := []string{word.FoldLocale(tag)}
	if d, ok := distributionOf(tag); ok {
		names = append(names, word.FoldLocale(d.locale))
		if usual, _ := distributionOf(word.Language(tag)); usual == d {
			names = append(names, word.Language(tag))
		}
	}
	for d := range systemDictionaries() {
		if slices.Contains(names, word.FoldLocale(d.name)) {
			return d.path, nil
		}
		if path == "" && word.Language(d.name) == word.FoldLocale(tag) {
			path = d.path
		}
	}
	if path == "" {
		return "", fmt.Errorf("no Hunspell dictionary for %s was found; %s", tag, howToGet(tag))
	}
	return path, nil
}

// systemDictionaries yields the dictionaries of this machine, best first.
func systemDictionaries() iter.Seq[systemDictionary] {
	return func(yield func(systemDictionary) bool) {
		for folder := range dictionaryFolders(runtime.GOOS, os.Getenv) {
			files, _ := os.ReadDir(folder) // most of the folders do not exist
			for _, file := range files {
				path := filepath.Join(folder, file.Name())
				if filepath.Ext(path) == ".dic" && isFile(affixPath(path)) && isFile(path) &&
					!yield(systemDictionary{dictionaryName(path), path}) {
					return
				}
			}
		}
	}
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// affixPath returns the name of the .aff file that belongs to a .dic file.
func affixPath(dic string) string {
	if base, ok := strings.CutSuffix(dic, ".DIC"); ok {
		return base + ".AFF"
	}
	return strings.TrimSuffix(dic, filepath.Ext(dic)) + ".aff"
}

// dictionaryName returns the locale that a .dic file is named for. In an npm
// package the file is index.dic, and the folder has the name.
func dictionaryName(path string) string {
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	if name != "index" {
		return name
	}
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	folder := filepath.Base(filepath.Dir(path))
	for d := range distributions() {
		if d.npm == folder {
			return d.locale
		}
	}
	return strings.TrimPrefix(folder, "dictionary-")
}

// dictionaryFolders yields the places to search: DICPATH, the project's npm
// packages, the user's and the system's folders, global npm packages, and
// LibreOffice's. Patterns are expanded only when the search gets that far.
func dictionaryFolders(goos string, getenv func(string) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		expand := func(root, pattern string) bool {
			// A bracket in the root's own name is no wildcard.
			folders, _ := filepath.Glob(filepath.Join(strings.ReplaceAll(root, "[", "[[]"), pattern))
			return !slices.ContainsFunc(folders, func(folder string) bool { return !yield(folder) })
		}
		for _, folder := range filepath.SplitList(getenv("DICPATH")) {
			if folder != "" && !yield(folder) {
				return
			}
		}
		dir, err := os.Getwd()
		for ; err == nil; dir = filepath.Dir(dir) {
			if !expand(dir, "node_modules/dictionary-*") {
				return
			}
			if dir == filepath.Dir(dir) {
				break
			}
		}
		for _, place := range platformPlaces(goos) {
			variable, pattern, _ := strings.Cut(place, "/")
			for _, root := range roots(variable, getenv) {
				if root != "" && !expand(root, pattern) {
					return
				}
			}
		}
	}
}

// roots gives the folders that a place may start with.
func roots(variable string, getenv func(string) string) []string {
	switch variable {
	case "":
		return []string{"/"}
	case "$NODE": // where Node.js is installed, which version managers vary
		node, err := exec.LookPath("node")
		if err != nil {
			return nil
		}
		return []string{filepath.Dir(filepath.Dir(node))}
	}
	return filepath.SplitList(getenv(variable[1:]))
}

// platformPlaces lists patterns that start at the root or at an environment variable.
func platformPlaces(goos string) []string {
	const (
		npm       = "node_modules/dictionary-*"
		bundled   = "extensions/dict-*"
		extension = "4/user/uno_packages/cache/uno_packages/*/*"
	)
	var system, office []string
	switch goos {
	case "windows":
		system = []string{
			"$APPDATA/hunspell", "$LOCALAPPDATA/hunspell", "$ProgramData/hunspell", "$SystemDrive/Hunspell",
			"$SystemDrive/msys64/*/share/hunspell", "$APPDATA/npm/" + npm,
		}
		office = []string{
			"$APPDATA/LibreOffice/" + extension,
			"$ProgramFiles/LibreOffice*/share/" + bundled, "$ProgramFiles(x86)/LibreOffice*/share/" + bundled,
		}
	case "darwin":
		system = []string{
			"$HOME/Library/Spelling", "/Library/Spelling", "/opt/homebrew/share/hunspell",
			"/usr/local/share/hunspell", "/opt/local/share/hunspell", "/opt/homebrew/lib/" + npm, "/usr/local/lib/" + npm,
		}
		office = []string{
			"$HOME/Library/Application Support/LibreOffice/" + extension,
			"/Applications/LibreOffice.app/Contents/Resources/" + bundled,
		}
	default:
		system = []string{
			"$XDG_DATA_HOME/hunspell", "$HOME/.local/share/hunspell", "$XDG_DATA_DIRS/hunspell",
			"/usr/local/share/hunspell", "/usr/share/hunspell", "/usr/share/myspell", "/usr/share/myspell/dicts",
			"/usr/local/lib/" + npm, "/usr/lib/" + npm,
		}
		office = []string{
			"$XDG_CONFIG_HOME/libreoffice/" + extension, "$HOME/.config/libreoffice/" + extension,
			"/usr/lib*/libreoffice/share/" + bundled, "/opt/libreoffice*/share/" + bundled,
		}
	}
	places := append(system, "$NODE_PATH/dictionary-*", "$NPM_CONFIG_PREFIX/lib/"+npm, "$NODE/lib/"+npm)
	for _, place := range office {
		places = append(places, place, place+"/dictionaries")
	}
	return places
}
