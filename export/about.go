package export

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"veatu/internal/pack"
)

// About is what the files say of themselves. A pack may come from anyone, so
// its names are checked and its text is cleaned here, once for all formats.
type about struct {
	tag     string   // et
	locale  string   // et_EE
	title   string   // Estonian (Veatu)
	version string   // 1.lemmas, which grows with the lexicon
	notice  []string // lines without control characters
}

func describe(info *pack.Info) (about, error) {
	a := about{
		tag: info.Tag, locale: strings.ReplaceAll(cmp.Or(info.Locale, info.Tag), "-", "_"),
		title: oneLine(cmp.Or(info.Name, info.Tag)) + " (Veatu)", version: fmt.Sprintf("1.%d", max(info.Lemmas, 0)),
	}
	for _, name := range []string{a.tag, a.locale} {
		if !isTag(name) {
			return a, fmt.Errorf("the pack's tag or locale, %q, cannot name a file: it must begin with a letter, and have at most %d ASCII letters, digits, - and _", name, maxTag)
		}
	}
	var licences []string
	for _, source := range info.Sources {
		licences = append(licences, cmp.Or(oneLine(source.Licence), "unknown"))
	}
	a.notice = []string{
		a.title, "Exported by Veatu from the sources below, whose terms all apply.",
		"Licence: " + cmp.Or(strings.Join(licences, "; "), "unknown"),
	}
	for i, source := range info.Sources {
		a.notice = append(a.notice, "", fmt.Sprintf("==== %s (%s)", sourceName(source), licences[i]), "")
		text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(source.Notice)
		for line := range strings.Lines(strings.Trim(text, "\n")) {
			a.notice = append(a.notice, strings.TrimRight(printable(line), " "))
		}
	}
	return a, nil
}

// maxTag is the length that BCP 47 asks every program to allow.
const maxTag = 35

func isTag(name string) bool {
	for i, r := range name {
		mayFollow := unicode.IsDigit(r) || r == '-' || r == '_'
		allowed := unicode.IsLetter(r) || i > 0 && mayFollow
		if r > unicode.MaxASCII || !allowed {
			return false
		}
	}
	return name != "" && len(name) <= maxTag
}

// language returns the locale as extensions write it: et-EE.
func (a *about) language() string { return strings.ReplaceAll(a.locale, "_", "-") }

func (a *about) noticeText() string { return strings.Join(a.notice, "\n") + "\n" }

func (a *about) readme() File { return File{"README_" + a.locale + ".txt", []byte(a.noticeText())} }

// sourceName leaves out the folder of a dictionary, which tells of the user's machine.
func sourceName(source pack.Source) string {
	name := oneLine(source.Name)
	if strings.HasSuffix(name, ".dic") {
		name = name[strings.LastIndexAny(name, `/\`)+1:]
	}
	return name
}

func oneLine(text string) string { return strings.Join(strings.Fields(printable(text)), " ") }

// printable turns into spaces whatever could end a line or a comment.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, text)
}
