package document

import (
	"strings"
	"testing"
)

func TestMarkdownDialects(t *testing.T) {
	expect(t, Markdown, Options{}, []example{
		{"Esimene vigaa\\\nteine rida.", "Esimene vigaa teine rida"},
		{"<!DOCTYPE html>\n<?xml qzx?>\nüks", "üks"},
		{"import Kaart from \"./kaart\"\nimport {\n qzx } from 'wv'\n\nimport on suur\n\nexport const qzx = 1\n\nüks {/* qzx wv */}", "import on suur üks"},
		{`joonisel \@ref(fig:hajuvus-mdl) ja \ref{qzx wv}`, "joonisel ja"},
		{"(ref:soltuv-tunnus) Pealkiri (kaks).", "Pealkiri kaks"},
		{"# Üks {.qzx}\n[kaks]{.qzx wv=zz} ![kolm](a){width=5 fig-alt=\"neli\"} @fig-qzx [-@qzx]", "Üks kaks kolm neli"},
		{"‵‵‵{r qzx, fig.cap = \"Üks $qzx$ kaks\", dev='qzx'}\nqzx\n#| label: qzx\n#| fig-cap: \"Kolm\"\n‵‵‵\n‵r qzx‵ neli", "Üks kaks Kolm neli"},
		{"‵‵‵{note} Üks\n:class: qzx\n\nkaks\n‵‵‵\nkolm", "Üks kaks kolm"},
		{"::: {.callout-note title=\"Üks\"}\nkaks\n::: qzx", "Üks kaks"},
		{"$$qzx\nwv$$\nüks\n\\[\nqzx\n\\]\n\\begin{align*}\nqzx\n\n\\end{align*}\nkaks", "üks kaks"},
	})
	expect(t, Markdown, Options{BodyOnly: true}, []example{{"‵‵‵{r fig.cap='qzx'}\n#| fig-cap: qzx\n‵‵‵\nüks", "üks"}})
}

func TestInstructionInHTML(t *testing.T) {
	expect(t, HTML, Options{}, []example{
		{"<p>Tere<?xml:namespace prefix = o /></p><p>vigaa</p>", "Tere vigaa"},
		{"<?php if ($a > qzx) ?> üks", "üks"},
	})
}

func TestGlossariesInLaTeX(t *testing.T) {
	expect(t, Named("latex"), Options{}, []example{{`üks \gls{kvmx} \Glspl{qzx} \acrshort{qzx} \setotherlanguages{qzx} kaks`, "üks kaks"}})
}

func TestCommentMarkOfACommit(t *testing.T) {
	expect(t, Named("commit"), Options{CommentMark: ";"}, []example{{"üks\n\n; qzx\n# kaks", "üks kaks"}})
}

func TestWhatHidesTheRestIsAFault(t *testing.T) {
	for name, examples := range map[string][]example{
		"markdown": {{"üks\n‵‵‵\nqzx", "üks <fault>"}, {"<!-- qzx\n\nqzx", "<fault>"}, {"<pre>\n\nqzx", "<fault>"}},
		"html":     {{"üks <!-- qzx", "üks <fault>"}, {"<script>qzx", "<fault>"}, {"<code>qzx", "<fault>"}, {"<?php qzx", "<fault>"}},
		"latex":    {{"üks \\begin{verbatim} qzx", "üks <fault>"}, {"üks \\label{qzx\n\nqzx", "üks <fault>"}},
		"go":       {{"// üks\nx := ‵\n// qzx", "üks <fault>"}},
		"shell":    {{"cat <<EOF\n# qzx", "<fault>"}, {"cat <<EOF\n# qzx\nEOF", ""}},
	} {
		expect(t, Named(name), Options{}, examples)
	}
}

func TestKeyIsNoWord(t *testing.T) {
	expect(t, Plain, Options{}, []example{
		{"Võti on qwErTzuIopAsdFghJklYxcVbnMqaZws.", "Võti on"},
		{"AbstractSingletonProxyFactoryBean", "AbstractSingletonProxyFactoryBean"},
	})
}

func TestDoubtfulTokens(t *testing.T) {
	expect(t, Plain, Options{Doubtful: true}, []example{
		{"5-aastne 2-3-le mp3-le 10km", "aastne le"},
		{"vigaa.ja kass/vigaa/hiir.", "vigaa.ja kass/vigaa/hiir"},
		{"vigaa.txt vigaa.ee a.b.c /usr/qzx src/qzx/wv.go qzx_wv/aa/bb", ""},
	})
}

func TestWholeWords(t *testing.T) {
	for _, test := range []struct {
		format    *Format
		src, want string
	}{
		{Plain, "üks, (kaks) ees- raa-\nmat kolm\nneli vii(s) raa\u200Bmat", "üks kaks kolm neli"},
		{HTML, "<p>üks</p><p>raa<span class=x>mat</span> <b>T</b>ere <i>kaks</i>", "üks kaks"},
		{Named("latex"), `Com{p}rehensive {C}omprehensive \emph{üks} kaks`, "üks kaks"},
	} {
		var whole []string
		seams := FindSeams(test.format, test.src, Options{})
		Words(test.format, test.src, Options{}, func(w Word) {
			if seams.IsWhole(test.src, w) {
				whole = append(whole, strings.Clone(w.Text))
			}
		})
		if got := strings.Join(whole, " "); got != test.want {
			t.Errorf("%q: the whole words are %q, want %q", test.src, got, test.want)
		}
	}
}
