// Package trie is a double-array trie over one-byte Thai letters. A step is
// one addition and one comparison, and the array is used straight from a
// model file.
package trie

import (
	"slices"

	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/thai"
)

// A Node is a place in a trie.
type Node uint32

// Root is the node of the empty string.
const Root Node = 0

// A Trie maps each of its keys to that key's index. The zero Trie is empty.
//
// A cell holds, from its low bits up: the letter that leads to it (8 bits),
// the base of its children (28), and one more than its key's index (28). No
// two nodes share a base, so the letter alone proves a step.
type Trie struct{ cells []uint64 }

const (
	baseShift  = 8
	indexShift = 36
	baseMask   = 1<<(indexShift-baseShift) - 1
)

// Step follows letter l from node n.
func (t *Trie) Step(n Node, l thai.Letter) (next Node, ok bool) {
	if int(n) >= len(t.cells) {
		return 0, false
	}
	next = Node(t.cells[n]>>baseShift&baseMask) + Node(l)
	if int(next) >= len(t.cells) || l == 0 {
		return 0, false
	}
	return next, thai.Letter(t.cells[next]) == l
}

// Index returns the index of the key that ends at n, or -1.
func (t *Trie) Index(n Node) int { return int(t.cells[n]>>indexShift) - 1 }

// Find returns the index of key, or -1.
func (t *Trie) Find(key []thai.Letter) int {
	n, ok := Root, false
	for _, l := range key {
		if n, ok = t.Step(n, l); !ok {
			break
		}
	}
	if !ok {
		return -1
	}
	return t.Index(n)
}

// Write stores t as a section of a model.
func (t *Trie) Write(w *modelfile.Writer, section string) { modelfile.Put(w, section, t.cells) }

// Read returns the trie in a section. A damaged one may give any index, so
// callers check the indexes that they use.
func Read(f *modelfile.File, section string) Trie { return Trie{modelfile.Get[uint64](f, section)} }

// New builds a trie of keys, which must be distinct, not empty and free of zero
// letters. The nodes of the first keys lie together, so that if those are the
// commonest, most steps stay in the processor's cache.
func New(keys [][]thai.Letter) Trie {
	b := builder{Trie: Trie{[]uint64{0}}, taken: map[int]bool{}, firstFree: 1}
	waiting := map[Node][][]thai.Letter{Root: slices.SortedFunc(slices.Values(keys), slices.Compare)}
	for i, key := range keys {
		n := Root
		for depth, l := range key {
			if below, waits := waiting[n]; waits {
				delete(waiting, n)
				b.addChildren(n, below, depth, waiting)
			}
			n, _ = b.Step(n, l)
		}
		b.cells[n] |= uint64(i+1) << indexShift
	}
	return b.Trie
}

type builder struct {
	Trie
	taken     map[int]bool // bases in use
	firstFree int
}

// addChildren places the children of n, and leaves with each the keys that pass
// through it. Base 0 is never given out, so a leaf has no children.
func (b *builder) addChildren(n Node, sorted [][]thai.Letter, depth int, waiting map[Node][][]thai.Letter) {
	var letters []thai.Letter
	var starts []int
	for i, key := range sorted {
		if len(key) > depth && !slices.Contains(letters, key[depth]) {
			letters, starts = append(letters, key[depth]), append(starts, i)
		}
	}
	base := b.place(letters)
	b.cells[n] |= uint64(base) << baseShift
	starts = append(starts, len(sorted))
	for i, l := range letters {
		waiting[Node(base+int(l))] = sorted[starts[i]:starts[i+1]]
	}
}

// place claims the first base at which every one of letters has a free cell.
func (b *builder) place(letters []thai.Letter) int {
	// Holes far behind are given up, which keeps building linear.
	const lookBack = 2048
	b.firstFree = max(b.firstFree, len(b.cells)-lookBack)
	for b.firstFree < len(b.cells) && b.cells[b.firstFree] != 0 {
		b.firstFree++
	}
	base := max(1, b.firstFree-int(letters[0]))
	for !b.fits(base, letters) || b.taken[base] {
		base++
	}
	b.taken[base] = true
	for _, l := range letters {
		for base+int(l) >= len(b.cells) {
			b.cells = append(b.cells, 0)
		}
		b.cells[base+int(l)] = uint64(l)
	}
	return base
}

func (b *builder) fits(base int, letters []thai.Letter) bool {
	for _, l := range letters {
		if at := base + int(l); at < len(b.cells) && b.cells[at] != 0 {
			return false
		}
	}
	return true
}
