package dix_test

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
	"veatu/internal/grammar/dix"
)

var dictionary = flag.String("dix", "", "compare this `file` with lt-comp, in place of the sample")

const sample = `<?xml version="1.0" encoding="UTF-8"?>
<dictionary>
  <alphabet>abc</alphabet>
  <sdefs><sdef n="n"/><sdef n="pl"/><sdef n="num"/></sdefs>
  <pardefs>
    <pardef n="number">
      <e><p><l/><r/></p></e>
      <e><p><l><m/>d</l><r><s n="pl"/></r></p></e>
      <e r="LR"><p><l>t</l><r><s n="pl"/></r></p></e>
    </pardef>
    <pardef n="noun"><e><p><l></l><r><s n="n"/></r></p><par n="number"/></e></pardef>
    <pardef n="prefix"><e><i>üle</i></e><e><i/></e></pardef>
  </pardefs>
  <section id="main" type="standard">
    <!-- a comment -->
    <e lm="kala"><par n="prefix"/><i>kala</i><par n="noun"/></e>
    <e><i>maja</i><par n="noun"/><p><l><b/>ees</l><r><g><b/>ees</g></r></p></e>
    <e r="RL"><p><l><a/>r&amp;d</l><r>r<j/>d</r></p><ig>x</ig></e>
    <e i="yes"><i>ignored</i></e>
    <e alt="other"><i>other</i></e>
    <e v="some"><i>variant</i></e>
  </section>
  <section id="final" type="inconditional">
    <e><re>[0-9]+([.,\-][0-2x]*|k)?</re><p><l/><r><s n="num"/></r></p></e>
  </section>
</dictionary>
`

func compile(text string, opts dix.Options) (*fst.FST, diag.List) {
	return dix.Compile(diag.Source{Name: "x.dix", Text: text}, opts)
}

func section(entries string) string {
	return "<dictionary><section>\n" + entries + "</section></dictionary>"
}

func TestAgainstLttoolbox(t *testing.T) {
	text := []byte(sample)
	if *dictionary != "" {
		text, _ = os.ReadFile(*dictionary)
	}
	binary := filepath.Join(t.TempDir(), "x.bin")
	fsttest.Run(t, nil, "lt-comp", "rl", fsttest.File(t, "x.dix", text), binary)
	want := fsttest.Parse(t, string(fsttest.Run(t, nil, "lt-print", "-H", binary)))
	got, faults := compile(string(text), dix.Options{Omit: []string{"Dir/LR"}})
	if got == nil {
		t.Fatal(faults)
	}
	if err := fsttest.SamePaths(got, want); err != nil || got.IsEmpty() {
		t.Errorf("%d states; %v", got.NumStates(), err)
	}
}

func TestMarksAndWeights(t *testing.T) {
	got, faults := compile(section(`<e r="LR" w="1.5"><i>a</i></e><e c="Use/MT"><i>b</i></e><e r="RL"><i>c</i></e>`),
		dix.Options{Omit: []string{"Use/MT"}, Marks: map[string]string{"Dir/LR": "<lr>"}})
	if got == nil {
		t.Fatal(faults)
	}
	fsttest.Equal(t, got, fsttest.Parse(t, "0 1 a a 1.5\n1 2 <lr> @0@\n0 2 c c\n2"))
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"<html/>":                                                   "x.dix:1:1: error: expected one <dictionary>",
		section("<e><i>a</e>"):                                      "x.dix:2:8: error: element <i> closed by </e>",
		section(`<e><par n="x"/></e>`):                              `x.dix:2:4: error: the paradigm "x" is not defined`,
		section(`<e><i><s n="x"/></i></e>`):                         `the tag "x" is not defined`,
		section(`<e><i><prm/></i></e>`):                             "<prm> is not supported within <i>",
		section(`<e> a</e>`):                                        "x.dix:2:5: error: text cannot stand here",
		section(`<e><p><r/><l/></p></e>`):                           "<p> needs an <l> and then an <r>",
		section(`<e w="x"/>`):                                       `the weight "x"`,
		section(`<e><re>(a</re></e>`):                               "( is not closed",
		section(`<e><re>a)</re></e>`):                               ") closes nothing",
		section(`<e><re>[a</re></e>`):                               "ends too soon",
		section(`<e><re>+</re></e>`):                                "+ has nothing to act on",
		section("<e><re>[a-\U000E0000]</re></e>"):                   "more than 200000 members",
		section("<e><i>" + strings.Repeat("<g>", 200)):              "elements are nested more than 100 deep",
		section("<e><re>" + strings.Repeat("(", 200) + "</re></e>"): "groups are nested more than 100 deep",
		section("<e><i>" + strings.Repeat("a", 200) + "</i></e>"):   "x.dix:2:4: error: this is too large",
	} {
		if f, faults := compile(text, dix.Options{Limit: 100}); f != nil || !strings.Contains(faults.Error(), want) {
			t.Errorf("%.80s: got %q, want %q", text, faults, want)
		}
	}
}

func FuzzCompile(f *testing.F) {
	f.Add(sample)
	f.Add(section(`<e><re>[^a-c]|(d*e)+</re></e>`))
	f.Fuzz(func(t *testing.T, text string) {
		if machine, faults := compile(text, dix.Options{Limit: 2000}); (machine == nil) != (faults.Err() != nil) {
			t.Errorf("a machine: %v; faults: %v", machine != nil, faults)
		}
	})
}
