package main

import (
	"context"

	"github.com/siang-tts/siang/thai/spoken/train"
)

func trainLatin(_ context.Context, data string) (files, error) {
	d, err := train.Read(data)
	if err != nil {
		return nil, err
	}
	return files{"thai/spoken/internal/latin/latin.bin": d.Train().Bytes()}, nil
}
