package document

import (
	"strings"
	"testing"
)

func TestIdentify(t *testing.T) {
	const qtFile = `<?xml version="1.0"?><!DOCTYPE TS><TS language="et">`
	for _, test := range []struct{ path, src, want string }{
		{"et.ts", qtFile, "qt"}, {"et.ts", "<T>(x: T) => x", "javascript"}, {"et.ts", "", "javascript"},
		{"et.json", "", "json-messages"}, {"public/locales/it/common.json", "", "json-messages"}, {"i18n/app.json", "", "json-messages"},
		{"it.json", `{"save": "Salva"}`, "json-messages"}, {"id.json", `{"kind": "uuid"}`, "json"}, {"user_id.json", `{"a": "Qzx"}`, "json"},
		{"i18n/package.json", "", "json"}, {"tsconfig.es.json", "", "json"}, {"docs/en/data.json", `{"a": "Qzx"}`, "json"},
		{"_locales/et/messages.json", "", "webextension"}, {"locales/et/messages.json", `{"a": "Üks"}`, "json-messages"},
		{"et.yml", "", "yaml-messages"}, {"devise.yml", "# a\net:\n  a: b", "yaml-messages"}, {"rule.yml", "id:\n  a: b", "yaml"},
		{".github/workflows/ci.yml", "on:\n  push:", "yaml"}, {"docs/en/mkdocs.yml", "", "yaml"},
		{"messages_et.properties", "", "properties"}, {"messages.properties", "", "properties"}, {"gradle.properties", "", "config"},
		{"res/values-fr/strings.xml", "", "android"}, {"res/values/a.xml", "<resources>", "android"}, {"pom.xml", "<project><resources>", "xml"},
		{"a.ftl", "# a\nsave = Salvesta", "fluent"}, {"a.ftl", "<#list a as b>", "text"},
		{"a.xlf", "", "xliff"}, {"a.resx", "", "resx"}, {"a.arb", "", "arb"}, {"a.ipynb", "", "notebook"}, {"a.fodt", "", "fodt"},
	} {
		if got := Identify(test.path, test.src).Name; got != test.want {
			t.Errorf("Identify(%q, %q) is %s, want %s", test.path, test.src, got, test.want)
		}
	}
	for _, name := range []string{"json", "yaml", "xml", "xliff", "po"} {
		if got := Named(name); got.Name != name || got.Translation != among("xliff po", name) {
			t.Errorf("Named(%q) is %+v", name, got)
		}
	}
}

func TestMessages(t *testing.T) {
	var examples []example
	for _, e := range []example{
		{"{n, plural, one {# vigaa} other {# faili}}", "vigaa faili"},
		{"Üks {qzx, select, qzxa {kaks {n, plural, offset:1 =0 {kolm} other {{qzx} neli}}} other {viis}} kuus", "Üks kaks kolm neli viis kuus"},
		{"üks fail{n, plural, one {} other {id}} ja {n, plural, other {kaust}}ga", "üks ja kaust"},
		{"{n, plural, one {üks '}' kaks} other {kolm}} {n, plural, one {neli} viis", "üks kaks kolm neli viis"},
		{"{qzx, date, qzx} üks {0:qzx} {{ qzx, qzx }} {{{qzx}}} { qzx } {qzx}ile kaks", "üks kaks"},
		{"%{qzx} %<qzx>s %(qzx)s %1$s %qzx% ${qzx} $QZX$ :qzx __qzx__ $t(qzx) @:qzx üks: kaks", "üks kaks"},
		{"{0,choice,0#üks fail|1<{0} faili} {{PLURAL:$1|kaks|kolm}}", "fail faili kaks kolm"},
		{"<a href='qzx wv'>Tartu</a>s<br>on <code>qzx</code> <0>üks</0> k&otilde;ik ‵qzx‵ [kaks](qzx)", "Tartus on üks kõik kaks"},
		{"Sa&lvesta", "Salvesta"}, {"_Ava fail", "Ava fail"}, {"Google''i pood", "Google'i pood"}, {"üks | kaks", "üks kaks"},
		{"saveButton", ""}, {"save_button", ""}, {"QZX_WV", ""}, {"img/qzx.png", ""}, {"et-EE", ""}, {"d. MMMM yyyy", ""}, {"Laius mm", "Laius mm"},
	} {
		examples = append(examples, example{`{"qzx": "` + e.src + `"}`, e.want})
	}
	expect(t, jsonMessages, Options{}, examples)
}

