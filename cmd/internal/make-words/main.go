// Make-words trains the word cutter over the embedded vocabulary.
//
//	go run ./cmd/internal/make-words -data DIR -o internal/cutting/words.bin
package main

import (
	"github.com/siang-tts/siang/cmd/internal/maker"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	maker.Main(func(data string) (maker.Model, error) {
		return wordtrain.Cutter(wordtrain.Data(data), vocabulary.Embedded())
	})
}
