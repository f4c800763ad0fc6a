// Make-homographs learns the contexts of homographs, with the embedded cutter.
//
//	go run ./cmd/internal/make-homographs -data DIR -o internal/homograph/homographs.bin
package main

import (
	"github.com/siang-tts/siang/cmd/internal/maker"
	"github.com/siang-tts/siang/internal/cutting"
	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	maker.Main(func(data string) (maker.Model, error) {
		return wordtrain.Homographs(wordtrain.Data(data), cutting.Embedded())
	})
}
