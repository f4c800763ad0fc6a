package pronounce

import (
	"slices"
	"strings"

	"github.com/armon/go-radix"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A Lexicon holds the readings that win over the model's. Latin letters
// match in either case. The zero value is empty.
type Lexicon struct{ readings *radix.Tree }

// A pin is a place in a cleaned line where the user's reading applies.
type pin struct {
	utterance.Span
	text   string
	sounds []thai.Syllable
}

// Add gives word a reading, in place of any that it had.
func (l *Lexicon) Add(word string, sounds []thai.Syllable) {
	if l.readings == nil {
		l.readings = radix.New()
	}
	var cleaner thai.Cleaner
	if word = strings.TrimSpace(cleaner.Clean(word)); word != "" {
		l.readings.Insert(lowerASCII(word), sounds)
	}
}

// lowerASCII keeps every byte where it is, which strings.ToLower does not.
func lowerASCII(s string) string {
	lower := []byte(s)
	for i, b := range lower {
		if 'A' <= b && b <= 'Z' {
			lower[i] += 'a' - 'A'
		}
	}
	return string(lower)
}

// A seam tells how readily an entry may start or end at a place in the line.
type seam uint8

const (
	never      seam = iota
	ifLong          // spelling allows it, but the model read across it
	ifSyllable      // between two syllables of an unknown word
	always          // between words, or the parts of a compound
)

// shortestAt is the fewest letters that an entry must have to use a seam: a
// short one is too likely to match by chance, like มา in สมาชิก.
var shortestAt = [...]int{never: 1 << 30, ifLong: 5, ifSyllable: 3, always: 1}

// find appends the leftmost, longest matches in clean, whose words are given.
func (l *Lexicon) find(pins []pin, clean string, words []utterance.Word) []pin {
	if l.readings == nil {
		return pins
	}
	var offsets []int // of each code point, and of the end
	for i := range clean {
		offsets = append(offsets, i)
	}
	offsets = append(offsets, len(clean))
	seams, lower := seamsOf(words, len(offsets)), lowerASCII(clean)
	for start := 0; start < len(offsets)-1; start++ {
		if seams[start] == never {
			continue
		}
		var longest pin
		l.readings.WalkPath(lower[offsets[start]:], func(entry string, sounds any) bool {
			end, whole := slices.BinarySearch(offsets, offsets[start]+len(entry))
			if whole && end-start >= shortestAt[min(seams[start], seams[end])] && !isInsideKnownWord(words, seams, start, end) {
				longest = pin{utterance.Span{Start: start, End: end}, clean[offsets[start]:offsets[end]], sounds.([]thai.Syllable)}
			}
			return false
		})
		if longest.End > 0 {
			pins, start, seams[longest.End] = append(pins, longest), longest.End-1, always
		}
	}
	return pins
}

// isInsideKnownWord reports whether a match is a mere part of one known word,
// like กรรม in กรรมการ.
func isInsideKnownWord(words []utterance.Word, seams []seam, start, end int) bool {
	i, _ := slices.BinarySearchFunc(words, start, func(w utterance.Word, start int) int { return w.End - 1 - start })
	return min(seams[start], seams[end]) != always && i < len(words) && end <= words[i].End &&
		vocabulary.Embedded().FindText(words[i].Text) != vocabulary.Unknown
}

func seamsOf(words []utterance.Word, places int) []seam {
	seams := make([]seam, places)
	known := func(letters []thai.Letter) bool { return len(letters) > 1 && vocabulary.Embedded().Count(letters) > 0 }
	var letters []thai.Letter
	for i := range words {
		word := &words[i]
		seams[word.Start], seams[word.End] = always, always
		if word.Kind != utterance.Thai || word.Written != "" {
			continue
		}
		letters = thai.AppendLetters(letters[:0], word.Text)
		for at := 1; at < len(letters); at++ {
			if cutting.Breakable(letters, at) {
				seams[word.Start+at] = ifLong
			}
		}
		for n := 1; n < len(word.Syllables); n++ {
			before, at := &word.Syllables[n-1], word.Syllables[n].Start
			switch {
			case before.End != at || before.Link:
			case known(letters[:at-word.Start]) && known(letters[at-word.Start:]):
				seams[at] = always
			case !known(letters):
				seams[at] = ifSyllable
			}
		}
	}
	return seams
}

// respelled spells sounds in Thai letters, for a word that is written in others.
func respelled(sounds []thai.Syllable) string {
	return strings.NewReplacer("-", "", "\u0E3A", "", "\u0304", "").Replace(thai.Respell.Format(sounds))
}
