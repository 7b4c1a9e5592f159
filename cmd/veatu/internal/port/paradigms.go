package port

import (
	"strings"

	"veatu/internal/grammar/paradigmtest"
)

// AddTest lists a file of paradigm tests, or notes why it cannot be read.
func (p *Port) AddTest(name string) {
	src, err := p.Read(name)
	if err == nil {
		src.Name = name
		_, err = paradigmtest.Parse(src)
	}
	if err != nil {
		first, _, _ := strings.Cut(err.Error(), "\n")
		p.Notef("A test is left out: %s", first)
		return
	}
	p.Language.Tests.Paradigms = append(p.Language.Tests.Paradigms, name)
}
