package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/cmd/siang/internal/metadata"
	"github.com/siang-tts/siang/synth"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

type metadataFlags struct {
	filterFlags
	frontend frontendFlags
	piper    piperFlags
	column   metadata.Column
	format   string
	keepText bool
}

const metadataFormats = "piper, piper-ids, kokoro, vachana, words, ipa, respell, rtgs or paiboon"

func newMetadataCommand() *cobra.Command {
	var f metadataFlags
	cmd := &cobra.Command{
		Use:   "metadata [FILE...]",
		Short: "Convert the text column of a speech corpus's metadata.csv",
		Long: "Convert the text column of a speech corpus's table, for training a voice. Its columns are parted\n" +
			"by bars (id|text, as in LJSpeech), tabs, commas or semicolons, or it is JSON Lines.\n" +
			"The other columns, a header and empty lines stay as they are, but for Piper's formats,\n" +
			"which write only the rows that its trainer takes.",
		Example: `  siang metadata --format piper metadata.csv -o phonemes.csv
  siang metadata --format piper-ids --keep-text metadata.csv
  siang metadata --format words --column sentence validated.tsv`,
		RunE: f.run,
	}
	f.filterFlags.addTo(cmd)
	f.frontend.addTo(cmd)
	f.piper.addTo(cmd)
	addColumnFlag(cmd, &f.column)
	cmd.Flags().StringVar(&f.format, "format", "ipa", "the `format`: "+metadataFormats)
	cmd.Flags().BoolVar(&f.keepText, "keep-text", false, "keep the text, and add the result as a last column")
	return cmd
}

func (f *metadataFlags) run(cmd *cobra.Command, args []string) error {
	appendColumn, layer, err := f.chooseFormat()
	if err != nil {
		return err
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	forPiper := piperRows{keepText: f.keepText, strict: f.strict}
	defer forPiper.summarize(cmd)
	isPiper := strings.HasPrefix(f.format, "piper")
	f.kinds.column = &f.column
	return f.filterFlags.run(cmd, args, conversion{extension: ".csv", keepsTables: !isPiper, newConverter: func() converter {
		var u utterance.Utterance
		var value []byte
		return func(dst []byte, in *line) (_ []byte, err error) {
			if err := in.fillRow(cmd.Context(), frontend, &u, layer); err != nil {
				return dst, err
			}
			isData, output := in.row.Kind == metadata.Data, in.text
			if isData {
				if value, err = appendColumn(value[:0], &u); err != nil {
					return dst, err
				}
			}
			switch {
			case isPiper && isData:
				return forPiper.append(dst, in, value)
			case isPiper:
				return dst, nil
			case f.keepText:
				output = in.row.Extend(f.format, string(value))
			case isData:
				output = in.row.Replace(string(value))
			}
			return append(append(dst, output...), '\n'), nil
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
	column     metadata.Column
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
	f.kinds.addTo(cmd, false)
	addColumnFlag(cmd, &f.column)
	addOutputFlag(cmd, &f.output)
	cmd.Flags().BoolVar(&f.isMetadata, "metadata", false, "the input is a corpus's table, whatever its name: read only its text column")
	return cmd
}

func (f *dictionaryFlags) run(cmd *cobra.Command, args []string) error {
	if f.isMetadata || cmd.Flags().Changed("column") {
		f.kinds.column = &f.column
	} else if f.kinds.from == "" {
		f.kinds.column = &metadata.Column{Optional: true}
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	u, entries := new(utterance.Utterance), map[string]bool{}
	var entry []byte
	err = f.eachLine(cmd, args, &piecewise{frontend: frontend}, func(in *line) error {
		fill := in.fill
		if in.row != nil {
			fill = in.fillRow
		}
		err := fill(cmd.Context(), frontend, u, siang.PhonesLayer)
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
