package document

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// LaTeX commands and environments, by what they mean for prose. The arguments
// of any other command are read as text.
const (
	// No argument is prose.
	technicalCommands = "documentclass usepackage RequirePackage ProvidesPackage ProvidesClass LoadClass input include includeonly " +
		"includegraphics includepdf graphicspath label ref eqref pageref autoref cref Cref vref nameref url path nolinkurl texttt " +
		"bibliography bibliographystyle addbibresource printbibliography bibitem newcommand renewcommand providecommand " +
		"NewDocumentCommand DeclareMathOperator newenvironment renewenvironment newtheorem newcounter setcounter addtocounter " +
		"newlength setlength addtolength hspace vspace rule color definecolor pagestyle thispagestyle pagenumbering geometry " +
		"hypersetup lstset lstinputlisting inputminted tikzset usetikzlibrary usetheme usecolortheme captionsetup setmainfont " +
		"setsansfont setmonofont fontfamily fontsize setmainlanguage setdefaultlanguage setotherlanguage hyphenation " +
		"ensuremath si SI qty num unit ac acs acl acf acp index cline cmidrule setotherlanguages newfontfamily setmathfont " +
		"crefrange cpageref subref hypertarget setlist titleformat titlespacing numberwithin counterwithin theoremstyle"
	// The first argument is not prose, or the first two.
	oneTechnicalArgument  = "href hyperlink newacronym textcolor colorbox parbox raisebox scalebox rotatebox"
	twoTechnicalArguments = "multicolumn multirow resizebox addcontentsline"
	// The argument is a sentence of its own.
	sentenceCommands = "part chapter section subsection subsubsection paragraph title caption footnote item par frametitle"
	// The body is not prose.
	technicalEnvironments = "verbatim Verbatim lstlisting minted alltt comment filecontents tikzpicture picture " +
		"math displaymath equation align alignat flalign eqnarray gather multline algorithmic"
	// The arguments are prose.
	titledEnvironments = "frame block theorem lemma definition proof example document abstract quote center"
)

// accents pairs each accent macro with its combining character.
const accents = "`\u0300'\u0301^\u0302~\u0303=\u0304u\u0306.\u0307\"\u0308r\u030AH\u030Bv\u030Cd\u0323c\u0327k\u0328"

// A latex scanner reads LaTeX without expanding macros.
type latex struct {
	*scanner
	depth    int    // of braces
	language string // set by \selectlanguage or an environment
	// foreign is the depth at which the argument of \foreignlanguage ends, or -1.
	foreign int
	runaway bool // an argument has run to the end of the source
}

func scanLaTeX(s *scanner, start int) {
	l := latex{scanner: s, foreign: -1}
	for i := start; i < len(s.src) && !s.done; {
		c := s.src[i]
		if isAlnum(c) || !isOneOf(c, "\\%${}~&`\r\n") {
			i++
			continue
		}
		s.prose(start, i)
		start = l.special(i)
		if l.runaway {
			s.unclosed(i, "argument")
		}
		i = start
	}
	s.prose(start, len(s.src))
}

// special reads what starts with a special character, and returns its end.
func (l *latex) special(i int) int {
	switch l.src[i] {
	case '\\':
		return l.command(i)
	case '%':
		end, _ := l.line(i)
		l.comment(i, end)
		return end
	case '$':
		body := min(l.run(i), i+2)
		return l.opaque(i, l.formulaEnd(body, l.src[i:body]))
	case '{':
		if end, letter := l.letter(i + 1); letter != "" && l.at(end) == '}' {
			l.escape(i, end+1, letter)
			return end + 1
		}
		l.depth++
	case '}':
		l.depth--
		if l.depth == l.foreign {
			l.foreign = -1
			l.emit(Language, i, i, l.language)
		}
		if l.at(i+1) != '{' && l.at(i+1) != '\\' {
			l.escape(i, i+1, "") // \emph{Tartu}s
		}
	case '&':
		l.mark(Break, i)
	case '\r', '\n':
		_, next := l.line(i)
		if l.blankLine(next) {
			l.mark(Break, i)
		}
		return next
	}
	return i + 1
}

