// Make-pauses learns where writers put spaces in web text, as the model of
// pauses that package annotate uses. It reads the text with the other embedded
// models, so it runs after their trainers.
//
//	go run ./cmd/internal/make-pauses -data DIR -o internal/phrasing/pauses.bin
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/siang-tts/siang/internal/textio"
)

func main() {
	data := flag.String("data", "", "the data `folder`")
	output := flag.String("o", "", "the model `file` to write")
	flag.Parse()
	if *data == "" || *output == "" || flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(context.Background(), *data, *output); err != nil {
		fmt.Fprintln(os.Stderr, "make-pauses:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, data, output string) error {
	training, heldOut, err := readWebText(filepath.Join(data, "webtext"))
	if err != nil {
		return err
	}
	reader, err := newPassageReader()
	if err != nil {
		return err
	}
	learner := newLearner()
	for _, line := range training {
		if err := reader.read(ctx, line, learner.learn); err != nil {
			return err
		}
	}
	model := learner.finish()
	for i, lines := range heldOut {
		score := scorer{model: model}
		for _, line := range lines {
			if err := reader.read(ctx, line, score.add); err != nil {
				return err
			}
		}
		fmt.Printf("held-out %-9s %v\n", sources[i].name, &score)
	}
	return textio.WriteFile(ctx, output, func(w io.Writer) error {
		_, err := w.Write(model.Bytes())
		return err
	})
}
