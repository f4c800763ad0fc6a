// Package annotate adds prosody to words that have phones and a tree.
package annotate

import "github.com/siang-tts/siang/utterance"

// An Annotator owns the buffers of one goroutine.
type Annotator struct{ options Options }

// New returns an Annotator. The options must be valid.
func New(options Options) *Annotator { return &Annotator{options: options.withDefaults()} }

// Annotate fills the Prosody of each word and the Rhythm of each syllable.
func (a *Annotator) Annotate(words []utterance.Word) {
	foot := int32(-1)
	for i := range words {
		w := &words[i]
		w.Prosody = utterance.Prosody{Strength: utterance.DE, Break: 2}
		if i == 0 || w.StartsSentence {
			w.Prosody = utterance.Prosody{Strength: utterance.SI, Break: 6, BreakProb: 1}
		}
		w.Final = i+1 == len(words) || words[i+1].StartsSentence
		for j := range w.Syllables {
			foot++
			w.Syllables[j].Rhythm = utterance.Rhythm{Stressed: true, Foot: foot, Units: 3,
				PhoneMs: [4]uint16{70, 0, 180, 0}, PitchHz: [3]float32{140, 140, 135}}
		}
	}
}
