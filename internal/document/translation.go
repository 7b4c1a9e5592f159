package document

import (
	"slices"
	"strings"
)

// The formats that [Identify] tells by more than the name of a file.
var (
	jsonMessages = &Format{Name: "json-messages", aliases: "i18next", scan: scanJSONMessages, spell: spellJSON, Translation: true}
	webExtension = &Format{Name: "webextension", scan: scanWebExtension, spell: spellJSON, Translation: true}
	yamlFormat   = &Format{Name: "yaml-messages", scan: scanYAMLMessages, spell: spellYAML, Translation: true}
	properties   = &Format{Name: "properties", aliases: "java-properties", scan: scanProperties, spell: spellProperties, Translation: true}
	fluentFormat = &Format{Name: "fluent", scan: scanFluent, spell: spellWording, Translation: true}
	qtFormat     = &Format{Name: "qt", scan: qt.scan, spell: spellXML, Translation: true}
	androidXML   = &Format{Name: "android", scan: android.scan, spell: spellAndroid, Translation: true}
)

// translationFormats lists the formats that hold the messages of a program, and
// those that share their scanners' parts.
var translationFormats = []*Format{
	jsonMessages, webExtension, yamlFormat, properties, fluentFormat, qtFormat, androidXML,
	{Name: "po", aliases: "gettext", files: ".po", scan: scanGettext, spell: spellMessage, Translation: true},
	{Name: "arb", files: ".arb", scan: scanJSONMessages, spell: spellJSON, Translation: true},
	{Name: "xliff", files: ".xlf .xliff", scan: xliff.scan, spell: spellXML, Translation: true},
	{Name: "resx", files: ".resx .resw", scan: resx.scan, spell: spellXML, Translation: true},
	{Name: "fodt", files: ".fodt", scan: scanFlatODT, spell: spellFlatODT},
	notebookFormat,
}

var notebookFormat = &Format{Name: "notebook", aliases: "jupyter", files: ".ipynb", spell: spellNotebook}

// The scanner of notebooks looks up formats, so the table cannot name it.
func init() { notebookFormat.scan = scanNotebook }

// toolFiles are the stems of files that configure a tool, wherever they lie.
const toolFiles = "package package-lock tsconfig jsconfig composer project manifest config crowdin mkdocs pubspec"

// Identify returns the format of a file: that of [ForPath], unless the path or
// the text shows that the file holds messages, or is not what its name says.
// The path is slash-separated and relative to the root of its project. If src is
// empty, the path alone decides.
func Identify(path, src string) *Format {
	switch p := parsePath(path); p.ext {
	case ".ts":
		if isQt(src) {
			return qtFormat
		}
	case ".org":
		if src != "" && !isOrg(src) {
			return Unknown
		}
	case ".ftl":
		if isFluent(src) {
			return fluentFormat
		}
	case ".xml":
		if p.isAndroid(src) {
			return androidXML
		}
	case ".properties":
		if p.holdsMessages(path) || among("messages message strings labels bundle", strings.ToLower(p.stem)) {
			return properties
		}
	case ".yml", ".yaml":
		if p.holdsMessages(path) || isRails(path, src) {
			return yamlFormat
		}
	case ".json", ".jsonc", ".json5":
		if p.stem == "messages" && (p.within("_locales") || p.holdsMessages(path) && isWebExtension(src)) {
			return webExtension
		}
		if p.holdsMessages(path) || isNamedCatalogue(path, src) || p.isSoleCatalogue(src) {
			return jsonMessages
		}
	}
	return ForPath(path)
}

// holdsMessages reports whether the path shows a file of data to hold messages.
// A locale that a manual is filed under does not: data beside it is just data.
func (p filePath) holdsMessages(path string) bool {
	name, _, _ := strings.Cut(strings.ToLower(p.stem), ".")
	if name == "" || among(toolFiles, name) {
		return false
	}
	if _, named := p.nameLocale(); named || p.within(localeFolders) {
		return true
	}
	tag, sure := LocaleOf(path)
	return tag != "" && p.within(messageFolders) || sure && among(translatedNames+" common", name)
}

// isSoleCatalogue reports whether a JSON file that names no locale holds all the
// messages of a program: its name says so, or its top keys are locales.
func (p filePath) isSoleCatalogue(src string) bool {
	isDistinct := func(key string) bool { return among(distinctCodes, key) }
	return among("translations translation messages strings i18n locales", strings.ToLower(p.stem)) ||
		slices.ContainsFunc(jsonLocales(src), isDistinct)
}

// isRails reports whether the top keys of a YAML file are locales, and chance
// does not explain it, as it may "id:" or "to:".
func isRails(path, src string) bool {
	named, _ := LocaleOf(path)
	for _, key := range yamlLocales(src) {
		if l, _ := parseLocale(key, false); l.formal || l.tag == named || among(distinctCodes, l.language) {
			return true
		}
	}
	return false
}

// isNamedCatalogue reports whether the text bears out a locale that the path
// suggests: the file is an object, and most of its values are worded.
func isNamedCatalogue(path, src string) bool {
	tag, sure := LocaleOf(path)
	p := parsePath(path)
	if _, named := parseLocale(p.stem, false); tag == "" || !named && (!sure || p.within(manualFolders)) {
		return false
	}
	worded := 0
	peekJSON(src, func(path []jsonLevel, start, end int) bool {
		if len(path) == 0 || path[0].key == "" {
			return false
		}
		if value := src[start:end]; startsUpper(value) || strings.Contains(value, " ") {
			worded++
		} else {
			worded--
		}
		return true
	})
	return worded > 0
}

// isWebExtension reports whether messages are objects with a "message" and no
// other text for users.
func isWebExtension(src string) bool {
	first := false
	peekJSON(src, func(path []jsonLevel, _, _ int) bool {
		first = len(path) == 2 && among("message description", path[1].key)
		return false
	})
	return first && strings.Count(src, `"message"`) >= strings.Count(src, `"description"`) && !strings.Contains(src, `"title": "`)
}

// isQt tells a file of Qt Linguist from TypeScript.
func isQt(src string) bool {
	src = strings.TrimLeft(src, "\uFEFF \t\r\n")
	return strings.HasPrefix(src, "<?xml") || strings.HasPrefix(src, "<!DOCTYPE TS") || strings.HasPrefix(src, "<TS ") || strings.HasPrefix(src, "<TS>") ||
		strings.HasPrefix(src, "<") && strings.Contains(src, "</translation>")
}

// isAndroid reports whether an XML file holds resources of Android.
func (p filePath) isAndroid(src string) bool {
	folder := ""
	if n := len(p.folders); n > 0 {
		folder, _, _ = strings.Cut(p.folders[n-1], "-")
	}
	if src == "" {
		return folder == "values" || p.stem == "strings"
	}
	return strings.Contains(src, "<resources") && (folder == "values" || strings.Contains(src, "<string name="))
}
