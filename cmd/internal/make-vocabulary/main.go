// Make-vocabulary counts words in the web text.
//
//	go run ./cmd/internal/make-vocabulary -data DIR -o internal/vocabulary/vocabulary.bin
package main

import (
	"flag"
	"log"

	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("make-vocabulary: ")
	data := flag.String("data", "../shared/data", "the data `folder`")
	output := flag.String("o", "internal/vocabulary/vocabulary.bin", "the `file` to write")
	flag.Parse()

	model, err := wordtrain.Vocabulary(wordtrain.Data(*data))
	if err != nil {
		log.Fatal(err)
	}
	if err := wordtrain.Save(*output, model); err != nil {
		log.Fatal(err)
	}
}
