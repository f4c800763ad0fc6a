package synth

import (
	"encoding/xml"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

func TestNoAlphabetLosesAPhone(t *testing.T) {
	for a := range alphabets {
		for _, s := range everySyllable() {
			phones := a.phones(s)
			has := [4]bool{true, s.Medial != 0, true, s.Final != 0}
			for part := range phones {
				require.Equal(t, has[part], phones[part] != "", "alphabet %d, %v", a, s)
			}
		}
	}
}

func TestNoAlphabetMergesPhones(t *testing.T) {
	for a := range alphabets {
		seen := map[string]bool{"": true}
		for _, table := range [][]symbols{consonants[1:], shortVowels[:], longVowels[:thai.Ia], tones[:]} {
			for _, row := range table {
				if isUnmarked := row[a] == "" && (a == sampa || row == tones[thai.Mid]); !isUnmarked {
					assert.False(t, seen[row[a]], "alphabet %d has %q twice", a, row[a])
				}
				seen[row[a]] = true
			}
		}
	}
}

func TestPhonemeLines(t *testing.T) {
	for _, c := range []struct {
		items                              []string
		piper, piperWords, kokoro, vachana string
	}{
		{nil, "", "", "", ""},
		{[]string{"(", "!"}, "", "", "", ""},
		{[]string{hello, polite}, "sa2wat2diː1kʰrap4", "sa2wat2diː1 kʰrap4", "sa↓.wat↓.diː→ kʰrap↑", "sàwàtdiː kʰráp"},
		{[]string{will, "DE", invite, "ID", friend}, "ca2cʰɤːn1 pʰɯːan3", "ca2 cʰɤːn1, pʰɯːan3", "ʨaʔ↓ ʨʰɤːn→ pʰɯan↘", "tɕà tɕʰəːn, pʰɯ̂ən"},
		{[]string{will, "SI", will, "?", ")"}, "ca2 ca2?", "ca2. ca2?", "ʨaʔ↓ ʨaʔ↓", "tɕà, tɕà"},
		{[]string{will, "!!!!!", "SI", will, "-", will}, "ca2!!! ca2-ca2", "ca2!!! ca2- ca2", "ʨaʔ↓ ʨaʔ↓ ʨaʔ↓", "tɕà, tɕà tɕà"},
		{[]string{"ขอ=kh-@@-z^-4"}, "kʰɔː5", "kʰɔː5", "kʰɔː↗", "kʰɔ̌ː"},
	} {
		u := line(t, c.items...)
		assert.Equal(t, c.piper, string(AppendPiper(nil, u)))
		assert.Equal(t, c.piperWords, string(Piper{WordSpaces: true}.Append(nil, u)))
		assert.Equal(t, c.kokoro, string(AppendKokoro(nil, u)))
		assert.Equal(t, norm.NFD.String(c.vachana), string(AppendVachana(nil, u)))
	}
}

const tinyVoice = `{"phoneme_id_map": {"_": [0], "^": [1], "$": [2], "c": [16], "a": [14, 15], "2": [132], "aɪ": [161]}}`

func TestPiperIDs(t *testing.T) {
	voice, err := ParsePiperVoice([]byte("\uFEFF" + tinyVoice))
	require.NoError(t, err)
	ids, err := voice.AppendIDs([]byte("x|"), line(t, will))
	require.NoError(t, err)
	assert.Equal(t, "x|1 0 16 0 14 15 0 132 0 2", string(ids))

	ids, err = voice.AppendIDs([]byte("x|"), line(t, will, "ID", will))
	assert.EqualError(t, err, "the voice's phoneme_id_map has no id for ' '")
	assert.Equal(t, "x|", string(ids))
}

func TestDefaultPiperVoiceHasEverySymbol(t *testing.T) {
	voice := DefaultPiperVoice()
	ids, err := voice.AppendIDs(nil, line(t, will, will))
	require.NoError(t, err)
	assert.Equal(t, "1 0 16 0 14 0 132 0 16 0 14 0 132 0 2", string(ids))

	voice.Form.WordSpaces = true
	ids, err = voice.AppendIDs(nil, line(t, will, will))
	require.NoError(t, err)
	assert.Equal(t, "1 0 16 0 14 0 132 0 3 0 16 0 14 0 132 0 2", string(ids))

	u := line(t, will, ".,?", will, "!:;", will, "-")
	u.Words = append(u.Words, word("คำ", utterance.SD, everySyllable()...))
	_, err = voice.AppendIDs(nil, u)
	assert.NoError(t, err)
}

func TestBadPiperVoices(t *testing.T) {
	for config, cause := range map[string]string{
		"\x08\x07onnx":                   "not the JSON configuration",
		`{"audio": {}}`:                  "it has no phoneme_id_map",
		`{"phoneme_id_map": {"_": 0}}`:   "not the JSON configuration",
		`{"phoneme_id_map": {"_": [0]}}`: "no id for '^'",
	} {
		_, err := ParsePiperVoice([]byte(config))
		assert.ErrorContains(t, err, cause)
	}
}

func TestKokoroCutsAtTheStrongestBreak(t *testing.T) {
	var items []string
	for i := range 100 { // 7 characters each
		items = append(items, map[int]string{20: "SI", 50: "ID", 60: "ID", 61: "DE"}[i], polite)
	}
	var words []int
	for piece := range strings.SplitSeq(string(AppendKokoro(nil, line(t, items...))), "\t") {
		words = append(words, len(strings.Fields(piece)))
	}
	assert.Equal(t, []int{20, 40, 40}, words)
}

func TestKokoroPiecesFitAndLoseNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, longestWord := range []int{1, 4, 4, 300} {
		u := randomLine(random, 200, longestWord)
		syllables, got := 0, string(AppendKokoro([]byte("ก่อน"), u)[len("ก่อน"):])
		for _, w := range u.Words {
			syllables += len(w.Syllables)
		}
		assert.Len(t, regexp.MustCompile("[→↓↘↑↗]").FindAllString(got, -1), syllables)
		for piece := range strings.SplitSeq(got, "\t") {
			assert.LessOrEqual(t, utf8.RuneCountInString(piece), 297)
			assert.Regexp(t, `^[^ .,?][^,?]*[→↓↘↑↗]$`, piece)
		}
	}
}

