package lexitron_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/siang-tts/siang/lexitron"
)

func ExampleRead() {
	lexicon, err := lexitron.Read(strings.NewReader("สยาม\tสะ-หยาม\nกา\tkaː\n"), "names.tsv")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lexicon.Entries[0].Word, lexicon.Entries[0].Syllables)
	fmt.Println(lexicon.BadRows[0])
	// Output:
	// สยาม [s-a-z^-1 j-aa-m^-4]
	// names.tsv:2: กา: "kaː" has no tone, such as ˧ in IPA or the 0 of m-aa-z^-0
}
