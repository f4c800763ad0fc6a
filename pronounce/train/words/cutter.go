package words

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/learn/fit"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// Cutter learns the weights of the cutter as a conditional random field. The
// corpora are cut into tokens, so a first model learns those, to divide each
// word of the vocabulary, and a second learns the words that they make up.
func Cutter(d Data) ([]byte, error) {
	words := vocabulary.Embedded()
	phrases, err := d.trainingPhrases()
	if err != nil {
		return nil, err
	}
	features, err := describeWords(d, words)
	if err != nil {
		return nil, err
	}
	lines, err := d.webLines()
	if err != nil {
		return nil, err
	}
	splitter := unigramOf(words)
	names, loanwords, err := d.unknownWords(lines, splitter)
	if err != nil {
		return nil, err
	}
	stages, usage := findStages(phrases, words), splitter.usage(lines)
	train := func(joinsTokens bool, epochs int) *cutting.Model {
		const namesPerEpoch, loanwordsPerEpoch = 3500, 2500
		t := newCutterTrainer(words, features, usage, joinsTokens)
		for epoch := range epochs {
			phrases := slices.Concat(phrases,
				staged(namesPerEpoch, announcers, names, stages, t.random), staged(loanwordsPerEpoch, []string{""}, loanwords, stages, t.random))
			t.random.Shuffle(len(phrases), func(i, j int) { phrases[i], phrases[j] = phrases[j], phrases[i] })
			for _, p := range phrases {
				t.learn(p)
			}
			if epoch >= epochs/3 {
				t.wordWeights.Tick()
				t.gapWeights.Tick()
			}
		}
		return t.model()
	}
	m := train(true, 12)
	m.Divisions = divisions(train(false, 4), phrases, usage.repeats)
	barTwoWayWords(m)
	return m.Bytes(), nil
}

// barTwoWayWords bars each rare word that is also two different pairs of far
// commoner words, so that its context chooses between them.
func barTwoWayWords(m *cutting.Model) {
	const mostCount, leastCount, commonerBy = 10, 100, 15
	for id, letters := range m.Vocabulary.Spellings() {
		least := max(leastCount, commonerBy*m.Vocabulary.CountOf(vocabulary.ID(id)))
		splits := func(at int) bool {
			return m.Vocabulary.Count(letters[:at]) >= least && m.Vocabulary.Count(letters[at:]) >= least
		}
		for at := 2; at+2 < len(letters); at++ {
			// Before ร, both syllables may share the consonant, as in จิตรา.
			if m.Vocabulary.CountOf(vocabulary.ID(id)) <= mostCount && splits(at) && splits(at+1) && letters[at+1] != thai.LetterOf('ร') {
				m.Words[id] = cutting.Barred
			}
		}
	}
}

type cutterTrainer struct {
	words                   *vocabulary.Vocabulary
	wordFeatures            [][]learn.Key
	wordWeights, gapWeights *fit.Averager
	random                  *rand.Rand
	lots                    []uint64 // by ID: for drawing words at random, whatever their IDs are
	usage
	joinsTokens bool // it learns dictionary words, not tokens

	corpus  corpus // of the phrase in hand
	lattice cutting.Lattice
	arcs    []arc
	keys    []learn.Key
}

func newCutterTrainer(words *vocabulary.Vocabulary, features [][]learn.Key, usage usage, joinsTokens bool) *cutterTrainer {
	const wordRate, gapRate = 0.15, 0.05
	lots, drawn := make([]uint64, words.Len()), uint64(0)
	for id := range words.All() {
		lots[id], drawn = drawn, drawn+1
	}
	return &cutterTrainer{
		words: words, wordFeatures: features, lots: lots, usage: usage, joinsTokens: joinsTokens,
		wordWeights: fit.NewAverager(1, wordRate), gapWeights: fit.NewAverager(cutting.RowWidth, gapRate),
		random: rand.New(rand.NewPCG(1, 2)), lattice: cutting.Lattice{AsTyped: true},
	}
}

// prior is the part of a word's weight that its frequency gives. The corpora
// are too small to teach that a rare word cannot beat two common ones.
func (t *cutterTrainer) prior(word vocabulary.ID) float32 {
	const perNat, unknownCost = 0.6, 16
	switch {
	case !t.joinsTokens:
		return 0
	case word == vocabulary.Unknown:
		return -perNat * unknownCost
	}
	return -perNat * float32(t.costs[word])
}