func TestJSONMessages(t *testing.T) {
	expect(t, jsonMessages, Options{}, []example{
		{`{"saveBtn":"{n, plural, one {# vigaa} other {# faili}}"}`, "vigaa faili"},
		{`{"qzx wv": {"qzx": ["k\u00f5ik\non", "\"hea\" \\"], "n": 1, "b": true}, "_comment": "qzx"}`, "kõik on hea"},
		{"{ // qzx veatu:off\n qzx: 'üks \"kaks\"', /* qzx */ }", "<off> üks kaks"},
		{`{"a": "Üks", "@a": {"description": "qzx", "placeholders": {"b": {"type": "qzx"}}}, "@@locale": "et"}`, "<document=et> Üks"},
		{`{"a": {"defaultMessage": "Üks", "description": "qzx"}, "b": {"description": "Kaks"}}`, "Üks Kaks"},
		{`[{"id": "Qzx wv", "translation": "Üks"}]`, "Üks"},
		{`{"et": {"a": "Üks"}}`, "<document=et> Üks"},
		{`{"et": {"a": "Üks"}, "lv": {"a": "Viens"}}`, "<lang=et> Üks <lang=lv> Viens"},
		{`{"id": {"a": "Üks"}, "name": "Kaks"}`, "Üks Kaks"},
	})
	expect(t, webExtension, Options{}, []example{
		{`{"a": {"description": "qzx", "message": "Üks $QZX$", "placeholders": {"message": {"content": "qzx"}}}}`, "Üks"},
	})
}

func TestYAMLMessages(t *testing.T) {
	expect(t, yamlFormat, Options{}, []example{
		{"et:\n  save: Salvesta vigaa", "<document=et> Salvesta vigaa"},
		{"---\n# qzx\n'et':\n  qzx wv: üks\n    kaks # qzx veatu:off\n  \"qzx\":\n    kolm", "<document=et> üks kaks <off> kolm"},
		{"- id: Qzx wv\n  translation: Üks", "Üks"},
		{"et:\n  a: üks\nlv:\n  a: viens", "<lang=et> üks <lang=lv> viens"},
		{"qzx: |-\n  üks: kaks\n\n  # kolm\n# qzx\nwv: >2 # qzx\n    neli\n  viis\nqzx: kuus", "üks kaks kolm neli viis kuus"},
		{"a: 'Google''i\n  pood'\nb: \"k\\xF5ik raa\\\n  mat\"", "Google'i pood kõik raamat"},
		{"a: [üks, 'kaks', {qzx: kolm, \"qzx\": neli},\n  :qzx, *qzx]\nb:\n- viis\n- qzx: kuus\n  wv: seitse", "üks kaks kolm neli viis kuus seitse"},
		{"a: &qzx üks\nb: *qzx\nc: !!binary |\n  qzx\nd: ! 'kaks'\ne: false\nf: :qzx\n? qzx\n: kolm\n_meta:\n  a: qzx\ng: neli", "üks kaks kolm neli"},
	})
}

func TestProperties(t *testing.T) {
	expect(t, properties, Options{}, []example{
		{`nupp=Salvesta t\u00f6\u00f6leht vigaa`, "Salvesta tööleht vigaa"},
		{"# qzx \\\nqzx : üks\n! veatu:off\nqzx\\ wv\\=qzx kaks {0} raa\\\n   mat\\\\\nqzx\nqzx=http\\://qzx", "üks <off> kaks"},
		{"a = raa\\\n  mat on \\\n  # hea", "raamat on hea"},
	})
}

