package errmodel

// A Signal is one measurement of a suggestion or of the word that was typed.
type Signal uint8

// The signals. Those from Constant on describe the typed word alone.
//
// The weight of a suggestion is the sum of rank × value over the signals before
// Constant. That of "none of these" is minus the same sum over the rest. The log
// odds of doubt are the sum of doubt × value over all those of the first suggestion.
const (
	Slips            Signal = iota // the cost of the edits
	SlipsPerLetter                 // that over the number of typed letters: a short word has room for few
	Edits                          // their number
	Further                        // 1 if there are several
	Rewritten                      // how many put several letters in, or took several out
	Respelt                        // how many spell a sound in other letters, as sh does š
	Shorter                        // 1 if the word is shorter than the typed one
	Longer                         // 1 if it is longer
	SharedStart                    // the share of the typed word with which it begins
	SharedEnd                      // how many last letters they share, up to three
	Untyped                        // how many of its letters were not typed in any place
	Distance                       // their Levenshtein distance
	Consonants                     // 1 if they differ only in vowels and in doubling
	OtherStem                      // 1 if the typed word follows another form of its lemma further than it does itself
	Regularised                    // 1 if the typed word follows its lemma further than it does itself
	RegularisedSlips               // Slips again if so: one wrong stem is one mistake, however many letters it changes
	Late                           // 1 if one touches the last two letters
	Lexicon                        // the word's weight in the acceptor
	Letters                        // the cost of its letters, by the n-grams
	Length                         // its number of letters
	Joints                         // its free compound joints
	Compound                       // 1 if it has any
	CompoundLexicon                // Lexicon again if it has any: the weights of parts do not simply add up
	Rare                           // 1 if it is a rare parallel form
	Capital                        // 1 if it has capitals and none was typed
	Name                           // 1 if it has capitals and some were typed
	Split                          // 1 if it is two words
	Band                           // its frequency band, or its stem's, if it has one
	Suffixed                       // the cost of the ending that it has on that stem
	Unlisted                       // 1 if the model has bands, but none for it

	Constant      // always 1
	TypedLetters  // the cost of the typed letters, by the n-grams
	TypedLength   // their number
	TypedCapital  // 1 if some are capitals
	TypedCompound // 1 if the grammar reads it as a compound, though the speller takes that for an accident

	NumSignals
)

// Signals holds a number for each signal: its value, or its weight.
type Signals [NumSignals]float64

var signalTable = [NumSignals]struct {
	name        string
	rank, doubt float64
}{
	Slips:            {"slips", 1, 0.8},
	SlipsPerLetter:   {"slips-per-letter", 0, 0},
	Edits:            {"edits", 0, 0},
	Further:          {"further", 1, 2},
	Rewritten:        {"rewritten", 1, 1},
	Respelt:          {"respelt", 0, 1},
	Shorter:          {"shorter", 0, 0},
	Longer:           {"longer", 0, 0},
	SharedStart:      {"shared-start", 0, 0},
	SharedEnd:        {"shared-end", 0, 0},
	Untyped:          {"untyped", 0, 0},
	Distance:         {"distance", 0, 0},
	Consonants:       {"consonants", 0, 0},
	OtherStem:        {"other-stem", 0, 0},
	Regularised:      {"regularised", -1.5, 0},
	RegularisedSlips: {"regularised-slips", 0, 0},
	Late:             {"late", 0, 2},
	Lexicon:          {"lexicon", 0.7, 0.1},
	Letters:          {"letters", 0, 0},
	Length:           {"length", 0, 0},
	Joints:           {"joints", 2, 3},
	Compound:         {"compound", 0, 0},
	CompoundLexicon:  {"compound-lexicon", 0, 0},
	Rare:             {"rare", 3, 3},
	Capital:          {"capital", 3, 3},
	Name:             {"name", 0, 0},
	Split:            {"split", 8, 8},
	Band:             {"band", 0, 0},
	Suffixed:         {"suffixed", 0, 0},
	Unlisted:         {"unlisted", 0, 0},
	Constant:         {"constant", -14, -3},
	TypedLetters:     {"typed-letters", 0, 0},
	TypedLength:      {"typed-length", -0.7, -0.7},
	TypedCapital:     {"typed-capital", 0, 2},
	TypedCompound:    {"typed-compound", 0, 2},
}

func (s Signal) String() string { return signalTable[s].name }

// OneIf returns the value of a signal that says yes or no.
func OneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// Sum returns the weighted sum of the values of the signals in [from, to).
func (weights *Signals) Sum(values *Signals, from, to Signal) float64 {
	var sum float64
	for s := from; s < to; s++ {
		sum += float64(weights[s] * values[s]) // never fused, so all processors agree
	}
	return sum
}
