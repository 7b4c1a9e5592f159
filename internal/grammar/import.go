package grammar

import (
	"cmp"
	_ "embed"
	"path/filepath"
	"strings"

	"veatu/internal/diag"
	"veatu/internal/files"
	"veatu/internal/fst"
	"veatu/internal/fst/att"
	"veatu/internal/fst/foma"
	"veatu/internal/fst/hfstol"
	"veatu/internal/fst/zhfst"
	"veatu/internal/pack"
)

// importAnalyser reads a transducer made elsewhere and turns its readings to
// the upper side. input is as in [Part].
func importAnalyser(path string, data []byte, input string) (f *fst.FST, err error) {
	usual := "surface" // a file made for lookup reads words
	switch {
	case att.IsName(path):
		usual = "lexical"
		f, err = att.Decode(path, data)
	case strings.EqualFold(filepath.Ext(path), ".zhfst"):
		var archive *zhfst.Archive
		archive, err = zhfst.Read(path)
		if err == nil {
			f = archive.Acceptor
		}
	case foma.Is(data):
		usual = "lexical"
		f, err = foma.Read(path, data)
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

//go:embed giella.toml
var archiveManifest string

// archiveRoles returns what the tags of a .zhfst archive are taken to mean.
func archiveRoles() (pack.Roles, error) {
	var l Language
	err := files.DecodeTOML(diag.Source{Name: "giella.toml", Text: archiveManifest}, &l)
	return l.Roles(), err
}

// FromArchive makes a pack of the acceptor in a .zhfst archive.
func FromArchive(path string) ([]byte, error) {
	archive, err := zhfst.Read(path)
	if err != nil {
		return nil, err
	}
	roles, err := archiveRoles()
	if err != nil {
		return nil, err
	}
	tag := cmp.Or(archive.Locale, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	c := pack.Contents{Info: pack.Info{
		Tag: tag, Name: cmp.Or(archive.Title, tag), Roles: roles,
		Sources: []pack.Source{{Name: filepath.Base(path), Notice: archive.Description}},
	}}
	// Our own acceptors are fit for a pack, and determinising one anew may never end.
	if archive.Producer == zhfst.Producer && archive.Acceptor.IsAcceptor() {
		c.Acceptor = archive.Acceptor
		return pack.Encode(c)
	}
	analyser := spellOut(fst.Invert(archive.Acceptor), &roles)
	if !archive.Acceptor.IsAcceptor() {
		c.Analyser = analyser
	}
	if c.Acceptor, err = acceptorOf(analyser, &roles, 0); err != nil {
		return nil, err
	}
	return pack.Encode(c)
}
