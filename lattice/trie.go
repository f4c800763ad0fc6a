package lattice

import (
	"io"
	"math/bits"
	"slices"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/internal/trie"
	"github.com/siang-tts/siang/thai"
)

// A Trie finds the induced patterns that start at a place in a text. The zero
// Trie is empty.
type Trie struct {
	spellings trie.Trie
	firsts    []uint32 // spelling i has patterns[firsts[i]:firsts[i+1]]
	patterns  []uint64 // packed, with the Frequency in the top byte
}

const frequencyShift = 56

// NewTrie compiles an inventory.
func NewTrie(inventory *induce.Inventory) *Trie {
	t := &Trie{}
	var spellings [][]thai.Letter
	for i, e := range inventory.Entries() {
		if i == 0 || !slices.Equal(e.Spelling, spellings[len(spellings)-1]) {
			spellings, t.firsts = append(spellings, e.Spelling), append(t.firsts, uint32(i))
		}
		t.patterns = append(t.patterns, e.Pack()|uint64(bits.Len64(e.Count))<<frequencyShift)
	}
	t.firsts = append(t.firsts, uint32(len(t.patterns)))
	t.spellings = trie.New(spellings)
	return t
}

var trieFormat = modelfile.Format{Name: "pattern trie", Version: 1}

// Save writes t as a file of its own.
func (t *Trie) Save(w io.Writer) error { return trieFormat.Save(w, t.Write) }

// LoadTrie reads what Save wrote. It refuses a file that is damaged or of another kind.
func LoadTrie(r io.Reader) (*Trie, error) { return modelfile.Load(trieFormat, r, ReadTrie) }

// Write stores t as a part of one of this module's larger models.
func (t *Trie) Write(w *modelfile.Writer) {
	t.spellings.Write(w, "pattern spellings")
	modelfile.Put(w, "pattern ranges", t.firsts)
	modelfile.Put(w, "patterns", t.patterns)
}

// ReadTrie returns the trie that Write stored.
func ReadTrie(f *modelfile.File) *Trie {
	return &Trie{
		spellings: trie.Read(f, "pattern spellings"),
		firsts:    modelfile.Get[uint32](f, "pattern ranges"),
		patterns:  modelfile.Get[uint64](f, "patterns"),
	}
}

// appendEdges appends an edge for each pattern that starts at text[start].
func (t *Trie) appendEdges(edges []Edge, text []thai.Letter, start int) []Edge {
	node, ok := trie.Root, true
	for end := start + 1; end <= len(text); end++ {
		if node, ok = t.spellings.Step(node, text[end-1]); !ok {
			break
		}
		var next thai.Letter
		if end < len(text) {
			next = text[end]
		}
		for _, packed := range t.patternsOf(t.spellings.Index(node)) {
			if p, sound := induce.Unpack(packed); sound && int(p.Letters) == end-start && p.Fits(next) {
				edges = append(edges, Edge{Pattern: p, Start: int32(start), Frequency: uint8(packed >> frequencyShift)})
			}
		}
	}
	return edges
}

// patternsOf trusts nothing, since a model's arrays are not checked on opening.
func (t *Trie) patternsOf(spelling int) []uint64 {
	const mostForOneSpelling = 64
	if spelling < 0 || spelling+1 >= len(t.firsts) {
		return nil
	}
	from, to := t.firsts[spelling], t.firsts[spelling+1]
	if to < from || to-from > mostForOneSpelling || int(to) > len(t.patterns) {
		return nil
	}
	return t.patterns[from:to]
}
