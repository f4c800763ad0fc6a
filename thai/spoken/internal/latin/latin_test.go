package latin

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/accent"
)

func TestEnglish(t *testing.T) {
	var r Reader
	for letters, want := range map[string]string{
		"kind":      "[K AY1 N D]",
		"secret":    "[S IY1 K R AX T]",
		"we'll":     "[W IY1 L]",
		"blorfing":  "[B L AO1 R F IH NG]",
		"snazation": "[S N AX Z EY1 SH AX N]",
	} {
		assert.Equal(t, want, fmt.Sprint(r.English(Embedded(), letters)), letters)
	}
}

func TestSplit(t *testing.T) {
	listed := func(word string) bool { return word == "zuzuki" }
	for _, want := range []string{
		"type script", "deep mind", "something on the beach", "mk restaurant", "new zuzuki", "chaonang thailand",
		"kingston", "together", "carpet", "kubernetes", "blorfing",
	} {
		assert.Equal(t, strings.Fields(want), Embedded().Words.Split(nil, strings.ReplaceAll(want, " ", ""), listed))
	}
}

func TestRomanised(t *testing.T) {
	for letters, want := range map[string]string{"thaksin": "ทักสิน", "lampang": "ลำปาง", "manchester": "", "banking": ""} {
		assert.Equal(t, want, Spell(Embedded().Thai(letters)), letters)
	}
}

func TestAnyLettersGiveWholeSyllables(t *testing.T) {
	var r Reader
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		letters := make([]byte, 1+random.IntN(MaxLetters))
		for i := range letters {
			letters[i] = (Alphabet + "aeiou")[random.IntN(len(Alphabet)+5)]
		}
		word := string(letters)
		require.Equal(t, word, strings.Join(Embedded().Words.Split(nil, word, func(string) bool { return false }), ""))
		sounds, spelling := accent.Say(word, r.English(Embedded(), word))
		require.Equal(t, len(sounds) > 0, thai.IsWord(spelling), word)
		if len(sounds) > 0 {
			again, err := thai.ParseNECTEC(thai.NECTEC.Format(sounds))
			require.NoError(t, err, word)
			require.Equal(t, sounds, again, word)
			require.False(t, thai.Letters(spelling)[0].IsDependent(), word)
		}
	}
}

func BenchmarkEnglish(b *testing.B) {
	var r Reader
	words := strings.Fields("document hypervisor secret sustainability deals container input framework")
	for i := 0; b.Loop(); i++ {
		accent.Say(words[i%len(words)], r.English(Embedded(), words[i%len(words)]))
	}
}

func TestStoredLabelsAreTheTaggers(t *testing.T) {
	var s search
	tagger := &Embedded().English
	for _, letters := range strings.Fields("a the government through colonel international") {
		assert.Equal(t, s.tag(nil, tagger, word(letters)), tagger.appendStored(nil, letters), letters)
	}
}
