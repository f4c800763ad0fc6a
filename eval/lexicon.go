package eval

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
)

// A Headword is a spelling with all of its readings.
type Headword struct {
	Word     string
	Readings [][]thai.Syllable
}

// Headwords groups entries by spelling. It leaves out, and counts, the entries
// of one letter or with anything but Thai letters.
func Headwords(entries []lexitron.Entry) (words []Headword, leftOut int) {
	index := map[string]int{}
	for _, e := range entries {
		if !thai.IsWord(e.Word) || utf8.RuneCountInString(e.Word) == 1 {
			leftOut++
			continue
		}
		if _, known := index[e.Word]; !known {
			index[e.Word], words = len(words), append(words, Headword{Word: e.Word})
		}
		word := &words[index[e.Word]]
		word.Readings = append(word.Readings, e.Syllables)
	}
	return words, leftOut
}

// Ranks is the longest list of readings that is scored.
const Ranks = 10

// An Answer is what a system said for a word.
type Answer struct {
	Readings   [][]thai.Syllable // best first
	Confidence float32           // in the first
}

// An Accuracy is the percentage of words with a right reading among the first
// one, the first two, and so on.
type Accuracy struct {
	ExactV  [Ranks]float64 `json:"exactv"`
	IgnoreV [Ranks]float64 `json:"ignorev"`
}

// A Misreading is a word whose first reading was wrong. Phones are in NECTEC's notation.
type Misreading struct {
	Kind       string   `json:"kind"`
	Word       string   `json:"word"`
	Got        string   `json:"got"`
	Want       []string `json:"want"`
	Confidence float32  `json:"confidence"`
}

// A WordScore tells how well a list of words was read.
type WordScore struct {
	Words int `json:"words"`
	Accuracy
	// ErrorsInDoubt is the percentage of errors that lie in the least confident
	// tenth of the words.
	ErrorsInDoubt float64        `json:"errors_in_least_confident_tenth"`
	ErrorKinds    map[string]int `json:"error_kinds"`
	Errors        []Misreading   `json:"-"`
}

// ScoreReadings compares each word with its answer.
func (c Comparison) ScoreReadings(words []Headword, answers []Answer) WordScore {
	score := WordScore{Words: len(words), ErrorKinds: map[string]int{}}
	var exact, ignoring [Ranks]int
	isWrong, order := make([]bool, len(words)), make([]int, len(words))
	for i, word := range words {
		order[i] = i
		c.withoutLength().countHits(&ignoring, answers[i], word)
		if isWrong[i] = !c.countHits(&exact, answers[i], word); isWrong[i] {
			m := c.misreading(word, answers[i])
			score.Errors = append(score.Errors, m)
			score.ErrorKinds[m.Kind]++
		}
	}
	for rank := range Ranks {
		score.ExactV[rank], score.IgnoreV[rank] = percent(exact[rank], len(words)), percent(ignoring[rank], len(words))
	}
	slices.SortStableFunc(score.Errors, func(a, b Misreading) int { return cmp.Compare(a.Kind, b.Kind) })
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(answers[a].Confidence, answers[b].Confidence) })
	doubted := slices.DeleteFunc(order[:len(order)/10], func(i int) bool { return !isWrong[i] })
	score.ErrorsInDoubt = percent(len(doubted), len(score.Errors))
	return score
}

// countHits counts the word at each rank from that of its first right reading,
// and reports whether that is the first.
func (c Comparison) countHits(hits *[Ranks]int, a Answer, word Headword) bool {
	first := slices.IndexFunc(a.Readings, func(got []thai.Syllable) bool { return c.matches(got, word.Readings) })
	for rank := first; rank >= 0 && rank < Ranks; rank++ {
		hits[rank]++
	}
	return first == 0
}

func (c Comparison) misreading(word Headword, a Answer) Misreading {
	var got []thai.Syllable
	if len(a.Readings) > 0 {
		got = a.Readings[0]
	}
	m := Misreading{Kind: c.classify(got, word.Readings), Word: word.Word, Got: thai.NECTEC.Format(got), Confidence: a.Confidence}
	for _, want := range word.Readings {
		m.Want = append(m.Want, thai.NECTEC.Format(want))
	}
	return m
}
