// Package word is the one model of how a word is written: its capitals, its
// apostrophes and its normal form, the tags in its readings, and the tags that
// name its language.
//
// It knows no language. The Hunspell reader alone has rules of case of its own,
// since it must give Hunspell's verdicts.
package word
