package document

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"
)

func TestForPath(t *testing.T) {
	for path, want := range map[string]string{
		"a/README.MD": "markdown", "LICENSE": "text", "x.unheard": "text", ".git/COMMIT_EDITMSG": "commit", "et.po": "po",
		"app.js": "javascript", "app.min.js": "data", "go.sum": "data", "Makefile": "config", "CMakeLists.txt": "config",
		"requirements.txt": "config", "requirements-dev.txt": "config", "ci.yml": "yaml",
	} {
		if got := ForPath(path).Name; got != want {
			t.Errorf("ForPath(%q) is %s, want %s", path, got, want)
		}
	}
	if Named("gitcommit").Name != "commit" || Named("md") != Markdown || Named("qzx") != nil || Named("") != nil {
		t.Error("Named misses an alias or an extension, or invents a format")
	}
}

func TestHTML(t *testing.T) {
	expect(t, HTML, Options{}, []example{
		{`<!DOCTYPE html><title>Pealkiri</title><p class="qzx">Üks<br>kaks</p><p>kolm`, "Pealkiri Üks kaks kolm"},
		{`<b>T</b>ere k&otilde;ik raa&shy;mat &#353;okk ja&nbsp;ning A&qzx;`, "Tere kõik raa\u00ADmat šokk ja ning"},
		{`<a href="/qzx">Üks</a><a href='a>b'>Kaks</a> H<sub>qz</sub>`, "Üks Kaks qz"},
		{`<img src=qzx alt="ilus pilt"><meta name="description" content="sisu"><meta name=qzx content=wv>`, "ilus pilt sisu"},
		{`<meta property="og:title" content="üks"><input type=submit value=kaks><input type=hidden value=qzx>`, "üks kaks"},
		{`<SCRIPT>if (a<b) qzx("</p>")</Script><style>qzx{}</style>üks`, "üks"},
		{`<pre>qzx <b>wv</b></pre><code>qzx</code>iga <span translate="no">qzx</span> üks`, "üks"},
		{`<!-- qzx veatu:off -->üks <?php qzx ?> {{ qzx }} 1 < 2 kaks`, "<off> üks kaks"},
		{`<html lang="et"><p>üks <i lang="en">one <i>two</i> three</i> kaks`, "<document=et> üks <lang=en> one two three <lang=> kaks"},
		{`<ul><li lang=lv>viens<li>üks</ul><div><p lang=en>one</div>kaks`, "<lang=lv> viens <lang=> üks <lang=en> one <lang=> kaks"},
		{`<img lang="en" alt="one"> üks`, "<lang=en> one <lang=> üks"},
	})
	expect(t, HTML, Options{BodyOnly: true}, []example{{`<title>qzx</title><img alt="qzx">üks`, "üks"}})
	expect(t, Named("xml"), Options{}, []example{
		{`<?xml version="1.0"?><a><b xml:lang="lv">viens</b><c>üks</c><d/><![CDATA[kaks <qzx>kolm</qzx>]]></a>`, "<lang=lv> viens <lang=> üks kaks kolm"},
	})
}

func TestLaTeX(t *testing.T) {
	expect(t, Named("latex"), Options{}, []example{
		{`\documentclass[qzx]{article}\usepackage{qzx}\begin{document}\section{Üks} kaks~kolm\end{document}`, "Üks kaks kolm"},
		{`k\~oik t\"{a}na {\"O}\"o \v{s}okk \v sokk r\={\i}ts Stra\ss e ka\c{k}is raa\-mat`, "kõik täna Öö šokk šokk rīts Straße kaķis raa\u00ADmat"},
		{`üks $qzx$ $$qzx$$ \(qzx\) \[qzx\] $n$-is kaks 5\% kolm % qzx veatu:off`, "üks kaks kolm <off>"},
		{"\\begin{verbatim}\nqzx $\n\\end{verbatim} \\verb|qzx| üks \\begin{align*}qzx\\end{align*}", "üks"},
		{`\emph{Tartu}s \cite[qzx]{wv} \ref{qzx} \href{qzx}{link} \textcolor{red}{sõna} \url{a%qzx}`, "Tartus link sõna"},
		{`\newcommand\qzx[1]{wv{wv}} \def\qzx#1{wv} \begin{tabular}{lll} üks & kaks\\kolm \end{tabular}`, "üks kaks kolm"},
		{`üks \foreignlanguage{english}{one \emph{two}} kaks \selectlanguage{latvian} viens`, "üks <lang=en> one two <lang=> kaks <lang=lv> viens"},
		{`üks \end{document} qzx`, "üks"},
		{"hind $qzx\n\nüks ``kaks''", "hind üks kaks"},
	})
}

