// Package foma reads the files that foma writes with "save stack" and "save
// defined". Such a file is gzipped text, with these parts for each network:
//
//	##foma-net 1.0##
//	##props##     one line: twelve numbers and the name
//	##sigma##     a number and a symbol on each line
//	##states##    [state] upper [lower] target [final]; a line without a state goes on with the last
//	##end##
package foma

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/fst"
)

const signature = "##foma-net 1.0##"

// A Network is a machine and the name under which it was saved.
type Network struct {
	*fst.FST
	Name string
}

// Is reports whether data begins as a file of foma does.
func Is(data []byte) bool {
	start := make([]byte, len(signature))
	_, err := io.ReadFull(unpack(data), start)
	return err == nil && string(start) == signature
}

func unpack(data []byte) io.Reader {
	if r, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
		return r
	}
	return bytes.NewReader(data)
}

// Read returns the top of the stack that a file holds.
func Read(name string, data []byte) (*fst.FST, error) {
	networks, err := ReadAll(name, data)
	if err != nil {
		return nil, err
	}
	return networks[len(networks)-1].FST, nil
}

// ReadAll returns the networks of a file, of which there is at least one. Its
// error is a [diag.Diagnostic].
func ReadAll(name string, data []byte) ([]Network, error) {
	text, err := files.ReadStream("the unpacked text", unpack(data))
	if err != nil {
		return nil, diag.Diagnostic{File: name, Message: err.Error()}
	}
	var r reader
	number := 0
	for line := range strings.Lines(string(text)) {
		number++
		if err := r.line(strings.TrimSuffix(line, "\n")); err != nil {
			return nil, diag.Diagnostic{File: name, Line: number, Message: err.Error()}
		}
	}
	if r.part != "##end##" {
		return nil, diag.Diagnostic{File: name, Message: "the file is cut short"}
	}
	return r.networks, nil
}

type reader struct {
	networks []Network
	part     string // the last heading

	name    string
	builder *fst.Builder
	symbols map[int]fst.Symbol
	states  map[int]fst.State
	from    fst.State
}

func (r *reader) line(line string) error {
	switch {
	case line == signature:
		r.builder, r.symbols, r.states, r.from = fst.NewBuilder(), map[int]fst.Symbol{}, map[int]fst.State{0: 0}, 0
	case r.part == "" || r.part == "##end##":
		return errors.New("this is not a network of foma")
	case line == "##end##":
		r.networks = append(r.networks, Network{r.builder.Build(), r.name})
	case !strings.HasPrefix(line, "##"):
		return r.content(line)
	}
	r.part = line
	return nil
}

func (r *reader) content(line string) error {
	switch r.part {
	case "##props##":
		r.name = line[strings.LastIndexByte(line, ' ')+1:]
	case "##sigma##":
		return r.symbol(line)
	case "##states##":
		return r.arc(line)
	}
	return nil
}

func (r *reader) symbol(line string) error {
	digits, name, _ := strings.Cut(line, " ")
	n, err := strconv.Atoi(digits)
	switch {
	case err != nil || name == "":
		return errors.New("expected a number and a symbol")
	case n > int(fst.Identity):
		r.symbols[n] = r.builder.Symbol(name)
	}
	return nil
}

func (r *reader) arc(line string) error {
	var numbers []int
	for field := range strings.FieldsSeq(line) {
		n, err := strconv.Atoi(field)
		if err != nil {
			return fmt.Errorf("%q is not a number", field)
		}
		numbers = append(numbers, n)
	}
	if len(numbers) < 2 || len(numbers) > 5 {
		return fmt.Errorf("found %d numbers; an arc has 2 to 5", len(numbers))
	}
	if len(numbers) > 3 {
		if numbers[0] < 0 { // the end of the list
			return nil
		}
		r.from = r.state(numbers[0])
		if numbers[len(numbers)-1] == 1 {
			r.builder.SetFinal(r.from, 0)
		}
		numbers = numbers[1 : len(numbers)-1]
	}
	target := numbers[len(numbers)-1]
	if target < 0 { // a state without arcs
		return nil
	}
	in, knownIn := r.symbolOf(numbers[0])
	out, knownOut := r.symbolOf(numbers[len(numbers)-2])
	if !knownIn || !knownOut {
		return errors.New("this arc has a symbol that is not in the alphabet")
	}
	r.builder.AddArc(r.from, fst.Arc{In: in, Out: out, To: r.state(target)})
	return nil
}

// symbolOf relies on foma numbering the three special symbols as package fst does.
func (r *reader) symbolOf(n int) (fst.Symbol, bool) {
	if 0 <= n && n <= int(fst.Identity) {
		return fst.Symbol(n), true
	}
	s, ok := r.symbols[n]
	return s, ok
}

func (r *reader) state(n int) fst.State {
	if _, ok := r.states[n]; !ok {
		r.states[n] = r.builder.AddState()
	}
	return r.states[n]
}
