package affix

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"veatu/internal/fst/dawg"
	"veatu/internal/word"
)

// maxAffix is the most letters in an affix. A longer one is a word of its own.
const maxAffix = 24

// fitsEntry reports whether a stem can hold r. White space would begin a field
// or a line, and a backslash cannot be escaped.
func fitsEntry(r rune) bool {
	return r != '\\' && r != utf8.RuneError && r != '\ufeff' && !unicode.IsSpace(r) && !unicode.IsControl(r) && r < secondLetter
}

// beginsEntry reports whether a line can begin with r. Some reader would take
// the others for a comment or for flags.
func beginsEntry(r rune) bool { return fitsEntry(r) && r != '#' && r != '/' }

// fitsAffix reports whether an affix can hold r. There "/" and "0" have a
// meaning and no escape, and capitals would escape Hunspell's rules of case.
func fitsAffix(r rune) bool {
	small := unicode.IsLetter(r) && !unicode.IsUpper(r)
	sign := r == '-' || r == word.Straight || r == ':'
	return small || sign || unicode.IsMark(r)
}

func isEntry(text string) bool {
	return text != "" && beginsEntry([]rune(text)[0]) && !strings.ContainsFunc(text, func(r rune) bool { return !fitsEntry(r) })
}

func isAffix(text string) bool {
	if text == "" || utf8.RuneCountInString(text) > maxAffix {
		return false
	}
	return !strings.ContainsFunc(text, func(r rune) bool { return !fitsAffix(r) })
}

// aliases numbers the sets of flags, from 1, for the table AF.
type aliases struct {
	lists   []string
	numbers map[string]int
}

// of returns the number of a set of flags, or 0 if it is empty.
func (a *aliases) of(flags []flag) int {
	if len(flags) == 0 {
		return 0
	}
	var names []string
	for _, f := range slices.Compact(slices.Sorted(slices.Values(flags))) {
		names = append(names, strconv.Itoa(int(f)))
	}
	list := strings.Join(names, ",")
	if a.numbers == nil {
		a.numbers = map[string]int{}
	}
	if a.numbers[list] == 0 {
		a.lists = append(a.lists, list)
		a.numbers[list] = len(a.lists)
	}
	return a.numbers[list]
}

// Dic returns the .dic file.
func (d *Dictionary) Dic() []byte {
	out := fmt.Appendf(nil, "%d\n", len(d.entries))
	for _, e := range d.entries {
		out = append(out, strings.ReplaceAll(e.stem, "/", `\/`)...)
		if e.alias != 0 {
			out = strconv.AppendInt(append(out, '/'), int64(e.alias), 10)
		}
		out = append(out, '\n')
	}
	return out
}

// Aff returns the .aff file, which opens with a comment of the given lines.
// They must be free of control characters.
func (d *Dictionary) Aff(locale string, comment []string) []byte {
	var rules, out bytes.Buffer
	d.writeRules(&rules) // first, since they need aliases
	for _, line := range comment {
		fmt.Fprintln(&out, strings.TrimRight("# "+line, " "))
	}
	out.WriteString("\nSET UTF-8\nFLAG num\n")
	if len(d.acceptor.Casing) > 0 { // for some other languages, LANG would change how compounds are read
		writeValue(&out, "LANG", locale)
	}
	d.writeLetters(&out)
	d.writeHints(&out)
	d.writeFlags(&out)
	writeTable(&out, "AF", d.aliases.lists)
	return append(out.Bytes(), rules.Bytes()...)
}

func writeTable(out *bytes.Buffer, name string, rows []string) {
	if len(rows) > 0 {
		fmt.Fprintf(out, "\n%s %d\n", name, len(rows))
		for _, row := range rows {
			fmt.Fprintln(out, name, row)
		}
	}
}

func writeValue(out *bytes.Buffer, name, value string) {
	if value != "" {
		fmt.Fprintln(out, name, value)
	}
}

