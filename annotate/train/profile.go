package train

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/annotate/internal/voice"
	"github.com/siang-tts/siang/utterance"
)

// ProfileOptions tune Profile.
type ProfileOptions struct {
	// Start is the profile that the fit leaves as far as the corpus gives it
	// reason to. Nil is the default profile.
	Start *annotate.Profile
	// LowHz and HighHz, if set, replace the range of pitch that was measured.
	LowHz, HighHz float64
	// Note goes at the top of the file.
	Note string
}

// Profile fits a voice profile to a corpus. It overwrites the prosody of the
// corpus's words.
func Profile(ctx context.Context, utterances []*corpus.Utterance, o ProfileOptions) (*annotate.Profile, error) {
	if len(utterances) == 0 {
		return nil, errors.New("there is no utterance to fit a profile to")
	}
	start, err := voice.Read(strings.NewReader(o.Start.String()), "the starting profile")
	if err != nil {
		return nil, err
	}
	f := fitter{start, utterances}
	// Each part is fitted to what the parts before it predict.
	for _, fit := range []func(){f.fitPauses, f.fitReadiness, f.fitSilences, f.fitStress, f.fitOnsets, f.fitRhymes, f.fitPitch} {
		if fit(); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	if o.HighHz > 0 {
		f.profile[voice.Range][voice.LowHz], f.profile[voice.Range][voice.HighHz] = float32(o.LowHz), float32(o.HighHz)
	}
	syllables := 0
	for _, u := range utterances {
		syllables += len(u.Syllables)
	}
	note := fmt.Sprintf("Fitted to %d syllables in %d utterances.\n%s", syllables, len(utterances), o.Note)
	return annotate.ReadProfile(strings.NewReader(f.profile.Text(note)), "the fitted profile")
}

// How hard each kind of weight is drawn to the starting profile's, in the units of
// its regression. They were chosen by cross-validation, and half or twice as much
// does about as well.
const (
	pauseStiffness    = 4
	strandedStiffness = 1000
	silenceStiffness  = 1000
	stressStiffness   = 6
	onsetStiffness    = 100
	rhymeStiffness    = 2000
	pitchStiffness    = 3
	slack             = 0.1 // for a level that is all but free
)

// A fitter changes a profile part by part.
type fitter struct {
	profile    *voice.Profile
	utterances []*corpus.Utterance
}

func (f *fitter) newPlanner() *voice.Planner {
	return voice.NewPlanner(f.profile, voice.Settings{
		Rate: 1, LowHz: annotate.DefaultPitchLowHz, HighHz: annotate.DefaultPitchHighHz, Breaks: phrasing.Wightman,
	})
}

// A sentence is loaded in a planner, with its pauses chosen.
type sentence struct {
	*voice.Planner
	corpus.Reading
}

// sentences yields each sentence of a reading.
func sentences(p *voice.Planner, r *corpus.Reading) iter.Seq[sentence] {
	return func(yield func(sentence) bool) {
		spoken := r.Spoken
		for _, words := range p.LoadEach(r.Words, (*utterance.Word).IsSpoken) {
			count := 0
			for i := range words {
				count += len(words[i].Syllables)
			}
			p.ChoosePauses(phrasing.InParser)
			if count > 0 && !yield(sentence{p, corpus.Reading{Words: words, Spoken: spoken[:count]}}) {
				return
			}
			spoken = spoken[count:]
		}
	}
}

// boundaries yields each node but the first, with the spoken syllable before it
// if that is known.
func (s sentence) boundaries() iter.Seq2[int, *corpus.Syllable] {
	return func(yield func(int, *corpus.Syllable) bool) {
		for i, end := 1, 0; i < len(s.Nodes); i++ {
			end += len(s.Words[s.Nodes[i-1].Word].Syllables)
			if spoken := s.Spoken[end-1]; spoken != nil && !yield(i, spoken) {
				return
			}
		}
	}
}

// followSpeaker puts the speaker's pauses in place of the chosen ones.
func (s sentence) followSpeaker() {
	for i, spoken := range s.boundaries() {
		s.Nodes[i].Pauses = spoken.BeforePause
	}
}

// beats plans the corpus with the speaker's pauses, and yields each syllable with
// its measurements, unless the two still differ in having a pause after them.
func (f *fitter) beats() iter.Seq2[*voice.Beat, *corpus.Syllable] {
	return func(yield func(*voice.Beat, *corpus.Syllable) bool) {
		planner := f.newPlanner()
		for _, u := range f.utterances {
			for s := range sentences(planner, u.Written) {
				s.followSpeaker()
				s.MarkBoundaries(s.Words)
				s.MarkRhythm(0)
				for i, spoken := range s.Spoken {
					if b := &s.Beats[i]; spoken != nil && spoken.BeforePause == b.BeforePause && !yield(b, spoken) {
						return
					}
				}
			}
		}
	}
}
