package document

import "testing"

var orgExamples = []example{
	{"#+BEGIN_SRC python\nimport numpy\n#+END_SRC", ""},
	{"#+TITLE: Üks\n#+AUTHOR: Qzx\n#+LANGUAGE: et\n#+name: qzx\n#+caption: kaks\n# qzx veatu:off", "Üks <document=et> kaks <off>"},
	{"** TODO [#A] Üks :qzx:wv:\nSCHEDULED: <2020-01-01 Qzx>\n:PROPERTIES:\n:ID: qzx\n:END:\n:qzx:\nkaks\n:END:\n: qzx", "Üks kaks"},
	{"/üks kaks/ *kolm* _neli_ +viis+ =qzx\nwv= ~qzx~-ga /usr/qzx/wv/ ja/või", "üks kaks kolm neli viis ja või"},
	{"[[qzx]] [[file:qzx][üks]] [[qzx][Tartu]]s kaks[fn:qzx] [fn::kolm] [cite:@qzx] <<qzx>> <<<neli>>> file:qzx [2020-01-01 Qzx]", "üks Tartus kaks kolm neli"},
	{"$qzx$ \\(qzx\\) \\[qzx\\] $$qzx$$ $5 ja $6 k\\otilde{}ik \\ref{qzx} {{{qzx(wv)}}} @@html:qzx@@ src_sh[:qzx]{wv qzx}\n\\begin{qzx}\nwv\n\\end{qzx}", "ja kõik"},
	{"#+begin_quote\nüks\n#+end_quote\n- kaks :: kolm\n  #+begin_example\n  qzx\n  #+end_example\n| neli | =qzx= |\n|--+--|\n#+TBLFM: qzx\n[fn:qzx] viis", "üks kaks kolm neli viis"},
}

func TestOrg(t *testing.T) { expect(t, Named("org"), Options{}, orgExamples) }

func TestOrgChanges(t *testing.T) {
	expectChangeable(t, Named("org"), "pikemsõna", []example{
		{"<<<üks kaks>>> jah Üks kaks", "jah"},
		{"<<<pikemsõna>>> üks", ""},
		{"* OOTEL jah", "jah"},
		{"+-----+\n| üks |\n| öös |\n+-----+\n\nja\n| jah |", "ja jah"},
	})
}

func FuzzOrg(f *testing.F) { fuzzLight(f, "org", orgExamples) }

func TestOnlyOrgIsReadAsOrg(t *testing.T) {
	for src, want := range map[string]bool{
		"":                                  true,
		"Tekst\n\n** Pealkiri":              true,
		"\uFEFF#+TITLE: Pealkiri":           true,
		"Vaata [[https://a.example][siit]]": true,
		"server {\n  listen 80;\n  server_name example.org *.example.org;\n}": false,
		"#+++++\n<VirtualHost *:80>\n/*\n * tekst\n */":                       false,
		"$TTL 3600\n* IN A 192.0.2.1":                                         false,
		"@\tIN\tSOA\tns admin 1 2 3 4 5\n* IN A 192.0.2.1":                    false,
	} {
		if got := Identify("sites/example.org", src); (got.Name == "org") != want || !want && got != Unknown {
			t.Errorf("%q is read as %s", src, got.Name)
		}
	}
}
