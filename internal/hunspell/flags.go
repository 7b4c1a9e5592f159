package hunspell

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// A flag names a group of affixes or a property of words. Flag n of the file
// is stored as n+1, so that zero can mean "none".
type flag uint32

// A flagSet is sorted and has no duplicates.
type flagSet []flag

func (s flagSet) has(f flag) bool {
	// Most sets are so short that a scan beats bisection.
	for _, g := range s {
		if g >= f {
			return g == f
		}
	}
	return false
}

// traits are the meanings of the flags of a word or an affix, a bit each.
type traits uint32

const (
	forbidden traits = 1 << iota
	needsAffix
	keepsCase
	unsuggested
	warned
	circumfix
	onlyInCompound
	anyPart
	firstPart
	middlePart
	lastPart
	permitsJoint  // an affix that may stand at a compound's joint
	barsCompound  // a word or an affix that keeps a form out of compounds
	isCompound    // counts as two parts
	forcesCapital // as a last part
	inRule        // bears a flag that some COMPOUNDRULE names

	// The rest come from no flag.
	capitalsOnly // the entry "Ipod", made up so that "IPOD" finds "iPod"
	crosses      // an affix that combines with those of the other side
	continues    // an affix that may follow another
)

// traitOfDirective gives the meaning of the flag that a directive names, or 0.
func traitOfDirective(name string) traits {
	switch name {
	case "FORBIDDENWORD":
		return forbidden
	case "NEEDAFFIX", "PSEUDOROOT":
		return needsAffix
	case "KEEPCASE":
		return keepsCase
	case "NOSUGGEST", "SUBSTANDARD":
		return unsuggested
	case "WARN":
		return warned
	case "CIRCUMFIX":
		return circumfix
	case "ONLYINCOMPOUND":
		return onlyInCompound
	case "COMPOUNDFLAG":
		return anyPart
	case "COMPOUNDBEGIN", "COMPOUNDFIRST":
		return firstPart
	case "COMPOUNDMIDDLE":
		return middlePart
	case "COMPOUNDEND", "COMPOUNDLAST":
		return lastPart
	case "COMPOUNDPERMITFLAG":
		return permitsJoint
	case "COMPOUNDFORBIDFLAG":
		return barsCompound
	case "COMPOUNDROOT":
		return isCompound
	case "FORCEUCASE":
		return forcesCapital
	}
	return 0
}

// A flagType is the value of FLAG: how flags are written.
type flagType uint8

const (
	byteFlags flagType = iota
	longFlags
	numberFlags
	runeFlags
)

// flagList decodes flags in the order written. Published dictionaries have
// stray characters in their flag fields, which Hunspell passes over; so do we,
// with a warning.
func (p *parser) flagList(raw string) []flag {
	list := make([]flag, 0, len(raw))
	switch p.flagType {
	case byteFlags:
		for _, b := range []byte(raw) {
			list = append(list, flag(b)+1)
		}
	case longFlags:
		if len(raw)%2 != 0 {
			p.warnf("FLAG long needs two characters a flag; an odd one at the end is ignored")
		}
		for ; len(raw) >= 2; raw = raw[2:] {
			list = append(list, flag(raw[0])<<8+flag(raw[1])+1)
		}
	case numberFlags:
		for item := range strings.SplitSeq(raw, ",") {
			n, ok := leadingNumber(item)
			ok = ok && n <= math.MaxUint16
			if !ok || !isDigit(item[len(item)-1]) {
				p.warnf("FLAG num needs numbers up to %d, parted by commas; anything else is ignored", math.MaxUint16)
			}
			if ok {
				list = append(list, flag(n)+1)
			}
		}
	case runeFlags:
		if !utf8.ValidString(raw) {
			p.damagef("the flags %q are not valid UTF-8, as FLAG asks", raw)
		}
		for _, r := range raw {
			list = append(list, flag(r)+1)
		}
	}
	return list
}

// flag decodes a field that holds one flag. As in Hunspell, the first counts.
func (p *parser) flag(raw string) flag {
	list := p.flagList(raw)
	if len(list) == 0 {
		p.spoilf("%q is not a flag", raw)
		return 0
	}
	return list[0]
}

func (p *parser) flagSet(raw string) flagSet {
	list := p.flagList(raw)
	slices.Sort(list)
	return slices.Compact(list)
}

// flagsOrAlias decodes what follows the slash of a word or an affix.
func (p *parser) flagsOrAlias(raw string) flagSet {
	if raw == "" {
		return nil
	}
	if p.flagAliases == nil {
		return p.flagSet(raw)
	}
	n, _ := leadingNumber(raw)
	if n < 1 || int(n) > len(p.flagAliases) {
		p.damagef("%q is not one of the %d flag aliases that AF defines, and is ignored", raw, len(p.flagAliases))
		return nil
	}
	return p.flagAliases[n-1]
}
