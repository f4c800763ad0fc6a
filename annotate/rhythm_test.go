package annotate_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// heard makes words from a sketch of their syllables. A capital is stressed and
// a small letter weak: N a plain syllable, C one with a CVS structure, F a
// function word, L a linker, which starts the next word. "+" after a word joins
// the next to it as a compound, and "|" is a pause.
func heard(sketch string) []utterance.Word {
	var words []utterance.Word
	var syllables []utterance.Syllable
	inCompound := false
	for field := range strings.FieldsSeq(sketch) {
		if field == "|" {
			words[len(words)-1].PauseMs = 200
			continue
		}
		kind := strings.ToUpper(field[:1])
		s := utterance.Syllable{Sound: thai.Syllable{Initial: thai.M, Long: kind == "N" || kind == "F"}}
		if s.Stressed = kind == field[:1]; kind == "C" {
			s.Sound.Final = thai.T
		}
		if syllables = append(syllables, s); kind == "L" {
			continue
		}
		w := utterance.Word{Syllables: syllables, Syntax: utterance.Syntax{Tag: "NOUN"}}
		if kind == "F" {
			w.Tag = "ADP"
		}
		if inCompound {
			w.Relation, w.Head = "compound", len(words)
		}
		words, syllables, inCompound = append(words, w), nil, strings.HasSuffix(field, "+")
	}
	return words
}

func TestFootTable(t *testing.T) {
	for _, c := range []struct{ name, sketch, units string }{
		{"S: initial, plain and final", "N N N", "2 3 4"},
		{"S: final with CVS", "N C", "2 3"},
		{"S: before a pause that is not the end", "N N | N N", "2 3 3 4"},
		{"S: alone", "N", "4"},
		{"S: alone with CVS", "C", "2"},

		{"SW: plain", "N f N", "2 1 4"},
		{"SW: salient CVS", "C f N", "2 2 4"},
		{"SW: first element of a compound", "N n+ N", "2 2 4"},
		{"SW: first element of a compound, with CVS", "N c+ N", "2 1 4"},
		{"SW: two function words", "F f N", "2 2 4"},
		{"SW: a function word and a linker", "F l N", "2 1 4"},

		{"SWW: plain", "N N f f N", "2 1.5 0.75 0.75 4"},
		{"SWW: salient CVS", "N C f f N", "2 1.67 1.67 1.67 4"},
		{"SWW: initial", "N f f N", "1.67 1.67 1.67 4"},
		{"SWW: three function words", "N F f f N", "2 1.67 1.67 1.67 4"},
		{"SWW: two function words and a linker", "N F f l N", "2 1.67 1.67 1.67 4"},
		{"SWW: a function word and two linkers", "N F l l N", "2 1.5 0.75 0.75 4"},
		{"SWW: two function words and a content word", "N F f n N", "2 1.5 0.75 0.75 4"},

		{"SWWW: plain", "N N f f f N", "2 1.2 0.6 0.6 0.6 4"},
		{"SWWW: even", "N C f f f N", "2 1.5 1.5 1.5 1.5 4"},
		{"SWWWW: plain", "N N f f f f N", "2 1 0.5 0.5 0.5 0.5 4"},
		{"SWWWW: even", "N f f f f N", "1.4 1.4 1.4 1.4 1.4 4"},

		{"a silent beat opens the sentence", "f N N", "1 3 4"},
		{"a pause is a silent beat", "N N | f f N", "2 3 0.75 0.75 4"},
	} {
		words := heard(c.sketch)
		annotate.New(annotate.Options{}).MarkFeet(words)
		got := listOf(syllablesOf(words), func(s utterance.Syllable) string { return fmt.Sprintf("%.3g", s.Units) })
		assert.Equal(t, c.units, got, c.name)
	}
}

func TestFeetStartAtStressesAndPauses(t *testing.T) {
	words := heard("f N f l N | f N N")
	annotate.New(annotate.Options{}).MarkFeet(words)
	assert.Equal(t, "0 1 1 1 2 3 4 5", listOf(syllablesOf(words), func(s utterance.Syllable) int32 { return s.Foot }))
}

const (
	goodMorning = "สวัสดี/NOUN/0/root/s-a-z^-1|w-a-t^-1|d-ii-z^-0"
	fiveTones   = "คา/NOUN/0/root/kh-aa-z^-0 ข่า/NOUN/1/nmod/kh-aa-z^-1 ค่า/NOUN/2/nmod/kh-aa-z^-2 ค้า/NOUN/3/nmod/kh-aa-z^-3 ขา/NOUN/4/nmod/kh-aa-z^-4"
)

