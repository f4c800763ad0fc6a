package words

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func written(c *Cutter, line string) string {
	var texts []string
	for _, w := range c.Cut(line) {
		texts = append(texts, string([]rune(line)[w.Start:w.End]))
	}
	return strings.Join(texts, "|")
}

func TestCut(t *testing.T) {
	for line, want := range map[string]string{
		"ปลุกยี่สิบห้านาที": "ปลุก|ยี่สิบห้า|นาที",
		"สามารถ":               "สามารถ",
		" ตี๕:๓๐น. Wi-Fi?":     "ตี|๕:๓๐|น.|Wi|-|Fi|?",
		"6-8ก.ค.":              "6|-|8|ก.ค.",
		"😀\u200bเเมว\u200b 12": "😀|เเมว|12",
	} {
		assert.Equal(t, want, written(new(Cutter), line))
	}
}

func TestMembersOfAClassShareASymbol(t *testing.T) {
	w := new(Cutter).Cut("7 ยี่สิบ วันจันทร์ ศุกร์ Paris paris")
	require.Len(t, w, 6)
	for i := 0; i < len(w); i += 2 {
		assert.Equal(t, w[i].Symbol, w[i+1].Symbol)
		assert.NotEqual(t, w[i].Symbol, w[(i+2)%len(w)].Symbol)
	}
}

func TestSplits(t *testing.T) {
	assert.Equal(t, "สา|มารถ", written(&Cutter{Splits: Splits{Key("สามารถ"): 2}}, "สามารถ"))
	assert.Equal(t, "สามารถ", written(&Cutter{Splits: Splits{Key("สามารถ"): 99}}, "สามารถ"))
}
