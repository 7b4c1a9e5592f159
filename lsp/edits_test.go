package lsp

import (
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"veatu/internal/document"
	"veatu/internal/lint"
	"veatu/internal/testenv"
)

// slowPosition is the oracle for a buffer's positions.
func slowPosition(text string, offset int, e encoding) position {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text[:offset]), "\n")
	last := lines[len(lines)-1]
	units := map[encoding]int{utf8Units: len(last), utf16Units: len(utf16.Encode([]rune(last))), utf32Units: len([]rune(last))}
	return position{len(lines) - 1, units[e]}
}

// boundary moves an offset back to one that a position can name.
func boundary(text string, offset int) int {
	for offset > 0 && offset < len(text) && (!utf8.RuneStart(text[offset]) || text[offset-1:offset+1] == "\r\n") {
		offset--
	}
	return offset
}

func TestRandomEditsEqualAFreshCheck(t *testing.T) {
	pieces := []string{"", "", " ", " ", "\n", "\r\n", "\r", "\n\n", "\r\n\r\n", "😀", "õ", "o\u0303", "r", "terre ", "söödakse ", "`", "*", "[", "](a)", "> ", "    ",
		"\n```\n", "\r\n```go\r\n", "<!--", "-->", "&shy;", "<!-- veatu:ignore-line -->", "<!-- veatu:off -->", "<!-- veatu:on -->", "<!-- veatu:on -->",
		"\n\nSuur maja ja väike raamat on siin, aga see lause on nii pikk, et tekst kasvab.\n\n"}
	start := strings.Repeat("# Õun 😀\r\n\r\nTere, maailmm! See on `kood` ja üks üsna tavaline lause, milles pole viga.\n\n", 20)
	const editsEach = 1000
	for seed, e := range []encoding{utf16Units, utf8Units, utf32Units} {
		c := estonian(t).start(`{"capabilities": {"general": {"positionEncodings": ["` + string(e) + `"]}}}`)
		linter, err := lint.New(lint.Options{Sentences: true})
		c.must(err)
		checker, err := linter.Checker(c.path("a.md"))
		c.must(err)
		random, current, seen := rand.New(rand.NewPCG(uint64(seed), 9)), start, 0
		c.open("a.md", current)
		for i := range editsEach {
			var changes []object
			for range 1 + random.IntN(5)/3 {
				from := boundary(current, random.IntN(len(current)+1))
				to := boundary(current, min(from+random.IntN(4)*random.IntN(8), len(current)))
				piece := pieces[random.IntN(len(pieces))]
				changes = append(changes, object{"range": span{slowPosition(current, from, e), slowPosition(current, to, e)}, "text": piece})
				current = current[:from] + piece + current[to:]
			}
			if i%125 == 124 { // before fences and comments have swallowed all the prose
				changes, current = append(changes, object{"text": start}), start
			}
			c.change("a.md", changes...)
			c.sync()

			var want, got []span
			for _, f := range checker.Open(document.Markdown, current).Findings() {
				want = append(want, span{slowPosition(current, f.Start, e), slowPosition(current, f.End, e)})
			}
			for _, d := range c.published[c.uri("a.md")] {
				if d.Code != "notice" {
					got = append(got, d.Range)
				}
			}
			if seen += len(got); !slices.Equal(got, want) {
				t.Fatalf("%s, edit %d, %v: got\n%v, want\n%v in\n%q", e, i, changes, got, want, current)
			}
		}
		if seen < editsEach {
			t.Errorf("%s: %d diagnostics in all are too few to show anything", e, seen)
		}
	}
}

func FuzzBuffer(f *testing.F) {
	f.Add("a\r\nb", "\n", 0, 1, 1, 0)
	f.Add("a\rx\n😀", "", 1, 0, 1, 1)
	f.Add("😀\n", "\r", 0, 1, 9, -1)
	f.Fuzz(func(t *testing.T, text, insert string, line1, character1, line2, character2 int) {
		if !utf8.ValidString(text) || !utf8.ValidString(insert) || min(character1, character2) < -1<<31 {
			t.Skip("the protocol cannot carry it")
		}
		b := newBuffer(text, utf16Units)
		start, end := b.offsets(span{position{line1, character1}, position{line2, character2}})
		if got, want := b.span(start, end), (span{slowPosition(text, start, utf16Units), slowPosition(text, end, utf16Units)}); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
		b.apply(edit{start, end, insert})
		if fresh := newBuffer(b.text, utf16Units); !slices.Equal(b.starts, fresh.starts) || !utf8.ValidString(b.text) {
			t.Errorf("%q has lines at %v, not %v", b.text, fresh.starts, b.starts)
		}
	})
}

// BenchmarkMarkdown times a full check of 1 MB and a keystroke in the middle of
// it, each from the client's message until it has the diagnostics. With
// -benchtime 10000x, heap-growth-MB shows what so many edits leave behind.
func BenchmarkMarkdown(b *testing.B) {
	prose, err := os.ReadFile(testenv.Shared(b, "data/et/text-dev.txt"))
	if err != nil {
		b.Fatal(err)
	}
	patterns := []string{"## @\n\n", "@ `kood`\n", "*@*\n\n", "- [@](https://example.org/a)\n", "- **@**\n\n", "```sh\nmake\n```\n\n> @\n\n"}
	var sample strings.Builder
	for i, sentences := 0, strings.Split(string(prose), "\n"); sample.Len() < 1<<20; i++ {
		sample.WriteString(strings.Replace(patterns[i%len(patterns)], "@", sentences[i%len(sentences)], 1))
	}
	src := sample.String()
	p := estonian(b)
	b.Setenv("VEATU_LEVEL", "normal")
	c := p.bare()
	c.open("a.md", src)
	c.sync()

	b.Run("check", func(b *testing.B) {
		for b.Loop() {
			c.notify("workspace/executeCommand", object{"command": reloadCommand})
			c.receiveRaw()
		}
	})
	b.Run("keystroke", func(b *testing.B) {
		p := slowPosition(src, len(src)/2+strings.Index(src[len(src)/2:], " ja "), utf16Units)
		before := liveMegabytes()
		for i := 0; b.Loop(); i++ {
			c.change("a.md", object{"range": at(p.Line, p.Character, p.Character+i%2), "text": "x"[i%2:]})
			c.receiveRaw()
		}
		b.ReportMetric(liveMegabytes()-before, "heap-growth-MB")
	})
}

func liveMegabytes() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pools
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / (1 << 20)
}
