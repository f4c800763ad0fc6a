package cues

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/thai"
)

// A say is a word whose phones last 100 ms each, at a level pitch.
type say struct {
	text, phones string
	hz           float64
	pauseMs      int
}

func record(script ...say) Recording {
	r := Recording{Rate: 8000}
	now := func() float64 { return float64(len(r.Samples)) / float64(r.Rate) }
	for _, s := range script {
		start := now()
		for phone := range strings.FieldsSeq(s.phones) {
			r.Phones = append(r.Phones, Interval{now(), now() + 0.1, phone})
			for range r.Rate / 10 {
				r.Samples = append(r.Samples, float32(0.3*math.Sin(2*math.Pi*s.hz*(now()-start))))
			}
		}
		r.Words = append(r.Words, Interval{start, now(), s.text})
		r.Samples = append(r.Samples, make([]float32, s.pauseMs*r.Rate/1000)...)
	}
	return r
}

func find(t *testing.T, r Recording) []Word {
	words, err := Find(r)
	require.NoError(t, err)
	return words
}

// marked writes words as Rowles and Huang do, with a cue word in capitals.
func marked(words []Word) string {
	var out strings.Builder
	for i, w := range words {
		if i == 0 || w.Group != words[i-1].Group {
			out.WriteString("<")
		}
		if w.IsCue {
			w.Text = strings.ToUpper(w.Text)
		}
		out.WriteString([]string{"", "~", "-", "^"}[w.Pitch] + w.Text)
		if i+1 == len(words) || w.Group != words[i+1].Group {
			out.WriteString(">")
		}
		if out.WriteString(strings.Repeat("*", int(w.Pause))); i+1 < len(words) && w.Move != words[i+1].Move {
			out.WriteString("//")
		}
		out.WriteString(" ")
	}
	return strings.TrimSpace(out.String())
}

func TestPauseClasses(t *testing.T) {
	for ms, want := range map[int]Pause{0: NoPause, 49: NoPause, 50: ShortPause, 249: ShortPause, 250: LongPause, 800: LongPause, 801: ExtendedPause} {
		assert.Equal(t, want, PauseOf(ms), ms)
	}
}

func TestGroupsMovesAndCues(t *testing.T) {
	const low, mid, high = 100, 130, 170
	for want, script := range map[string][]say{
		// The example of the paper's section 6.
		"<^YES>**// <^i'd ^like>* <-information -on ~beaters>": {{"yes", "y eh s", high, 400}, {"i'd", "ay d", high, 0}, {"like", "l ay k", high, 100},
			{"information", "ih n", mid, 0}, {"on", "aa n", mid, 0}, {"beaters", "b iy t", low, 0}},
		"<^now -go ~home>":                {{"now", "n aw", high, 0}, {"go", "g ow", mid, 0}, {"home", "hh ow m", low, 0}},
		"<~now>* <^go -home>":             {{"now", "n aw", low, 100}, {"go", "g ow", high, 0}, {"home", "hh ow m", mid, 0}},
		"<^one>** <^two>***// <~ten>":     {{"one", "w ah n", high, 400}, {"two", "t uw", high, 900}, {"ten", "t eh n", low, 0}},
		"<-a -big ~strength> <^is ^it>":   {{"a", "ax", mid, 0}, {"big", "b ih", mid, 0}, {"strength", "s t r eh ng", low, 0}, {"is", "ih z", high, 0}, {"it", "ih t", high, 0}},
		"<^ที ^นี้>* <~มา>":               {{"ที", "th ii", high, 0}, {"นี้", "n ii", high, 100}, {"มา", "m aa", low, 0}},
		"<-level -speech -stays -medium>": {{"level", "l eh", 128, 0}, {"speech", "p iy", 130, 0}, {"stays", "t ey", 132, 0}, {"medium", "m iy", 134, 0}},
	} {
		words := find(t, record(script...))
		assert.Equal(t, want, marked(words))
		if words[0].Text == "ที" {
			assert.True(t, words[0].IsCue && words[1].IsCue, "a Thai cue phrase that the aligner cut in two")
		}
	}
}

