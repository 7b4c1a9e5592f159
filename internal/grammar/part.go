package grammar

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/grammar/lexc"
	"veatu/internal/grammar/twolc"
	"veatu/internal/grammar/xfst"
)

// part builds one transducer. The morphology itself has the empty name.
func (r *run) part(name string, p Part) (result, error) {
	var scripts [3][]diag.Source // for the surface, to filter with, to subtract
	for i, patterns := range [][]string{p.Surface, p.Filters, p.Subtract} {
		var err error
		if scripts[i], err = r.Sources(patterns); err != nil {
			return result{}, err
		}
	}
	tasks := []func() (result, error){func() (result, error) { return r.core(name, p) }}
	for _, src := range slices.Concat(scripts[:]...) {
		tasks = append(tasks, func() (result, error) { return r.script(name, src, nil, p.Foma) })
	}
	results, err := all(tasks, func(task func() (result, error)) (result, error) { return task() })
	if err != nil {
		return result{}, err
	}
	if len(results) == 1 && len(p.Drop)+len(p.Erase) == 0 {
		return results[0], nil
	}

	inputs := []string{fmt.Sprintf("%d %d %q %q", len(scripts[0]), len(scripts[1]), p.Drop, p.Erase)}
	for _, each := range results {
		inputs = append(inputs, each.digest)
	}
	return r.step(stepName(name, "filters"), inputs, func(*work) (*fst.FST, error) {
		machine, filters := results[0].machine, results[1:]
		settled := machine.NumStates()
		for i, apply := range []func(machine, filter *fst.FST, limit fst.Limit) (*fst.FST, error){rewrite, filter, subtract} {
			for _, src := range scripts[i] {
				// Each composition multiplies the spare states that those before it left.
				if machine.NumStates() > 2*settled {
					if machine, err = r.Limit.Minimise(machine); err != nil {
						return nil, err
					}
					settled = machine.NumStates()
				}
				if machine, err = apply(machine, filters[0].machine, r.Limit); err != nil {
					return nil, fmt.Errorf("applying %s: %w", src.Name, err)
				}
				filters = filters[1:]
			}
		}
		return r.Limit.Minimise(withoutTags(machine, p.Drop, p.Erase))
	})
}

func stepName(part, step string) string { return strings.TrimPrefix(part+": "+step, ": ") }

// core builds a part as far as its two-level rules.
func (r *run) core(name string, p Part) (result, error) {
	var sets []ruleSet
	for _, set := range []ruleSet{{file: p.LexicalRules, step: "lexical rules", turn: fst.Invert}, {file: p.Rules, step: "rules"}} {
		if set.file == "" {
			continue
		}
		src, err := r.Source(set.file)
		if err != nil {
			return result{}, r.fault(set.file, "%v", err)
		}
		set.inputs = []string{src.Name, src.Text, fmt.Sprint(p.Resolve)}
		set.compile = r.ruleCompiler(src, p.Resolve)
		sets = append(sets, set)
	}
	// Once the lexicon has to be compiled, the rules are sure to be wanted too.
	current, err := r.origin(name, p, func() {
		for _, set := range sets {
			go func() { _, _ = set.compile() }()
		}
	})
	for _, set := range sets {
		if err != nil {
			break
		}
		lexicon := current
		current, err = r.step(stepName(name, set.step), append(set.inputs, lexicon.digest), func(w *work) (*fst.FST, error) {
			return set.apply(w, lexicon.machine, r.Limit)
		})
	}
	return current, err
}

type ruleKey struct {
	file    string
	resolve bool
}

// ruleCompiler returns what compiles two-level rules, once for all the parts that have them.
func (r *run) ruleCompiler(src diag.Source, resolve bool) func() (*twolc.Grammar, diag.List) {
	r.mu.Lock()
	defer r.mu.Unlock()
	key := ruleKey{src.Name, resolve}
	if r.rules[key] == nil {
		r.rules[key] = sync.OnceValues(func() (*twolc.Grammar, diag.List) {
			return twolc.Compile(src, twolc.Options{Limit: r.Limit, Resolve: resolve})
		})
	}
	return r.rules[key]
}

// A ruleSet is a file of two-level rules for one side of a part.
type ruleSet struct {
	file, step string
	inputs     []string
	compile    func() (*twolc.Grammar, diag.List)
	turn       func(*fst.FST) *fst.FST // brings that side down, and back; nil for the surface
}

func (s ruleSet) apply(w *work, machine *fst.FST, limit fst.Limit) (*fst.FST, error) {
	grammar, faults := s.compile()
	if _, err := w.report(nil, faults); err != nil {
		return nil, err
	}
	if s.turn != nil {
		machine = s.turn(machine)
	}
	machine, err := grammar.Apply(machine)
	if err != nil {
		return nil, err
	}
	if s.turn != nil {
		machine = s.turn(machine)
	}
	return limit.Minimise(machine)
}

// origin builds what a part begins with. It calls compiling if it has
// lexicons that are not in the cache.
func (r *run) origin(name string, p Part, compiling func()) (result, error) {
	switch {
	case p.Script != "":
		src, err := r.Source(p.Script)
		if err != nil {
			return result{}, r.fault(p.Script, "%v", err)
		}
		return r.script(name, src, p.Uses, p.Foma)
	case p.Analyser != "":
		return r.step(stepName(name, p.Analyser), []string{p.Input}, func(w *work) (*fst.FST, error) {
			data, err := w.readFile(r.path(p.Analyser))
			if err != nil {
				return nil, err
			}
			return importAnalyser(r.path(p.Analyser), data, p.Input)
		})
	}
	sources, err := r.Sources(p.Lexicons)
	if err != nil {
		return result{}, err
	}
	for i, src := range sources {
		if p.SplitAccents {
			if sources[i], err = asWritten(src.Name, r.readFile); err != nil {
				return result{}, err
			}
		}
		if text, edited := r.Edited[src.Name]; edited {
			sources[i].Text = text
		}
	}
	if name == r.ExtraPart {
		sources = append(sources, r.Extra...)
	}
	inputs := []string{fmt.Sprintf("%t %t %q %q", p.Foma, p.SplitAccents, p.Omit, p.Marks)}
	for _, src := range sources {
		inputs = append(inputs, src.Name, src.Text)
	}
	return r.step(stepName(name, "lexicons"), inputs, func(w *work) (*fst.FST, error) {
		compiling()
		return w.report(compileLexicons(sources, p, r.Limit))
	})
}

// script runs an xfst script, in which the used parts are defined names.
func (r *run) script(part string, src diag.Source, uses []string, foma bool) (result, error) {
	parts, err := all(uses, func(name string) (result, error) { return r.parts[name]() })
	if err != nil {
		return result{}, err
	}
	inputs, defined := []string{src.Name, src.Text, fmt.Sprint(foma)}, make(map[string]*fst.FST)
	for i, name := range uses {
		inputs, defined[name] = append(inputs, name, parts[i].digest), parts[i].machine
	}
	shortName := strings.TrimPrefix(src.Name, filepath.Clean(r.dir)+string(filepath.Separator))
	return r.step(stepName(part, shortName), inputs, func(w *work) (*fst.FST, error) {
		return w.report(xfst.Run(src, xfst.Options{
			Limit: r.Limit, Foma: foma, Dir: filepath.Dir(src.Name), Defined: defined, ReadFile: w.readFile,
			Lexc: lexc.Options{Limit: r.Limit}.CompileOne,
		}))
	})
}
