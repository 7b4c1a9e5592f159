package port

import (
	"regexp"
	"slices"

	"veatu/cmd/veatu/internal/lazy"
)

// licenceFiles are the customary names of the file with a project's licence.
var licenceFiles = []string{"LICENSE", "LICENCE", "COPYING", "LICENSE.txt", "LICENSE.md"}

// licenceTitles tell a licence by its title. The text of one licence may name
// others, so the title that stands first in a file counts.
var licenceTitles = []struct {
	name  string
	title func() *regexp.Regexp
}{
	{"LGPL-3.0", lazy.Regexp(`(?i)GNU Lesser General Public License\s+Version 3`)},
	{"LGPL-2.1", lazy.Regexp(`(?i)GNU Lesser General Public License\s+Version 2\.1`)},
	{"AGPL-3.0", lazy.Regexp(`(?i)GNU Affero General Public License\s+Version 3`)},
	{"GPL-3.0", lazy.Regexp(`(?i)GNU General Public License\s+Version 3`)},
	{"GPL-2.0", lazy.Regexp(`(?i)GNU General Public License\s+Version 2`)},
	{"Apache-2.0", lazy.Regexp(`(?i)Apache License,?\s+Version 2\.0`)},
	{"CC-BY-SA-4.0", lazy.Regexp(`Attribution-ShareAlike 4\.0 International`)},
	{"CC-BY-4.0", lazy.Regexp(`Attribution 4\.0 International`)},
	{"MIT", lazy.Regexp(`\bMIT License`)},
}

// AddLicence describes the licence of the checkout, for exports to carry.
func (p *Port) AddLicence() error {
	i := slices.IndexFunc(licenceFiles, p.Has)
	if i < 0 {
		p.Notef(`The checkout has no file with a licence. Set "licence" and "notice" before you publish an export.`)
		return nil
	}
	p.Language.Notice = licenceFiles[i]
	src, err := p.Read(p.Language.Notice)
	if err != nil {
		return err
	}
	first := len(src.Text)
	for _, l := range licenceTitles {
		if at := l.title().FindStringIndex(src.Text); at != nil && at[0] < first {
			first, p.Language.Licence = at[0], l.name
		}
	}
	if p.Language.Licence == "" {
		p.Notef(`Exports carry the text of %s, but its short name is not known. Set "licence".`, p.Language.Notice)
	}
	return nil
}
