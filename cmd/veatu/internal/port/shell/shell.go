// Package shell reads the plain command lines of recipes, and imitates the few
// text tools with which they piece lexicons together. It runs no program.
package shell

import (
	"errors"
	"fmt"
	"strings"
)

// A Pipeline is commands joined by "|", each as its words.
type Pipeline struct {
	Commands [][]string

	Input, Output string // the files after "<" and after ">" or ">>"
	Appends       bool
}

// Parse reads pipelines that are joined by "&&" or ";". It fails on what only a
// shell could tell, such as a variable or a subshell.
func Parse(line string) ([]Pipeline, error) {
	var pipelines []Pipeline
	var current Pipeline
	var words []string
	var redirected *string // what the next word is
	for line += " ;"; line != ""; {
		line = strings.TrimLeft(line, " \t")
		operator := operatorAt(line)
		line = line[len(operator):]
		switch operator {
		case "":
			word, rest, err := cutWord(line)
			if err != nil {
				return nil, err
			}
			if redirected != nil {
				*redirected = word
			} else {
				words = append(words, word)
			}
			line, redirected = rest, nil
		case "<":
			redirected = &current.Input
		case ">", ">>":
			redirected, current.Appends = &current.Output, operator == ">>"
		case "||", "&", "(", ")":
			return nil, needsShell(operator)
		default:
			if words != nil {
				current.Commands, words = append(current.Commands, words), nil
			}
			if operator != "|" && current.Commands != nil {
				pipelines, current = append(pipelines, current), Pipeline{}
			}
		}
	}
	return pipelines, nil
}

func needsShell(syntax string) error { return fmt.Errorf("%q needs a shell", syntax) }

func operatorAt(line string) string {
	for _, operator := range []string{"&&", "||", ">>", "|", ";", "<", ">", "&", "(", ")"} {
		if strings.HasPrefix(line, operator) {
			return operator
		}
	}
	return ""
}

// cutWord takes a word and removes its quotes.
func cutWord(line string) (word, rest string, err error) {
	var b strings.Builder
	var quote byte
	for i := 0; i < len(line); i++ {
		c, after := line[i], line[i+1:]
		switch {
		case quote == 0 && (c == ' ' || c == '\t' || operatorAt(line[i:]) != ""):
			return b.String(), line[i:], nil
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote == '\'':
			b.WriteByte(c)
		case c == '\\' && after != "" && (quote == 0 || strings.IndexByte("\"\\$`", after[0]) >= 0):
			b.WriteByte(after[0])
			i++
		case c == '`' || c == '$' && beginsName(after):
			return "", "", needsShell(string(c))
		default:
			b.WriteByte(c)
		}
	}
	return "", "", errors.New("a quote is not closed")
}

func beginsName(text string) bool {
	return text != "" && strings.ContainsAny(strings.ToLower(text[:1]), "({_abcdefghijklmnopqrstuvwxyz")
}
