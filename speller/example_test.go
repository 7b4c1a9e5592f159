package speller_test

import (
	"fmt"
	"log"

	"veatu/languages"
)

func Example() {
	s, err := languages.Open("et")
	if err != nil {
		log.Fatal(err)
	}
	defer s.Close()

	for _, word := range []string{"taimi", "taimesid", "söödakse", "raamatt"} {
		fmt.Println(word, s.Check(word))
	}
	fmt.Println(s.Normative("söödakse")[0])
	fmt.Println(s.Analyse("kotiga")[0].Reading)
	fmt.Println(s.Generate("sugu+N+Sg+Gen")[0].Text)
	// Output:
	// taimi common
	// taimesid rare
	// söödakse nonstandard
	// raamatt unknown
	// süüakse
	// kott+N+Sg+Com
	// soo
}
