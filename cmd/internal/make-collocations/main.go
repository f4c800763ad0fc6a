// Make-collocations learns which words go together, with the embedded cutter.
//
//	go run ./cmd/internal/make-collocations -data DIR -o internal/collocation/collocations.bin
package main

import (
	"flag"
	"log"

	"github.com/siang-tts/siang/internal/cutting"
	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("make-collocations: ")
	data := flag.String("data", "../shared/data", "the data `folder`")
	output := flag.String("o", "internal/collocation/collocations.bin", "the `file` to write")
	flag.Parse()

	model, err := wordtrain.Collocations(wordtrain.Data(*data), cutting.Embedded())
	if err != nil {
		log.Fatal(err)
	}
	if err := wordtrain.Save(*output, model); err != nil {
		log.Fatal(err)
	}
}
