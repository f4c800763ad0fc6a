package main

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate/train"
)

func trainPauses(ctx context.Context, data string) (files, error) {
	frontend, err := siang.New()
	if err != nil {
		return nil, err
	}
	model, report, err := train.Pauses(ctx, filepath.Join(data, "webtext"),
		func(ctx context.Context, u *siang.Utterance, line string) error {
			return frontend.Fill(ctx, u, line, siang.SyntaxLayer)
		})
	fmt.Print(report)
	return files{"annotate/internal/phrasing/pauses.bin": model}, err
}
