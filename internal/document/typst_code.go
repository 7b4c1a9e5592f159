package document

const (
	// These run to the end of the line or a semicolon.
	typstStatements = "let set show import include return"
	// These run to the end of their body.
	typstControls = "if for while"
	// Functions that style text and so may lie within a word.
	typstStyles = "emph strong text underline overline strike highlight smallcaps upper lower sub super box link"
	// Functions whose unnamed strings are prose, and the names of arguments that are.
	typstProseFunctions = "emph strong text heading footnote quote table cell header list enum terms par"
	typstProseArguments = "title subtitle caption alt description abstract summary"
)

// embedded reads the code that the "#" at offset i starts.
func (t *typst) embedded(i int) int {
	start := i
	i++
	if !isAlnum(t.at(i)) && !isOneOf(t.at(i), `_({["`) {
		return i
	}
	if t.has(i, "context ") {
		i = t.skip(i+len("context"), isBlank)
	}
	name := t.src[i:t.skip(i, isNameByte)]
	t.cut(start, start)
	if among(typstStyles, name) || t.at(i) == '[' {
		t.joint = start
	}
	switch {
	case among(typstStatements, name):
		i = t.code(i, '\n', "")
	case among(typstControls, name):
		i = t.control(i)
	default:
		i = t.expression(i)
	}
	t.joint = -1
	if t.at(i) == ';' {
		i++
	}
	if t.pending == start { // nothing in it was yielded
		t.escape(start, i, standIn)
	}
	t.pending = i
	return i
}

// control reads a condition or a loop, with any branches after "else".
func (t *typst) control(i int) int {
	for i < len(t.src) && !isOneOf(t.src[i], "]\r\n") {
		isBody := isOneOf(t.src[i], "[{")
		if isNameByte(t.src[i]) {
			i = t.skip(i, isNameByte)
			continue
		}
		i = t.token(i, "")
		if isBody && !t.has(t.skip(i, isBlank), "else") {
			break
		}
	}
	return i
}

// expression reads a name or a literal, and the calls and fields after it.
func (t *typst) expression(i int) int {
	start, outer := i, t.language
	i = t.skip(i, isNameByte)
	if i == start {
		i = t.token(i, "")
	}
	for name := t.src[start:i]; ; {
		switch c := t.at(i); {
		case c == '(':
			i = t.group(i, name)
		case c == '[':
			i = t.token(i, name)
		case c == '.' && (t.letterAt(i+1) || t.at(i+1) == '_'):
			start, i = i+1, t.skip(i+1, isNameByte)
			name = t.src[start:i]
		default:
			t.setLanguage(i, outer)
			return i
		}
	}
}

// token reads a bracketed group, a literal, a comment or one byte of the
// arguments of function.
func (t *typst) token(i int, function string) int {
	switch t.at(i) {
	case '(', '{':
		outer := t.language
		i = t.group(i, "")
		t.setLanguage(i, outer)
		return i
	case '[':
		if t.joint >= 0 && t.joint == t.pending {
			t.escape(t.joint, i+1, "")
		} else {
			t.mark(Break, i)
		}
		return t.content(i)
	case '"':
		return t.text(i, among(typstProseFunctions, function))
	case '`':
		return t.raw(i)
	case '$':
		return t.maths(i)
	case '/':
		if end := t.commentEnd(i); end > i {
			t.comment(i, end)
			t.pending = end
			return end
		}
	}
	return min(i+1, len(t.src))
}

// group reads the code in the parentheses or braces that open at offset i.
func (t *typst) group(i int, function string) int {
	t.depth++
	if t.depth > maxDepth {
		return t.fail()
	}
	closer := byte(')')
	if t.src[i] == '{' {
		closer = '}'
	}
	i = t.code(i+1, closer, function)
	if t.at(i) != closer {
		return t.fail()
	}
	t.depth--
	return i + 1
}

// code reads up to any closing bracket, or to the end of the statement if
// closer is a line end.
func (t *typst) code(i int, closer byte, function string) int {
	for first := true; i < len(t.src); {
		c := t.src[i]
		switch {
		case isOneOf(c, ")]}"), closer == '\n' && isOneOf(c, ";\r\n"):
			return i
		case isSpace(c):
			first = first || c == '\n' || c == '\r'
			i++
			continue
		case first && t.has(i, "set text("):
			i = t.setText(i + len("set text"))
		case isNameByte(c):
			i = t.argument(i, function)
		default:
			i = t.token(i, function)
		}
		first = c == ';'
	}
	return i
}

// argument reads the name at offset i, and the string after it if it names one.
func (t *typst) argument(i int, function string) int {
	colon := t.skip(i, isNameByte)
	if t.at(colon) != ':' {
		return t.expression(i)
	}
	value := t.skip(colon+1, isBlank)
	if t.at(value) != '"' {
		return colon
	}
	name := t.src[i:colon]
	end := t.text(value, among(typstProseArguments, name) && !t.BodyOnly)
	if name == "lang" && function == "text" && !t.broken {
		t.setLanguage(end, t.src[value+1:end-1])
	}
	return end
}

// setText reads the arguments of a rule for text. The language that it sets
// lasts to the end of the block, and outside all blocks it is the document's.
func (t *typst) setText(i int) int {
	if t.depth > 0 {
		return t.group(i, "text")
	}
	i = t.silently(func() int { return t.group(i, "text") })
	if t.language != "" {
		t.emit(DocumentLanguage, i, i, t.language)
		t.pending = i
	}
	t.language = ""
	return i
}

// text reads the string at offset i. Code may compare any string with another,
// so it is a label even if it is prose.
func (t *typst) text(i int, isProse bool) int {
	end := t.quoted(i)
	if t.broken || !isProse && !t.Strings {
		return end
	}
	t.mark(Break, i)
	outer := t.label
	t.label = true
	t.walk(i+1, end-1, typstStringMarks, func(i, _ int) int {
		if isOneOf(t.src[i+1], "nrt") {
			return t.cut(i, i+2)
		}
		return t.escaped(i)
	})
	t.label = outer
	return end
}

var typstStringMarks = newByteSet(`\`)
