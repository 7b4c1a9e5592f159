package document

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func cpu() float64 {
	var r syscall.Rusage
	syscall.Getrusage(0, &r)
	return float64(r.Utime.Nano()+r.Stime.Nano()) / 1e9
}
func tm(f *Format, src string, n int) float64 {
	a := cpu()
	for range n {
		Words(f, src, Options{}, func(Word) {})
	}
	return (cpu() - a) / float64(n)
}
func TestZSpeed(t *testing.T) {
	for _, w := range writables {
		a := w.sample(rand.New(rand.NewPCG(1, 2)), 1000)
		b := w.sample(rand.New(rand.NewPCG(1, 2)), 10000)
		f := Named(w.name)
		x, y, p := tm(f, a, 20), tm(f, b, 2), tm(Plain, b, 2)
		fmt.Printf("%s ratio %.2f growth %.2f\n", w.name, p/y, y/x*float64(len(a))/float64(len(b)))
	}
}
func TestZHostile(t *testing.T) {
	for _, w := range writables {
		if among("arb webextension resx qt", w.name) {
			continue
		}
		frame := w.write(rand.New(rand.NewPCG(1, 2)), []string{"MESSAGE"})
		f := Named(w.name)
		for _, m := range translationMarks {
			for k := range 2 {
				mk := func(n int) string {
					s := strings.Repeat(m, n/len(m))
					if k == 0 {
						return strings.Replace(frame, "MESSAGE", s, 1)
					}
					return s
				}
				y := tm(f, mk(60000), 1)
				if y > 0.015 {
					x := tm(f, mk(6000), 5)
					if y/x > 22 {
						fmt.Printf("%s %q %d %.0fms x%.0f\n", w.name, m, k, y*1e3, y/x)
					}
				}
			}
		}
	}
}
func TestZReal(t *testing.T) {
	type st struct {
		n    int
		a, p float64
	}
	m := map[string]*st{}
	filepath.WalkDir("/tmp/trans", func(p string, d fs.DirEntry, _ error) error {
		if d.IsDir() || d.Name() == "veatu" {
			return nil
		}
		b, _ := os.ReadFile(p)
		src := string(b)
		rel := p[len("/tmp/trans/"):]
		f := Identify(rel, src)
		l, sure := LocaleOf(rel)
		if f.spell == nil {
			if l != "" {
				fmt.Println("NOT", rel, l, sure)
			}
			return nil
		}
		if !sure || among("et lv", l) {
			fmt.Println("IS", rel, f.Name, l, sure)
		}
		for _, s := range spans(f, src, 0, Options{}) {
			if s.Kind == Fault {
				fmt.Println("FAULT", rel, 1+strings.Count(src[:s.Start], "\n"), s.Text)
			}
		}
		if m[f.Name] == nil {
			m[f.Name] = &st{}
		}
		m[f.Name].n++
		m[f.Name].a += tm(f, src, 3)
		m[f.Name].p += tm(Plain, src, 3)
		return nil
	})
	for k, v := range m {
		fmt.Printf("%s %d files ratio %.2f\n", k, v.n, v.p/v.a)
	}
}