func TestFluent(t *testing.T) {
	expect(t, fluentFormat, Options{}, []example{
		{"# qzx\nqzx = Üks { $qzx } kaks { -qzx(case: \"qz}x\") }i\n    kolm\n    .title = Neli\n    .accesskey = qzx", "Üks kaks kolm Neli"},
		{"qzx =\n    { NUMBER($qzx) ->\n        [qzx] üks\n       *[other] <b>kaks</b> { $n }\n} kolm\n-qzx = Neli\n    .gender = qzx", "üks kaks kolm Neli"},
		{"qzx = üks fail{ $n ->\n [one] i\n *[other] id\n }", "üks"},
	})
}

func TestXMLMessages(t *testing.T) {
	expect(t, qtFormat, Options{}, []example{
		{`<source>Save</source><translation>Salvesta vigaa</translation>`, "Salvesta vigaa"},
		{`<!DOCTYPE TS><TS language="et_EE" sourcelanguage="en"><context><name>Qzx</name><message><comment>qzx</comment>` +
			`<translation><numerusform>%n fail</numerusform><numerusform>Sa&amp;lvesta &lt;b id=&quot;qzx&quot;&gt;kõik</numerusform></translation></message>` +
			`<message><translation type="vanished">qzx</translation></message></context></TS>`, "<document=et_EE> fail Salvesta kõik"},
	})
	expect(t, Named("xliff"), Options{}, []example{
		{`<xliff><file source-language="en" target-language="et"><trans-unit><source>qzx</source><target>Üks <ph>qzx</ph> <g id="1">kaks</g> ` +
			`<x id="START_BOLD_TEXT"/>kolm<x id="CLOSE_BOLD_TEXT"/> <x id="1"/>ile <mrk mtype="protected">qzx</mrk></target><note>qzx</note>` +
			`<alt-trans><target>qzx</target></alt-trans></trans-unit><group translate="no"><group></group><target>qzx</target></group>` +
			`<trans-unit><source>Qzx wv</source><target>Qzx wv</target></trans-unit></file></xliff>`, "<document=et> Üks kaks kolm"},
		{`<xliff srcLang="en" trgLang="lv"><file><unit><segment><source>qzx</source><target><pc id="1">Viens</pc> <![CDATA[<b>divi</b>]]></target></segment></unit></file></xliff>`,
			"<document=lv> Viens divi"},
		{`<file target-language="fr"><target>Un</target></file><file target-language="et"><target>Üks</target></file>`, "<lang=fr> Un <lang=et> Üks"},
	})
	expect(t, Named("resx"), Options{}, []example{
		{`<root><!-- <data><value>qzx</value></data> --><resheader><value>qzx</value></resheader><data name="qzx"><value>Üks {0}</value><comment>qzx</comment></data>` +
			`<data name="a" type="Qzx"><value>qzx</value></data><data name="&gt;&gt;a.Name"><value>qzx</value></data></root>`, "Üks"},
	})
	expect(t, androidXML, Options{}, []example{
		{`<resources tools:locale="et"><string name="qzx">Google\'i\npood <xliff:g id="a">qzx</xliff:g></string><!-- veatu:off --><string translatable="false">qzx</string>` +
			`<plurals><item quantity="one">%d fail</item></plurals><string-array><item>@string/qzx</item></string-array><style><item>qzx</item></style></resources>`,
			"<document=et> Google'i pood <off> fail"},
	})
}

