package languages

import (
	"cmp"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// maxNotice is several times the length of the GPL. A longer file is a manual.
const maxNotice = 200 << 10

// findLicence returns the short name of a dictionary's licence and the text
// that states it, from where its kind of package keeps that, or else from the
// comment that opens the .aff file. Either may be empty.
func findLicence(dic string, aff []byte) (licence, notice string) {
	dir, name := filepath.Dir(dic), dictionaryName(dic)
	paths := []string{filepath.Join(dir, "README_"+name+".txt")}
	if d, ok := distributionOf(name); ok && d.debian != "" {
		paths = append(paths, filepath.Join(dir, "..", "doc", d.debian, "copyright"))
	}
	for _, file := range []string{"license", "LICENSE", "LICENSE.txt", "license.txt", "COPYING"} {
		paths = append(paths, filepath.Join(dir, file))
	}
	notice = openingComment(string(aff))
	for _, path := range paths {
		if text, err := os.ReadFile(path); err == nil && len(text) <= maxNotice && licenceIn(string(text)) != "" {
			notice = string(text)
			break
		}
	}
	var npm struct{ License string }
	if filepath.Base(dic) == "index.dic" {
		manifest, _ := os.ReadFile(filepath.Join(dir, "package.json"))
		_ = json.Unmarshal(manifest, &npm) // without one, the notice must tell
	}
	return cmp.Or(npm.License, licenceIn(notice)), strings.ToValidUTF8(notice, "\uFFFD")
}

func openingComment(aff string) string {
	var comment strings.Builder
	for line := range strings.Lines(strings.TrimPrefix(aff, "\uFEFF")) {
		text, ok := strings.CutPrefix(line, "#")
		if !ok && strings.TrimSpace(line) != "" || comment.Len() > maxNotice {
			break
		}
		comment.WriteString(text)
	}
	return comment.String()
}

// licenceIn returns the licence that a notice declares in a field, or else
// those that it mentions.
func licenceIn(notice string) string {
	for line := range strings.Lines(notice) {
		for _, field := range []string{"SPDX-License-Identifier:", "License:", "Licence:"} {
			if value, ok := strings.CutPrefix(strings.TrimSpace(line), field); ok && value != "" {
				return strings.TrimSpace(value)
			}
		}
	}
	notice = strings.Join(strings.Fields(strings.ToLower(notice)), " ")
	var names []string
	for _, known := range [][2]string{
		{"lesser general public", "LGPL"}, {"lgpl", "LGPL"}, {"gnu general public", "GPL"}, {"gnu gpl", "GPL"},
		{"mozilla public", "MPL"}, {"apache license", "Apache"}, {"latex project public", "LPPL"},
		{"creative commons", "CC"}, {"permission is hereby granted", "MIT"}, {"mit licen", "MIT"}, {"bsd licen", "BSD"},
	} {
		if strings.Contains(notice, known[0]) && !slices.Contains(names, known[1]) {
			names = append(names, known[1])
		}
	}
	return strings.Join(names, ", ")
}
