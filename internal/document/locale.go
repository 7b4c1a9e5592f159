package document

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// What the names in a path suggest.
const (
	// These folders hold translations and little else.
	localeFolders = "locale locales _locales i18n l10n intl nls po translation translations localization localizations localisation localisations"
	// These hold translations if they hold files of messages at all.
	messageFolders = "lang langs language languages messages strings texts"
	manualFolders  = "doc docs documentation content manual help man"
	// These files hold nothing but messages.
	catalogueExtensions = ".po .arb .ftl .resx .resw .xlf .xliff .strings"
	// These hold messages or configuration.
	dataExtensions = ".json .jsonc .json5 .yml .yaml .properties .xml"
	// A suffix of these names is a locale, however much it looks like a word.
	translatedNames = "readme changelog contributing messages message strings labels bundle resources lang language locale i18n translation translations"
	// These codes are seldom anything else. Most others are also words, file
	// types or abbreviations: it, no, id, ts, es, cs.
	distinctCodes = "bg da de en et fi fr hu ja ko lv nl pt ro ru sk sv zh"
	// Nearly every three letters are the code of some language. Programs are
	// translated into these.
	longCodes = "ast ceb ckb dsb fil fur haw hsb kab kmr ltg nds sco sma smj smn sms szl tok tzm vec vro yue zgh"
	// These are countries, written for their languages more often than they
	// stand for the languages that have these codes.
	countryCodes = "ee se br kr si"
)

// LocaleOf returns the locale that a slash-separated path names, as a BCP 47
// tag, or "". The path is relative to the root of its project. The tag is not
// sure if it may be a coincidence, as in docs/it/index.md.
func LocaleOf(path string) (tag string, sure bool) {
	p := parsePath(path)
	if p.isCode() && !p.within(localeFolders) && !p.within(messageFolders) && p.ext != ".ts" {
		return "", false
	}
	tag, sure = p.nameLocale()
	// A folder outweighs a name, as in et/help/user_id.ftl, but not a distinct one.
	settled := sure && (among(distinctCodes, tag) || strings.Contains(tag, "-"))
	for i := len(p.folders) - 1; i >= 0 && !settled; i-- {
		if t, s := p.folderLocale(i); s || tag == "" {
			tag, sure, settled = t, s, s
		}
	}
	// The comments of a program are seldom in the language of its strings.
	return tag, sure && !p.isCode() && !among(countryCodes, tag)
}

// A filePath is a path in parts.
type filePath struct {
	folders []string
	stem    string
	ext     string // in lower case, with its dot
}

func parsePath(name string) filePath {
	folder, file := path.Split(name)
	ext := path.Ext(file)
	return filePath{
		folders: strings.FieldsFunc(folder, func(r rune) bool { return r == '/' }),
		stem:    strings.TrimSuffix(file, ext),
		ext:     strings.ToLower(ext),
	}
}

// within reports whether any folder of the path is in list.
func (p filePath) within(list string) bool {
	return slices.ContainsFunc(p.folders, func(folder string) bool { return among(list, strings.ToLower(folder)) })
}

func (p filePath) mayHoldMessages() bool {
	return among(dataExtensions, p.ext) || among(catalogueExtensions, p.ext)
}

func (p filePath) isCode() bool {
	return !p.mayHoldMessages() && ForPath(p.stem+p.ext).syntax != nil
}

// keepsLocales reports whether what lies right in folder i is named by locale.
func (p filePath) keepsLocales(i int) bool {
	if i < 0 {
		return false
	}
	folder := strings.ToLower(p.folders[i])
	return among(localeFolders, folder) || among(messageFolders, folder) && p.mayHoldMessages()
}

// nameLocale returns the locale that the name of the file is, or ends in.
func (p filePath) nameLocale() (tag string, sure bool) {
	last := len(p.folders) - 1
	expected := among(catalogueExtensions, p.ext) || p.keepsLocales(last)
	for start := 0; start < len(p.stem); start++ {
		if start > 0 && !isOneOf(p.stem[start-1], "._-") {
			continue
		}
		suffix := p.stem[start:]
		l, ok := parseLocale(suffix, expected && (start == 0 || among(longCodes, suffix)))
		if !ok {
			continue
		}
		name := strings.ToLower(p.stem[:max(start-1, 0)])
		switch {
		case l.formal, among(translatedNames, name):
			return l.tag, true
		case expected && (start == 0 || p.stem[start-1] != '-'): // not how-to.ftl
			return l.tag, !l.rare
		case start == 0 || p.stem[start-1] == '.' || p.mayHoldMessages():
			return l.tag, among(distinctCodes, l.language)
		}
		return l.tag, false
	}
	return "", false
}

