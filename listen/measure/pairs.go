package measure

import (
	"fmt"
	"slices"

	"github.com/siang-tts/siang/listen"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/internal/aligned"
	"github.com/siang-tts/siang/listen/internal/simulation"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/utterance"
)

// Pairs is the experiment of Wightman, Veilleux and Ostendorf (1991): a forced
// choice between the two readings of a sentence.
type Pairs struct {
	Labeller   *label.Labeller
	Parser     *listen.Parser
	Noise      float64 // scales every kind of noise; 1 is usual
	Seed       uint64
	Renditions int // of each reading

	speaker *simulation.Speaker
	kinds   []string
	rows    map[string][outcomes]int
}

const (
	right = iota
	tied
	wrong
	outcomes
)

// The rows that sum the kinds.
const audible, all = "all whose timings differ", "all"

// Add says each of two annotated readings of the same words, and ranks the two
// trees by what is heard.
func (p *Pairs) Add(kind string, a, b *utterance.Utterance) error {
	if p.speaker == nil {
		p.speaker, p.rows = simulation.NewSpeaker(p.Noise, p.Seed), map[string][outcomes]int{}
	}
	rows := []string{"  " + kind, all}
	if !slices.Contains(p.kinds, rows[0]) {
		p.kinds = append(p.kinds, rows[0])
	}
	if timingsDiffer(a, b) {
		rows = append(rows, audible)
	}
	for _, pair := range [][2]*utterance.Utterance{{a, b}, {b, a}} {
		for range p.Renditions {
			outcome, err := p.choose(pair[0], pair[1])
			if err != nil {
				return err
			}
			for _, name := range rows {
				row := p.rows[name]
				row[outcome]++
				p.rows[name] = row
			}
		}
	}
	return nil
}

func (p *Pairs) choose(intended, other *utterance.Utterance) (outcome int, err error) {
	words, err := p.hear(intended)
	if err != nil {
		return 0, err
	}
	var scores []float64
	for _, candidate := range []*utterance.Utterance{intended, other} {
		readings, err := p.Parser.Rank(words, []utterance.Utterance{*candidate})
		if err != nil {
			return 0, fmt.Errorf("the two readings must have the same words: %w", err)
		}
		scores = append(scores, readings[0].Score)
	}
	switch {
	case scores[0] > scores[1]:
		return right, nil
	case scores[0] < scores[1]:
		return wrong, nil
	}
	return tied, nil
}

// hear says u, and returns what the labeller makes of the times of its phones.
func (p *Pairs) hear(u *utterance.Utterance) ([]listen.Word, error) {
	grid, err := p.speaker.Say(u)
	if err != nil {
		return nil, err
	}
	recording, err := aligned.Recording(grid, "", "")
	if err != nil {
		return nil, err
	}
	heard, err := cues.Find(recording)
	return listen.HeardWords(p.Labeller.Label(heard), p.Labeller), err
}

// timingsDiffer reports whether the annotator gave two readings different
// durations or pauses. If not, nothing can tell them apart.
func timingsDiffer(a, b *utterance.Utterance) bool {
	return !slices.EqualFunc(a.Words, b.Words, func(v, w utterance.Word) bool {
		return v.PauseMs == w.PauseMs &&
			slices.EqualFunc(v.Syllables, w.Syllables, func(s, t utterance.Syllable) bool { return s.PhoneMs == t.PhoneMs })
	})
}

func (p *Pairs) String() string {
	rows := []string{"\tpairs\tright\ttied\twrong"}
	for _, name := range slices.Concat(p.kinds, []string{audible, all}) {
		row := p.rows[name]
		total := row[right] + row[tied] + row[wrong]
		rows = append(rows, fmt.Sprintf("%s\t%d\t%.1f%%\t%.1f%%\t%.1f%%", name, total/2/p.Renditions,
			percent(row[right], total), percent(row[tied], total), percent(row[wrong], total)))
	}
	return report(fmt.Sprintf("Simulation: the annotator's timings with noise %g, each reading said %d times.", p.Noise, p.Renditions), rows...)
}
