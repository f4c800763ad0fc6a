package main

import (
	"bytes"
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

const metadataFormats = "piper, piper-ids, kokoro, words, ipa, respell, rtgs or paiboon"

func newMetadataCommand() *cobra.Command {
	var f metadataFlags
	cmd := &cobra.Command{
		Use:   "metadata [FILE...]",
		Short: "Convert the text column of a speech corpus's metadata.csv",
		Long: "Convert the text column of a metadata.csv (id|text, as in LJSpeech) for training a voice.\n" +
			"The other columns, a header and empty lines stay as they are.",
		Example: `  siang metadata --format piper metadata.csv -o phonemes.csv
  siang metadata --format piper-ids --voice-config voice.onnx.json --keep-text metadata.csv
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
	return f.filterFlags.run(cmd, args, conversion{extension: ".csv", newConverter: func() converter {
		u := new(utterance.Utterance)
		fill := func(text string) error { return frontend.Fill(cmd.Context(), u, text, layer) }
		return func(dst []byte, in *line) ([]byte, error) {
			row, hasText, err := f.column.read(in, u, fill)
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

type columnAppender func(dst []byte, u *utterance.Utterance) ([]byte, error)

func (f *metadataFlags) chooseFormat() (columnAppender, siang.Layer, error) {
	infallible := func(appendColumn appendFunc) columnAppender {
		return func(dst []byte, u *utterance.Utterance) ([]byte, error) { return appendColumn(dst, u), nil }
	}
	switch f.format {
	case "piper":
		return infallible(synth.AppendPiper), siang.ProsodyLayer, nil
	case "piper-ids":
		err := f.piper.load()
		return f.piper.voice.AppendIDs, siang.ProsodyLayer, err
	case "kokoro":
		return appendWholeKokoro, siang.ProsodyLayer, nil
	case "words":
		return infallible(appendSpokenWords), siang.PhonesLayer, nil
	}
	notation, err := thai.ParseNotation(f.format)
	if err != nil || notation == thai.NECTEC { // whose bars would part columns
		return nil, 0, usageErrorf("--format is %q: choose from %s", f.format, metadataFormats)
	}
	return infallible(func(dst []byte, u *utterance.Utterance) []byte { return u.AppendPhones(dst, notation) }), siang.PhonesLayer, nil
}

// appendWholeKokoro refuses a text that would have to be cut, since its
// recording is not.
func appendWholeKokoro(dst []byte, u *utterance.Utterance) ([]byte, error) {
	start := len(dst)
	if dst = synth.AppendKokoro(dst, u); bytes.IndexByte(dst[start:], '\t') >= 0 {
		return dst, errors.New("the phonemes pass Kokoro's limit of 510 characters: split the recording or leave it out")
	}
	return dst, nil
}

// appendSpokenWords writes the words as the dictionary command lists them.
func appendSpokenWords(dst []byte, u *utterance.Utterance) []byte {
	separator := ""
	for i := range u.Words {
		if w := &u.Words[i]; w.IsSpoken() {
			dst, separator = append(append(dst, separator...), w.Text...), " "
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
		for i := range u.Words {
			if w := &u.Words[i]; w.IsSpoken() {
				entry = append(synth.AppendMFA(append(append(entry[:0], w.Text...), '\t'), w), '\n')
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
