package reader

import (
	"iter"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// MaxLetters is the length of the longest word that a Reader takes.
const MaxLetters = 120

// A Syllable is a sound with the letters of the word that gave it.
type Syllable struct {
	Sound      thai.Syllable
	Start, End uint8
	// Link marks a bare consonant that sounds the final before it again.
	Link                       bool
	Bare                       bool // a consonant or a cluster, read with /a/
	LengthDeparts, ToneDeparts bool
	// Chance is the probability of this syllable, whatever the others are.
	Chance float32
}

// A Reading is one way to say a word.
type Reading struct {
	Syllables []Syllable
	// Cost is what the reading costs beyond the best, in units of learn.Scale.
	Cost        int32
	Probability float32
}

// Sounds returns the sound of each syllable.
func (r Reading) Sounds() []thai.Syllable {
	sounds := make([]thai.Syllable, len(r.Syllables))
	for i, s := range r.Syllables {
		sounds[i] = s.Sound
	}
	return sounds
}

// ChanceOf returns the probability that a run of the syllables of r is right.
func (r Reading) ChanceOf(syllables []Syllable) float32 {
	if len(syllables) == len(r.Syllables) {
		return r.Probability
	}
	chance := float32(1)
	for i := range syllables {
		chance *= syllables[i].Chance
	}
	return max(chance, r.Probability)
}

// A Reader reads words with one model. It owns its buffers, so each goroutine
// needs its own.
type Reader struct {
	// Fallback is lattice.SpellingRules unless changed.
	Fallback lattice.Fallback

	model       *Model
	method      Method
	countsWords bool // the model's stems include whole words
	lattice     lattice.Lattice
	posterior   lattice.Posterior
	features    Features
	path        lattice.Path
	weights     []int32
	word        learn.Key // set if the word has corrections
}

// New returns a reader. The Full method needs a model that was trained for it.
func New(model *Model, method Method) *Reader {
	r := &Reader{Fallback: lattice.SpellingRules, model: model, method: method, countsWords: model.Stems.Row(Confirmation(0)) != nil}
	r.features.Statistics = &model.Statistics
	if method == Full {
		r.features.Groups = model.Groups
	}
	return r
}

// Read returns the best reading of word. It has no syllables if the word has
// no path, or no letter that can be sounded.
func (r *Reader) Read(word []thai.Letter) Reading {
	if !r.score(word) {
		return Reading{}
	}
	r.path = r.lattice.Best(r.path[:0])
	syllables, probability := make([]Syllable, 0, len(r.path)), r.posterior.Best()
	for n, i := range r.path {
		if r.lattice.Edges[i].Stray {
			probability *= strayOdds
			continue
		}
		w := Written(&r.lattice, r.path, n)
		costs, best := r.scoreVariants(r.path, n, w)
		chance := costs.chanceOfBest()
		probability *= chance
		syllables = r.appendSyllables(syllables, r.path, n, w, best)
		syllables[len(syllables)-1].Chance = float32(chance * r.posterior.Edge(int(i)))
	}
	return Reading{Syllables: syllables, Probability: float32(probability)}
}

// Knows reports whether training saw a word. The answer rests on two keys, since
// a table lets one absent key in 65,000 through and many spans are asked about.
// Older models cannot tell a word from the end of another.
func (r *Reader) Knows(word []thai.Letter) bool {
	key, stems := Word(word), &r.model.Stems
	if r.countsWords {
		return stems.Row(key) != nil && stems.Row(Confirmation(key)) != nil
	}
	return r.model.Corrections.Row(key) != nil || stems.Row(Stem(word, true)) != nil
}

// strayOdds is the trust left in a reading for each letter that it skips.
const strayOdds = 0.5

// A ScoredEdge is an edge with how it fared.
type ScoredEdge struct {
	lattice.Edge
	Probability float64
	Best        bool
}

// Edges yields the sounded edges of the word that was read last.
func (r *Reader) Edges() iter.Seq[ScoredEdge] {
	return func(yield func(ScoredEdge) bool) {
		best := r.lattice.Best(nil)
		for i := 1; i < r.lattice.Last(); i++ {
			e := r.lattice.Edges[i]
			if !e.Stray && !yield(ScoredEdge{e, r.posterior.Edge(i), slices.Contains(best, int32(i))}) {
				return
			}
		}
	}
}

// score builds, scores and solves the lattice of word.
func (r *Reader) score(word []thai.Letter) bool {
	l, f := &r.lattice, &r.features
	if !l.Expand(word, r.model.Patterns, r.Fallback) {
		return false
	}
	f.Start(l)
	r.word = Word(word)
	if r.method == Bigram || r.model.Corrections.Row(r.word) == nil {
		r.word = 0
	}
	if r.method == Full {
		r.weigh()
	} else {
		Walk(l, func(int) {}, func(i, j int) {
			cost, _ := f.bigramCost(i, j)
			l.SetJoin(i, j, cost)
		})
	}
	l.Solve()
	r.posterior.Compute(l, learn.Scale)
	return true
}

// weigh sets the costs of the lattice from the learned weights.
func (r *Reader) weigh() {
	keys, ends := r.features.Paths()
	r.weights = r.model.PathWeights.AppendValues(r.weights[:0], keys)
	start := 0
	nextCost := func() (cost int32) {
		for _, weight := range r.weights[start:ends[0]] {
			cost -= weight
		}
		start, ends = ends[0], ends[1:]
		return cost
	}
	l := &r.lattice
	Walk(l, func(i int) {
		l.Edges[i].Cost = nextCost()
		if row := r.correction(i); row != nil {
			l.Edges[i].Cost -= int32(row[0])
		}
	}, func(i, j int) { l.SetJoin(i, j, nextCost()) })
}

func (r *Reader) correction(edge int) []int16 {
	if r.word == 0 {
		return nil
	}
	return r.model.Corrections.Row(EdgeIn(r.word, 0, &r.lattice.Edges[edge]))
}

// appendSyllables appends what the nth edge of path says as variant v.
func (r *Reader) appendSyllables(dst []Syllable, path lattice.Path, n int, w tone.Written, v tone.Variant) []Syllable {
	e := &r.lattice.Edges[path[n]]
	s := Syllable{Start: uint8(e.Start), End: uint8(e.End()), Bare: e.IsBare(), Link: e.IsBare() && rereads(&r.lattice, path, n)}
	if e.Lead != 0 {
		dst = append(dst, Syllable{Sound: e.LeadSound(), Start: s.Start + 1, End: s.Start + 2, Chance: 1})
	}
	s.Sound, s.ToneDeparts = w.Say(v)
	s.LengthDeparts = v.ChangesLength()
	return append(dst, s)
}
