//go:build unix

package files

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner matters to root, as in a container. Others may not give a file
// away, and for them the new file is rightly their own.
func keepOwner(file *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok {
		_ = file.Chown(int(stat.Uid), int(stat.Gid))
	}
}
