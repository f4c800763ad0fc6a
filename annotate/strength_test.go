package annotate_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/utterance"
)

const (
	curryIsTooSpicy = "แกง/NOUN/2/nsubj/k-xx-ng^-0 เผ็ด/VERB/0/root/ph-e-t^-1 มาก/ADV/2/advmod/m-aa-k^-2 ไป/AUX/2/aux/p-a-j^-0"
	tooMuchCurry    = "แกง/NOUN/3/nsubj/k-xx-ng^-0 เผ็ด/VERB/1/compound/ph-e-t^-1 มาก/VERB/0/root/m-aa-k^-2 ไป/AUX/3/aux/p-a-j^-0"
)

func TestThePapersCurry(t *testing.T) {
	assert.Equal(t, "SI DE SD DE", strengthsOf(annotated(t, annotate.Options{}, curryIsTooSpicy)))
	assert.Equal(t, "SI SD DE DE", strengthsOf(annotated(t, annotate.Options{}, tooMuchCurry)))
}

// The trees are model-labelled.
func TestCompoundsDifferFromPhrases(t *testing.T) {
	for _, c := range []struct {
		kind, words              string // each word is text/phones
		compound, compoundIsSaid string
		phrase, phraseIsSaid     string
	}{
		{"noun-noun: give a meatball, or give the child a piece",
			"ให้/h-a-j^-2 ลูก/l-uu-k^-2 ชิ้น/ch-i-n^-3 หนึ่ง/n-v-ng^-1",
			"VERB/0/root NOUN/1/obj NOUN/2/compound DET/2/det", "SI DE SD SD",
			"VERB/0/root NOUN/1/iobj NOUN/1/obj DET/3/det", "SI DE DE SD"},
		{"noun-noun: the pupil of the eye hurts, or the child's eyes hurt",
			"ลูก/l-uu-k^-2 ตา/t-aa-z^-0 เจ็บ/c-e-p^-1",
			"NOUN/3/nsubj NOUN/1/compound VERB/0/root", "SI SD DE",
			"NOUN/3/dislocated NOUN/3/nsubj VERB/0/root", "SI DE DE"},
		{"noun-proper noun: Thai people like it, or as for people, Thailand likes them",
			"คน/kh-o-n^-0 ไทย/th-a-j^-0 ชอบ/ch-@@-p^-2",
			"NOUN/3/nsubj PROPN/1/compound VERB/0/root", "SI SD DE",
			"NOUN/3/obj PROPN/3/nsubj VERB/0/root", "SI DE DE"},
		{"noun-proper noun: Chinese tea sells, or as for tea, China sells it",
			"ชา/ch-aa-z^-0 จีน/c-ii-n^-0 ขาย/kh-aa-j^-4 ดี/d-ii-z^-0",
			"NOUN/3/nsubj PROPN/1/compound VERB/0/root ADV/3/advmod", "SI SD DE SD",
			"NOUN/3/obj PROPN/3/nsubj VERB/0/root ADV/3/advmod", "SI DE DE SD"},
		{"noun-verb: dinner is over, or the rice has gone cold",
			"ข้าว/kh-aa-w^-2 เย็น/j-e-n^-0 หมด/m-o-t^-1",
			"NOUN/3/nsubj VERB/1/compound VERB/0/root", "SI SD DE",
			"NOUN/2/nsubj VERB/0/root ADV/2/advmod", "SI DE SD"},
		{"noun-verb: the waterfall is strong, or the water falls hard",
			"น้ำ/n-aa-m^-3 ตก/t-o-k^-1 แรง/r-xx-ng^-0",
			"NOUN/3/nsubj VERB/1/compound VERB/0/root", "SI SD DE",
			"NOUN/2/nsubj VERB/0/root ADV/2/advmod", "SI DE SD"},
		{"noun-verb-noun: the driver is fast, or people drive fast",
			"คน/kh-o-n^-0 ขับ/kh-a-p^-1 รถ/r-o-t^-3 เร็ว/r-e-w^-0",
			"NOUN/4/nsubj VERB/1/compound NOUN/2/obj VERB/0/root", "SI SD SD DE",
			"NOUN/2/nsubj VERB/0/root NOUN/2/obj ADV/2/advmod", "SI DE DE DE"},
		{"noun-verb-noun: the washing machine is loud, or the machine washes clothes loudly",
			"เครื่อง/khr-vva-ng^-2 ซัก/s-a-k^-3 ผ้า/ph-aa-z^-2 ดัง/d-a-ng^-0",
			"NOUN/4/nsubj VERB/1/compound NOUN/1/compound VERB/0/root", "SI SD SD DE",
			"NOUN/2/nsubj VERB/0/root NOUN/2/obj ADV/2/advmod", "SI DE DE DE"},
		{"verb-noun: the shoes are good, or it supports the foot well",
			"รอง/r-@@-ng^-0 เท้า/th-aa-w^-3 ดี/d-ii-z^-0",
			"VERB/3/nsubj NOUN/1/compound VERB/0/root", "SI SD DE",
			"VERB/0/root NOUN/1/obj ADV/1/advmod", "SI DE DE"},
		{"verb-noun: the fan is strong, or it blows air hard",
			"พัด/ph-a-t^-3 ลม/l-o-m^-0 แรง/r-xx-ng^-0",
			"VERB/3/nsubj NOUN/1/compound VERB/0/root", "SI SD DE",
			"VERB/0/root NOUN/1/obj ADV/1/advmod", "SI DE DE"},
	} {
		t.Run(c.kind, func(t *testing.T) {
			read := func(syntax string) []utterance.Word {
				var fields []string
				for i, word := range strings.Fields(c.words) {
					text, phones, _ := strings.Cut(word, "/")
					fields = append(fields, fmt.Sprintf("%s/%s/%s", text, strings.Fields(syntax)[i], phones))
				}
				words := tree(t, strings.Join(fields, " "))
				annotate.New(annotate.Options{}).AnnotateTree(words)
				return words
			}
			compound, phrase := read(c.compound), read(c.phrase)
			assert.Equal(t, c.compoundIsSaid, strengthsOf(compound))
			assert.Equal(t, c.phraseIsSaid, strengthsOf(phrase))
			assert.NotEqual(t, durationsOf(compound), durationsOf(phrase))
		})
	}
}

