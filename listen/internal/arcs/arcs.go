// Package arcs rates the dependency arcs that a constraint grammar leaves open,
// so that its parses have an order.
package arcs

import (
	_ "embed"
	"math"
	"math/bits"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/listen/cdg"
)

// Tags are the universal parts of speech.
var Tags = [...]string{"ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"}

// A Model holds log-linear weights for a word's head, and for its label given
// the head, and the log share of each tag that an ambiguous word takes.
type Model struct{ Heads, Labels, Shares learn.Table }

var format = modelfile.Format{Name: "arc scores", Version: 1}

// Bytes returns m as a model file.
func (m *Model) Bytes() []byte {
	w := format.NewWriter()
	m.Heads.Write(w, "heads")
	m.Labels.Write(w, "labels")
	m.Shares.Write(w, "shares")
	return w.Bytes()
}

//go:embed arcs.bin
var embedded []byte

// Embedded returns the model of the built-in Thai grammar.
var Embedded = sync.OnceValue(func() *Model {
	f, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("arcs: the embedded model: " + err.Error())
	}
	return &Model{learn.ReadTable(f, "heads", 1), learn.ReadTable(f, "labels", 1), learn.ReadTable(f, "shares", len(Tags))}
})

// WordKey returns the key of a word in Shares. A row there is 0 for a tag that
// the word does not take.
func WordKey(text string) learn.Key { return learn.Key(0).WithString(text) }

// A Graph is a word graph, ready to give features. The context of a word is
// read along the best-scoring words.
type Graph struct {
	words  []cdg.Word
	tokens []token
}

type token struct {
	text, tag     uint64
	before, after int // -1 at an edge
}

// NewGraph prepares words.
func NewGraph(words []cdg.Word) *Graph {
	g := &Graph{words, make([]token, len(words))}
	for i, w := range words {
		t := token{uint64(WordKey(w.Text)), uint64(WordKey(w.Category)), -1, -1}
		for j, v := range words {
			if v.To == w.From && (t.before < 0 || v.Score > words[t.before].Score) {
				t.before = j
			}
			if v.From == w.To && (t.after < 0 || v.Score > words[t.after].Score) {
				t.after = j
			}
		}
		g.tokens[i] = t
	}
	return g
}

func (g *Graph) token(i int) token {
	if i < 0 {
		return token{before: -1, after: -1}
	}
	return g.tokens[i]
}

// The templates of an arc's head. The model depends on their numbers.
const (
	lengthAlone learn.Key = iota
	tagsAndLength
	wordsPassed
	dependentWord
	dependentWordAlone
	headWord
	bothWords
	tagBeforeDependent
	tagAfterDependent
	tagBeforeHead
	tagAfterHead
	tagsAround
	tagsBeforeBoth
	tagBeforeDependentAndLength
	wordBeforeDependent
	wordBeforeHead
	twoTagsBeforeDependent
	twoTagsBeforeHead
)

// The templates of an arc's label.
const (
	labelBySide learn.Key = iota
	labelByLength
	labelByDependent
	labelByHead
	labelByTagBefore
	labelByTagAfter
	labelByWordBefore
)

func feature(template learn.Key, values ...uint64) learn.Key {
	for _, v := range values {
		template = template.With(v)
	}
	return template
}

var verbTag = uint64(WordKey("VERB"))

// reach describes the way from a word to its head: its side, its rough length,
// and the verbs and the words like the head that it passes.
func (g *Graph) reach(word, head int) (side, length, verbs, alike uint64) {
	left, right := word, head
	switch {
	case head < 0:
		for left = word; g.tokens[left].before >= 0; left = g.tokens[left].before {
		}
		right = word
	case g.words[head].From < g.words[word].From:
		side, left, right = 1, head, word
	default:
		side = 2
	}
	for at := left; at >= 0 && g.words[at].From < g.words[right].From; at = g.tokens[at].after {
		if length++; at == head || at == word {
			continue
		}
		if g.tokens[at].tag == verbTag {
			verbs++
		}
		if g.tokens[at].tag == g.token(head).tag {
			alike++
		}
	}
	if length > 4 {
		length = 2 + uint64(bits.Len64(length))
	}
	return side, 4*length + side, min(verbs, 2), min(alike, 2)
}

