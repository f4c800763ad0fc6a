package annotate_test

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/utterance"
)

// edited returns the first release's file with its first line that starts with old replaced.
func edited(t *testing.T, old, line string) string {
	t.Helper()
	text := firstRelease(t).Profile.String()
	found := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(old) + `.*$`).FindStringIndex(text)
	require.NotNil(t, found, old)
	return text[:found[0]] + line + text[found[1]:]
}

func withEdit(t *testing.T, old, line string) annotate.Options {
	t.Helper()
	profile, err := annotate.ReadProfile(strings.NewReader(edited(t, old, line)), "edited")
	require.NoError(t, err)
	return annotate.Options{Profile: profile}
}

func TestAnEditChangesWhatItNames(t *testing.T) {
	plain := annotated(t, firstRelease(t), twoPhrases)
	longer := annotated(t, withEdit(t, "[rhyme]", "[rhyme]\nbefore_pause 2"), twoPhrases)
	assert.Equal(t, plain[1].Syllables, longer[1].Syllables)
	assert.InDelta(t, 2*plain[2].Syllables[0].PhoneMs[2], longer[2].Syllables[0].PhoneMs[2], 1)

	assert.Equal(t, 900, annotated(t, withEdit(t, "break.6", "break.6 900"), twoPhrases)[5].PauseMs)

	higher := withEdit(t, "high_hz", "high_hz 300")
	assert.InDelta(t, 100*math.Pow(3, 0.625), annotated(t, higher, twoPhrases)[0].Syllables[0].PitchHz[0], 0.1)
	higher.PitchHighHz = 180
	assert.Equal(t, plain, annotated(t, higher, twoPhrases), "the options win over the profile's range")
}

func TestABadProfileNamesItsFault(t *testing.T) {
	for _, c := range []struct{ old, line, want string }{
		{"siang-profile", "hello", "p:1: this is not a voice profile"},
		{"siang-profile", "siang-profile 2", "p:1: the profile has version 2"},
		{"[pause]", "", "p:6: writers comes before any [section]"},
		{"[pause]", "[paws]", "p:5: there is no section [paws]"},
		{"writers", "riders 1", "p:6: [pause] has no line named riders"},
		{"writers", "writers 1\nwriters 2", "p:7: writers is given twice"},
		{"writers", "writers NaN", "p:6: writers is NaN: it must be a number"},
		{"tone.mid", "tone.mid 1 2", "tone.mid has 2 numbers, and needs 3"},
		{"break.4", "break.4 0", "break.4 is 0: it must be above 0"},
		{"unit_ms", "unit_ms -1", "it must not be below 0"},
		{"medial", "", "p: [onset_ms] lacks the line medial"},
		{"[rhyme]", "", "p: the section [rhyme] is missing"},
		{"highest", "highest 0", "lowest must be below highest"},
		{"high_hz", "high_hz 90", "low_hz must be below high_hz"},
	} {
		_, err := annotate.ReadProfile(strings.NewReader(edited(t, c.old, c.line)), "p")
		assert.ErrorContains(t, err, c.want)
	}
}

func TestTheDefaultProfileIsAFewHundredNumbersAndNoThai(t *testing.T) {
	text := new(annotate.Profile).String()
	assert.NotRegexp(t, `\p{Thai}`, text)
	values := regexp.MustCompile(`(?m)#.*$`).ReplaceAllString(text, "")
	assert.Less(t, len(regexp.MustCompile(` -?\d`).FindAllString(values, -1)), 400)

	copied, err := annotate.ReadProfile(strings.NewReader(text), "copy")
	require.NoError(t, err)
	assert.Equal(t, annotated(t, annotate.Options{}, fiveTones), annotated(t, annotate.Options{Profile: copied}, fiveTones))
}