func TestPitchIsJudgedAgainstTheLexicalTone(t *testing.T) {
	semitones := func(n float64) float64 { return 150 * math.Exp2(n/12) }
	script := func(low, high string) Recording {
		return record(say{"มา", "m aː", 150, 0}, say{"ข่า", "kʰ aː" + low, semitones(-2), 0}, say{"ค้า", "kʰ aː" + high, semitones(1.6), 0})
	}
	assert.Equal(t, "<-มา ~ข่า ^ค้า>", marked(find(t, script("", ""))), "with no tones known")
	assert.Equal(t, "<-มา -ข่า -ค้า>", marked(find(t, script("˨˩", "˦˥"))), "with tones in the phones")
	r := script("", "")
	r.Tones = func(word string) []thai.Tone {
		return []thai.Tone{map[string]thai.Tone{"ข่า": thai.Low, "ค้า": thai.High}[word]}
	}
	assert.Equal(t, "<-มา -ข่า -ค้า>", marked(find(t, r)), "with tones from the spelling")
}

func TestSyllablesInEachPhoneSet(t *testing.T) {
	for _, c := range []struct{ text, phones, want string }{
		{"กฎหมาย", "k o˨˩ t̚ m aː˩˩˦ j", "k|o t 1, m|aː j 4"},
		{"ตะกร้า", "t a˨˩ k r aː˥˩", "t|a 1, k r|aː 2"},
		{"ตักลม", "t a˨˩ k̚ l o˧ m", "t|a k 1, l|o m 0"},
		{"มือขวา", "m vv0 z^ khw aa4 z^", "m|vv z 0, khw|aa z 4"},
		{"impressive", "IH0 M P R EH1 S IH0 V", "|ih m, p r|eh, s|ih v"},
		{"button", "b ʌ ʔ n̩", "b|ʌ, ʔ|n̩"},
		{"zzz", "spn", "|spn"},
	} {
		var got []string
		for _, s := range find(t, record(say{c.text, c.phones, 120, 0}))[0].Syllables {
			symbols := func(phones []Phone) (text string) {
				for _, p := range phones {
					text += " " + p.Symbol
				}
				return strings.TrimSpace(text)
			}
			onset, rhyme := s.Split()
			if got = append(got, symbols(onset)+"|"+symbols(rhyme)); s.HasTone {
				got[len(got)-1] += fmt.Sprint(" ", s.Tone)
			}
		}
		assert.Equal(t, c.want, strings.Join(got, ", "))
	}
}

func TestMisfitsNameTheCause(t *testing.T) {
	word := say{"ma", "m aa", 120, 0}
	for message, spoil := range map[string]func(*Recording){
		"it runs to 1.00 s, but the audio ends at 0.50 s": func(r *Recording) { r.Samples = r.Samples[:4000] },
		"the audio has speech after that":                 func(r *Recording) { r.Words, r.Phones = r.Words[:2], r.Phones[:4] },
		"3 of its 5 vowels fall on silence":               func(r *Recording) { clear(r.Samples[:4800]) },
		"the audio is silent":                             func(r *Recording) { clear(r.Samples) },
		`the word "ma" at 0.800 s has no phones`:          func(r *Recording) { r.Phones = r.Phones[:8] },
		`do not fit the word "ma"`:                        func(r *Recording) { r.Words[1].Text = "" },
		"comes after the last word":                       func(r *Recording) { r.Words = r.Words[:4] },
		"the word tier has no words":                      func(r *Recording) { r.Words = nil },
	} {
		r := record(word, word, word, word, word)
		spoil(&r)
		_, err := Find(r)
		assert.ErrorContains(t, err, message)
	}
}
