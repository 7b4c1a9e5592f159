package lint

import (
	"path/filepath"
	"runtime/debug"
	"syscall"
	"testing"

	"veatu/internal/document"
	"veatu/internal/lint/config"
	"veatu/internal/pack"
	"veatu/internal/pack/inside"
	"veatu/internal/testenv"
	"veatu/languages"
	"veatu/speller"
)

// The model here is memory that cannot be read, so touching any page of it is a fault.
func TestPlainCheckTouchesNoPageOfTheModel(t *testing.T) {
	model, err := syscall.Mmap(-1, 0, 1<<20, syscall.PROT_NONE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = syscall.Munmap(model) })
	s, err := speller.Open(filepath.Join(testenv.Root(t), "languages", "et", "et.veatu"))
	if err != nil {
		t.Fatal(err)
	}
	inside.Pack(s).Supply(pack.Context, model)
	l, dir := newLinter(t, config.ProjectFile, et)
	l.opts.Open = func(spec string) (*speller.Speller, error) {
		if spec == "et" {
			return s, nil
		}
		return languages.Open(spec)
	}
	c, err := l.Checker(filepath.Join(dir, "a"))
	if err != nil {
		t.Fatal(err)
	}
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	d := c.Open(document.Plain, "Ma tean et elan suures majaz.")
	findings := d.Findings()
	if len(findings) != 1 || len(d.Explain(findings[0])) == 0 {
		t.Fatalf("the findings are %v", findings)
	}
	defer func() {
		if recover() == nil {
			t.Error("a suggestion does not read the model, so this test cannot see a read")
		}
	}()
	d.Suggest(findings[0], 1)
}
