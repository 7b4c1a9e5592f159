package report

import (
	"bufio"
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"veatu/internal/document"
	"veatu/internal/lint"
)

// ListFile writes a line that says how a file is read, or why it is not.
func ListFile(out *bufio.Writer, r *lint.Result, asJSON bool) {
	entry := struct {
		Path      string   `json:"path"`
		Syntax    string   `json:"syntax,omitempty"`
		Languages []string `json:"languages,omitempty"`
		Unknown   bool     `json:"unknownType,omitempty"`
		Skipped   string   `json:"skipped,omitempty"`
	}{Path: r.Name}
	if r.Folder {
		entry.Path += string(filepath.Separator)
	}
	var columns string
	if r.Skip != nil {
		entry.Skipped = r.Skip.Reason
		columns = "skipped\t" + Printable(entry.Skipped)
	} else {
		entry.Syntax, entry.Languages, entry.Unknown = r.Format.Name, r.Languages, r.Format == document.Unknown
		columns = entry.Syntax + "\t" + cmp.Or(Printable(strings.Join(entry.Languages, ",")), "-")
	}
	switch {
	case asJSON:
		_ = newEncoder(out).Encode(entry)
	case entry.Unknown:
		fmt.Fprintf(out, "%s\t%s\tof unknown type, so never changed\n", fileName(entry.Path), columns)
	default:
		fmt.Fprintf(out, "%s\t%s\n", fileName(entry.Path), columns)
	}
}
