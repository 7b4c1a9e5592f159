// Package config finds and merges the settings that hold for a file.
//
// In order of precedence they come from flags, the environment, the [[paths]]
// sections of the nearest .veatu.toml that match the file, the rest of that
// file, and the user's config.toml. Exclusions, expressions to ignore and word lists add up instead.
// An unknown key or a wrong value is an error that names its file and line.
package config

import (
	"regexp"

	"veatu/internal/model/rule"
)

// The names of a project's files, each found upward from the file to check,
// and of the user's, in [files.ConfigFolder].
const (
	ProjectFile      = ".veatu.toml"
	ProjectWordsFile = ".veatu-words.txt"
	BaselineFile     = ".veatu-baseline.json"
	UserFile         = "config.toml"
	userWordsFile    = "words.txt"
)

// Version is the newest version of the settings format, which a file may state
// with the key "version".
const Version = 1

// Settings are those for one file. They are shared, and must not be changed.
type Settings struct {
	Languages   []string // tags or paths; none means detect
	Syntax      string   // the name of a [document.Format]; empty means by file name
	Encoding    string
	Level       Level
	Names       Names
	Rare        bool
	Strings     bool
	Suggestions int
	Format      string           // of the report
	Ignore      []*regexp.Regexp // what these match in a line is not checked

	// Sentences is nil unless it is given, since editors differ from the command in
	// their default. Disabled holds the kinds of mistake in sentences to leave alone.
	Sentences *bool
	Disabled  rule.Kinds

	// PathLanguages says that a [[paths]] section chose the languages, which
	// then hold whatever locale the path seems to name.
	PathLanguages bool

	// Severity maps a kind of finding to "error", "warning", "information" or
	// "hint". It, Hints and Completion are for editors.
	Severity   map[string]string
	Hints      bool // show the words that the level hides
	Completion bool

	// Root is the top folder of the project: that of its settings, else of its
	// word list, else of its Git checkout. Outside any project it is empty.
	Root string
	// Checkout is the top folder of the Git checkout, if there is one.
	Checkout string
	// ProjectWords and UserWords are the lists that take new words. They need
	// not exist, and are empty if there is no place for them.
	ProjectWords, UserWords string
	WordLists               []string // all lists that apply and exist
	Baseline                string   // empty if there is none
}

// Names says what to do with an unknown word that has a capital in mid-sentence.
type Names string

// The values of the setting "names", which is empty unless it is given.
const (
	ReportNames Names = "report"
	SkipNames   Names = "skip"
)

// A Level says which unknown words are reported.
type Level string

// The values of the setting "level", which is empty unless it is given.
const (
	All    Level = "all"
	Normal Level = "normal" // all but those that seem to be names, terms, identifiers or foreign
	Likely Level = "likely" // only those that are probably misspelt
)
