package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"veatu/internal/document/charset"
	"veatu/speller"
	"veatu/suggest"
)

// suggestGCPercent takes a sixth off the peak memory for a tenth more time. The
// live heap is a search's scratch space, which is cheap to scan.
const suggestGCPercent = 50

// A verdict is one line of "suggest --format json".
type verdict struct {
	Word        string               `json:"word"`
	OK          bool                 `json:"ok"`
	Usage       string               `json:"usage"`
	Suggestions []string             `json:"suggestions"`
	Incomplete  bool                 `json:"incomplete,omitempty"` // the search stopped at its budget
	Explanation *suggest.Explanation `json:"explanation,omitempty"`
}

func newSuggestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "suggest -l LANGUAGE [WORD...]",
		Short: "Judge words, and suggest corrections for those that are wrong",
		Long: `Judge words, and suggest corrections for those that are wrong.
With no arguments, the words are the lines of standard input.`,
		Example: "  veatu suggest -l et raamtukogu\n  veatu suggest -l et --explain shokolaad",
	}
	open := suggesterFlags(cmd)
	format := cmd.Flags().String("format", "text", "text, or json for an object a line")
	limit := cmd.Flags().Int("limit", 5, "the most suggestions for a word; 0 gives verdicts only")
	explain := cmd.Flags().Bool("explain", false, "show the confidence, edits and weights of each suggestion")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *format != "text" && *format != "json" {
			return fmt.Errorf("--format is text or json, not %q", *format)
		}
		if *limit < 0 {
			return errors.New("--limit cannot be negative")
		}
		sp, suggester, err := open(*limit > 0)
		if err != nil {
			return err
		}
		defer sp.Close()
		if os.Getenv("GOGC") == "" {
			debug.SetGCPercent(suggestGCPercent)
		}
		return eachWordInParallel(cmd, args, func(out *reply, word string) error {
			v := judgeWord(sp, suggester, word, *limit, *explain)
			if *format == "text" {
				out.noteIfCut(word, !v.Incomplete || *explain) // an explanation says so itself
				v.print(out.Writer)
				return nil
			}
			encoder := json.NewEncoder(out)
			encoder.SetEscapeHTML(false)
			return encoder.Encode(v)
		})
	}
	return cmd
}

// suggesterFlags gives cmd the flags -l and --costs, and returns what opens
// that language with that error model. The suggester may be nil if it is not needed.
func suggesterFlags(cmd *cobra.Command) func(needed bool) (*speller.Speller, *suggest.Suggester, error) {
	open := languageFlag(cmd)
	costs := cmd.Flags().String("costs", "", "an error model from \"veatu train\" to use instead of the language's own")
	return func(needed bool) (*speller.Speller, *suggest.Suggester, error) {
		sp, err := open()
		if err != nil || !needed && *costs == "" {
			return sp, nil, err
		}
		suggester, err := newSuggester(sp, *costs)
		if err != nil {
			return nil, nil, errors.Join(err, sp.Close())
		}
		return sp, suggester, nil
	}
}

func newSuggester(sp *speller.Speller, costs string) (*suggest.Suggester, error) {
	if costs == "" {
		return suggest.New(sp)
	}
	text, err := charset.ReadFile(costs)
	if err != nil {
		return nil, err
	}
	return suggest.NewWithCosts(sp, costs, text)
}

func judgeWord(sp *speller.Speller, suggester *suggest.Suggester, word string, limit int, explain bool) verdict {
	usage := sp.Check(word)
	v := verdict{Word: word, OK: usage.OK(), Usage: usage.String(), Suggestions: []string{}}
	switch {
	case v.OK || limit == 0:
	case explain:
		e := suggester.Explain(word, limit)
		v.Explanation, v.Incomplete = &e, !e.Complete
		for _, r := range e.Reasons {
			v.Suggestions = append(v.Suggestions, r.Word)
		}
	default:
		suggestions, complete := suggester.SuggestBounded(word, limit)
		v.Incomplete = !complete
		for _, s := range suggestions {
			v.Suggestions = append(v.Suggestions, s.Word)
		}
	}
	return v
}

func (v *verdict) print(out *bufio.Writer) {
	line := append(out.AvailableBuffer(), v.Word...)
	line = append(append(line, '\t'), v.Usage...)
	if len(v.Suggestions) > 0 {
		line = append(append(line, '\t'), strings.Join(v.Suggestions, ", ")...)
	}
	_, _ = out.Write(append(line, '\n')) // the writer keeps the error
	if v.Explanation == nil {
		return
	}
	for _, r := range v.Explanation.Reasons {
		fmt.Fprintf(out, "  %s: confidence %.1f%%, weight %.2f\n", r.Word, 100*r.Confidence, r.Weight)
		if r.Normative {
			fmt.Fprintln(out, "    the normative form")
			continue
		}
		for _, e := range r.Edits {
			fmt.Fprintf(out, "    at %d, %q typed for %q: %.2f\n", e.Position, e.Typed, e.Intended, e.Cost)
		}
		var terms []string
		for _, t := range r.Terms {
			terms = append(terms, fmt.Sprintf("%s %+.2f", t.Name, t.Cost))
		}
		fmt.Fprintf(out, "    %s\n", strings.Join(terms, ", "))
	}
	if v.Explanation.Certain {
		fmt.Fprintln(out, "  the first is near certain")
	}
	if !v.Explanation.Complete {
		fmt.Fprintln(out, "  the search stopped at its budget of steps")
	}
}
