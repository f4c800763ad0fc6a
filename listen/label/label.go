// Package label gives heard words the labels that package annotate predicts:
// break indices as in Wightman, Veilleux and Ostendorf (1991), and stress, feet,
// strength dynamics and final by the acoustic criteria of Potisuk (2008).
package label

import (
	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/breaks"
	"github.com/siang-tts/siang/utterance"
)

// A Word is a heard word with its labels. Strength and Break describe the
// boundary before it, and Final its end.
type Word struct {
	cues.Word
	Strength utterance.Strength
	Break    uint8
	// MeanBreak is the labeller's expectation of Break, which shows its doubt.
	MeanBreak float64
	Final     bool
	Beats     []Beat // one for each syllable
}

// A Beat is the place of a syllable in the rhythm.
type Beat struct {
	Stressed bool
	Foot     int     // counts the feet of the recording from 0
	Units    float32 // its share of the foot; a plain foot has three
}

// A Labeller is safe for concurrent use.
type Labeller struct{ model *breaks.Model }

// Default returns the built-in labeller. Its stress was measured on a Thai
// speaker. Its breaks were learned from a simulation: the timings that package
// annotate gives Thai sentences, with noise added.
func Default() *Labeller { return &Labeller{breaks.Embedded()} }

// Load reads a model that siang listen train wrote. It keeps using data.
func Load(data []byte) (*Labeller, error) {
	model, err := breaks.Open(data)
	if err != nil {
		return nil, err
	}
	return &Labeller{model}, nil
}

// Label labels the words that cues.Find returned for one recording.
func (l *Labeller) Label(heard []cues.Word) []Word {
	if len(heard) == 0 {
		return nil
	}
	syllables := l.model.Durations.Normalise(heard)
	stressed := l.model.Stresses(heard, syllables)
	features := breaks.FeaturesOf(heard, syllables, stressed)
	indices, means := l.model.Decode(features), l.model.Expect(features)
	words := make([]Word, len(heard))
	for i, w := range heard {
		words[i] = Word{Word: w, Break: indices[i], MeanBreak: means[i], Final: w.Pause != cues.NoPause || i+1 == len(heard)}
		for range w.Syllables {
			words[i].Beats, stressed = append(words[i].Beats, Beat{Stressed: stressed[0]}), stressed[1:]
		}
		words[i].Strength = strength(words[:i], &words[i])
	}
	markFeet(words)
	return words
}

// strength applies Potisuk's criteria to the boundary before w. An utterance
// starts with the recording, and after an extended pause.
func strength(before []Word, w *Word) utterance.Strength {
	if len(before) == 0 {
		return utterance.SI
	}
	switch left := &before[len(before)-1]; {
	case left.Pause == cues.ExtendedPause:
		return utterance.SI
	case left.Pause != cues.NoPause:
		return utterance.ID
	case !left.Beats[len(left.Beats)-1].Stressed && (w.Beats[0].Stressed || isWeak(left)):
		return utterance.SD
	}
	return utterance.DE
}

// isWeak reports whether w has no stress, and so must lean on another word.
func isWeak(w *Word) bool {
	for _, b := range w.Beats {
		if b.Stressed {
			return false
		}
	}
	return true
}

// markFeet lends the heard stresses to the annotator's table of feet.
func markFeet(words []Word) {
	spoken := make([]utterance.Word, len(words))
	for i, w := range words {
		s := &spoken[i]
		s.Text, s.StartsSentence = w.Text, w.Strength == utterance.SI
		if w.Final {
			s.PauseMs = w.PauseMs
		}
		for j, b := range w.Beats {
			s.Syllables = append(s.Syllables, utterance.Syllable{Sound: w.Syllables[j].Shape(), Rhythm: utterance.Rhythm{Stressed: b.Stressed}})
		}
	}
	annotate.New(annotate.Options{}).MarkFeet(spoken)
	for i, w := range spoken {
		for j, s := range w.Syllables {
			words[i].Beats[j].Foot, words[i].Beats[j].Units = int(s.Foot), s.Units
		}
	}
}
