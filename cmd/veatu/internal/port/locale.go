package port

import "golang.org/x/text/language"

// AddLocale gives the language, unless it has a locale, that of the country where
// it is most written. An office suite finds a dictionary by its locale.
func (p *Port) AddLocale() {
	if p.Language.Locale != "" {
		return
	}
	tag := language.Raw.Make(p.Language.Tag)
	base, _ := tag.Base()
	region, confidence := tag.Region()
	if confidence == language.No || !region.IsCountry() {
		p.Notef("The country of the language is not known, and LibreOffice may need it. Import with --locale, as %s_XX.", base)
		return
	}
	p.Language.Locale = base.String() + "_" + region.String()
}
