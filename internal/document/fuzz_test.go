package document

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func spans(f *Format, src string, from int, opts Options) (list []Span) {
	f.Scan(src, from, opts, func(s Span) bool {
		list = append(list, s)
		return true
	})
	return list
}

// checkInvariants checks what the package promises for any input.
func checkInvariants(t *testing.T, f *Format, src string, opts Options) {
	t.Helper()
	all, end := spans(f, src, 0, opts), 0
	for i, s := range all {
		if s.Start < end || s.End < s.Start || s.End > len(src) || s.Kind == Prose && s.Text != src[s.Start:s.End] {
			t.Fatalf("%s %q: span %+v is out of place", f.Name, src, s)
		}
		if end = s.End; s.Kind != Resume {
			continue
		}
		isResume := func(s Span) bool { return s.Kind == Resume }
		if got, want := slices.DeleteFunc(spans(f, src, s.Start, opts), isResume), slices.DeleteFunc(slices.Clone(all[i:]), isResume); !slices.Equal(got, want) {
			t.Fatalf("%s %q from %d:\n got: %+v\nwant: %+v", f.Name, src, s.Start, got, want)
		}
		_, next := LineEnd(src, s.Start)
		if got := spans(f, src[:next], 0, opts); len(got) <= i || !slices.Equal(got[:i+1], all[:i+1]) {
			t.Fatalf("%s %q: the spans before %d depend on later lines", f.Name, src, s.Start)
		}
	}
	end = 0
	Words(f, src, opts, func(w Word) {
		if w.Start < end && w.Flags&Escaped == 0 || w.End > len(src) || w.Start >= w.End || w.Flags&Escaped == 0 && w.Text != src[w.Start:w.End] {
			t.Fatalf("%s %q: word %+v is out of place", f.Name, src, w)
		}
		end = w.End
	})
}

func FuzzScan(f *testing.F) {
	f.Add("---\ntitle: a\nlang: et\n---\n# Üks\n> - `kaks\n kolm` [a](b \"c\") <i lang=en alt='x y'>x</i> $x$\n\n```\nx\n```\n<!-- veatu:off -->\n[a]: b 'c'")
	f.Add(`\begin{a}{b} k\~{o}ik {\"a} $x$ \verb|x| \foreignlanguage{a}{b} % veatu:on`)
	f.Add("msgid \"a\"\nmsgstr \"Sa_l\\u00e4 <b>&x\"\n1\n0:1 --> 2\n<i>a{b}\\N&amp;\nDialogue: a,b")
	f.Add("// aB_c\n/* a /* b */ */ 'x' r#\"a\"# <<EOF\na\nEOF\n\"\"\"a\"\"\" x=/a/ # b <![CDATA[a]]><script>a</script>")
	f.Fuzz(func(t *testing.T, src string) {
		if len(src) > 400 {
			t.Skip("the check of resumption is quadratic")
		}
		for _, name := range Names() {
			checkInvariants(t, Named(name), src, Options{Strings: true})
		}
	})
}

// BenchmarkHostile repeats what could make a scanner search far ahead, or
// back, again and again. All should run at megabytes a second.
func BenchmarkHostile(b *testing.B) {
	units := []string{"a", "a ", "`", "` `` ", "[", "](", "](a \"", "](<", "<", "<a ", "<a b='", "<!--", "<b lang=a>", "$a ", "{{", "a*", "*", "> ", "- ", "[^",
		"&", "a.", "a-", "-", ".", "a--", "'", "\"a\" ", "\"\"\"", "\\a[", "\\ref{", "/*", "/* */", "/", "<<A\n", "veatu:a\n", "<!--veatu:a-->", "aB", "a_", "\r", "`\n", " ", "#", "r#"}
	for _, name := range []string{"text", "markdown", "html", "latex", "po", "subtitles", "commit", "rust", "javascript", "python", "shell"} {
		for _, unit := range units {
			src := "msgid \"a\"\nmsgstr \"A" + strings.Repeat(unit, 200_000/len(unit)) + "\""
			if name != "po" {
				src = src[strings.IndexByte(src, 'A')+1 : len(src)-1]
			}
			b.Run(name+"/"+unit, func(b *testing.B) {
				b.SetBytes(int64(len(src)))
				for b.Loop() {
					Words(Named(name), src, Options{Strings: true}, func(Word) {})
				}
			})
		}
	}
}

func TestRandomMarkup(t *testing.T) {
	marks := strings.Fields("ab Õö a-b 1 . - ' \" ` `` ``` * _ [ ] ]( ) ( [^a]: [a]: < > <a <b> </b> <code> <script> </script> <p lang=en alt= /> <!-- --> <![CDATA[ ]]> <? " +
		"& &amp; &shy; $ $$ { } {{ | # --- +++ title: lang: !!! 1. \\ \\\" \\v \\i \\ss \\u00 \\begin \\verb \\def \\foreignlanguage % veatu:on " +
		"// /* */ / r# <<A A \"\"\" msgid msgstr 0:1 Dialogue: , : = TODO \xff \u0303")
	marks = append(marks, " ", " ", " ", " ", "    ", "\t", "\n", "\n", "\n", "\n", "\n\n", "\r\n", "\r", "msgid \"a\"\nmsgstr \"")
	names := strings.Fields("markdown markdown markdown text html xml latex po subtitles commit go rust python shell ruby lua lexc")
	random := rand.New(rand.NewPCG(3, 4))
	for range 20_000 {
		var src strings.Builder
		for range 1 + random.IntN(14) {
			src.WriteString(marks[random.IntN(len(marks))])
		}
		checkInvariants(t, Named(names[random.IntN(len(names))]), src.String(), Options{Strings: true})
	}
}
