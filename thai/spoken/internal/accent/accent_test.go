package accent_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/accent"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
)

func TestSay(t *testing.T) {
	// The phones of each letter: a dash for none, and a plus between two.
	for _, c := range []struct{ letters, phones, sounds, spelling string }{
		{"bank", "B AE1 NG K", "bɛ́ng", "แบงก์"},
		{"time", "T AY1 M -", "taai", "ไทม์"},
		{"light", "L AY1 - - T", "lái", "ไลต์"},
		{"happy", "HH AE1 P - IY0", "hɛ́p-bpîi", "แฮปปี้"},
		{"cute", "K Y+UW1 T -", "kíu", "คิวต์"},
		{"street", "S T R IY1 - T", "sà-dtríit", "สตรีต"},
		{"board", "B AO1 - R D", "bɔ̀ɔt", "บอร์ด"},
		{"singer", "S IH1 NG - ER0 -", "sing-gə̂ə", "ซิงเกอร์"},
		{"nation", "N EY1 SH - AH0 N", "nee-chân", "เนชั่น"},
		{"police", "P AH0 L IY1 S -", "poo-líis", "โพลีซ"},
		{"extra", "EH1 K+S T R AH0", "ék-dtrâa", "เอ็กซ์ตร้า"},
		{"install", "IH0 N S T AO1 L -", "in-sà-dtɔl", "อินสตอล"},
		{"days", "D EY1 - Z", "dee", "เดส์"},
		{"psst", "P S - T", "", ""},
	} {
		var sounds []accent.Sound
		for i, label := range strings.Fields(c.phones) {
			for name := range strings.FieldsFuncSeq(label, func(r rune) bool { return r == '+' || r == '-' }) {
				phone, ok := accent.ParsePhone(name)
				require.True(t, ok, name)
				sounds = append(sounds, accent.Sound{Phone: phone, Letter: i})
			}
		}
		said, spelling := accent.Say(c.letters, sounds)
		assert.Equal(t, c.sounds, thai.Paiboon.Format(said), c.letters)
		assert.Equal(t, c.spelling, spelling, c.letters)
	}
}

func TestEachRowDecidesItsExample(t *testing.T) {
	var reader latin.Reader
	say := func(word string) (said string) {
		defer func() { _ = recover() }() // nothing stands in for a phone's last row
		return fmt.Sprint(accent.Say(word, reader.English(latin.Embedded(), word)))
	}
	without := map[string]string{}
	for row := range accent.WithoutEachRow() {
		without[strings.Join(row, "\t")] = say(row[len(row)-1])
	}
	require.NotEmpty(t, without)
	for row, said := range without {
		assert.NotEqual(t, say(row[strings.LastIndex(row, "\t")+1:]), said, row)
	}
}
