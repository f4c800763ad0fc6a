package synth

import (
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai"
)

// An htsField is one field of a label. No other field has the same two signs
// around it, which is how a question finds it.
type htsField struct {
	name, before, after string
	classes             []htsClass // none if it is a count
}

// An htsClass is the values, with spaces between, that answer one question with yes.
type htsClass struct{ name, values string }

// htsFields are in the order of a label. LL, L, C, R and RR are the neighbours
// and the current one; Fw and Bw count forward and backward.
func htsFields() []htsField {
	phone := slices.Concat(htsPhoneClasses, eachOf(strings.Join(htsPhones(), " ")))
	tone := append(eachOf("0 1 2 3 4"), htsClass{"Level", "0 1 3"}, htsClass{"Contour", "2 4"}, htsClass{"Ends_High", "3 4"}, htsClass{"Ends_Low", "1 2"})
	stress := eachOf("0 1")
	tag := append(eachOf("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"), htsClass{"Content", "ADJ ADV NOUN NUM PROPN VERB"})
	strength := append(eachOf("SD DE ID SI"), htsClass{"Independent", "ID SI"})
	return []htsField{
		{"LL-Phone", "", "^", phone}, {"L-Phone", "^", "-", phone}, {"C-Phone", "-", "+", phone},
		{"R-Phone", "+", "=", phone}, {"RR-Phone", "=", "@", phone},
		{"C-Phone_in_Syllable_Fw", "@", "_", nil}, {"C-Phone_in_Syllable_Bw", "_", "/A:", nil},

		{"L-Tone", "/A:", "_", tone}, {"L-Stress", "_", "_", stress}, {"L-Syllable_Phones", "_", "/B:", nil},
		{"C-Tone", "/B:", "-", tone}, {"C-Stress", "-", "-", stress}, {"C-Syllable_Phones", "-", "@", nil},
		{"C-Syllable_in_Word_Fw", "@", "-", nil}, {"C-Syllable_in_Word_Bw", "-", "&", nil},
		{"C-Syllable_in_Foot_Fw", "&", "-", nil}, {"C-Syllable_in_Foot_Bw", "-", "#", nil},
		{"C-Syllable_in_Phrase_Fw", "#", "-", nil}, {"C-Syllable_in_Phrase_Bw", "-", "/C:", nil},
		{"R-Tone", "/C:", "+", tone}, {"R-Stress", "+", "+", stress}, {"R-Syllable_Phones", "+", "/D:", nil},

		{"L-Tag", "/D:", "_", tag}, {"L-Word_Syllables", "_", "/E:", nil},
		{"C-Tag", "/E:", "+", tag}, {"C-Word_Syllables", "+", "@", nil},
		{"C-Word_in_Phrase_Fw", "@", "+", nil}, {"C-Word_in_Phrase_Bw", "+", "&", nil},
		{"C-Strength_Before", "&", "+", strength}, {"C-Strength_After", "+", "#", strength},
		{"C-Break_Before", "#", "+", nil}, {"C-Break_After", "+", "/F:", nil},
		{"R-Tag", "/F:", "_", tag}, {"R-Word_Syllables", "_", "/G:", nil},

		{"L-Phrase_Syllables", "/G:", "_", nil}, {"L-Phrase_Words", "_", "/H:", nil},
		{"C-Phrase_Syllables", "/H:", "=", nil}, {"C-Phrase_Words", "=", "@", nil},
		{"C-Phrase_in_Line_Fw", "@", "=", nil}, {"C-Phrase_in_Line_Bw", "=", "/I:", nil},
		{"R-Phrase_Syllables", "/I:", "_", nil}, {"R-Phrase_Words", "_", "/J:", nil},

		{"Line_Syllables", "/J:", "+", nil}, {"Line_Words", "+", "-", nil}, {"Line_Phrases", "-", "", nil},
	}
}

var htsPhoneClasses = []htsClass{
	{"Silence", "sil pau"},
	{"Consonant", "p t c k z ph th ch kh b d P T K m n ng f s h r l w j"},
	{"Stop", "p t c k z ph th ch kh b d P T K"},
	{"Plain_Stop", "p t c k z"},
	{"Aspirated_Stop", "ph th ch kh"},
	{"Voiced_Stop", "b d"},
	{"Unreleased_Stop", "P T K"},
	{"Affricate", "c ch"},
	{"Fricative", "f s h"},
	{"Nasal", "m n ng"},
	{"Liquid", "r l"},
	{"Glide", "w j"},
	{"Sonorant", "m n ng r l w j"},
	{"Voiceless", "p t c k z ph th ch kh P T K f s h"},
	{"Labial", "p ph b P m f w"},
	{"Alveolar", "t th d T n s r l"},
	{"Palatal", "c ch j"},
	{"Velar", "k kh K ng"},
	{"Glottal", "z h"},
	{"Vowel", "a i v u e E o O q ia va ua aa ii vv uu ee EE oo OO qq iia vva uua"},
	{"Short_Vowel", "a i v u e E o O q ia va ua"},
	{"Long_Vowel", "aa ii vv uu ee EE oo OO qq iia vva uua"},
	{"Diphthong", "ia va ua iia vva uua"},
	{"Front_Vowel", "i e E ia ii ee EE iia"},
	{"Central_Vowel", "v q a va vv qq aa vva"},
	{"Rounded_Vowel", "u o O ua uu oo OO uua"},
	{"Close_Vowel", "i v u ia va ua ii vv uu iia vva uua"},
	{"Mid_Vowel", "e q o ee qq oo"},
	{"Open_Vowel", "E a O EE aa OO"},
}

func htsPhones() []string {
	phones := []string{"sil", "pau"}
	for _, row := range slices.Concat(consonants[thai.P:], unreleasedFinals[:], shortVowels[:], longVowels[:]) {
		if row[hts] != "" {
			phones = append(phones, row[hts])
		}
	}
	return phones
}

func eachOf(values string) (classes []htsClass) {
	for value := range strings.FieldsSeq(values) {
		classes = append(classes, htsClass{value, value})
	}
	return classes
}

// HTSQuestions returns the question file for the labels of AppendHTS. A count
// is asked for both as a number (CQS), for Merlin and nnmnkwii, and against
// a few bounds (QS), for the decision trees of HTS.
func HTSQuestions() string {
	var yesOrNo, numeric strings.Builder
	for _, f := range htsFields() {
		ask := func(name, values string) {
			var patterns []string
			for value := range strings.FieldsSeq(values) {
				patterns = append(patterns, f.pattern(value))
			}
			fmt.Fprintf(&yesOrNo, "QS \"%s%s\" {%s}\n", f.name, name, strings.Join(patterns, ","))
		}
		for _, class := range f.classes {
			ask("=="+class.name, class.values)
		}
		if f.classes != nil {
			continue
		}
		fmt.Fprintf(&numeric, "CQS \"%s\" {%s}\n", f.name, f.pattern(`(\d+)`))
		values := "0"
		for n := 1; n <= 21; n++ {
			if values += fmt.Sprint(" ", n); slices.Contains([]int{1, 2, 3, 5, 8, 13, 21}, n) {
				ask(fmt.Sprint("<=", n), values)
			}
		}
	}
	return yesOrNo.String() + numeric.String()
}

// pattern matches the labels in which f has a value. A star is any text.
func (f htsField) pattern(value string) string {
	pattern := f.before + value + f.after
	if f.before != "" {
		pattern = "*" + pattern
	}
	if f.after != "" {
		pattern += "*"
	}
	return pattern
}
