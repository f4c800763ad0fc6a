package cutting

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/thai"
)

func TestClusters(t *testing.T) {
	for _, want := range []string{"จัน|ทร์", "ศักดิ์", "เป็น|มือ", "ก็|ดี", "เดิน|เสีย|ง", "เห|นีย|ว", "เค|มี|ยา", "ตา|ก|ล|ม"} {
		letters, got := thai.Letters(strings.ReplaceAll(want, "|", "")), ""
		for i, l := range letters {
			if i > 0 && Breakable(letters, i) {
				got += "|"
			}
			got += string(l.Rune())
		}
		assert.Equal(t, want, got)
	}
}

func TestOnlyIndicEndingsMayLink(t *testing.T) {
	for _, word := range strings.Fields("ธรรม ราช ผล ชาติ เหตุ ศุภ กาย") {
		assert.True(t, MayLink(thai.Letters(word)), word)
	}
	for _, word := range strings.Fields("บ้าน โรง เดิน เรียน จอก เมือง มา เด็ก แขก") {
		assert.False(t, MayLink(thai.Letters(word)), word)
	}
}

func TestEmbeddedModelFitsTheVocabulary(t *testing.T) {
	m := Embedded()
	assert.Len(t, m.Words, m.Vocabulary.Len())
	assert.Len(t, m.Rows, Slots*RowWidth)
}

func TestGapsAreWhereARunIsBreakable(t *testing.T) {
	var l Lattice
	random, alphabet := rand.New(rand.NewPCG(1, 1)), thai.Letters("กกนรยวอหทเแไะาำัิีึืุ็่้์ฤๅ")
	for range 20_000 {
		run := make([]thai.Letter, 1+random.IntN(9))
		for i := range run {
			run[i] = alphabet[random.IntN(len(alphabet))]
		}
		l.findGaps(run)
		for i := 1; i < len(run); i++ {
			if Breakable(run, i) != (l.places[i].gap >= 0) {
				t.Fatalf("letter %d of %v", i, run)
			}
		}
	}
}
