// Make-syntax trains the tagger, sentence splitter and parser that package
// syntax embeds.
//
//	go run ./cmd/internal/make-syntax -data DIR -o syntax/syntax.bin
package main

import (
	"os"
	"path/filepath"

	"github.com/siang-tts/siang/cmd/internal/maker"
	"github.com/siang-tts/siang/internal/parser/train"
	"github.com/siang-tts/siang/syntax"
)

func main() { maker.Main(run) }

func run(data string) (maker.Model, error) {
	treebank, err := readTreebank(filepath.Join(data, "treebank", "tud-train.conllu"))
	if err != nil {
		return nil, err
	}
	text, err := readWebText(filepath.Join(data, "webtext"))
	if err != nil {
		return nil, err
	}
	return train.Train(treebank, text), nil
}

func readTreebank(path string) ([]train.Sentence, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	trees, err := syntax.NewReader(file, path).ReadAll()
	var sentences []train.Sentence
	for _, tree := range trees {
		sentences = append(sentences, train.NewSentence(tree.Words))
	}
	return sentences, err
}
