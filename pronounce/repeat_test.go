package pronounce

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

func TestRepeatMark(t *testing.T) {
	p, err := New(Options{})
	require.NoError(t, err)
	for line, want := range map[string]string{
		"เด็กๆ":        "เด็กเด็ก",
		"คนดี ๆ":       "คนดีดี",
		"อบอุ่น ๆ":     "อบอุ่นอบอุ่น",
		"น่ารักๆ":      "น่ารักน่ารัก",
		"สวยงามๆ":      "สวยงามสวยงาม",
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
		var u utterance.Utterance
		p.Pronounce(t.Context(), &u, line)
		var got string
		for _, w := range u.Words {
			if w.IsSpoken() {
				got += w.Text
			}
		}
		assert.Equal(t, want, got, line)
	}
}
