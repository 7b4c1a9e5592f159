package document

import "testing"

var asciiDocExamples = []example{
	{"[source,python]\n----\nimport numpy\n----", ""},
	{"// qzx\n= Üks\nQzx Wv <a@b.ee>\nv1, qzx\n:lang: et\n:qzx: wv\n:description: kaks \\\n  kolm\n\n[[qzx]]\n== Neli\n\nNOTE: viis", "Üks <document=et> kaks kolm Neli viis"},
	{"Üks\n\nKaks\n----\n\nkolm\n\n....\nqzx\n....\n\n++++\nqzx\n++++\n‵‵‵qzx\nwv\n‵‵‵\n\n qzx\nwv\n\n[source]\n.Neli\nqzx\n\nviis", "Üks Kaks kolm Neli viis"},
	{"[quote, Qzx Wv]\n____\nüks\n____\n\n====\nkaks\n====\n[stem]\n--\nqzx\n--\n--\nkolm\n--", "üks kaks kolm"},
	{"* üks\n  kaks\n+\n----\nqzx\n----\n  ** kolm\n\nneli::\n\n  viis\n\n<1> kuus", "üks kaks kolm neli viis kuus"},
	{"‵qzx‵-ga +qzx+ ++qzx++ pass:[qzx] stem:[qzx\\] wv] {qzx} kbd:[Qzx] \"‵üks‵\" **T**ere _kaks_ [.qzx]#kolm# C++ k&otilde;ik", "üks Tere kaks kolm kõik"},
	{"<<qzx>> <<qzx,üks>> xref:qzx.adoc#wv[kaks] https://qzx.ee/_wv[Tartu]s link:qzx[kolm,window=qzx] {qzx}/wv[neli] [[qzx]]viisfootnote:qzx[kuus]", "üks kaks Tartus kolm neli viis kuus"},
	{"image::qzx wv.png[Üks,200,title=\"kaks, kolm\",role=qzx]\ninclude::qzx[tag=wv]\nifdef::qzx[]\nneli\nendif::qzx[]", "Üks kaks kolm neli"},
	{"[cols=\"1,2\"]\n|===\n|üks |kaks\n\n2+|kolm m|qzx\na|[source]\n----\nqzx\n----\n|neli\n|===\n\nviis", "üks kaks kolm neli viis"},
	{"* üks\n+\n $ qzx\n\n|===\n|C++ kaks |‵qzx++ wv‵\n|===\n\n‵‵qzx‵‵‵'s kolm ‵qzx‵ '‵neli‵' ‵\"qzx\"‵", "üks kaks kolm neli"},
	{"// veatu:off\nüks\n// veatu:on\n  kaks\n\n////\nqzx\nveatu:off\n////", "<off> üks <on> kaks <off>"},
}

func TestAsciiDoc(t *testing.T) { expect(t, Named("asciidoc"), Options{}, asciiDocExamples) }

func TestAsciiDocChanges(t *testing.T) {
	expectChangeable(t, Named("asciidoc"), "pikemsõna", []example{
		{"ja\n\nÜks\n---\n\njah\n\nei ole siin\n----\nqzx\n----", "ja jah"},
		{"|===\na|\n $ üks\n|jah\n|===", "jah"},
		{"**T**ere link:a[Tartu]s jah", "jah"},
		{"[cols=\"1m,2\"]\n|===\n|üks |kaks\n|===\n\njah", "jah"},
	})
}

func FuzzAsciiDoc(f *testing.F) { fuzzLight(f, "asciidoc", asciiDocExamples) }
