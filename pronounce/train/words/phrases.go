package words

import (
	"maps"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
)

// A standing says how far a spelling is taken for a word where it is also a row
// of common words.
type standing uint8

const (
	doubtful standing = iota // such a row is a phrase
	listed                   // two may be a compound
	certain                  // a dictionary or a corpus has it as a word
)

func (d Data) trust(inCorpora map[string]uint32) (map[string]standing, error) {
	inList, err := d.headwords(generalList)
	if err != nil {
		return nil, err
	}
	inDictionaries, err := d.headwords(dictionaries...)
	trust := map[string]standing{}
	for _, word := range inList {
		trust[word] = listed
	}
	for _, word := range slices.Concat(inDictionaries, d.Labelled, slices.Collect(maps.Keys(inCorpora))) {
		trust[word] = certain
	}
	return trust, err
}

// dropPhrasesAndSlips drops the proposals that are phrases, or a commoner word mistyped.
func dropPhrasesAndSlips(proposed map[string]uint32, trust map[string]standing, u *unigram) {
	const commonerBy = 1 // nat
	var lattice cutting.Lattice
	for id, letters := range u.spellings {
		lattice.Build(letters, u.words, nil)
		isSlip := slices.ContainsFunc(lattice.Edges[:lattice.Gaps[1].FirstEdge], func(e cutting.Edge) bool {
			isMisspelt := e.Slip.Meant[0] != 0 || e.Slip.Typed > 0 && trust[thai.Spell(letters)] != certain
			return isMisspelt && int(e.To) == len(lattice.Gaps)-1 && u.costs[e.Word]+commonerBy < u.costs[id]
		})
		if isSlip || u.isPhrase(vocabulary.ID(id), trust) {
			delete(proposed, thai.Spell(letters))
		}
	}
}

func (u *unigram) isPhrase(id vocabulary.ID, trust map[string]standing) bool {
	const commonCost, longestCompound = 12.5, 14
	letters := u.spellings[id]
	word, parts := thai.Spell(letters), u.parts(letters)
	anyPart := func(is func(vocabulary.ID) bool) bool { return slices.ContainsFunc(parts, is) }
	switch {
	case trust[word] == certain || parts == nil:
		return false
	case anyPart(func(part vocabulary.ID) bool { return u.isPhrase(part, trust) }):
		return true
	case anyPart(func(part vocabulary.ID) bool { return u.costs[part] > commonCost }):
		return false
	case trust[word] == doubtful && !strings.HasPrefix(word, "น้ำ"): // which has its short vowel only in a compound
		return true
	}
	return len(parts) > 2 || len(letters) > longestCompound ||
		anyPart(func(part vocabulary.ID) bool { return slices.Contains(grammarWords, thai.Spell(u.spellings[part])) })
}

// grammarWords make phrases, not compounds.
var grammarWords = strings.Fields(`ไม่ ได้ จะ ก็ แล้ว ที่ ซึ่ง ว่า และ หรือ แต่ กับ ของ ใน ให้ เป็น มี อยู่ ไป มา นี้ นั้น
	ไหม นะ เลย ด้วย จาก โดย เพื่อ อย่าง ยัง ต้อง มาก กัน อะไร ฉัน ผม เขา เรา เธอ คุณ ครับ ค่ะ ไม่ได้ ไม่มี การ ความ
	หนึ่ง สอง สาม สี่ ห้า หก เจ็ด แปด เก้า สิบ ร้อย พัน หมื่น แสน ล้าน`)
