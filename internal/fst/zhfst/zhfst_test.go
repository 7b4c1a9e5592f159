package zhfst

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"veatu/internal/fst"
	"veatu/internal/fst/fsttest"
)

func sample() *Archive {
	var letters []*fst.FST
	for _, letter := range strings.Split("kalõo", "") {
		letters = append(letters, fst.String(letter))
	}
	same := fst.Star(fst.Union(letters...))
	edit := fst.Union(fst.AddWeight(fst.Pair("o", "õ"), 1), fst.AddWeight(fst.Pair("o", "a"), 5))
	return &Archive{
		Info:       Info{Locale: "et", Title: "Fish & <sounds>", Version: "1", Producer: "Veatu"},
		Acceptor:   fst.RemoveEpsilons(fst.Union(fst.String("k", "a", "l", "a"), fst.String("@P.F.A@", "k", "õ", "l", "a", "@R.F.A@"), fst.String("o", "@R.F.A@"))),
		ErrorModel: fst.RemoveEpsilons(fst.Concat(same, fst.Optional(edit), same)),
	}
}

func encoded(t testing.TB, a *Archive) []byte {
	t.Helper()
	var data bytes.Buffer
	if err := Write(&data, a); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestRoundTrip(t *testing.T) {
	want := sample()
	for _, path := range []string{fsttest.File(t, "x.zhfst", encoded(t, want)), "testdata/sample.zhfst"} {
		got, err := Read(path)
		if err != nil {
			t.Fatal(err)
		}
		if got.Info != want.Info {
			t.Errorf("%s: info %+v, want %+v", path, got.Info, want.Info)
		}
		fsttest.Equal(t, got.Acceptor, want.Acceptor)
	}
}

func TestOspellUsesWhatWeWrite(t *testing.T) {
	output := fsttest.Run(t, []byte("kõla\no\nkola\n"), "hfst-ospell", "-S", fsttest.File(t, "x.zhfst", encoded(t, sample())))
	got := strings.Join(strings.Fields(string(output)), " ")
	for _, want := range []string{`"kõla" is in the lexicon`, `"o" is NOT in the lexicon`, `"kola": kõla 1.000000 kala 5.000000`} {
		if !strings.Contains(got, want) {
			t.Errorf("output lacks %q:\n%s", want, output)
		}
	}
}

func zipped(t *testing.T, name string, content []byte) []byte {
	var data bytes.Buffer
	z := zip.NewWriter(&data)
	w, err := z.Create(name)
	if err == nil {
		_, err = w.Write(content)
	}
	if err != nil || z.Close() != nil {
		t.Fatal("cannot make the archive:", err)
	}
	return data.Bytes()
}

func TestReadFaults(t *testing.T) {
	for want, data := range map[string][]byte{
		"not a zhfst archive":                      []byte("kala"),
		"has no acceptor":                          zipped(t, "readme", nil),
		"index.xml: XML syntax error":              zipped(t, indexName, []byte("<hfstspeller>")),
		"acceptor.old.hfst: the file is cut short": zipped(t, "acceptor.old.hfst", []byte("HFST")),
		"would expand to 4194304 bytes":            zipped(t, acceptorName, make([]byte, 4*smallMember)),
	} {
		if _, err := Read(fsttest.File(t, "x.zhfst", data)); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "x.zhfst") {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(encoded(f, sample()))
	f.Fuzz(func(t *testing.T, data []byte) {
		if a, err := decode(data); err == nil && a.Acceptor == nil {
			t.Error("neither an acceptor nor an error")
		}
	})
}

func TestWhatIsWrittenCanBeRead(t *testing.T) {
	a := sample()
	a.Acceptor = fst.String(strings.Repeat("a", 2*smallMember)) // deflates a thousandfold
	if _, err := decode(encoded(t, a)); err != nil {
		t.Error(err)
	}
	a.Description = strings.Repeat("a", smallMember)
	if err := Write(new(bytes.Buffer), a); err == nil || !strings.Contains(err.Error(), "the description has") {
		t.Errorf("got %v for a description too long to read", err)
	}
}
