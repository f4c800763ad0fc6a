package cues

import (
	"slices"
	"strings"
	"unicode"
)

// cuePhrases can structure a talk instead of adding to what it says. Thai ones
// are matched however the aligner cut them into words.
var cuePhrases = []string{
	"actually", "all right", "alright", "also", "and", "anyway", "but", "by the way", "finally", "first", "however", "look",
	"next", "no", "now", "oh", "ok", "okay", "right", "say", "see", "so", "then", "well", "yeah", "yes",
	"คือ", "คือว่า", "ครับ", "ค่ะ", "งั้น", "ถ้างั้น", "ใช่", "ต่อไป", "แต่", "แต่ว่า", "ทีนี้", "ตอนนี้", "แล้วก็", "ว่าแต่", "สรุป",
	"อย่างไรก็ตาม", "อ้อ", "อ๋อ", "อ้าว", "เออ", "เอ่อ", "เอาละ", "เอาล่ะ", "โอเค",
}

const maxCueWords = 4

// lengthening is how many times the median a syllable lasts before a boundary
// that only pitch marks.
const lengthening = 1.5

// group cuts words into tone groups and moves, and marks the cue words.
//
// A tone group ends at any pause, or where a long, low syllable is followed by
// a high one. A move ends at an extended pause, and at a long one unless a high
// pitch, other than a cue's, holds the turn.
func group(words []Word) {
	var lengths []float64
	for s := range syllablesOf(words) {
		lengths = append(lengths, s.End()-s.Start())
	}
	long := lengthening * quantile(lengths, 0.5)
	group, move, start := 0, 0, 0
	for i := range words {
		w, last := &words[i], words[i].last()
		w.Group, w.Move = group, move
		resets := i+1 < len(words) && last.Pitch == Low && last.End()-last.Start() >= long && words[i+1].Syllables[0].Pitch == High
		if w.Pause == NoPause && !resets {
			continue
		}
		if isCue(words[start:i+1]) && (start == 0 || words[start-1].Pause != NoPause) {
			for j := start; j <= i; j++ {
				words[j].IsCue = true
			}
		}
		if w.Pause == ExtendedPause || w.Pause == LongPause && (w.IsCue || last.Pitch != High) {
			move++
		}
		group, start = group+1, i+1
	}
}

// isCue reports whether a tone group is a cue phrase, said high and followed by
// a pause.
func isCue(group []Word) bool {
	if len(group) > maxCueWords || group[len(group)-1].Pause == NoPause ||
		!slices.ContainsFunc(group, func(w Word) bool { return w.Pitch == High }) {
		return false
	}
	var text strings.Builder
	for _, w := range group {
		if text.Len() > 0 && !hasThai(w.Interval) {
			text.WriteByte(' ')
		}
		text.WriteString(strings.TrimFunc(strings.ToLower(w.Text), unicode.IsPunct))
	}
	return slices.Contains(cuePhrases, text.String())
}
