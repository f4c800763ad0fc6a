package main

import (
	"context"

	"github.com/siang-tts/siang/internal/wordtrain"
)

func trainVocabulary(_ context.Context, data string) (files, error) {
	words, err := wordtrain.Vocabulary(wordtrain.Data(data))
	if err != nil {
		return nil, err
	}
	return files{"internal/vocabulary/vocabulary.bin": words.Bytes()}, nil
}
