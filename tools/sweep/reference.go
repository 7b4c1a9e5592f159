package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/files"
)

// A reference is Hunspell with one dictionary. It remembers its answers on disk.
type reference struct {
	dictionary
	driver string
	dir    string
}

// recall returns the answer for each word, and asks only about the new ones.
func (r reference) recall(question string, words []string, ask func([]string) ([]string, error)) (map[string]string, error) {
	path := filepath.Join(r.dir, r.digest+"-"+question+".json")
	known := map[string]string{}
	if data, err := os.ReadFile(path); err == nil {
		_ = json.Unmarshal(data, &known) // what is lost is asked again
	}
	words = slices.DeleteFunc(slices.Clone(words), func(w string) bool { _, ok := known[w]; return ok })
	if len(words) == 0 {
		return known, nil
	}
	answers, err := ask(words)
	if err != nil {
		return nil, err
	}
	for i, w := range words {
		known[w] = answers[i]
	}
	data, err := json.Marshal(known)
	if err != nil {
		return nil, err
	}
	return known, files.Write(path, data)
}

// The answers to a question of yes or no, as the driver gives them.
const yes, no = "1", "0"

// accepts says for each word whether libhunspell does.
func (r reference) accepts(words []string) (map[string]string, error) {
	return r.recall("accepts", words, func(words []string) ([]string, error) {
		return command{args: []string{r.driver, r.aff, r.dic}, input: words}.answers()
	})
}

// suggests gives libhunspell's first suggestion for each word.
func (r reference) suggests(words []string) (map[string]string, error) {
	return r.recall("suggests", words, func(words []string) ([]string, error) {
		return command{args: []string{r.driver, r.aff, r.dic, "suggest"}, input: words}.answers()
	})
}

// flags says for each running word whether the program hunspell flags any of it.
// Its -L is -l, but prints the whole line.
func (r reference) flags(words []string) (map[string]string, error) {
	return r.recall("flags", words, func(words []string) ([]string, error) {
		args := []string{"hunspell", "-i", "utf-8", "-L", "-p", os.DevNull, "-d", strings.TrimSuffix(r.dic, ".dic")}
		flagged, err := command{args: args, input: words}.lines()
		slices.Sort(flagged)
		answers := slices.Repeat([]string{no}, len(words))
		for i, w := range words {
			if _, found := slices.BinarySearch(flagged, w); found {
				answers[i] = yes
			}
		}
		return answers, err
	})
}
