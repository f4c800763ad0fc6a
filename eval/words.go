package eval

import "github.com/siang-tts/siang/utterance"

// A CutScore counts the words that agree with a treebank. A word is right if
// it starts and ends where one of the treebank's does. The words that spell out
// a number or an abbreviation count once, as the token that was written.
type CutScore struct {
	Reference, Found, Right int
}

// Add compares the words found in a text with its reference words.
func (s *CutScore) Add(reference, found []utterance.Word) {
	wanted, got := wordSpans(reference), wordSpans(found)
	s.Reference += len(wanted)
	s.Found += len(got)
	for span := range got {
		if wanted[span] {
			s.Right++
		}
	}
}

func wordSpans(words []utterance.Word) map[utterance.Span]bool {
	spans := make(map[utterance.Span]bool, len(words))
	for i := range words {
		spans[words[i].Span] = true
	}
	return spans
}

// Precision returns the share of the words found that are right.
func (s CutScore) Precision() float64 { return float64(s.Right) / float64(max(1, s.Found)) }

// Recall returns the share of the reference words that were found.
func (s CutScore) Recall() float64 { return float64(s.Right) / float64(max(1, s.Reference)) }

// F1 returns the harmonic mean of precision and recall.
func (s CutScore) F1() float64 { return 2 * float64(s.Right) / float64(max(1, s.Reference+s.Found)) }
