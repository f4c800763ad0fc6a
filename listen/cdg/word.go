package cdg

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/utterance"
)

// MaxWords is the length of the longest sentence that can be parsed.
const MaxWords = 60

// maxRivals bounds the words of a whole graph.
const maxRivals = 5 * MaxWords

// A Word is an edge of a word graph, from one numbered point to a later one.
// The words of a plain sentence run from 0 to 1, from 1 to 2, and so on. Rival
// words, and the rival categories of one word, lie side by side.
type Word struct {
	Text, Category string
	From, To       int
	Score          float64 // added to that of each parse that has the word
	Prosody
}

// Prosody is what was heard of a word. Strength, Break and Pause describe the
// boundary before it. The zero value says that nothing is known.
type Prosody struct {
	Strength    utterance.Strength
	Final       bool
	HasStrength bool // Strength and Final are known
	Break       int
	HasBreak    bool
	// Group counts tone groups from 1. If it is 0, Pause and IsCue are unknown too.
	Group int
	Pause cues.Pause
	IsCue bool
	Pitch cues.Pitch
}

// A node is a word as the constraints see it.
type node struct {
	Word
	index          int // among the caller's words
	category, text int
	continuesFixed bool
	opensGroup     bool
	precedes       bitset // the nodes that come later on some path
}

// Check returns an error if words are no graph, or one beyond the parser's limits.
func Check(words []Word) error {
	if len(words) == 0 {
		return errors.New("there are no words to parse")
	}
	words = slices.SortedFunc(slices.Values(words), func(a, b Word) int { return cmp.Compare(a.From, b.From) })
	lengths, longest := map[int]int{}, 0
	for _, w := range words {
		if w.From < 0 || w.To <= w.From {
			return fmt.Errorf("the word %q runs from point %d to point %d: points must rise from 0", w.Text, w.From, w.To)
		}
		lengths[w.To] = max(lengths[w.To], lengths[w.From]+1)
		longest = max(longest, lengths[w.To])
	}
	if longest > MaxWords {
		return fmt.Errorf("the sentence has %d words, over the constraint parser's limit of %d words", longest, MaxWords)
	}
	if len(words) > maxRivals {
		return fmt.Errorf("the word graph has %d rival words, over the constraint parser's limit of %d", len(words), maxRivals)
	}
	return nil
}

// newGraph returns the words in order of their start, with their points
// renumbered from 0 without gaps, and the last point.
func (g *Grammar) newGraph(words []Word) (nodes []node, end int, err error) {
	if err := Check(words); err != nil {
		return nil, 0, err
	}
	var points []int
	for _, w := range words {
		points = append(points, w.From, w.To)
	}
	slices.Sort(points)
	points = slices.Compact(points)
	for i, w := range words {
		category, found := g.symbols[categoryKind].ids[w.Category]
		if !found {
			return nil, 0, fmt.Errorf("the word %q has the category %q, which the grammar does not declare", w.Text, w.Category)
		}
		w.From, w.To = slices.Index(points, w.From), slices.Index(points, w.To)
		text, found := g.symbols[textKind].ids[strings.ToLower(w.Text)]
		if !found { // a number that only words of this spelling have
			text = len(g.symbols[textKind].names) + slices.IndexFunc(words, func(v Word) bool { return strings.EqualFold(v.Text, w.Text) })
		}
		nodes = append(nodes, node{Word: w, index: i, category: category, text: text})
	}
	slices.SortStableFunc(nodes, func(a, b node) int { return cmp.Compare(a.From, b.From) })
	for i := len(nodes) - 1; i >= 0; i-- {
		nodes[i].precedes, nodes[i].opensGroup = newBitset(len(nodes)), true
		for j := i + 1; j < len(nodes); j++ {
			if nodes[j].From == nodes[i].To {
				nodes[j].opensGroup = nodes[j].opensGroup && nodes[j].Group != nodes[i].Group
				nodes[i].precedes.add(j)
				nodes[i].precedes.unite(nodes[j].precedes)
			}
		}
	}
	for _, expression := range g.fixed {
		markFixed(nodes, expression)
	}
	return nodes, len(points) - 1, nil
}

// markFixed marks every word but the first of each occurrence of an expression.
func markFixed(nodes []node, expression []string) {
	// matches[k] holds the nodes that end an occurrence of the first k+1 words.
	matches := make([][]*node, len(expression))
	for k, text := range expression {
		for i := range nodes {
			follows := func(before *node) bool { return before.To == nodes[i].From }
			if strings.EqualFold(nodes[i].Text, text) && (k == 0 || slices.ContainsFunc(matches[k-1], follows)) {
				matches[k] = append(matches[k], &nodes[i])
			}
		}
	}
	for k := len(expression) - 1; k > 0; k-- {
		for _, w := range matches[k] {
			w.continuesFixed = true
		}
		matches[k-1] = slices.DeleteFunc(matches[k-1], func(before *node) bool {
			return !slices.ContainsFunc(matches[k], func(w *node) bool { return before.To == w.From })
		})
	}
}

// shareAPath reports whether two words, either of which may be none, can be
// in one sentence.
func shareAPath(nodes []node, a, b int) bool {
	return a == b || a == none || b == none || nodes[min(a, b)].precedes.has(max(a, b))
}
