package export_test

import (
	"fmt"
	"log"

	"veatu/export"
	"veatu/languages"
)

func ExampleExport() {
	latvian, err := languages.Open("lv")
	if err != nil {
		log.Fatal(err)
	}
	result, err := export.Export(latvian, export.Hunspell)
	if err != nil {
		log.Fatal(err)
	}
	for _, file := range result.Files {
		fmt.Println(file.Name) // and file.Data is for os.WriteFile
	}
	// Output:
	// lv_LV.aff
	// lv_LV.dic
	// README_lv_LV.txt
}
