package phrasing

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/utterance"
)

// labelsOf reads words with bars or spaces between them, and returns a letter for
// the label of each boundary. A digit stands for a number, and * ends a proper noun.
func labelsOf(text string) string {
	var words []utterance.Word
	for chunk := range strings.FieldsSeq(text) {
		for i, word := range strings.Split(chunk, "|") {
			w := utterance.Word{Text: word, SpaceBefore: i == 0}
			switch {
			case strings.HasSuffix(word, "*"):
				w.Tag = "PROPN"
			case word == "จะ":
				w.Tag = "AUX"
			case strings.ContainsAny(word, "0123456789"):
				w.Kind = utterance.Number
			case strings.ContainsAny(word, ",“”"):
				w.Kind = utterance.Punctuation
			}
			words = append(words, w)
		}
	}
	var s Sentence
	var labels []byte
	for range s.LoadEach(words, func(w *utterance.Word) bool { return w.Kind != utterance.Punctuation }) {
		for i := 1; i < len(s.Nodes); i++ {
			labels = append(labels, "?-P"[s.Label(i)])
		}
	}
	return string(labels)
}

func TestOnlySpacesBetweenPhrasesArePauses(t *testing.T) {
	for text, want := range map[string]string{
		"ฝน|ตก รถ|ติด":            "-P-",
		"ซื้อ|ไข่ 3 ฟอง":          "-??",
		"เขา|ชื่อ “|แดง|” นะ":     "-??",
		"มี|หมู|, ไก่":            "-?",
		"นาย|สุภาพ* จันทร์|ดี มา": "---P",
		"นาย|สม|คิด ใจ|ดี มา":     "----P",
		"นาย|จ้าง ลูก|จ้าง":       "-P-",
		"ฝน จะ ตก หนัก":           "---",
		"หมู ไก่ ปลา":             "??", // a list, whose pauses are not left to the model
		"หมู|ย่าง ไก่|ทอด":        "-P-",
	} {
		assert.Equal(t, want, labelsOf(text), text)
	}
}
