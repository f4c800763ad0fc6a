package words

import (
	"math"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/homograph"
	"github.com/siang-tts/siang/thai"
)

// Homographs finds the homographs of the lexicons and learns their contexts.
// No text is labelled with readings, so it starts from the compounds that the
// lexicons do label, and bootstraps from them over the web text.
func Homographs(d Data) ([]byte, error) {
	every, usual, err := d.lexicons()
	if err != nil {
		return nil, err
	}
	t, err := d.cutText()
	if err != nil {
		return nil, err
	}
	h := homographTrainer{t, every, usual, unigramOf(t.words), newKin(t)}
	return h.train().Bytes(), nil
}

type homographTrainer struct {
	*text
	every, usual lexicon
	splitter     *unigram
	kin          *kin
}

func (h *homographTrainer) train() *homograph.Model {
	const leastWeight = 0.2
	m, weights, number := &homograph.Model{}, map[learn.Key]int16{}, 0
	for _, spelling := range h.every.spellings() {
		readings, found := differentWords(spelling, h.every[spelling])
		id := h.words.FindText(spelling)
		if !found || id == vocabulary.Unknown {
			continue
		}
		seeds := h.seeds(spelling, readings)
		examples := slices.Concat(seeds, h.standIns(id, spelling, readings, seeds))
		c := h.bootstrap(examples, h.prior(spelling, readings, seeds), h.contexts(id))
		for role, byWord := range c.weights {
			for word, weight := range byWord {
				if math.Abs(float64(weight)) >= leastWeight {
					weights[homograph.Key(number, homograph.Role(role), vocabulary.ID(word))] = learn.Quantize(float64(weight) * learn.Scale)
				}
			}
		}
		entry := homograph.Entry{Word: spelling, Homograph: number, Bias: learn.Quantize(float64(c.bias) * learn.Scale), Readings: readings}
		m.Entries = append(append(m.Entries, entry), h.compounds(entry, c, seeds)...)
		number++
	}
	m.Weights = learn.TableOf(weights)
	return m
}

// prior returns the log-odds of the second reading where the context says
// nothing. The usual reading is favoured; failing that, one that has no
// compound, and so must stand alone; failing that, the one with more.
func (h *homographTrainer) prior(spelling string, readings [2]reading, seeds []example) float32 {
	const favour = 0.7
	var compounds [2]float32
	for _, e := range seeds {
		if len(e.passage[homograph.Near]) == 1 {
			addScaled(compounds[:], e.weights[:], 1)
		}
	}
	second := compounds[0] > 0 && (compounds[1] == 0 || compounds[1] > compounds[0])
	if usual := h.usual[spelling]; usual != nil {
		second = sameSounds(usual[0], readings[1])
	}
	if second {
		return favour
	}
	return -favour
}

// compounds returns entries for the words of the vocabulary that join a
// homograph to a word of known reading, and that no lexicon has.
func (h *homographTrainer) compounds(simple homograph.Entry, c *classifier, seeds []example) (entries []homograph.Entry) {
	for _, letters := range h.words.All() {
		word := thai.Spell(letters)
		inner, ok := h.within(word, simple.Word)
		if !ok || h.every[word] != nil || h.usual[word] != nil {
			continue
		}
		rest, first := strings.CutPrefix(word, simple.Word)
		if !first {
			rest = strings.TrimSuffix(word, simple.Word)
		}
		if h.every[rest] == nil {
			continue
		}
		// A compound leans the way of those that have the homograph at the same
		// end, if there are enough of them.
		const enoughAlike = 4
		alike := [2]float32{0.5, 0.5}
		for _, seed := range seeds {
			if first == (seed.passage[homograph.After] != nil) {
				addScaled(alike[:], seed.weights[:], 1)
			}
		}
		bias := math.Log(float64(alike[1] / alike[0]))
		if sum(alike[:]) < enoughAlike {
			bias = float64(c.logOdds(inner))
		}
		e := homograph.Entry{Word: word, Homograph: simple.Homograph, Bias: learn.Quantize(bias * learn.Scale)}
		for which, r := range simple.Readings {
			if e.Readings[which] = slices.Concat(h.every[rest][0], r); first {
				e.Readings[which] = slices.Concat(r, h.every[rest][0])
			}
		}
		entries = append(entries, e)
	}
	return entries
}
