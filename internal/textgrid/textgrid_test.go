package textgrid

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

const short = `File type = "ooTextFile"
Object class = "TextGrid"

0 ! a comment with 1 "value"
1.5
<exists>
2
"IntervalTier"
"words"
0
1.5
2
0
5e-1
"แกง"
0.5
1.5
"say ""no"" ! twice"
"TextTier"
"breaks"
0
1.5
1
0.5
"4"
`

var want = &Grid{End: 1.5, Tiers: []Tier{
	{Name: "words", Intervals: []Interval{{0, 0.5, "แกง"}, {0.5, 1.5, `say "no" ! twice`}}},
	{Name: "breaks", IsPoints: true, Intervals: []Interval{{0.5, 0.5, "4"}}},
}}

func written(t testing.TB, g *Grid) string {
	var out bytes.Buffer
	require.NoError(t, g.Write(&out))
	return out.String()
}

func TestBothFormsInEveryEncoding(t *testing.T) {
	for _, text := range []string{short, written(t, want), strings.ReplaceAll(short, "\n", "\r\n")} {
		files := []string{text, "\uFEFF" + text}
		for _, order := range []unicode.Endianness{unicode.BigEndian, unicode.LittleEndian} {
			for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
				file, err := unicode.UTF16(order, mark).NewEncoder().String(text)
				require.NoError(t, err)
				files = append(files, file)
			}
		}
		for _, file := range files {
			got, err := Parse([]byte(file))
			require.NoError(t, err)
			assert.Equal(t, want, got)
		}
	}
}

func TestWriteFillsGapsAndPutReplaces(t *testing.T) {
	g := &Grid{End: 3}
	g.Put(Tier{Name: "feet"})
	g.Put(Tier{Name: "feet", Intervals: []Interval{{1, 2, "a"}}})
	got, err := Parse([]byte(written(t, g)))
	require.NoError(t, err)
	assert.Equal(t, []Tier{{Name: "feet", Intervals: []Interval{{0, 1, ""}, {1, 2, "a"}, {2, 3, ""}}}}, got.Tiers)
}

func TestErrorsNameTheCause(t *testing.T) {
	edit := func(old, new string) string { return strings.Replace(short, old, new, 1) }
	for message, file := range map[string]string{
		"not a TextGrid":                           edit(`"TextGrid"`, `"Pitch"`),
		"binary TextGrid":                          "ooBinaryFile\x08TextGrid",
		"line 15: not a TextGrid in UTF-8":         edit("แกง", "\xe1\xa1\xa7"[:2]),
		"line 25: the TextGrid is cut off":         strings.TrimSuffix(short, "\"\n"),
		"line 14: expected an interval's end time": edit("5e-1", "5,1"),
		"before the last one ends":                 edit("0.5\n1.5", "0.2\n1.5"),
		"before it starts":                         edit("0.5\n1.5", "0.5\n0.4"),
		"a size above is too small":                edit("<exists>\n2", "<exists>\n1"),
		`class is "Tier"`:                          edit("TextTier", "Tier"),
	} {
		_, err := Parse([]byte(file))
		assert.ErrorContains(t, err, message)
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(short))
	f.Add([]byte(written(f, want)))
	f.Fuzz(func(t *testing.T, data []byte) {
		g, err := Parse(data)
		if err != nil {
			return
		}
		once := written(t, g)
		again, err := Parse([]byte(once))
		require.NoError(t, err)
		require.Equal(t, once, written(t, again))
	})
}
