package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/internal/meaning/corpus"
	"github.com/siang-tts/siang/internal/meaning/train"
	"github.com/siang-tts/siang/internal/meaning/value"
	"github.com/siang-tts/siang/internal/textio"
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
			m, err := train.Model(cmd.Context(), c)
			if err != nil {
				return err
			}
			err = writeOutput(cmd, output, func(w io.Writer) error {
				_, err := w.Write(m.Bytes())
				return err
			})
			if err != nil {
				return err
			}
			cmd.PrintErrf("utterances: %d, goals: %d, concepts: %d\n", len(c.Examples), len(m.Goals), len(m.Concepts))
			for _, concept := range m.Concepts {
				if concept.Kind != value.PlainKind {
					cmd.PrintErrf("@%s %s\n", concept.Kind, concept.Name)
				}
			}
			return nil
		},
	}
	addOutputFlag(cmd, &output)
	addEncodingFlag(cmd, &encoding)
	_ = cmd.MarkFlagRequired("output") // fails only for a flag that does not exist
	return cmd
}

func readLabelled(cmd *cobra.Command, paths []string, encoding textio.Encoding) (*corpus.Corpus, error) {
	var c corpus.Corpus
	for _, s := range fileSources(cmd, paths, encoding) {
		if err := s.scan(nil, c.Read); err != nil {
			return nil, err
		}
	}
	return &c, nil
}
