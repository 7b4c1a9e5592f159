package document

import "strings"

// The directives of Docutils, Sphinx and common extensions, by what they mean
// for prose. The body of any other may be code, so it is read as a label.
const (
	// Neither the argument nor the body is prose.
	restTechnicalDirectives = "code code-block sourcecode literalinclude include raw math image highlight index meta role " +
		"default-role default-domain unicode date sectnum target-notes tabularcolumns productionlist autosummary " +
		"currentmodule sectionauthor moduleauthor codeauthor doctest testcode testoutput testsetup testcleanup " +
		"graphviz graph digraph inheritance-diagram uml plantuml mermaid tikz plot ipython jupyter-execute prompt " +
		"console code-tab command-output program-output bibliography argparse click doxygenfile youtube"
	// The text after the colons is the start of the body.
	restAdmonitions = "attention caution danger error hint important note tip warning seealso todo " +
		"epigraph highlights pull-quote compound header footer replace line-block hlist acks"
	// The argument is a title.
	restTitledDirectives = "admonition topic sidebar rubric centered contents table list-table csv-table flat-table title " +
		"tab tab-item dropdown card grid-item-card collapse"
	// The argument is a version and then prose.
	restVersionDirectives = "versionadded versionchanged versionremoved deprecated"
	// Only the body is prose. So it is with the directives of a domain, as in "py:function".
	restContainers = "figure container only ifconfig class rst-class cssclass tabs tab-set group-tab grid grid-item " +
		"module function method attribute property data exception decorator classmethod staticmethod describe object " +
		"option cmdoption envvar confval program automodule autoclass autofunction automethod"

	restProseOptions = "caption alt header subtitle synopsis description"
)

// explicit reads a block that starts with two dots.
func (r *rest) explicit(line row) int {
	i := r.advance(line, line.text+2).text
	switch r.at(i) {
	case '[': // a footnote or a citation
		label := r.skip(i, isVisible)
		if r.src[label-1] == ']' {
			return r.paragraph(line, label, true)
		}
	case '|': // a substitution
		i = r.advance(line, r.index(i+1, line.end, "| ")+1).text
	}
	if name := r.directiveName(i, line.end); name != "" {
		return r.directiveBlock(line, strings.ToLower(strings.TrimSpace(name)), i+len(name)+len("::"))
	}
	if i == line.end && r.row(line.next).blank() {
		return line.next // an empty comment takes no block
	}
	end := r.indented(line)
	r.comment(line.text, end)
	return end
}

// directiveName returns what precedes the "::" of a directive at offset i.
func (r *rest) directiveName(i, end int) string {
	colons := r.index(i, end, "::")
	name := r.src[i:colons]
	if colons == end || !isAlnum(r.src[i]) || !isSpace(r.at(colons+2)) || strings.Contains(strings.TrimSuffix(name, " "), " ") {
		return ""
	}
	return name
}

// directiveBlock reads the directive on a line, whose argument starts at offset
// argument. A body of prose is left to be read as blocks.
func (r *rest) directiveBlock(line row, name string, argument int) int {
	within := func(below row) bool { return !below.blank() && below.column > line.column }
	last, below := line, r.row(line.next)
	for within(below) && r.field(below) == 0 {
		last, below = below, r.row(below.next)
	}
	switch {
	case among(restAdmonitions, name) && !within(below):
		return r.paragraph(line, argument, true)
	case among(restAdmonitions, name), among(restTitledDirectives, name):
		r.inline(argument, last.end)
	case among(restVersionDirectives, name):
		r.inline(min(r.skip(r.skip(argument, isBlank), isVisible), last.end), last.end)
	}
	for within(below) {
		below = r.directiveOption(below)
	}

	switch {
	case name == "toctree":
		return r.toctree(below.start, line.column)
	case among(restTechnicalDirectives, name):
		line.next = below.start
		return r.indented(line)
	case name == "glossary":
		r.glossary, r.terms = line.column, r.filledRow(below.start).column
	case r.doubted < 0 && !hasProseBody(name):
		r.doubted = line.column
	}
	return below.start
}

func hasProseBody(directive string) bool {
	return among(restAdmonitions, directive) || among(restTitledDirectives, directive) ||
		among(restVersionDirectives, directive) || among(restContainers, directive) || strings.Contains(directive, ":")
}

// directiveOption reads an option, and returns the line after it.
func (r *rest) directiveOption(line row) row {
	last, below := line, r.row(line.next)
	for !below.blank() && below.column > line.column {
		last, below = below, r.row(below.next)
	}
	value := r.field(line)
	if value > 0 && among(restProseOptions, r.src[line.text+1:value-1]) && !r.BodyOnly {
		r.mark(Break, value)
		r.inline(value, last.end)
	}
	return below
}

// toctree reads the entries from offset i on that are indented beyond column.
// Of "Title <path>", the title is prose.
func (r *rest) toctree(i, column int) int {
	entry := r.filledRow(i)
	for ; !entry.blank() && entry.column > column; entry = r.filledRow(entry.next) {
		if target := r.embeddedTarget(entry.text, entry.end); target < entry.end {
			r.mark(Break, entry.text)
			r.prose(entry.text, target)
		}
	}
	return entry.start
}
