package languages

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	corpus "veatu/errors-corpus"
	"veatu/internal/atomicfile"
	"veatu/internal/errmodel"
	"veatu/internal/home"
	"veatu/internal/hunspell"
	"veatu/internal/pack"
	"veatu/speller"
)

// dictionaryRecipe is part of every cache key. Raise it whenever the same
// files would compile to a different pack.
const dictionaryRecipe = 1

// openDictionary opens the cached pack for a Hunspell dictionary, compiling it
// if the cache has no sound one. Warnings are given only then.
func openDictionary(path string, o Options) (*speller.Speller, error) {
	name := dictionaryName(path)
	digest, err := digestFiles(path)
	if err != nil {
		return nil, err
	}
	if cached, err := cachePath(name, digest); err == nil {
		if s, err := speller.Open(cached); err == nil {
			return s, nil
		}
	}
	d, source, err := readDictionary(path, o)
	if err != nil {
		return nil, err
	}
	data, err := compileDictionary(d, name, source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	// The key comes from the bytes that were compiled, in case the files have just changed.
	cached, err := cachePath(name, source.Digest)
	if err == nil {
		err = atomicfile.Write(cached, data)
	}
	if err == nil {
		evictOlder(cached)
		if s, err := speller.Open(cached); err == nil {
			return s, nil
		}
	} else {
		o.warnf("warning: %s will be compiled again next time, since it cannot be cached: %v", path, err)
	}
	p, err := pack.Trust(data)
	if err != nil {
		return nil, err
	}
	return speller.New(p)
}

func (o Options) warnf(format string, args ...any) {
	if o.Warn != nil {
		o.Warn(fmt.Sprintf(format, args...))
	}
}

// A contentDigest identifies the contents of a sequence of files.
type contentDigest []byte

func (d *contentDigest) add(r io.Reader) error {
	h := sha256.New()
	_, err := io.Copy(h, r)
	*d = h.Sum(*d)
	return err
}

func (d contentDigest) String() string { return fmt.Sprintf("%.16x", sha256.Sum256(d)) }

// digestFiles reads a dictionary's two files without keeping them.
func digestFiles(dic string) (string, error) {
	var digest contentDigest
	for _, path := range []string{dic, affixPath(dic)} {
		f, err := os.Open(path)
		if err != nil {
			return "", fmt.Errorf("a Hunspell dictionary is a .dic and an .aff file: %w", err)
		}
		err = digest.add(f)
		_ = f.Close() // it was only read
		if err != nil {
			return "", err
		}
	}
	return digest.String(), nil
}

// readDictionary parses a dictionary and says where it is from.
func readDictionary(dic string, o Options) (*hunspell.Dictionary, pack.Source, error) {
	var files []hunspell.File
	var digest contentDigest
	for _, path := range []string{dic, affixPath(dic)} {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, pack.Source{}, fmt.Errorf("a Hunspell dictionary is a .dic and an .aff file: %w", err)
		}
		sum := sha256.Sum256(data)
		files, digest = append(files, hunspell.File{Name: path, Data: data}), append(digest, sum[:]...)
	}
	d, faults := hunspell.Parse(files[1], files[0])
	if d == nil {
		return nil, pack.Source{}, faults
	}
	for _, warning := range faults {
		warning.Excerpt = ""
		o.warnf("%v", warning)
	}
	if absolute, err := filepath.Abs(dic); err == nil {
		dic = absolute
	}
	source := pack.Source{Name: dic, Digest: digest.String()}
	source.Licence, source.Notice = findLicence(dic, files[1].Data)
	return d, source, nil
}

func compileDictionary(d *hunspell.Dictionary, name string, source pack.Source) ([]byte, error) {
	model, err := corpus.Section(name, hintsOf(d))
	if err != nil {
		return nil, err
	}
	source.Name = name // the same files may lie in several places
	return pack.Encode(pack.Contents{
		Info: pack.Info{
			Tag: name, Locale: name, Lemmas: d.Len(), Sources: []pack.Source{source},
			Roles: pack.Roles{Compound: []string{hunspell.Joint}},
		},
		Acceptor: d.Candidates(),
		Sections: map[pack.Section][]byte{pack.Hunspell: d.Compile(), pack.Errors: model},
	})
}

func hintsOf(d *hunspell.Dictionary) errmodel.Hints {
	hints := errmodel.Hints{Try: d.Try, Key: d.Keyboard, Map: d.Similar}
	for _, r := range d.Replacements {
		if r.AtStart {
			r.From = "^" + r.From
		}
		if r.AtEnd {
			r.From += "$"
		}
		hints.Rep = append(hints.Rep, [2]string{strings.ReplaceAll(r.From, " ", "_"), strings.ReplaceAll(r.To, " ", "_")})
	}
	return hints
}

// cachePath names the pack for one version of a dictionary.
func cachePath(name, digest string) (string, error) {
	dir, err := home.Cache()
	key := sha256.Sum256(fmt.Append(nil, digest, dictionaryRecipe, pack.Version, corpus.Fingerprint(name)))
	return filepath.Join(dir, "hunspell", fmt.Sprintf("%s-%.16x%s", name, key, packExtension)), err
}

// keptVersions is how many packs the cache holds for dictionaries of one name.
// A few let projects pin different versions; all would let one that is being
// edited fill the disk.
const keptVersions = 4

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
