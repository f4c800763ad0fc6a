// Package listen finds the prosody in aligned speech, and uses it to choose a
// parse. It joins the parts in its subpackages:
//
//	ReadSpeech  a WAV file and a TextGrid → labelled words  (cues, label)
//	Parser      words with prosody → ranked trees           (cdg, rank)
package listen

import (
	"cmp"
	"fmt"

	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/aligned"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// SpeechOptions tune ReadSpeech. The zero value of each field is its default.
type SpeechOptions struct {
	// WordTier and PhoneTier name tiers that do not have an aligner's usual names.
	WordTier, PhoneTier string
	Labeller            *label.Labeller
	// Tones gives the lexical tones of a Thai word whose phones do not show them.
	Tones func(word string) []thai.Tone
}

// A Speech is a recording with its labels.
type Speech struct {
	Words    []label.Word
	labeller *label.Labeller
	grid     *textgrid.Grid
}

// ReadSpeech labels a WAV file, given a TextGrid with its words and phones.
func ReadSpeech(wavPath, gridPath string, options SpeechOptions) (*Speech, error) {
	sound, err := audio.ReadWAV(wavPath)
	if err != nil {
		return nil, err
	}
	grid, err := textgrid.Read(gridPath)
	if err != nil {
		return nil, err
	}
	recording, err := aligned.Recording(grid, options.WordTier, options.PhoneTier)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", gridPath, err)
	}
	recording.Samples, recording.Rate, recording.Tones = sound.Samples, sound.Rate, options.Tones
	heard, err := cues.Find(recording)
	if err != nil {
		return nil, fmt.Errorf("%s, with %s: %w", gridPath, wavPath, err)
	}
	labeller := cmp.Or(options.Labeller, label.Default())
	return &Speech{labeller.Label(heard), labeller, grid}, nil
}

// Sentences cuts the speech for a Parser: at each extended pause, and where that
// leaves more than cdg.MaxWords, at each move.
func (s *Speech) Sentences() (sentences [][]Word) {
	for _, stretch := range cutBefore(s.Words, func(_, w *label.Word) bool { return w.Strength == utterance.SI }) {
		isLong := len(stretch) > cdg.MaxWords
		for _, words := range cutBefore(stretch, func(left, w *label.Word) bool { return isLong && left.Move != w.Move }) {
			sentences = append(sentences, HeardWords(words, s.labeller))
		}
	}
	return sentences
}

func cutBefore(words []label.Word, starts func(left, w *label.Word) bool) (parts [][]label.Word) {
	start := 0
	for i := 1; i <= len(words); i++ {
		if i == len(words) || starts(&words[i-1], &words[i]) {
			parts, start = append(parts, words[start:i]), i
		}
	}
	return parts
}

// HeardWords returns the words that a labeller labelled as one sentence for a Parser.
func HeardWords(heard []label.Word, labeller *label.Labeller) []Word {
	words := make([]Word, len(heard))
	for i, w := range heard {
		words[i].Word = cdg.Word{Text: w.Text, From: i, To: i + 1, Prosody: cdg.Prosody{
			Strength: w.Strength, Final: w.Final, HasStrength: true, Break: int(w.Break), HasBreak: true,
			Group: w.Group + 1, IsCue: w.IsCue, Pitch: w.Pitch,
		}}
		words[i].heard, words[i].labeller = &heard[i], labeller
		if i > 0 {
			words[i].Pause, words[i].SpaceBefore = heard[i-1].Pause, isSpaced(heard[i-1].Text, w.Text)
		}
	}
	return words
}
