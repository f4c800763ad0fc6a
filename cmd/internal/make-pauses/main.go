// Make-pauses learns where writers put spaces in web text, as the model of
// pauses that package annotate uses. It reads the text with the other embedded
// models, so it runs after their trainers.
//
//	go run ./cmd/internal/make-pauses -data DIR -o internal/phrasing/pauses.bin
package main

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/siang-tts/siang/cmd/internal/maker"
)

func main() { maker.Main(run) }

func run(data string) (maker.Model, error) {
	ctx := context.Background()
	training, heldOut, err := readWebText(filepath.Join(data, "webtext"))
	if err != nil {
		return nil, err
	}
	reader, err := newPassageReader()
	if err != nil {
		return nil, err
	}
	learner := newLearner()
	for _, line := range training {
		if err := reader.read(ctx, line, learner.learn); err != nil {
			return nil, err
		}
	}
	model := learner.finish()
	for i, lines := range heldOut {
		score := scorer{model: model}
		for _, line := range lines {
			if err := reader.read(ctx, line, score.add); err != nil {
				return nil, err
			}
		}
		fmt.Printf("held-out %-9s %v\n", sources[i].name, &score)
	}
	return model, nil
}
