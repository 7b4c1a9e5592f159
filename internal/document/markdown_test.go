package document

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	goldtext "github.com/yuin/goldmark/text"
)

func TestMarkdown(t *testing.T) {
	expect(t, Markdown, Options{}, []example{
		{"# Üks {#qzx}\n\n*kaks* __kolm__ **Tartu**s ~~neli~~ viis*kuus qzx_wv sõna_öö", "Üks kaks kolm Tartus neli viis kuus"},
		{"<https://example.org:81/qzx_(wv)#zzk> terre", "terre"},
		{"raa&shy;mat \\*üks\\*", "raa\u00ADmat üks"},
		{"[üks](qzx_(wv) \"kaks\") ![kolm](<qzx wv>) [neli][qzx] [Tartu](qzx)s[^qzx]\n\n[qzx]: /wv 'viis'", "üks kaks kolm neli Tartus viis"},
		{"https://qzx.ee/_wv_/[k]*z üks", "üks"},
		{"‵qzx‵ ‵‵q‵zx‵‵-ga ‵qzx\nwv‵ üks ‵ kaks\n\nkolm‵", "üks kaks kolm"},
		{"‵‵‵qzx\nwv\n~~~\n‵‵‵\nüks\n\n    qzx\n\n~~~\nqzx\n~~~", "üks"},
		{"- üks\n\n    kaks\n\n      qzx\n1. kolm\n   ‵‵‵\n   qzx\n   ‵‵‵\n> ‵‵‵\n> qzx\nneli", "üks kaks kolm neli"},
		{"|üks|‵qzx‵|\n|:--|--:|\n|kaks|kolm|", "üks kaks kolm"},
		{"$qzx$ hind $5 ja $6\n\n$$\nqzx\n\nwv\n$$\n{{< qzx wv >}} üks", "hind ja üks"},
		{"> [!NOTE]\n> üks\n\n!!! qzx \"Kaks\"\n\n    kolm\n\n[^qzx]: neli\n\n    viis\n\n::: qzx", "üks Kaks kolm neli viis"},
		{"<!-- qzx\n\nveatu:off -->\nüks <!-- veatu:on --> ‵<!-- veatu:off -->‵\n\n[//]: # (veatu:words Zork)", "<off> üks <on> <words Zork)>"},
		{"<div lang=\"en\"\n  class=qzx>\n\none <kbd>qzx</kbd>\n\n</div>\n\nüks", "<lang=en> one <lang=> üks"},
		{"silt <code> qzx\n\nüks <script> kaks\n\n<script>\nqzx\n\nqzx</script>kolm", "silt üks kaks kolm"},
		{"---\ntitle: \"Üks\"\nslug: qzx\ntags:\n  - qzx\ndescription: >\n  kaks\nlang: et\n---\nkolm", "Üks kaks <document=et> kolm"},
		{"+++\ntitle = 'Üks'\nqzx = 'wv'\n+++\nkaks", "Üks kaks"},
		{"---\nüks", "üks"},
		{"---\n\nÜks lause siin.\n\n---\nkaks", "Üks lause siin kaks"},
	})
	expect(t, Markdown, Options{BodyOnly: true}, []example{{"---\ntitle: qzx\n---\n[üks](a \"qzx\")", "üks"}})
}

// goldmarkWords returns the words that a CommonMark parser takes for text.
func goldmarkWords(src string) string {
	var b strings.Builder
	root := goldmark.DefaultParser().Parse(goldtext.NewReader([]byte(src)))
	_ = ast.Walk(root, func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		switch n := n.(type) {
		case *ast.CodeSpan:
			return ast.WalkSkipChildren, nil
		case *ast.Text:
			if entering {
				b.WriteString(" " + string(n.Value([]byte(src))))
			}
		}
		return ast.WalkContinue, nil
	})
	return strings.Join(strings.FieldsFunc(b.String(), func(r rune) bool { return r < 'a' || r > 'z' }), " ")
}

func TestMarkdownAgreesWithGoldmark(t *testing.T) {
	prefixes := []string{"", "", "", "", "> ", "- ", "1. ", "  ", "   ", "    ", "* ", "      "}
	bodies := []string{"@", "@ @", "", "", "# @", "```", "~~~ @", "@ ` @ ` @", "@ `` @ ` @ `` @", "*@* **@**", "[@](@) @", "![@](/@_(@))", "@ <http://@> @", "@ <b>@</b>", "@ ` @\n@ ` @"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		var b strings.Builder
		for range 1 + random.IntN(8) {
			prefix, body := prefixes[random.IntN(len(prefixes))]+prefixes[random.IntN(len(prefixes))], bodies[random.IntN(len(bodies))]
			if body == "" {
				prefix = ""
			}
			b.WriteString(prefix + body + "\n")
		}
		src := b.String()
		for n := 0; strings.Contains(src, "@"); n++ {
			src = strings.Replace(src, "@", fmt.Sprintf("w%c%c", 'a'+n/26, 'a'+n%26), 1)
		}
		got := strings.TrimSpace(strings.TrimSuffix(contents(Markdown, src, Options{}), "<fault>"))
		if want := goldmarkWords(src); got != want {
			t.Fatalf("%s\n got: %s\nwant: %s", src, got, want)
		}
	}
}