func TestNotebook(t *testing.T) {
	const file = `{"cells": [
 {"source": ["# K\u00f5ik\n", "‵‵‵\n", "qzx\n", "‵‵‵\n", "<i lang=\"en\">one"], "cell_type": "markdown", "metadata": {"source": "qzx"}},
 {"cell_type": "code", "outputs": [{"text": ["# qzx"]}], "source": "qzx = \"// qzx\" // üks\n# qzx"},
 {"cell_type": "code", "source": ["%%bash\n", "qzx # kaks"]},
 {"cell_type": "raw", "source": ["qzx"]},
 {"cell_type": "markdown", "source": ["raa", "mat vigaa"]}
], "metadata": {"kernelspec": {"display_name": "qzx", "language": "C++17"}}}`
	expect(t, notebookFormat, Options{}, []example{{file, "Kõik <lang=en> one <lang=> üks kaks raamat vigaa"}})
	var last Word
	Words(notebookFormat, file, Options{}, func(w Word) { last = w })
	if want := strings.Index(file, "vigaa"); last.Start != want || last.Flags&Escaped != 0 {
		t.Errorf("the last word is %+v, want it at %d", last, want)
	}
}

// TestMalformed checks that a fault is told, on its line, and that the scan goes on.
func TestMalformed(t *testing.T) {
	for _, test := range []struct {
		format, src string
		line        int
		words       string
	}{
		{"json-messages", "{\"a\": \"üks\",\n\"b\": \"qzx,\n\"c\": \"kaks\"}", 2, "üks kaks"},
		{"json-messages", "{\"a\": qzx,\n\"c\": \"kaks\"}", 1, "kaks"},
		{"json-messages", "{\"@a\": {\n\"c\": \"qzx\"}", 2, ""},
		{"json-messages", "{\"a\": \"üks\" /*\n\"c\": \"qzx\"}", 1, "üks"},
		{"yaml-messages", "a: üks\nb: \"qzx\nc: \"kaks\"", 2, "üks kaks"},
		{"yaml-messages", "a: üks\nb: 'kaks' qzx\nc: kolm", 2, "üks kaks kolm"},
		{"yaml-messages", "a: üks\nb: qzx: kaks", 2, "üks kaks"},
		{"yaml-messages", "a: üks\n  qzx wv: kaks", 2, "üks kaks"},
		{"yaml-messages", "a:\n    b: üks\n  c: kaks", 3, "üks kaks"},
		{"yaml-messages", "a:\n\tb: üks", 2, "üks"},
		{"yaml-messages", "a: üks\nqzx wv\nc: kaks", 2, "üks kaks"},
		{"yaml-messages", "%{n}: üks", 1, "üks"},
		{"yaml-messages", "a: üks\nb: %{n} kaks", 2, "üks kaks"},
		{"yaml-messages", "a: üks\nb: - kaks", 2, "üks kaks"},
		{"yaml-messages", "a: üks\nb: {qzx: kaks", 2, "üks kaks"},
		{"yaml-messages", "a: [üks,\nc: kaks", 1, "üks kaks"},
		{"fluent", "a = üks { $qzx\nb = kaks", 1, "üks kaks"},
		{"fluent", "a = üks\nqzx qzx\nb = kaks", 2, "üks kaks"},
		{"qt", "<translation>üks\n<source>qzx</source><translation>kaks</translation>", 2, "üks kaks"},
		{"android", "<string name=\"a>qzx</string>\n<string>kaks</string>", 1, "kaks"},
		{"android", "<string>üks</string>\n<!-- <string>qzx</string>", 2, "üks"},
		{"xliff", "<target>üks <ph>qzx</target>\n<target>kaks</target>", 1, "üks kaks"},
		{"xliff", "<xliff><group translate=\"no\"><target>qzx</target>\n</xliff>", 2, ""},
		{"po", "msgid \"a\"\nmsgstr \"qzx\nmsgid \"b\"\nmsgstr \"kaks\"", 2, "kaks"},
		{"notebook", "{\"cells\": [{\"cell_type\": \"markdown\", \"source\": [\"üks\"]},\n{\"source\": [\"qzx", 2, "üks"},
		{"notebook", "{\"cells\": [{\"cell_type\": \"code\",\n\"source\": \"# qzx\"}], \"metadata\": {\"language_info\": {\"name\": \"qzx\"}}}", 2, ""},
		{"notebook", "[1]", 1, ""},
		{"json-messages", `["üks ` + strings.Repeat(`\t`, maxPieces) + ` qzx", "kaks"]`, 1, "üks kaks"},
		{"fodt", "<text:p>üks<text:note-citation>qzx\n</text:p><text:p>kaks</text:p>", 2, "üks kaks"},
	} {
		f, line := Named(test.format), 0
		for _, s := range spans(f, test.src, 0, Options{}) {
			if s.Kind == Fault && line == 0 {
				line = 1 + strings.Count(test.src[:s.Start], "\n")
			}
		}
		var words []string
		Words(f, test.src, Options{}, func(w Word) { words = append(words, strings.Clone(w.Text)) })
		if got := strings.Join(words, " "); line != test.line || got != test.words {
			t.Errorf("%s %.200q: fault on line %d and %q, want %d and %q", f.Name, test.src, line, got, test.line, test.words)
		}
		checkInvariants(t, f, test.src, Options{})
	}
}

