package listen

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/siang-tts/siang/internal/textgrid"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/thai"
)

type wordJSON struct {
	Text      string         `json:"text"`
	StartMs   int            `json:"start_ms"`
	EndMs     int            `json:"end_ms"`
	Strength  string         `json:"strength"`
	Break     uint8          `json:"break"`
	Final     bool           `json:"final"`
	PauseMs   int            `json:"pause_ms"`
	Pause     string         `json:"pause"`
	Pitch     string         `json:"pitch"`
	ToneGroup int            `json:"tone_group"`
	Move      int            `json:"move"`
	Cue       bool           `json:"cue"`
	Syllables []syllableJSON `json:"syllables"`
}

type syllableJSON struct {
	Phones   string     `json:"phones"`
	Tone     *thai.Tone `json:"tone,omitempty"`
	Stressed bool       `json:"stressed"`
	Foot     int        `json:"foot"`
	Units    float64    `json:"units"`
	Ms       int        `json:"ms"`
	Pitch    string     `json:"pitch"`
	Hz       int        `json:"hz"`
}

func milliseconds(seconds float64) int { return int(math.Round(1000 * seconds)) }

// WriteJSON writes one line: an object with a file name, the text and the words.
func (s *Speech) WriteJSON(w io.Writer, file string) error {
	var text strings.Builder
	words := make([]wordJSON, len(s.Words))
	for i, word := range s.Words {
		if i > 0 && (s.Words[i-1].Final || isSpaced(s.Words[i-1].Text, word.Text)) {
			text.WriteByte(' ')
		}
		text.WriteString(word.Text)
		words[i] = wordJSON{word.Text, milliseconds(word.Start), milliseconds(word.End), word.Strength.String(), word.Break, word.Final,
			word.PauseMs, word.Pause.String(), word.Pitch.String(), word.Group, word.Move, word.IsCue, nil}
		for j, beat := range word.Beats {
			words[i].Syllables = append(words[i].Syllables, newSyllableJSON(&word.Syllables[j], beat))
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		File  string     `json:"file"`
		Text  string     `json:"text"`
		Words []wordJSON `json:"words"`
	}{file, text.String(), words})
}

func newSyllableJSON(s *cues.Syllable, beat label.Beat) syllableJSON {
	phones := make([]string, len(s.Phones))
	for i, p := range s.Phones {
		phones[i] = p.Text
	}
	out := syllableJSON{strings.Join(phones, " "), nil, beat.Stressed, beat.Foot, math.Round(100*float64(beat.Units)) / 100,
		milliseconds(s.End() - s.Start()), s.Pitch.String(), int(math.Round(s.Hz))}
	if s.HasTone {
		out.Tone = &s.Tone
	}
	return out
}

// WriteTextGrid writes the TextGrid that was read, with a tier for each kind of
// label. A new tier whose name is taken gets a number, as in "breaks-2".
func (s *Speech) WriteTextGrid(w io.Writer) error {
	grid := *s.grid
	grid.Tiers = slices.Clone(grid.Tiers)
	for _, tier := range labelTiers(s.Words) {
		isTaken := func(t textgrid.Tier) bool { return t.Name == tier.Name }
		for name, number := tier.Name, 2; slices.ContainsFunc(grid.Tiers, isTaken); number++ {
			tier.Name = fmt.Sprintf("%s-%d", name, number)
		}
		grid.Tiers = append(grid.Tiers, tier.Tier)
	}
	return grid.Write(w)
}

// A growingTier joins neighbouring stretches that belong to one unit.
type growingTier struct {
	textgrid.Tier
	unit int
}

func (t *growingTier) add(start, end float64, text string) {
	t.Intervals = append(t.Intervals, textgrid.Interval{Start: start, End: end, Text: text})
}

func (t *growingTier) extend(unit int, start, end float64, joint, text string) {
	if len(t.Intervals) == 0 || unit != t.unit {
		t.add(start, end, text)
		t.unit = unit
		return
	}
	last := &t.Intervals[len(t.Intervals)-1]
	last.End, last.Text = end, last.Text+joint+text
}

func labelTiers(words []label.Word) (tiers []*growingTier) {
	newTier := func(name string, isPoints bool) *growingTier {
		tiers = append(tiers, &growingTier{Tier: textgrid.Tier{Name: name, IsPoints: isPoints}})
		return tiers[len(tiers)-1]
	}
	breaks, strengths := newTier("breaks", true), newTier("strengths", true)
	stress, feet, final := newTier("stress", false), newTier("feet", false), newTier("final", false)
	pitch, pauses := newTier("pitch", false), newTier("pauses", false)
	groups, moves, cueWords := newTier("tone groups", false), newTier("moves", false), newTier("cues", false)

	boundary := words[0].Syllables[0].Start()
	for i, w := range words {
		start, end := w.Syllables[0].Start(), w.Syllables[len(w.Syllables)-1].End()
		breaks.add(boundary, boundary, strconv.Itoa(int(w.Break)))
		strengths.add(boundary, boundary, w.Strength.String())
		if i > 0 && words[i-1].Pause != cues.NoPause {
			pauses.add(boundary, start, words[i-1].Pause.String())
		}
		for j, s := range w.Syllables {
			mark := "w"
			if w.Beats[j].Stressed {
				mark = "S"
			}
			stress.add(s.Start(), s.End(), mark)
			feet.extend(w.Beats[j].Foot, s.Start(), s.End(), "", mark)
			if s.Pitch != cues.NoPitch {
				pitch.add(s.Start(), s.End(), s.Pitch.String())
			}
		}
		groups.extend(w.Group, start, end, " ", w.Text)
		moves.extend(w.Move, start, end, " ", w.Text)
		if w.Final {
			final.add(start, end, "final")
		}
		if w.IsCue {
			cueWords.add(start, end, "cue")
		}
		boundary = end
	}
	return tiers
}
