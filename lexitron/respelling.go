package lexitron

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

const (
	phinthu = 'ฺ'      // binds a consonant to the next, or keeps a final's own sound
	macron  = '\u0304' // mid tone where the script cannot write it
)

// letterSounds gives each consonant letter's sound as an initial, and the
// plain letter that a final sounds like.
var letterSounds = []struct {
	letters string
	initial thai.Consonant
	final   string
}{
	{"ก", thai.K, "ก"}, {"ขฃคฅฆ", thai.Kh, "ก"}, {"ง", thai.Ng, "ง"},
	{"จ", thai.C, "ด"}, {"ฉชฌ", thai.Ch, "ด"}, {"ซศษส", thai.S, "ด"},
	{"ฎด", thai.D, "ด"}, {"ฏต", thai.T, "ด"}, {"ฐฑฒถทธ", thai.Th, "ด"}, {"ณน", thai.N, "น"},
	{"บ", thai.B, "บ"}, {"ป", thai.P, "บ"}, {"ผพภ", thai.Ph, "บ"}, {"ฝฟ", thai.F, "ฟฺ"}, {"ม", thai.M, "ม"},
	{"ญ", thai.J, "น"}, {"ย", thai.J, "ย"}, {"ร", thai.R, "น"}, {"ลฬ", thai.L, "น"}, {"ว", thai.W, "ว"},
	{"หฮ", thai.H, ""}, {"อ", thai.Glottal, ""},
}

// boundPairs need no phinthu: clusters, and a silent letter with the one that it leads.
const boundPairs = "กร กล กว ขร ขล ขว คร คล คว ตร ปร ปล ผล พร พล บร บล ดร ทร ฟร ฟล หง หญ หน หม หย หร หล หว อย"

func soundsOf(letter rune) (initial thai.Consonant, final string) {
	for _, s := range letterSounds {
		if strings.ContainsRune(s.letters, letter) {
			return s.initial, s.final
		}
	}
	return thai.NoConsonant, ""
}

// rhymes maps the spelling of each rhyme, with a hyphen for the initial, to
// its sound. It inverts thai.Respell, so the two cannot drift apart.
var rhymes = sync.OnceValue(func() map[string]thai.Syllable {
	rhymes := map[string]thai.Syllable{}
	// Where two rhymes are spelled alike, the later is the common one.
	for vowel := thai.A; vowel <= thai.Ua; vowel++ {
		for _, long := range []bool{false, true} {
			for final := thai.NoConsonant; final <= thai.J; final++ {
				if final != thai.Glottal {
					s := thai.Syllable{Initial: thai.K, Vowel: vowel, Long: long, Final: final}
					s.Tone = tone.Rule(thai.MidClass, tone.NoMark, s)
					rhymes[strings.Replace(thai.Respell.Format([]thai.Syllable{s}), "ก", "-", 1)] = s
				}
			}
		}
	}
	for typed, plain := range map[string]string{"ใ-": "ไ-", "-ัย": "ไ-", "ไ-ย": "ไ-", "-ัม": "-ำ", "เ-อม": "เ-ิม", "เ-อน": "เ-ิน"} {
		rhymes[typed] = rhymes[plain]
	}
	return rhymes
})

func parseRespelling(text string) ([]thai.Syllable, error) {
	var cleaner thai.Cleaner
	var syllables []thai.Syllable
	isBreak := func(r rune) bool {
		return unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) || strings.ContainsRune(".·−", r)
	}
	for spelling := range strings.FieldsFuncSeq(text, isBreak) {
		s, ok := parseRespelledSyllable(spelling)
		if !ok {
			s, ok = parseRespelledSyllable(cleaner.Clean(spelling))
		}
		if !ok {
			return nil, fmt.Errorf("%.40q is not one plainly spelled syllable; write as in สะ-หวัด-ดี", spelling)
		}
		syllables = append(syllables, s)
	}
	return syllables, nil
}

func parseRespelledSyllable(spelling string) (thai.Syllable, bool) {
	var letters []rune
	var mark rune
	marked := 0 // how many letters precede the mark
	for _, r := range spelling {
		switch {
		case r == '์' && len(letters) > 1:
			letters = letters[:len(letters)-1]
			marked = min(marked, len(letters))
		case mark == 0 && (r == macron || thai.LetterOf(r).IsToneMark()):
			mark, marked = r, len(letters)
		default:
			letters = append(letters, r)
		}
	}
	s, class, ok := soundOut(letters, marked)
	// Only then may the last letter be an irregular final: เปล is not เป็น.
	if last := len(letters) - 1; !ok && last > 0 {
		if _, final := soundsOf(letters[last]); final != "" {
			s, class, ok = soundOut(append(letters[:last], []rune(final)...), min(marked, last))
		}
	}
	s.Tone = thai.Mid
	if ok && mark != macron {
		s.Tone = tone.Rule(class, tone.MarkOf(thai.LetterOf(mark)), s)
	}
	return s, ok
}

// soundOut finds the shortest onset that leaves a rhyme and that reaches the
// consonant under the tone mark, which follows letters[:marked].
func soundOut(letters []rune, marked int) (s thai.Syllable, class thai.Class, ok bool) {
	start := 0
	if len(letters) > 0 && thai.LetterOf(letters[0]).IsLeadingVowel() {
		start = 1
	}
	const longestOnset = 5 // หฺมฺล
	for end := start + 1; end <= min(len(letters), start+longestOnset); end++ {
		if end < marked && slices.ContainsFunc(letters[end:marked], isConsonant) {
			continue
		}
		if s, ok = rhymes()[string(letters[:start])+"-"+string(letters[end:])]; ok {
			if s.Initial, s.Medial, class = soundOutOnset(letters[start:end]); class != thai.NoClass {
				return s, class, true
			}
		}
	}
	return s, thai.NoClass, false
}

// soundOutOnset returns NoClass if letters cannot begin a syllable.
func soundOutOnset(letters []rune) (initial, medial thai.Consonant, class thai.Class) {
	var sounds []thai.Consonant
	for i, r := range letters {
		if r == phinthu && i > 0 && i < len(letters)-1 {
			continue
		}
		sound, _ := soundsOf(r)
		if sound == thai.NoConsonant || i > 0 && letters[i-1] != phinthu && !strings.Contains(boundPairs, string(letters[i-1:i+1])) {
			return 0, 0, thai.NoClass
		}
		sounds = append(sounds, sound)
	}
	if len(sounds) > 1 && (letters[0] == 'ห' && sounds[1].IsSonorant() || letters[0] == 'อ' && sounds[1] == thai.J) {
		sounds = sounds[1:]
	}
	class = thai.LetterOf(letters[0]).Class()
	switch {
	case len(sounds) == 1:
		return sounds[0], thai.NoConsonant, class
	case len(sounds) == 2 && (sounds[1] == thai.R || sounds[1] == thai.L || sounds[1] == thai.W):
		return sounds[0], sounds[1], class
	}
	return 0, 0, thai.NoClass
}

func isConsonant(r rune) bool { return thai.LetterOf(r).IsConsonant() }
