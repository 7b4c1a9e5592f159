package languages

import (
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"veatu/internal/word"
)

// FindPatterns returns the system's file of hyphenation patterns for a tag, for
// hyphen.Open. It looks where Hunspell dictionaries are looked for, in the
// folders "hyphen" beside those, and in TeX Live. A bare language means its
// usual locale or, if no folder has that, any of its locales.
func FindPatterns(tag string) (path string, err error) {
	names := []string{word.FoldLocale(tag)}
	if d, ok := distributionOf(tag); ok {
		names = append(names, word.FoldLocale(d.locale))
	}
	for folder := range patternFolders() {
		files, _ := os.ReadDir(folder) // most of the folders do not exist
		for _, file := range files {
			name, found := patternLocale(file.Name()), filepath.Join(folder, file.Name())
			if name == "" || word.Language(name) != word.Language(tag) || !isFile(found) {
				continue
			}
			if slices.Contains(names, name) {
				return found, nil
			}
			if path == "" && (name == word.Language(tag) || word.FoldLocale(tag) == word.Language(tag)) {
				path = found
			}
		}
	}
	if path == "" {
		return "", fmt.Errorf("no hyphenation patterns for %s were found; install the system's package of them, "+
			"or put a file hyph_%s.dic in a folder that DICPATH names", tag, tag)
	}
	return path, nil
}

// patternLocale returns "en_us" for hyph_en_US.dic and hyph-en-us.tex, and ""
// for a file that holds no patterns.
func patternLocale(file string) string {
	extension := filepath.Ext(file)
	locale, ok := strings.CutPrefix(word.FoldLocale(strings.TrimSuffix(file, extension)), "hyph_")
	if !ok || extension != ".dic" && extension != ".tex" {
		return ""
	}
	return locale
}

func patternFolders() iter.Seq[string] {
	const texLive = "texmf-dist/tex/generic/hyph-utf8/patterns/tex"
	return func(yield func(string) bool) {
		for folder := range dictionaryFolders(runtime.GOOS, os.Getenv) {
			if !yield(folder) || filepath.Base(folder) == "hunspell" && !yield(filepath.Join(folder, "..", "hyphen")) {
				return
			}
		}
		// These may exist with no Hunspell folder beside them.
		upstream, _ := filepath.Glob("/usr/local/texlive/*/" + texLive)
		for _, folder := range append([]string{"/usr/local/share/hyphen", "/usr/share/hyphen", "/usr/share/texlive/" + texLive}, upstream...) {
			if !yield(folder) {
				return
			}
		}
	}
}
