package homograph

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

func TestIs(t *testing.T) {
	for _, word := range []string{"สระ", "เพลา", "แหน", "กรี", "พลี", "แหนแดง"} {
		assert.True(t, Is(word), word)
	}
	for _, word := range []string{"", "a", "pool", "น้ำ", "เขา", "อิสระ", "ญาติ"} {
		assert.False(t, Is(word), word)
	}
}

func TestChoose(t *testing.T) {
	for text, want := range map[string]string{
		"*สระ ว่าย น้ำ":        "s-a-z^-1|",
		"พยัญชนะ และ *สระ":     "s-a-z^-1|r-a-z^-1|",
		"หวง *แหน":             "h-xx-n^-4|",
		"จอก *แหน":             "n-xx-z^-4|",
		"*แหนแดง":              "n-xx-z^-4|d-xx-ng^-0|",
		"*เพลา รถ":             "phl-a-w^-0|",
		"ครั้น ถึง *เพลา เช้า": "ph-ee-z^-0|l-aa-z^-0|",
	} {
		var words []utterance.Word
		at := 0
		for i, field := range strings.Fields(text) {
			field, marked := strings.CutPrefix(field, "*")
			if words = append(words, utterance.Word{Text: field}); marked {
				at = i
			}
		}
		reading, probability, ok := Choose(words, at)
		require.True(t, ok, text)
		assert.Equal(t, want+"*", thai.NECTEC.Format(reading), text)
		assert.InDelta(t, 0.75, probability, 0.25, text)
	}
	_, _, ok := Choose([]utterance.Word{{Text: "น้ำ"}}, 0)
	assert.False(t, ok)
}
