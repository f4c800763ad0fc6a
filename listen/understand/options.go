package understand

import (
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/siang-tts/siang/listen/understand/internal/corpus"
	"github.com/siang-tts/siang/listen/understand/internal/model"
)

// A Method is a way to extract concepts.
type Method string

// The methods.
const (
	// Reg takes the longest substring that each concept's grammar accepts.
	Reg Method = "reg"
	// Ngram takes the best labelling by a bigram over words and labels.
	Ngram Method = "ngram"
	// LNgram rescores the bigram's M best labellings by the grammar.
	LNgram Method = "lngram"
)

// The limits: code points in an utterance, and the size of an N-best list or an
// M-best list.
const (
	maxLength = corpus.MaxLength
	maxList   = 1000
)

// ErrTooLong is the error for an utterance past the limit.
var ErrTooLong = fmt.Errorf("the utterance is longer than the limit of %d characters", maxLength)

// Options are the settings of an Understander. Start from DefaultOptions.
type Options struct {
	Method Method
	// MBest is how many labellings LNgram rescores.
	MBest int
	// Lambda is what LNgram adds to a labelling's log probability for each word
	// of a concept that the grammar accepts.
	Lambda float64
	// Context lets LNgram also weigh the words around each concept. The paper's
	// model does not.
	Context bool
	// WordFeatures lets the words help to identify the goal. The paper's model
	// sees only the concepts.
	WordFeatures bool
	// Theta, from 0 to 1, is the weight of a recogniser's scores against the
	// bigram's.
	Theta float64
	// MinConfidence is the confidence below which an utterance has no goal.
	MinConfidence float64
	// Now returns the time, and the zone, from which dates and times count.
	Now func() time.Time
}

// DefaultOptions returns the settings that did best, with the local time as now.
func DefaultOptions() Options {
	return Options{
		Method: LNgram, MBest: model.MBest, Lambda: model.Lambda, Context: true, WordFeatures: true,
		Theta: 0.7, MinConfidence: 0.1, Now: time.Now,
	}
}

// Validate reports the first setting that is out of range.
func (o Options) Validate() error {
	switch {
	case o.Method != Reg && o.Method != Ngram && o.Method != LNgram:
		return fmt.Errorf("unknown method %q: want reg, ngram or lngram", o.Method)
	case o.MBest < 1 || o.MBest > maxList:
		return fmt.Errorf("mbest must be from 1 to the limit of %d", maxList)
	case !(o.Lambda >= 0) || math.IsInf(o.Lambda, 1):
		return errors.New("lambda must be a number, 0 or more")
	case !(o.Theta >= 0 && o.Theta <= 1):
		return errors.New("theta must be from 0 to 1")
	case !(o.MinConfidence >= 0 && o.MinConfidence <= 1):
		return errors.New("the least confidence must be from 0 to 1")
	case o.Now == nil:
		return errors.New("the options have no Now")
	}
	return nil
}
