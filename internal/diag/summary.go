package diag

import (
	"cmp"
	"fmt"
	"slices"
)

// Summary keeps the first few warnings of each kind, and all errors. The last
// one that it keeps of a kind has a note that counts the others, and ends with hint.
func (l List) Summary(few int, hint string) List {
	kindOf := func(d Diagnostic) string { return cmp.Or(d.Kind, d.Message) }
	left := map[string]int{}
	for _, d := range l {
		if d.Severity == Warning {
			left[kindOf(d)]++
		}
	}
	var summary List
	kept := map[string]int{}
	for _, d := range l {
		if d.Severity == Warning {
			kind := kindOf(d)
			if kept[kind] == few {
				continue
			}
			kept[kind]++
			left[kind]--
			if kept[kind] == few && left[kind] > 0 {
				d.Notes = append(slices.Clip(d.Notes), fmt.Sprintf("%d more of this kind; %s", left[kind], hint))
			}
		}
		summary = append(summary, d)
	}
	return summary
}
