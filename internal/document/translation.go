package document

import "strings"

// translationFormats lists the formats that hold the messages of a program.
var translationFormats = []*Format{}

// Identify returns the format of a file: that of [ForPath], unless the path or
// the text shows that the file holds messages. The path is slash-separated and
// relative to the root of its project; src may be empty.
func Identify(path, src string) *Format {
	if parsePath(path).ext == ".ts" && isQt(src) {
		return Named("xml")
	}
	return ForPath(path)
}

// isQt tells a file of Qt Linguist from TypeScript.
func isQt(src string) bool {
	src = strings.TrimLeft(src, "\uFEFF \t\r\n")
	return strings.HasPrefix(src, "<?xml") || strings.HasPrefix(src, "<!DOCTYPE TS") || strings.HasPrefix(src, "<TS ") || strings.HasPrefix(src, "<TS>")
}
