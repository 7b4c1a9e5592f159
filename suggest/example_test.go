package suggest_test

import (
	"fmt"
	"log"

	"veatu/languages"
	"veatu/suggest"
)

func Example() {
	estonian, err := languages.Open("et")
	if err != nil {
		log.Fatal(err)
	}
	defer estonian.Close()
	suggester, err := suggest.New(estonian)
	if err != nil {
		log.Print(err)
		return
	}
	for _, word := range []string{"Raamtukogu", "söödakse"} {
		for _, s := range suggester.Suggest(word, 1) {
			fmt.Println(word, "→", s.Word)
		}
	}
	fmt.Println(suggester.Fix("ministeeirum"))
	// Output:
	// Raamtukogu → Raamatukogu
	// söödakse → süüakse
	// ministeerium true
}
