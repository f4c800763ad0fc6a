// Make-syntax trains the tagger, sentence splitter and parser that package
// syntax embeds.
//
//	go run ./cmd/internal/make-syntax -data DIR -o syntax/syntax.bin
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/siang-tts/siang/internal/parser/train"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/syntax"
)

func main() {
	data := flag.String("data", "", "the data `folder`")
	output := flag.String("o", "", "the model `file` to write")
	flag.Parse()
	if *data == "" || *output == "" || flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(*data, *output); err != nil {
		fmt.Fprintln(os.Stderr, "make-syntax:", err)
		os.Exit(1)
	}
}

func run(data, output string) error {
	treebank, err := readTreebank(filepath.Join(data, "treebank", "tud-train.conllu"))
	if err != nil {
		return err
	}
	text, err := readWebText(filepath.Join(data, "webtext"))
	if err != nil {
		return err
	}
	model := train.Train(treebank, text)
	return textio.WriteFile(context.Background(), output, func(w io.Writer) error {
		_, err := w.Write(model.Bytes())
		return err
	})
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
