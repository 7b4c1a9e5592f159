package grammar

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"slices"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/attest"
	"veatu/internal/grammar/estimate"
	"veatu/internal/pack"
)

// leastKnown is the share of a corpus below which it is hardly in the language.
const leastKnown = 0.3

// corpusSources lists the files under [corpus], with a digest of each for the cache.
func (r *run) corpusSources() (sources []attest.Source, digests []string, err error) {
	for i, pattern := range slices.Concat(r.Corpus.Texts, r.Corpus.Counts) {
		paths, err := r.glob(pattern)
		if err != nil || len(paths) == 0 {
			return nil, nil, r.fault(pattern, "no file matches %q", pattern)
		}
		for _, path := range paths {
			source := attest.Source{Path: path, Share: 1, IsList: i >= len(r.Corpus.Texts)}
			sum, err := digestFile(path)
			if err != nil {
				return nil, nil, r.fault(pattern, "%v", err)
			}
			sources, digests = append(sources, source), append(digests, fmt.Sprintf("%t %x", source.IsList, sum))
		}
	}
	return sources, digests, nil
}

// digestFile streams the file, since a corpus may be larger than memory.
func digestFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	h := sha256.New()
	_, err = io.Copy(h, file)
	return h.Sum(nil), err
}

// weighByCorpus replaces the weights of an analyser with those that the sources show.
func (r *run) weighByCorpus(w *work, analyser *fst.FST, roles *pack.Roles, sources []attest.Source) (*fst.FST, error) {
	words, err := attest.Read(sources)
	if err != nil {
		return nil, err
	}
	data, err := pack.Encode(pack.Contents{Info: pack.Info{Tag: r.Tag, Roles: *roles}, Acceptor: fst.Empty(), Analyser: analyser})
	if err != nil {
		return nil, err
	}
	lookup, err := pack.Trust(data)
	if err != nil {
		return nil, err
	}
	model := estimate.Train(lookup.Analyser, words)
	if model.Known < leastKnown {
		warning := r.fault("[corpus]", "the grammar knows only %.0f%% of the words of the corpus, so its weights say little", 100*model.Known)
		warning.Severity = diag.Warning
		w.record.Warnings = append(w.record.Warnings, warning)
	}
	return r.Limit.Minimise(model.Apply(analyser, kindsOf(analyser, roles)))
}
