package diag

import "testing"

func TestRendering(t *testing.T) {
	src := Source{"a.lexc", "LEXICON Root\nöö\tNoun ;\n"}
	d := src.Warnf(18, 4, "lexicon %s is not defined", "Noun")
	d.Notes = []string{"did you mean Nouns?"}
	const want = `a.lexc:2:4: warning: lexicon Noun is not defined
    öö Noun ;
       ^~~~
    note: did you mean Nouns?`
	if got := d.Error(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if err := (List{d}).Err(); err != nil {
		t.Errorf("a warning counts as an error: %v", err)
	}
	if end := src.Errorf(1000, 5, "unfinished"); (List{d, end}).Err() == nil || end.Line != 3 {
		t.Errorf("an error past the end gives %v", end)
	}
}
