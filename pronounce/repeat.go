package pronounce

import (
	"slices"

	"github.com/siang-tts/siang/utterance"
)

// At ๆ one dictionary word is said again, but for these phrases of two.
var (
	// A word for "each" and what it counts: แต่ละวัน ๆ.
	eachWords = []string{"แต่ละ", "ทีละ"}
	// A period and "one": วันหนึ่ง ๆ, day by day.
	periodWords = []string{"วัน", "คืน", "สัปดาห์", "อาทิตย์", "เดือน", "ปี", "ครั้ง", "คราว", "คน"}
	// A call that stands alone, by its first or its last word: ไม่เอา ๆ, มาแล้ว ๆ.
	callStarts = []string{"ไม่", "อย่า"}
	callEnds   = []string{"แล้ว", "ด้วย", "เลย", "ก่อน", "เถอะ"}
)

// repeated returns the index from which the words so far are said again at ๆ.
// It is len(words) if there is nothing to repeat.
func repeated(words []utterance.Word) (from int) {
	last, before := lastWord(words)
	if last == nil || last[0].Kind >= utterance.Repeat {
		return len(words)
	}
	previous, earlier := lastWord(before)
	if previous == nil || last[0].SpaceBefore || last[0].Kind != utterance.Thai || previous[0].Kind != utterance.Thai {
		return len(before)
	}
	first, second := previous.Text(), last.Text()
	standsAlone := len(earlier) == 0 || previous[0].SpaceBefore || earlier[len(earlier)-1].Kind >= utterance.Punctuation
	if slices.Contains(eachWords, first) || slices.Contains(periodWords, first) && second == "หนึ่ง" ||
		standsAlone && (slices.Contains(callStarts, first) && second != "ค่อย" || slices.Contains(callEnds, second)) {
		return len(earlier)
	}
	return len(before)
}
