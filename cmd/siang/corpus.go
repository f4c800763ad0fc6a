package main

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/cmd/siang/internal/metadata"
	"github.com/siang-tts/siang/synth"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A textColumn is the column of a metadata.csv that holds the text.
type textColumn int

func (c *textColumn) addTo(cmd *cobra.Command) {
	cmd.Flags().IntVar((*int)(c), "column", metadata.Last, "the text is in column `N`, from 1 (default: the last)")
}

func (c textColumn) check() error {
	if c < 0 {
		return usageErrorf("--column counts from 1")
	}
	return nil
}

// read fills u from the text of a row. It reports false for a header or an empty line.
func (c textColumn) read(in *line, u *utterance.Utterance, fill func(text string) error) (metadata.Row, bool, error) {
	if strings.TrimSpace(in.text) == "" {
		return metadata.Row{}, false, nil
	}
	row, err := metadata.Split(in.text, int(c))
	if err != nil || in.number == 1 && row.IsHeader() {
		return row, false, err
	}
	if err := fill(row.Text); err != nil {
		return row, false, err
	}
	for i := range u.Words {
		if w := &u.Words[i]; w.Kind == utterance.Unspoken {
			offset := utf8.RuneCountInString(row.Before)
			in.noteUnspokenText(w.Text, utterance.Span{Start: offset + w.Start, End: offset + w.End})
		}
	}
	return row, true, nil
}

type metadataFlags struct {
	filterFlags
	frontend frontendFlags
	piper    piperFlags
	column   textColumn
	format   string
	keepText bool
}

const metadataFormats = "piper, piper-ids, kokoro, vachana, words, ipa, respell, rtgs or paiboon"

func newMetadataCommand() *cobra.Command {
	var f metadataFlags
	cmd := &cobra.Command{
		Use:   "metadata [FILE...]",
		Short: "Convert the text column of a speech corpus's metadata.csv",
		Long: "Convert the text column of a metadata.csv (id|text, as in LJSpeech) for training a voice.\n" +
			"The other columns, a header and empty lines stay as they are, but for Piper's formats,\n" +
			"which write only the rows that its trainer takes.",
		Example: `  siang metadata --format piper metadata.csv -o phonemes.csv
  siang metadata --format piper-ids --keep-text metadata.csv
  siang metadata --format words --column 2 metadata.csv`,
		RunE: f.run,
	}
	f.filterFlags.addTo(cmd)
	f.frontend.addTo(cmd)
	f.piper.addTo(cmd)
	f.column.addTo(cmd)
	cmd.Flags().StringVar(&f.format, "format", "ipa", "the `format`: "+metadataFormats)
	cmd.Flags().BoolVar(&f.keepText, "keep-text", false, "keep the text, and add the result as a last column")
	return cmd
}

func (f *metadataFlags) run(cmd *cobra.Command, args []string) error {
	appendColumn, layer, err := f.chooseFormat()
	if err = errors.Join(err, f.column.check()); err != nil {
		return err
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	forPiper := piperRows{keepText: f.keepText, strict: f.strict}
	defer forPiper.summarize(cmd)
	return f.filterFlags.run(cmd, args, conversion{extension: ".csv", newConverter: func() converter {
		u := new(utterance.Utterance)
		fill := func(text string) error { return frontend.Fill(cmd.Context(), u, text, layer) }
		return func(dst []byte, in *line) ([]byte, error) {
			row, hasText, err := f.column.read(in, u, fill)
			if err == nil && strings.HasPrefix(f.format, "piper") {
				if !hasText {
					return dst, nil
				}
				phonemes, err := appendColumn(nil, u)
				if err != nil {
					return dst, err
				}
				fields, textAt := row.Fields()
				return forPiper.append(dst, in, fields, textAt, phonemes)
			}
			if f.keepText {
				row.Before, row.After = in.text+"|", ""
			}
			switch {
			case err != nil:
				return dst, err
			case hasText:
				dst, err = appendColumn(append(dst, row.Before...), u)
				dst = append(dst, row.After...)
			case f.keepText && row.IsHeader():
				dst = append(append(dst, row.Before...), f.format...)
			default:
				dst = append(dst, in.text...)
			}
			return append(dst, '\n'), err
		}
	}})
}

func (f *metadataFlags) chooseFormat() (appender, siang.Layer, error) {
	switch f.format {
	case "words":
		return infallible(appendSpokenWords), siang.PhonesLayer, nil
	case "kokoro":
		return synth.AppendWholeKokoro, siang.ProsodyLayer, nil
	}
	if format, found := findPhonemeFormat(f.format); found && f.format != "espeak" { // which is not trained
		appendColumn, err := format.choose(&f.piper)
		return appendColumn, siang.ProsodyLayer, err
	}
	notation, err := thai.ParseNotation(f.format)
	if err != nil || notation == thai.NECTEC { // whose bars would part columns
		return nil, 0, usageErrorf("--format is %q: choose from %s", f.format, metadataFormats)
	}
	return infallible(func(dst []byte, u *utterance.Utterance) []byte { return u.AppendPhones(dst, notation) }), siang.PhonesLayer, nil
}

// appendSpokenWords writes the words as the dictionary command lists them.
func appendSpokenWords(dst []byte, u *utterance.Utterance) []byte {
	separator := ""
	for w := range utterance.DictionaryWords(u.Words) {
		if w[0].IsSpoken() {
			dst, separator = append(append(dst, separator...), w.Text()...), " "
		}
	}
	return dst
}

type dictionaryFlags struct {
	inputFlags
	frontend   frontendFlags
	column     textColumn
	isMetadata bool
	output     string
}

func newDictionaryCommand() *cobra.Command {
	var f dictionaryFlags
	cmd := &cobra.Command{
		Use:   "dictionary [FILE...]",
		Short: "Write a Montreal Forced Aligner dictionary of a corpus's words",
		Long: "Write a pronunciation dictionary of the words in a text, in the phones of the Montreal Forced\n" +
			"Aligner's thai_mfa model. A word has a line for each reading that it has in the text.",
		Example: `  siang dictionary transcripts.txt -o corpus.dict
  siang dictionary --metadata metadata.csv -o corpus.dict`,
		RunE: f.run,
	}
	f.inputFlags.addTo(cmd)
	f.frontend.addTo(cmd)
	f.column.addTo(cmd)
	addOutputFlag(cmd, &f.output)
	cmd.Flags().BoolVar(&f.isMetadata, "metadata", false, "the input is a metadata.csv: read only its text column")
	return cmd
}

func (f *dictionaryFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.column.check(); err != nil {
		return err
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	u, entries := new(utterance.Utterance), map[string]bool{}
	fill := func(text string) error { return frontend.Fill(cmd.Context(), u, text, siang.PhonesLayer) }
	var entry []byte
	err = f.eachLine(cmd, args, func(in *line) (err error) {
		u.Words = u.Words[:0]
		if f.isMetadata || f.column != metadata.Last {
			_, _, err = f.column.read(in, u, fill)
		} else {
			err = fill(in.text)
			in.noteUnspoken(u)
		}
		for w := range utterance.DictionaryWords(u.Words) {
			if w[0].IsSpoken() {
				entry = append(synth.AppendMFAWord(append(append(entry[:0], w.Text()...), '\t'), w), '\n')
				entries[string(entry)] = true
			}
		}
		return err
	})
	if err != nil {
		return err
	}
	return writeText(cmd, f.output, strings.Join(slices.Sorted(maps.Keys(entries)), ""))
}
