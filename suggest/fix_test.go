package suggest

import (
	"math"
	"testing"

	"veatu/internal/model/errmodel"
)

// The limits are written out, so that a change to one has to be made here too.
func TestEachLimitOfAFix(t *testing.T) {
	for _, test := range []struct {
		name              string
		confidence, doubt float64
		seam, want        bool
	}{
		{"within all limits", 0.91, 0.04, false, true},
		{"a rival suggestion", 0.89, 0.04, false, false},
		{"perhaps a word", 0.91, 0.05, false, false},
		{"at a seam", 0.91, 0.04, true, false},
	} {
		var signals, weights errmodel.Signals
		signals[errmodel.Constant], weights[errmodel.Constant] = 1, math.Log(test.doubt/(1-test.doubt))
		a := answer{unknown: true, seam: test.seam, candidates: []candidate{{confidence: test.confidence, signals: signals}}}
		if got := a.certain(&weights); got != test.want {
			t.Errorf("%s: certain is %v", test.name, got)
		}
	}
}

func TestSeams(t *testing.T) {
	s := embedded(t, "et")
	for typed, want := range map[string]bool{"raamtukogu": false, "raamatuge": true} {
		a := s.answer(typed, 1)
		if s.inspect(&a); a.seam != want {
			t.Errorf("%s against %s: a seam is %v", typed, a.candidates[0].word, a.seam)
		}
	}
}
