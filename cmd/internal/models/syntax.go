package main

import (
	"context"
	"path/filepath"

	"github.com/siang-tts/siang/syntax/train"
)

func trainSyntax(_ context.Context, data string) (files, error) {
	treebank, err := trainingTrees(data)
	if err != nil {
		return nil, err
	}
	// The large texts are sampled thinly, so that the news does not outweigh the rest.
	web := func(name string, sampleEvery int) train.Text {
		return train.Text{Path: filepath.Join(data, "webtext", name+".txt.gz"), SampleEvery: sampleEvery}
	}
	model, err := train.Model(treebank, []train.Text{
		web("sentences", 2), web("wikipedia", 1), web("social", 8), web("law", 20), web("news-a", 30), web("news-b", 30),
	})
	return files{"syntax/syntax.bin": model}, err
}
