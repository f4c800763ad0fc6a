package main

import (
	"context"
	"fmt"
	"path/filepath"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/annotate/train"
)

func trainPauses(ctx context.Context, data string) (files, error) {
	parse, err := newParseFunc()
	if err != nil {
		return nil, err
	}
	model, report, err := train.Pauses(ctx, filepath.Join(data, "webtext"), parse)
	fmt.Print(report)
	return files{"annotate/internal/phrasing/pauses.bin": model}, err
}

const profileNote = `The default profile: one speaker reading technical prose. Measured on part of
TSynC-1, by NECTEC, which is under CC BY-NC-SA 3.0; see NOTICE. The pitch is
moved to the range of the voice that siang say has.`

// trainProfile does what siang train prosody does, with --pitch and --note.
func trainProfile(ctx context.Context, data string) (files, error) {
	parse, err := newParseFunc()
	if err != nil {
		return nil, err
	}
	sources, err := corpus.Find(filepath.Join(data, "speech", "tsync1-dev"))
	if err != nil {
		return nil, err
	}
	utterances := make([]*corpus.Utterance, len(sources))
	for i, source := range sources {
		if utterances[i], err = source.Read(ctx, parse); err != nil {
			return nil, err
		}
	}
	start, err := annotate.OpenProfile(annotate.FirstReleaseProfile)
	if err != nil {
		return nil, err
	}
	profile, err := train.Profile(ctx, utterances, train.ProfileOptions{
		Start: start, LowHz: annotate.DefaultPitchLowHz, HighHz: annotate.DefaultPitchHighHz, Note: profileNote,
	})
	return files{"annotate/internal/voice/default.profile": []byte(profile.String())}, err
}

func newParseFunc() (corpus.ParseFunc, error) {
	frontend, err := siang.New()
	return func(ctx context.Context, u *siang.Utterance, line string) error {
		return frontend.Fill(ctx, u, line, siang.SyntaxLayer)
	}, err
}
