package grammar

import (
	"cmp"
	"path/filepath"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/fst"
	"veatu/internal/fst/att"
	"veatu/internal/fst/hfstol"
	"veatu/internal/fst/zhfst"
	"veatu/internal/pack"
)

// importAnalyser reads a transducer made elsewhere and turns its readings to
// the upper side. input is as in [Part].
func importAnalyser(path string, data []byte, input string) (f *fst.FST, err error) {
	usual := "surface" // a file made for lookup reads words
	switch strings.ToLower(filepath.Ext(path)) {
	case ".att":
		usual = "lexical"
		f, err = att.Read(diag.Source{Name: path, Text: strings.TrimPrefix(string(data), "\ufeff")})
	case ".zhfst":
		var archive *zhfst.Archive
		if archive, err = zhfst.Read(path); err == nil {
			f = archive.Acceptor
		}
	default:
		f, err = hfstol.Read(path, data)
	}
	if err != nil {
		return nil, err
	}
	if cmp.Or(input, sideByTags(f), usual) == "surface" {
		f = fst.Invert(f)
	}
	return f, nil
}

// sideByTags tells what the upper side of f holds from which side has more
// kinds of tag. It returns "" on a tie.
func sideByTags(f *fst.FST) string {
	upper, lower := sidesOf(f)
	lead := 0
	for s, kind := range kindsOf(f, new(pack.Roles)) {
		if kind == pack.Tag && upper[s] && !lower[s] {
			lead++
		} else if kind == pack.Tag && lower[s] && !upper[s] {
			lead--
		}
	}
	return [...]string{"surface", "", "lexical"}[cmp.Compare(lead, 0)+1]
}

// giellaRoles are the conventions of GiellaLT, whose grammars fill most .zhfst
// archives. A language.toml with the archive as its analyser can give others.
var giellaRoles = pack.Roles{
	Rare:        []string{"+Use/Rare", "+Usage/Rare"},
	Nonstandard: []string{"+Use/NotNorm", "+Usage/NotNorm", "+Err/*"},
	Unsuggested: []string{"+Use/NoSugg", "+Use/SpellNoSugg"},
	Derivation:  []string{"+Der*"},
}

// FromArchive makes a pack of the acceptor in a .zhfst archive.
func FromArchive(path string) ([]byte, error) {
	archive, err := zhfst.Read(path)
	if err != nil {
		return nil, err
	}
	tag := cmp.Or(archive.Locale, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	c := pack.Contents{Info: pack.Info{
		Tag: tag, Name: cmp.Or(archive.Title, tag), Roles: giellaRoles,
		Sources: []pack.Source{{Name: filepath.Base(path), Notice: archive.Description}},
	}}
	analyser := spellOut(fst.Invert(archive.Acceptor), &giellaRoles)
	if !archive.Acceptor.IsAcceptor() {
		c.Analyser = analyser
	}
	if c.Acceptor, err = acceptorOf(analyser, &giellaRoles, 0); err != nil {
		return nil, err
	}
	return pack.Encode(c)
}
