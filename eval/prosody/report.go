package prosody

import (
	"fmt"
	"math"
	"strings"
	"text/tabwriter"

	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/utterance"
)

// Report returns three tables: the Measures, the habits of the profile and the
// speaker, and how much of the timing each of the papers' notions explains.
func (s *Speech) Report() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%d utterances; %d of their %d syllables are paired with ours\n\n", s.utterances, len(s.written), s.spoken)
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "measure\tsiang\tbaseline\tcount\tthe baseline is")
	for _, m := range s.Measures() {
		fmt.Fprintf(table, "%s\t%s\t%s\t%d\t%s\n", m.Name, figure(m.Value), figure(m.Baseline), m.Count, m.Rule)
	}
	fmt.Fprintln(table, "\nhabit\tsiang\tspeaker")
	for _, h := range habits {
		fmt.Fprintf(table, "%s\t%s\t%s\n", h.name, figure(h.of(s.written, planned)), figure(h.of(s.written, heard)))
	}
	fmt.Fprintln(table, "\nmid-phrase rhymes, by\tshare of variance")
	for _, e := range explanations {
		r := s.rhymes("", "", (*pair).isMidPhrase, func(p *pair) any { return [2]any{shapeOf(p), e.group(p)} }).Baseline
		fmt.Fprintf(table, "%s\t%s\n", e.name, figure(r*r))
	}
	r := s.rhymes("", "", (*pair).isMidPhrase, shapeOf).Value
	fmt.Fprintf(table, "the whole profile\t%s\n", figure(r*r))
	_ = table.Flush() // a Builder does not fail
	return b.String()
}

func figure(x float64) string {
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return "-"
	case x >= 10:
		return fmt.Sprintf("%.0f", x)
	}
	return fmt.Sprintf("%.3f", x)
}

// A side is one half of a pair. What is not known of it is NaN.
type side struct {
	pauses                     bool
	rhymeMs, pauseMs, stressed float64
}

func planned(p *pair) side {
	return side{p.pauses(), p.rhymeMs(), known(float64(p.pauseMs)), float64(oneIf(p.ours.Stressed))}
}

func heard(p *pair) side {
	s := side{p.spoken.BeforePause, known(p.spoken.RhymeMs), known(p.spoken.PauseMs), math.NaN()}
	if p.spoken.Stress != corpus.Unlabelled {
		s.stressed = float64(oneIf(p.spoken.Stress == corpus.Stressed))
	}
	return s
}

func known(x float64) float64 {
	if x == 0 {
		return math.NaN()
	}
	return x
}

// meanOf averages the values that are wanted and known.
func meanOf(pairs []pair, value func(*pair) (x float64, isWanted bool)) float64 {
	var values []float64
	for i := range pairs {
		if x, isWanted := value(&pairs[i]); isWanted && !math.IsNaN(x) {
			values = append(values, x)
		}
	}
	return mean(values)
}

func meanRhyme(pairs []pair, of func(*pair) side, beforePause bool) float64 {
	return meanOf(pairs, func(p *pair) (float64, bool) { return of(p).rhymeMs, of(p).pauses == beforePause })
}

var habits = []struct {
	name string
	of   func([]pair, func(*pair) side) float64
}{
	{"syllables in a phrase", func(pairs []pair, of func(*pair) side) float64 {
		return 1 / meanOf(pairs, func(p *pair) (float64, bool) { return float64(oneIf(of(p).pauses)), true })
	}},
	{"pause, ms", func(pairs []pair, of func(*pair) side) float64 {
		return meanOf(pairs, func(p *pair) (float64, bool) { return of(p).pauseMs, !p.isLast })
	}},
	{"mid-phrase rhyme, ms", func(pairs []pair, of func(*pair) side) float64 { return meanRhyme(pairs, of, false) }},
	{"final lengthening", func(pairs []pair, of func(*pair) side) float64 {
		return meanRhyme(pairs, of, true) / meanRhyme(pairs, of, false)
	}},
	{"share stressed", func(pairs []pair, of func(*pair) side) float64 {
		return meanOf(pairs, func(p *pair) (float64, bool) { return of(p).stressed, true })
	}},
}

// explanations each sort the syllables of one shape into groups.
var explanations = []struct {
	name  string
	group func(*pair) any
}{
	{"shape", func(*pair) any { return nil }},
	{"shape and strength", func(p *pair) any { return [2]bool{p.endsWord, p.after == utterance.DE} }},
	{"shape and place in the foot", func(p *pair) any { return p.ours.Stressed }},
	{"shape and units", func(p *pair) any { return p.ours.Units }},
}
