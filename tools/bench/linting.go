package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	corpus "veatu/errors-corpus"
)

func init() { register("linting", measureLinting) }

const smallFiles = 10_000

func measureLinting(b *bench) (string, error) {
	text, err := os.ReadFile(b.dataFile("et/text-dev.txt"))
	if err != nil {
		return "", err
	}
	sentences := strings.Split(strings.TrimSpace(string(text)), "\n")
	var tables []string
	for _, measure := range []func([]string) (*table, error){b.measureFormats, b.measureSmallFiles, b.measureFixing} {
		t, err := measure(sentences)
		if err != nil {
			return "", err
		}
		tables = append(tables, t.String())
	}
	return strings.Join(tables, "\n"), nil
}

// A layout sets sentences in a format, each in the next of its patterns.
type layout struct {
	name, extension string
	patterns        []string
}

func (l layout) set(sentences []string) string {
	var b strings.Builder
	for i, sentence := range sentences {
		b.WriteString(strings.Replace(l.patterns[i%len(l.patterns)], "@", sentence, 1))
	}
	return b.String()
}

func layouts() []layout {
	return []layout{
		{"Plain text", ".txt", []string{"@\n"}},
		{"Markdown", ".md", []string{"## @\n\n", "@ `kood`\n", "*@*\n\n", "- [@](https://example.org/a)\n", "- **@**\n\n", "```sh\nmake\n```\n\n> @\n\n"}},
		{"HTML", ".html", []string{"<h2>@</h2>\n", "<p class=\"a\">@ <code>kood</code>\n", "<em>@</em></p>\n", "<li><a href=\"/a\">@</a></li>\n"}},
		{"LaTeX", ".tex", []string{"\\section{@}\n", "@ $x^2$\n", "\\emph{@}~\\cite{a}\n\n"}},
		{"reStructuredText", ".rst", []string{"@ ``kood``\n\n", "*@*\n\n", ".. note:: @\n\n", "- @ :ref:`a`\n\n"}},
		{"AsciiDoc", ".adoc", []string{"== @\n\n", "@ `kood`\n\n", "----\nmake\n----\n\n_@_\n\n", "* @ <<a>>\n\n"}},
		{"Typst", ".typ", []string{"= @\n\n", "@ $x^2$\n\n", "#let a = 1\n@\n\n"}},
		{"Org", ".org", []string{"* @\n", "@ ~kood~\n\n", "- @ [[a]]\n"}},
		{"Java properties", "_et.properties", []string{"a.b = @ {0}\n"}},
		{"Go comments", ".go", []string{"// @\n", "// @\nfunc f(x int) string { return \"a\" }\n\n"}},
	}
}

func (b *bench) check(arguments ...string) command {
	return command{args: append([]string{b.veatu, "check", "-l", "et", "--suggestions", "0"}, arguments...), findings: true}
}

// measureFormats times each format at two sizes.
func (b *bench) measureFormats(sentences []string) (*table, error) {
	t := newTable("Format", "10 copies", "Times as long for 100", "Peak memory for 100")
	const atDefault = "Plain text, at the default level"
	for _, l := range append(layouts(), layout{atDefault, ".txt", []string{"@\n"}}) {
		level := "all"
		if l.name == atDefault {
			level = "normal"
		}
		var ms, megabytes [2]float64
		for i, copies := range []int{10, 100} {
			path, err := b.scratchFile("linting"+l.extension, strings.Repeat(l.set(sentences), copies))
			if err != nil {
				return nil, err
			}
			r, peak, err := b.peak(b.check("--level", level, path))
			if err == nil && i == 0 {
				r, err = b.median(timedRuns, b.check("--level", level, path))
			}
			if err != nil {
				return nil, err
			}
			ms[i], megabytes[i] = milliseconds(r.cpu), peak
		}
		t.row(l.name, figure(ms[0], " ms"), fmt.Sprintf("%.1f", ms[1]/ms[0]), figure(megabytes[1], " MB"))
	}
	return t, nil
}

