package synth

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// line makes an utterance with plain prosody. An item is a word with "=" and its
// NECTEC phones, the strength of the next boundary if not SD, or silent text.
func line(t *testing.T, items ...string) *utterance.Utterance {
	t.Helper()
	u, strength := new(utterance.Utterance), utterance.SI
	strengths := map[string]utterance.Strength{"DE": utterance.DE, "ID": utterance.ID, "SI": utterance.SI}
	for _, item := range items {
		if s, isStrength := strengths[item]; isStrength {
			strength = s
			continue
		}
		text, phones, isSpoken := strings.Cut(item, "=")
		if !isSpoken {
			u.Words = append(u.Words, utterance.Word{Text: text, Kind: utterance.Punctuation})
			continue
		}
		sounds, err := thai.ParseNECTEC(phones)
		require.NoError(t, err)
		u.Words, strength = append(u.Words, word(text, strength, sounds...)), utterance.SD
	}
	return finish(u)
}

func word(text string, before utterance.Strength, sounds ...thai.Syllable) utterance.Word {
	w := utterance.Word{Text: text, Syntax: utterance.Syntax{Tag: "NOUN"}, Prosody: utterance.Prosody{Strength: before, Break: 2 * uint8(before)}}
	for i, s := range sounds {
		rhythm := utterance.Rhythm{Stressed: i == len(sounds)-1, PhoneMs: [4]uint16{70, 0, 130, 0}, PitchHz: [3]float32{140, 130, 120}}
		if s.Medial != thai.NoConsonant {
			rhythm.PhoneMs[medial] = 30
		}
		if s.Final != thai.NoConsonant {
			rhythm.PhoneMs[final] = 70
		}
		w.Syllables = append(w.Syllables, utterance.Syllable{Sound: s, Rhythm: rhythm})
	}
	return w
}

// finish gives each word a span, each stress a foot, and each phrase a pause.
func finish(u *utterance.Utterance) *utterance.Utterance {
	for i := range u.Words {
		u.Words[i].Span = utterance.Span{Start: i, End: i + 1}
	}
	foot := int32(0)
	for w := range spokenWords(u) {
		if strength, _ := w.after(); strength >= utterance.ID {
			w.Final, w.PauseMs = true, 100*int(strength)
		}
		for i := range w.Syllables {
			if w.Syllables[i].Stressed {
				foot++
			}
			w.Syllables[i].Foot = foot
		}
	}
	return u
}

const (
	hello  = "สวัสดี=s-a-z^-1|w-a-t^-1|d-ii-z^-0"
	polite = "ครับ=khr-a-p^-3"
	will   = "จะ=c-a-z^-1"
	invite = "เชิญ=ch-qq-n^-0"
	friend = "เพื่อน=ph-vva-n^-2"
)

// everySyllable yields each initial, vowel and final with each of the others.
// Tones, lengths and clusters take turns.
func everySyllable() (all []thai.Syllable) {
	medials := []thai.Consonant{0, thai.R, 0, thai.L, 0, thai.W, 0}
	finals := []thai.Consonant{0, thai.P, thai.T, thai.K, thai.M, thai.N, thai.Ng, thai.J, thai.W, thai.F, thai.S, thai.Ch, thai.L}
	for c := thai.P; c <= thai.J; c++ {
		for v := thai.A; v <= thai.Ua; v++ {
			for _, f := range finals {
				n := len(all)
				s := thai.Syllable{Initial: c, Vowel: v, Long: n%2 == 0, Final: f, Tone: thai.Tone(n % 5)}
				if !c.IsSonorant() && c != thai.Glottal && c != thai.H && c != thai.C && c != thai.Ch {
					s.Medial = medials[n%len(medials)]
				}
				all = append(all, s)
			}
		}
	}
	return all
}

func randomLine(random *rand.Rand, words, longestWord int) *utterance.Utterance {
	u, all := new(utterance.Utterance), everySyllable()
	for range words {
		sounds := make([]thai.Syllable, 1+random.IntN(longestWord))
		for i := range sounds {
			sounds[i] = all[random.IntN(len(all))]
		}
		strength := [...]utterance.Strength{0, 0, 0, 1, 1, 1, 1, 2, 3}[random.IntN(9)]
		u.Words = append(u.Words, word("คำ", strength, sounds...))
		if random.IntN(8) == 0 {
			u.Words = append(u.Words, utterance.Word{Text: strings.Repeat("?", random.IntN(600)), Kind: utterance.Punctuation})
		}
	}
	return finish(u)
}
