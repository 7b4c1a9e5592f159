package document

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"veatu/internal/word"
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
// a line, and a format that scans that text and knows its languages. The body
// comes first, then headers, footers and notes, and comments last. Text whose
// deletion is being tracked is left out.
func Office(r io.ReaderAt, size int64) (string, *Format, error) {
	parts, err := officeParts(r, size)
	if err != nil {
		return "", nil, err
	}
	var o office
	var faults []string
	texts := make([]partText, len(parts))
	for _, styles := range []bool{true, false} { // the other parts refer to the styles
		for i, part := range parts {
			if strings.HasSuffix(part.Name, "styles.xml") != styles {
				continue
			}
			err := o.readPart(part, &texts[i])
			if err != nil && partRank(part.Name) != extraPart {
				return "", nil, fmt.Errorf("%s: %w", part.Name, err)
			}
			if err != nil {
				faults = append(faults, fmt.Sprintf("%s: %v; the rest of that part is not read", part.Name, err))
			}
		}
	}
	var all taggedText
	for flow := range flows {
		for i := range texts {
			all.join(&texts[i][flow])
		}
	}
	marks := all.marks
	scan := func(s *scanner, _ int) { scanTagged(s, marks, faults) }
	return string(all.text), &Format{Name: "office", scan: scan}, nil
}

// officeParts returns the parts of a document that are read, in order of rank.
func officeParts(r io.ReaderAt, size int64) ([]*zip.File, error) {
	archive, err := zip.NewReader(r, size)
	if err != nil {
		return nil, fmt.Errorf("not an .odt or .docx document, or an encrypted one: %w", err)
	}
	parts := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool { return partRank(f.Name) == unreadPart })
	slices.SortStableFunc(parts, func(a, b *zip.File) int { return partRank(a.Name) - partRank(b.Name) })
	if len(parts) == 0 || partRank(parts[0].Name) != mainPart {
		return nil, errors.New("the archive holds neither content.xml nor word/document.xml")
	}
	room := uint64(maxOfficeXML) // package zip holds a part to the size that it states
	for _, part := range parts {
		if part.UncompressedSize64 > room {
			return nil, fmt.Errorf("the document unpacks to more than %d MB", maxOfficeXML>>20)
		}
		room -= part.UncompressedSize64
	}
	return parts, nil
}

// The ranks of parts.
const (
	mainPart  = iota
	sidePart  // headers, footers and notes
	extraPart // the document can be checked without it
	unreadPart
)

func partRank(name string) int {
	name, isXML := strings.CutSuffix(name, ".xml")
	name = strings.TrimRight(name, "0123456789")
	switch {
	case !isXML:
	case among("content word/document", name):
		return mainPart
	case among("styles word/footnotes word/endnotes word/header word/footer", name):
		return sidePart
	case among("word/styles word/comments", name):
		return extraPart
	}
	return unreadPart
}

// A taggedText is text in several languages.
type taggedText struct {
	text  []byte
	marks []languageMark // ascending; the text before the first has no tag
}

// A languageMark gives a language to the text from an offset on.
type languageMark struct {
	offset int
	tag    string
}

// speak gives a language to the text that comes next.
func (t *taggedText) speak(tag string) {
	var current string
	if n := len(t.marks); n > 0 {
		current = t.marks[n-1].tag
	}
	if tag != current {
		t.marks = append(t.marks, languageMark{len(t.text), tag})
	}
}

func (t *taggedText) join(other *taggedText) {
	done, tag := 0, ""
	for _, next := range append(other.marks, languageMark{offset: len(other.text)}) {
		if next.offset > done {
			t.speak(tag)
			t.text = append(t.text, other.text[done:next.offset]...)
		}
		done, tag = next.offset, next.tag
	}
}

// scanTagged reads plain text whose languages are known. A word has the
// language in which it starts.
func scanTagged(s *scanner, marks []languageMark, faults []string) {
	for _, fault := range faults {
		s.fault(0, fault)
	}
	Plain.Scan(s.src, 0, s.Options, func(span Span) bool {
		if span.Kind != Prose {
			if span.Kind != Resume {
				s.emit(span.Kind, span.Start, span.End, span.Text)
			}
			return !s.done
		}
		start := span.Start
		for ; len(marks) > 0 && marks[0].offset < span.End; marks = marks[1:] {
			at := marks[0].offset
			if at > start && endsLetter(s.src[:at]) {
				at = wordEnd(s.src[:span.End], at)
			}
			s.prose(start, at)
			start = max(start, at)
			s.emit(Language, start, start, marks[0].tag)
		}
		s.prose(start, span.End)
		return !s.done
	})
}

// wordEnd returns the end of the word that goes on at offset i.
func wordEnd(text string, i int) int {
	for {
		i = skipLetters(text, i)
		r, size := utf8.DecodeRuneInString(text[i:])
		if !isJoiner(r) && !word.IsInvisible(r) {
			return i
		}
		i += size
	}
}
