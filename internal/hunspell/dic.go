package hunspell

import (
	"strconv"
	"strings"
)

func (p *parser) parseDic(f File) {
	p.start(f)
	if !p.nextLine() {
		p.number, p.line = 1, ""
	}
	// The count only sizes Hunspell's hash table, and is often wrong.
	if count := strings.TrimLeft(p.line, " \t"); count == "" || !isDigit(count[0]) {
		p.errorf("the first line must give the number of words")
	}
	for p.nextLine() {
		entry, description := splitDescription(p.line)
		if entry == "" {
			continue // a blank line, or a comment that starts with a tab
		}
		if len(p.words) == maxWords {
			p.errorf("a dictionary may have at most %d words", maxWords)
		}
		text, flags := splitFlags(entry)
		w := word{p.letters(text), p.flagsOrAlias(strings.TrimRight(flags, " "))}
		if len(w.text) >= maxWord {
			p.warnf("words of %d bytes or more are left out: Hunspell accepts none", maxWord)
		} else if w.text != "" && !p.spoilt {
			p.words = append(p.words, w)
			p.pronunciations(w.text, description)
		}
	}
}

// Stems visits the entries of a dictionary without their flags, in a small
// part of the time that [Parse] takes. It passes over whatever it cannot read.
func Stems(aff, dic File, visit func(stem string)) {
	p := parser{Dictionary: &Dictionary{}, warned: map[string]bool{}}
	p.parseNotation(aff)
	for p.start(dic); p.nextLine(); {
		entry, _ := splitDescription(p.line)
		text, _ := splitFlags(entry)
		if stem, ok := p.encoding.decode(text); ok && stem != "" && p.number > 1 {
			visit(stem)
		}
	}
}

// splitDescription parts an entry from its morphological fields, which start
// at a tab or at a blank followed by a field name such as "po:".
func splitDescription(line string) (entry, description string) {
	end := len(line)
	for i := range len(line) {
		if line[i] == '\t' || line[i] == ' ' && i > 0 && i+3 < len(line) && line[i+3] == ':' {
			end = i
			break
		}
	}
	if end == len(line) {
		return line, ""
	}
	return strings.TrimRight(line[:end], " "), line[end+1:]
}

// splitFlags cuts at the first slash that neither starts the entry nor
// follows a backslash.
func splitFlags(entry string) (text, flags string) {
	text = entry
	for i := 1; i < len(entry); i++ {
		if entry[i] == '/' && entry[i-1] != '\\' {
			text, flags = entry[:i], entry[i+1:]
			break
		}
	}
	return strings.ReplaceAll(text, `\/`, "/"), flags
}

// pronunciations records the misspellings that an entry lists: "ph:wrong",
// "ph:wrong->right", or "ph:wrong*", where the last letter of both is dropped.
func (p *parser) pronunciations(word, description string) {
	if p.fieldAliases != nil {
		if n, err := strconv.Atoi(strings.TrimSpace(description)); err == nil && n >= 1 && n <= len(p.fieldAliases) {
			description = p.fieldAliases[n-1]
		}
	}
	if !strings.Contains(description, "ph:") {
		return
	}
	for _, field := range fields(description) {
		value, ok := strings.CutPrefix(field, "ph:")
		if !ok {
			continue
		}
		from, to, explicit := strings.Cut(p.text(value), "->")
		if !explicit {
			to = word
		}
		if f, t := []rune(from), []rune(to); len(f) > 2 && len(t) > 1 && f[len(f)-1] == '*' {
			from, to = string(f[:len(f)-2]), string(t[:len(t)-1])
		}
		if from != "" && to != "" {
			keep(p, &p.Replacements, Replacement{From: from, To: to})
		}
	}
}
