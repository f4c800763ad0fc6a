package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/cmd/siang/internal/explain"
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
	add := func(text string, tree *utterance.Utterance) error {
		if characters += utf8.RuneCountInString(text); characters > explainLimit {
			return fmt.Errorf("the text passes the limit of %d characters for one page: explain a part of it", explainLimit)
		}
		e, err := frontend.Explain(cmd.Context(), text)
		if err == nil {
			lines = append(lines, explain.Line{Prosody: cmp.Or(tree, &e.Utterance), Phones: e})
		}
		return err
	}
	if flags.readsTrees() {
		err = flags.eachUtterance(cmd, args, input, func(_ *line, u *utterance.Utterance) error { return add(u.Text, u) })
		return lines, err
	}
	err = input.eachLine(cmd, args, false, func(in *line) error {
		err := add(in.text, nil)
		if err == nil {
			in.noteUnspoken(lines[len(lines)-1].Prosody)
		}
		return err
	})
	return lines, err
}
