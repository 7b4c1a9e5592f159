// Api prints the exported API of a checkout's public packages, a fact a line.
//
// Its test holds the present code to every record in testdata. At a release, add
// one:
//
//	go run ./tools/api . > tools/api/testdata/VERSION.txt
package main

import (
	"fmt"
	"go/importer"
	"go/token"
	"io"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: api CHECKOUT")
	}
	facts, err := exported(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Join(facts, "\n"))
}

// exported returns the sorted facts about the public packages of the module in dir.
func exported(dir string) ([]string, error) {
	compiled, err := compile(dir)
	if err != nil {
		return nil, err
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[path])
	})
	var facts []string
	for path := range compiled {
		p, err := packages.Import(path)
		if err != nil {
			return nil, err
		}
		facts = append(facts, describe(p)...)
	}
	slices.Sort(facts)
	return facts, nil
}

// compile returns the file of export data for each package that another module
// can import.
func compile(dir string) (map[string]string, error) {
	paths, err := list(dir, "-f", `{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}}{{end}}`, "./...")
	if err != nil {
		return nil, err
	}
	paths = slices.DeleteFunc(paths, isInternal)
	rows, err := list(dir, append([]string{"-export", "-f", "{{.ImportPath}} {{.Export}}"}, paths...)...)
	if err != nil {
		return nil, err
	}
	compiled := make(map[string]string)
	for _, row := range rows {
		path, file, _ := strings.Cut(row, " ")
		compiled[path] = file
	}
	return compiled, nil
}

// list returns the lines that "go list" prints.
func list(dir string, args ...string) ([]string, error) {
	var complaint strings.Builder
	cmd := exec.Command("go", append([]string{"list"}, args...)...)
	cmd.Dir = dir
	cmd.Stderr = &complaint
	output, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w\n%s", err, &complaint)
	}
	return strings.Split(strings.TrimSpace(string(output)), "\n"), nil
}

func isInternal(path string) bool { return strings.Contains(path+"/", "/internal/") }
