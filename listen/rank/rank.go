// Package rank chooses among parses by analysis by synthesis, as in Wightman,
// Veilleux and Ostendorf (1991): it predicts the breaks of each parse, and
// correlates them with those that were observed.
package rank

import (
	"math"
	"math/rand/v2"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/utterance"
)

// Unheard stands for a break that is not known.
const Unheard = -1

// A Matcher owns the buffers of one goroutine. Its methods take a tree, whose
// words need only Text and Syntax, and what was observed before each word.
type Matcher struct{ phrasing, timing *annotate.Annotator }

// NewMatcher returns a Matcher that predicts φ-breaks with one of annotate's algorithms.
func NewMatcher(algorithm annotate.Algorithm) *Matcher { return NewMatcherFor(nil, algorithm) }

// NewMatcherFor is NewMatcher for the speaker that a profile describes.
func NewMatcherFor(speaker *annotate.Profile, algorithm annotate.Algorithm) *Matcher {
	return &Matcher{annotate.New(annotate.Options{Breaks: algorithm}), annotate.New(annotate.Options{Profile: speaker})}
}

// A Match compares the boundaries between the spoken words of one parse.
type Match struct {
	Predicted, Observed []float64
	Correlation         float64
	// Fit is the log likelihood of the heard durations and pauses, less a constant. Only
	// Timing sets it. In a short sentence it tells more than a few breaks can.
	Fit float64
}

// Breaks matches φ-breaks with break indices, as the paper does.
func (m *Matcher) Breaks(tree []utterance.Word, observed []float64) Match {
	return newMatch(tree, m.phrasing.AppendPhiBreaks(nil, tree), observed)
}

// Strengths matches strengths, counted from SD at 0 to SI at 3.
func (m *Matcher) Strengths(tree []utterance.Word, observed []float64) Match {
	return newMatch(tree, m.phrasing.AppendStrengths(nil, tree), observed)
}

// Timing takes the synthesis one step further, for Thai speech: it times the
// heard phones as the annotator would for the tree, and matches what labeller
// makes of that with what it made of the speech. A boundary that timing does not
// show then counts for neither parse. heard is nil for a word that was not said.
func (m *Matcher) Timing(tree []utterance.Word, heard []*label.Word, labeller *label.Labeller) Match {
	predicted, observed := make([]float64, len(tree)), make([]float64, len(tree))
	planned := retime(m.timing, tree, heard)
	random := rand.New(rand.NewPCG(1, 1)) // the same for every tree, so that equal plans tie
	for range takes {
		said := labeller.Label(vary(planned, random))
		for i, w := range heard {
			if observed[i] = Unheard; w != nil {
				predicted[i] += said[0].MeanBreak / takes
				observed[i], said = w.MeanBreak, said[1:]
			}
		}
	}
	match := newMatch(tree, predicted, observed)
	match.Fit = fit(planned, heard)
	return match
}

func newMatch[T ~uint8 | int | float64](tree []utterance.Word, predicted []T, observed []float64) (m Match) {
	isInside := false
	for i := range tree {
		if tree[i].Tag == "PUNCT" && !tree[i].IsSpoken() {
			continue
		}
		if isInside && observed[i] != Unheard {
			m.Predicted, m.Observed = append(m.Predicted, float64(predicted[i])), append(m.Observed, observed[i])
		}
		isInside = true
	}
	m.Correlation = correlation(m.Predicted, m.Observed)
	return m
}

// correlation returns Pearson's coefficient, or 0 if either series is level. It
// is rounded, so that equal matches tie exactly.
func correlation(xs, ys []float64) float64 {
	const precision = 1e9
	var n, x, y, xx, yy, xy float64
	for i, a := range xs {
		b := ys[i]
		n, x, y, xx, yy, xy = n+1, x+a, y+b, xx+a*a, yy+b*b, xy+a*b
	}
	spreadX, spreadY := n*xx-x*x, n*yy-y*y
	if min(spreadX, spreadY) < 1/precision {
		return 0
	}
	return math.Round(precision*(n*xy-x*y)/math.Sqrt(spreadX*spreadY)) / precision
}