func TestWholeKokoroIsCutNowhere(t *testing.T) {
	whole, err := AppendWholeKokoro(nil, line(t, slices.Repeat([]string{polite}, 73)...))
	require.NoError(t, err)
	assert.Equal(t, strings.Repeat(" kʰrap↑", 73)[1:], string(whole))
	_, err = AppendWholeKokoro(nil, line(t, slices.Repeat([]string{polite}, 74)...))
	assert.ErrorContains(t, err, "limit of 510")
}

func TestADictionaryWordIsOneWord(t *testing.T) {
	joined, whole := line(t, polite, "DE", will, invite), line(t, polite, "DE", "จะเชิญ=c-a-z^-1|ch-qq-n^-0")
	joined.Words[1].Tag, joined.Words[1].Head, joined.Words[2].Joined = "AUX", 3, true
	whole.Words[1].Syllables = slices.Concat(joined.Words[1].Syllables, joined.Words[2].Syllables)
	for name, format := range map[string]func([]byte, *utterance.Utterance) []byte{
		"piper": AppendPiper, "kokoro": AppendKokoro, "vachana": AppendVachana, "espeak": AppendEspeak,
		"pho": AppendPho, "hts": AppendHTS, "ssml": SSML{}.Append,
	} {
		assert.Equal(t, string(format(nil, whole)), string(format(nil, joined)), name)
	}
	assert.Equal(t, gridOf(t, whole), gridOf(t, joined))
	assert.Equal(t, "kʰrap4 ca2 cʰɤːn1", string(Piper{WordSpaces: true}.Append(nil, joined)), "old voices were trained on tokens")
}

