package rank

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/listen/internal/aligned"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/utterance"
)

// retime returns the heard words with the annotator's durations and pauses, and
// without their pitch and loudness.
func retime(annotator *annotate.Annotator, tree []utterance.Word, heard []*label.Word) (words []cues.Word) {
	planned := slices.Clone(tree)
	for i, w := range heard {
		planned[i].Syllables = nil
		if w == nil {
			continue
		}
		for _, s := range w.Syllables {
			planned[i].Syllables = append(planned[i].Syllables, utterance.Syllable{Sound: aligned.Sound(&s)})
		}
	}
	annotator.AnnotateTree(planned)
	for i, w := range heard {
		if w == nil {
			continue
		}
		pause := planned[i].PauseMs
		word := cues.Word{PauseMs: pause, Pause: cues.PauseOf(pause)}
		for j, s := range w.Syllables {
			word.Syllables = append(word.Syllables, retimeSyllable(s, planned[i].Syllables[j].PhoneMs))
		}
		words = append(words, word)
	}
	return words
}

// retimeSyllable shares out the times of the initial, medial, vowel and final.
// The syllable starts at 0, since a labeller reads only durations.
func retimeSyllable(heard cues.Syllable, phoneMs [4]uint16) cues.Syllable {
	s := cues.Syllable{Phones: slices.Clone(heard.Phones), Tone: heard.Tone, HasTone: heard.HasTone}
	onset, rhyme := s.Split()
	initial, at := min(1, len(onset)), 0.0
	for part, phones := range [][]cues.Phone{onset[:initial], onset[initial:], rhyme[:1], rhyme[1:]} {
		for i := range phones {
			phones[i].Start = at
			at += float64(phoneMs[part]) / 1000 / float64(len(phones))
			phones[i].End = at
		}
	}
	return s
}

// A labeller's tree turns on thresholds, so a prediction is its mean over some
// takes, in which the log of each phone's duration deviates by takeSpread.
const takes, takeSpread = 8, 0.15

// vary returns a copy of words in which each phone is a little longer or shorter.
func vary(words []cues.Word, random *rand.Rand) []cues.Word {
	words = slices.Clone(words)
	for i := range words {
		words[i].Syllables = slices.Clone(words[i].Syllables)
		for j := range words[i].Syllables {
			s, at := &words[i].Syllables[j], 0.0
			s.Phones = slices.Clone(s.Phones)
			for k, p := range s.Phones {
				s.Phones[k].Start = at
				at += p.Seconds() * math.Exp(takeSpread*random.NormFloat64())
				s.Phones[k].End = at
			}
		}
	}
	return words
}
