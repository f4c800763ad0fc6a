package collocation

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/internal/vocabulary"
)

func TestEmbedded(t *testing.T) {
	m, id := Embedded(), vocabulary.Embedded().FindText
	assert.Len(t, m.Rows, vocabulary.Embedded().Len())
	assert.Less(t, m.Cost(id("ที่")), m.Cost(id("ลม")))
	assert.Greater(t, m.Attraction(id("ลม"), id("หนาว")), m.Attraction(id("กลม"), id("หนาว"))+1)
	assert.Greater(t, m.Kinship(id("ทะเล"), id("อ่าว")), m.Kinship(id("ทะเล"), id("ภาษี"))+0.3)
	assert.InDelta(t, 1, m.Kinship(id("แมว"), id("แมว")), 1e-9)
	assert.Zero(t, m.Attraction(vocabulary.Unknown, id("ลม")))
	assert.Zero(t, m.Kinship(id("ลม"), vocabulary.Unknown))
}
