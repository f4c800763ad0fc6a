package latin

import (
	"math"
	"strings"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
)

// A Romanised model reads Thai that is written in Latin letters. Romanisation
// hides tone and vowel length, so each syllable gets its commonest sound.
type Romanised struct {
	Syllables learn.Table // of a syllable in RTGS: its cost, then its sound
	Origin    learn.Table // the log-odds that a word is Thai, by its letter n-grams
}

const (
	// SyllableWidth is that of a row of Syllables.
	SyllableWidth      = 7
	maxSyllableLetters = 8
	// bareVowelCost gives a consonant between vowels to the second: anu-tin.
	bareVowelCost = 4 * learn.Scale
)

// Informal lists how people depart from RTGS in names, and what RTGS has there.
var Informal = []string{
	"porn", "phon", "korn", "kon", "torn", "thon", "sorn", "son", "orn", "on",
	"bh", "ph", "dh", "th", "v", "w", "ee", "i", "oo", "u", "sri", "si",
}

var toRTGS = sync.OnceValue(func() *strings.Replacer { return strings.NewReplacer(Informal...) })

// SyllableKey tells the last syllable from the others, as it is more often long.
func SyllableKey(roman string, last bool) learn.Key {
	return learn.Key(0).WithString(roman).WithFlag(last)
}

// OriginFeatures appends what tells romanised Thai from English.
func OriginFeatures(dst []learn.Key, letters string) []learn.Key {
	w := word(letters)
	for i := -1; i < len(letters); i++ {
		key := originLetters
		for j := i; j < min(i+4, len(letters)+1); j++ {
			key = key.With(w.letter(j))
			dst = append(dst, key)
		}
	}
	return append(dst, originLength.With(uint64(len(letters))))
}

// Thai returns the sounds of letters if they are romanised Thai, or else nil.
func (m *Model) Thai(letters string) []thai.Syllable {
	// In Thai text, a longer word that English lacks is likely to be a Thai name.
	const nameLetters, namePrior = 6, 3 * learn.Scale / 2
	var features [4 * (MaxLetters + 2)]learn.Key
	odds := m.Romanised.Origin.Sum(OriginFeatures(features[:0], letters))
	if len(letters) >= nameLetters && m.Words.Cost(letters) == 0 {
		odds += namePrior
	}
	if odds <= 0 {
		return nil
	}
	return m.Romanised.Divide(letters)
}

// Divide returns the likeliest syllables that letters romanise, or nil.
func (m *Romanised) Divide(letters string) (sounds []thai.Syllable) {
	roman := toRTGS().Replace(letters)
	type rest struct {
		cost, next int
		row        []int16
	}
	best := make([]rest, len(roman)+1)
	for from := len(roman) - 1; from >= 0; from-- {
		best[from].cost = math.MaxInt32
		for to := from + 1; to <= min(len(roman), from+maxSyllableLetters); to++ {
			row := m.Syllables.Row(SyllableKey(roman[from:to], to == len(roman)))
			if row == nil {
				continue
			}
			cost := int(row[0])
			if from > 0 && thai.Consonant(row[1]) == thai.Glottal {
				cost += bareVowelCost
			}
			if best[to].cost < best[from].cost-cost {
				best[from] = rest{best[to].cost + cost, to, row}
			}
		}
	}
	for at := best[0]; at.row != nil; at = best[at.next] {
		sounds = append(sounds, thai.Syllable{
			Initial: thai.Consonant(at.row[1]), Medial: thai.Consonant(at.row[2]),
			Vowel: thai.Vowel(at.row[3]), Long: at.row[4] != 0,
			Final: thai.Consonant(at.row[5]), Tone: thai.Tone(at.row[6]),
		})
	}
	return sounds
}

// Spell writes sounds as ordinary Thai, without the marks that make a respelling exact.
func Spell(sounds []thai.Syllable) string {
	var spelling strings.Builder
	for i := range sounds {
		respelling := thai.Respell.Format(sounds[i : i+1])
		for _, r := range respelling {
			if r != 'ฺ' && thai.LetterOf(r).Spells() && (r != '็' || !strings.ContainsAny(respelling, "ิ่้๊๋")) {
				spelling.WriteRune(r)
			}
		}
	}
	return spelling.String()
}
