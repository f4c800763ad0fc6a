package bigram

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
)

// Counts collects sequences of tokens. The zero value is empty.
type Counts struct {
	tokens map[Token]int
	pairs  map[pair]int
}

type pair struct{ history, next Token }

// Add counts one sequence, with a Boundary on each side.
func (c *Counts) Add(sequence []Token) {
	if c.tokens == nil {
		c.tokens, c.pairs = map[Token]int{}, map[pair]int{}
	}
	history := Boundary
	for _, next := range append(slices.Clip(sequence), Boundary) {
		c.tokens[next]++
		c.pairs[pair{history, next}]++
		history = next
	}
}

// An estimate is a Katz back-off model in exact probabilities.
type estimate struct {
	unigram map[Token]float64 // with Unknown
	backOff map[Token]float64
	seen    map[pair]float64
}

// leastReserve is the share that a distribution keeps for unseen events when
// all of its counts are too high to discount.
const leastReserve = 1e-4

func (c *Counts) estimate() *estimate {
	e := &estimate{unigram: map[Token]float64{}, backOff: map[Token]float64{}, seen: map[pair]float64{}}
	tokens := slices.Sorted(maps.Keys(c.tokens))
	shares, reserve := discount(tokens, c.tokens, goodTuring(c.tokens))
	for i, token := range tokens {
		e.unigram[token] = shares[i]
	}
	e.unigram[Unknown] = reserve

	pairDiscounts := goodTuring(c.pairs)
	pairs := slices.SortedFunc(maps.Keys(c.pairs), func(a, b pair) int {
		return cmp.Or(cmp.Compare(a.history, b.history), cmp.Compare(a.next, b.next))
	})
	for len(pairs) > 0 {
		history, size := pairs[0].history, 0
		for size < len(pairs) && pairs[size].history == history {
			size++
		}
		shares, reserve := discount(pairs[:size], c.pairs, pairDiscounts)
		unseen := 1.0
		for i, p := range pairs[:size] {
			e.seen[p] = shares[i]
			unseen -= e.unigram[p.next]
		}
		e.backOff[history] = reserve / unseen
		pairs = pairs[size:]
	}
	return e
}

// discount returns the probability of each event, and what is left for others.
func discount[K comparable](events []K, counts map[K]int, d discounts) (shares []float64, reserve float64) {
	var total, kept float64
	for _, event := range events {
		total += float64(counts[event])
		kept += d.apply(counts[event])
	}
	total = max(total, kept/(1-leastReserve), 1)
	for _, event := range events {
		shares = append(shares, d.apply(counts[event])/total)
	}
	return shares, 1 - kept/total
}

// Model returns the Good-Turing bigram of the counts.
func (c *Counts) Model() *Model {
	cost := func(probability float64) int16 { return learn.Quantize(-math.Log(probability) * learn.Scale) }
	e := c.estimate()
	var tokens, pairs []learn.Entry
	for token, probability := range e.unigram {
		key := learn.Key(token)
		tokens = append(tokens, learn.Entry{Key: key, Row: []int16{cost(probability), cost(cmp.Or(e.backOff[token], 1)), check(key)}})
	}
	for p, probability := range e.seen {
		key := pairKey(p.history, p.next)
		pairs = append(pairs, learn.Entry{Key: key, Row: []int16{cost(probability), check(key)}})
	}
	return &Model{tokens: learn.NewTable(3, tokens), pairs: learn.NewTable(2, pairs)}
}
