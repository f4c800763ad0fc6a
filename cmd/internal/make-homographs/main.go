// Make-homographs learns the contexts of homographs, with the embedded cutter.
//
//	go run ./cmd/internal/make-homographs -data DIR -o internal/homograph/homographs.bin
package main

import (
	"flag"
	"log"

	"github.com/siang-tts/siang/internal/cutting"
	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("make-homographs: ")
	data := flag.String("data", "../shared/data", "the data `folder`")
	output := flag.String("o", "internal/homograph/homographs.bin", "the `file` to write")
	flag.Parse()

	model, err := wordtrain.Homographs(wordtrain.Data(*data), cutting.Embedded())
	if err != nil {
		log.Fatal(err)
	}
	if err := wordtrain.Save(*output, model); err != nil {
		log.Fatal(err)
	}
}
