package lsp

import (
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// pollInterval is how often the watched files are looked at. They are a few
// dozen, and most do not exist, often not even their folders. Notifications
// would have to cover every folder above a document, the home folder among
// them, and would still miss links and network drives.
const pollInterval = 500 * time.Millisecond

// A watchList holds files as they were when first read: nil for a missing one.
type watchList map[string]fs.FileInfo

func (w watchList) add(paths ...string) {
	for _, path := range paths {
		if _, ok := w[path]; !ok {
			w[path] = stat(path)
		}
	}
}

// addFolder adds a folder and what lies directly in it.
func (w watchList) addFolder(dir string) {
	w.add(dir)
	entries, _ := os.ReadDir(dir) // it need not exist
	for _, entry := range entries {
		w.add(filepath.Join(dir, entry.Name()))
	}
}

func (w watchList) changed() bool {
	for path, before := range w {
		now := stat(path)
		if now == nil && before == nil {
			continue
		}
		if now == nil || before == nil || !os.SameFile(now, before) ||
			!now.ModTime().Equal(before.ModTime()) || now.Size() != before.Size() || now.Mode() != before.Mode() {
			return true
		}
	}
	return false
}

func stat(path string) fs.FileInfo {
	info, err := os.Stat(path)
	if err != nil {
		return nil
	}
	return info
}

// watch keeps up with the files on disk until the session ends.
func (s *session) watch() {
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			s.do(s.catchUp)
		case <-s.transport.closed:
			return
		}
	}
}

func (s *session) catchUp() {
	if s.watched.changed() {
		s.reload()
	}
}

// didWrite hears that the client has written a file, or has seen one change.
func (s *session) didWrite(any) error {
	s.catchUp()
	s.recompile()
	return nil
}
