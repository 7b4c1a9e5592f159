package export

import (
	"archive/zip"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"strings"

	"veatu/hyphen"
	"veatu/internal/files"
)

const oxtManifest = `<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="dictionaries.xcu" manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
`

const oxtDescription = `<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="veatu.dictionary.%s"/>
  <version value="%s"/>
  <display-name><name lang="en">%s</name></display-name>
  <platform value="all"/>
</description>
`

const oxtConfiguration = `<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    oor:name="Linguistic" oor:package="org.openoffice.Office">
  <node oor:name="ServiceManager">
    <node oor:name="Dictionaries">
%s    </node>
  </node>
</oor:component-data>
`

// A node has the name that LibreOffice's own dictionary of the language has,
// and so replaces it. Beside it, a word would pass if either accepted it.
const oxtNode = `      <node oor:name="%[1]s_%[2]s" oor:op="fuse">
        <prop oor:name="Locations" oor:type="oor:string-list"><value>%[3]s</value></prop>
        <prop oor:name="Format" oor:type="xs:string"><value>%[4]s</value></prop>
        <prop oor:name="Locales" oor:type="oor:string-list"><value>%[2]s</value></prop>
      </node>
`

func (j *job) oxt() ([]File, error) {
	learnt := begin(j, j.learn)
	files, err := j.hunspell()
	if err != nil {
		return nil, err
	}
	nodes := fmt.Sprintf(oxtNode, "HunSpellDic", j.language(), "%origin%/"+files[0].Name+" %origin%/"+files[1].Name, "DICT_SPELL")
	j.step(learning)
	switch patterns, err := j.dic(learnt()); {
	case errors.Is(err, hyphen.ErrNoRules):
		j.note("the language has no hyphenation rules, so the extension only checks spelling")
	case err != nil:
		return nil, err
	default:
		files = append(files, patterns...)
		nodes += fmt.Sprintf(oxtNode, "HyphDic", j.language(), "%origin%/"+patterns[0].Name, "DICT_HYPH")
	}
	var title strings.Builder
	if err := xml.EscapeText(&title, []byte(j.title)); err != nil {
		return nil, err
	}
	return archive("veatu-"+j.locale+".oxt", append(files,
		File{"META-INF/manifest.xml", []byte(xml.Header + oxtManifest)},
		File{"description.xml", fmt.Appendf([]byte(xml.Header), oxtDescription, j.language(), j.version, &title)},
		File{"dictionaries.xcu", fmt.Appendf([]byte(xml.Header), oxtConfiguration, nodes)},
	))
}

func (j *job) xpi() ([]File, error) {
	files, err := j.hunspell()
	if err != nil {
		return nil, err
	}
	files[0].Name, files[1].Name = "dictionaries/"+j.language()+".aff", "dictionaries/"+j.language()+".dic"
	type object = map[string]any
	manifest, err := json.MarshalIndent(object{
		"manifest_version":          2,
		"name":                      j.title,
		"version":                   j.version,
		"browser_specific_settings": object{"gecko": object{"id": j.language() + "@dictionaries.veatu"}},
		"dictionaries":              object{j.language(): files[1].Name},
	}, "", "  ")
	if err != nil {
		return nil, err
	}
	return archive("veatu-"+j.locale+".xpi", append(files, File{"manifest.json", append(manifest, '\n')}))
}

// archive returns the one zip file that holds the contents.
func archive(name string, contents []File) ([]File, error) {
	var members []files.Member
	for _, f := range contents {
		members = append(members, files.Member{Name: f.Name, Data: f.Data, Mode: 0o644})
	}
	data, err := files.Zip(members, zip.Deflate, files.ZipEpoch())
	if err != nil {
		return nil, err
	}
	return []File{{name, data}}, nil
}
