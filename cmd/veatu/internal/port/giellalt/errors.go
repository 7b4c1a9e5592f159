package giellalt

import (
	"slices"
	"strings"

	corpus "veatu/errors-corpus"
	"veatu/internal/model/errmodel"
)

// An errorList is a file with lines of "typed:intended⇥weight".
type errorList struct {
	file       string
	setting    string // the variable that says whether the speller uses it
	start, end string // the anchors that its edits have
}

var errorLists = []errorList{
	{"strings.default.txt", "STRING_EDITS", "", ""},
	{"initial_letters.default.txt", "INITIAL_EDITS", "^", ""},
	{"final_strings.default.txt", "FINAL_STRING_EDITS", "", "$"},
	{"words.default.txt", "WORD_REPLACEMENTS", "^", "$"},
}

// addErrorModel makes the edits that the speller lists cheaper than others.
func (im *importer) addErrorModel() error {
	var hints errmodel.Hints
	for _, list := range errorLists {
		uses := strings.Join(im.folders[spellerFolder].Words(list.setting), " ")
		if uses == "regex" || uses == "both" {
			im.Notef("The edits that %s has as regular expressions are left out.", spellerFolder)
		}
		if !slices.Contains([]string{"txt", "both", "yes"}, uses) {
			continue
		}
		text, err := im.readIfThere(spellerFolder + "/" + list.file)
		if err != nil {
			return err
		}
		for _, fields := range rows(text) {
			if typed, intended, ok := strings.Cut(fields[0], ":"); ok {
				hints.Rep = append(hints.Rep, [2]string{list.start + typed + list.end, intended})
			}
		}
	}
	text, err := im.readIfThere(spellerFolder + "/editdist.default.txt")
	if err != nil {
		return err
	}
	_, pairs, _ := strings.Cut(text, "\n@@") // the alphabet stands before it
	for _, fields := range rows(pairs) {
		if len(fields) == 3 {
			hints.Rep = append(hints.Rep, [2]string{strings.ReplaceAll(fields[0], ",", ""), strings.ReplaceAll(fields[1], ",", "")})
		}
	}
	costs := errmodel.Default()
	before := len(costs.Edits)
	costs.Seed(hints)
	if len(costs.Edits) > before {
		im.Language.Errors.Model = im.Make("costs.tsv", string(costs.Format()))
	}
	im.proposeTraining()
	return nil
}

func (im *importer) readIfThere(name string) (string, error) {
	if !im.Has(name) {
		return "", nil
	}
	src, err := im.Read(name)
	return src.Text, err
}

// rows cuts the lines that are no comments at their tabs.
func rows(text string) [][]string {
	var all [][]string
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			all = append(all, strings.Split(line, "\t"))
		}
	}
	return all
}

// leastTypos is the fewest misspellings from which training gains anything.
const leastTypos = 100

func (im *importer) proposeTraining() {
	for _, name := range im.Glob(spellerFolder + "/test/typos.t[sx][vt]") {
		pairs, err := corpus.ReadFile(im.Path(name))
		if err != nil {
			first, _, _ := strings.Cut(err.Error(), "\n")
			im.Notef(`"veatu train" could learn from %s, once this is corrected: %s`, name, first)
		} else if len(pairs) >= leastTypos {
			im.Notef(`%s has %d misspellings. For better suggestions, give it to "veatu train", and name the result as "errors.model".`, name, len(pairs))
		}
	}
}
