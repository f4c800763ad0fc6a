// Make-words trains the word cutter over the embedded vocabulary.
//
//	go run ./cmd/internal/make-words -data DIR -o internal/cutting/words.bin
package main

import (
	"flag"
	"log"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("make-words: ")
	data := flag.String("data", "../shared/data", "the data `folder`")
	output := flag.String("o", "internal/cutting/words.bin", "the `file` to write")
	flag.Parse()

	model, err := wordtrain.Cutter(wordtrain.Data(*data), vocabulary.Embedded())
	if err != nil {
		log.Fatal(err)
	}
	if err := wordtrain.Save(*output, model); err != nil {
		log.Fatal(err)
	}
}
