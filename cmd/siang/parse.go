package main

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/syntax"
)

func newParseCommand() *cobra.Command {
	var filter filterFlags
	var frontend frontendFlags
	cmd := &cobra.Command{
		Use:   "parse [FILE...]",
		Short: "Find sentences, parts of speech and dependency trees",
		Long: `Find sentences, parts of speech and dependency trees, and write them as CoNLL-U.
From CoNLL-U it takes only the sentences, their words and their spaces.`,
		Example: `  siang parse --text "ฉันจะกินข้าวที่บ้าน"
  siang parse --from conllu words.conllu -o trees.conllu`,
		RunE: func(cmd *cobra.Command, args []string) error {
			f, err := frontend.newFrontend(cmd)
			if err != nil {
				return err
			}
			windows := &piecewise{frontend: f, layer: siang.SyntaxLayer}
			return filter.run(cmd, args, conversion{extension: ".conllu", piecewise: windows, newConverter: func() converter {
				parseText, parseWords := newTextParser(cmd.Context(), f), newWordsParser()
				return func(dst []byte, in *line) ([]byte, error) {
					if in.isTree {
						return parseWords(dst, in)
					}
					return parseText(dst, in)
				}
			}})
		},
	}
	filter.addTo(cmd)
	frontend.addTo(cmd)
	filter.kinds.addTo(cmd, true)
	return cmd
}

func newTextParser(ctx context.Context, frontend *siang.Frontend) converter {
	var u siang.Utterance
	// It fails only when ctx is cancelled, which ends the run anyway.
	format := syntax.Format{Pronounce: func(sentence *siang.Utterance) { _ = frontend.PronounceWords(ctx, sentence) }}
	return func(dst []byte, in *line) ([]byte, error) {
		if err := in.fill(ctx, frontend, &u, siang.SyntaxLayer); err != nil {
			return dst, err
		}
		return format.Append(dst, &u, in.id()), nil
	}
}

func newWordsParser() converter {
	var parser syntax.Parser
	return func(dst []byte, in *line) ([]byte, error) {
		reader := syntax.NewExcerptReader(in.text, in.file, in.number)
		reader.WordsOnly = true
		sentences, err := reader.ReadAll()
		for _, s := range sentences {
			parser.ParseSentence(s.Words)
			id := cmp.Or(s.Comment("sent_id"), in.id())
			dst = syntax.Format{Multiword: true}.Append(dst, &s.Utterance, id, s.Comments...)
		}
		return dst, err
	}
}
