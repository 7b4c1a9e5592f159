package config

import (
	"encoding/json"
	"fmt"
)

// Template returns the settings file of a new project.
func Template(languages []string) []byte {
	list, _ := json.Marshal(languages) // strings always encode, and JSON's are TOML's too
	return fmt.Appendf(nil, template, Version, list)
}

const template = `# Settings for the spell-checker Veatu.
version = %d

# A word passes if any of these languages has it.
languages = %s

# Files to leave out, besides hidden ones and those in .gitignore.
exclude = ["vendor/", "node_modules/"]

# Report "all" unknown words, or only the "likely" misspellings. The default,
# "normal", hides those that seem to be names, terms or foreign words.
# level = "likely"

# Also find missing commas, words wrongly split or joined, and the like.
sentences = true
# disable = ["spacing", "comma", "confusion", "capital", "repeat"]

# Check the strings of source code as well as its comments.
# strings = true

# Other settings for some files.
# [[paths]]
# match = ["docs/en/**"]
# languages = ["en"]
`
