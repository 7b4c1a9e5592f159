package hyphen_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"veatu/hyphen"
)

// In these documents a | stands at each break.
var documents = map[hyphen.Format][]string{
	hyphen.Plain: {
		"Raa|ma|tu|ko|gu on\r\nava|tud, (isa). „ka|la“",
		"https://raamat.example/kala kala@raamat.example /usr/raamat/kala.txt ka|la",
		"raa\u00admatukogu ka|la",
	},
	hyphen.Markdown: {
		"---\ntitle: raamat\n---\n# Raa|mat\n\n`raamat` **ka|la**\n\n```\nraamat\n```\n\n    raamat\n",
		"[raa|mat](kala.md) [raa|mat][kala] [kala] [kala][] [[kala]] ka|la\n\n[kala]: raamat.md\n",
		"> [!IMPORTANT]\n> Ka|la[^raamat]\n\n[^raamat]: Ka|la\n",
		"**raa**ma|tu|ko|gu raa&shy;matukogu <kbd>raamat</kbd>",
	},
	hyphen.HTML: {
		`<title>raamat</title><p class="raamat" title="raamat">Raa|mat<!-- raamat --></p>`,
		`<pre>raamat</pre><code>raamat</code><script>raamat</script><style>raamat</style><textarea>raamat</textarea>`,
		`k&auml;|si &Otilde;u|na|&otilde;is t&#246;&#246;|riist raa&shy;matukogu raa&#173;matukogu`,
		`<b>raa</b>ma|tud <span lang="fi">kala</span> <span lang="et-EE">ka|la</span> ka|la`,
	},
}

func TestDocuments(t *testing.T) {
	h := open(t, "et", hyphen.Options{})
	for format, list := range documents {
		for _, want := range list {
			document := strings.ReplaceAll(want, "|", "")
			if got := hyphen.Insert(document, h.TextBreaks(document, format), "|"); got != want {
				t.Errorf("got  %q\nwant %q", got, want)
			}
		}
	}
}

func TestForeignTextFollowsItsLanguage(t *testing.T) {
	latvian := open(t, "lv", hyphen.Options{})
	h := open(t, "et", hyphen.Options{Foreign: func(tag string) *hyphen.Hyphenator {
		return map[string]*hyphen.Hyphenator{"lv": latvian}[tag]
	}})
	const want = `rud|zi <i lang="lv">ru|dzi</i> <i lang="xx">rudzi</i> rud|zi`
	page := strings.ReplaceAll(want, "|", "")
	if got := hyphen.Insert(page, h.TextBreaks(page, hyphen.HTML), "|"); got != want {
		t.Errorf("got %s", got)
	}
}

// FuzzText checks that breaks lie in order between characters, and that a second
// pass finds none.
func FuzzText(f *testing.F) {
	for format, list := range documents {
		for _, document := range list {
			f.Add(strings.ReplaceAll(document, "|", ""), uint8(format))
		}
	}
	h := open(f, "et", hyphen.Options{})
	f.Fuzz(func(t *testing.T, document string, n uint8) {
		format := hyphen.Format(n % 3)
		breaks, last := h.TextBreaks(document, format), 0
		for _, b := range breaks {
			if b.Offset <= last || b.Offset >= len(document) || !utf8.RuneStart(document[b.Offset]) {
				t.Fatalf("a break at %d, after one at %d", b.Offset, last)
			}
			last = b.Offset
		}
		once := hyphen.Insert(document, breaks, hyphen.SoftHyphen)
		if again := h.TextBreaks(once, format); len(again) > 0 {
			t.Errorf("a second pass gives %q", hyphen.Insert(once, again, "|"))
		}
	})
}
