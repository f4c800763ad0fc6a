package prosody

import (
	"context"
	"math"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/annotate/train"
	"github.com/siang-tts/siang/utterance"
)

// Speech compares annotations with a speaker, syllable by syllable. The
// annotator sees only the text.
type Speech struct {
	utterances, spoken int
	written, runOn     []pair
}

// A pair is a syllable as it was planned and as it was spoken.
type pair struct {
	ours   utterance.Syllable
	spoken corpus.Syllable
	// The boundary after ours.
	after                     utterance.Strength
	endsWord, atSpace, isLast bool
	place                     int // in the utterance, from 1
	pauseMs                   int
}

func (p *pair) pauses() bool { return p.after >= utterance.ID }

func (p *pair) rhymeMs() float64 { return float64(p.ours.PhoneMs[2]) + float64(p.ours.PhoneMs[3]) }

// pitchHz returns ours at a quarter, half or three quarters of the rhyme.
func (p *pair) pitchHz(point int) float64 {
	return float64(p.ours.PitchHz[1]+p.ours.PitchHz[point]) / 2
}

// Add annotates an utterance, which overwrites the prosody of its words, and scores it.
func (s *Speech) Add(annotator *annotate.Annotator, u *corpus.Utterance) {
	s.utterances, s.spoken = s.utterances+1, s.spoken+len(u.Syllables)
	s.written = appendPairs(s.written, annotator, u.Written)
	s.runOn = appendPairs(s.runOn, annotator, u.RunOn)
}

func appendPairs(pairs []pair, annotator *annotate.Annotator, r *corpus.Reading) []pair {
	annotator.Annotate(r.Words)
	place := 0
	for i := range r.Words {
		w := &r.Words[i]
		for j, syllable := range w.Syllables {
			spoken := r.Spoken[place]
			if place++; spoken == nil {
				continue
			}
			p := pair{ours: syllable, spoken: *spoken, place: place, isLast: place == len(r.Spoken), endsWord: j+1 == len(w.Syllables)}
			if p.endsWord {
				p.pauseMs = w.PauseMs
			}
			if p.isLast {
				p.after, p.atSpace = utterance.SI, true
			} else if p.endsWord {
				next := &r.Words[i+1]
				p.after, p.atSpace, p.endsWord = next.Strength, next.SpaceBefore, !next.Joined
			}
			pairs = append(pairs, p)
		}
	}
	return pairs
}

// CrossValidate scores each utterance with a profile that was fitted without it.
// Utterance i is in fold i mod folds; foldDone is called after each.
func CrossValidate(ctx context.Context, utterances []*corpus.Utterance, folds int, fitting train.ProfileOptions, foldDone func()) (*Speech, error) {
	var s Speech
	for fold := range folds {
		var training []*corpus.Utterance
		for i, u := range utterances {
			if i%folds != fold {
				training = append(training, u)
			}
		}
		profile, err := train.Profile(ctx, training, fitting)
		if err != nil {
			return nil, err
		}
		annotator := annotate.New(annotate.Options{Profile: profile})
		for i := fold; i < len(utterances); i += folds {
			s.Add(annotator, utterances[i])
		}
		foldDone()
	}
	return &s, nil
}

// A Measure is a figure beside that of a trivial rule. Both are NaN if the corpus
// lacks what they need.
type Measure struct {
	Name            string
	Value, Baseline float64
	Rule            string // what the baseline is
	Count           int    // of the speaker's pauses, the syllables or the points of pitch
}

// Measures returns the figures. The tables of the baselines are taken from the
// same speech that they are scored on, which favours them.
func (s *Speech) Measures() []Measure {
	return []Measure{
		pauseF1("pause F1", s.written, "a pause at every space", func(p *pair) bool { return p.atSpace }),
		pauseF1("pause F1, spaces removed", s.runOn, "one at the first word's end after 10 syllables", evenPauses(10)),
		s.rhymes("rhyme r", "six shapes, before a space or not", func(*pair) bool { return true },
			func(p *pair) any { return [2]any{shapeOf(p), p.atSpace} }),
		s.rhymes("rhyme r, mid-phrase", "six shapes", (*pair).isMidPhrase, shapeOf),
		s.stress(),
		s.pitch(),
	}
}

