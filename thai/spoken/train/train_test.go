package train

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/transliterate"
)

func TestTrainingGeneralisesAndRepeats(t *testing.T) {
	var pronunciations, spellings []Pair
	onsets := map[byte]string{'b': "บ", 'd': "ด", 'm': "ม", 'n': "น", 'l': "ล"}
	for _, first := range []byte("bdmnl") {
		for _, second := range []byte("bdmnl") {
			letters := string([]byte{first, 'o', second, 'a'})
			for range 10 {
				pronunciations = append(pronunciations, Pair{letters, strings.Join(strings.Split(letters, ""), " ")})
			}
			if letters != "lona" {
				spellings = append(spellings, Pair{letters, "โ" + onsets[first] + onsets[second] + "า"})
			}
		}
	}
	name := []thai.Syllable{{Initial: thai.M, Vowel: thai.A, Long: true}, {Initial: thai.N, Vowel: thai.I, Long: true}}
	pronunciations = append(pronunciations, Pair{"nima", "n i m a"})
	d := Data{pronunciations, spellings, [][]thai.Syllable{name}}
	s := transliterate.Speller{Model: d.Train()}
	assert.Equal(t, "โลนา", string(s.Append(nil, "lona")))
	assert.Equal(t, "มานี", string(s.Append(nil, "mani")))
	assert.Equal(t, s.Model.Bytes(), d.Train().Bytes())
}
