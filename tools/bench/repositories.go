package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
)

func init() { register("repositories", measureRepositories) }

type repositoryScore struct {
	Precision, Recall float64
	FalseAlarms       float64 `json:"false_per_1000"`
	Each              map[string]repositoryScore
}

func (s repositoryScore) String() string {
	return fmt.Sprintf("%.1f%%, %.1f%%, %.2f", s.Precision, s.Recall, s.FalseAlarms)
}

// measureRepositories scores the findings in real repositories, whose unknown
// words are labelled, with the scorer that comes with the labels.
func measureRepositories(b *bench) (string, error) {
	if b.repositories == "" {
		return "", fmt.Errorf("%w: name the folder of the labelled repositories with -repositories", errSkipped)
	}
	r, err := b.run(command{args: []string{"python3", b.dataFile("../tools/score-repos.py"), b.dataFile("repos/index.tsv"), b.repositories, b.veatu}})
	if err != nil {
		return "", err
	}
	var scores map[string]repositoryScore
	if err := json.Unmarshal([]byte(r.output), &scores); err != nil {
		return "", err
	}
	modes := []string{"default", "learned", "likely", "fix"}
	t := newTable("Precision, recall, false alarms in 1,000 words", "`check`", "After `learn`", "`--level likely`", "`--fix`")
	row := func(name string, score func(mode string) repositoryScore) {
		cells := []any{name}
		for _, mode := range modes {
			cells = append(cells, score(mode))
		}
		t.row(cells...)
	}
	row("All together", func(mode string) repositoryScore { return scores[mode] })
	for _, name := range slices.Sorted(maps.Keys(scores["default"].Each)) {
		row("`"+name+"`", func(mode string) repositoryScore { return scores[mode].Each[name] })
	}
	return t.String(), nil
}
