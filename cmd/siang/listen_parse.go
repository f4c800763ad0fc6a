package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

// rankFlags choose how parses are ranked.
type rankFlags struct {
	algorithm string
	profile   string
	weight    float64
}

func (f *rankFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.algorithm, "phi", "", "always match the φ-breaks of this `algorithm`: gee-grosjean, bachenko-fitzpatrick or wightman")
	cmd.Flags().StringVar(&f.profile, "profile", annotate.DefaultProfile, "expect Thai speech to be timed as by the voice profile in this `file`, or as first-release")
	cmd.Flags().Float64Var(&f.weight, "likelihood-weight", 0, fmt.Sprintf("`weight` of the grammar's score and the fit of durations; "+
		"0 ranks by correlation alone (default: %g, or %g for speech)", listen.GivenLikelihoodWeight, listen.HeardLikelihoodWeight))
}

func (f *rankFlags) load(cmd *cobra.Command, isSpeech bool) (options listen.Options, err error) {
	if options.Breaks, err = annotate.ParseAlgorithm(cmp.Or(f.algorithm, annotate.GeeGrosjean.String())); err != nil {
		return options, usageError{err}
	}
	if options.OnlyPhi, options.LikelihoodWeight = f.algorithm != "", f.weight; !isWeight(f.weight) {
		return options, usageErrorf("--likelihood-weight must be from 0 to %d", maxWeight)
	}
	if !cmd.Flags().Changed("likelihood-weight") {
		if options.LikelihoodWeight = listen.GivenLikelihoodWeight; isSpeech {
			options.LikelihoodWeight = listen.HeardLikelihoodWeight
		}
	}
	options.Profile, err = annotate.OpenProfile(f.profile)
	return options, err
}

// grammarFlags choose a grammar, and how its parses are ranked.
type grammarFlags struct {
	rankFlags
	grammars []string
}

func (f *grammarFlags) addTo(cmd *cobra.Command) {
	f.rankFlags.addTo(cmd)
	cmd.Flags().StringArrayVar(&f.grammars, "grammar", []string{"thai"}, "thai, english or a `file` of constraints; repeat it to join several")
}

func (f *grammarFlags) load(cmd *cobra.Command, isSpeech bool) (options listen.Options, err error) {
	if options, err = f.rankFlags.load(cmd, isSpeech); err == nil {
		options.Grammar, err = listen.LoadGrammar(f.grammars...)
	}
	return options, err
}

const maxWeight, maxReadings = 1000, 1000

func isWeight(x float64) bool { return x >= 0 && x <= maxWeight }

type listenParseFlags struct {
	filterFlags
	speech                              speechFlags
	grammar                             grammarFlags
	from, strengths, breaks, candidates string
	doubt                               float64
	nbest                               int

	trees []utterance.Utterance // the candidates
}

func newListenParseCommand() *cobra.Command {
	var f listenParseFlags
	cmd := &cobra.Command{
		Use:   "parse [SPEECH.wav SPEECH.TextGrid | FILE...]",
		Short: "Rank the trees of an utterance by its prosody, as CoNLL-U",
		Long: `Rank the trees of an utterance by its prosody, as CoNLL-U.

The input is a recording with its TextGrid; or lines of words, with spaces and
marks between them; or CoNLL-U with "# strengths =" or "# breaks =" comments.

  SD DE ID SI      a strength          word/TAG         a category
  #0 to #6         a break index       { a b | c }      rival words
  * ** ***         a pause             < a b >          a tone group`,
		Example: `  siang listen parse speech.wav speech.TextGrid
  siang listen parse --text "คน SD ขับ SD รถ DE มา DE แล้ว"
  siang listen parse --grammar english --text "they may wear down the word" --breaks "1 1 4 1 0"`,
		RunE: f.run,
	}
	f.filterFlags.addTo(cmd)
	f.speech.addTo(cmd)
	f.grammar.addTo(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.from, "from", "", "the input is text or conllu (default: text, unless every file ends in .conllu)")
	flags.StringVar(&f.strengths, "strengths", "", "the strength before each word, as a `list` such as \"SI DE SD DE\"")
	flags.StringVar(&f.breaks, "breaks", "", "the break index between each two words, as a `list` such as \"2 0 2\"")
	flags.StringVar(&f.candidates, "candidates", "", "rank the trees in this CoNLL-U `file`, instead of the grammar's")
	flags.Float64Var(&f.doubt, "doubt", 0, fmt.Sprintf("`cost` of contradicting a strength; 0 rejects the parse (default: 0, or %g for speech)", listen.HeardDoubt))
	flags.IntVar(&f.nbest, "nbest", 5, "write up to `N` trees for each sentence")
	cobra.CheckErr(flags.MarkHidden("strict")) // nothing is spoken here
	cmd.MarkFlagsMutuallyExclusive("candidates", "grammar")
	return cmd
}