func TestStrengthsFromTheTree(t *testing.T) {
	for _, c := range []struct{ name, tree, want string }{
		{"subject, verb, object", "เขา/PRON/2/nsubj กิน/VERB/0/root ข้าว/NOUN/2/obj", "SI DE DE"},
		{"auxiliary and negator lean on the verb", "แม่/NOUN/4/nsubj จะ/AUX/4/aux ไม่/ADV/4/advmod ไป/VERB/0/root", "SI DE SD SD"},
		{"preposition and determiner", "นอน/VERB/0/root ใน/ADP/3/case บ้าน/NOUN/1/obl นี้/DET/3/det", "SI DE SD SD"},
		{"two content words", "บ้าน/NOUN/0/root เพื่อน/NOUN/1/nmod", "SI DE"},
		{"number and classifier", "แมว/NOUN/0/root สอง/NUM/3/nummod ตัว/NOUN/1/clf", "SI DE SD"},
		{"relative pronoun", "คน/NOUN/0/root ที่/PRON/3/nsubj มา/VERB/1/acl", "SI DE SD"},
		{"nominalizer", "การ/NOUN/0/root อ่าน/VERB/1/acl", "SI SD"},
		{"interdependent function words", "กิน/VERB/0/root อยู่/AUX/1/aux แล้ว/AUX/1/aux", "SI DE SD"},
		{"final particle", "กิน/VERB/0/root ข้าว/NOUN/1/obj ครับ/PART/1/discourse", "SI DE SD"},
		{"a serial verb away from its head", "เอา/VERB/0/root น้ำ/NOUN/1/obj มา/VERB/1/compound", "SI DE DE"},
		{"a name", "สมชาย/PROPN/3/nsubj _ใจดี/PROPN/1/flat:name มา/VERB/0/root", "SI SD DE"},
		{"adverbial clause", "ถ้า/SCONJ/3/mark ฝน/NOUN/3/nsubj ตก/VERB/6/advcl เรา/PRON/6/nsubj จะ/AUX/6/aux กลับ/VERB/0/root", "SI SD DE ID DE SD"},
		{"vocative", "แม่/NOUN/2/vocative กิน/VERB/0/root", "SI ID"},
		{"comma", "หมู/NOUN/0/root ,/PUNCT/3/punct ไก่/NOUN/1/conj ./PUNCT/1/punct", "SI ID ID ID"},
		{"quotation marks", "ใน/ADP/3/case “/PUNCT/3/punct บ้าน/NOUN/0/root", "SI SD SD"},
		{"an English compound", "the/DET/3/det bus/NOUN/3/compound stop/NOUN/4/nsubj moved/VERB/0/root", "SI SD SD DE"},
	} {
		got := annotate.New(annotate.Options{}).AppendStrengths(nil, tree(t, c.tree))
		assert.Equal(t, c.want, spaced(got), c.name)
	}
}

func TestOnlyATrustedTreeForcesAPause(t *testing.T) {
	words := tree(t, "แม่/NOUN/2/vocative/m-xx-z^-2 กิน/VERB/0/root/k-i-n^-0 ข้าว/NOUN/2/obj/kh-aa-w^-2")
	a := annotate.New(annotate.Options{})
	a.AnnotateTree(words)
	assert.Equal(t, "SI ID DE", strengthsOf(words))
	a.Annotate(words)
	assert.Equal(t, "SI DE DE", strengthsOf(words))
}
