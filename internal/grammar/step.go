package grammar

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/fst"
)

// A result is a machine and the digest of its bytes. Later steps are keyed by
// the digest, so an edit that changes nothing, such as a comment, stops there.
type result struct {
	machine *fst.FST
	digest  string
}

// A record is a step in the cache. Each step of each folder has one file,
// which the next build replaces, so the cache does not grow with use. The file
// is a line of JSON and then the machine.
type record struct {
	Key      string
	Reads    map[string]string // the digests of the files that the step turned out to read
	Warnings diag.List
	Machine  []byte `json:"-"`
	Digest   string
}

// work is what a running step may do besides making its machine.
type work struct {
	language *Language
	record   record
}

// readFile reads a file on which the step then depends.
func (w *work) readFile(path string) ([]byte, error) {
	data, err := w.language.readFile(path)
	w.record.Reads[path] = digest(string(data))
	return data, err
}

// report takes the outcome of a compiler.
func (w *work) report(machine *fst.FST, faults diag.List) (*fst.FST, error) {
	if err := faults.Err(); err != nil {
		return nil, err
	}
	w.record.Warnings = append(w.record.Warnings, faults...)
	return machine, nil
}

// step returns what do makes, from the cache if inputs are the same as then.
func (r *run) step(name string, inputs []string, do func(*work) (*fst.FST, error)) (result, error) {
	key := digest(digest(inputs...), program(), fmt.Sprint(r.Limit))
	if machine, rec := r.recall(name, key); machine != nil {
		r.notify(Event{name, Cached}, rec.Warnings...)
		return result{machine, rec.Digest}, nil
	}
	r.notify(Event{name, Started})
	w := &work{r.Language, record{Key: key, Reads: make(map[string]string)}}
	machine, err := do(w)
	r.notify(Event{name, Finished}, w.record.Warnings...)
	if isPlaced(err) {
		return result{}, err
	} else if err != nil {
		return result{}, fmt.Errorf("%s: %s: %w", r.manifest.Name, name, err)
	}
	if w.record.Machine, err = machine.MarshalBinary(); err != nil {
		return result{}, err
	}
	w.record.Digest = digest(string(w.record.Machine))
	r.remember(name, w.record)
	return result{machine, w.record.Digest}, nil
}

// isPlaced reports whether err already names a place in a source.
func isPlaced(err error) bool {
	_, one := errors.AsType[diag.Diagnostic](err)
	_, several := errors.AsType[diag.List](err)
	return one || several
}

func (r *run) notify(e Event, warnings ...diag.Diagnostic) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.warnings = append(r.warnings, warnings...)
	if r.Progress != nil {
		r.Progress(e)
	}
}

func (r *run) cacheFile(step string) string {
	dir, _ := filepath.Abs(r.dir) // failing that, folders share files, and the key still guards them
	return filepath.Join(r.Cache, digest(dir, step))
}

// recall returns no machine if the record is missing, stale or damaged.
func (r *run) recall(step, key string) (*fst.FST, record) {
	var rec record
	if r.Cache == "" {
		return nil, rec
	}
	data, err := os.ReadFile(r.cacheFile(step))
	data, rec.Machine, _ = bytes.Cut(data, []byte("\n"))
	if err != nil || json.Unmarshal(data, &rec) != nil || rec.Key != key || rec.Digest != digest(string(rec.Machine)) {
		return nil, rec
	}
	for path, then := range rec.Reads {
		if now, _ := r.readFile(path); digest(string(now)) != then {
			return nil, rec
		}
	}
	machine, err := fst.Unmarshal(rec.Machine)
	if err != nil {
		return nil, rec
	}
	return machine, rec
}

// remember ignores failure: a cache that cannot be written costs only time.
func (r *run) remember(step string, rec record) {
	var data bytes.Buffer
	if r.Cache != "" && json.NewEncoder(&data).Encode(rec) == nil {
		_ = files.Write(r.cacheFile(step), append(data.Bytes(), rec.Machine...))
	}
}

// program identifies the running executable, since another one may compile
// the same source differently.
var program = sync.OnceValue(func() string {
	path, _ := os.Executable()
	info, err := os.Stat(path)
	if err != nil {
		return fmt.Sprint(os.Getpid())
	}
	return fmt.Sprint(info.Size(), info.ModTime().UnixNano())
})