func TestGettext(t *testing.T) {
	expect(t, Named("po"), Options{}, []example{
		{"msgid \"\"\nmsgstr \"\"\n\"Project: qzx\\n\"\n\"Language: et\\n\"\n\n# qzx\nmsgctxt \"qzx\"\nmsgid \"Open\"\nmsgstr \"Ava\"\n#~ msgstr \"qzx\"", "<document=et> Ava"},
		{"msgid \"\"\n\"book\"\nmsgstr \"\"\n\"raa\"\n\"mat\\nuus \\\"rida\\\" %s {qzx} <b>paks</b>\"", "raamat uus rida paks"},
		{"msgid \"translator-credits\"\nmsgstr \"\"\n\"Qzx Wv\"\n\nmsgid \"a\"\nmsgstr \"üks\"", "üks"},
		{"msgid \"a\"\nmsgid_plural \"qzx\"\nmsgstr[0] \"Sa_lvesta\"\nmsgstr[1] \"&Ava qzx_wv_k\"", "Salvesta Ava"},
	})
}

func TestSubtitles(t *testing.T) {
	expect(t, Named("subtitles"), Options{}, []example{
		{"1\n00:00:01,000 --> 00:00:02,000\n<font color=\"red\">Tere</font>\n-Head {\\an8}aega\n\n2\n00:00:03,000 --> 00:00:04,000\nJah", "Tere Head aega Jah"},
		{"WEBVTT qzx\n\nNOTE qzx\n\nqzx\n00:01.000 --> 00:02.000 align:start\n<v Qzx>Tere &amp; aitäh", "Tere aitäh"},
		{"[Events]\nFormat: Layer, Text\nDialogue: 0,0:00:01.00,0:00:02.00,Qzx,,0,0,0,,{\\i1}Tere,\\Nmaailm", "Tere maailm"},
	})
}

func TestCommitMessage(t *testing.T) {
	expect(t, Named("commit"), Options{}, []example{
		{"fix(qzx): paranda viga\n\nPikem ‵qzx‵ jutt.\n\n    qzx\n\nSigned-off-by: Qzx Wv <a@b.ee>\n# qzx\n# --- >8 ---\nqzx", "paranda viga Pikem jutt"},
		{"Merge branch 'qzx'\n\nMärkus: üks\nThis reverts commit 1a2b3c4.", "Märkus üks"},
	})
}

func TestSourceCode(t *testing.T) {
	for name, examples := range map[string][]example{
		"go": {
			{"//go:build qzx\n// loeFailist avab HTTPServeri, faili_nimi ja os.Stdin.\n//\tqzx()\nx := \"// qzx\" + ‵\\‵ + '\"' /* üks\n * kaks */ // TODO(qzx): kolm",
				"Failist avab HTTP Serveri faili nimi ja Stdin üks kaks kolm"},
			{"qzx // veatu:ignore-line\n/* veatu:off */", "<ignore-line> <off>"},
		},
		"rust":       {{"fn f<'a>(x: &'a str) { r#\"\" // qzx\"# } /* üks /* kaks */ kolm */ qzx /// neli", "üks kaks kolm neli"}},
		"javascript": {{"x = /[\"]\\/\\/qzx/; y = a / b // üks\n‵\n// qzx‵ /** @param {qzx} wv kaks <qzx>\n * @returns {qzx | wv} kolm */", "üks kaks kolm"}},
		"c":          {{"/// \\param qzx üks\n/// \\brief kaks\n// @param", "üks kaks"}},
		"python":     {{"#!/usr/bin/qzx\ndef f():\n    \"\"\"Üks\n    kaks.\"\"\"\n    x = '''# qzx''' # kolm\n# noqa: qzx", "Üks kaks kolm"}, {"\"\"\"\n:param int qzx: üks\n:rtype: qzx\n:returns: kaks\"\"\"", "üks kaks"}},
		"shell":      {{"echo ${#qzx} $#qzx 'a # qzx' # üks\ncat <<EOF\nit's # qzx\nEOF\n# kaks", "üks kaks"}},
		"yaml":       {{"a: it's qzx#wv # üks", "üks"}},
		"lua":        {{"--[[ üks\nkaks ]] qzx -- kolm", "üks kaks kolm"}},
		"lexc":       {{"a%!qzx N ; ! üks", "üks"}},
	} {
		expect(t, Named(name), Options{}, examples)
	}
	expect(t, Named("json"), Options{Strings: true}, []example{{`{"qzx": "k\u00f5ik\non %d \"hea\""}`, "kõik on hea"}})
	expect(t, Named("python"), Options{Strings: true}, []example{{`print(f"tere {qzx}", 'maailm')`, "tere maailm"}})
}

