package train

import (
	"math"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/tone"
)

const (
	pathRate    = 0.05
	variantRate = 0.06
	// dropout is the share of features hidden at each step, so that none is leaned on.
	dropout = 0.4
	// smallGain is the gradient below which an update is not worth its time,
	// nor the room that its features would take.
	smallGain = 0.01
)

// A fitter fits the weights of a conditional random field over the lattice,
// and of a softmax over each syllable's variants.
type fitter struct {
	patterns        *lattice.Trie
	paths, variants *fit.Averager
	// habits takes up the tones and lengths that only the later lexicons
	// prefer. It is left out of the model.
	habits *fit.Trainer

	lattice   lattice.Lattice
	posterior lattice.Posterior
	features  reader.Features
	shown     [][]learn.Key // the features of each edge and join that dropout left
	steps     uint64
}

func newFitter(patterns *lattice.Trie, groups reader.Groups) *fitter {
	return &fitter{
		patterns: patterns,
		paths:    fit.NewAverager(1, pathRate),
		variants: fit.NewAverager(tone.EvidenceWidth, variantRate),
		habits:   fit.NewTrainer(tone.EvidenceWidth, variantRate),
		features: reader.Features{Groups: groups},
	}
}

// fit takes one step towards x, given statistics that were counted without it.
func (f *fitter) fit(x *example, statistics *reader.Statistics) {
	f.lattice.Expand(x.text, f.patterns, lattice.SpellingRules)
	f.features.Statistics = statistics
	f.features.Start(&f.lattice)
	f.steps++
	weight := 1 / float32(x.readings)
	if !x.overruled {
		f.fitPath(x, weight)
	}
	if f.features.Groups&reader.Departures != 0 && !x.running {
		for n, variant := range x.variants {
			if variant != unknownVariant {
				f.fitVariant(x, n, weight)
			}
		}
	}
}

// thin drops a share of keys, in place. Within a step a key is always dropped or never.
func (f *fitter) thin(keys []learn.Key) []learn.Key {
	kept := keys[:0]
	for _, k := range keys {
		if float64(uint32(k.With(f.steps))) >= dropout*math.MaxUint32 {
			kept = append(kept, k)
		}
	}
	return kept
}

func (f *fitter) fitPath(x *example, weight float32) {
	l := &f.lattice
	keys, ends := f.features.Paths()
	f.shown = f.shown[:0]
	start := 0
	nextCost := func() int32 {
		end := ends[len(f.shown)]
		shown := f.thin(keys[start:end])
		f.shown, start = append(f.shown, shown), end
		return int32(-f.paths.Sum(shown) / (1 - dropout) * learn.Scale)
	}
	reader.Walk(l, func(i int) { l.Edges[i].Cost = nextCost() }, func(i, j int) { l.SetJoin(i, j, nextCost()) })
	l.Solve()
	f.posterior.Compute(l, learn.Scale)

	follower := make([]int, len(l.Edges)) // on the right path; 0 off it
	last := 0
	for _, i := range x.path {
		follower[last], last = int(i), int(i)
	}
	follower[last] = l.Last()
	shown := f.shown
	step := func(right bool, chance float64) {
		gain := -float32(chance)
		if right {
			gain++
		}
		if max(gain, -gain) > smallGain {
			f.paths.StepRow(shown[0], []float32{gain * weight})
		}
		shown = shown[1:]
	}
	reader.Walk(l, func(i int) { step(follower[i] != 0, f.posterior.Edge(i)) },
		func(i, j int) { step(follower[i] == j, f.posterior.Join(i, j)) })
}

func (f *fitter) fitVariant(x *example, n int, weight float32) {
	w := reader.Written(&f.lattice, x.path, n)
	keys := f.thin(f.features.Variant(x.path, n, w))
	var evidence, gains tone.Evidence[float32]
	f.variants.Add(evidence[:], keys)
	if x.lexicon > 0 {
		f.habits.Add(evidence[:], keys)
	}
	var chances [tone.Variants]float32
	for v := range tone.Variant(tone.Variants) {
		if chances[v] = evidence.For(w, v) / (1 - dropout); !w.Allows(v) {
			chances[v] = -math.MaxFloat32
		}
	}
	learn.Softmax(chances[:])
	// Any of the word's readings is right, so only their total chance matters.
	var right [tone.Variants + 1]float32
	total := float32(0)
	for _, y := range x.alike {
		if v := y.variants[n]; v != unknownVariant && right[v] == 0 {
			right[v] = max(chances[v], 1e-9)
			total += right[v]
		}
	}
	if 1-total < smallGain {
		return
	}
	for v, chance := range chances {
		gains.Add(w, tone.Variant(v), (right[v]/total-chance)*weight)
	}
	f.variants.StepRow(keys, gains[:])
	if x.lexicon > 0 {
		f.habits.StepRow(keys, gains[:])
	}
}
