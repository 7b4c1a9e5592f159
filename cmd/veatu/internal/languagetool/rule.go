package languagetool

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"veatu/internal/lint"
)

// A rule is what the protocol calls the reason for a finding.
type rule struct {
	ID          string   `json:"id"`
	Description string   `json:"description"`
	IssueType   string   `json:"issueType"` // a Localization Quality Issue Type of ITS 2.0
	Category    category `json:"category"`
}

type category struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

// rules has the rule for each kind of finding. Clients choose a colour by the
// category and the type, so those are LanguageTool's own. Some offer to add a word
// to their dictionary only if the ID ends in _SPELLER_RULE.
var rules = [...]rule{
	lint.Unknown:     {"VEATU_SPELLER_RULE", "Unknown word", "misspelling", category{"TYPOS", "Possible typo"}},
	lint.Nonstandard: {"NONSTANDARD_FORM", "Nonstandard form", "grammar", category{"GRAMMAR", "Grammar"}},
	lint.Rare:        {"RARE_FORM", "Rare form", "style", category{"STYLE", "Style"}},
	lint.Forbidden:   {"FORBIDDEN_WORD", "Forbidden word", "terminology", category{"STYLE", "Style"}},
	lint.Spacing:     {"SPACING", "Split or joined words", "grammar", category{"COMPOUNDING", "Compounding"}},
	lint.Comma:       {"COMMA", "Comma", "typographical", category{"PUNCTUATION", "Punctuation"}},
	lint.Confusion:   {"CONFUSION", "Confused word", "grammar", category{"CONFUSED_WORDS", "Confused words"}},
	lint.Capital:     {"CAPITAL", "Capital letter", "typographical", category{"CASING", "Capitalisation"}},
	lint.Repeat:      {"REPEAT", "Repeated word", "duplication", category{"MISC", "Miscellaneous"}},
}

// ruleOf returns the rule of a finding. That of a mistake in a sentence is named
// for the language's own rule, as in COMMA_RELATIVE_CLAUSE.
func ruleOf(f lint.Finding) rule {
	r := rules[f.Kind]
	if name, _ := f.Rule(); name != "" {
		r.ID += "_" + strings.ToUpper(strings.ReplaceAll(name, "-", "_"))
	}
	return r
}

// A selection is the rules and categories that a request turns on and off.
type selection struct {
	enabledRules, disabledRules           []string
	enabledCategories, disabledCategories []string
	enabledOnly                           bool
}

// maxSelected is more than any client turns off, and keeps the search of a list
// for each finding short.
const maxSelected = 1000

func parseSelection(form url.Values) (selection, error) {
	// LanguageTool's own add-ons ask twice, once for the rules that span paragraphs.
	// Veatu has none of those, and any match would be shown twice.
	if form.Get("mode") == "textLevelOnly" {
		return selection{enabledOnly: true}, nil
	}
	s := selection{
		enabledRules: list(form, "enabledRules"), disabledRules: list(form, "disabledRules"),
		enabledCategories: list(form, "enabledCategories"), disabledCategories: list(form, "disabledCategories"),
	}
	switch only := strings.ToLower(form.Get("enabledOnly")); only {
	case "true", "yes":
		s.enabledOnly = true
	case "false", "no", "":
	default:
		return s, fmt.Errorf(`"enabledOnly" is true or false, not %.40q`, only)
	}
	enabled := len(s.enabledRules) + len(s.enabledCategories)
	if s.enabledOnly && enabled == 0 {
		return s, errors.New(`"enabledOnly" needs "enabledRules" or "enabledCategories"`)
	}
	if enabled+len(s.disabledRules)+len(s.disabledCategories) > maxSelected {
		return s, fmt.Errorf("the request names more than %d rules and categories", maxSelected)
	}
	return s, nil
}

// wants reports whether a rule is on, given whether it usually is. What is said of
// a rule beats what is said of its category.
func (s *selection) wants(r rule, usually bool) bool {
	switch {
	case slices.Contains(s.disabledRules, r.ID):
		return false
	case slices.Contains(s.enabledRules, r.ID):
		return true
	case slices.Contains(s.disabledCategories, r.Category.ID):
		return false
	case slices.Contains(s.enabledCategories, r.Category.ID):
		return true
	}
	return usually && !s.enabledOnly
}