// folderLocale returns the locale that folder i names.
func (p filePath) folderLocale(i int) (tag string, sure bool) {
	folder := p.folders[i]
	if qualifiers, ok := strings.CutPrefix(folder, "values-"); ok {
		tag = androidLocale(qualifiers)
		return tag, tag != ""
	}
	folder, isBundle := strings.CutSuffix(folder, ".lproj")
	expected := isBundle || p.keepsLocales(i-1) || i+1 < len(p.folders) && p.folders[i+1] == "LC_MESSAGES"
	l, ok := parseLocale(folder, expected)
	if !ok {
		return "", false
	}
	likely := p.mayHoldMessages() || i > 0 && among(manualFolders, strings.ToLower(p.folders[i-1]))
	certain := expected && !l.rare || l.formal || among(".po .ftl", p.ext) && !l.rare
	return l.tag, certain || likely && among(distinctCodes, l.language)
}

// androidLocale returns the locale among the qualifiers of a resource folder,
// such as "pt-rBR-land" or "b+sr+Latn".
func androidLocale(qualifiers string) string {
	list := slices.DeleteFunc(strings.Split(qualifiers, "-"), func(q string) bool {
		return strings.HasPrefix(q, "mcc") || strings.HasPrefix(q, "mnc") // the network comes first
	})
	if len(list) == 0 {
		return ""
	}
	name := strings.ReplaceAll(strings.TrimPrefix(list[0], "b+"), "+", "-")
	if len(list) > 1 && len(list[1]) == len("rBR") && list[1][0] == 'r' {
		name += "-" + list[1][1:]
	}
	l, ok := parseLocale(name, name != "car") // the one other qualifier of three letters
	if first, _, _ := strings.Cut(name, "-"); !ok && first != name {
		l, _ = parseLocale(first, true) // a variant follows, as in "b+be+tarask"
	}
	return l.tag
}

// A locale is a language, perhaps with a script and a region.
type locale struct {
	tag, language string
	formal        bool // it has a script or region in the standard's capitals, which chance seldom gives
	rare          bool // its code has three letters that are as likely a word
}

// parseLocale reads et, pt_BR, zh-Hant-TW or sr@latin. Where a locale is
// expected, it also reads codes of three letters, such as est.
func parseLocale(name string, expected bool) (l locale, ok bool) {
	const longest = len("cmn-Hant-419@valencia")
	if len(name) > longest {
		return l, false
	}
	name, _, _ = strings.Cut(name, "@")
	parts := strings.Split(strings.ReplaceAll(name, "_", "-"), "-")
	base, err := language.ParseBase(parts[0])
	if err != nil || len(parts) > 3 {
		return l, false
	}
	l.language = base.String() // of two letters, if the language has such a code
	l.tag = l.language
	for _, part := range parts[1:] {
		subtag := scriptOrRegion(part)
		if subtag == "" {
			return locale{}, false
		}
		l.tag += "-" + subtag
		l.formal = subtag == part && parts[0] == l.language && !isDigit(part[0])
	}
	l.rare = len(l.language) > 2 && !among(longCodes, l.language)
	switch {
	case len(parts[0]) == 2:
	case l.formal && (expected || !l.rare):
	case len(parts) == 1 && expected:
	default: // app_et is not a language of Ethiopia
		return locale{}, false
	}
	return l, true
}

// scriptOrRegion returns a subtag in its standard form, or "" if it is neither.
func scriptOrRegion(subtag string) string {
	if script, err := language.ParseScript(subtag); err == nil {
		return script.String()
	}
	if region, err := language.ParseRegion(subtag); err == nil && (len(subtag) == 2 && region.IsCountry() || subtag == "419") {
		return region.String()
	}
	return ""
}
