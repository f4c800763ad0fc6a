package vocabulary

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/thai"
)

func TestLookUps(t *testing.T) {
	v := New(map[string]uint32{"ตา": 9, "ตาก": 4, "ตากลม": 1, "ลม": 7})
	found := map[int]uint32{}
	for length, id := range v.Prefixes(thai.Letters("ตากลมโต")) {
		found[length] = v.CountOf(id)
	}
	assert.Equal(t, map[int]uint32{2: 9, 3: 4, 5: 1}, found)
	assert.EqualValues(t, 7, v.Count(thai.Letters("ลม")))
	assert.Equal(t, "ตาก", thai.Spell(v.Spellings()[v.FindText("ตาก")]))
	for _, word := range []string{"", "ตากล", "ตาx", "wind"} {
		assert.Equal(t, Unknown, v.FindText(word), word)
	}
}

func TestEmbeddedKeepsCompoundsAndTheirParts(t *testing.T) {
	for _, word := range []string{"โครงการ", "โครง", "การ", "หวงแหน", "หวง"} {
		assert.Positive(t, Embedded().Count(thai.Letters(word)), word)
	}
}
