package siang

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRepeatMark(t *testing.T) {
	f, err := New()
	require.NoError(t, err)
	for line, want := range map[string]string{
		"เด็กๆ":        "เด็กเด็ก",
		"คนดี ๆ":       "คนดีดี",
		"อยู่สบายๆ":    "อยู่สบายสบาย",
		"ใจเย็นๆ":      "ใจเย็นเย็น",
		"สวัสดีๆ":      "สวัสดีสวัสดี",
		"เล็กๆน้อยๆ":   "เล็กเล็กน้อยน้อย",
		"ดีมากๆๆๆ":     "ดีมากมาก",
		"ในวันหนึ่ง ๆ": "ในวันหนึ่งวันหนึ่ง",
		"ในแต่ละวันๆ":  "ในแต่ละวันแต่ละวัน",
		"มาแล้วๆ":      "มาแล้วมาแล้ว",
		"ไม่เอาๆ":      "ไม่เอาไม่เอา",
		"เป็น 100ๆ คน": "เป็นหนึ่งร้อยร้อยคน",
		"ๆ ไม่มีคำ 😀ๆ": "ไม่มีคำ",
	} {
		u, err := f.Phones(line)
		require.NoError(t, err)
		var got string
		for _, w := range u.Words {
			if w.IsSpoken() {
				got += w.Text
			}
		}
		assert.Equal(t, want, got, line)
	}
}
