// Make-collocations learns which words go together, with the embedded cutter.
//
//	go run ./cmd/internal/make-collocations -data DIR -o internal/collocation/collocations.bin
package main

import (
	"github.com/siang-tts/siang/cmd/internal/maker"
	"github.com/siang-tts/siang/internal/cutting"
	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	maker.Main(func(data string) (maker.Model, error) {
		return wordtrain.Collocations(wordtrain.Data(data), cutting.Embedded())
	})
}
