package learn

import (
	"cmp"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/modelfile"
)

// A Table maps keys to rows of integer weights. It is an open-addressed hash
// table that keeps 16 bits of each key beside its row, so a look-up usually
// reads one cache line, and about one absent key in 20,000 finds a stranger's
// row. The zero Table is empty. A Table is safe for concurrent use.
type Table struct {
	cells  []int16 // each slot: a fingerprint (0 if free), then the row
	slots  uint64
	stride uint64
}

// maxProbes bounds a look-up, also in a damaged table with no free slot.
const maxProbes = 256

// An Entry is a key with its weights.
type Entry struct {
	Key Key
	Row []int16
}

// NewTable holds entries, whose rows have the given width. Earlier entries are
// quicker to find, and win if two share a slot and a fingerprint.
func NewTable(width int, entries []Entry) Table {
	t := Table{slots: uint64(len(entries)*8/5 + 1), stride: uint64(width + 1)}
	t.cells = make([]int16, t.slots*t.stride)
	for _, e := range entries {
		slot, fingerprint := t.home(e.Key)
		for t.cells[slot*t.stride] != 0 {
			slot = (slot + 1) % t.slots
		}
		t.cells[slot*t.stride] = fingerprint
		copy(t.cells[slot*t.stride+1:][:width], e.Row)
	}
	return t
}

// TableOf holds one value for each key.
func TableOf(values map[Key]int16) Table {
	entries := make([]Entry, 0, len(values))
	for key, value := range values {
		entries = append(entries, Entry{key, []int16{value}})
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Compare(a.Key, b.Key) })
	return NewTable(1, entries)
}

func (t *Table) home(k Key) (slot uint64, fingerprint int16) {
	h := uint64(k) * 0x9E3779B97F4A7C15
	return h >> 32 * t.slots >> 32, int16(max(uint16(h>>16), 1))
}

// Row returns the weights of k, or nil.
func (t *Table) Row(k Key) []int16 {
	slot, fingerprint := t.home(k)
	at := slot * t.stride
	for range min(t.slots, maxProbes) {
		switch t.cells[at] {
		case fingerprint:
			return t.cells[at+1 : at+t.stride]
		case 0:
			return nil
		}
		if at += t.stride; at == uint64(len(t.cells)) {
			at = 0
		}
	}
	return nil
}

// Value returns the first weight of k, or zero.
func (t *Table) Value(k Key) int32 {
	if row := t.Row(k); row != nil {
		return int32(row[0])
	}
	return 0
}

// Sum adds up the first weight of each key.
func (t *Table) Sum(keys []Key) (sum int32) {
	for _, k := range keys {
		sum += t.Value(k)
	}
	return sum
}

// Add adds the row of each key to scores, which is as long as a row.
func (t *Table) Add(scores []int32, keys []Key) {
	for _, k := range keys {
		row := t.Row(k)
		for i, scores := 0, scores[:len(row)]; i < len(row); i++ {
			scores[i] += int32(row[i])
		}
	}
}

// Write stores t as a section of a model.
func (t *Table) Write(w *modelfile.Writer, section string) { modelfile.Put(w, section, t.cells) }

// ReadTable returns the table in a section, whose rows have the given width.
func ReadTable(f *modelfile.File, section string, width int) Table {
	cells := modelfile.Get[int16](f, section)
	if !f.Require(len(cells)%(width+1) == 0, section) {
		return Table{}
	}
	return Table{cells: cells, slots: uint64(len(cells) / (width + 1)), stride: uint64(width + 1)}
}

// Quantize rounds x to the nearest weight that a table can hold.
func Quantize(x float64) int16 { return int16(max(-math.MaxInt16, min(math.MaxInt16, math.Round(x)))) }