// An arc is a known or unknown word. Its odds cover the gaps inside it and the
// cut at its end.
type arc struct {
	cutting.Edge
	odds float64
}

// longestUnknown bounds the unknown words that training weighs, in clusters.
const longestUnknown = 14

// learn takes one step towards the phrase's own cut.
func (t *cutterTrainer) learn(p phrase) {
	run := thai.Letters(strings.Join(p.words, ""))
	t.corpus = p.corpus
	// The vocabulary holds nearly every word of the corpora. To show the model
	// unknown words, a word is hidden at random, a rare one more often.
	salt := learn.Key(t.random.Uint64())
	const halfHiddenAt = 4
	t.lattice.Build(run, t.words, func(id vocabulary.ID) bool {
		chance := float64(salt.With(t.lots[id])>>11) / (1 << 53)
		return chance < halfHiddenAt/(halfHiddenAt+float64(t.words.CountOf(id)))
	})
	t.weighArcs()
	right := t.rightArcs(p.words)
	if right == nil {
		return
	}
	gains := t.arcChances()
	if gains == nil {
		return
	}
	for i := range gains {
		gains[i] = -gains[i]
	}
	for _, i := range right {
		gains[i]++
	}

	const negligible = 0.005
	gapGains := make([][cutting.RowWidth]float32, len(t.lattice.Gaps))
	for i, a := range t.arcs {
		gain := float32(gains[i])
		gapGains[a.To][cutting.IfCut] += gain
		if a.Word == vocabulary.Unknown {
			gapGains[a.From][cutting.IfUnknownStarts] += gain
			gapGains[a.To][cutting.IfUnknownEnds] += gain
			for g := a.From + 1; g < a.To; g++ {
				gapGains[g][cutting.IfUnknown] += gain
			}
		}
		if math.Abs(gains[i]) > negligible {
			t.wordWeights.StepRow(t.arcKeys(a.Edge), []float32{gain})
		}
	}
	for g := range gapGains {
		if row := gapGains[g][:]; max(slices.Max(row), -slices.Min(row)) > negligible {
			t.gapWeights.StepRow(t.gapKeys(g), row)
		}
	}
}

func (t *cutterTrainer) weighArcs() {
	gaps := t.lattice.Gaps
	rows := make([][cutting.RowWidth]float32, len(gaps))
	for g := range gaps {
		t.gapWeights.Add(rows[g][:], t.gapKeys(g))
	}
	t.arcs = t.arcs[:0]
	add := func(e cutting.Edge, inside float32) {
		weight := t.prior(e.Word) + t.wordWeights.Sum(t.arcKeys(e)) + inside + rows[e.To][cutting.IfCut]
		t.arcs = append(t.arcs, arc{e, math.Exp(float64(weight))})
	}
	for from := range int32(len(gaps) - 1) {
		for _, e := range t.lattice.Edges[gaps[from].FirstEdge:gaps[from+1].FirstEdge] {
			add(e, 0)
		}
		inside := rows[from][cutting.IfUnknownStarts]
		for to := from + 1; to <= min(from+longestUnknown, int32(len(gaps)-1)); to++ {
			add(cutting.Edge{From: from, To: to, Word: vocabulary.Unknown}, inside+rows[to][cutting.IfUnknownEnds])
			inside += rows[to][cutting.IfUnknown]
		}
	}
}

// rightArcs returns the likeliest arcs that keep to the given tokens, or nil if
// the lattice has none. Only a known word may join several.
func (t *cutterTrainer) rightArcs(tokens []string) (right []int) {
	const unknownCost, wordCost = 100, 4
	ordinals, at := map[int32]int{0: 1}, int32(0) // of the boundaries, from 1
	for i, token := range tokens {
		at += int32(len(token) / 3)
		ordinals[at] = i + 2
	}
	gaps := t.lattice.Gaps
	costs, lastArcs := slices.Repeat([]float64{math.Inf(1)}, len(gaps)), make([]int, len(gaps))
	costs[0] = 0
	for i, a := range t.arcs {
		spanned, cost := ordinals[gaps[a.To].At]-ordinals[gaps[a.From].At], float64(unknownCost)
		if a.Word != vocabulary.Unknown {
			cost = t.costs[a.Word] + wordCost
		}
		fits := spanned == 1 || spanned > 1 && t.joinsTokens && a.Word != vocabulary.Unknown
		if fits && costs[a.From]+cost < costs[a.To] {
			costs[a.To], lastArcs[a.To] = costs[a.From]+cost, i
		}
	}
	for g := int32(len(gaps) - 1); g > 0 && !math.IsInf(costs[g], 1); g = t.arcs[lastArcs[g]].From {
		right = append(right, lastArcs[g])
	}
	return right
}

