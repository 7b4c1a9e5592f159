package text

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

// maxOfficePart is the most XML that one part of a document may unpack to, in
// bytes. A thousand-page book has a tenth of it; an archive bomb has more.
const maxOfficePart = 256 << 20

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
	var body, notes strings.Builder
	for _, part := range parts {
		if err := readPart(part, &body, &notes); err != nil {
			return "", fmt.Errorf("%s: %w", part.Name, err)
		}
	}
	return body.String() + notes.String(), nil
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

// readPart writes the paragraphs of one part to body, and those that lie
// within another, as footnotes and text boxes do, to notes.
func readPart(part *zip.File, body, notes *strings.Builder) error {
	if part.UncompressedSize64 > maxOfficePart {
		return fmt.Errorf("it unpacks to more than %d MB", maxOfficePart>>20)
	}
	in, err := part.Open()
	if err != nil {
		return err
	}
	defer in.Close()
	var (
		decoder    = xml.NewDecoder(in)
		isWord     = strings.HasPrefix(part.Name, "word/")
		paragraphs [][]byte // the open ones
		inText     bool     // within Word's <w:t>
	)
	write := func(text string) {
		if n := len(paragraphs) - 1; n >= 0 {
			paragraphs[n] = append(paragraphs[n], text...)
		}
	}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch t := token.(type) {
		case xml.StartElement:
			switch name := t.Name.Local; {
			case among("tracked-changes annotation note-citation binary-data del moveFrom pPr Fallback oMath", name):
				if err := decoder.Skip(); err != nil {
					return err
				}
			case name == "p", name == "h":
				paragraphs = append(paragraphs, nil)
			default:
				inText = name == "t"
				write(elementText(t))
			}
		case xml.CharData:
			if inText || !isWord {
				write(strings.NewReplacer("\n", " ", "\r", " ").Replace(string(t)))
			}
		case xml.EndElement:
			inText = false
			if n := len(paragraphs) - 1; t.Name.Local == "p" || t.Name.Local == "h" {
				out := body
				if n > 0 {
					out = notes
				}
				out.Write(append(paragraphs[n], '\n'))
				paragraphs = paragraphs[:n]
			}
		}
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
