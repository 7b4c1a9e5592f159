package giellalt

import (
	"cmp"
	"slices"
	"strings"

	"veatu/cmd/veatu/internal/port"
	corpus "veatu/errors-corpus"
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
	var edits []port.Edit
	for _, list := range errorLists {
		uses := strings.Join(im.folders[spellerFolder].Words(list.setting), " ")
		if uses == "regex" || uses == "both" {
			im.Notef("The edits that %s has as regular expressions are left out.", spellerFolder)
		}
		if !slices.Contains([]string{"txt", "both", "yes"}, uses) {
			continue
		}
		listed, err := im.ReadEdits(spellerFolder+"/"+list.file, list.start, list.end)
		if err != nil {
			return err
		}
		edits = append(edits, listed...)
	}
	pairs, err := im.ReadLetterEdits(spellerFolder + "/editdist.default.txt")
	if err != nil {
		return err
	}
	im.AddErrorModel(append(edits, pairs...))
	im.proposeTraining()
	return nil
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
			model := cmp.Or(im.Language.Errors.Model, `a file that you name as "errors.model"`)
			im.Notef(`%s has %d misspellings. For better suggestions, let "veatu train" learn from it and write %s, and build again.`, name, len(pairs), model)
		}
	}
}