func (l *latex) blankLine(i int) bool {
	c := l.at(l.skip(i, isBlank))
	return c == '\n' || c == '\r'
}

func (l *latex) opaque(start, end int) int {
	if !l.runaway {
		l.escape(start, end, standIn)
	}
	return end
}

// formulaEnd returns the offset after closer. As in TeX, a formula that is
// left open ends with its paragraph.
func (l *latex) formulaEnd(i int, closer string) int {
	for ; i < len(l.src); i++ {
		switch c := l.src[i]; {
		case l.has(i, closer):
			return i + len(closer)
		case c == '\\':
			i++
		case (c == '\n' || c == '\r' && l.at(i+1) != '\n') && l.blankLine(i+1):
			return i
		}
	}
	return len(l.src)
}

// name returns the name of the command at offset i, and the offset after it.
func (l *latex) name(i int) (name string, end int) {
	end = l.skip(i+1, func(c byte) bool { return isLetter(c) || c == '@' })
	if end == i+1 && end < len(l.src) && l.src[end] < utf8.RuneSelf {
		end++
	}
	return l.src[i+1 : end], end
}

// letter reads a macro for one letter, such as \"a, \v{s}, \={\i} or \ss. If
// there is none at offset i, the letter is empty.
func (l *latex) letter(i int) (end int, letter string) {
	if l.at(i) != '\\' {
		return i, ""
	}
	name, end := l.name(i)
	letter = namedLetter(name)
	if letter != "" {
		if l.has(end, "{}") {
			return end + 2, letter
		}
		return l.skip(end, isBlank), letter
	}
	at := strings.Index(accents, name)
	if len(name) != 1 || at < 0 {
		return i, ""
	}
	end = l.skip(end, isBlank)
	braced := l.at(end) == '{'
	if braced {
		end++
	}
	dotless := l.has(end, `\i`) || l.has(end, `\j`)
	if dotless {
		end++
	}
	if !isLetter(l.at(end)) || braced && l.at(end+1) != '}' {
		return i, ""
	}
	letter = norm.NFC.String(l.src[end:end+1] + accents[at+1:at+3])
	end++
	if braced {
		end++
	} else if dotless {
		end = l.skip(end, isBlank)
	}
	return end, letter
}

func namedLetter(name string) string {
	const letters = " ss=ß o=ø O=Ø aa=å AA=Å ae=æ AE=Æ oe=œ OE=Œ l=ł L=Ł i=ı "
	if name == "" || len(name) > 2 || !isLetter(name[0]) {
		return ""
	}
	return lookUp(letters, name)
}

// lookUp finds a value in a table of the form " key=value key=value ".
func lookUp(table, key string) string {
	_, rest, _ := strings.Cut(table, " "+key+"=")
	value, _, _ := strings.Cut(rest, " ")
	return value
}

// command reads the command at offset i and the arguments that are not prose.
func (l *latex) command(i int) int {
	if end, letter := l.letter(i); letter != "" {
		l.escape(i, end, letter)
		return end
	}
	name, end := l.name(i)
	if len(name) > 1 && l.at(end) == '*' {
		end++
	}
	switch name {
	case "-":
		l.escape(i, end, "\u00AD")
	case "%", "&", "_", "#", "$":
		l.escape(i, end, name)
	case "(":
		return l.opaque(i, l.formulaEnd(end, `\)`))
	case "[":
		return l.opaque(i, l.formulaEnd(end, `\]`))
	case "verb", "lstinline", "mintinline":
		return l.opaque(i, l.verbatim(name, end))
	case "def", "gdef", "edef":
		return l.arguments(l.index(end, len(l.src), "{"), 1)
	case "begin", "end":
		return l.environment(name == "begin", i, end)
	case "selectlanguage":
		l.language, end = l.babel(end)
		l.emit(Language, i, end, l.language)
	case "foreignlanguage":
		var language string
		language, end = l.babel(l.arguments(end, 0))
		l.foreign = l.depth
		l.emit(Language, i, end, language)
	default:
		return l.otherCommand(name, i, end)
	}
	return end
}

