package lint

import (
	"os"
	"strings"
	"testing"

	"veatu/internal/document"
	"veatu/internal/testenv"
)

// markdownSample returns real prose of the given size, marked up more densely
// than most documents are.
func markdownSample(b *testing.B, size int) string {
	data, err := os.ReadFile(testenv.Shared(b, "data/et/text-dev.txt"))
	if err != nil {
		b.Fatal(err)
	}
	patterns := []string{"## @\n\n", "@ `kood`\n", "*@*\n", "@\n\n", "- [@](https://example.org/a)\n", "- **@**\n\n", "```sh\nmake\n```\n\n> @\n\n"}
	sentences := strings.Split(string(data), "\n")
	var doc strings.Builder
	for i := 0; doc.Len() < size; i++ {
		doc.WriteString(strings.Replace(patterns[i%len(patterns)], "@", sentences[i%len(sentences)], 1))
	}
	return doc.String()
}

// BenchmarkOpen checks a document of 1 MB: cold, as the command does, and with
// every verdict cached, as a server that has seen it does.
func BenchmarkOpen(b *testing.B) {
	src := markdownSample(b, 1<<20)
	for _, format := range []*document.Format{document.Plain, document.Markdown} {
		c := newChecker(b, "languages = 'et'", "")
		for _, cache := range []string{"cold", "warm"} {
			b.Run(format.Name+"/"+cache, func(b *testing.B) {
				b.SetBytes(int64(len(src)))
				for b.Loop() {
					if cache == "cold" {
						c.linter.idle = nil
					}
					c.Open(format, src).Findings()
				}
			})
		}
	}
}

// BenchmarkKeystroke types and deletes a letter in the middle of the same document.
func BenchmarkKeystroke(b *testing.B) {
	src := markdownSample(b, 1<<20)
	d := newChecker(b, "languages = 'et'", "").Open(document.Markdown, src)
	at := len(src)/2 + strings.Index(src[len(src)/2:], " ja ")
	for i := 0; b.Loop(); i++ {
		if err := d.Edit(at, at+i%2, "x"[i%2:]); err != nil {
			b.Fatal(err)
		}
		d.Findings()
	}
}
