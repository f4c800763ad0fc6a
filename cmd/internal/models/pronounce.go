package main

import (
	"context"

	"github.com/siang-tts/siang/pronounce/train"
	"github.com/siang-tts/siang/pronounce/train/words"
)

// wordModel returns the trainer of the file at path.
func wordModel(path string, learn func(words.Data) ([]byte, error)) func(context.Context, string) (files, error) {
	return func(_ context.Context, folder string) (files, error) {
		trees, err := trainingTrees(folder)
		if err != nil {
			return nil, err
		}
		data := words.Data{Folder: folder}
		for _, tree := range trees {
			data.Treebank = append(data.Treebank, tree.Words)
		}
		labelled, err := train.Labelled()
		if err != nil {
			return nil, err
		}
		for _, entry := range labelled {
			data.Labelled = append(data.Labelled, entry.Word)
		}
		model, err := learn(data)
		return files{path: model}, err
	}
}

var (
	trainVocabulary   = wordModel("internal/vocabulary/vocabulary.bin", words.Vocabulary)
	trainCutter       = wordModel("pronounce/internal/cutting/words.bin", words.Cutter)
	trainCollocations = wordModel("pronounce/internal/collocation/collocations.bin", words.Collocations)
	trainHomographs   = wordModel("pronounce/internal/homograph/homographs.bin", words.Homographs)
)

func trainPronunciation(ctx context.Context, data string) (files, error) {
	model, err := train.Embedded(ctx, data)
	return files{"pronounce/internal/reader/pronunciation.bin": model}, err
}

func storeReadings(_ context.Context, data string) (files, error) {
	model, err := train.Readings(data)
	return files{"pronounce/internal/stored/readings.bin": model}, err
}
