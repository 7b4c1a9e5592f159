package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"time"

	"veatu/internal/files"
)

// A file is a member of an archive, or the archive itself. The name of a
// folder ends in a slash.
type file struct {
	name       string
	data       []byte
	executable bool
}

func (f file) mode() fs.FileMode {
	switch {
	case strings.HasSuffix(f.name, "/"):
		return fs.ModeDir | 0o755
	case f.executable:
		return 0o755
	}
	return 0o644
}

// under returns files moved into a folder.
func under(folder string, files ...file) []file {
	files = slices.Clone(files)
	for i := range files {
		files[i].name = folder + "/" + files[i].name
	}
	return files
}

// tree returns files and the folders that hold them, sorted by name.
func tree(files []file) []file {
	byName := map[string]file{}
	for _, f := range files {
		byName[f.name] = f
		for i, c := range f.name {
			if c == '/' {
				byName[f.name[:i+1]] = file{name: f.name[:i+1]}
			}
		}
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b file) int { return strings.Compare(a.name, b.name) })
}

func tarGz(files []file, modified time.Time) ([]byte, error) {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for _, f := range tree(files) {
		// The writer takes the type of an entry from its name.
		header := tar.Header{
			Name: f.name, Size: int64(len(f.data)), Mode: int64(f.mode().Perm()), ModTime: modified,
			Uname: "root", Gname: "root", Format: tar.FormatGNU, // dpkg reads no PAX headers
		}
		if err := w.WriteHeader(&header); err != nil {
			return nil, err
		}
		if _, err := w.Write(f.data); err != nil {
			return nil, err
		}
	}
	if err := w.Close(); err != nil {
		return nil, err
	}
	return gzipped(out.Bytes())
}

func gzipped(data []byte) ([]byte, error) {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err := w.Close()
	return out.Bytes(), err
}

func zipped(files []file, modified time.Time) ([]byte, error) {
	return zipMembers(tree(files), modified)
}

// zipMembers keeps the order of the files, and adds no folders.
func zipMembers(contents []file, modified time.Time) ([]byte, error) {
	var members []files.Member
	for _, f := range contents {
		members = append(members, files.Member{Name: f.name, Data: f.data, Mode: f.mode()})
	}
	return files.Zip(members, zip.Deflate, modified)
}
