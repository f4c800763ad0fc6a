package main

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

func newAnnotateCommand() *cobra.Command {
	var files filterFlags
	var flags annotateFlags
	var ofFormat formatFlags
	var formatName string
	cmd := &cobra.Command{
		Use:   "annotate [FILE...]",
		Short: "Convert text to phones with prosody",
		Long: "Convert text to phones with prosody: the strength of each word boundary, breaks, pauses,\n" +
			"stress, feet, durations and pitch targets.\n\nFormats:",
		Example: `  siang annotate --text "ถ้าฝนตก เราจะกลับบ้าน"
  siang annotate --format json --rate 1.2 --pitch 170-290 book.txt
  siang annotate --from conllu --format ssml trees.conllu -o speech.ssml`,
		RunE: func(cmd *cobra.Command, args []string) error {
			format, err := prepareFormat(formatName, &ofFormat)
			if err != nil {
				return err
			}
			hintAtFormat(cmd, files.output)
			if format.document != nil && files.stream != streamOff {
				return errCannotStream
			}
			if format.document != nil {
				return flags.writeDocument(cmd, args, &files, format)
			}
			return flags.filter(cmd, args, &files, format)
		},
	}
	files.addTo(cmd)
	files.kinds.addTo(cmd, true)
	files.stream.addTo(cmd)
	flags.addTo(cmd)
	cmd.Flags().StringVar(&formatName, "format", "text", "write this `format`, from the list above")
	for _, name := range annotateFormatNames() {
		cmd.Long += fmt.Sprintf("\n  %-11s%s", name, annotateFormats[name].summary)
	}
	ofFormat.addTo(cmd)
	return cmd
}

// hintAtFormat warns when the name of the output promises a format that was not asked for.
func hintAtFormat(cmd *cobra.Command, output string) {
	extension := strings.ToLower(filepath.Ext(strings.TrimSuffix(output, ".gz")))
	if extension == "" || cmd.Flags().Changed("format") {
		return
	}
	name := cmp.Or(map[string]string{".xml": "ssml", ".jsonl": "json", ".lab": "hts"}[extension], extension[1:])
	if _, exists := annotateFormats[name]; exists && name != "text" {
		warnf(cmd, "%s gets plain text, since the name does not choose the format: add --format %s", output, name)
	} else if isMedia(output) {
		warnf(cmd, "%s gets plain text: siang say makes sound, and siang explain a picture", output)
	}
}

// annotateFlags say how the input should be spoken.
type annotateFlags struct {
	frontend      frontendFlags
	style, breaks string
	pitch         pitchRange
	pauses        pauseAmount
	rate          float64
}

func (f *annotateFlags) addTo(cmd *cobra.Command) {
	f.frontend.addTo(cmd)
	flags := cmd.Flags()
	flags.Float64Var(&f.rate, "rate", 1, "the `speed` of speech, from 0.25 to 4")
	flags.Var(&f.pitch, "pitch", fmt.Sprintf("the range of pitch in Hz (default the profile's: %d-%d if it is built in)",
		annotate.DefaultPitchLowHz, annotate.DefaultPitchHighHz))
	f.pauses.addTo(cmd)
	flags.StringVar(&f.style, "style", annotate.Citation.String(), "the `style`: citation, or connected to neutralise weak syllables")
	flags.StringVar(&f.breaks, "breaks", annotate.Wightman.String(),
		"the `algorithm` for break indices: wightman, gee-grosjean or bachenko-fitzpatrick")
}

// newFrontend checks the flags, so that their faults are usage errors.
func (f *annotateFlags) newFrontend(cmd *cobra.Command, more ...siang.Option) (*siang.Frontend, error) {
	// Zero would mean the default to the library.
	if f.rate == 0 {
		return nil, usageErrorf("--rate must be above 0")
	}
	style, styleErr := annotate.ParseStyle(f.style)
	algorithm, breaksErr := annotate.ParseAlgorithm(f.breaks)
	rangeErr := annotate.Options{Rate: f.rate}.Validate()
	if err := cmp.Or(styleErr, breaksErr, rangeErr); err != nil {
		return nil, usageErrorf("%v", err)
	}
	return f.frontend.newFrontend(cmd, append([]siang.Option{
		siang.WithRate(f.rate), siang.WithPitchRange(f.pitch.lowHz, f.pitch.highHz), siang.WithPauses(float64(f.pauses)),
		siang.WithStyle(style), siang.WithBreaks(algorithm)}, more...)...)
}