func TestStressByRule(t *testing.T) {
	for _, c := range []struct{ name, tree, want string }{
		{"content words", curryIsTooSpicy, "S S S S"},
		{"a compound", tooMuchCurry, "w S S S"},
		{"function words", "จะ/AUX/3/aux/c-a-z^-1 ไม่/ADV/3/advmod/m-a-j^-2 ไป/VERB/0/root/p-a-j^-0", "w w S"},
		{"a function word of two syllables", "สำหรับ/ADP/2/case/s-a-m^-4|r-a-p^-1 แม่/NOUN/0/root/m-xx-z^-2", "w S S"},
		{"a linker", "รัฐบาล/NOUN/0/root/r-a-t^-3|th-a-z^-1|b-aa-n^-0", "S w S"},
		{"a weak /a/ is never stressed", goodMorning, "w w S"},
		{"a long word", "มหาวิทยาลัย/NOUN/0/root/m-a-z^-3|h-aa-z^-4|w-i-t^-3|th-a-z^-3|j-aa-z^-0|l-a-j^-0", "w w S w w S"},
		{"five function words", "แต่/CCONJ/6/cc/t-xx-z^-1 ก็/ADV/6/advmod/k-@@-z^-2 คง/AUX/6/aux/kh-o-ng^-0 จะ/AUX/6/aux/c-a-z^-1 " +
			"ไม่/ADV/6/advmod/m-a-j^-2 ไป/VERB/0/root/p-a-j^-0", "w w S w w S"},
	} {
		got := listOf(syllablesOf(annotated(t, firstRelease(t), c.tree)), func(s utterance.Syllable) string {
			return map[bool]string{true: "S", false: "w"}[s.Stressed]
		})
		assert.Equal(t, c.want, got, c.name)
	}
}

const twoPhrases = "มา/VERB/0/root/m-aa-z^-0 มา/VERB/1/conj/m-aa-z^-0 มา/VERB/1/conj/m-aa-z^-0 ,/PUNCT/5/punct " +
	"มา/VERB/1/conj/m-aa-z^-0 มา/VERB/1/conj/m-aa-z^-0"

func TestTheFirstReleasesLengtheningStretchesTheRhyme(t *testing.T) {
	s := syllablesOf(annotated(t, firstRelease(t), twoPhrases))
	inside, final := s[1], s[2]
	require.Equal(t, inside.Units, final.Units)
	assert.Equal(t, inside.PhoneMs[0], final.PhoneMs[0])
	assert.InDelta(t, 115, final.Ms()-inside.Ms(), 1)
}

func TestRateScalesEveryDuration(t *testing.T) {
	normal, fast := annotated(t, annotate.Options{}, twoPhrases), annotated(t, annotate.Options{Rate: 2}, twoPhrases)
	for i := range normal {
		assert.InDelta(t, normal[i].PauseMs, 2*fast[i].PauseMs, 1)
		for j, s := range normal[i].Syllables {
			assert.InDelta(t, s.Ms(), 2*fast[i].Syllables[j].Ms(), 3)
		}
	}
}

func TestTheFirstReleasesToneShapes(t *testing.T) {
	s := syllablesOf(annotated(t, firstRelease(t), fiveTones))
	const start, middle, end = 0, 1, 2
	mid, low, falling, high, rising := s[0].PitchHz, s[1].PitchHz, s[2].PitchHz, s[3].PitchHz, s[4].PitchHz
	assert.InEpsilon(t, mid[start], mid[end], 0.05)
	assert.Less(t, low[end], min(low[start], mid[end]))
	assert.Greater(t, falling[middle], falling[end]*1.3)
	assert.Greater(t, high[end], max(high[start], mid[end]))
	assert.Less(t, rising[middle], min(rising[start], rising[end]/1.3))
}

func TestPitchDeclinesAndResets(t *testing.T) {
	s := syllablesOf(annotated(t, firstRelease(t), twoPhrases))
	hz := func(i int) float32 { return s[i].PitchHz[1] }
	assert.IsDecreasing(t, []float32{hz(0), hz(1), hz(2)})
	assert.IsDecreasing(t, []float32{hz(0), hz(3), hz(2)}, "the reset falls short of the sentence's start")
}

func TestConnectedStyleNeutralizesWeakSyllables(t *testing.T) {
	tones := func(style annotate.Style) string {
		return listOf(syllablesOf(annotated(t, annotate.Options{Style: style}, goodMorning)),
			func(s utterance.Syllable) thai.Tone { return s.Sound.Tone })
	}
	assert.Equal(t, "1 1 0", tones(annotate.Citation))
	assert.Equal(t, "0 1 0", tones(annotate.Connected))

	citation := syllablesOf(annotated(t, annotate.Options{}, goodMorning))
	connected := syllablesOf(annotated(t, annotate.Options{Style: annotate.Connected}, goodMorning))
	assert.Greater(t, connected[1].PitchHz[2], citation[1].PitchHz[2], "an unstressed low tone is less low")
	assert.Equal(t, citation[2].PitchHz, connected[2].PitchHz)
}

func TestTheFirstReleasesBreak3LengthensWithoutAPause(t *testing.T) {
	words := annotated(t, firstRelease(t), "แม่/NOUN/4/nsubj/m-xx-z^-2 แมว/NOUN/1/nmod/m-aa-z^-0 ดำ/ADJ/2/amod/m-aa-z^-0 "+
		"กิน/VERB/0/root/k-i-n^-0 หัว/NOUN/4/obj/h-uua-z^-4 ปลา/NOUN/5/nmod/pl-aa-z^-0")
	require.Equal(t, "6 2 2 3 2 2", listOf(words, func(w utterance.Word) uint8 { return w.Break }))
	assert.InDelta(t, 28, words[2].Syllables[0].Ms()-words[1].Syllables[0].Ms(), 1)
}
