package synth

import (
	"io"
	"strconv"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// WriteTextGrid writes the lines, one after another, as a Praat TextGrid with
// the tiers words, syllables, phones, feet and breaks.
func WriteTextGrid(w io.Writer, lines []*utterance.Utterance) error {
	words, syllables, phones, feet := tier("words"), tier("syllables"), tier("phones"), tier("feet")
	breaks := &textgrid.Tier{Name: "breaks", IsPoints: true}
	lineStart := 0
	add := func(t *textgrid.Tier, startMs, endMs int, text string) {
		t.Intervals = append(t.Intervals, textgrid.Interval{Start: seconds(lineStart + startMs), End: seconds(lineStart + endMs), Text: text})
	}
	for _, u := range lines {
		foot := int32(-1)
		for word := range spokenWords(u) {
			add(words, word.startMs, word.endMs(), word.Text)
			strength, breakIndex := word.after()
			add(breaks, word.endMs(), word.endMs(), strength.String()+" "+strconv.Itoa(int(breakIndex)))
			for ms, s := range word.syllables() {
				add(syllables, ms, ms+s.Ms(), s.Sound.String())
				if s.Foot != foot {
					foot = s.Foot
					add(feet, ms, ms, "")
				}
				extendFoot(&feet.Intervals[len(feet.Intervals)-1], s, seconds(lineStart+ms+s.Ms()))
				for part, phone := range tonedPhones(s.Sound) {
					if length := int(s.PhoneMs[part]); length > 0 {
						add(phones, ms, ms+length, phone)
						ms += length
					}
				}
			}
		}
		lineStart += lineMs(u)
	}
	// Praat does not open a grid of no length.
	grid := textgrid.Grid{End: seconds(max(lineStart, leadMs)), Tiers: []textgrid.Tier{*words, *syllables, *phones, *feet, *breaks}}
	return grid.Write(w)
}

func tier(name string) *textgrid.Tier { return &textgrid.Tier{Name: name} }

func seconds(ms int) float64 { return float64(ms) / 1000 }

// extendFoot adds a syllable to a foot, whose label has an S for each strong
// syllable and a w for each weak one.
func extendFoot(foot *textgrid.Interval, s *utterance.Syllable, end float64) {
	if foot.End = end; s.Stressed {
		foot.Text += "S"
	} else {
		foot.Text += "w"
	}
}

func tonedPhones(s thai.Syllable) [4]string {
	phones := mfa.phones(s)
	phones[vowel] += tones[s.Tone][mfa]
	return phones
}