// annotate converts a line into s, reusing its memory, or a block of CoNLL-U.
// A block of only comments gives io.EOF.
func (f *annotateFlags) annotate(ctx context.Context, frontend *siang.Frontend, s *syntax.Sentence, in *line) error {
	if !in.isTree {
		s.Comments = nil
		return in.fill(ctx, frontend, &s.Utterance, siang.ProsodyLayer)
	}
	tree, err := syntax.NewExcerptReader(in.text, in.file, in.number).Read()
	if err != nil {
		return err
	}
	*s = *tree
	err = frontend.AnnotateTree(ctx, &s.Utterance)
	in.noteUnspoken(&s.Utterance)
	return err
}

func (f *annotateFlags) filter(cmd *cobra.Command, args []string, files *filterFlags, format annotateFormat) error {
	var savings []siang.Option
	if format.showsNoRhythm && files.stream == streamOff {
		savings = append(savings, siang.WithoutRhythm())
	}
	frontend, err := f.newFrontend(cmd, savings...)
	if err != nil {
		return err
	}
	c := conversion{header: format.header, footer: format.footer, extension: format.extension, cues: format.cues, parts: format.parts}
	c.piecewise = &piecewise{frontend: frontend, layer: siang.ProsodyLayer, isJSON: c.extension == ".jsonl", joint: jointOf(format.name)}
	if c.extension == "" || c.piecewise.isJSON {
		c.piecewise.append = format.append
	}
	c.newConverter = func() converter {
		var s syntax.Sentence
		return func(dst []byte, in *line) ([]byte, error) {
			if format.parts != nil && in.index == 0 && in.windowNumber <= 1 {
				format.append = format.parts.newAppend()
			}
			switch err := f.annotate(cmd.Context(), frontend, &s, in); {
			case err == io.EOF:
				return dst, nil
			case err != nil:
				return dst, err
			case format.appendNamed != nil:
				return format.appendNamed(dst, &s.Utterance, cmp.Or(s.Comment("sent_id"), in.id()), s.Comments), nil
			}
			return format.append(dst, &s.Utterance)
		}
	}
	return files.run(cmd, args, c)
}

// eachUtterance annotates each line or tree in order, for visit to keep.
func (f *annotateFlags) eachUtterance(cmd *cobra.Command, args []string, input *inputFlags, visit func(*line, *utterance.Utterance) error) error {
	frontend, err := f.newFrontend(cmd)
	if err != nil {
		return err
	}
	return input.eachLine(cmd, args, &piecewise{frontend: frontend, layer: siang.ProsodyLayer}, func(in *line) error {
		var s syntax.Sentence
		switch err := f.annotate(cmd.Context(), frontend, &s, in); {
		case err == io.EOF:
			return nil
		case err != nil:
			return err
		}
		return visit(in, &s.Utterance)
	})
}

// utterances annotates all the input.
func (f *annotateFlags) utterances(cmd *cobra.Command, args []string, input *inputFlags) (lines []*utterance.Utterance, err error) {
	err = f.eachUtterance(cmd, args, input, func(_ *line, u *utterance.Utterance) error {
		lines = append(lines, u)
		return nil
	})
	return lines, err
}

func (f *annotateFlags) writeDocument(cmd *cobra.Command, args []string, files *filterFlags, format annotateFormat) error {
	if _, err := f.newFrontend(cmd); err != nil {
		return err
	}
	return files.writeWhole(cmd, args, &files.inputFlags, format.extension, func(w io.Writer, args []string) error {
		lines, err := f.utterances(cmd, args, &files.inputFlags)
		if err != nil {
			return err
		}
		buffered := bufio.NewWriter(w)
		return cmp.Or(format.document(buffered, lines), buffered.Flush())
	})
}
