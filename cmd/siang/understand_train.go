package main

import (
	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/listen/understand/train"
)

func newUnderstandTrainCommand() *cobra.Command {
	var output string
	var encoding textio.Encoding
	cmd := &cobra.Command{
		Use:   "train FILE... -o MODEL",
		Short: "Learn a domain from labelled utterances",
		Long: `Learn a domain from labelled utterances: CoNLL columns with intents and slots, or
one utterance a line, with its goal first and its concepts in brackets:

  book_room: ขอจองห้อง[สองคืน](numnight)[ตั้งแต่พรุ่งนี้](reservedate)`,
		Example: "  siang understand train examples/hotel.txt -o hotel.model",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			c, err := readLabelled(cmd, args, encoding)
			if err != nil {
				return err
			}
			model, summary, err := train.Model(cmd.Context(), c)
			if err == nil {
				err = writeText(cmd, output, string(model))
			}
			if err == nil {
				cmd.PrintErr(summary)
			}
			return err
		},
	}
	addOutputFlag(cmd, &output)
	addEncodingFlag(cmd, &encoding)
	_ = cmd.MarkFlagRequired("output") // fails only for a flag that does not exist
	return cmd
}

func readLabelled(cmd *cobra.Command, paths []string, encoding textio.Encoding) (*train.Corpus, error) {
	var c train.Corpus
	for _, s := range fileSources(cmd, paths, encoding) {
		if err := s.scan(nil, func(lines *textio.Scanner) error { return c.Read(lines, s.name) }); err != nil {
			return nil, err
		}
	}
	return &c, nil
}