func TestSSML(t *testing.T) {
	u := line(t, will, "DE", invite, "SI", polite)
	assert.Equal(t, `<p><s><phoneme alphabet="ipa" ph="t͡ɕaʔ˨˩">จะ</phoneme><break strength="x-weak"/>`+
		`<prosody rate="71%"><phoneme alphabet="ipa" ph="t͡ɕʰɤːn˧">เชิญ</phoneme></prosody><break time="300ms"/></s>`+
		`<s><prosody rate="71%"><phoneme alphabet="ipa" ph="kʰrap̚˦˥">ครับ</phoneme></prosody><break time="300ms"/></s></p>`,
		string(SSML{}.Append(nil, u)))
	assert.Equal(t, "<p><s><phoneme alphabet=\"ipa\" ph=\"t͡ɕa\u0300\">จะ</phoneme>"+
		"<prosody rate=\"-29%\"><phoneme alphabet=\"ipa\" ph=\"tɕʰəːn\u0304\">เชิญ</phoneme></prosody><break time=\"300ms\"/></s></p>",
		string(SSML{AzureVoice: "v"}.Append(nil, line(t, will, "DE", invite))))
}

// xmlText returns the text of a document, which must be well-formed.
func xmlText(t *testing.T, document string) (text string) {
	t.Helper()
	for decoder := xml.NewDecoder(strings.NewReader(document)); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return strings.TrimSpace(text)
		}
		require.NoError(t, err, document)
		if data, isText := token.(xml.CharData); isText {
			text += string(data)
		}
	}
}

func TestSSMLKeepsTextAsText(t *testing.T) {
	u := line(t, `<"'`, will, "]]>", invite, friend, "ID", polite, "</script>", "\x00\xff")
	for i := 3; i <= 5; i++ { // one token of three words, with a pause in it
		u.Words[i].Kind, u.Words[i].Written, u.Words[i].Span = utterance.Symbol, "a&b", u.Words[3].Span
	}
	for _, s := range []SSML{{}, {AzureVoice: `"><`}} {
		document := s.Header() + string(s.Append(nil, u)) + s.Footer()
		assert.Equal(t, `<"'จะ]]>a&b</script>`+"\uFFFD\uFFFD", xmlText(t, document))
		assert.Equal(t, 3, strings.Count(document, "<phoneme "))
	}
}

func TestEspeakInputHoldsNoneOfTheText(t *testing.T) {
	assert.Equal(t, `<prosody range="200%">[[tS;'a2]] <prosody rate="71%">[[p_h'W5a5n]] </prosody><break time="300ms"/></prosody>`,
		string(AppendEspeak(nil, line(t, will, "]] <audio/>", friend))))
	assert.Empty(t, AppendEspeak(nil, line(t, "]]")))
}

func TestPho(t *testing.T) {
	assert.Equal(t, `_ 150
; เชิญ
ts\_h 70
7: 130 0 140 76 130
n 70 100 120
_ 200
; ครับ
k_h 70
r 30
a 130 0 140 50 130 100 120
p_} 70
_ 300
`, string(AppendPho(nil, line(t, invite, "ID", polite))))
}

func TestMFA(t *testing.T) {
	u := line(t, "กฎหมาย=k-o-t^-1|m-aa-j^-4", "ธุระ=th-u-z^-3|r-a-z^-3", polite, friend)
	for i, want := range []string{"k o˨˩ t̚ m aː˩˩˦ j", "tʰ u˦˥ r a˦˥ ʔ", "kʰ r a˦˥ p̚", "pʰ ɯa˥˩ n"} {
		assert.Equal(t, "\t"+want, string(AppendMFA([]byte("\t"), &u.Words[i])))
	}
}

