package adopt

import "strings"

// codespell takes the options of codespell.
func (l *List) codespell(path string, options map[string]string) error {
	l.word(path, options["ignore-words-list"])
	for _, name := range split(options["ignore-words"] + " " + options["dictionary"]) {
		if name == "-" { // its own dictionary
			continue
		}
		if err := l.named(path, name); err != nil {
			return err
		}
	}
	l.leave(path, "skip", split(options["skip"]), "exclude")
	l.leave(path, "ignore-regex", split(options["ignore-regex"]), "ignore")
	return nil
}

// iniSection returns the options of one section of a file in Python's INI form,
// where a value goes on in the indented lines below it.
func iniSection(text, name string) map[string]string {
	options := map[string]string{}
	var section, key string
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		switch {
		case trimmed == "" || trimmed[0] == '#' || trimmed[0] == ';':
		case trimmed[0] == '[':
			section, key = strings.Trim(trimmed, "[]"), ""
		case section != name:
		case key != "" && (line[0] == ' ' || line[0] == '\t'):
			options[key] += " " + trimmed
		default:
			if i := strings.IndexAny(trimmed, "=:"); i >= 0 {
				key = strings.TrimSpace(trimmed[:i])
				options[key] = trimmed[i+1:]
			}
		}
	}
	return options
}
