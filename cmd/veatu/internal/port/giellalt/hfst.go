package giellalt

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// valueOptions are the options of HFST's tools that take a value, by their long names.
var valueOptions = map[string]string{
	"--input": "-i", "--output": "-o", "--input1": "-1", "--input2": "-2", "--format": "-f",
	"--symbol": "-S", "--addition": "-a", "--tsv": "-T",
}

// parseOptions gives the options of a tool by their short names, and its other arguments.
func parseOptions(program string, args []string) (options map[string]string, files []string) {
	options = map[string]string{}
	for i := 0; i < len(args); i++ {
		name, value, hasValue := strings.Cut(args[i], "=")
		name = cmp.Or(valueOptions[name], name)
		takesValue := slices.Contains([]string{"-i", "-o", "-1", "-2", "-f"}, name) ||
			program == "hfst-reweight" && slices.Contains([]string{"-S", "-a", "-T"}, name)
		switch {
		case !strings.HasPrefix(name, "-"):
			files = append(files, args[i])
		case takesValue && !hasValue && i+1 < len(args):
			i++
			options[name] = args[i]
		default:
			options[name] = value
		}
	}
	return options, files
}

// The programs of HFST that can be followed, by what they take.
var (
	scriptTools = []string{"hfst-xfst", "hfst-regexp2fst"}
	binaryTools = []string{"hfst-compose-intersect", "hfst-compose", "hfst-disjunct", "hfst-union"}
	unaryTools  = []string{"hfst-invert", "hfst-lexc", "hfst-reweight"}

	// These change no relation.
	idleTools = []string{
		"hfst-determinize", "hfst-minimize", "hfst-remove-epsilons", "hfst-prune-alphabet", "hfst-push-weights", "hfst-fst2fst",
	}
)

func isTool(program string) bool {
	return slices.Contains(slices.Concat(scriptTools, binaryTools, unaryTools, idleTools), program)
}

// tool follows one of those programs.
func (r *recipe) tool(program string, args []string, input *product) (*product, error) {
	options, files := parseOptions(program, args)
	wanted := 1
	if slices.Contains(binaryTools, program) {
		wanted = 2
	}
	files = slices.Insert(files, 0, options["-i"], options["-1"])
	files = slices.DeleteFunc(append(files, options["-2"]), func(name string) bool { return name == "" })
	if len(files) < wanted {
		files = slices.Insert(files, 0, "-")
	}
	if len(files) != wanted {
		return nil, cannotRun(program + " with these arguments")
	}
	result, err := r.read(files[:1], input)
	switch {
	case err != nil:
	case slices.Contains(scriptTools, program):
		return r.runScript(program, options["-o"], result)
	case slices.Contains(binaryTools, program):
		result, err = r.combine(program, options, result, files[1])
	case slices.Contains(unaryTools, program):
		result, err = r.change(program, options, result)
	}
	if err != nil || options["-o"] == "" {
		return result, err
	}
	r.write(options["-o"], result)
	return nil, nil
}

func (r *recipe) runScript(program, output string, source *product) (*product, error) {
	text, err := r.textOf(source)
	if err != nil {
		return nil, err
	}
	if saved := saveCommand().FindStringSubmatch(text); saved != nil {
		output = saved[1]
	}
	if program == "hfst-regexp2fst" {
		text = "regex " + strings.TrimRight(text, "; \n") + " ;"
	}
	result, err := r.script(r.target, text, r.folder, r.find)
	if err != nil || output == "" {
		return result, err
	}
	r.write(output, result)
	return nil, nil
}

func (r *recipe) change(program string, options map[string]string, p *product) (*product, error) {
	switch program {
	case "hfst-invert":
		return &product{kind: scriptKind, target: r.target, text: "regex " + slot(0) + ".i ;", inputs: []*product{p}}, nil
	case "hfst-lexc":
		return &product{kind: lexiconKind, target: r.target, inputs: []*product{p}}, nil
	}
	weights, err := r.addedWeights(options)
	return &product{kind: sameKind, inputs: []*product{p}, weights: weights}, err
}

func (r *recipe) addedWeights(options map[string]string) (map[string]float32, error) {
	if options["-T"] != "" {
		return r.readWeights(r.folder.resolve(options["-T"]))
	}
	weight, ok := parseWeight(options["-a"])
	if !ok || options["-S"] == "" {
		return nil, errors.New("hfst-reweight does other than add a weight to a tag")
	}
	return map[string]float32{options["-S"]: weight}, nil
}

func (r *recipe) combine(program string, options map[string]string, first *product, name string) (*product, error) {
	second, err := r.open(name)
	if err != nil {
		return nil, err
	}
	inputs := []*product{first, second}
	_, overFlags := options["-F"]
	switch {
	case program == "hfst-compose-intersect" && second.bare().kind == rulesKind:
		return &product{kind: ruledKind, target: r.target, inputs: inputs}, nil
	case program == "hfst-compose-intersect" || program == "hfst-compose" && overFlags:
		return chain(r.target, blindToFlags, inputs...), nil
	case program == "hfst-compose":
		return chain(r.target, "", inputs...), nil
	}
	return &product{kind: scriptKind, target: r.target, text: fmt.Sprintf("regex %s | %s ;", slot(0), slot(1)), inputs: inputs}, nil
}
