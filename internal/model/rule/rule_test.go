package rule

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"veatu/internal/diag"
)

const rest = "\n  write $1,\n  en: Message.\n  wrong a => b\n"

func parse(text string) (*Book, error) { return Parse(diag.Source{Name: "x.rules", Text: text}) }

// matches returns the places of a sentence at which the first rule's target starts. A
// token is a word, or a word, a slash and its class with commas for spaces.
func matches(b *Book, sentence string) (places []int) {
	var traits []Traits
	for token := range strings.FieldsSeq(sentence) {
		text, class, _ := strings.Cut(token, "/")
		t := b.OfText(text)
		t.Add(b.OfClass(strings.ReplaceAll(class, ",", " ")))
		t.Add(b.OfShape(Word))
		traits = append(traits, t)
	}
	for i := range traits {
		if b.MayStart(b.Rules[0], &traits[i]) && b.Rules[0].Matches(traits, i) {
			places = append(places, i)
		}
	}
	return places
}

func TestPatterns(t *testing.T) {
	const sets = "Vowel = a e\n  i\nLetter = Vowel b\n"
	for _, test := range []struct{ find, sentence, want string }{
		{"[Letter]", "a c i b", "[0 2 3]"},
		{"[Letter&!Vowel|c]", "a c b", "[2]"},
		{"[un~|~ing]", "undo do doing", "[0 2]"},
		{"[~]", "a b", "[0 1]"},
		{`["Name"|"?"]`, "name Name ?", "[1 2]"},
		{"[+N+Gen,Par]", "a/+N+Gen b/+N+Nom,+V+Gen c/+V,+N+Par", "[0 2]"},
		{"[only+V]", "a/+V+Prs,+V+Prt b/+V,+N c", "[0]"},
		{"a _? [b c] Word", "a b c a x b c x a x x b c x", "[1 5]"},
		{"[a]\n  unless b [_]\n  find [c]", "a b a c", "[0 3]"},
		{"a b* [c]", "a" + strings.Repeat(" b", maxRun+1) + " c", "[]"},
	} {
		b, err := parse(sets + "comma x\n  find " + test.find + rest)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(matches(b, test.sentence)); got != test.want {
			t.Errorf("%s in %q: got %s, want %s", test.find, test.sentence, got, test.want)
		}
	}
}

func TestMatchingAgreesWithRegexp(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	side := func() (pattern, expression string) {
		for range random.IntN(maxRepeats + 1) {
			n, repeat := random.IntN(4), []string{"", "*", "?"}[random.IntN(3)]
			pattern += " " + []string{"a", "!a", "b|c", "_"}[n] + repeat + " "
			expression += []string{"a", "[^a]", "[bc]", "."}[n] + repeat
		}
		return pattern, expression
	}
	for range 300 {
		before, left := side()
		after, right := side()
		b, err := parse("comma x\n  find " + before + "[_]" + after + rest)
		if err != nil {
			t.Fatal(err)
		}
		letters := make([]string, 8)
		for i := range letters {
			letters[i] = string(rune('a' + random.IntN(3)))
		}
		var want []int
		text, ends, begins := strings.Join(letters, ""), regexp.MustCompile(left+"$"), regexp.MustCompile("^"+right)
		for i := range text {
			if ends.MatchString(text[:i]) && begins.MatchString(text[i+1:]) {
				want = append(want, i)
			}
		}
		if got := matches(b, strings.Join(letters, " ")); !slices.Equal(got, want) {
			t.Errorf("%s[_]%s in %s: got %v, want %v", before, after, text, got, want)
		}
	}
}

func TestSlips(t *testing.T) {
	b, err := parse("confusion x\n  find [_]\n  slips a>b a>c$ >d$ a>$\n  odds 3 1\n  en: M\n  wrong a => b")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, slip := range b.Rules[0].Slips {
		for meant := range slip.Apply("axa") {
			got = append(got, string(meant))
		}
	}
	if want := []string{"bxa", "axb", "axc", "axad", "ax"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if r := b.Rules[0]; r.Doubt(4) != 0 || r.Doubt(2) != 0.5 || r.Doubt(1) != 1 {
		t.Errorf("the doubts are %v, %v and %v", r.Doubt(4), r.Doubt(2), r.Doubt(1))
	}
}

func TestFaultsHaveAPlaceAndACause(t *testing.T) {
	var many strings.Builder
	for i := range maxTraits + 1 {
		fmt.Fprintf(&many, "\n  find [w%d]", i)
	}
	for text, want := range map[string]string{
		"colon x":                                  ":1:1: error: expected a set",
		"a = b":                                    "must begin with a capital",
		"A = a\nA = b":                             ":2:1: error: there is already a set named A",
		"A =":                                      "is empty",
		"comma x\n  find [B]":                      ":2:3: error: no set named B",
		"comma x\n  find a b":                      "needs one target",
		"comma x\n  find [a*]":                     "only around a target",
		"comma x\n  find [a] a* a* a* a* a?":       "at most 4 times",
		"comma x\n  find [a] ?":                    "in quotes",
		"comma x\n  fnd [a]":                       `unknown statement "fnd"`,
		"comma x\n  odds high":                     "must be a number",
		"comma x\n  odds 1 2":                      "a lower one",
		"comma x\n  slips >a":                      "the typed letters",
		"comma x\n  unclosed yes":                  "unexpected",
		"comma x\n  wrong a":                       "its correction",
		"comma x\n  slips a":                       "the typed letters",
		"comma x\n  raise\n  lower":                "already says how",
		"comma x" + rest:                           `needs a "find"`,
		"comma x\n  find [a]":                      "needs one of write",
		"comma x\n  find [a]\n  unless [a b]":      "differ in length",
		"comma x\n  find [a b]\n  split":           "several words",
		"comma x\n  find [a]\n  slips a>b":         `needs "odds"`,
		"comma x\n  find [a]\n  write $2":          "number of a word",
		"comma x\n  find [a]\n  raise":             "message in English",
		"comma x\n  find [a]\n  raise\n  en: M":    `example that is "wrong"`,
		"comma x\n  find [a]" + rest + "spacing x": ":6:1: error: there is already a rule",
		"comma x" + many.String():                  "more than 320",
	} {
		if _, err := parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("Landmarks = a +N\ncomma x\n  find a* [_&!b|c] only+V+A,B?" + rest)
	f.Fuzz(func(t *testing.T, text string) {
		if b, err := parse(text); err == nil && len(b.Rules) > 0 && len(matches(b, "a b/+N c")) > 3 {
			t.Error("there are more matches than words")
		}
	})
}
