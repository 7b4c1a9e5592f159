package office

import (
	"archive/zip"
	"bytes"
	"cmp"
	"debug/buildinfo"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"veatu/editors/libreoffice"
	"veatu/internal/files"
)

// An Extension is the contents of an .oxt file.
type Extension struct {
	Languages []*Language
	Notices   []byte // the licences of the program, if they are at hand

	version      string
	program      []byte
	system, arch string // as GOOS and GOARCH name them
}

// NewExtension returns an extension that carries a build of Veatu, and is for the
// platform of that build.
func NewExtension(program []byte, version string) (*Extension, error) {
	info, err := buildinfo.Read(bytes.NewReader(program))
	if err != nil || info.Main.Path != "veatu" {
		return nil, errors.New("it is not a build of Veatu")
	}
	e := &Extension{version: version, program: program}
	for _, setting := range info.Settings {
		switch setting.Key {
		case "GOOS":
			e.system = setting.Value
		case "GOARCH":
			e.arch = setting.Value
		}
	}
	return e, nil
}

// FileName returns the name that the extension's file should have.
func (e *Extension) FileName() string {
	return fmt.Sprintf("veatu-%s-%s-%s.oxt", e.version, e.system, e.arch)
}

// platform returns LibreOffice's name for the platform, by which it refuses an
// extension whose program could not run.
func (e *Extension) platform() string {
	names := map[string]string{"darwin": "macosx", "amd64": "x86_64", "arm64": "aarch64", "386": "x86"}
	return cmp.Or(names[e.system], e.system) + "_" + cmp.Or(names[e.arch], e.arch)
}

// The office makes a file of the type "executable" so when it installs it.
const manifest = `<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="%s" manifest:media-type="application/vnd.sun.star.executable"/>
  <manifest:file-entry manifest:full-path="component.py" manifest:media-type="application/vnd.sun.star.uno-component;type=Python"/>
  <manifest:file-entry manifest:full-path="jobs.xcu" manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
`

// There is one identifier whatever the languages, so an office has one extension and
// one program, and a new file replaces the old.
const description = `<description xmlns="http://openoffice.org/extensions/description/2006" xmlns:lo="http://libreoffice.org/extensions/description/2011"
    xmlns:d="http://openoffice.org/extensions/description/2006">
  <identifier value="veatu.libreoffice"/>
  <version value="%s"/>
  <platform value="%s"/>
  <dependencies><lo:LibreOffice-minimal-version value="7.0" d:name="LibreOffice 7.0"/></dependencies>
  <display-name><name lang="en">Veatu (%s)</name></display-name>
</description>
`

// Bytes returns the .oxt file. The same contents give the same bytes.
func (e *Extension) Bytes() ([]byte, error) {
	members, err := e.members()
	if err != nil {
		return nil, err
	}
	var sorted []files.Member
	for _, name := range slices.Sorted(maps.Keys(members)) {
		sorted = append(sorted, files.Member{Name: name, Data: members[name]})
	}
	return files.Zip(sorted, zip.Deflate, files.ZipEpoch())
}

// members returns the files of the extension by their names.
func (e *Extension) members() (map[string][]byte, error) {
	program := "veatu"
	if e.system == "windows" {
		program += ".exe"
	}
	contents, err := json.MarshalIndent(map[string]any{"program": program, "languages": e.Languages}, "", "  ")
	if err != nil {
		return nil, err
	}
	members := map[string][]byte{program: e.program, "contents.json": contents}
	if e.Notices != nil {
		members["NOTICES.txt"] = e.Notices
	}
	var locales []string // and not the titles, which a pack could fill with anything
	for _, l := range e.Languages {
		locales = append(locales, l.Locales[0])
		if l.pack != nil {
			members[l.Name] = l.pack
		}
	}
	members["META-INF/manifest.xml"] = fmt.Appendf([]byte(xml.Header), manifest, program)
	members["description.xml"] = fmt.Appendf([]byte(xml.Header), description, html.EscapeString(e.version), e.platform(), strings.Join(locales, ", "))

	const folder = "extension"
	err = fs.WalkDir(libreoffice.Files, folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			members[strings.TrimPrefix(path, folder+"/")], err = libreoffice.Files.ReadFile(path)
		}
		return err
	})
	return members, err
}
