package config

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"

	"veatu/internal/document"
	"veatu/internal/document/charset"
	"veatu/internal/model/rule"
)

// A key is one setting.
type key struct {
	name     string
	fallback any // its type is that of the key
	choices  []string
	check    func(string) error
	global   bool // it cannot differ between paths
}

// keys lists all settings.
func keys() []key {
	severities := []string{"error", "warning", "information", "hint"}
	return []key{
		{name: "languages", fallback: []string(nil)},
		{name: "syntax", fallback: "", check: checkSyntax},
		{name: "encoding", fallback: "", check: func(name string) error { _, err := charset.Lookup(name); return err }},
		{name: "level", fallback: "", choices: []string{"all", "normal", "likely"}},
		{name: "names", fallback: "", choices: []string{"report", "skip"}},
		{name: "rare", fallback: false},
		{name: "strings", fallback: false},
		{name: "sentences", fallback: false},
		{name: "disable", fallback: []string(nil), choices: rule.KindNames},
		{name: "suggestions", fallback: 5},
		{name: "word-lists", fallback: []string(nil)},
		{name: "exclude", fallback: []string(nil), global: true, check: checkPattern},
		{name: "ignore", fallback: []string(nil), check: checkExpression},
		{name: "baseline", fallback: "", global: true},
		{name: "format", fallback: "auto", global: true, choices: []string{"auto", "pretty", "plain", "json", "sarif", "github", "diff"}},
		{name: "hints", fallback: false},
		{name: "completion", fallback: false},
		{name: "severity.unknown", fallback: "warning", choices: severities},
		{name: "severity.nonstandard", fallback: "information", choices: severities},
		{name: "severity.rare", fallback: "hint", choices: severities},
		{name: "severity.forbidden", fallback: "error", choices: severities},
		{name: "severity.spacing", fallback: "information", choices: severities},
		{name: "severity.comma", fallback: "information", choices: severities},
		{name: "severity.confusion", fallback: "information", choices: severities},
		{name: "severity.capital", fallback: "information", choices: severities},
		{name: "severity.repeat", fallback: "information", choices: severities},
	}
}

func (k key) variable() string {
	return "VEATU_" + strings.ToUpper(strings.NewReplacer(".", "_", "-", "_").Replace(k.name))
}

func checkSyntax(name string) error {
	if document.Named(name) == nil {
		return fmt.Errorf("unknown syntax %q%s", name, hint(name, document.Names()))
	}
	return nil
}

func checkExpression(expression string) error {
	if _, err := regexp.Compile(expression); err != nil {
		return fmt.Errorf("ignore needs a regular expression: %s", strings.TrimPrefix(err.Error(), "error parsing regexp: "))
	}
	return nil
}

// parse reads the value of a flag or a variable.
func (k key) parse(s string) (any, error) {
	var value any = s
	switch k.fallback.(type) {
	case bool:
		if b, err := strconv.ParseBool(s); err == nil {
			value = b
		}
	case int:
		if n, err := strconv.ParseInt(s, 10, 64); err == nil {
			value = n
		}
	case []string:
		if k.name != "ignore" { // whose commas are its own
			value = splitList(s)
		}
	}
	return k.convert(value)
}

func splitList(s string) []string {
	return slices.DeleteFunc(mapped(strings.Split(s, ","), strings.TrimSpace), func(item string) bool { return item == "" })
}

// convert checks a value and gives it the type of the key.
func (k key) convert(value any) (any, error) {
	switch k.fallback.(type) {
	case bool:
		if _, ok := value.(bool); !ok {
			return nil, fmt.Errorf("%s must be true or false", k.name)
		}
		return value, nil
	case int:
		const most = 1000 // suggestions; nobody reads more
		if n, ok := value.(int); ok {
			value = int64(n)
		}
		n, ok := value.(int64)
		if !ok || n < 0 || n > most {
			return nil, fmt.Errorf("%s must be a whole number from 0 to %d", k.name, most)
		}
		return int(n), nil
	case string:
		s, ok := value.(string)
		if !ok {
			return nil, fmt.Errorf("%s must be a string", k.name)
		}
		return s, k.checkString(s)
	}
	if s, ok := value.(string); ok && k.name == "languages" {
		value = splitList(s)
	}
	list, ok := stringList(value)
	if !ok {
		return nil, fmt.Errorf("%s must be a list of strings", k.name)
	}
	for _, s := range list {
		if err := k.checkString(s); err != nil {
			return nil, err
		}
	}
	return list, nil
}

func (k key) checkString(s string) error {
	switch {
	case k.choices != nil && !slices.Contains(k.choices, s):
		return fmt.Errorf("%s cannot be %q%s", k.name, s, hint(s, k.choices))
	case k.check != nil && s != "":
		return k.check(s)
	}
	return nil
}

// stringList takes a lone string for a list of one.
func stringList(value any) (list []string, ok bool) {
	switch value := value.(type) {
	case string:
		return []string{value}, true
	case []string:
		return value, true
	case []any:
		list = make([]string, len(value))
		for i, item := range value {
			list[i], ok = item.(string)
			if !ok {
				return nil, false
			}
		}
		return list, true
	}
	return nil, false
}

// hint ends a message about a wrong name: with the right one if that is
// evident, or else with all of them.
func hint(wrong string, names []string) string {
	wrong = strings.ToLower(wrong)
	distance := func(name string) int {
		if len(wrong) > 2 && (strings.HasPrefix(name, wrong) || strings.HasPrefix(wrong, name)) {
			return 1
		}
		return levenshtein.ComputeDistance(wrong, name)
	}
	if best := slices.MinFunc(names, func(a, b string) int { return distance(a) - distance(b) }); distance(best) <= 1+len(best)/4 {
		return fmt.Sprintf("; did you mean %q?", best)
	}
	return "; the choices are " + strings.Join(names, ", ")
}

func mapped(list []string, f func(string) string) []string {
	result := make([]string, len(list))
	for i, s := range list {
		result[i] = f(s)
	}
	return result
}
