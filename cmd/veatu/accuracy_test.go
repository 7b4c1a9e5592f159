package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"testing"

	"veatu/internal/testenv"
	"veatu/internal/testenv/gold"
)

// The floors are a finding or two below the figures in docs/benchmarks.md.
func TestSentenceAccuracy(t *testing.T) {
	python, scorer := testenv.Program(t, "python3"), testenv.Shared(t, "tools/score-sentences.py")
	for _, set := range []struct {
		language, file string
		f, right       float64
		recall         map[string]float64
	}{
		{"et", "learner-sentences-dev.m2", 39, 70, map[string]float64{"M:COMMA": 58, "R:WS": 41}},
		{"et", "essays-dev.m2", 42, 70, map[string]float64{"M:COMMA": 52, "R:WS": 37}},
		{"lv", "sentences-dev.m2", 44, 55, map[string]float64{"R:SPELL": 21}},
	} {
		cmd := exec.Command(python, scorer, testenv.Shared(t, "data/"+set.language+"/"+set.file), "--",
			"veatu", "check", "-l", set.language, "--sentences", "--format", "json", "-")
		var score gold.SentenceScore
		if err := json.Unmarshal(outputOf(t, cmd), &score); err != nil {
			t.Fatalf("%s: %v", set.file, err)
		}
		if score.F < set.f || score.Right().Percent() < set.right {
			t.Errorf("%s: F0.5 is %v and %v are right, want %v and %v%%", set.file, score.F, score.Right(), set.f, set.right)
		}
		for kind, floor := range set.recall {
			if score.Recall[kind] < floor {
				t.Errorf("%s: the recall of %s is %v, want %v", set.file, kind, score.Recall[kind], floor)
			}
		}
	}
}

func TestEditedTextHasFewMistakesInSentences(t *testing.T) {
	for _, language := range []string{"et", "lv"} {
		text, err := os.ReadFile(testenv.Shared(t, "data/"+language+"/text-dev.txt"))
		if err != nil {
			t.Fatal(err)
		}
		cmd := exec.Command("veatu", "check", "-l", language, "--sentences", "--level", "all", "--suggestions", "0", "--format", "json", "-")
		cmd.Stdin = bytes.NewReader(text)
		if rate := gold.SentenceRate(string(outputOf(t, cmd)), string(text)); rate == 0 || rate > 1 {
			t.Errorf("%s has %.2f findings in 1,000 words", language, rate)
		}
	}
}

// outputOf runs a command with no settings and no installed languages. Findings are no failure.
func outputOf(t *testing.T, cmd *exec.Cmd) []byte {
	t.Helper()
	cmd.Dir = t.TempDir()
	cmd.Env = append(os.Environ(), "VEATU_HOME="+cmd.Dir)
	output, err := cmd.Output()
	if err != nil && cmd.ProcessState.ExitCode() != 1 {
		t.Fatal(err)
	}
	return output
}
