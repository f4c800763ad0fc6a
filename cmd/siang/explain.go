package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/cmd/siang/internal/explain"
	"github.com/siang-tts/siang/document"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

// explainLimit is the most characters on a page, which then has some 20 MB.
const explainLimit = 20_000

func newExplainCommand() *cobra.Command {
	var input inputFlags
	var flags annotateFlags
	var files outputFlags
	cmd := &cobra.Command{
		Use:   "explain [FILE...] -o FILE.html",
		Short: "Draw the lattice, the tree and the prosody of a text",
		Long: "Draw, as one self-contained HTML page, each line's tree, boundary strengths, feet, pitch\n" +
			"and durations, and each word's lattice with its winning path and rival readings.",
		Example: `  siang explain --text "รัฐบาลประกาศวันหยุดเพิ่ม 2 วัน" -o page.html
  siang explain --from conllu trees.conllu -o page.html`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if _, err := flags.newFrontend(cmd); err != nil {
				return err
			}
			return files.writeWhole(cmd, args, &input, ".html", func(w io.Writer, args []string) error {
				lines, err := explainLines(cmd, args, &input, &flags)
				if err != nil {
					return err
				}
				buffered := bufio.NewWriter(w)
				return cmp.Or(explain.Write(buffered, lines), buffered.Flush())
			})
		},
	}
	input.addTo(cmd)
	input.kinds.addTo(cmd, true)
	flags.addTo(cmd)
	files.addTo(cmd)
	return cmd
}

func explainLines(cmd *cobra.Command, args []string, input *inputFlags, flags *annotateFlags) (lines []explain.Line, err error) {
	frontend, err := flags.newFrontend(cmd)
	if err != nil {
		return nil, err
	}
	characters := 0
	err = input.eachLine(cmd, args, nil, func(in *line) error {
		text, tree := in.parsed(), (*utterance.Utterance)(nil)
		if in.isTree {
			var s syntax.Sentence
			if err := flags.annotate(cmd.Context(), frontend, &s, in); err == io.EOF {
				return nil
			} else if err != nil {
				return err
			}
			text, tree = new(document.Plain(s.Text)), &s.Utterance
		}
		if characters += utf8.RuneCountInString(text.Text); characters > explainLimit {
			return fmt.Errorf("the text passes the limit of %d characters for one page: explain a part of it", explainLimit)
		}
		e, err := frontend.ExplainLine(cmd.Context(), text)
		if err != nil {
			return err
		}
		if tree == nil {
			in.noteUnspoken(&e.Utterance)
		}
		lines = append(lines, explain.Line{Prosody: cmp.Or(tree, &e.Utterance), Phones: e})
		return nil
	})
	return lines, err
}
