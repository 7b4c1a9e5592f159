package charset

import (
	"bytes"
	"errors"
	"strings"
	"testing"
)

func encode(t *testing.T, name string, marked bool, text string) []byte {
	t.Helper()
	e, err := Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	e.marked = marked
	data, err := e.Encode(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// estonian rates a word by its letters alone.
var estonian = Options{Rate: func(word string) int {
	if strings.Trim(strings.ToLower(word), "abcdefghijklmnopqrsšzžtuvwõäöüxy") == "" {
		return 1
	}
	return 0
}}

func readAll(data []byte, size int, opts Options) (string, error) {
	r := NewReader("f", bytes.NewReader(data), size, opts)
	for all := ""; ; {
		part, last, err := r.Next()
		if all += part; last || err != nil {
			return all, err
		}
	}
}

func TestRoundTrip(t *testing.T) {
	const text = "Algus on siin\r\nŠokolaad ja žürii\rkõik öö\n"
	for _, name := range []string{"utf-8", "UTF-16LE", "utf-16be", "utf-32le", "utf-32be", "cp1257", "ISO 8859-13", "latin9", "windows-1252"} {
		for _, marked := range []bool{false, true} {
			text := text
			if unicode := strings.HasPrefix(fold(name), "utf"); marked && !unicode || !marked && strings.Contains(name, "32") {
				continue
			} else if unicode {
				text += "😀"
			}
			data := encode(t, name, marked, text)
			got, e, err := Decode("f", data, estonian)
			if again, _ := e.Encode(got); got != text || err != nil || !bytes.Equal(again, data) {
				t.Errorf("%s, mark %v: got %q in %s, %v", name, marked, got, e, err)
			}
			if got, err := readAll(data, 13, estonian); got != text || err != nil {
				t.Errorf("%s, mark %v, in parts: got %q, %v", name, marked, got, err)
			}
		}
	}
}

func TestDecode(t *testing.T) {
	for _, test := range []struct {
		data string
		opts Options
		want string // the text, or else the error
	}{
		{"k\xf5ik", Options{}, "kõik"},
		{"\x84k\xf5ik\x93", Options{}, "„kõik“"},
		{"a\n\xf0okk", Options{Advice: "use --encoding"},
			`f:2: the encoding is not UTF-8 and is ambiguous: "šokk" in windows-1257 is "ðokk" in iso-8859-15; use --encoding`},
		{"\xf0okk", Options{Encoding: "latin1"}, "ðokk"},
		{"\xf0okk", Options{Legacy: []string{"windows-1257", "iso-8859-13"}}, "šokk"},
		{"šokk", Options{Encoding: "latin1"}, "šokk"},
		{"<meta charset='windows-1257'>\xf0", Options{}, "<meta charset='windows-1257'>š"},
		{"kõik\nöö\nk\xf5ik", Options{}, "f:3: byte 0xF5 is not valid utf-8: the file is damaged or mixes encodings"},
		{"\xff\xfea\x00\n\x00b", Options{}, "f:2: byte 0x62 is not valid utf-16le: the file is damaged or mixes encodings"},
		{"a\x81", Options{Legacy: []string{"cp1257"}}, "f:1: the encoding is neither UTF-8 nor windows-1257; save the file as UTF-8"},
		{"kõik\x00 on hea", Options{}, "kõik\x00 on hea"},
		{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", Options{}, "f: not a text file"},
		{"\x01\x00\x02\x00\x03\x00", Options{}, "f: not a text file"},
		{"a", Options{Encoding: "qzx"}, `unknown encoding "qzx"; use a name such as utf-8, utf-16le, windows-1257 or iso-8859-15`},
	} {
		got, _, err := Decode("f", []byte(test.data), test.opts)
		if err != nil {
			got = err.Error()
		}
		if got != test.want || errors.Is(err, ErrBinary) != IsBinary([]byte(test.data), test.opts) {
			t.Errorf("%q\n got: %s\nwant: %s", test.data, got, test.want)
		}
	}
}

func TestEncodeRefusesWhatThePageLacks(t *testing.T) {
	e, _ := Lookup("windows-1252")
	if _, err := e.Encode("māja"); err == nil || err.Error() != "windows-1252 has no 'ā'" {
		t.Errorf("got %v", err)
	}
}

func TestTextIsClean(t *testing.T) {
	if got, err := Text("f", []byte("\uFEFFo\u0303\r\nb\rc")); got != "õ\nb\nc" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"k\xf5ik \xa8", "\xff\xfea\x00=\xd8\x00\xde", "a\x00b\x00", "\uFEFFkõik\r\n", "charset=cp1251 \xf0"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = readAll(data, 8, estonian) // it may fail, but must end
		text, e, err := Decode("f", data, estonian)
		if err != nil {
			return
		}
		if again, err := e.Encode(text); err != nil || !bytes.Equal(again, data) {
			t.Errorf("%q in %s came back as %q, %v", data, e, again, err)
		}
	})
}