func FuzzReadProfile(f *testing.F) {
	f.Add(firstRelease(f).Profile.String())
	f.Add(strings.NewReplacer("[rhyme]", "[rhyme]\nunits 10000", "[register]", "[register]\nplace -10000").Replace(firstRelease(f).Profile.String()))
	f.Fuzz(func(t *testing.T, text string) {
		profile, err := annotate.ReadProfile(strings.NewReader(text), "p")
		if err != nil {
			return
		}
		for _, s := range syllablesOf(annotated(t, annotate.Options{Profile: profile}, twoPhrases)) {
			require.Positive(t, s.PhoneMs[2])
			require.True(t, s.PitchHz[1] >= 30 && s.PitchHz[1] <= 1000)
		}
	})
}

func semitonesBetween(from, to float32) float64 { return 12 * math.Log2(float64(to/from)) }

func TestTheFallingToneFallsOnlyBeforeAPause(t *testing.T) {
	s := syllablesOf(annotated(t, annotate.Options{},
		"ตา/NOUN/2/nsubj/t-aa-z^-0 ฆ่า/VERB/0/root/kh-aa-z^-2 ปลา/NOUN/2/obj/pl-aa-z^-0 ห้า/NUM/3/nummod/h-aa-z^-2"))
	inside, final := s[1].PitchHz, s[3].PitchHz
	assert.InDelta(t, 0, semitonesBetween(inside[0], inside[2]), 1.5)
	assert.Greater(t, semitonesBetween(s[0].PitchHz[1], inside[1]), 2.0)
	assert.Less(t, semitonesBetween(final[0], final[2]), -4.0)
}

func TestAHighToneRaisesTheStartOfTheNext(t *testing.T) {
	startAfter := func(tone string) float32 {
		return syllablesOf(annotated(t, annotate.Options{}, strings.Replace(twoPhrases, "m-aa-z^-0", "m-aa-z^-"+tone, 1)))[1].PitchHz[0]
	}
	assert.Greater(t, semitonesBetween(startAfter("1"), startAfter("3")), 1.0)
}

func TestAWordAloneKeepsItsCitationTones(t *testing.T) {
	for _, word := range []string{"ข่า/NOUN/0/root/kh-aa-z^-1", "ขา/NOUN/0/root/kh-aa-z^-4", "พ่อ/NOUN/0/root/ph-@@-z^-2 +แม่/NOUN/1/conj/m-xx-z^-2"} {
		pitch := func(o annotate.Options) string {
			return listOf(syllablesOf(annotated(t, o, word)), func(s utterance.Syllable) [3]float32 { return s.PitchHz })
		}
		assert.Equal(t, pitch(firstRelease(t)), pitch(annotate.Options{}), word)
	}
}

func TestFinalLengtheningIsAboutThreefold(t *testing.T) {
	s := syllablesOf(annotated(t, annotate.Options{}, twoPhrases))
	assert.InDelta(t, 3.5, float64(s[2].PhoneMs[2])/float64(s[2].PhoneMs[2]-s[2].LengtheningMs), 1)
	assert.Greater(t, s[2].PhoneMs[2], 3*s[1].PhoneMs[2])
	assert.Zero(t, s[0].LengtheningMs)
	assert.Greater(t, int(s[2].LengtheningMs), s[2].Ms()/2)
}

func TestTheCurriesDifferAudibly(t *testing.T) {
	kaeng := func(sentence string) float64 {
		words := tree(t, sentence)
		annotate.New(annotate.Options{}).AnnotateTree(words)
		return float64(words[0].Syllables[0].Ms())
	}
	assert.Greater(t, kaeng(curryIsTooSpicy), 1.25*kaeng(tooMuchCurry))
}

func TestJoinedTokensAreStressedAsOneWord(t *testing.T) {
	stress := func(text string) string {
		return listOf(syllablesOf(annotated(t, firstRelease(t), text)), func(s utterance.Syllable) bool { return s.Stressed })
	}
	assert.Equal(t, stress("เจ้าหน้าที่/NOUN/2/nsubj/c-aa-w^-2|n-aa-z^-2|th-ii-z^-2 มา/VERB/0/root/m-aa-z^-0"),
		stress("เจ้า/NOUN/4/nsubj/c-aa-w^-2 +หน้า/NOUN/1/nmod/n-aa-z^-2 +ที่/PRON/4/nsubj/th-ii-z^-2 มา/VERB/0/root/m-aa-z^-0"))
}
