package words

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/homograph"
)

// A classifier is naive Bayes over contexts, as log-odds of the second reading.
type classifier struct {
	bias    float32
	weights [homograph.Roles][]float32 // by ID
}

func (c *classifier) logOdds(around passage) float32 {
	total := c.bias
	for role, words := range around {
		for _, word := range words {
			total += c.weights[role][word]
		}
	}
	return total
}

// bootstrap learns from the labelled examples, lets that label the contexts,
// and learns again from both, after Yarowsky.
func (h *homographTrainer) bootstrap(labelled []example, bias float32, contexts []passage) *classifier {
	const sure, guessWeight = 0.6, 0.5
	first, examples := h.fit(labelled, bias), slices.Clone(labelled)
	for _, around := range contexts {
		if second := learn.Sigmoid(first.logOdds(around)); second > sure {
			examples = append(examples, exampleOf(around, 1, guessWeight))
		} else if 1-second > sure {
			examples = append(examples, exampleOf(around, 0, guessWeight))
		}
	}
	return h.fit(examples, bias)
}

// trust tempers each role's evidence: the words of a passage are not independent.
var trust = [homograph.Roles]float64{homograph.Near: 0.7, homograph.Before: 1.2, homograph.After: 1.2}

// fit counts only the presence of a word as evidence. So few examples cannot
// show that a word avoids a reading.
func (h *homographTrainer) fit(examples []example, bias float32) *classifier {
	c := &classifier{bias: bias}
	for role := range homograph.Roles {
		first, second := h.lifts(examples, role, 0), h.lifts(examples, role, 1)
		for word := range first {
			odds := max(1, second[word]) / max(1, first[word])
			c.weights[role] = append(c.weights[role], float32(trust[role]*math.Log(float64(odds))))
		}
	}
	return c
}

// lifts estimates how much likelier each word is in a role beside one reading
// than in text at large. A few dozen examples must speak for the whole
// vocabulary, so each word that was seen shares its count with its kin.
func (h *homographTrainer) lifts(examples []example, role homograph.Role, which int) []float32 {
	const unseenCount = 3
	seen, lifts := make([]float32, h.words.Len()), make([]float32, h.words.Len())
	for _, e := range examples {
		for _, word := range e.passage[role] {
			// The words of a long context each say less than a compound's other part.
			seen[word] += e.weights[which] / float32(math.Sqrt(float64(len(e.passage[role]))))
		}
	}
	total := sum(seen) + unseenCount
	for word, count := range seen {
		if count > 0 {
			h.kin.spread(lifts, vocabulary.ID(word), count/total)
		}
	}
	return lifts
}

// kin smooths counts over words of like topic.
type kin struct {
	*text
	vectors [][]float32 // by rank
	ranks   map[vocabulary.ID]int
	total   float32
	cache   map[vocabulary.ID][]cell
}

func newKin(t *text) *kin {
	const mostWords, dimensions = 22000, 128
	described := min(mostWords, len(t.ranked))
	k := &kin{t, t.topics(described, dimensions), map[vocabulary.ID]int{}, sum(t.counts), map[vocabulary.ID][]cell{}}
	for rank, id := range t.ranked[:described] {
		k.ranks[id] = rank
	}
	return k
}

// spread adds to lifts the probability mass of a word, shared between itself
// and its kin, and divided by each one's probability in text at large.
func (k *kin) spread(lifts []float32, word vocabulary.ID, mass float32) {
	const own, priorCount = 0.3, 50
	lifts[word] += mass * own * k.total / (k.counts[word] + priorCount)
	for _, c := range k.of(word) {
		lifts[c.column] += float32(mass * (1 - own) * c.value)
	}
}

// of returns a word's kin, with values whose mean over the text is 1.
func (k *kin) of(word vocabulary.ID) []cell {
	rank, described := k.ranks[word]
	if cells, done := k.cache[word]; done || !described {
		return cells
	}
	var cells []cell
	const leastCosine, leastMean = 0.25, 0.002
	mean := float32(leastMean)
	for other, vector := range k.vectors {
		if excess := dot(k.vectors[rank], vector) - leastCosine; excess > 0 {
			id := k.ranked[other]
			cells = append(cells, cell{int32(id), excess})
			mean += excess * k.counts[id] / k.total
		}
	}
	for i := range cells {
		cells[i].value /= mean
	}
	k.cache[word] = cells
	return cells
}