func (l *latex) otherCommand(name string, start, end int) int {
	switch {
	case among(technicalCommands, name), takesKeys(strings.ToLower(name)):
		return l.opaque(start, l.arguments(end, -1))
	case among(oneTechnicalArgument, name):
		return l.arguments(end, 1)
	case among(twoTechnicalArguments, name):
		return l.arguments(end, 2)
	case among(sentenceCommands, name):
		l.mark(Break, start)
		return end
	case l.has(end, "{}"): // \LaTeX{}is
		return l.opaque(start, end+2)
	}
	return l.arguments(end, 0)
}

// takesKeys reports whether a command is of the large families that cite a work
// or an entry of a glossary.
func takesKeys(name string) bool {
	return strings.Contains(name, "cite") || strings.HasPrefix(name, "gls") || strings.HasPrefix(name, "acr")
}

// verbatim returns the end of the argument of \verb or its like.
func (l *latex) verbatim(name string, i int) int {
	if name == "mintinline" {
		i = l.arguments(i, 1)
	} else if name != "verb" {
		i = l.arguments(i, 0)
	}
	end, _ := l.line(i)
	switch {
	case i == end:
		return end
	case l.src[i] == '{':
		return l.arguments(i, 1)
	}
	return min(l.index(i+1, end, l.src[i:i+1])+1, end)
}

// environment reads \begin or \end, whose name ends at offset i.
func (l *latex) environment(begin bool, start, i int) int {
	l.mark(Break, start)
	name, end := l.argument(i)
	switch base := strings.TrimSuffix(name, "*"); {
	case base == "otherlanguage":
		language := l.language
		if begin {
			language, end = l.babel(end)
		}
		l.emit(Language, start, end, language)
	case !begin && name == "document": // TeX reads no further
		return len(l.src)
	case !begin, among(titledEnvironments, base):
	case among(technicalEnvironments, base):
		closer := `\end{` + name + `}`
		l.expect(start, closer, "environment")
		return l.past(end, closer)
	default:
		return l.arguments(end, -1)
	}
	return end
}

// argument returns the text and the end of the braced argument at offset i.
func (l *latex) argument(i int) (text string, end int) {
	if l.at(i) != '{' {
		return "", i
	}
	end = l.group(i)
	return strings.Trim(l.src[i:end], "{}"), end
}

// babel is like argument, but turns Babel's name of a language into its tag.
func (l *latex) babel(i int) (tag string, end int) {
	name, end := l.argument(i)
	return babelTag(name), end
}

func babelTag(name string) string {
	const tags = " english=en american=en-US british=en-GB estonian=et latvian=lv lithuanian=lt finnish=fi swedish=sv " +
		"german=de ngerman=de french=fr spanish=es italian=it polish=pl russian=ru ukrainian=uk latin=la "
	return cmp.Or(lookUp(tags, name), name)
}

// arguments skips n braced arguments, or all if n is negative, and the
// optional ones among them.
func (l *latex) arguments(i, n int) int {
	for {
		switch c := l.at(i); {
		case c == '[':
			i = l.group(i)
		case c == '{' && n != 0:
			i = l.group(i)
			n--
		case c == '\\' && n < 0 && (strings.HasSuffix(l.src[:i], "command") || strings.HasSuffix(l.src[:i], "length")):
			_, i = l.name(i) // \newcommand\name{...}
		default:
			return i
		}
	}
}

// group returns the offset after the brace or bracket that matches the one at
// offset i. A bracket that is left open ends with its paragraph.
func (l *latex) group(i int) int {
	if l.src[i] == '[' {
		return l.formulaEnd(i, "]")
	}
	for depth := 0; i < len(l.src); i++ {
		switch l.src[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				return i + 1
			}
		}
	}
	l.runaway = true
	return len(l.src)
}
