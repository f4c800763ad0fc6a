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
	format   string
	nbest    int
	scores   bool
	doubtful bool
	top      int
}

func newPhonesCommand() *cobra.Command {
	var f phonesFlags
	cmd := &cobra.Command{
		Use:   "phones [FILE...]",
		Short: "Convert text to phones with tones",
		Long:  "Convert text to phones with tones: one line out for each line in.",
		Example: `  siang phones --text "สวัสดีครับ"
  siang phones --format nectec book.txt -o book.phones
  siang phones --nbest 3 --scores --text "ตากลม"
  siang phones --doubtful book.txt -o mine.tsv   # correct mine.tsv, then:
  siang phones --doubtful --lexicon mine.tsv book.txt -o mine.tsv   # adds more words to it
  siang phones --lexicon mine.tsv book.txt`,
		RunE: f.run,
	}
	f.filterFlags.addTo(cmd)
	f.kinds.addTo(cmd, false)
	f.frontend.addTo(cmd)
	cmd.Flags().StringVar(&f.format, "format", "ipa", "the `notation`: ipa, nectec, respell, rtgs, paiboon or json")
	cmd.Flags().IntVar(&f.nbest, "nbest", 1, "give the `N` best readings, separated by tabs")
	cmd.Flags().BoolVar(&f.scores, "scores", false, "put before each reading its cost beyond the best, in nats, and a tab")
	cmd.Flags().BoolVar(&f.doubtful, "doubtful", false, "list the least sure words, as a lexicon to correct and load")
	cmd.Flags().IntVar(&f.top, "top", 100, "with --doubtful, list `N` words at most")
	cmd.MarkFlagsMutuallyExclusive("doubtful", "nbest")
	cmd.MarkFlagsMutuallyExclusive("doubtful", "out-dir")
	return cmd
}

// A formatter appends one reading of a line.
type formatter func(dst []byte, u *siang.Utterance) []byte

func (f *phonesFlags) run(cmd *cobra.Command, args []string) error {
	if f.nbest < 1 || f.nbest > siang.MaxReadings {
		return usageErrorf("--nbest must be from 1 to the limit of %d", siang.MaxReadings)
	}
	if f.doubtful {
		return f.listDoubtful(cmd, args)
	}
	format, extension := formatter(func(dst []byte, u *siang.Utterance) []byte { return u.AppendJSON(dst, false) }), ".jsonl"
	cues := silenceCues
	if f.format != "json" {
		cues = passCues
		notation, err := thai.ParseNotation(f.format)
		if err != nil {
			return usageErrorf("--format: %v, json", err)
		}
		format, extension = func(dst []byte, u *siang.Utterance) []byte { return u.AppendPhones(dst, notation) }, ".txt"
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	return f.filterFlags.run(cmd, args, conversion{extension: extension, cues: cues, newConverter: func() converter {
		if f.nbest > 1 || f.scores {
			return f.readingsConverter(cmd.Context(), frontend, format)
		}
		var u siang.Utterance
		return func(dst []byte, in *line) ([]byte, error) {
			if err := in.fill(cmd.Context(), frontend, &u, siang.PhonesLayer); err != nil {
				return dst, err
			}
			return append(format(dst, &u), '\n'), nil
		}
	}})
}

func (f *phonesFlags) readingsConverter(ctx context.Context, frontend *siang.Frontend, format formatter) converter {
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
			dst, first = format(dst, u), false
			return true
		})
		return append(dst, '\n'), err
	}
}