func (p *pair) isMidPhrase() bool { return !p.pauses() && !p.spoken.BeforePause }

func shapeOf(p *pair) any {
	sound := p.ours.Sound
	return [...]bool{sound.Long, sound.Final == 0, sound.Final.IsSonorant()}
}

// evenPauses returns a rule that must see the pairs in order.
func evenPauses(syllables int) func(*pair) bool {
	last, previous := 0, 0
	return func(p *pair) bool {
		if p.place <= previous {
			last = 0
		}
		if previous = p.place; !p.endsWord || p.place-last < syllables {
			return false
		}
		last = p.place
		return true
	}
}

func pauseF1(name string, pairs []pair, rule string, baseline func(*pair) bool) Measure {
	m := Measure{Name: name, Rule: rule}
	f1 := func(pauses func(*pair) bool) float64 {
		placed, right := 0, 0
		m.Count = 0
		for i := range pairs {
			if p := &pairs[i]; !p.isLast {
				ours := pauses(p)
				placed, m.Count, right = placed+oneIf(ours), m.Count+oneIf(p.spoken.BeforePause), right+oneIf(ours && p.spoken.BeforePause)
			}
		}
		return 2 * float64(right) / float64(placed+m.Count)
	}
	m.Value, m.Baseline = f1((*pair).pauses), f1(baseline)
	return m
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func (s *Speech) rhymeSeries(keep func(*pair) bool, group func(*pair) any) (x series) {
	for i := range s.written {
		if p := &s.written[i]; p.spoken.RhymeMs > 0 && keep(p) {
			x.add(p.rhymeMs(), p.spoken.RhymeMs, group(p))
		}
	}
	return x
}

func (s *Speech) rhymes(name, rule string, keep func(*pair) bool, group func(*pair) any) Measure {
	return s.rhymeSeries(keep, group).measure(name, "a table of "+rule)
}

func (s *Speech) pitchSeries() (x series) {
	for i := range s.written {
		p := &s.written[i]
		for point, hz := range p.spoken.PitchHz {
			if hz > 0 {
				x.add(math.Log(p.pitchHz(point)), math.Log(hz), [2]int{int(p.ours.Sound.Tone), point})
			}
		}
	}
	return x
}

func (s *Speech) pitch() Measure {
	return s.pitchSeries().measure("pitch r", "one shape for each tone")
}

func (s *Speech) stress() Measure {
	labelled, agreed, weak := 0, 0, 0
	for _, p := range s.written {
		if p.spoken.Stress != corpus.Unlabelled {
			labelled++
			agreed += oneIf(p.ours.Stressed == (p.spoken.Stress == corpus.Stressed))
			weak += oneIf(p.spoken.Stress == corpus.Weak)
		}
	}
	return Measure{"stress agreement", float64(agreed) / float64(labelled), float64(weak) / float64(labelled), "no stress", labelled}
}

// A series holds predicted and real values, and the group that a baseline sees.
type series struct {
	predicted, real []float64
	groups          []any
}

func (x *series) add(predicted, real float64, group any) {
	x.predicted, x.real, x.groups = append(x.predicted, predicted), append(x.real, real), append(x.groups, group)
}

func (x series) measure(name, rule string) Measure {
	return Measure{name, correlation(x.predicted, x.real), correlation(x.groupMeans(), x.real), rule, len(x.real)}
}

// groupMeans predicts each value by the mean of its group.
func (x series) groupMeans() []float64 {
	members := map[any][]float64{}
	for i, group := range x.groups {
		members[group] = append(members[group], x.real[i])
	}
	means := map[any]float64{}
	for group, values := range members {
		means[group] = mean(values)
	}
	predicted := make([]float64, len(x.real))
	for i, group := range x.groups {
		predicted[i] = means[group]
	}
	return predicted
}

func mean(values []float64) (sum float64) {
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}

// correlation is Pearson's r.
func correlation(x, y []float64) float64 {
	meanX, meanY := mean(x), mean(y)
	var xy, xx, yy float64
	for i := range x {
		dx, dy := x[i]-meanX, y[i]-meanY
		xy, xx, yy = xy+dx*dy, xx+dx*dx, yy+dy*dy
	}
	return xy / math.Sqrt(xx*yy)
}
