// Command make-labeller trains the default break labeller on a simulation: the
// annotator's timings, with noise, of the training part of the Thai Universal
// Dependency Treebank. Run it after the models that the annotator depends on.
package main

import (
	"context"
	"flag"
	"log"
	"os"
	"path/filepath"
	"slices"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/breaks"
	"github.com/siang-tts/siang/internal/breaks/train"
	"github.com/siang-tts/siang/internal/simulation"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

// sentencesInARow gives the labeller sentence breaks inside a recording.
const sentencesInARow = 2

func main() {
	data := flag.String("data", "", "the data `folder`")
	output := flag.String("o", "internal/breaks/labeller.bin", "write the model to this `file`")
	flag.Parse()
	if err := run(filepath.Join(*data, "treebank", "tud-train.conllu"), *output); err != nil {
		log.Fatal(err)
	}
}

func run(treebank, output string) error {
	lines, err := annotatedTrees(treebank)
	if err != nil {
		return err
	}
	speaker := simulation.NewSpeaker(1, 1)
	var examples []train.Example
	for row := range slices.Chunk(lines, sentencesInARow) {
		grid, err := speaker.Say(row...)
		if err != nil {
			return err
		}
		example, err := train.ExampleOf(grid, train.Tiers{})
		if err != nil {
			return err
		}
		examples = append(examples, example)
	}
	model, err := train.Train(examples, breaks.StressCues{})
	if err != nil {
		return err
	}
	return os.WriteFile(output, model.Bytes(), 0o666)
}

func annotatedTrees(treebank string) (lines []*utterance.Utterance, err error) {
	file, err := os.Open(treebank)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	sentences, err := syntax.NewReader(file, treebank).ReadAll()
	if err != nil {
		return nil, err
	}
	frontend, err := siang.New()
	if err != nil {
		return nil, err
	}
	for _, s := range sentences {
		if err := frontend.AnnotateTree(context.Background(), &s.Utterance); err != nil {
			return nil, err
		}
		lines = append(lines, &s.Utterance)
	}
	return lines, nil
}
