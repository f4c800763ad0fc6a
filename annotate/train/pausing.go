package train

import (
	"iter"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/annotate/internal/voice"
)

// everySentence yields the corpus both with its spaces and without, so that one
// profile serves writers who use many and those who use few.
func (f *fitter) everySentence() iter.Seq[sentence] {
	return func(yield func(sentence) bool) {
		planner := f.newPlanner()
		for _, u := range f.utterances {
			for _, reading := range u.Readings() {
				for s := range sentences(planner, reading) {
					if !yield(s) {
						return
					}
				}
			}
		}
	}
}

// fitPauses weighs each boundary with the speaker's other pauses taken as given:
// a pause there makes two phrases of one. That is a logistic regression.
func (f *fitter) fitPauses() {
	r := regression{link: logistic}
	r.addWeights(f.profile[voice.Pause], pauseStiffness)
	r.stiffness[0] = slack
	ofPhrases := r.addWeights(f.profile[voice.Phrase], pauseStiffness)
	// One pause beside a conjunction will do, even if this speaker makes two.
	r.stiffness[len(r.stiffness)-1] = strandedStiffness
	var terms []linear.Term
	addPhrase := func(nodes []phrasing.Node, sign float32) {
		phrase := phrasing.PhraseOf(nodes)
		terms = phrasing.PhraseModel.AppendTerms(terms[:0], &phrase)
		for _, t := range terms {
			r.add(ofPhrases+t.Index, sign*t.Amount)
		}
	}
	for s := range f.everySentence() {
		s.followSpeaker()
		for i, spoken := range s.boundaries() {
			if !s.Nodes[i].IsOpen() {
				continue
			}
			start, end := i-1, i+1
			for start > 0 && !s.Nodes[start].Pauses {
				start--
			}
			for end < len(s.Nodes) && !s.Nodes[end].Pauses {
				end++
			}
			r.terms = phrasing.PauseModel.AppendTerms(r.terms, &s.Nodes[i])
			addPhrase(s.Nodes[start:i], 1)
			addPhrase(s.Nodes[i:end], 1)
			addPhrase(s.Nodes[start:end], -1)
			r.observe(oneIf(spoken.BeforePause), 0)
		}
	}
	weights := r.solve()
	f.profile[voice.Pause], f.profile[voice.Phrase] = weights[:ofPhrases], weights[ofPhrases:]
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// fitReadiness makes the profile pause as often as the speaker. It moves only the
// threshold for run-on sentences, where most pauses are less than likely and go missing.
func (f *fitter) fitReadiness() {
	const halvings = 7
	readiness, step := &f.profile[voice.Readiness][voice.RunOn], float32(1)
	*readiness = 0
	for range halvings {
		excess := 0.0
		for s := range f.everySentence() {
			for i, spoken := range s.boundaries() {
				excess += oneIf(s.Nodes[i].Pauses) - oneIf(spoken.BeforePause)
			}
		}
		if excess > 0 {
			*readiness -= step
		} else if excess < 0 {
			*readiness += step
		}
		step /= 2
	}
}

// fitSilences leaves out the ends of sentences, which a corpus has between its
// recordings and not in them. They follow the pace of the other pauses.
func (f *fitter) fitSilences() {
	r := regression{link: exponential}
	r.addWeights(f.profile[voice.Silence], silenceStiffness)
	pace := r.addWeights([]float32{0}, slack)
	for b, spoken := range f.beats() {
		if spoken.PauseMs > 0 && !b.EndsSentence() {
			r.terms = voice.SilenceModel.AppendTerms(r.terms, b)
			r.add(pace, 1)
			r.observe(spoken.PauseMs, 0)
		}
	}
	weights := r.solve()
	for i := range f.profile[voice.Silence] {
		f.profile[voice.Silence][i] = weights[i] + weights[pace]
	}
}
