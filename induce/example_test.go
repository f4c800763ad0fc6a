package induce_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/thai"
)

func ExampleInducer_AddReader() {
	inducer := induce.NewInducer()
	err := inducer.AddReader(context.Background(), strings.NewReader("น้ำ น้ำ ไป\nไป น้ำ มา\n"), "corpus.txt")
	inventory := inducer.Finish()
	if err != nil {
		log.Fatal(err)
	}
	inventory.DropRare(2)
	for _, e := range inventory.Entries() {
		fmt.Println(thai.Spell(e.Spelling), e.Sound, e.Count)
	}
	// Output:
	// น้ำ n-a-m^-3 3
	// ไป p-a-j^-0 2
}