func TestHTS(t *testing.T) {
	labels := strings.Split(string(AppendHTS(nil, line(t, hello, "DE", polite, "ID", will))), "\n")
	assert.Equal(t, "0 1500000 x^x-sil+s=a@x_x/A:x_x_x/B:x-x-x@x-x&x-x#x-x/C:1+0+2/D:x_x/E:x+x@x+x&x+x#x+x/F:NOUN_3/G:x_x/H:x=x@x=x/I:4_2/J:5+3-2", labels[0])
	assert.Equal(t, "5500000 6200000 w^a-T+d=ii@3_1/A:1_0_2/B:1-0-3@2-2&2-1#2-3/C:0+1+2/D:x_x/E:NOUN+3@1+2&SI+DE#6+2/F:NOUN_1/G:x_x/H:4=2@1=2/I:1_1/J:5+3-2", labels[5])
	assert.Equal(t, "11200000 13200000 a^P-pau+c=a@x_x/A:3_1_4/B:x-x-x@x-x&x-x#x-x/C:1+1+2/D:NOUN_1/E:x+x@x+x&x+x#x+x/F:NOUN_1/G:4_2/H:x=x@x=x/I:1_1/J:5+3-2", labels[12])
}

func gridOf(t *testing.T, lines ...*utterance.Utterance) *textgrid.Grid {
	t.Helper()
	var file strings.Builder
	require.NoError(t, WriteTextGrid(&file, lines))
	grid, err := textgrid.Parse([]byte(file.String()))
	require.NoError(t, err)
	return grid
}

func TestTextGrid(t *testing.T) {
	tiers := map[string]string{}
	for _, tier := range gridOf(t, line(t, will, "ID", polite), line(t), line(t, hello)).Tiers {
		for _, v := range tier.Intervals {
			if v.Text != "" {
				tiers[tier.Name] += fmt.Sprint(v.Start, " ", v.Text, " ", v.End, ", ")
			}
		}
	}
	assert.Equal(t, "0.15 จะ 0.35, 0.55 ครับ 0.85, 1.45 สวัสดี 2.12, ", tiers["words"])
	assert.Equal(t, "0.15 S 0.35, 0.55 S 0.85, 1.45 ww 1.92, 1.92 S 2.12, ", tiers["feet"])
	assert.Equal(t, "0.35 ID 4 0.35, 0.85 SI 6 0.85, 2.12 SI 6 2.12, ", tiers["breaks"])
	assert.Contains(t, tiers["syllables"], "0.55 khr-a-p^-3 0.85")
	assert.Contains(t, tiers["phones"], "0.55 kʰ 0.62, 0.62 r 0.65, 0.65 a˦˥ 0.78, 0.78 p̚ 0.85")
}

func TestTimedFormatsAgree(t *testing.T) {
	u := randomLine(rand.New(rand.NewPCG(2, 2)), 100, 3)
	var phoEnds, labelEnds []int
	ms := 0
	for row := range strings.Lines(string(AppendPho(nil, u))) {
		if length, err := strconv.Atoi(strings.Fields(row)[1]); err == nil {
			ms += length
			phoEnds = append(phoEnds, ms)
		}
	}
	for row := range strings.Lines(string(AppendHTS(nil, u))) {
		end, err := strconv.Atoi(strings.Fields(row)[1])
		require.NoError(t, err)
		labelEnds = append(labelEnds, end/10_000)
	}
	assert.Equal(t, phoEnds, labelEnds)
	phones := gridOf(t, u).Tiers[2].Intervals
	require.Len(t, phones, len(phoEnds))
	for i, phone := range phones {
		assert.Equal(t, seconds(phoEnds[i]), phone.End)
	}
}

func FuzzParsePiperVoice(f *testing.F) {
	f.Add([]byte(tinyVoice))
	u := finish(&utterance.Utterance{Words: []utterance.Word{word("จะ", utterance.SI, thai.Syllable{Initial: thai.C, Tone: thai.Low})}})
	f.Fuzz(func(t *testing.T, config []byte) {
		if voice, err := ParsePiperVoice(config); err == nil {
			if ids, err := voice.AppendIDs(nil, u); err == nil {
				require.Regexp(t, `^-?\d+( -?\d+){8,}$`, string(ids))
			}
		}
	})
}
