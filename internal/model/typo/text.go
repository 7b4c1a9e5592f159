package typo

import (
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"veatu/internal/diag"
)

const header = "# veatu-levels 1"

// gramUnit is the weight that 1 stands for in a row of grams, and gramsInRow how
// many a row has.
const (
	gramUnit   = 0.01
	gramsInRow = 32
)

//go:embed default.tsv
var defaultText string

// Default returns the model for a language that has none of its own.
var Default = sync.OnceValue(func() *Model {
	m, err := Parse(diag.Source{Name: "default.tsv", Text: defaultText})
	if err != nil {
		panic(err) // a test reads it
	}
	return m
})

// Open returns the model in a section of a pack, or the default if that is nil.
func Open(section []byte) (*Model, error) {
	if section == nil {
		return Default(), nil
	}
	return Parse(diag.Source{Name: "the pack's model of misspellings", Text: string(section)})
}

// Compile returns the section of a pack for the text of a model.
func Compile(src diag.Source) ([]byte, error) {
	m, err := Parse(src)
	if err != nil {
		return nil, err
	}
	return []byte(m.Format()), nil
}

// Parse reads the text of a model. A signal that it leaves out has no weight.
func Parse(src diag.Source) (*Model, error) {
	if first, _, _ := strings.Cut(src.Text, "\n"); strings.TrimSpace(first) != header {
		return nil, diag.List{src.Errorf(0, len(first), "the first line must be %q", header)}
	}
	m, offset := &Model{}, 0
	for line := range strings.Lines(src.Text) {
		if err := m.parseRow(strings.Fields(line)); err != nil {
			return nil, diag.List{src.Errorf(offset, len(line), "%v", err)}
		}
		offset += len(line)
	}
	if m.grams != nil && len(m.grams) != numGrams {
		return nil, diag.List{src.Errorf(0, 0, "there must be %d grams or none, not %d", numGrams, len(m.grams))}
	}
	return m, nil
}

func (m *Model) parseRow(fields []string) error {
	if len(fields) == 0 || fields[0][0] == '#' {
		return nil
	}
	switch kind, values := fields[0], fields[1:]; {
	case kind == "lender" && len(values) == 1:
		m.Lender = values[0]
	case kind == "endings":
		m.addEndings(values)
	case kind == "signal" && len(values) == 3:
		return m.parseSignal(values[0], values[1:])
	case kind == "grams":
		numbers, err := parseNumbers(values)
		for _, n := range numbers {
			m.grams = append(m.grams, n*gramUnit)
		}
		return err
	default:
		return errors.New(`a row is "lender TAG", "endings ENDING...", "signal NAME WEIGHT WEIGHT" or "grams NUMBER..."`)
	}
	return nil
}

func (m *Model) addEndings(list []string) {
	for _, ending := range list {
		if m.endings == nil {
			m.endings = map[string]bool{}
		}
		m.endings[ending] = true
	}
}

func (m *Model) parseSignal(name string, values []string) error {
	weights, err := parseNumbers(values)
	if err != nil {
		return err
	}
	for s := range NumSignals {
		if s.String() == name {
			m.weights[0][s], m.weights[1][s] = weights[0], weights[1]
			return nil
		}
	}
	return fmt.Errorf("unknown signal %q", name)
}

func parseNumbers(fields []string) ([]float32, error) {
	const largest = 10_000
	numbers := make([]float32, len(fields))
	for i, field := range fields {
		n, err := strconv.ParseFloat(field, 32)
		if err != nil || !(math.Abs(n) <= largest) {
			return nil, fmt.Errorf("%q is not a number from -%[2]d to %[2]d", field, largest)
		}
		numbers[i] = float32(n)
	}
	return numbers, nil
}

// Format returns the text of m, with some notes as its opening comment.
func (m *Model) Format(notes ...string) string {
	const endingsInRow = 20
	var b strings.Builder
	fmt.Fprintln(&b, header)
	for _, note := range notes {
		fmt.Fprintln(&b, "#", strings.Join(strings.Fields(note), " "))
	}
	if m.Lender != "" {
		fmt.Fprintf(&b, "lender\t%s\n", m.Lender)
	}
	for s := range NumSignals {
		fmt.Fprintf(&b, "signal\t%s\t%.2f\t%.2f\n", s, m.weights[0][s], m.weights[1][s])
	}
	for row := range slices.Chunk(slices.Sorted(maps.Keys(m.endings)), endingsInRow) {
		fmt.Fprintf(&b, "endings\t%s\n", strings.Join(row, " "))
	}
	for row := range slices.Chunk(m.grams, gramsInRow) {
		b.WriteString("grams\t")
		for i, weight := range row {
			if i > 0 {
				b.WriteByte(' ')
			}
			b.WriteString(strconv.Itoa(int(math.Round(float64(weight / gramUnit)))))
		}
		b.WriteByte('\n')
	}
	return b.String()
}
