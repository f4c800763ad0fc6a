package stream

import (
	"cmp"
	"context"

	"github.com/siang-tts/siang/utterance"
)

// A pause needs leastAhead letters after it, and with ampleAhead nothing more.
const leastAhead, ampleAhead = 4, 40

// continuations are ways that held text might go on. Taken alone it seems to end
// its line, which a pause before its last words may hang on.
var continuations = []string{"การทำงานของคนในบ้าน"}

// Sizes in bytes.
const (
	windowSize = 16 << 10 // the most new text that is converted at once
	mostHeld   = 4 << 10  // beyond this, text is cut though it has no pause
)

// settle gives the phrases that more text would not change.
func (s *Stream) settle(ctx context.Context) error {
	// Long text must grow by a share between attempts, or time would be quadratic.
	if held := len(s.held()); held > mostHeld/8 && held <= s.tried+s.tried/16 {
		return nil
	}
	size := max(0, len(closedPart(wholeCharacters(s.text), s.openMarkup()))-s.givenBytes)
	r, err := s.read(ctx, new(utterance.Utterance), size, new(""))
	if err != nil {
		return err
	}
	pauses, err := s.settledPauses(ctx, r, size)
	if err != nil {
		return err
	}
	if s.giveUpTo(&r, pauses); len(s.held()) > mostHeld {
		s.phrases = append(s.phrases, s.give(&r, cmp.Or(r.lastBoundary(ampleAhead), len(r.words))))
	}
	s.trim()
	s.tried = len(s.held())
	return nil
}

// settledPauses returns the pauses of r that have ample text after them, or have
// a little and stand whichever way it goes on.
func (s *Stream) settledPauses(ctx context.Context, r reading, size int) ([]pause, error) {
	pauses := r.pauses()
	followedBy := func(letters int) (count int) {
		for count < len(pauses) && r.words[pauses[count].next].Start+letters <= r.end {
			count++
		}
		return count
	}
	settled, likely := followedBy(ampleAhead), followedBy(leastAhead)
	for _, more := range continuations {
		if likely <= settled {
			break
		}
		other, err := s.read(ctx, &s.trial, size, &more)
		if err != nil {
			return nil, err
		}
		for agreed := r.agreement(other); likely > settled && pauses[likely-1].next > agreed; {
			likely--
		}
	}
	return pauses[:max(settled, likely)], nil
}