func (f *listenParseFlags) run(cmd *cobra.Command, args []string) error {
	isSpeech := slices.ContainsFunc(args, func(path string) bool { return hasExtension(path, wavExtension) || hasExtension(path, gridExtension) })
	if err := f.check(cmd, args, isSpeech); err != nil {
		return err
	}
	options, err := f.grammar.load(cmd, isSpeech)
	if err != nil {
		return err
	}
	if options.Doubt = f.doubt; isSpeech && !cmd.Flags().Changed("doubt") {
		options.Doubt = listen.HeardDoubt
	}
	if f.candidates != "" {
		sentences, err := readSentences(cmd, f.candidates, false)
		if err != nil {
			return err
		}
		for _, s := range sentences {
			f.trees = append(f.trees, s.Utterance)
		}
	}
	if isSpeech {
		return f.parseSpeech(cmd, oneRecording(args), listen.NewParser(options))
	}
	isCoNLLU := f.from == "conllu" ||
		f.from == "" && len(args) > 0 && !slices.ContainsFunc(args, func(path string) bool { return !hasExtension(path, ".conllu") })
	return f.filterFlags.run(cmd, args, conversion{extension: ".conllu", blocks: isCoNLLU, newConverter: func() converter {
		parser := listen.NewParser(options)
		return func(dst []byte, in *line) ([]byte, error) {
			words, id, err := f.wordsOf(in, isCoNLLU)
			if err != nil || len(words) == 0 {
				return dst, err
			}
			return f.appendReadings(dst, parser, words, id)
		}
	}})
}

func (f *listenParseFlags) check(cmd *cobra.Command, args []string, isSpeech bool) error {
	switch {
	case f.nbest < 1 || f.nbest > maxReadings:
		return usageErrorf("--nbest is %d: its limits are 1 and %d", f.nbest, maxReadings)
	case !isWeight(f.doubt):
		return usageErrorf("--doubt must be from 0 to %d", maxWeight)
	case f.from != "" && f.from != "text" && f.from != "conllu":
		return usageErrorf("--from is %q: choose from text, conllu", f.from)
	case isSpeech && len(args) != 2:
		return usageErrorf("give one WAV file and its TextGrid")
	case isSpeech && slices.ContainsFunc([]string{"text", "from", "strengths", "breaks", "out-dir"}, cmd.Flags().Changed):
		return usageErrorf("--text, --from, --strengths, --breaks and --out-dir do not go with a recording")
	case !isSpeech && slices.ContainsFunc([]string{"model", "word-tier", "phone-tier"}, cmd.Flags().Changed):
		return usageErrorf("--model, --word-tier and --phone-tier need a recording")
	}
	return nil
}

// wordsOf returns the marked words of a line or a CoNLL-U sentence, and its id.
func (f *listenParseFlags) wordsOf(in *line, isCoNLLU bool) (words []listen.Word, id string, err error) {
	id, strengths, breaks := strconv.Itoa(in.index+1), f.strengths, f.breaks
	if isCoNLLU {
		s, err := readWordsAndTags(in)
		if err != nil || s == nil {
			return nil, id, err
		}
		words, id = listen.WordsOf(s.Words), cmp.Or(s.Comment("sent_id"), id)
		strengths, breaks = cmp.Or(strengths, s.Comment("strengths")), cmp.Or(breaks, s.Comment("breaks"))
	} else if words, err = listen.ParseWords(in.text); err != nil {
		return nil, id, err
	}
	return words, id, listen.Mark(words, strengths, breaks)
}

// readWordsAndTags keeps the tags of a sentence only if it is a whole tree.
func readWordsAndTags(in *line) (*syntax.Sentence, error) {
	s, err := syntax.NewExcerptReader(in.text, in.file, in.number).Read()
	if err != nil {
		reader := syntax.NewExcerptReader(in.text, in.file, in.number)
		reader.WordsOnly = true
		s, err = reader.Read()
	}
	if errors.Is(err, io.EOF) {
		return nil, nil
	}
	return s, err
}

func (f *listenParseFlags) appendReadings(dst []byte, parser *listen.Parser, words []listen.Word, id string) ([]byte, error) {
	var readings []listen.Reading
	var err error
	if f.trees != nil {
		readings, err = parser.Rank(words, f.trees)
	} else {
		readings, err = parser.Parse(words, f.nbest)
	}
	return listen.AppendCoNLLU(dst, readings[:min(f.nbest, len(readings))], id), err
}

func (f *listenParseFlags) parseSpeech(cmd *cobra.Command, r recordingFiles, parser *listen.Parser) error {
	options, err := f.speech.load()
	if err != nil {
		return err
	}
	speech, err := r.read(options)
	if err != nil {
		return err
	}
	hasThai := func(w label.Word) bool {
		return strings.ContainsFunc(w.Text, func(r rune) bool { return unicode.Is(unicode.Thai, r) })
	}
	if f.trees == nil && !cmd.Flags().Changed("grammar") && !slices.ContainsFunc(speech.Words, hasThai) {
		warnf(cmd, "%s has no Thai words, but the grammar is Thai: give --grammar or --candidates", r.grid)
	}
	var out []byte
	for i, words := range speech.Sentences() {
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		if out, err = f.appendReadings(out, parser, words, fmt.Sprintf("%s-%d", r.name, i+1)); err != nil {
			return fmt.Errorf("%s: sentence %d: %w", r.grid, i+1, err)
		}
	}
	return writeText(cmd, f.output, string(out))
}