// arcChances returns the probability that each arc is on the path, or nil if
// the run is so long that its odds overflow.
func (t *cutterTrainer) arcChances() []float64 {
	last := len(t.lattice.Gaps) - 1
	before, after := make([]float64, last+1), make([]float64, last+1)
	before[0], after[last] = 1, 1
	for _, a := range t.arcs {
		before[a.To] += before[a.From] * a.odds
	}
	for _, a := range slices.Backward(t.arcs) {
		after[a.From] += after[a.To] * a.odds
	}
	if !(after[0] > 1e-250 && after[0] < 1e250) {
		return nil
	}
	chances := make([]float64, len(t.arcs))
	for i, a := range t.arcs {
		chances[i] = before[a.From] / after[0] * a.odds * after[a.To]
	}
	return chances
}

func (t *cutterTrainer) arcKeys(e cutting.Edge) []learn.Key {
	if e.Word != vocabulary.Unknown {
		return t.inCorpus(t.wordFeatures[e.Word]...)
	}
	length := t.lattice.Gaps[e.To].At - t.lattice.Gaps[e.From].At
	return t.lengthKeys(int(min(length, cutting.LongUnknown)))
}

func (t *cutterTrainer) lengthKeys(length int) []learn.Key {
	return t.inCorpus(unknownLength, unknownLength.With(uint64(length)))
}

func (t *cutterTrainer) gapKeys(g int) []learn.Key {
	var slots cutting.Features
	t.lattice.Gaps[g].Features(&slots)
	var keys [len(slots)]learn.Key
	for i, slot := range slots {
		keys[i] = slotFeature.With(uint64(slot))
	}
	return t.inCorpus(keys[:]...)
}

// inCorpus returns the keys, and a copy of each for the corpus in hand. The
// copies learn the corpus's own habits, and leave the rest to be shared.
func (t *cutterTrainer) inCorpus(keys ...learn.Key) []learn.Key {
	t.keys = append(t.keys[:0], keys...)
	for _, k := range keys {
		t.keys = append(t.keys, corpusFeature.With(uint64(t.corpus)).With(uint64(k)))
	}
	return t.keys
}

// model sums the features of each word and slot into one weight.
func (t *cutterTrainer) model() *cutting.Model {
	// Training hides words and adds names, so it sees more unknown words than text has.
	const unknownPenalty = 2 * cutting.Scale
	// It also learns to cancel part of the prior, which text at large bears out better than the corpora.
	const priorBoost = 4.0 / 3
	t.corpus = treebank
	t.wordWeights.Finish()
	t.gapWeights.Finish()
	weight := func(word vocabulary.ID, keys []learn.Key) int16 {
		return learn.Quantize(float64(priorBoost*t.prior(word)+t.wordWeights.Sum(keys)) * cutting.Scale)
	}
	m := &cutting.Model{Vocabulary: t.words, Divisions: make([]cutting.Division, t.words.Len())}
	for id, keys := range t.wordFeatures {
		m.Words = append(m.Words, weight(vocabulary.ID(id), t.inCorpus(keys...)))
		m.Costs = append(m.Costs, uint8(math.Round(8*t.costs[id])))
		m.Bonds = append(m.Bonds, int8(math.Round(8*t.bonds[id])))
	}
	for length := range cutting.LongUnknown + 1 {
		m.Lengths = append(m.Lengths, weight(vocabulary.Unknown, t.lengthKeys(length))-unknownPenalty)
	}
	for slot := range uint64(cutting.Slots) {
		var row [cutting.RowWidth]float32
		t.gapWeights.Add(row[:], t.inCorpus(slotFeature.With(slot)))
		for _, w := range row {
			m.Rows = append(m.Rows, uint8(cutting.ZeroWeight+max(-math.MaxInt8, min(math.MaxInt8, learn.Quantize(float64(w)*cutting.Scale)))))
		}
	}
	return m
}
