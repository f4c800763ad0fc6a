package spoken_test

import (
	"cmp"
	"hash/crc32"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/edit"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken"
	"github.com/siang-tts/siang/thai/spoken/internal/accent"
	"github.com/siang-tts/siang/thai/spoken/internal/latin"
	"github.com/siang-tts/siang/thai/spoken/train"
)

// reader returns a function that gives siang's sounds of a text.
func reader(t *testing.T) func(text string) []thai.Syllable {
	frontend, err := siang.New()
	require.NoError(t, err)
	return func(text string) (sounds []thai.Syllable) {
		u, err := frontend.Phones(text)
		require.NoError(t, err)
		for i := range u.Words {
			sounds = u.Words[i].AppendSounds(sounds)
		}
		return sounds
	}
}

// guessed returns the sounds and the spelling that m gives some words, without their rows in the table.
func guessed(m *latin.Model, read func(string) []thai.Syllable, words string) (sounds []thai.Syllable, spelling string) {
	for word := range strings.FieldsSeq(words) {
		for _, token := range spoken.Guess(m, word) {
			if spelling += token.Text; token.Sounds != nil {
				sounds = append(sounds, *token.Sounds...)
			} else {
				sounds = append(sounds, read(token.Text)...)
			}
		}
	}
	return sounds, spelling
}

// commonEnglish returns the 10,000 commonest words of four letters or more that CMUdict has.
func commonEnglish(t *testing.T) (d *train.Data, words []string, phones map[string][][]accent.Phone) {
	d, err := train.Read(dataFolder(t))
	require.NoError(t, err)
	phones = map[string][][]accent.Phone{}
	for _, e := range d.English {
		if len(e.Letters) >= 4 && !strings.Contains(e.Letters, "'") {
			phones[e.Letters] = append(phones[e.Letters], e.Phones)
		}
	}
	words = slices.SortedFunc(maps.Keys(phones), func(a, b string) int {
		return cmp.Or(cmp.Compare(d.Subtitles[b], d.Subtitles[a]), strings.Compare(a, b))
	})
	return d, words[:10_000], phones
}

// heardAs lists the Thai rhymes, by vowel or by vowel and glide, in which an English vowel is still heard.
var heardAs = map[accent.Phone][]thai.Syllable{
	accent.AA: {{Vowel: thai.A}, {Vowel: thai.Aw}},
	accent.AE: {{Vowel: thai.Ae}, {Vowel: thai.A}},
	accent.AH: {{Vowel: thai.A}},
	accent.AO: {{Vowel: thai.Aw}},
	accent.AW: {{Vowel: thai.A, Final: thai.W}},
	accent.AY: {{Vowel: thai.A, Final: thai.J}},
	accent.EH: {{Vowel: thai.E}, {Vowel: thai.Ae}},
	accent.ER: {{Vowel: thai.Oe}},
	accent.EY: {{Vowel: thai.E}},
	accent.IH: {{Vowel: thai.I}, {Vowel: thai.Ia}},
	accent.IY: {{Vowel: thai.I}, {Vowel: thai.Ia}},
	accent.OW: {{Vowel: thai.O}},
	accent.OY: {{Vowel: thai.Aw, Final: thai.J}},
	accent.UH: {{Vowel: thai.U}, {Vowel: thai.Ua}, {Vowel: thai.Ia, Final: thai.W}},
	accent.UW: {{Vowel: thai.U}, {Vowel: thai.I, Final: thai.W}},
}

// survives reports whether said has a syllable for each vowel of phones, and
// keeps the stressed one. A short /a/ may part two consonants.
func survives(phones []accent.Phone, said []thai.Syllable) bool {
	if len(phones) == 0 || len(said) == 0 {
		return len(said) == 0 && !slices.ContainsFunc(phones, accent.Phone.IsVowel)
	}
	phone, s := phones[0], said[0]
	if !phone.IsVowel() {
		parts := len(phones) > 2 && !phones[1].IsVowel() && len(said) > 1 && s.IsShortA()
		return survives(phones[1:], said) || parts && survives(phones[1:], said[1:])
	}
	heard := slices.ContainsFunc(heardAs[phone.Plain()], func(rhyme thai.Syllable) bool {
		return rhyme.Vowel == s.Vowel && (rhyme.Final == thai.NoConsonant || rhyme.Final == s.Final)
	})
	return (heard || !phone.IsStressed()) && survives(phones[1:], said[1:])
}

