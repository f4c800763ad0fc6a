package words

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/collocation"
)

// Collocations learns which words go together from the web text.
func Collocations(d Data) ([]byte, error) {
	const mostWords, keptPairs = 12000, 60000
	t, err := d.cutText()
	if err != nil {
		return nil, err
	}
	commonWords := min(mostWords, len(t.ranked))
	m := &collocation.Model{Rows: make([]uint16, t.words.Len())}
	for rank, id := range t.ranked[:commonWords] {
		m.Rows[id] = uint16(rank + 1)
	}
	for _, vector := range t.topics(commonWords, collocation.Dimensions) {
		largest := max(slices.Max(vector), -slices.Min(vector), math.SmallestNonzeroFloat32)
		half := func(x float32) uint8 { return uint8(int8(math.Round(float64(x/largest)*7))) & 0xF }
		for two := range slices.Chunk(vector, 2) {
			m.Topics = append(m.Topics, half(two[0])<<4|half(two[1]))
		}
	}

	pairs := func(scale func(token) float32) [][]cell {
		return t.meetings(commonWords, func(at int, meet func(token, float32)) {
			if at+1 < len(t.tokens) && t.tokens[at+1].joined {
				meet(t.tokens[at+1], scale(t.tokens[at+1]))
			}
		})
	}
	fitClasses(m, pairs(func(token) float32 { return 1 }))
	// One meeting must not pass for several because its source weighs more.
	m.Pairs = t.surprisingPairs(m, pairs(func(second token) float32 { return 1 / second.weight }), keptPairs)
	return m.Bytes(), nil
}

// fitClasses fits the aggregate Markov model of Saul and Pereira by
// expectation-maximization. Counts are damped, so that a word's classes follow
// the variety of its neighbours and not one stock phrase.
func fitClasses(m *collocation.Model, pairs [][]cell) {
	const classes, rounds = collocation.Classes, 80
	random := rand.New(rand.NewPCG(5, 6))
	noise, smoothing := func() float32 { return 1 + random.Float32() }, func() float32 { return 0.02 }
	leads, follows := newMatrix(len(pairs), classes, noise), newMatrix(len(pairs), classes, noise)
	var totals [classes]float32
	sumClasses := func() {
		clear(totals[:])
		for _, row := range follows {
			addScaled(totals[:], row, 1)
		}
	}
	for range rounds {
		sumClasses()
		nextLeads, nextFollows := newMatrix(len(pairs), classes, smoothing), newMatrix(len(pairs), classes, smoothing)
		for first, row := range pairs {
			for class := range totals {
				leads[first][class] /= totals[class]
			}
			for _, c := range row {
				var joint [classes]float32
				for class, count := range follows[c.column] {
					joint[class] = leads[first][class] * count
				}
				share := float32(math.Log1p(float64(c.value))) / sum(joint[:])
				addScaled(nextLeads[first], joint[:], share)
				addScaled(nextFollows[c.column], joint[:], share)
			}
		}
		leads, follows = nextLeads, nextFollows
	}
	sumClasses()
	for _, count := range totals {
		m.ClassChances = append(m.ClassChances, count/sum(totals[:]))
	}
	for _, row := range follows {
		m.Costs = append(m.Costs, uint8(math.Round(math.Log(float64(sum(totals[:])/sum(row)))*collocation.Scale)))
	}
	// A rare word's classes are drawn towards those of all words.
	const priorCount = 3
	roots := func(rows [][]float32) (stored []uint8) {
		for _, row := range rows {
			addScaled(row, m.ClassChances, priorCount)
			for _, count := range row {
				stored = append(stored, uint8(math.Round(255*math.Sqrt(float64(count/sum(row))))))
			}
		}
		return stored
	}
	m.Leads, m.Follows = roots(leads), roots(follows)
}

func sum(values []float32) (total float32) {
	for _, value := range values {
		total += value
	}
	return total
}

// surprisingPairs returns the n pairs that m's classes most underrate.
func (t *text) surprisingPairs(m *collocation.Model, pairs [][]cell, n int) learn.Table {
	type pair struct {
		key            learn.Key
		lift, surprise float64
	}
	const discount, priorCount = 0.5, 0.05
	movesStart, movesEnd := t.movable(m)
	var found []pair
	for rank, row := range pairs {
		total := 0.0
		for _, c := range row {
			total += float64(c.value)
		}
		for _, c := range row {
			first, second, count := t.ranked[rank], t.ranked[c.column], float64(c.value)-discount
			expected := total * math.Exp(m.Attraction(first, second)-m.Cost(second))
			lift := math.Log((count + priorCount) / (expected + priorCount))
			// A pair matters as far as it tells about a word that can have a competing cut.
			matter := 0.0
			if movesStart[first] {
				matter = 1 / math.Sqrt(float64(len(t.places[first])+50))
			}
			if movesEnd[second] {
				matter = max(matter, 1/math.Sqrt(float64(len(t.places[second])+50)))
			}
			found = append(found, pair{collocation.PairKey(first, second), lift, matter * lift * math.Log1p(count)})
		}
	}
	slices.SortStableFunc(found, func(a, b pair) int { return cmp.Compare(b.surprise, a.surprise) })
	lifts := map[learn.Key]int16{}
	for _, p := range found[:min(n, len(found))] {
		lifts[p.key] = learn.Quantize(p.lift * collocation.Scale)
	}
	return learn.TableOf(lifts)
}

// movable tells which common words turn into another when a letter is added or
// taken away at the start, and at the end.
func (t *text) movable(m *collocation.Model) (atStart, atEnd []bool) {
	atStart, atEnd = make([]bool, t.words.Len()), make([]bool, t.words.Len())
	common := func(id vocabulary.ID) bool { return id != vocabulary.Unknown && m.Rows[id] > 0 }
	for id, letters := range t.words.Spellings() {
		if !common(vocabulary.ID(id)) {
			continue
		}
		if other := t.words.Find(letters[1:]); common(other) && letters[0].IsConsonant() {
			atStart[id], atStart[other] = true, true
		}
		if last := len(letters) - 1; common(t.words.Find(letters[:last])) && letters[last].IsConsonant() {
			atEnd[id], atEnd[t.words.Find(letters[:last])] = true, true
		}
	}
	return atStart, atEnd
}
