package files

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

const (
	// maxFile is several times the largest analysers and speller archives;
	// lexicons and dictionaries have some tens of megabytes at most.
	maxFile = 1 << 30
	// maxStream is for pipes and devices, which do not tell their size and so
	// can be refused only after this much has been read.
	maxStream = 128 << 20
)

// Read is [os.ReadFile] with a limit on size.
func Read(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return ReadStream(path, f)
	}
	return read(path, f, info.Size(), maxFile)
}

// ReadStream is [io.ReadAll] with a limit on size. The name is for the error.
func ReadStream(name string, r io.Reader) ([]byte, error) { return read(name, r, 0, maxStream) }

func read(name string, r io.Reader, size, limit int64) ([]byte, error) {
	if size <= limit {
		data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		if n, err := data.ReadFrom(io.LimitReader(r, limit+1)); n <= limit {
			return data.Bytes(), err
		}
	}
	return nil, fmt.Errorf("%s is larger than the limit of %d MiB", name, limit>>20)
}