func archive(t testing.TB, namesAndContents ...string) *bytes.Reader {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for i := 0; i < len(namesAndContents); i += 2 {
		f, err := w.Create(namesAndContents[i])
		if err == nil {
			_, err = f.Write([]byte(namesAndContents[i+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return bytes.NewReader(b.Bytes())
}

const (
	wordBody = `<w:document><w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>raa</w:t></w:r> <w:r><w:t>mat</w:t><w:tab/><w:t>on</w:t></w:r>` +
		`<w:del><w:r><w:delText>qzx</w:delText></w:r></w:del><w:instrText>QZX</w:instrText></w:p><w:p/><w:p><w:t>hea</w:t></w:p></w:document>`
	openBody = `<office:text><text:tracked-changes><text:p>qzx</text:p></text:tracked-changes><text:h>Üks</text:h>` +
		`<text:p>ka<text:span>ks</text:span><text:note><text:note-citation>1</text:note-citation><text:p>märkus</text:p></text:note><text:s text:c="2"/>kolm</text:p></office:text>`
)

func TestOffice(t *testing.T) {
	for _, test := range []struct {
		file        *bytes.Reader
		want, fault string
	}{
		{file: archive(t, "word/footnotes.xml", "<w:p><w:t>märkus</w:t></w:p>", "word/document.xml", wordBody), want: "raamat on\n\nhea\nmärkus\n"},
		{file: archive(t, "content.xml", openBody), want: "Üks\nkaks  kolm\nmärkus\n"},
		{file: archive(t, "content.xml", "<p>"), fault: "content.xml: XML syntax error on line 1"},
		{file: archive(t, "other.xml", ""), fault: "neither content.xml nor"},
		{file: bytes.NewReader([]byte("tere")), fault: "not an .odt or .docx"},
	} {
		got, _, err := Office(test.file, test.file.Size())
		if got != test.want || (err != nil) != (test.fault != "") || err != nil && !strings.Contains(err.Error(), test.fault) {
			t.Errorf("got %q, %v; want %q, %q", got, err, test.want, test.fault)
		}
	}
}

func FuzzOffice(f *testing.F) {
	f.Add(wordBody)
	f.Add(openBody)
	f.Fuzz(func(t *testing.T, xml string) {
		for _, name := range []string{"content.xml", "word/document.xml"} {
			file := archive(t, name, xml)
			if text, _, err := Office(file, file.Size()); err == nil && text != "" && !strings.HasSuffix(text, "\n") {
				t.Errorf("%q does not end a paragraph", text)
			}
		}
	})
}

func TestCommaIsSpeltUnlessItBreaksALayout(t *testing.T) {
	for _, test := range []struct {
		format, src string
		want        bool
	}{
		{"rst", "tean et on.", true},
		{"html", "tean et on.", true},
		{"rst", "tean et on.\n===========", false},
		{"go", "tean et on.", false},
	} {
		if spelt, ok := Named(test.format).Spell(test.src, 0, 4, "tean,"); ok != test.want || ok && spelt != "tean," {
			t.Errorf("%s %q: got %q, %v", test.format, test.src, spelt, ok)
		}
	}
}
