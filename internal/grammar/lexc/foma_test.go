package lexc

import (
	"path/filepath"
	"strings"
	"testing"

	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/fst/foma"
	"veatu/internal/fst/fsttest"
	"veatu/internal/grammar/xfst"
)

func TestLexiconOfAScriptAgreesWithFoma(t *testing.T) {
	lexicon := fsttest.File(t, "x.lexc", []byte(`Multichar_Symbols +N:pl @P.F.A@
LEXICON Root
a+N%:pl:b:c Next ;
d Missing ;
< Vowel ? > # ;
LEXICON Next
@P.F.A@ # ;
`))
	script := "def Vowel e|o;\nread lexc " + lexicon + "\n"
	got, faults := xfst.Run(diag.Source{Text: script}, xfst.Options{Lexc: Options{}.CompileOne})
	if got == nil || !strings.Contains(faults.Error(), "LEXICON Missing is not defined, so words end with this entry") {
		t.Fatal(faults)
	}
	saved := filepath.Join(t.TempDir(), "saved")
	fsttest.Run(t, nil, "foma", "-q", "-f", fsttest.File(t, "x.foma", []byte(script+"save stack "+saved+"\n")))
	data, _ := files.Read(saved)
	want, err := foma.Read(saved, data)
	if err != nil {
		t.Fatal(err)
	}
	fsttest.Equal(t, got, want)
}
