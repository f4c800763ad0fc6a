package learn

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/internal/modelfile"
)

func TestTableFindsEveryKeyAndFewOthers(t *testing.T) {
	for _, size := range []int{0, 1, 2, 7, 100, 50_000} {
		var entries []Entry
		for i := range size {
			entries = append(entries, Entry{Key(1).With(uint64(i)), []int16{int16(i%999 + 1), -3}})
		}
		built := NewTable(2, entries)
		format := modelfile.Format{Name: "test", Version: 1}
		w := format.NewWriter()
		built.Write(w, "table")
		file, err := format.Open(w.Bytes())
		require.NoError(t, err)
		table := ReadTable(file, "table", 2)
		require.NoError(t, file.Err())

		keys, want, strangers := []Key{}, []int32{0, 0}, 0
		for i, e := range entries {
			require.Equal(t, e.Row, table.Row(e.Key))
			keys, want[0], want[1] = append(keys, e.Key), want[0]+int32(e.Row[0]), want[1]-3
			if absent := Key(2).With(uint64(i)); table.Row(absent) != nil {
				strangers++
			} else {
				keys = append(keys, absent)
			}
		}
		got := []int32{0, 0}
		table.Add(got, keys)
		require.Equal(t, want, got)
		require.Equal(t, want[0], table.Sum(keys))
		for i, value := range table.AppendValues(nil, keys) {
			require.Equal(t, table.Value(keys[i]), value)
		}
		require.Less(t, strangers, 10)
	}
}

func TestZeroTableIsEmpty(t *testing.T) {
	var table Table
	require.Nil(t, table.Row(7))
	require.Zero(t, table.Value(7))
}

func TestKeysNeverChange(t *testing.T) {
	require.Equal(t, Key(0xb16b89493d2ab258), Key(1).With(2).WithString("เสียงไทย").WithFlag(true))
}
