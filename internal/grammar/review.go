package grammar

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/pack"
	"veatu/internal/word"
)

// customaryBoundaries are the characters with which grammars part morphs.
const customaryBoundaries = "#<>«»"

// review warns of what a finished morphology and its settings hardly mean.
func (r *run) review(f, analyser *fst.FST, roles *pack.Roles) {
	written, packed := probe{f, kindsOf(f, roles)}, probe{analyser, kindsOf(analyser, roles)}
	switch {
	case f.IsOpen() && written.acceptsAnyUnknown():
		r.warn("[morphology]", "the morphology accepts any string; is it a rule or a filter without its lexicon?")
	case packed.acceptsNonsense():
		r.warn("[morphology]", "the morphology accepts any string of its letters, so no misspelling will be found")
	case f.IsEmpty():
		r.warn("[morphology]", "the morphology accepts no word")
		return
	case packed.hasNoWord():
		r.warn("[morphology]", "the morphology accepts no word: each path fails its flag diacritics, has the wildcard ? or spells nothing")
		return
	}
	upper, lower := sidesOf(f)
	if upper[fst.Unknown] || lower[fst.Unknown] || lower[fst.Identity] {
		r.warn("[morphology]", "paths with the wildcard ? are left out of the pack")
	}
	var lexical []string
	unpaired := unpairedOf(f)
	for s, kind := range kindsOf(f, roles) {
		name := f.Name(fst.Symbol(s))
		if upper[s] {
			lexical = append(lexical, name)
		}
		if kind == pack.Tag && lower[s] && strings.ContainsFunc(name, isMarkup) ||
			kind == pack.Letter && unpaired[s] && strings.Contains(customaryBoundaries, name) {
			r.warn("[morphology]", "the symbol %q reaches the surface: delete it by a rule, or list it under [boundaries]", name)
		}
	}
	requireUse := func(patterns []string, role string) {
		for _, pattern := range patterns {
			if !slices.ContainsFunc(lexical, func(name string) bool { return word.MatchesTag(pattern, name) }) {
				r.warn(`"`+pattern+`"`, "%q %s but is in no reading", pattern, role)
			}
		}
	}
	requireUse(slices.Sorted(maps.Keys(r.Weights)), "has a weight")
	requireUse(slices.Concat(roles.Rare, roles.Nonstandard, roles.Unsuggested), "is listed under [usage]")
}

// unpairedOf tells which symbols stand on the surface below another symbol. The
// entry of a punctuation mark has it on both sides.
func unpairedOf(f *fst.FST) []bool {
	unpaired := make([]bool, len(f.Alphabet()))
	for s := range fst.State(f.NumStates()) {
		for _, a := range f.Arcs(s) {
			unpaired[a.Out] = unpaired[a.Out] || a.In != a.Out
		}
	}
	return unpaired
}

func isMarkup(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) }

// warn reports where the manifest first mentions text.
func (r *run) warn(text, format string, args ...any) {
	d := r.fault(text, format, args...)
	d.Severity = diag.Warning
	r.warnings = append(r.warnings, d)
}
