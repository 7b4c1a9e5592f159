package typo

// A Signal is one measurement of an unknown word, or of its place in a file.
type Signal uint8

// The signals. [signalTable] says what each means.
const (
	Constant Signal = iota
	Short
	Length
	Strangeness

	NoneNear
	Unsought
	FarLength
	Slips
	SlipsPerLetter
	Further
	Rarity
	Confidence
	Doubt
	Smoother
	Compound
	Split
	Late
	FirstLetter
	Replaced
	Diacritics
	Vowels
	OnlyCase
	ToName
	Seam
	AccidentalCompound

	MidCapital
	InnerCapital
	Capitals
	MarkedEnding
	Part
	KnownParts
	Foreign
	ForeignStem

	Recurs
	Count
	NameElsewhere
	Relative
	Relatives
	Fellow
	Variant
	NearestInFile
	NearestStemInFile
	InCode
	StemInCode

	StrangeCompany
	BesideUnknown
	BesideName
	SetOff
	Abbreviated
	InNotation

	// These are measured only if sentences are read.
	InSentence
	Fit

	NumSignals
)

// Signals holds a number for each signal: its value, or its weight.
type Signals [NumSignals]float32

// signalTable gives each signal its name in a model's text, the weight from which
// training starts, and what it tells a person. A signal that excuses is positive
// evidence of a name, a term, an identifier or a foreign word. One that is local
// has no meaning outside the pack that it was measured with.
var signalTable = [NumSignals]struct {
	name           string
	seed           float32
	excuses, local bool
	meaning        string
}{
	Constant:    {name: "constant", meaning: "any such word"},
	Short:       {name: "short", meaning: "it is short"},
	Length:      {name: "length", meaning: "its length"},
	Strangeness: {name: "strangeness", meaning: "how usual its letters are in the language"},

	NoneNear:           {name: "none-near", meaning: "no known word is near it"},
	Unsought:           {name: "unsought", meaning: "it looks like a name, and no known word is one slip away"},
	FarLength:          {name: "far-length", meaning: "its length, when no known word is near it"},
	Slips:              {name: "slips", meaning: "how likely the slip from the nearest word is"},
	SlipsPerLetter:     {name: "slips-per-letter", meaning: "how much of the word the slip changes"},
	Further:            {name: "further", meaning: "the nearest word is several letters away"},
	Rarity:             {name: "rarity", local: true, meaning: "how common the nearest word is"},
	Confidence:         {name: "confidence", meaning: "the confidence of the first suggestion"},
	Doubt:              {name: "doubt", meaning: "how far the error model takes it for a slip"},
	Smoother:           {name: "smoother", meaning: "whether the nearest word has more usual letters"},
	Compound:           {name: "compound", meaning: "the nearest word is a freely made compound"},
	Split:              {name: "split", meaning: "it may be two words that ran together"},
	Late:               {name: "late", meaning: "it differs from the nearest word at its end"},
	FirstLetter:        {name: "first-letter", meaning: "it differs from the nearest word in its first letter"},
	Replaced:           {name: "replaced", meaning: "it has another letter in one place"},
	Diacritics:         {name: "diacritics", meaning: "it differs from the nearest word only in diacritics"},
	Vowels:             {name: "vowels", meaning: "it differs from the nearest word only in vowels and doubling"},
	OnlyCase:           {name: "only-case", meaning: "it differs from the nearest word only in capitals"},
	ToName:             {name: "to-name", meaning: "the nearest word is a name"},
	Seam:               {name: "seam", meaning: "it differs from the nearest word at a joint or an ending"},
	AccidentalCompound: {name: "accidental-compound", meaning: "it can be read as an unlikely compound"},

	MidCapital:   {name: "mid-capital", seed: -2, excuses: true, meaning: "it has a capital in mid-sentence"},
	InnerCapital: {name: "inner-capital", seed: -3, excuses: true, meaning: "it has capitals inside"},
	Capitals:     {name: "capitals", seed: -2, excuses: true, meaning: "it is all in capitals"},
	MarkedEnding: {name: "marked-ending", seed: -2, excuses: true, meaning: "it has an ending after a hyphen or an apostrophe"},
	Part:         {name: "part", meaning: "only a part of it is unknown"},
	KnownParts:   {name: "known-parts", meaning: "each of its parts is known"},
	Foreign:      {name: "foreign", seed: -3, excuses: true, meaning: "it is a word of another language"},
	ForeignStem:  {name: "foreign-stem", seed: -2, excuses: true, meaning: "it is a foreign word with a native ending"},

	Recurs:            {name: "recurs", seed: -1, excuses: true, meaning: "it recurs in the file"},
	Count:             {name: "count", seed: -1, meaning: "how often it recurs"},
	NameElsewhere:     {name: "name-elsewhere", seed: -2, excuses: true, meaning: "it has a capital in mid-sentence elsewhere in the file"},
	Relative:          {name: "relative", seed: -2, excuses: true, meaning: "the file has other forms of its stem"},
	Relatives:         {name: "relatives", seed: -1, meaning: "how many such forms the file has"},
	Fellow:            {name: "fellow", meaning: "the file has other forms of the nearest word with the same slip"},
	Variant:           {name: "variant", seed: 4, meaning: "it is one slip from a name or term that is commoner here"},
	NearestInFile:     {name: "nearest-in-file", seed: 1, meaning: "the nearest word occurs in the file"},
	NearestStemInFile: {name: "nearest-stem-in-file", seed: 1, meaning: "the stem of the nearest word occurs in the file"},
	InCode:            {name: "in-code", seed: -4, excuses: true, meaning: "the code or markup of the file uses it"},
	StemInCode:        {name: "stem-in-code", seed: -2.5, excuses: true, meaning: "the code or markup of the file uses its stem"},

	StrangeCompany: {name: "strange-company", seed: -3, excuses: true, meaning: "the words around it are unknown too"},
	BesideUnknown:  {name: "beside-unknown", meaning: "the word beside it is unknown"},
	BesideName:     {name: "beside-name", meaning: "it stands beside a name"},
	SetOff:         {name: "set-off", seed: -1, excuses: true, meaning: "it stands alone in quotation marks, brackets or emphasis"},
	Abbreviated:    {name: "abbreviated", seed: -2, excuses: true, meaning: "a full stop or a hyphen may cut it short"},
	InNotation:     {name: "in-notation", seed: -1.5, excuses: true, meaning: "it is part of an identifier, a path or a formula"},

	InSentence: {name: "in-sentence", local: true, meaning: "the nearest word could be tried in its sentence"},
	Fit:        {name: "fit", local: true, meaning: "how well the nearest word fits between its neighbours"},
}

func (s Signal) String() string { return signalTable[s].name }

// Set gives a signal that says yes or no its value.
func (s *Signals) Set(signal Signal, holds bool) {
	s[signal] = 0
	if holds {
		s[signal] = 1
	}
}
