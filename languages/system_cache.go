package languages

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cespare/xxhash/v2"

	"veatu/internal/files"

	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/speller"
)

// openCached opens the pack that compile makes of files, calling it only if the
// cache has no sound pack for their present contents.
func (o Options) openCached(name string, paths []string, compile func() ([]byte, error)) (*speller.Speller, error) {
	digest, err := digestFiles(paths)
	if err != nil {
		return nil, err
	}
	path, cacheErr := cachePath(name, digest)
	if cacheErr == nil {
		if s, err := openSealed(path); err == nil {
			return s, nil
		}
	}
	data, err := compile()
	if err != nil {
		return nil, err
	}
	if after, _ := digestFiles(paths); after != digest {
		cacheErr = errors.New("it changed while it was being read")
	}
	if cacheErr == nil {
		cacheErr = files.Write(path, data)
	}
	if cacheErr == nil {
		seal(path)
		evictOlder(path)
	} else {
		o.warnf("warning: %s cannot be cached, and will be compiled again next time: %v", paths[0], cacheErr)
	}
	p, err := pack.Trust(data)
	if err != nil {
		return nil, err
	}
	return inside.New[speller.Speller](p)
}

// sealMark is the fraction of a second in the modification time of a cached pack
// as it was written. Any later write changes it. A file system that keeps
// coarser times loses it, which only costs speed.
const sealMark = 123_456_700 * time.Nanosecond

func seal(path string) {
	_ = os.Chtimes(path, time.Time{}, time.Now().Truncate(time.Second).Add(sealMark))
}

// openSealed opens a cached pack, verifying its checksum unless it is sealed.
func openSealed(path string) (*speller.Speller, error) {
	if info, err := os.Stat(path); err != nil || info.ModTime().Nanosecond() != int(sealMark) {
		return speller.Open(path)
	}
	p, err := pack.OpenTrusted(path)
	if err != nil {
		return nil, err
	}
	s, err := inside.New[speller.Speller](p)
	if err != nil {
		_ = p.Close() // the first error is the one that matters
	}
	return s, err
}

func (o Options) warnf(format string, args ...any) {
	if o.Warn != nil {
		o.Warn(fmt.Sprintf(format, args...))
	}
}

// digestFiles identifies the contents of files, without keeping them. It runs
// at every start, where SHA-256 would take longer than the rest of opening.
func digestFiles(paths []string) (string, error) {
	h := xxhash.New()
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // a device might never end
			return "", fmt.Errorf("%s is not a regular file", path)
		}
		f, err := os.Open(path)
		if err != nil {
			return "", err
		}
		size, err := io.Copy(h, f)
		_ = f.Close() // it was only read
		if err != nil {
			return "", err
		}
		fmt.Fprintln(h, size)
	}
	return fmt.Sprintf("%016x", h.Sum64()), nil
}

// cachePath names the pack for one version of a dictionary or an archive. The
// program's own file is part of the key, since another may compile otherwise.
func cachePath(name, digest string) (string, error) {
	program, err := os.Executable()
	if err != nil {
		return "", err
	}
	info, err := os.Stat(program)
	if err != nil {
		return "", err
	}
	dir, err := files.CacheFolder()
	key := xxhash.Sum64(fmt.Append(nil, digest, info.Size(), info.ModTime().UnixNano()))
	return filepath.Join(dir, "compiled", fmt.Sprintf("%s-%016x%s", name, key, packExtension)), err
}

// keptVersions is how many packs the cache holds for one name. A few let
// projects pin different versions of a dictionary or of the program; all would
// let a dictionary that is being edited fill the disk.
const keptVersions = 6

// evictOlder removes the oldest packs that differ from path only in their key.
func evictOlder(path string) {
	dir, name := filepath.Split(path)
	stem := name[:strings.LastIndexByte(name, '-')+1]
	entries, _ := os.ReadDir(dir) // tidying may fail without harm
	var others []os.FileInfo
	for _, e := range entries {
		if info, err := e.Info(); err == nil && e.Name() != name && len(e.Name()) == len(name) && strings.HasPrefix(e.Name(), stem) {
			others = append(others, info)
		}
	}
	slices.SortFunc(others, func(a, b os.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, old := range others[min(len(others), keptVersions-1):] {
		_ = os.Remove(filepath.Join(dir, old.Name()))
	}
}
