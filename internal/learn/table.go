package learn

import (
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/modelfile"
)

// A Table maps keys to rows of integer weights. It keeps only 16 bits of each
// key, so about one absent key in 65,000 finds another key's row. The zero Table
// is empty. A Table is safe for concurrent use.
type Table struct {
	index
	cells  []int16 // each slot: a fingerprint, then the row
	stride uint64
}

// An Entry is a key with its weights.
type Entry struct {
	Key Key
	Row []int16
}

// NewTable holds entries, whose rows have the given width. Of entries with the
// same key the first wins.
func NewTable(width int, entries []Entry) Table {
	if len(entries) == 0 {
		return Table{}
	}
	keys := make([]Key, len(entries))
	for i, e := range entries {
		keys[i] = e.Key
	}
	slices.Sort(keys)
	t := Table{index: newIndex(slices.Compact(keys)), stride: uint64(width + 1)}
	t.cells = make([]int16, t.slots*t.stride)
	for _, e := range slices.Backward(entries) {
		slot, fingerprint := t.locate(e.Key)
		cells := t.cells[slot*t.stride:][:t.stride]
		clear(cells)
		cells[0] = int16(fingerprint)
		copy(cells[1:], e.Row)
	}
	return t
}

// TableOf holds one value for each key.
func TableOf(values map[Key]int16) Table {
	entries := make([]Entry, 0, len(values))
	for key, value := range values {
		entries = append(entries, Entry{key, []int16{value}})
	}
	return NewTable(1, entries)
}

// matches returns 1 if a slot's first cell has the fingerprint, or else 0. It
// stands in for a branch that would be mispredicted half the time.
func matches(cell int16, fingerprint uint64) int32 {
	return int32((uint64(uint16(cell)) ^ fingerprint - 1) >> 63)
}

// Row returns the weights of k, or nil.
func (t *Table) Row(k Key) []int16 {
	if len(t.pilots) == 0 {
		return nil
	}
	slot, fingerprint := t.locate(k)
	if at := slot * t.stride; t.cells[at] == int16(fingerprint) {
		return t.cells[at+1 : at+t.stride]
	}
	return nil
}

// Value returns the first weight of k, or zero.
func (t *Table) Value(k Key) int32 { return t.Sum([]Key{k}) }

// Sum adds up the first weight of each key.
func (t *Table) Sum(keys []Key) (sum int32) {
	if len(t.pilots) == 0 {
		return 0
	}
	for _, k := range keys {
		slot, fingerprint := t.locate(k)
		cells := t.cells[slot*t.stride:][:2]
		sum += int32(cells[1]) * matches(cells[0], fingerprint)
	}
	return sum
}

// AppendValues appends the first weight of each key, or zero. Long batches are
// the quickest way to look keys up, since their cache misses overlap.
func (t *Table) AppendValues(dst []int32, keys []Key) []int32 {
	dst = append(dst, make([]int32, len(keys))...)
	if len(t.pilots) == 0 {
		return dst
	}
	values, x, cells, stride := dst[len(dst)-len(keys):], t.index, t.cells, t.stride
	for i, k := range keys {
		slot, _ := x.locate(k)
		values[i] = int32(slot * stride)
	}
	for i, k := range keys {
		cell := cells[uint32(values[i]):][:2]
		values[i] = int32(cell[1]) * matches(cell[0], k.fingerprint())
	}
	return dst
}

// Add adds the row of each key to scores, which is as long as a row.
func (t *Table) Add(scores []int32, keys []Key) {
	if len(t.pilots) == 0 {
		return
	}
	// Finding a batch of rows first lets their cache misses overlap.
	var rows [32]uint64
	scores = scores[:t.stride-1]
	for batch := range slices.Chunk(keys, len(rows)) {
		found := int32(0)
		for _, k := range batch {
			slot, fingerprint := t.locate(k)
			rows[found] = slot*t.stride + 1
			found += matches(t.cells[slot*t.stride], fingerprint)
		}
		for _, at := range rows[:found] {
			for i, weight := range t.cells[at:][:len(scores)] {
				scores[i] += int32(weight)
			}
		}
	}
}

// Write stores t as two sections of a model.
func (t *Table) Write(w *modelfile.Writer, section string) {
	modelfile.Put(w, section, t.cells)
	modelfile.Put(w, section+".pilots", t.pilots)
}

// ReadTable returns the table that Write stored, whose rows have the given width.
func ReadTable(f *modelfile.File, section string, width int) Table {
	t := Table{cells: modelfile.Get[int16](f, section), stride: uint64(width + 1)}
	t.pilots = modelfile.Get[uint16](f, section+".pilots")
	if t.slots = uint64(len(t.cells)) / t.stride; !f.Require(t.slots*t.stride == uint64(len(t.cells)), section) || t.slots == 0 {
		return Table{}
	}
	return t
}

// Quantize rounds x to the nearest weight that a table can hold.
func Quantize(x float64) int16 { return int16(max(-math.MaxInt16, min(math.MaxInt16, math.Round(x)))) }
