package cues

import (
	"iter"
	"math"

	"github.com/siang-tts/siang/internal/audio"
	"github.com/siang-tts/siang/thai"
)

// toneContours gives the pitch that each tone has by itself, in semitones above
// the mid tone, at the start, middle and end of the rhyme.
var toneContours = [...][3]float64{
	thai.Mid:     {0.5, 0, -0.5},
	thai.Low:     {-0.5, -2, -3},
	thai.Falling: {3, 3.5, -0.5},
	thai.High:    {1, 1.5, 3.5},
	thai.Rising:  {-1, -2.5, 1},
}

const (
	minVoicedFrames = 2
	// The speaker's range leaves out this share of the syllables at each end,
	// and is at least minRange semitones, so that level speech is all medium.
	outlierShare = 0.05
	minRange     = 5
)

func syllablesOf(words []Word) iter.Seq[*Syllable] {
	return func(yield func(*Syllable) bool) {
		for _, w := range words {
			for i := range w.Syllables {
				if !yield(&w.Syllables[i]) {
					return
				}
			}
		}
	}
}

// measure sets the pitch and loudness of syllables and words.
func measure(words []Word, sound audio.Sound) {
	track := audio.TrackPitch(sound)
	var heights, levels []float64
	for s := range syllablesOf(words) {
		s.Loudness = s.decibels(sound)
		levels = append(levels, s.Loudness)
		if s.measurePitch(track); s.Hz > 0 {
			heights = append(heights, s.Height)
		}
	}
	medianLevel := quantile(levels, 0.5)
	for s := range syllablesOf(words) {
		s.Loudness -= medianLevel
	}
	if len(heights) > 0 {
		classifyPitch(words, heights)
	}
}

func (s *Syllable) measurePitch(track audio.Pitch) {
	_, rhyme := s.Split()
	start, end := rhyme[0].Start, s.End()
	var frequencies, heights []float64
	for at := start + audio.FrameSeconds/2; at < end; at += audio.FrameSeconds {
		if hz := float64(track.At(at)); hz > 0 {
			frequencies = append(frequencies, hz)
			heights = append(heights, 12*math.Log2(hz)-s.toneHeight((at-start)/(end-start)))
		}
	}
	if len(frequencies) >= minVoicedFrames {
		s.Hz, s.Height = quantile(frequencies, 0.5), quantile(heights, 0.5)
	}
}

// toneHeight returns the semitones that the lexical tone adds, a share of the
// way through the rhyme.
func (s *Syllable) toneHeight(share float64) float64 {
	if !s.HasTone {
		return 0
	}
	contour, half := toneContours[s.Tone], min(1, int(2*share))
	return contour[half] + (contour[half+1]-contour[half])*(2*share-float64(half))
}

func classifyPitch(words []Word, heights []float64) {
	bottom, median, top := quantile(heights, outlierShare), quantile(heights, 0.5), quantile(heights, 1-outlierShare)
	middle, third := (bottom+top)/2, max(minRange, top-bottom)/3
	for i := range words {
		w, loudest := &words[i], math.Inf(-1)
		for j := range w.Syllables {
			s := &w.Syllables[j]
			switch {
			case s.Hz == 0:
				continue
			case s.Height < middle-third/2:
				s.Pitch = Low
			case s.Height > middle+third/2:
				s.Pitch = High
			default:
				s.Pitch = Medium
			}
			if s.Height -= median; s.Loudness > loudest {
				w.Pitch, loudest = s.Pitch, s.Loudness
			}
		}
	}
}
