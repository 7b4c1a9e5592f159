package hyphen_test

import (
	"fmt"
	"log"

	"veatu/hyphen"
	"veatu/languages"
)

func Example() {
	estonian, err := languages.Open("et")
	if err != nil {
		log.Fatal(err)
	}
	defer estonian.Close()
	h, err := hyphen.New(estonian, hyphen.Options{})
	if err != nil {
		log.Fatal(err)
	}

	const word = "veoauto"
	for _, b := range h.Breaks(word) {
		fmt.Println(word[:b.Offset], word[b.Offset:], b.Rank)
	}

	const page = `<a href="/raamat">Uus raamat</a> <code>raamat</code>`
	fmt.Println(hyphen.Insert(page, h.TextBreaks(page, hyphen.HTML), "&shy;"))
	// Output:
	// veo auto joint
	// veoau to syllable
	// <a href="/raamat">Uus raa&shy;mat</a> <code>raamat</code>
}
