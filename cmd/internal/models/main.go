// Models rebuilds one of the embedded models, from the root of the repository.
// A model is trained with those before it built in, so `make model` compiles
// this program afresh for each.
//
//	go run ./cmd/internal/models -data DIR NAME
package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"slices"

	"github.com/siang-tts/siang/internal/textio"
)

// files are what a trainer makes, by their paths in the repository.
type files map[string][]byte

type model struct {
	name  string
	train func(ctx context.Context, data string) (files, error)
}

// models are in the order of training.
var models = []model{
	{"vocabulary", trainVocabulary},
	{"words", trainCutter},
	{"collocations", trainCollocations},
	{"homographs", trainHomographs},
	{"latin", trainLatin},
	{"pronunciation", trainPronunciation},
	{"readings", storeReadings},
	{"syntax", trainSyntax},
	{"pauses", trainPauses},
	{"profile", trainProfile},
	{"grammar", trainGrammar},
	{"stress", trainStress},
	{"labeller", trainLabeller},
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("models: ")
	data := flag.String("data", "", "the data `folder`")
	list := flag.Bool("list", false, "print the names of the models, in the order of training")
	flag.Parse()
	if *list {
		for _, m := range models {
			fmt.Println(m.name)
		}
		return
	}
	i := slices.IndexFunc(models, func(m model) bool { return m.name == flag.Arg(0) })
	if *data == "" || flag.NArg() != 1 || i < 0 {
		log.Fatal("give -data and one of the names that -list prints")
	}
	if err := models[i].rebuild(context.Background(), *data); err != nil {
		log.Fatal(err)
	}
}

func (m model) rebuild(ctx context.Context, data string) error {
	made, err := m.train(ctx, data)
	if err != nil {
		return fmt.Errorf("%s: %w", m.name, err)
	}
	for path, content := range made {
		err := textio.WriteFile(ctx, path, func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}
