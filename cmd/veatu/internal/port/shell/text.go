package shell

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"veatu/cmd/veatu/internal/lazy"
)

var printfEscapes = strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\t`, "\t", `\"`, `"`, "%%", "%")

// Printf returns what printf writes for a format without arguments.
func Printf(format string) string { return printfEscapes.Replace(format) }

// Grep returns the lines that match a basic expression, or those that do not.
func Grep(pattern string, inverted bool, text string) (string, error) {
	re, err := compileBasic(pattern)
	if err != nil {
		return "", err
	}
	var b strings.Builder
	for line := range strings.Lines(text) {
		line = strings.TrimSuffix(line, "\n")
		if re.MatchString(line) != inverted {
			b.WriteString(line + "\n")
		}
	}
	return b.String(), nil
}

const slashed = `((?:[^/\\]|\\.)*)/`

var (
	sedDelete     = lazy.Regexp(`^/` + slashed + `(,\$)? *d$`)
	sedSubstitute = lazy.Regexp(`^s/` + slashed + slashed + `(g?)$`)
)

// Sed applies one of the commands s/A/B/, s/A/B/g, /A/d and /A/,$d.
func Sed(command, text string) (string, error) {
	if m := sedSubstitute().FindStringSubmatch(command); m != nil {
		return substitute(m[1], m[2], m[3] == "g", text)
	}
	m := sedDelete().FindStringSubmatch(command)
	if m == nil {
		return "", fmt.Errorf("the sed command %q is not known", command)
	}
	if m[2] == "" {
		return Grep(m[1], true, text)
	}
	re, err := compileBasic(m[1])
	if err != nil {
		return "", err
	}
	end := 0
	for line := range strings.Lines(text) {
		if re.MatchString(strings.TrimSuffix(line, "\n")) {
			break
		}
		end += len(line)
	}
	return text[:end], nil
}

// A substitution may make a text maxGrowth times as long, and minRoom bytes more.
// That is enough to turn a list of words into entries.
const maxGrowth, minRoom = 20, 1 << 20

var replacementPiece = lazy.Regexp(`\\.|[&$]`)

func substitute(pattern, replacement string, everywhere bool, text string) (string, error) {
	re, err := compileBasic(pattern)
	if err != nil {
		return "", err
	}
	template := replacementPiece().ReplaceAllStringFunc(replacement, func(piece string) string {
		switch last := piece[len(piece)-1]; {
		case piece == "&":
			return "${0}"
		case last == '$':
			return "$$"
		case last == 'n' || last == 't':
			return Printf(piece)
		case '1' <= last && last <= '9':
			return "${" + piece[1:] + "}"
		}
		return piece[1:]
	})
	most := 1
	if everywhere {
		most = -1
	}
	var out []byte
	for line := range strings.Lines(text) {
		done := 0
		for _, match := range re.FindAllStringSubmatchIndex(strings.TrimSuffix(line, "\n"), most) {
			out = re.ExpandString(append(out, line[done:match[0]]...), template, line, match)
			done = match[1]
			if len(out) > maxGrowth*len(text)+minRoom {
				return "", errors.New("sed makes the text too long")
			}
		}
		out = append(out, line[done:]...)
	}
	return string(out), nil
}

// basicPiece finds where a basic expression of POSIX differs from Go's syntax.
var basicPiece = lazy.Regexp(`\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|\\.|[(){}|+?]`)

// compileBasic swaps the meaning of the operators with and without a backslash.
func compileBasic(pattern string) (*regexp.Regexp, error) {
	if strings.Contains(pattern, `\<`) || strings.Contains(pattern, `\>`) {
		return nil, errors.New(`\< and \> are not known`)
	}
	return regexp.Compile(basicPiece().ReplaceAllStringFunc(pattern, func(piece string) string {
		switch {
		case piece[0] == '[':
			return strings.ReplaceAll(piece, `\`, `\\`)
		case len(piece) == 1:
			return `\` + piece
		case strings.ContainsAny(piece[1:], "(){}|+?"):
			return piece[1:]
		}
		return piece
	}))
}
