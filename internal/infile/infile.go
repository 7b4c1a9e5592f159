// Package infile reads a whole input file, unless it would fill the memory.
package infile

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
	limit := int64(maxFile)
	if !info.Mode().IsRegular() {
		limit = maxStream
	}
	if info.Size() <= limit {
		data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
		if n, err := data.ReadFrom(io.LimitReader(f, limit+1)); n <= limit {
			return data.Bytes(), err
		}
	}
	return nil, fmt.Errorf("%s is larger than the limit of %d MiB", path, limit>>20)
}
