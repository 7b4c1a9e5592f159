package shell

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"veatu/internal/testenv"
)

func TestParse(t *testing.T) {
	for line, want := range map[string]string{
		`a 'b "c' "d \" \n $[" e\ f|g<in>>out`: `[["a" "b \"c" "d \" \\n $[" "e f"] ["g"]] <in >out true;`,
		`a > x && b '$c' ;`:                    `[["a"]] < >x false;[["b" "$c"]] < > false;`,
		`a "$HOME"`:                            `"$" needs a shell`,
		"a `b`":                                "\"`\" needs a shell",
		`a || b`:                               `"||" needs a shell`,
		`a 'b`:                                 "a quote is not closed",
	} {
		pipelines, err := Parse(line)
		got := ""
		if err != nil {
			got = err.Error()
		}
		for _, p := range pipelines {
			got += fmt.Sprintf("%q <%s >%s %v;", p.Commands, p.Input, p.Output, p.Appends)
		}
		if got != want {
			t.Errorf("%s gives %s", line, got)
		}
	}
}

const sample = "a+N (b) {c} aa\n  LEXICON Root\n@P.X.Y@d@R.X@ $1 e|f\\ ;\n"

var sedCases = map[string]string{
	`s/a/<&>/`:                 "<a>+N (b) {c} aa\n  LEXICON Root\n@P.X.Y@d@R.X@ $1 e|f\\ ;\n",
	`s/@.\.[^@]*@//g`:          "a+N (b) {c} aa\n  LEXICON Root\nd $1 e|f\\ ;\n",
	`s/+N (\(.\)) {/\1\/$1\&/`: "ab/$1&c} aa\n  LEXICON Root\n@P.X.Y@d@R.X@ $1 e|f\\ ;\n",
	`s/a\{2\}$\|e|f[\]/x/`:     "a+N (b) {c} x\n  LEXICON Root\n@P.X.Y@d@R.X@ $1 x ;\n",
	`/^ *LEXICON  *Root/,$d`:   "a+N (b) {c} aa\n",
	`/[[:space:]]Root/d`:       "a+N (b) {c} aa\n@P.X.Y@d@R.X@ $1 e|f\\ ;\n",
}

func TestSed(t *testing.T) {
	for command, want := range sedCases {
		if got, err := Sed(command, sample); got != want || err != nil {
			t.Errorf("%s gives %q, %v", command, got, err)
		}
	}
	for _, command := range []string{"w file", "s/a/b/e", `s/\<a/b/`, `s/\(a\)\1/b/`, "s/./" + strings.Repeat("x", minRoom/10) + "/g"} {
		if _, err := Sed(command, sample); err == nil {
			t.Errorf("%.20s is taken", command)
		}
	}
}

func TestRealSedAgrees(t *testing.T) {
	for command, want := range sedCases {
		sed := exec.Command(testenv.Program(t, "sed"), command)
		sed.Stdin = strings.NewReader(sample)
		if got, err := sed.Output(); string(got) != want || err != nil {
			t.Errorf("%s gives %q, %v", command, got, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`cat a | sed 's/\(a\)/\1&/g' >> "b c" && rm x`)
	f.Add(`s/[^a]\(b\)/\1&/g`)
	f.Fuzz(func(_ *testing.T, line string) {
		_, _ = Parse(line)
		_, _ = Sed(line, sample)
	})
}
