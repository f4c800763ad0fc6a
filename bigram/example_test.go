package bigram_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/siang-tts/siang/bigram"
)

func ExampleLoad() {
	const cat, sat, mat = 10, 11, 12
	var counts bigram.Counts
	counts.Add([]bigram.Token{cat, sat})
	counts.Add([]bigram.Token{cat, sat, mat})
	var file bytes.Buffer
	if err := counts.Model().Save(&file); err != nil {
		log.Fatal(err)
	}

	model, err := bigram.Load(bytes.NewReader(file.Bytes()))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(model.Cost(model.State(cat), model.State(sat)))
	fmt.Println(model.Cost(model.State(cat), model.State(mat)))

	_, err = bigram.Load(bytes.NewReader(file.Bytes()[:10]))
	fmt.Println(err)
	// Output:
	// 74 true
	// 969 false
	// the model is cut off in its header
}
