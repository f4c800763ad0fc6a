package learn

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/modelfile"
)

func TestPackedAddsWhatWasStored(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	format := modelfile.Format{Name: "test", Version: 1}
	for _, width := range []int{1, 3, 8, 15, 32} {
		// Whole weights up to 127 are stored exactly.
		weights := make([]Weights, 5000)
		for i := range weights {
			weights[i] = Weights{Key(i), make([]float32, width)}
			for j := range width {
				weights[i].Row[j] = float32(r.IntN(255) - 127)
			}
		}
		w := format.NewWriter()
		Pack(width, weights).Write(w, "table")
		f, err := format.Open(w.Bytes())
		require.NoError(t, err)
		table := ReadPacked(f, "table", width)
		require.NoError(t, f.Err())

		for range 100 {
			want, got := make([]float32, width), make([]float32, width)
			var keys []Key
			for range 1 + r.IntN(MaxPackedKeys) {
				chosen := weights[r.IntN(len(weights))]
				keys = append(keys, chosen.Key)
				for j, weight := range chosen.Row {
					want[j] += weight
				}
			}
			table.Add(got, keys)
			require.Equal(t, want, got)
		}
		ReadPacked(f, "table", width+1)
		assert.Error(t, f.Err())
	}
}

func TestPackedSeldomFindsAnAbsentKey(t *testing.T) {
	for _, size := range []int{0, 1, 2, 50_000} {
		keys, rows := make([]Key, size), make([]uint8, size)
		for i := range keys {
			keys[i], rows[i] = Key(i), uint8(i)
		}
		table := PackBytes(1, keys, rows)
		for i, k := range keys {
			require.Equal(t, rows[i:i+1], table.Row(k))
		}
		strangers := 0
		for i := range 300_000 {
			if table.Row(Key(size+i)) != nil {
				strangers++
			}
		}
		assert.Less(t, strangers, 30)
	}
}
