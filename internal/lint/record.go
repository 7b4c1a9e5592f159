package lint

import (
	"cmp"
	"maps"
	"slices"

	"veatu/internal/document"
	"veatu/internal/lint/baseline"
)

// allowance returns what the baseline hides in the file at an absolute path.
func (c *Checker) allowance(path string) (baseline.Allowance, error) {
	name := c.Settings.Baseline
	b, err := c.linter.baselines.get(name, func() (*baseline.Baseline, error) { return baseline.Read(name) })
	if err != nil {
		return nil, err
	}
	return b.Allowance(path), nil
}

func occurrences(problems []Problem) []baseline.Occurrence {
	list := make([]baseline.Occurrence, len(problems))
	for i, p := range problems {
		list[i] = baseline.Occurrence{Word: p.Word, Line: p.Line, Excerpt: p.Excerpt}
	}
	return list
}

// beyond returns the problems that an allowance does not cover, and uses it up.
func beyond(a baseline.Allowance, problems []Problem) []Problem {
	if len(a) == 0 {
		return problems
	}
	rest := problems[:0]
	for i, allowed := range a.Spend(occurrences(problems)) {
		if !allowed {
			rest = append(rest, problems[i])
		}
	}
	return rest
}

// NewFindings returns the findings of a document that the baseline does not
// hide in the file at an absolute path. If the settings ask for hints, the words
// that the level hides are among them.
func (d *Document) NewFindings(path string) ([]Finding, error) {
	if !d.checker.Settings.Hints {
		return d.beyondBaseline(path, d.Findings())
	}
	reported, hidden := d.Review()
	findings, err := d.beyondBaseline(path, reported)
	findings = append(findings, hidden...)
	slices.SortFunc(findings, func(a, b Finding) int { return a.Start - b.Start })
	return findings, err
}

func (d *Document) beyondBaseline(path string, findings []Finding) ([]Finding, error) {
	a, err := d.checker.allowance(path)
	if len(a) == 0 {
		return findings, err
	}
	problems := beyond(a, d.locate(findings, document.Position{Line: 1, Column: 1}))
	findings = findings[:0]
	for _, p := range problems {
		findings = append(findings, p.Finding)
	}
	return findings, nil
}

// A Recorder updates baselines from the results of a job with NoBaseline set.
// Files that the job did not check keep their entries, unless they are gone.
type Recorder struct {
	// Default is the path of the baseline for files that have none yet.
	Default string
	Count   int // of the findings recorded

	baselines map[string]map[string]baseline.Allowance // by their paths and those of the files
}

// Record takes one result in.
func (rec *Recorder) Record(r *Result) {
	if r.Err != nil || r.Skip != nil || r.settings == nil {
		return
	}
	if rec.baselines == nil {
		rec.baselines = map[string]map[string]baseline.Allowance{}
	}
	path := cmp.Or(r.settings.Baseline, rec.Default)
	if rec.baselines[path] == nil {
		rec.baselines[path] = map[string]baseline.Allowance{}
	}
	if r.First {
		rec.baselines[path][r.Path] = baseline.Allowance{}
	}
	rec.baselines[path][r.Path].Add(occurrences(r.Problems))
	rec.Count += len(r.Problems)
}

// Save writes the baselines, and returns their paths.
func (rec *Recorder) Save() ([]string, error) {
	paths := slices.Sorted(maps.Keys(rec.baselines))
	for _, path := range paths {
		if err := baseline.Update(path, rec.baselines[path]); err != nil {
			return nil, err
		}
	}
	return paths, nil
}
