package explain

import (
	"fmt"
	"math"
	"strings"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Sizes in a staff, in pixels. Its y axis starts above the words; the tree
// rises from there.
const (
	staffWidth    = 1140
	marginLeft    = 64
	syllableWidth = 72 // on average
	pitchTop      = 132
	pitchHeight   = 96
	staffHeight   = 282
)

// A staff is one row of the picture of a line, as in a musical score. Its
// tiers share one axis of time.
type staff struct {
	Top, Width, Height float64
	Words              []wordBox
	Syllables          []syllableBox
	Feet               []box
	Pauses             []pauseBox
	Arcs               []arc
	PitchLines         []label
	End                float64
}

type wordBox struct {
	*utterance.Word
	box
	index int
}

type syllableBox struct {
	*utterance.Syllable
	box
	IPA    string
	Phones []phoneBox
	Pitch  string // an SVG path
}

type phoneBox struct {
	box
	Part string
	Ms   uint16
}

type pauseBox struct {
	box
	Ms int
}

// A scale maps times and pitches to pixels.
type scale struct {
	pixelsInMs    float64
	lowHz, highHz float64
}

func newScale(u *utterance.Utterance) scale {
	ms, count, low, high := 0, 0, math.Inf(1), 0.0
	for _, w := range u.Words {
		for _, s := range w.Syllables {
			ms, count = ms+s.Ms(), count+1
			for _, hz := range s.PitchHz {
				low, high = min(low, float64(hz)), max(high, float64(hz))
			}
		}
	}
	return scale{float64(syllableWidth*count) / float64(max(ms, 1)), 20 * math.Floor(low/20), 20 * (math.Floor(high/20) + 1)}
}

func (s scale) x(ms int) float64 { return float64(ms) * s.pixelsInMs }

func (s scale) y(hz float64) float64 {
	return pitchTop + pitchHeight*math.Log(s.highHz/hz)/math.Log(s.highHz/s.lowHz)
}

// pauseWidth is not to scale, or pauses would take much of the page.
func pauseWidth(w *utterance.Word) float64 {
	if w.PauseMs == 0 {
		return 0
	}
	return 64
}

func (s scale) wordWidth(w *utterance.Word) (width float64) {
	for i := range w.Syllables {
		width += s.x(w.Syllables[i].Ms())
	}
	return width
}

func layOutStaves(u *utterance.Utterance) (staves []staff) {
	var spoken []int
	for i := range u.Words {
		if u.Words[i].IsSpoken() {
			spoken = append(spoken, i)
		}
	}
	sc := newScale(u)
	for len(spoken) > 0 {
		count := sc.fit(u.Words, spoken)
		s, justified := staff{End: marginLeft}, sc.justify(u.Words, spoken[:count])
		for _, i := range spoken[:count] {
			s.addWord(&u.Words[i], i, justified)
		}
		for _, hz := range []float64{sc.lowHz, (sc.lowHz + sc.highHz) / 2, sc.highHz} {
			s.PitchLines = append(s.PitchLines, label{Y: sc.y(hz), Text: fmt.Sprintf("%.0f Hz", hz)})
		}
		s.addTree(u.Words)
		s.Width, s.Height = max(s.Width, s.End, staffWidth), staffHeight-s.Top
		staves, spoken = append(staves, s), spoken[count:]
	}
	return staves
}

// fit tells how many words go on the next staff. It ends at the strongest break
// in its second half.
func (s scale) fit(words []utterance.Word, spoken []int) int {
	best, strongest, x := 0, uint8(0), float64(marginLeft)
	for count, i := range spoken {
		w := &words[i]
		if count > 0 && x > staffWidth/2 && w.Break >= strongest {
			best, strongest = count, w.Break
		}
		if x += s.wordWidth(w) + pauseWidth(w); x > staffWidth && count > 0 {
			if best == 0 {
				return count
			}
			return best
		}
	}
	return len(spoken)
}

// justify stretches time so that the words fill a staff, within reason.
func (s scale) justify(words []utterance.Word, spoken []int) scale {
	const mostStretch = 2
	var speech, pauses float64
	for _, i := range spoken {
		speech, pauses = speech+s.wordWidth(&words[i]), pauses+pauseWidth(&words[i])
	}
	s.pixelsInMs *= min(max((staffWidth-marginLeft-pauses)/speech, 1), mostStretch)
	return s
}

func (s *staff) addWord(w *utterance.Word, index int, sc scale) {
	s.Words = append(s.Words, wordBox{w, box{X: s.End, Width: sc.wordWidth(w)}, index})
	for i, ipa := range strings.Split(thai.IPA.Format(w.AppendSounds(nil)), ".") {
		s.addSyllable(&w.Syllables[i], ipa, sc)
	}
	if w.PauseMs > 0 {
		s.Pauses = append(s.Pauses, pauseBox{box{X: s.End, Width: pauseWidth(w)}, w.PauseMs})
		s.End += pauseWidth(w)
	}
}

func (s *staff) addSyllable(syllable *utterance.Syllable, ipa string, sc scale) {
	b := syllableBox{Syllable: syllable, IPA: ipa, box: box{X: s.End, Width: sc.x(syllable.Ms())}}
	var rhyme box // its voiced part, which carries the tone
	for i, part := range [...]string{"initial", "medial", "vowel", "final"} {
		phone := phoneBox{box{X: s.End, Width: sc.x(int(syllable.PhoneMs[i]))}, part, syllable.PhoneMs[i]}
		if phone.Ms > 0 {
			b.Phones = append(b.Phones, phone)
		}
		if part == "vowel" {
			rhyme = phone.box
		} else if part == "final" && syllable.Sound.Final.IsSonorant() {
			rhyme.Width += phone.Width
		}
		s.End += phone.Width
	}
	y := func(target int) float64 { return sc.y(float64(syllable.PitchHz[target])) }
	control := 2*y(1) - (y(0)+y(2))/2 // so that the curve passes through the middle target
	b.Pitch = fmt.Sprintf("M%.1f %.1fQ%.1f %.1f %.1f %.1f", rhyme.X, y(0), rhyme.Middle(), control, rhyme.Right(), y(2))

	if n := len(s.Syllables); n == 0 || s.Syllables[n-1].Foot != syllable.Foot {
		s.Feet = append(s.Feet, box{X: b.X})
	}
	foot := &s.Feet[len(s.Feet)-1]
	foot.Width = s.End - foot.X
	s.Syllables = append(s.Syllables, b)
}

// Bracket returns the SVG path that ties a foot together.
func (b box) Bracket() string {
	const inset, radius = 5, 6
	return fmt.Sprintf("M%.1f 0q0 %d %[2]d %[2]dH%.1fq%[2]d 0 %[2]d -%[2]d", b.X+inset, radius, b.Right()-inset-radius)
}
