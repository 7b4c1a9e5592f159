package giellalt

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"veatu/cmd/veatu/internal/lazy"
	"veatu/cmd/veatu/internal/port/automake"
	"veatu/internal/diag"
)

// A configuration holds what configure.ac substitutes, by name.
type configuration map[string]string

var (
	substitution = lazy.Regexp(`(?m)^AC_SUBST\(\[(\w+)\], *\["?([^"\]]*)"?\]\)`)
	sharedSource = lazy.Regexp(`(?m)^gt_USE_SHARED\(\[(\w+)\], *\[([\w-]+)\]`)
	sharedFolder = lazy.Regexp(`^\.\./(shared|lang)-[\w-]+$`)
)

// sharedPrefix begins the variables that hold the folders of shared checkouts.
const sharedPrefix = "gt_SHARED_"

func (im *importer) readConfiguration() error {
	src, err := im.Read("configure.ac")
	if err != nil {
		return err
	}
	im.settings = configuration{}
	for _, m := range substitution().FindAllStringSubmatch(src.Text, -1) {
		im.settings[m[1]] = m[2]
	}
	for _, m := range sharedSource().FindAllStringSubmatch(src.Text, -1) {
		im.settings[sharedPrefix+m[1]] = "../" + m[2]
	}
	code := cmp.Or(im.settings["GLANG"], im.settings["GTLANG"])
	im.settings["GLANG"], im.settings["GTLANG"] = code, code
	tag, err := language.Raw.Parse(cmp.Or(im.settings["GLANG2"], code))
	if err != nil {
		return diag.Diagnostic{File: src.Name, Message: "GLANG does not give the code of a language"}
	}
	im.Language.Tag, im.Language.Name = tag.String(), im.settings["GLANGUAGE"]
	im.AddLocale()
	for _, variants := range []string{"DIALECTS", "AREAS"} {
		if list := im.settings[variants]; list != "" {
			im.Notef("The pack accepts the forms of all %s: %s.", strings.ToLower(variants), list)
		}
	}
	if others := strings.TrimSpace(im.settings["ALT_ORTHS"] + " " + im.settings["ALT_WSS"]); others != "" {
		im.Notef("The pack has only the default way of writing, and not: %s.", others)
	}
	return nil
}

// mayRead reports whether a file lies in the checkout, or in a shared one that it
// names. A recipe must not copy any other of the user's files into a pack.
func (im *importer) mayRead(name string) bool {
	for key, shared := range im.settings {
		if strings.HasPrefix(key, sharedPrefix) && sharedFolder().MatchString(shared) && strings.HasPrefix(name, shared+"/") {
			return true
		}
	}
	return filepath.IsLocal(name)
}

// A folder is one that has a Makefile.
type folder struct {
	*automake.Makefile
	name string
}

// resolve gives the one name of a file that a Makefile mentions. The build of
// GiellaLT copies many files into and out of folders named .generated, and those
// copies count as one file.
func (f *folder) resolve(name string) string {
	return strings.ReplaceAll(path.Join(f.name, name), "/.generated", "")
}

func (im *importer) readMakefiles() error {
	for _, name := range []string{morphologyFolder, filterFolder, fstFolder + "/orthography", fstFolder, spellerFolder} {
		f := &folder{name: name}
		read := func(name string) (diag.Source, error) {
			if name = f.resolve(name); im.Has(name) && filepath.IsLocal(name) {
				return im.Read(name)
			}
			return diag.Source{}, nil
		}
		src, err := read("Makefile.am")
		if err != nil {
			return err
		}
		f.Makefile, err = automake.Read(src, automake.Environment{Variable: im.variablesOf(f), Condition: holds, Include: read})
		if err != nil {
			return err
		}
		im.folders[name] = f
		im.addRules(f)
	}
	im.rules = append(im.rules, conventions()...)
	return nil
}

// holds answers the conditionals as for a weighted speller made with HFST.
func holds(condition string) bool {
	return strings.HasPrefix(condition, "HAVE_SHARED_") ||
		slices.Contains([]string{"CAN_HFST", "WITH_OFST_TROPICAL", "WANT_SPELLERS"}, condition)
}

// variablesOf gives the variables that configure and the shared rules would set.
func (im *importer) variablesOf(f *folder) func(string) string {
	top := path.Clean(strings.Repeat("../", 1+strings.Count(f.name, "/")))
	known := map[string]string{
		"srcdir": ".", "builddir": ".", "top_srcdir": top, "top_builddir": top,
		"PRINTF": "printf", "SED": "sed", "GREP": "grep", "MKDIR_P": "mkdir", "MAKE": "make",
		"XFST_TOOL": "hfst-xfst", "INVERT_HFST": `invert net\n`,
	}
	return func(name string) string {
		isOption := strings.HasSuffix(name, "FLAGS") || strings.HasSuffix(name, "FORMAT")
		switch {
		case strings.HasPrefix(name, sharedPrefix):
			return path.Join(top, im.settings[name])
		case strings.HasPrefix(name, "HFST_") && !isOption:
			return strings.ToLower(strings.ReplaceAll(name, "_", "-"))
		}
		return cmp.Or(known[name], im.settings[name])
	}
}
