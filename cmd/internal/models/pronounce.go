package main

import (
	"context"
	"path/filepath"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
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
	const leastPatternCount = 5
	inducer, phrases := induce.NewInducer(), &train.Phrases{}
	err := readTexts(data, []string{"law", "news-a", "news-b", "sentences", "social", "wikipedia"}, func(lines *textio.Scanner) error {
		return inducer.Add(ctx, lines)
	})
	patterns := inducer.Finish()
	if err != nil {
		return nil, err
	}
	patterns.DropRare(leastPatternCount)
	err = readTexts(data, []string{"wikipedia", "sentences"}, func(lines *textio.Scanner) error {
		for lines.Scan() {
			phrases.Add(lines.Text())
		}
		return lines.Err()
	})
	if err != nil {
		return nil, err
	}
	var lexicons [][]lexitron.Entry
	for _, name := range []string{"wiktionary.tsv", "thaieng.tsv"} {
		lexicon, err := lexitron.ReadFile(filepath.Join(data, "lexicon", name))
		if err != nil {
			return nil, err
		}
		lexicons = append(lexicons, lexicon.Entries)
	}
	result, err := train.Train(ctx, lexicons, train.Options{Patterns: patterns, Phrases: phrases})
	if err != nil {
		return nil, err
	}
	return files{"pronounce/internal/reader/pronunciation.bin": result.Model.Bytes()}, nil
}

func readTexts(data string, names []string, read func(*textio.Scanner) error) error {
	for _, name := range names {
		lines, err := textio.Open(filepath.Join(data, "webtext", name+".txt.gz"), textio.Auto)
		if err != nil {
			return err
		}
		err = read(lines)
		lines.Close()
		if err != nil {
			return err
		}
	}
	return nil
}
