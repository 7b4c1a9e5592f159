package grammar

import (
	"cmp"
	"errors"
	"math"

	"veatu/internal/fst"
	"veatu/internal/pack"
)

// weightGrain is the step to which an acceptor's weights are rounded. It is a
// power of two, so that sums are exact and equal states are seen to be equal.
const weightGrain = 1.0 / 16

// maxGrowth is how many times larger than the analyser its acceptor may become
// by weighted determinisation, which on some cyclic machines never ends.
const maxGrowth = 12

// acceptorOf projects an analyser to its surface forms, keeping what a verdict
// needs: flags, free joints and usage tags.
func acceptorOf(analyser *fst.FST, roles *pack.Roles, limit fst.Limit) (*fst.FST, error) {
	kinds := kindsOf(analyser, roles)
	e := newEditor(analyser)
	for s := range fst.State(analyser.NumStates()) {
		if w, ok := analyser.Final(s); ok {
			e.SetFinal(s, coarse(w))
		}
	}
	forms, err := limit.RemoveEpsilons(e.each(func(from fst.State, a fst.Arc) {
		form := fst.Arc{To: a.To, Weight: coarse(a.Weight)}
		if k := kinds[a.Out]; k == pack.Letter || k == pack.Flag || k == pack.Compound {
			form.In, form.Out = a.Out, a.Out
		}
		if kinds[a.In].IsUsage() {
			e.addChain(from, fst.Arc{In: a.In, Out: a.In}, form)
		} else {
			e.AddArc(from, form)
		}
	}))
	if err != nil {
		return nil, err
	}

	trial := min(fst.Limit(maxGrowth*analyser.NumStates()+1000), cmp.Or(limit, fst.DefaultLimit))
	acceptor, err := trial.MinimiseWeighted(forms)
	if _, tooLarge := errors.AsType[*fst.LimitError](err); !tooLarge {
		return acceptor, err
	}
	// Paths that differ in weight then stay apart, which slows lookup a little.
	if acceptor, err = limit.Minimise(forms); err != nil {
		return nil, err
	}
	return fst.PushWeights(acceptor), nil
}

func coarse(w fst.Weight) fst.Weight {
	return fst.Weight(math.Round(float64(w)/weightGrain) * weightGrain)
}
