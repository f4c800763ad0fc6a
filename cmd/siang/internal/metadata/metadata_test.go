package metadata

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestSplit(t *testing.T) {
	for _, c := range []struct {
		line   string
		column int
		want   Row
	}{
		{"a|ไป", Last, Row{Before: "a|", Text: "ไป"}},
		{"a|", Last, Row{Before: "a|"}},
		{"a|som|ไป", Last, Row{Before: "a|som|", Text: "ไป"}},
		{"a|ไป|som|", 2, Row{Before: "a|", Text: "ไป", After: "|som|"}},
		{`"a|b"|"ไป | ""มา"""|x`, 2, Row{Before: `"a|b"|`, Text: `ไป | "มา"`, After: "|x"}},
		{`a|"ไป" มา|"ไป" มา`, Last, Row{Before: `a|"ไป" มา|`, Text: `"ไป" มา`}},
		{`a|"ไป|"ไป`, Last, Row{Before: `a|"ไป|`, Text: `"ไป`}},
	} {
		got, err := Split(c.line, c.column)
		require.NoError(t, err, c.line)
		assert.Equal(t, c.want, got)
	}
}

func TestSplitRefuses(t *testing.T) {
	_, err := Split("a,ไป", Last)
	assert.ErrorContains(t, err, `no "|"`)
	_, err = Split("a|ไป", 3)
	assert.EqualError(t, err, "the row has 2 columns, so there is no column 3")
}

func FuzzSplit(f *testing.F) {
	f.Add(`a|"b|""c"""|d`, 2)
	f.Add(`"|"`, Last)
	f.Fuzz(func(t *testing.T, line string, column int) {
		row, err := Split(line, column)
		if err != nil {
			return
		}
		quoted := `"` + strings.ReplaceAll(row.Text, `"`, `""`) + `"`
		require.Contains(t, []string{row.Before + row.Text + row.After, row.Before + quoted + row.After}, line)
	})
}
