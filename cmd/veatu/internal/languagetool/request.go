package languagetool

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"unicode"
	"unicode/utf8"

	"veatu/cmd/veatu/internal/lazy"
)

// A Request asks for one text to be checked.
type Request struct {
	text      *annotated
	language  string   // a code, or auto
	preferred []string // variants, for auto
	picky     bool
	rules     selection
}

const auto = "auto"

// Parse reads the parameters of a request from its query and its body, which is a
// form whatever its stated type. Parameters that Veatu has no use for are passed
// over, since clients send many that are not published.
func Parse(query, body string) (*Request, error) {
	form, err := parseForm(query, body)
	if err != nil {
		return nil, err
	}
	r := &Request{language: form.Get("language"), preferred: list(form, "preferredVariants")}
	if r.text, err = parseText(form); err != nil {
		return nil, err
	}
	if r.rules, err = parseSelection(form); err != nil {
		return nil, err
	}
	if r.language == "" {
		return nil, errors.New(`the request has no "language"; give a code such as et, or auto`)
	}
	level := form.Get("level")
	if level != "" && level != "default" && level != "picky" {
		return nil, fmt.Errorf(`"level" is default or picky, not %.40q`, level)
	}
	r.picky = level == "picky"
	return r, nil
}

func parseText(form url.Values) (*annotated, error) {
	switch {
	case form.Has("text") && form.Has("data"):
		return nil, errors.New(`the request has both "text" and "data"; give only one`)
	case form.Has("text"):
		return annotate([]annotation{{Text: new(form.Get("text"))}})
	case form.Has("data"):
		return parseData(form.Get("data"))
	}
	return nil, errors.New(`the request has neither "text" nor "data"`)
}

// list returns the items of a parameter that has commas between them.
func list(form url.Values, name string) []string {
	return strings.FieldsFunc(strings.Join(form[name], ","), func(r rune) bool { return r == ',' || r == ' ' })
}

func parseForm(query, body string) (url.Values, error) {
	if strings.HasPrefix(body, "{") || strings.HasPrefix(body, "--") {
		return nil, errors.New("the request must be a form of the type application/x-www-form-urlencoded, as in language=et&text=tere")
	}
	form := url.Values{}
	for field := range strings.SplitSeq(query+"&"+mendUnescaped(body), "&") {
		if field == "" {
			continue
		}
		name, escaped, ok := strings.Cut(field, "=")
		if !ok || name == "" || strings.ContainsFunc(name, isForeignToNames) {
			return nil, fmt.Errorf("%.40q is not a name and a value; write & in a text as %%26", field)
		}
		value, err := url.QueryUnescape(escaped)
		if err != nil {
			return nil, fmt.Errorf("%.40q has an %w; write %% in a text as %%25", name, err)
		}
		if !utf8.ValidString(value) {
			return nil, fmt.Errorf("%.40q is not UTF-8", name)
		}
		form.Add(name, value)
	}
	if len(form["text"]) > 1 || len(form["data"]) > 1 {
		return nil, errors.New("the request has more than one text")
	}
	return form, nil
}

func isForeignToNames(r rune) bool { return r <= ' ' || r > unicode.MaxASCII }

// mendUnescaped escapes the text in a body from LibreOffice 7.4, which sends a
// paragraph as it stands between "text=" and its other parameters. Such a body has
// white space, which no encoder leaves. So may one that a person has typed, but
// that is told apart by any parameter that LibreOffice does not send.
func mendUnescaped(body string) string {
	rest, ok := strings.CutPrefix(body, "text=")
	end := strings.LastIndex(rest, "&language=")
	if !ok || end < 0 {
		return body
	}
	text, tail := rest[:end], rest[end:]
	if !strings.ContainsFunc(text, unicode.IsSpace) || !officeTail().MatchString(tail) || typedParameter().MatchString(text) {
		return body
	}
	return "text=" + url.QueryEscape(text) + tail
}

var (
	officeTail     = lazy.Regexp(`^&language=[\w-]+(&username=[^&]*&apiKey=[^&]*)?$`)
	typedParameter = lazy.Regexp(`&((en|dis)abled(Rules|Categories|Only)|preferredVariants|motherTongue)=|&level=(default|picky)`)
)
