// Package word is the one model of how a word is written: its capitals, its
// apostrophes and its normal form, the tags in its readings, and the tags that
// name its language.
//
// All that it knows of single languages is in casing.txt. The Hunspell reader alone has rules of case of its own,
// since it must give Hunspell's verdicts.
package word