// measureSmallFiles times one run over a tree of short Markdown files. The
// peers have no Estonian, so cspell is given every word of the text as a list.
func (b *bench) measureSmallFiles(sentences []string) (*table, error) {
	const sentencesInFile, filesInFolder = 3, 100
	tree := filepath.Join(b.scratch, "tree")
	for i := range smallFiles {
		dir := filepath.Join(tree, fmt.Sprint(i/filesInFolder))
		first := i * sentencesInFile % (len(sentences) - sentencesInFile)
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return nil, err
		}
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".md")), []byte(layouts()[1].set(sentences[first:first+sentencesInFile])), 0o666); err != nil {
			return nil, err
		}
	}
	words, err := b.scratchFile("cspell-words.txt", lines(wordsOf(strings.Join(sentences, " "))))
	if err != nil {
		return nil, err
	}
	settings, err := b.scratchFile("cspell.json", fmt.Sprintf(`{"dictionaries": ["text"], "dictionaryDefinitions": [{"name": "text", "path": %q}]}`, words))
	if err != nil {
		return nil, err
	}
	t := newTable(fmt.Sprintf("%d small files", smallFiles), "CPU time", "Peak memory")
	for _, c := range []command{
		b.check("tree"),
		{args: []string{"codespell", "--quiet-level", "63", "--ignore-words", words, "tree"}},
		{args: []string{"cspell", "--no-progress", "--no-summary", "--no-exit-code", "--config", settings, "tree"}},
	} {
		name := c.args[0]
		if name == b.veatu {
			name = "Veatu"
		} else if !have(name) {
			continue
		}
		r, peak, err := b.peak(c)
		if err != nil {
			return nil, err
		}
		t.row(name, figure(milliseconds(r.cpu), " ms"), figure(peak, " MB"))
	}
	return t, nil
}

// measureFixing scores what check --fix would do to misspellings, and to
// correct words.
func (b *bench) measureFixing([]string) (*table, error) {
	pairs, err := corpus.ReadFile(b.dataFile("et/typos-dev.tsv"))
	if err != nil {
		return nil, err
	}
	var typos strings.Builder
	for _, p := range pairs {
		// At the start of a sentence, lest a capital be taken for a name.
		typos.WriteString(p.Wrong + " kirjutas meie õpetaja tahvlile.\n\n")
	}
	correct, err := os.ReadFile(b.dataFile("et/text-dev.txt"))
	if err != nil {
		return nil, err
	}
	fixes, err := b.fixesByLine(typos.String())
	if err != nil {
		return nil, err
	}
	harms, err := b.fixesByLine(string(correct))
	if err != nil {
		return nil, err
	}
	right := 0
	for line, fix := range fixes {
		if fix == pairs[line/2].Right {
			right++
		}
	}
	t := newTable("`check --fix`", "Misspellings fixed", "Fixes that are right", "Words of edited text changed")
	t.row("Estonian, embedded", fmt.Sprintf("%.1f%%", 100*float64(len(fixes))/float64(len(pairs))),
		fmt.Sprintf("%.1f%%", 100*float64(right)/float64(max(len(fixes), 1))),
		fmt.Sprintf("%d of %d", len(harms), len(strings.Fields(string(correct)))))
	return t, nil
}

func (b *bench) fixesByLine(text string) (map[int]string, error) {
	path, err := b.scratchFile("fixing.txt", text)
	if err != nil {
		return nil, err
	}
	r, err := b.run(b.check("--fix", "--dry-run", "--format", "json", path))
	if err != nil {
		return nil, err
	}
	fixes := map[int]string{}
	for line := range strings.Lines(r.output) {
		var finding struct {
			Line int
			Fix  string
		}
		if err := json.Unmarshal([]byte(line), &finding); err != nil {
			return nil, err
		}
		if finding.Fix != "" {
			fixes[finding.Line] = finding.Fix
		}
	}
	return fixes, nil
}
