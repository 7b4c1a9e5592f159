package document

import (
	"fmt"
	"strings"
	"testing"
)

// A recorder notes words, and marks in angle brackets.
type recorder struct{ items []string }

func (r *recorder) Word(w Word) { r.items = append(r.items, strings.Clone(w.Text)) }

func (r *recorder) Mark(s Span) bool {
	switch s.Kind {
	case Directive:
		r.items = append(r.items, "<"+strings.TrimSpace(s.Text)+">")
	case Language:
		r.items = append(r.items, "<lang="+s.Text+">")
	case DocumentLanguage:
		r.items = append(r.items, "<document="+s.Text+">")
	case Fault:
		r.items = append(r.items, "<fault>")
	}
	return true
}

func contents(f *Format, src string, opts Options) string {
	var r recorder
	new(Tokeniser).Scan(f, src, 0, opts, &r)
	return strings.Join(r.items, " ")
}

type example struct{ src, want string }

// expect checks each example with all three line ends. In a source, ‵ stands
// for a backtick.
func expect(t *testing.T, f *Format, opts Options, examples []example) {
	t.Helper()
	for _, e := range examples {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			src := strings.NewReplacer("\n", lineEnd, "‵", "`").Replace(e.src)
			if got := contents(f, src, opts); got != e.want {
				t.Errorf("%s %q\n got: %s\nwant: %s", f.Name, src, got, e.want)
			}
			checkInvariants(t, f, src, opts)
		}
	}
}

func TestWords(t *testing.T) {
	expect(t, Plain, Options{}, []example{
		{"Tere, maailm! Kas (see) on „õige“?", "Tere maailm Kas see on õige"},
		{"'tere' ‘tere’ Shakespeare’i Shakespeare'i Shakespeare´i", "tere tere Shakespeare’i Shakespeare'i Shakespeare´i"},
		{"raa\u00ADmat \u00ADja\u00AD a\u0304bols", "raa\u00ADmat ja a\u0304bols"},
		{"üks\u00A0kaks\u202Fkolm\u200Bneli—viis–kuus--seitse…kaheksa...üheksa", "üks kaks kolm neli viis kuus seitse kaheksa üheksa"},
		{"e-post sini-must-valge ees- ja EL-i võib\u2011olla", "e-post sini-must-valge ees ja EL-i võib\u2011olla"},
		{"a õ o\u0303 ja 😀tere😀 漢字tere 2×kaks", "ja tere tere kaks"},
		{"1990ndatel 1990-ndatel 5%-le mp3 µmol COVID-19 20-aastane", "aastane"},
		{`"Kevade"st õpilane(sed) USA:s -le -Tere`, "Kevade õpilane USA Tere"},
		{"ja/või tema/nemad/mõned /naerab/ üks,kaks", "ja või tema nemad mõned naerab üks kaks"},
		{"lõpp.Algus A.H.Tammsaare 12.jaanuar e.m.a.", "lõpp Algus Tammsaare jaanuar"},
		{"bad\xffbyte", "bad byte"},
	})
}

func TestWhatIsNotLanguage(t *testing.T) {
	for _, src := range []string{
		"https://example.org:81/qzx_(wv)#zzk", "(http://qzx.ee/a,b;c?d=[e])", "www.qzx.ee/wv", "mailto:qzx@wv.ee", "qzx.wv+k@example.org", "qzx.ee",
		"/usr/qzx", "./qzx", "../qzx/wv", "~/qzx", `C:\Qzx\wv`, "src/qzx/wv", "qzx/", "qzx.txt", "QZX.MD", ".qzx", "*.qzx", "qzx/wv.go:12",
		"3f9aqzx", "deadbeef", "123e4567-e89b-abcd-a456-426614174000", "QmFzZTY0IGlzIG5v/dCBhIHdvcmQ+qzx",
		"%s", "%1$s", "%(qzx)s", "%.2f", "%qzx%", "{qzx}", "{qzx}-le", "{{ qzx wv }}", "{% qzx %}", "${qzx}", "$(qzx)", "$qzx",
		"@qzx", "#qzx", "--qzx-wv", ":qzx:", "qzx_wv", "qzx=wv", "qzx::wv", "qzx()", "‵qzx wv‵", "‵qzx‵-iga", "‵qzx‵'iga",
	} {
		expect(t, Plain, Options{}, []example{{"enne " + src + " pärast", "enne pärast"}})
	}
}

func TestDirectivesInPlainText(t *testing.T) {
	expect(t, Plain, Options{}, []example{
		{"üks veatu:ignore-line\n# veatu:words Zork\nkaks", "üks <ignore-line> <words Zork> kaks"},
		{"‵veatu:off‵ on veatu: jah", "on veatu jah"},
	})
}

func TestFlagsAndPositions(t *testing.T) {
	const src = "Üks Kaks. **Kolm**as raa&shy;mat jne. ees- A. Tamm\n\nViis"
	var got []string
	Words(Markdown, src, Options{}, func(w Word) { got = append(got, fmt.Sprint(src[w.Start:w.End], " ", w.Flags)) })
	want := []string{
		fmt.Sprint("Üks ", Initial), fmt.Sprint("Kaks ", BeforeDot), fmt.Sprint("Kolm**as ", Initial|Escaped|Divided),
		fmt.Sprint("raa&shy;mat ", Escaped), fmt.Sprint("jne ", BeforeDot), fmt.Sprint("ees ", Initial|BeforeHyphen),
		"Tamm 0", fmt.Sprint("Viis ", Initial),
	}
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

type counter int

func (c *counter) Word(Word)      { *c++ }
func (c *counter) Mark(Span) bool { return true }

func TestWordsCostNoAllocation(t *testing.T) {
	for _, f := range []*Format{Plain, Markdown, HTML} {
		allocations := func(copies int) float64 {
			src := strings.Repeat("Tere, *õige* „maailm“ ja `kood` <b>ning</b> [link](http://x.ee) e-post.\n", copies)
			var tokeniser Tokeniser
			var n counter
			return testing.AllocsPerRun(3, func() { tokeniser.Scan(f, src, 0, Options{}, &n) })
		}
		if few, many := allocations(1), allocations(100); many > few {
			t.Errorf("%s: %v allocations for one line, %v for a hundred", f.Name, few, many)
		}
	}
}

func TestLocator(t *testing.T) {
	const src = "õ😀 a\r\nb\rc\n\nd"
	l := NewLocator(src, Position{1, 1})
	for _, want := range []struct {
		letter, line string
		at           Position
	}{{"a", "õ😀 a", Position{1, 4}}, {"b", "b", Position{2, 1}}, {"c", "c", Position{3, 1}}, {"d", "d", Position{5, 1}}} {
		at := l.Locate(strings.Index(src, want.letter))
		if start, end := l.Line(); at != want.at || src[start:end] != want.line {
			t.Errorf("%s is at %v in %q, want %v in %q", want.letter, at, src[start:end], want.at, want.line)
		}
	}
}

func ExampleWords() {
	const src = "Käivita `make` ja loe [juhendit](https://example.org)."
	Words(Markdown, src, Options{}, func(w Word) { fmt.Println(w.Start, w.Text) })
	// Output:
	// 0 Käivita
	// 16 ja
	// 19 loe
	// 24 juhendit
}
