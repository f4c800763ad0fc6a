// Make-vocabulary counts words in the web text.
//
//	go run ./cmd/internal/make-vocabulary -data DIR -o internal/vocabulary/vocabulary.bin
package main

import (
	"github.com/siang-tts/siang/cmd/internal/maker"
	"github.com/siang-tts/siang/internal/wordtrain"
)

func main() {
	maker.Main(func(data string) (maker.Model, error) {
		return wordtrain.Vocabulary(wordtrain.Data(data))
	})
}
