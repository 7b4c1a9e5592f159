package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func lost(recorded, present []string) []string {
	return slices.DeleteFunc(slices.Clone(recorded), func(fact string) bool { return slices.Contains(present, fact) })
}

func TestReleasedAPIIsKept(t *testing.T) {
	present, err := exported("../..")
	if err != nil {
		t.Fatal(err)
	}
	records, _ := filepath.Glob("testdata/*.txt")
	if len(records) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, record := range records {
		text, err := os.ReadFile(record)
		if err != nil {
			t.Fatal(err)
		}
		for _, fact := range lost(strings.Split(strings.TrimSpace(string(text)), "\n"), present) {
			t.Errorf("%s: removed or changed: %s", record, fact)
		}
	}
}

func factsOf(t *testing.T, source string) []string {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "p.go", "package p;"+source, 0)
	if err != nil {
		t.Fatal(err)
	}
	p, err := new(types.Config).Check("p", files, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return describe(p)
}

func TestOnlyBreaksLoseFacts(t *testing.T) {
	for _, c := range []struct {
		before, after string
		breaks        bool
	}{
		{"func F(a int) {}", "func F(b int) {}; func G() {}", false},
		{"type T struct{ A, b int }", "type T struct{ A, C int }; func (T) M() {}", false},
		{"type T int; func (*T) M() {}", "type T int; func (T) M() {}", false},
		{"type T int; func (T) M() {}", "type T int; func (*T) M() {}", true},
		{"func F() {}", "", true},
		{"func F(int) {}", "func F(int, ...int) {}", true},
		{"const C = 1", "const C = 2", true},
		{"var V int", "var V int64", true},
		{"type T struct{ A int }", "type T struct{ A uint }", true},
		{"type T struct{ A int `json:\"a\"` }", "type T struct{ A int }", true},
		{"type T struct{ A int }", "type T struct{ A int; b []int }", true},
		{"type I interface{ M() }", "type I interface{ M(); N() }", true},
	} {
		if gone := lost(factsOf(t, c.before), factsOf(t, c.after)); (len(gone) > 0) != c.breaks {
			t.Errorf("from %q to %q: lost %q", c.before, c.after, gone)
		}
	}
}