func anySurvives(variants [][]accent.Phone, said []thai.Syllable) bool {
	return slices.ContainsFunc(variants, func(phones []accent.Phone) bool { return survives(phones, said) })
}

func TestFigureEnglish(t *testing.T) {
	_, words, phones := commonEnglish(t)
	read := reader(t)
	var kept, readBack share
	for _, word := range words {
		kept.add(anySurvives(phones[word], read(word)))
		sounds, spelling := guessed(latin.Embedded(), read, word)
		readBack.addNearest(roughly(read(spelling)), roughly(sounds))
	}
	kept.report(t, "words whose syllables and stressed vowel survive", 93)
	readBack.report(t, "syllables that the spelling gives back, tone and length aside", 93)
}

func TestFigureHeldOut(t *testing.T) {
	d, words, phones := commonEnglish(t)
	heldOut := func(word string) bool { return crc32.ChecksumIEEE([]byte(word))%10 == 0 }
	d.English = slices.DeleteFunc(d.English, func(e train.Entry) bool { return heldOut(e.Letters) })
	m, read := d.Train(), reader(t)
	var kept share
	for _, word := range words {
		if heldOut(word) {
			sounds, _ := guessed(m, read, word)
			kept.add(anySurvives(phones[word], sounds))
		}
	}
	kept.report(t, "held-out words whose syllables and stressed vowel survive", 82)
}

// roughly returns sounds without tone and length, and with only Thai finals.
func roughly(sounds []thai.Syllable) []thai.Syllable {
	native := map[thai.Consonant]thai.Consonant{thai.L: thai.N, thai.S: thai.T, thai.Ch: thai.T, thai.F: thai.P}
	sounds = slices.Clone(sounds)
	for i, s := range sounds {
		sounds[i].Tone, sounds[i].Long, sounds[i].Final = thai.Mid, false, cmp.Or(native[s.Final], s.Final)
	}
	return sounds
}

// addNearest counts the syllables of the nearest reference, less the edits that turn got into it.
func (s *share) addNearest(got []thai.Syllable, references ...[]thai.Syllable) {
	nearest, length := math.MaxInt, 0
	for _, want := range references {
		if d := edit.Distance(got, want); d < nearest {
			nearest, length = d, len(want)
		}
	}
	s.part, s.whole = s.part+length-nearest, s.whole+length
}

// TestFigureLoanwords compares the accent with the Thai spellings of English
// words, and with the tones and lengths of those that Wiktionary has.
func TestFigureLoanwords(t *testing.T) {
	lexicon, err := lexitron.ReadFile(filepath.Join(dataFolder(t), "lexicon", "wiktionary.tsv"))
	require.NoError(t, err)
	attested := map[string][][]thai.Syllable{}
	for _, e := range lexicon.Entries {
		attested[e.Word] = append(attested[e.Word], e.Syllables)
	}
	read, spelled, spoken := reader(t), map[string][][]thai.Syllable{}, map[string][][]thai.Syllable{}
	eachLine(t, "lexicon/transliterations.tsv", func(row string) {
		columns := strings.Split(row, "\t")
		if english := strings.TrimSpace(columns[1]); thai.IsWord(columns[0]) && len(english) <= latin.MaxLetters && strings.Trim(english, latin.Alphabet+" ") == "" {
			spelled[english] = append(spelled[english], roughly(read(columns[0])))
			spoken[english] = append(spoken[english], attested[columns[0]]...)
		}
	})
	var syllables, tones, allMid, lengths share
	for english, references := range spelled {
		got, _ := guessed(latin.Embedded(), read, english)
		syllables.addNearest(roughly(got), references...)
		alike := slices.DeleteFunc(spoken[english], func(want []thai.Syllable) bool { return !slices.Equal(roughly(want), roughly(got)) })
		for i := 0; i < len(got) && len(alike) > 0; i++ {
			tones.add(slices.ContainsFunc(alike, func(want []thai.Syllable) bool { return want[i].Tone == got[i].Tone }))
			allMid.add(slices.ContainsFunc(alike, func(want []thai.Syllable) bool { return want[i].Tone == thai.Mid }))
			lengths.add(slices.ContainsFunc(alike, func(want []thai.Syllable) bool { return want[i].Long == got[i].Long }))
		}
	}
	syllables.report(t, "syllables like those of the Thai spelling, tone and length aside", 60)
	tones.report(t, "tones like Wiktionary's", 85)
	lengths.report(t, "lengths like Wiktionary's", 85)
	t.Logf("mid tone throughout would give %d of %d", allMid.part, allMid.whole)
}