// writeLetters says which signs belong to words, and how letters may be typed.
func (d *Dictionary) writeLetters(out *bytes.Buffer) {
	var signs []rune
	var conversions []string
	for _, r := range d.letters {
		if unicode.IsDigit(r) || r == '-' || word.IsApostrophe(r) {
			signs = append(signs, r)
		}
		for _, letter := range []rune{r, d.acceptor.Casing.Upper(r)} {
			if parts := []rune(norm.NFD.String(string(letter))); len(parts) > 1 && unicode.IsMark(parts[1]) {
				conversions, signs = append(conversions, string(parts)+" "+string(letter)), append(signs, parts[1:]...)
			}
		}
	}
	if slices.Contains(signs, word.Straight) && !slices.Contains(signs, word.Curly) {
		conversions = append(conversions, string(word.Curly)+" "+string(word.Straight))
		signs = append(signs, word.Curly)
	}
	slices.Sort(signs)
	slices.Sort(conversions)
	writeValue(out, "WORDCHARS", string(slices.Compact(signs)))
	writeTable(out, "ICONV", slices.Compact(conversions))

	// Of a number with an ending, only the last digit need be in an entry.
	breaks := []string{"-", "^-", "-$"}
	for _, r := range d.letters {
		if r != '-' && unicode.Is(unicode.Dash, r) { // as in a range of numbers
			breaks = append(breaks, string(r))
		}
	}
	for _, r := range d.skipped {
		breaks = append(breaks, "^"+string(r))
	}
	for _, text := range d.lexicon.hanging {
		breaks = append(breaks, "^"+text, "^"+d.acceptor.Casing.Apply(word.Capitalised, text))
	}
	writeTable(out, "BREAK", slices.Compact(breaks))
}

func (d *Dictionary) writeHints(out *bytes.Buffer) {
	out.WriteString("\n")
	writeValue(out, "TRY", d.hints.Try)
	writeValue(out, "KEY", d.hints.Key)
	var groups, replacements []string
	for _, group := range d.hints.Map {
		groups = append(groups, strings.Join(group, ""))
	}
	for _, r := range d.corrections {
		replacements = append(replacements, r.Pattern()+" "+r.Meant)
	}
	// A name that only lacks its capital comes before any other word.
	for _, a := range d.store.Arcs(d.lexicon.common) {
		if small := d.acceptor.Casing.Lower(a.Letter); small != a.Letter {
			replacements = append(replacements, "^"+string(small)+" "+string(a.Letter))
		}
	}
	for _, r := range d.hints.Rep {
		replacements = append(replacements, r[0]+" "+r[1])
	}
	writeTable(out, "MAP", groups)
	writeTable(out, "REP", replacements)
}

func (d *Dictionary) writeFlags(out *bytes.Buffer) {
	fmt.Fprintf(out, "\nNEEDAFFIX %d\nNOSUGGEST %d\nFORBIDDENWORD %d\n", needAffixFlag, noSuggestFlag, forbiddenFlag)
	if !d.lexicon.compounds {
		return
	}
	fmt.Fprintf(out, "ONLYINCOMPOUND %d\nCOMPOUNDPERMITFLAG %d\n", onlyInCompoundFlag, permitFlag)
	fmt.Fprintf(out, "COMPOUNDBEGIN %d\nCOMPOUNDMIDDLE %d\nCOMPOUNDEND %d\n", firstFlag, middleFlag, lastFlag)
	fmt.Fprintf(out, "COMPOUNDMIN %d\n", minPart)
	if d.lexicon.maxParts > 0 {
		fmt.Fprintf(out, "COMPOUNDWORDMAX %d\n", d.lexicon.maxParts)
	}
	out.WriteString("CHECKCOMPOUNDREP\n")
}

func (d *Dictionary) writeRules(out *bytes.Buffer) {
	for i, p := range d.lexicon.prefixes {
		f := firstPrefixFlag + flag(i)
		fmt.Fprintf(out, "\nPFX %d Y %d\n", f, d.store.Size(p.texts))
		for text := range d.store.Words(p.texts) {
			fmt.Fprintf(out, "PFX %d 0 %s .\n", f, text)
		}
	}
	aliases := map[ending]int{}
	for i, suffixes := range d.suffixes {
		f := firstSuffixFlag + flag(i)
		fmt.Fprintf(out, "\nSFX %d Y %d\n", f, len(suffixes))
		for _, e := range suffixes {
			fmt.Fprintf(out, "SFX %d 0 %s", f, cmp.Or(e.text, "0"))
			kind := ending{roles: e.roles, then: e.then}
			if _, known := aliases[kind]; !known {
				flags := e.roles.suffixFlags()
				if e.then != dawg.None {
					flags = append(flags, d.seconds[e.then].stem...)
				}
				aliases[kind] = d.aliases.of(flags)
			}
			if alias := aliases[kind]; alias != 0 {
				fmt.Fprintf(out, "/%d", alias)
			}
			out.WriteString(" .\n")
		}
	}
}
