package main

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"veatu/internal/testenv/soffice"
)

func init() { register("office", measureOffice) }

//go:embed office.py
var officeScript []byte

const (
	officeWords = 10_000
	officeRuns  = 3
)

// measureOffice has Writer check a text with its stock dictionary, and with the extension.
func measureOffice(b *bench) (string, error) {
	if what := soffice.Missing(); what != "" {
		return "", fmt.Errorf("%w for want of %s", errSkipped, what)
	}
	dir := filepath.Join(b.scratch, "extension")
	if _, err := b.run(command{args: []string{b.veatu, "libreoffice", "-o", dir}}); err != nil {
		return "", err
	}
	written, err := os.ReadDir(dir)
	if err != nil {
		return "", err
	}
	stock, err := soffice.NewUser()
	if err != nil {
		return "", err
	}
	defer stock.Close()
	ours, err := soffice.NewUser()
	if err != nil {
		return "", err
	}
	defer ours.Close()
	if err := ours.Install(b.ctx, filepath.Join(dir, written[0].Name())); err != nil {
		return "", err
	}

	t := newTable("Text", "Stock dictionary", "Extension", "Ratio")
	var starts [2][]float64
	for _, language := range [][2]string{{"Estonian", "et-EE"}, {"Latvian", "lv-LV"}} {
		prose, err := os.ReadFile(b.dataFile(language[1][:2] + "/text-dev.txt"))
		if err != nil {
			return "", err
		}
		for _, way := range []string{"opened", "pasted"} {
			var checks [2][]float64
			for run := range 2 * officeRuns { // in turns, so that both meet the same load
				who := run % 2
				spent, err := b.timeWriter([]*soffice.User{stock, ours}[who], paragraphs(string(prose)), language[1], way)
				if err != nil {
					return "", err
				}
				checks[who], starts[who] = append(checks[who], spent.Check), append(starts[who], spent.Start)
			}
			compareTimes(t, language[0]+", "+way, checks)
		}
	}
	compareTimes(t, "Starting, with a blank page", starts)
	return t.String(), nil
}

// paragraphs returns the first officeWords words of a text that has a sentence a line.
func paragraphs(prose string) string {
	const sentences = 5
	var text strings.Builder
	words := 0
	for group := range slices.Chunk(strings.Split(prose, "\n"), sentences) {
		fields := strings.Fields(strings.Join(group, " "))
		fields = fields[:min(len(fields), officeWords-words)]
		if words += len(fields); len(fields) > 0 {
			text.WriteString(strings.Join(fields, " ") + "\n")
		}
	}
	return text.String()
}

// writerTimes are milliseconds of CPU time, of the office and the program together.
type writerTimes struct{ Start, Check float64 }

func (b *bench) timeWriter(user *soffice.User, text, locale, way string) (spent writerTimes, err error) {
	if err := errors.Join(user.Save("office.py", officeScript), user.Save("text", []byte(text))); err != nil {
		return spent, err
	}
	output, err := user.Drive(b.ctx, "office.py", "text", locale, way)
	if err != nil {
		return spent, err
	}
	err = json.Unmarshal(output, &spent)
	return spent, err
}

// compareTimes adds a row with the medians of the stock times and of ours.
func compareTimes(t *table, name string, times [2][]float64) {
	median := func(list []float64) float64 { return slices.Sorted(slices.Values(list))[len(list)/2] }
	stock, ours := median(times[0]), median(times[1])
	t.row(name, figure(stock, " ms"), figure(ours, " ms"), fmt.Sprintf("%.2f", ours/stock))
}
