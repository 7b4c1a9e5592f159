package document

import "strings"

// A catalogue is the state that the scanners of translations share. They gather
// each message in value, and then flush it.
type catalogue struct {
	*scanner
	value    quoted
	reader   message
	language string // of the latest Language span
	faults   int
}

func newCatalogue(s *scanner) *catalogue {
	return &catalogue{scanner: s, value: quoted{outer: s}}
}

// flush yields the message that has been gathered.
func (c *catalogue) flush() { c.value.scan(c.reader.read) }

// flushAsLabel is like flush, for a message that must not be changed unasked.
func (c *catalogue) flushAsLabel() {
	c.label = true
	c.flush()
	c.label = false
}

// discard forgets the message that has been gathered.
func (c *catalogue) discard() { c.value.forget() }

// speak gives what follows offset i a language, or that of the document.
func (c *catalogue) speak(i int, tag string) {
	if tag != c.language {
		c.language = tag
		c.emit(Language, i, i, tag)
	}
}

// maxFaults is the most faults that are told of one file. A file with more is
// in some other format.
const maxFaults = 10

// complain reports a fault, unless there have been too many.
func (c *catalogue) complain(at int, message string) {
	c.faults++
	switch {
	case c.faults < maxFaults:
		c.fault(at, message)
	case c.faults == maxFaults:
		c.fault(at, message+"; further faults in this file are not reported")
	}
}

// isMetadata reports whether a key is for tools or translators, not for users.
func isMetadata(key string) bool {
	if key == "" || isLetter(key[0]) && key != "developer_comment" {
		return false
	}
	const enough = 64 // of a key, which is asked about for each value beneath it
	return key[0] == '@' && !strings.Contains(key[:min(len(key), enough)], " ") || strings.HasPrefix(key, "//") ||
		among("$schema $comment _comment __comment __comment__ _meta _metadata developer_comment", key)
}
