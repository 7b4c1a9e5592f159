package files

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/natefinch/atomic"
)

// maxLinks is the longest chain of symbolic links followed, as in Linux.
const maxLinks = 40

// Write replaces or creates the file at path, and the folders above it. The
// file keeps its mode and owner, and a symbolic link keeps pointing at it. A
// device or a pipe, which cannot be replaced, is written to.
func Write(path string, data []byte) error {
	return explain(path, write(path, data, atomic.ReplaceFile))
}

// explain words a failure to write.
func explain(path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err // its path is that of the temporary file
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

// write puts data in a temporary file, which install then gives the name path.
func write(path string, data []byte, install func(temp, path string) error) error {
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, 0o666)
	}
	if path, err = follow(path); err != nil {
		return err
	}
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	// Not os.CreateTemp: a new file is to get the mode that the umask gives.
	temp, err := os.OpenFile(filepath.Join(dir, ".veatu-"+rand.Text()+".tmp"), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name())
	if err := errors.Join(fill(temp, old, data), temp.Close()); err != nil {
		return err
	}
	return install(temp.Name(), path)
}

func fill(temp *os.File, old fs.FileInfo, data []byte) error {
	if old != nil {
		keepOwner(temp, old)
		if err := temp.Chmod(old.Mode()); err != nil {
			return err
		}
	}
	if _, err := temp.Write(data); err != nil {
		return err
	}
	return temp.Sync()
}

// follow resolves symbolic links, also one whose target does not exist yet.
func follow(path string) (string, error) {
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil // not a link
		}
		if !filepath.IsAbs(target) {
			dir, err := filepath.EvalSymlinks(filepath.Dir(path))
			if err != nil {
				return "", err
			}
			target = filepath.Join(dir, target)
		}
		path = target
	}
	return "", errors.New("too many levels of symbolic links")
}
