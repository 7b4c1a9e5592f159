package files

import (
	"bytes"
	"errors"
	"os"

	"github.com/natefinch/atomic"
)

// ErrChanged says that someone else has written a file since it was read.
var ErrChanged = errors.New("the file has changed since it was read")

// Edit is like [Write] for a file that was read as old. If it holds anything
// else by the time that data is ready, it is left alone, with [ErrChanged].
func Edit(path string, old, data []byte) error {
	return explain(path, write(path, data, func(temp, path string) error {
		if !holds(path, old) {
			return ErrChanged
		}
		return swap(temp, path, old)
	}))
}

// swap gives temp the name path, unless what it displaces differs from old.
// Another program does not wait for us, so only looking at the displaced file
// afterwards shows an edit that was made at the last moment.
func swap(temp, path string, old []byte) error {
	if exchange(temp, path) == nil {
		if holds(temp, old) {
			return nil
		}
		return errors.Join(ErrChanged, exchange(temp, path))
	}
	displaced := temp + ".old"
	if os.Link(path, displaced) != nil { // a file system that can do neither
		return atomic.ReplaceFile(temp, path)
	}
	defer os.Remove(displaced)
	if err := atomic.ReplaceFile(temp, path); err != nil || holds(displaced, old) {
		return err
	}
	return errors.Join(ErrChanged, atomic.ReplaceFile(displaced, path))
}

func holds(path string, data []byte) bool {
	now, err := os.ReadFile(path)
	return err == nil && bytes.Equal(now, data)
}
