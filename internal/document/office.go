package document

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Limits on a document, in bytes: of XML that its parts unpack to, of one tag
// or stretch of text in that, and of the text that it yields. A thousand-page
// book has a tenth of each or less; an archive bomb has more.
const (
	maxOfficeXML   = 256 << 20
	maxOfficeToken = 8 << 20
	maxOfficeText  = 64 << 20
)

// maxSpaces is the longest run of spaces that one element may stand for; no
// page is wider.
const maxSpaces = 1000

// IsOffice reports whether path names a document for [Office].
func IsOffice(path string) bool {
	return among(".odt .docx", strings.ToLower(filepath.Ext(path)))
}

// Office returns the text of an OpenDocument or Word document, a paragraph to
// a line. The body comes first, then notes, headers and footers. Text whose
// deletion is being tracked is left out.
func Office(r io.ReaderAt, size int64) (string, error) {
	archive, err := zip.NewReader(r, size)
	if err != nil {
		return "", fmt.Errorf("not an .odt or .docx document, or an encrypted one: %w", err)
	}
	parts := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool { return partRank(f.Name) < 0 })
	slices.SortStableFunc(parts, func(a, b *zip.File) int { return partRank(a.Name) - partRank(b.Name) })
	if len(parts) == 0 || partRank(parts[0].Name) != 0 {
		return "", errors.New("the archive holds neither content.xml nor word/document.xml")
	}
	room := uint64(maxOfficeXML) // package zip holds a part to the size that it states
	for _, part := range parts {
		if part.UncompressedSize64 > room {
			return "", fmt.Errorf("the document unpacks to more than %d MB", maxOfficeXML>>20)
		}
		room -= part.UncompressedSize64
	}
	var o office
	for _, part := range parts {
		if err := o.readPart(part); err != nil {
			return "", fmt.Errorf("%s: %w", part.Name, err)
		}
	}
	return o.body.String() + o.notes.String(), nil
}

// partRank gives the order in which parts are read, or -1 for one without prose.
func partRank(name string) int {
	name, isXML := strings.CutSuffix(name, ".xml")
	switch name = strings.TrimRight(name, "0123456789"); {
	case isXML && among("content word/document", name):
		return 0
	case isXML && among("styles word/footnotes word/endnotes word/header word/footer", name):
		return 1
	}
	return -1
}

// An office gathers the text of a document. Paragraphs that lie within another,
// as footnotes and text boxes do, go to notes.
type office struct {
	body, notes strings.Builder
	size        int      // of all text so far
	paragraphs  [][]byte // the open ones
	depth       int      // of elements
	skipped     int      // the depth of the element that is being left out, or 0
	inText      bool     // within Word's <w:t>
}

func (o *office) readPart(part *zip.File) error {
	in, err := part.Open()
	if err != nil {
		return err
	}
	defer in.Close()
	rationed := &io.LimitedReader{R: in}
	decoder, isWord := xml.NewDecoder(rationed), strings.HasPrefix(part.Name, "word/")
	for {
		rationed.N = maxOfficeToken
		token, err := decoder.Token()
		switch {
		case rationed.N == 0:
			return fmt.Errorf("a tag or a stretch of text has more than %d MB", maxOfficeToken>>20)
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		switch t := token.(type) {
		case xml.StartElement:
			o.begin(t)
		case xml.CharData:
			if o.inText || !isWord {
				o.write(strings.ReplaceAll(strings.ReplaceAll(string(t), "\n", " "), "\r", " "))
			}
		case xml.EndElement:
			o.end(t.Name.Local)
		}
		if o.depth > maxDepth {
			return fmt.Errorf("elements nest more than %d deep", maxDepth)
		} else if o.size > maxOfficeText {
			return fmt.Errorf("the document has more than %d MB of text", maxOfficeText>>20)
		}
	}
}

func (o *office) begin(e xml.StartElement) {
	o.depth++
	switch name := e.Name.Local; {
	case o.skipped > 0:
	case among("tracked-changes annotation note-citation binary-data del moveFrom pPr Fallback oMath", name):
		o.skipped = o.depth
	case name == "p", name == "h":
		o.paragraphs = append(o.paragraphs, nil)
	default:
		o.inText = name == "t"
		o.write(elementText(e))
	}
}

func (o *office) end(name string) {
	if n := len(o.paragraphs) - 1; o.skipped == 0 && (name == "p" || name == "h") {
		out := &o.body
		if n > 0 {
			out = &o.notes
		}
		o.write("\n")
		out.Write(o.paragraphs[n])
		o.paragraphs = o.paragraphs[:n]
	}
	if o.skipped == o.depth {
		o.skipped = 0
	}
	o.depth--
	o.inText = false
}

func (o *office) write(text string) {
	if n := len(o.paragraphs) - 1; n >= 0 && o.skipped == 0 {
		o.paragraphs[n] = append(o.paragraphs[n], text...)
		o.size += len(text)
	}
}

// elementText returns the characters that an empty element stands for.
func elementText(e xml.StartElement) string {
	switch e.Name.Local {
	case "tab", "br", "cr", "line-break":
		return " "
	case "noBreakHyphen":
		return "-"
	case "softHyphen":
		return "\u00AD"
	case "s":
		n := 1
		if len(e.Attr) > 0 {
			n, _ = strconv.Atoi(e.Attr[0].Value)
		}
		return strings.Repeat(" ", min(max(n, 1), maxSpaces))
	}
	return ""
}
