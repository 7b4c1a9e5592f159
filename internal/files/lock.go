package files

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
)

// lockTimeout is how long to wait for another writer, which needs
// milliseconds unless it has been stopped.
const lockTimeout = 30 * time.Second

// Lock excludes the other callers of Lock from the file at path, in any process.
// The file itself cannot bear the lock, since each write replaces it. Its folder
// does where the system allows that, and otherwise a file beside it.
func Lock(path string) (unlock func(), err error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), lockTimeout)
	defer cancel()
	for _, l := range []*flock.Flock{flock.New(dir, flock.SetFlag(os.O_RDONLY)), flock.New(path + ".lock")} {
		_, err = l.TryLockContext(ctx, 2*time.Millisecond)
		if err == nil {
			return func() { _ = l.Unlock() }, nil // closing the file frees it in any case
		}
		if ctx.Err() != nil {
			err = errors.New("another program keeps it locked")
			break
		}
	}
	return nil, fmt.Errorf("%s: %w", path, err)
}
