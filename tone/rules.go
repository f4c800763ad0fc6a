// Package tone gives a syllable its tone: by the rules of Thai spelling, and
// by a learned account of where tone and vowel length depart from them.
package tone

import "github.com/siang-tts/siang/thai"

// A Mark is a written tone mark.
type Mark uint8

// The tone marks.
const (
	NoMark      Mark = iota
	MaiEk            // ่
	MaiTho           // ้
	MaiTri           // ๊
	MaiChattawa      // ๋
)

// MarkOf returns the tone mark that l is, or NoMark.
func MarkOf(l thai.Letter) Mark {
	if !l.IsToneMark() {
		return NoMark
	}
	return MaiEk + Mark(l-('่'-thai.Block))
}

var unmarked = [...]struct{ live, deadShort, deadLong thai.Tone }{
	thai.MidClass:  {thai.Mid, thai.Low, thai.Low},
	thai.HighClass: {thai.Rising, thai.Low, thai.Low},
	thai.LowClass:  {thai.Mid, thai.High, thai.Falling},
}

var marked = [...][5]thai.Tone{
	thai.MidClass:  {MaiEk: thai.Low, MaiTho: thai.Falling, MaiTri: thai.High, MaiChattawa: thai.Rising},
	thai.HighClass: {MaiEk: thai.Low, MaiTho: thai.Falling, MaiTri: thai.High, MaiChattawa: thai.Rising},
	thai.LowClass:  {MaiEk: thai.Falling, MaiTho: thai.High, MaiTri: thai.High, MaiChattawa: thai.Rising},
}

// Rule returns the tone of s when it is written with an initial of the given
// class and with the given mark. It ignores s.Tone.
func Rule(class thai.Class, mark Mark, s thai.Syllable) thai.Tone {
	switch {
	case mark != NoMark:
		return marked[class][mark]
	case !s.IsDead():
		return unmarked[class].live
	case s.Long:
		return unmarked[class].deadLong
	}
	return unmarked[class].deadShort
}

// Led returns the class of a syllable whose initial, of class own, follows a
// leading consonant. A high or mid leader passes its class to a low sonorant,
// as in หมา, อยาก, สนาม and ตลาด.
func Led(leader, own thai.Class, initial thai.Consonant) thai.Class {
	if own == thai.LowClass && initial.IsSonorant() {
		return leader
	}
	return own
}
