package spoken

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

func TestEmojiNames(t *testing.T) {
	e := NewExpander(Options{EmojiNames: true})
	for line, want := range map[string]string{
		"ขอบคุณ🙏":      "ขอบคุณไหว้",
		"👍🏽 ❤️":        "ยกนิ้วโป้งหัวใจ",
		"😭😭😭 😭":        "ร้องไห้",
		"👍🏻👍🏿🔥👍🔥 ดี 🔥": "ยกนิ้วโป้งไฟดีไฟ",
		"🤦🏻‍♀️":        "กุมขมับ",
		"👩🏽‍⚕️":        "หมอ",
		"👨‍👩‍👧‍👦":      "ครอบครัว",
		"👩‍❤️‍👨":       "คู่รัก",
		"❤️‍🔥":         "หัวใจลุกเป็นไฟ",
		"👩‍🍼":          "ผู้หญิงขวดนม",
		"🇹🇭🇯🇵🇫🇯":       "ธงไทยธงญี่ปุ่นธงเอฟเจ",
		"🏳️‍🌈":         "ธงสีรุ้ง",
		"中🔥文":          "ไฟ",
		"ข้อ 1️⃣ #️⃣":  "ข้อหนึ่งปุ่มสี่เหลี่ยม",
	} {
		assert.Equal(t, want, said(e, line), line)
	}
	assert.Empty(t, said(NewExpander(Options{}), "🙏🇹🇭"))
}

func TestAnEmojiWithNoNameIsUnspoken(t *testing.T) {
	tokens := NewExpander(Options{EmojiNames: true}).Expand(nil, "🪗🫳🏽🔥")
	assert.Equal(t, Token{Text: "🪗🫳🏽", Span: utterance.Span{End: 3}, Kind: utterance.Unspoken}, tokens[0])
	assert.Equal(t, "ไฟ", tokens[1].Text)
}

func TestEmojiTable(t *testing.T) {
	e, seen := NewExpander(Options{EmojiNames: true}), map[string]bool{}
	for row := range rows(emojiTable) {
		assert.True(t, thai.IsWord(row[1]), row)
		for emoji := range strings.FieldsSeq(row[0]) {
			assert.False(t, seen[emoji], "%s is listed twice", emoji)
			assert.Equal(t, row[1], said(e, emoji), emoji)
			seen[emoji] = true
		}
	}
}
