package lattice_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
)

func ExampleLoadTrie() {
	var inventory induce.Inventory
	inventory.Add(thai.Letters("น้ำไปมา"))
	var file bytes.Buffer
	if err := lattice.NewTrie(&inventory).Save(&file); err != nil {
		log.Fatal(err)
	}

	patterns, err := lattice.LoadTrie(&file)
	if err != nil {
		log.Fatal(err)
	}
	var l lattice.Lattice
	for _, text := range []string{"มาไป", "มาดู"} {
		fmt.Println(text, l.Expand(thai.Letters(text), patterns, lattice.InventoryOnly))
	}
	// Output:
	// มาไป true
	// มาดู false
}
