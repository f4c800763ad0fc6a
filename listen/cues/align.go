package cues

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/thai"
)

// A Recording is speech with the times of its words and phones.
type Recording struct {
	// Words and Phones are in order of time, and may include silences.
	Words, Phones []Interval
	// Samples, at Rate a second, are one channel of sound. Without any, only
	// the cues in the timing are found.
	Samples []float32
	Rate    int
	// Tones, if set, gives the lexical tone of each syllable of a Thai word
	// whose phones do not show them.
	Tones func(word string) []thai.Tone
}

// Find returns the words of a recording with their cues. It fails if the phones
// do not fit the words, or the two do not fit the sound.
func Find(r Recording) ([]Word, error) {
	words, err := r.align()
	if err != nil {
		return nil, err
	}
	if r.Rate > 0 {
		sound := audio.Sound{Rate: r.Rate, Samples: r.Samples}
		if err := r.checkFit(words, sound); err != nil {
			return nil, fmt.Errorf("the alignment does not fit the audio: %w", err)
		}
		measure(words, sound)
	}
	group(words)
	return words, nil
}

// silences are the labels that aligners give to no speech.
var silences = []string{"", "sil", "sp", "pau", "<sil>", "[sil]", "[sp]", "!sil", "<eps>", "<p:>", "<s>", "</s>", "h#", "#", "_"}

func isSilence(v Interval) bool {
	return slices.Contains(silences, strings.ToLower(strings.TrimSpace(v.Text)))
}

func hasThai(v Interval) bool {
	return strings.ContainsFunc(v.Text, func(r rune) bool { return unicode.Is(unicode.Thai, r) })
}

// slack is how far, in seconds, a phone may reach out of its word.
const slack = 0.025

func (r *Recording) align() ([]Word, error) {
	var phones []Phone
	for _, v := range r.Phones {
		if !isSilence(v) && v.Seconds() > 0 {
			phones = append(phones, Phone{Interval: v})
		}
	}
	// NECTEC's mark of a final shows Thai speech, in whatever script its words are.
	isNECTEC := slices.ContainsFunc(phones, func(p Phone) bool { return strings.HasSuffix(p.Text, "^") })
	isThaiScript := slices.ContainsFunc(r.Words, hasThai)
	classify(phones, isThaiScript || isNECTEC)
	var words []Word
	for _, v := range r.Words {
		if isSilence(v) {
			continue
		}
		v.Text = strings.Join(strings.Fields(v.Text), " ")
		for len(phones) > 0 && phones[0].Class == Unknown && phones[0].End <= v.Start+slack {
			phones = phones[1:] // a noise between words
		}
		n := 0
		for n < len(phones) && phones[n].Start+phones[n].End < 2*v.End {
			n++
		}
		switch {
		case n == 0 && !strings.ContainsFunc(v.Text, func(r rune) bool { return !unicode.IsPunct(r) }):
			continue
		case n == 0:
			return nil, fmt.Errorf("the word %q at %.3f s has no phones", v.Text, v.Start)
		case phones[0].Start < v.Start-slack || phones[n-1].End > v.End+slack:
			return nil, fmt.Errorf("the phones from %.3f s to %.3f s do not fit the word %q, from %.3f s to %.3f s",
				phones[0].Start, phones[n-1].End, v.Text, v.Start, v.End)
		}
		words, phones = append(words, r.newWord(v, phones[:n], hasThai(v) || isNECTEC && !isThaiScript)), phones[n:]
	}
	if len(words) == 0 {
		return nil, errors.New("the word tier has no words")
	}
	if i := slices.IndexFunc(phones, func(p Phone) bool { return p.Class != Unknown }); i >= 0 {
		return nil, fmt.Errorf("the phone %q at %.3f s comes after the last word", phones[i].Text, phones[i].Start)
	}
	// A pause runs from phone to phone: some aligners count it into a word.
	for i := range words[1:] {
		w := &words[i]
		w.PauseMs = int(math.Round(1000 * max(0, min(words[i+1].Syllables[0].Start()-w.last().End(), maxPauseSeconds))))
		w.Pause = PauseOf(w.PauseMs)
	}
	return words, nil
}

const maxPauseSeconds = 1e6 // keeps PauseMs within any int

func (w *Word) last() *Syllable { return &w.Syllables[len(w.Syllables)-1] }

func (r *Recording) newWord(v Interval, phones []Phone, isThai bool) Word {
	w := Word{Interval: v, Syllables: syllabify(phones)}
	if !isThai {
		return w
	}
	for i := range w.Syllables {
		w.Syllables[i].readTone()
	}
	if r.Tones != nil && !w.last().HasTone {
		if tones := r.Tones(v.Text); len(tones) == len(w.Syllables) {
			for i, tone := range tones {
				w.Syllables[i].Tone, w.Syllables[i].HasTone = tone, true
			}
		}
	}
	return w
}
