package document

import "unicode/utf16"

// Units returns the length of a text in UTF-16 units, by which Java, JavaScript
// and office suites count. A byte that is not UTF-8 is one unit.
func Units(text string) (n int) {
	for _, r := range text {
		n += utf16.RuneLen(r)
	}
	return n
}
