package main

import (
	"os"
	"path/filepath"
	"runtime"
)

// oxt returns the extension for LibreOffice. This machine's program packs it, as
// it does for a user, and takes the notices from beside the program to carry.
func (b *builder) oxt(p build) (file, error) {
	dir, err := os.MkdirTemp(b.work, "oxt")
	if err != nil {
		return file{}, err
	}
	for _, f := range append(p.legal(), p.program) {
		if err := os.WriteFile(filepath.Join(dir, f.name), f.data, f.mode()); err != nil {
			return file{}, err
		}
	}
	packer := b.programPath(target{runtime.GOOS, runtime.GOARCH})
	emptyHome := []string{"VEATU_HOME=" + dir} // so that no installed pack has a say
	if _, err := run(dir, emptyHome, packer, "libreoffice", "--program", p.program.name); err != nil {
		return file{}, err
	}
	name := b.nameFor(p.os+"-"+p.arch) + ".oxt"
	data, err := os.ReadFile(filepath.Join(dir, name))
	return file{name: name, data: data}, err
}
