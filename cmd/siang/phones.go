package main

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/thai"
)

type phonesFlags struct {
	filterFlags
	frontend frontendFlags
	piper    piperFlags
	format   string
	nbest    int
	scores   bool
	doubtful bool
	top      int
}

const phonesFormats = "ipa, nectec, respell, rtgs, paiboon, json, or for a synthesizer piper, piper-ids, kokoro, vachana or espeak"

func newPhonesCommand() *cobra.Command {
	var f phonesFlags
	cmd := &cobra.Command{
		Use:   "phones [FILE...]",
		Short: "Convert text to phones with tones",
		Long:  "Convert text to phones with tones: one line out for each line in.",
		Example: `  siang phones --text "สวัสดีครับ"
  siang phones --format nectec book.txt -o book.phones
  siang phones --format piper book.txt | piper -m phonemes.onnx -f book.wav
  siang phones --nbest 3 --scores --text "ตากลม"
  siang phones --doubtful book.txt -o mine.tsv   # correct mine.tsv, then:
  siang phones --doubtful --lexicon mine.tsv book.txt -o mine.tsv   # adds more words to it
  siang phones --lexicon mine.tsv book.txt`,
		RunE: f.run,
	}
	f.filterFlags.addTo(cmd)
	f.kinds.addTo(cmd, false)
	f.stream.addTo(cmd)
	f.frontend.addTo(cmd)
	f.piper.addTo(cmd)
	cmd.Flags().StringVar(&f.format, "format", "ipa", "the `notation`: "+phonesFormats)
	cmd.Flags().IntVar(&f.nbest, "nbest", 1, "give the `N` best readings, separated by tabs")
	cmd.Flags().BoolVar(&f.scores, "scores", false, "put before each reading its cost beyond the best, in nats, and a tab")
	cmd.Flags().BoolVar(&f.doubtful, "doubtful", false, "list the least sure words, as a lexicon to correct and load")
	cmd.Flags().IntVar(&f.top, "top", 100, "with --doubtful, list `N` words at most")
	cmd.MarkFlagsMutuallyExclusive("doubtful", "nbest")
	cmd.MarkFlagsMutuallyExclusive("doubtful", "out-dir")
	cmd.MarkFlagsMutuallyExclusive("stream", "doubtful")
	cmd.MarkFlagsMutuallyExclusive("stream", "nbest")
	cmd.MarkFlagsMutuallyExclusive("stream", "scores")
	return cmd
}

// choosePhonesFormat returns what appends one reading of a line, and the layer that it needs.
func choosePhonesFormat(name string, piper *piperFlags) (appender, siang.Layer, error) {
	if name == "json" {
		return infallible(func(dst []byte, u *siang.Utterance) []byte { return u.AppendJSON(dst, false) }), siang.PhonesLayer, nil
	}
	if notation, err := thai.ParseNotation(name); err == nil {
		return infallible(func(dst []byte, u *siang.Utterance) []byte { return u.AppendPhones(dst, notation) }), siang.PhonesLayer, nil
	}
	if format, found := findPhonemeFormat(name); found {
		appendLine, err := format.choose(piper)
		return appendLine, siang.ProsodyLayer, err
	}
	if _, found := annotateFormats[name]; found {
		return nil, 0, usageErrorf("%s is a format of annotate; for phones, choose from %s", name, phonesFormats)
	}
	return nil, 0, usageErrorf("--format: unknown notation %q: choose from %s", name, phonesFormats)
}

func (f *phonesFlags) run(cmd *cobra.Command, args []string) error {
	if f.nbest < 1 || f.nbest > siang.MaxReadings {
		return usageErrorf("--nbest must be from 1 to the limit of %d", siang.MaxReadings)
	}
	if f.doubtful {
		return f.listDoubtful(cmd, args)
	}
	format, layer, err := choosePhonesFormat(f.format, &f.piper)
	if err != nil {
		return err
	}
	listsReadings := f.nbest > 1 || f.scores
	if listsReadings && layer != siang.PhonesLayer {
		return usageErrorf("%s needs the pauses of the best reading: use --nbest and --scores with a notation such as ipa", f.format)
	}
	extension, cues := ".txt", passCues
	if f.format == "json" {
		extension = ".jsonl"
	}
	if f.format == "json" || layer != siang.PhonesLayer {
		cues = silenceCues // a synthesizer would speak their times
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	pieces := &piecewise{frontend: frontend, append: thenEndingLine(format), isJSON: f.format == "json", layer: layer, joint: jointOf(f.format)}
	if listsReadings {
		pieces = nil
	}
	return f.filterFlags.run(cmd, args, conversion{extension: extension, cues: cues, piecewise: pieces, newConverter: func() converter {
		if listsReadings {
			return f.readingsConverter(cmd.Context(), frontend, format)
		}
		var u siang.Utterance
		return func(dst []byte, in *line) ([]byte, error) {
			if err := in.fill(cmd.Context(), frontend, &u, layer); err != nil {
				return dst, err
			}
			return pieces.append(dst, &u)
		}
	}})
}

func (f *phonesFlags) readingsConverter(ctx context.Context, frontend *siang.Frontend, format appender) converter {
	return func(dst []byte, in *line) ([]byte, error) {
		first := true
		err := frontend.LineReadings(ctx, in.parsed(), f.nbest, func(u *siang.Utterance, cost float64) bool {
			if first {
				in.noteUnspoken(u)
			} else {
				dst = append(dst, '\t')
			}
			if f.scores && len(u.Words) > 0 {
				dst = append(strconv.AppendFloat(dst, cost, 'f', 2, 64), '\t')
			}
			dst, _ = format(dst, u) // only a synthesizer's format can fail
			first = false
			return true
		})
		return append(dst, '\n'), err
	}
}
