package stream

import (
	"context"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/utterance"
)

// NewWindows returns a Stream for lines that are too long to hold, where speed
// matters and delay does not. It converts plain text up to the given layer, and
// each of its Phrases is a window of some 16 KiB. A window ends with a sentence
// if it can, and its trees are whole.
func NewWindows(frontend *siang.Frontend, layer siang.Layer) *Stream {
	s := New(frontend)
	s.layer, s.givesWindows = layer, true
	return s
}

// windowMargin is the letters after a window that are read with it, and again with the next.
const windowMargin = 200

// giveWindow gives one, if enough text has arrived.
func (s *Stream) giveWindow(ctx context.Context) error {
	if len(s.held()) < windowSize {
		return nil
	}
	r, err := s.read(ctx, new(utterance.Utterance), len(wholeCharacters(s.held())), nil)
	if err != nil {
		return err
	}
	cut := r.widestBoundary()
	if cut == 0 || s.layer > siang.PhonesLayer && !r.words[cut].StartsSentence {
		// A token or a tree crosses the cut, so what lies before is read again, alone.
		end := r.end - windowMargin
		if cut > 0 {
			end = r.words[cut].Start
		}
		if r, err = s.read(ctx, new(utterance.Utterance), sizeOf(s.held(), end-s.given), nil); err != nil {
			return err
		}
		cut = len(r.words)
	}
	endsAlone := cut == len(r.words) || s.layer > siang.PhonesLayer
	if s.phrases = append(s.phrases, s.give(&r, cut)); endsAlone {
		s.forget(s.givenBytes) // so that nothing in the next window reaches back
	}
	s.trim()
	return nil
}

// widestBoundary returns the word in the second half of r, short of the margin,
// before which a cut harms least; of equals, the last. It returns 0 if there is none.
func (r reading) widestBoundary() (best int) {
	widest := -1
	for word := r.lastBoundary(windowMargin); word > 0 && (word > len(r.words)/2 || best == 0); word-- {
		width := 0
		for _, isWider := range []bool{r.words[word].StartsSentence, r.words[word-1].Final, r.words[word].SpaceBefore} {
			if width *= 2; isWider {
				width++
			}
		}
		if width > widest && r.parts(word) {
			best, widest = word, width
		}
	}
	return best
}
