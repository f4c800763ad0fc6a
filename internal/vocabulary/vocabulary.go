// Package vocabulary holds Thai words and compounds with the number of times
// that each was met in web text. It knows nothing about pronunciation.
package vocabulary

import (
	"cmp"
	_ "embed"
	"iter"
	"maps"
	"slices"
	"sync"

	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/internal/trie"
	"github.com/siang-tts/siang/thai"
)

var format = modelfile.Format{Name: "vocabulary", Version: 1}

//go:embed vocabulary.bin
var embedded []byte

// Embedded returns the vocabulary that is built into the program.
var Embedded = sync.OnceValue(func() *Vocabulary {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("vocabulary: " + err.Error())
	}
	return &Vocabulary{trie.Read(file, "spellings"), modelfile.Get[uint32](file, "counts")}
})

// A Vocabulary is a set of counted words. It is safe for concurrent use.
type Vocabulary struct {
	spellings trie.Trie
	counts    []uint32
}

// An ID is a word's rank by count, from 0. So what is stored by ID has the common
// words together, and they stay in the processor's cache.
type ID int32

// Unknown is the ID of whatever is not in the vocabulary.
const Unknown ID = -1

// New returns the vocabulary of the given words, which hold only Thai letters.
func New(counts map[string]uint32) *Vocabulary {
	v := &Vocabulary{}
	commonestFirst := func(a, b string) int { return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b)) }
	var keys [][]thai.Letter
	for _, word := range slices.SortedFunc(maps.Keys(counts), commonestFirst) {
		keys = append(keys, thai.Letters(word))
		v.counts = append(v.counts, counts[word])
	}
	v.spellings = trie.New(keys)
	return v
}

// Bytes returns v as a model file.
func (v *Vocabulary) Bytes() []byte {
	w := format.NewWriter()
	v.spellings.Write(w, "spellings")
	modelfile.Put(w, "counts", v.counts)
	return w.Bytes()
}

// Len returns the number of words.
func (v *Vocabulary) Len() int { return len(v.counts) }

// Find returns the ID of a word, or Unknown.
func (v *Vocabulary) Find(letters []thai.Letter) ID { return ID(v.spellings.Find(letters)) }

// FindText is Find for a word in UTF-8.
func (v *Vocabulary) FindText(word string) ID {
	var buffer [64]thai.Letter
	if len(word) > 3*len(buffer) {
		return Unknown
	}
	return v.Find(thai.AppendLetters(buffer[:0], word))
}

// Count returns how often a word was met on its own, outside any longer word
// of the vocabulary. It is zero only for an unknown word.
func (v *Vocabulary) Count(letters []thai.Letter) uint32 { return v.CountOf(v.Find(letters)) }

// CountOf is Count for an ID.
func (v *Vocabulary) CountOf(id ID) uint32 {
	if id == Unknown {
		return 0
	}
	return v.counts[id]
}

// Prefixes yields the length and ID of each word that letters start with,
// shortest first.
func (v *Vocabulary) Prefixes(letters []thai.Letter) iter.Seq2[int, ID] {
	return func(yield func(int, ID) bool) {
		node, ok := trie.Root, false
		for i, l := range letters {
			if node, ok = v.spellings.Step(node, l); !ok {
				return
			}
			if id := ID(v.spellings.Index(node)); id != Unknown && !yield(i+1, id) {
				return
			}
		}
	}
}

// A Prefix is the start of some words. The zero Prefix has no letters.
type Prefix = trie.Node

// Extend returns p with one more letter, and whether any word starts so.
func (v *Vocabulary) Extend(p Prefix, l thai.Letter) (Prefix, bool) { return v.spellings.Step(p, l) }

// Word returns the word that p spells, or Unknown.
func (v *Vocabulary) Word(p Prefix) ID { return ID(v.spellings.Index(p)) }

// Spellings returns every word, indexed by ID.
func (v *Vocabulary) Spellings() [][]thai.Letter {
	spellings := make([][]thai.Letter, v.Len())
	for id, letters := range v.All() {
		spellings[id] = letters
	}
	return spellings
}

// All yields every word, in the order of code points.
func (v *Vocabulary) All() iter.Seq2[ID, []thai.Letter] {
	return func(yield func(ID, []thai.Letter) bool) { v.visit(trie.Root, nil, yield) }
}

func (v *Vocabulary) visit(p Prefix, path []thai.Letter, yield func(ID, []thai.Letter) bool) bool {
	if id := v.Word(p); id != Unknown && !yield(id, slices.Clone(path)) {
		return false
	}
	for l := thai.LetterOf('ก'); l <= thai.LetterOf('๎'); l++ {
		if next, ok := v.Extend(p, l); ok && !v.visit(next, append(path, l), yield) {
			return false
		}
	}
	return true
}