func TestMessageLabels(t *testing.T) {
	for src, want := range map[string]bool{
		`{"a": "dark-mode"}`: true, `{"Save it": "Save it"}`: true, `{"a": "{n, plural, qzx wv"}`: true,
		`{"a": "Tume"}`: false, `{"a": "tume taust"}`: false,
	} {
		var last Word
		Words(jsonMessages, src, Options{}, func(w Word) { last = w })
		if got := last.Flags&Label != 0; got != want {
			t.Errorf("%s: label is %t", src, got)
		}
	}
	if last := spans(fluentFormat, "-brand = Qzx", 0, Options{})[2]; !last.Label {
		t.Errorf("the term %+v is no label", last)
	}
}

func TestSpellMessages(t *testing.T) {
	// The word that is replaced stands between bars. An empty result is a refusal.
	for _, test := range []struct{ format, src, replacement, want string }{
		{"properties", `a=|koik|`, "kõik", `k\u00f5ik`},
		{"properties", `a=\u00C4ra |koik|`, "kõik", `k\u00F5ik`},
		{"properties", `a=Ära |koik|`, "kõik", "kõik"},
		{"properties", `a=Ära |k\u00f6ik|`, "kõik", `k\u00f5ik`},
		{"properties", `a=|dont|`, "don't", ""},
		{"properties", `a=|doesnn''t| {0}`, "doesn't", "doesn''t"},
		{"json-messages", `{"a": "|koik|"}`, "kõik", `k\u00f5ik`},
		{"json-messages", `{"a": "|dont| {{n}}"}`, "don't", "don't"},
		{"json-messages", `{"a": "|dont| {n}"}`, "don't", ""},
		{"json-messages", `{"a": '|dont|'}`, "don't", ""},
		{"json-messages", `{"a": "|ab|"}`, `a"b`, ""},
		{"notebook", `"|dont|"`, "don't", ""},
		{"yaml-messages", "a: |noo|\n", "no", ""},
		{"yaml-messages", "a: [&b |nul|, c]", "Null", ""},
		{"yaml-messages", "a: say |noo|\n", "no", "no"},
		{"yaml-messages", "a: '|dont|'", "don't", ""},
		{"yaml-messages", "a: |ab|", "a: b", ""},
		{"android", `<string>|dont|</string>`, "don't", `don\'t`},
		{"qt", `<?xml version="1.0" encoding="ISO-8859-1"?>|koik|`, "kõik", ""},
		{"qt", `<?xml version="1.0" encoding="UTF-8"?>|koik|`, "kõik", "kõik"},
		{"fodt", `|ab|`, "a&b", ""},
		{"fluent", `a = |ab|`, ".ab", ""},
	} {
		start, end := strings.Index(test.src, "|"), strings.LastIndex(test.src, "|")-1
		got, ok := Named(test.format).spell(strings.ReplaceAll(test.src, "|", ""), start, end, test.replacement)
		if ok != (test.want != "") || ok && got != test.want {
			t.Errorf("%s %s with %s: got %q, %t; want %q", test.format, test.src, test.replacement, got, ok, test.want)
		}
	}
}
