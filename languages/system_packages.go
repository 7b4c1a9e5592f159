package languages

import (
	_ "embed"
	"iter"
	"os"
	"runtime"
	"slices"
	"strings"

	"veatu/internal/word"
)

//go:embed system_packages.tsv
var packageTable string

// A distribution names the packages that hold one dictionary. Any may be empty.
type distribution struct{ locale, debian, npm string }

func distributions() iter.Seq[distribution] {
	return func(yield func(distribution) bool) {
		for line := range strings.Lines(packageTable) {
			row := strings.Fields(line)
			if row[0] != "#" && !yield(distribution{row[0], strings.Trim(row[1], "-"), strings.Trim(row[2], "-")}) {
				return
			}
		}
	}
}

// distributionOf finds the packages for a locale, or for a bare language.
func distributionOf(tag string) (distribution, bool) {
	tag = word.FoldLocale(tag)
	for d := range distributions() {
		if word.FoldLocale(d.locale) == tag || word.Language(d.locale) == tag {
			return d, true
		}
	}
	return distribution{}, false
}

// installCommand returns the command that installs d on a system of the given
// families, or "". The npm packages serve wherever the system has none.
func (d distribution) installCommand(families []string) string {
	switch {
	case d.debian != "" && (slices.Contains(families, "debian") || slices.Contains(families, "ubuntu")):
		return "sudo apt install " + d.debian
	case slices.Contains(families, "fedora"):
		return "sudo dnf install hunspell-" + word.Language(d.locale)
	case slices.Contains(families, "suse") && d.debian != "":
		return "sudo zypper install myspell-" + d.locale
	case d.npm != "":
		return "npm install --global " + d.npm
	}
	return ""
}

// systemFamilies returns the ID and ID_LIKE values of os-release(5).
func systemFamilies() (families []string) {
	if runtime.GOOS != "linux" {
		return nil
	}
	release, _ := os.ReadFile("/etc/os-release") // without it, no family is known
	for line := range strings.Lines(string(release)) {
		if key, value, _ := strings.Cut(line, "="); key == "ID" || key == "ID_LIKE" {
			families = append(families, strings.Fields(strings.Trim(value, "\"'\n"))...)
		}
	}
	return families
}

// howToGet tells the user how to come by the dictionary for tag.
func howToGet(tag string) string {
	if d, ok := distributionOf(tag); ok {
		if command := d.installCommand(systemFamilies()); command != "" {
			return "to install one, run: " + command
		}
	}
	return "put its .aff and .dic files in a folder that DICPATH names"
}