// HeadKeys returns, in dst's room, the features of an arc; head is -1 for the root.
func (g *Graph) HeadKeys(dst []learn.Key, word, head int) []learn.Key {
	d, h := g.token(word), g.token(head)
	dBefore, dAfter, hBefore, hAfter := g.token(d.before), g.token(d.after), g.token(h.before), g.token(h.after)
	side, length, verbs, alike := g.reach(word, head)
	return append(dst[:0],
		feature(lengthAlone, length),
		feature(tagsAndLength, length, d.tag, h.tag),
		feature(wordsPassed, side, d.tag, h.tag, verbs, alike),
		feature(dependentWord, side, d.text, h.tag),
		feature(dependentWordAlone, length, d.text),
		feature(headWord, side, d.tag, h.text),
		feature(bothWords, side, d.text, h.text),
		feature(tagBeforeDependent, side, d.tag, h.tag, dBefore.tag),
		feature(tagAfterDependent, side, d.tag, h.tag, dAfter.tag),
		feature(tagBeforeHead, side, d.tag, h.tag, hBefore.tag),
		feature(tagAfterHead, side, d.tag, h.tag, hAfter.tag),
		feature(tagsAround, side, d.tag, h.tag, dBefore.tag, hAfter.tag),
		feature(tagsBeforeBoth, side, d.tag, h.tag, dBefore.tag, hBefore.tag),
		feature(tagBeforeDependentAndLength, length, d.tag, h.tag, dBefore.tag),
		feature(wordBeforeDependent, side, d.tag, h.tag, dBefore.text),
		feature(wordBeforeHead, side, d.tag, h.tag, hBefore.text),
		feature(twoTagsBeforeDependent, side, d.tag, h.tag, g.token(dBefore.before).tag, dBefore.tag),
		feature(twoTagsBeforeHead, side, d.tag, h.tag, g.token(hBefore.before).tag, hBefore.tag),
	)
}

// LabelKeys returns, in dst's room, the features of an arc's label.
func (g *Graph) LabelKeys(dst []learn.Key, word, head int, label string) []learn.Key {
	d, h, l := g.token(word), g.token(head), uint64(WordKey(label))
	side, length, _, _ := g.reach(word, head)
	return append(dst[:0],
		feature(labelBySide, l, side, d.tag, h.tag),
		feature(labelByLength, l, length, d.tag, h.tag),
		feature(labelByDependent, l, side, d.text),
		feature(labelByHead, l, side, d.tag, h.text),
		feature(labelByTagBefore, l, d.tag, h.tag, g.token(d.before).tag),
		feature(labelByTagAfter, l, d.tag, h.tag, g.token(d.after).tag),
		feature(labelByWordBefore, l, d.tag, g.token(d.before).text),
	)
}

// Scorer returns a function for cdg.Options that gives the log probability of
// a head and a label. The labels compete among those given.
func (m *Model) Scorer(words []cdg.Word, labels []string) func(word, head int, label string) float64 {
	g := NewGraph(words)
	var keys []learn.Key
	headScore := func(word, head int) float64 {
		keys = g.HeadKeys(keys, word, head)
		return float64(m.Heads.Sum(keys)) / learn.Scale
	}
	labelScore := func(word, head int, label string) float64 {
		keys = g.LabelKeys(keys, word, head, label)
		return float64(m.Labels.Sum(keys)) / learn.Scale
	}
	headTotals := make([]float64, len(words))
	for word, t := range g.tokens {
		total := math.Exp(headScore(word, -1))
		for at := t.before; at >= 0; at = g.tokens[at].before {
			total += math.Exp(headScore(word, at))
		}
		for at := t.after; at >= 0; at = g.tokens[at].after {
			total += math.Exp(headScore(word, at))
		}
		headTotals[word] = math.Log(total)
	}
	// The labels of one arc are asked for together.
	arc, arcScore := [2]int{-1, -1}, 0.0
	return func(word, head int, label string) float64 {
		if arc != [2]int{word, head} {
			total := 0.0
			for _, other := range labels {
				total += math.Exp(labelScore(word, head, other))
			}
			arc, arcScore = [2]int{word, head}, min(0, headScore(word, head)-headTotals[word])-math.Log(total)
		}
		return arcScore + labelScore(word, head, label)
	}
}
