package document

import "testing"

var typstExamples = []example{
	{"#let problem = 1", ""},
	{"#import \"qzx\": wv\n#set text(font: \"Qzx\", lang: \"et\")\n= Üks <qzx>\n- *kaks* _kolm_~neli @qzx:wv. viis", "<document=et> Üks kaks kolm neli viis"},
	{"‵qzx‵-ga ‵‵ üks ‵‵‵qzx\n‵wv‵\n‵‵‵ $qzx \"$\" #box[$wv$]$ https://qzx.ee//wv kaks // qzx\n/* qzx /* wv */ qzx */ kolm", "üks kaks kolm"},
	{"#figure(image(\"qzx\", alt: \"üks\\nkaks\"), caption: [kolm [neli] #qzx.wv]) <qzx>\nviis#footnote[kuus]", "üks kaks kolm neli viis kuus"},
	{"#let qzx(wv) = {\n  let zz = \"]\" // qzx\n  if wv [üks] else [kaks]\n}\n#if qzx > 1 [kolm] else { wv } neli #for qzx in wv [viis] kuus", "üks kaks kolm neli viis kuus"},
	{"#strong[T]ere k#emph[õ]ik #link(\"qzx\")[Tartu]s k\\u{f5}ik raa-?mat \\#üks #qzx; ja", "Tere kõik Tartus kõik raa\u00ADmat ja"},
	{"üks #text(lang: \"en\")[one] kaks #[#set text(lang: \"lv\")\nviens] kolm\n#show raw: set text(lang: \"en\")\nneli", "üks <lang=en> one <lang=> kaks <lang=lv> viens <lang=> kolm <lang=en> <lang=> neli"},
	{"// veatu:off\n#table(\"üks\", align: \"qzx\", /* veatu:on */ [kaks])", "<off> üks <on */> kaks"},
}

func TestTypst(t *testing.T) { expect(t, Named("typst"), Options{}, typstExamples) }

func TestTypstChanges(t *testing.T) {
	expectChangeable(t, Named("typst"), "pikemsõna", []example{
		{"#strong[Te]re kõ#emph[ik] Tar#text(red)[tu] #qzx(title: \"üks\")[jah]", "jah"},
	})
}

func FuzzTypst(f *testing.F) { fuzzLight(f, "typst", typstExamples) }
