package files

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"time"
)

// A Member is one file of an archive.
type Member struct {
	Name string
	Data []byte
	Mode fs.FileMode // recorded unless it is zero
}

// ZipEpoch returns the first day that the zip format knows. It dates the members of
// an archive whose bytes must not depend on when it was made.
func ZipEpoch() time.Time { return time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC) }

// Zip returns an archive of the members in their order, all with one method of
// compression and one date. It adds no folders.
func Zip(members []Member, method uint16, modified time.Time) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, m := range members {
		header := &zip.FileHeader{Name: m.Name, Method: method, Modified: modified}
		if m.Mode != 0 {
			header.SetMode(m.Mode)
		}
		w, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(m.Data); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
