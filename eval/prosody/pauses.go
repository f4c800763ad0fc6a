// Package prosody scores pauses, timing, stress and pitch against a speaker's.
package prosody

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/utterance"
)

const pauseMark = "[sp]"

// A Reference is an utterance as a speaker said it.
type Reference struct {
	Text       string // the words, run together
	Boundaries []Boundary
}

// A Boundary lies between two words of a Reference.
type Boundary struct {
	At      int // in code points
	IsPause bool
}

// ParseReference reads a row: an id, a tab, and words with bars between them,
// of which [sp] is a pause. Pauses at the ends are ignored.
func ParseReference(row string) (Reference, error) {
	_, words, found := strings.Cut(row, "\t")
	if !found || strings.Contains(words, "\t") {
		return Reference{}, errors.New("a row needs an id, one tab, and words with bars between them")
	}
	var r Reference
	var text strings.Builder
	var next Boundary
	for word := range strings.SplitSeq(words, "|") {
		switch word = strings.TrimSpace(word); word {
		case "":
		case pauseMark:
			next.IsPause = true
		default:
			if next.At > 0 {
				r.Boundaries = append(r.Boundaries, next)
			}
			text.WriteString(word)
			next = Boundary{At: next.At + utf8.RuneCountInString(word)}
		}
	}
	if r.Text = text.String(); r.Text == "" {
		return Reference{}, errors.New("the row has no words")
	}
	return r, nil
}

// Pauses compares annotations with a speaker's pauses.
type Pauses struct {
	atPauses, atOthers []float32 // break_prob
	// Boundaries by our strength: all, and the speaker's pauses. One that lies
	// inside a word of ours counts as SD.
	all, paused [utterance.SI + 1]int
}

// Add scores the annotated words of r.Text.
func (p *Pauses) Add(r Reference, words []utterance.Word) {
	for _, b := range r.Boundaries {
		for len(words) > 0 && words[0].Start < b.At {
			words = words[1:]
		}
		ours := utterance.Prosody{Strength: utterance.SD, BreakProb: -1}
		if len(words) > 0 && words[0].Start == b.At {
			ours = words[0].Prosody
		}
		p.all[ours.Strength]++
		if b.IsPause {
			p.paused[ours.Strength]++
			p.atPauses = append(p.atPauses, ours.BreakProb)
		} else {
			p.atOthers = append(p.atOthers, ours.BreakProb)
		}
	}
}

// Report returns the measures, one a line.
func (p *Pauses) Report() (string, error) {
	pauses, boundaries := len(p.atPauses), len(p.atPauses)+len(p.atOthers)
	if pauses == 0 || pauses == boundaries {
		return "", fmt.Errorf("%d of the %d word boundaries are marked %s: the measures need both kinds", pauses, boundaries, pauseMark)
	}
	placed, right := p.all[utterance.ID]+p.all[utterance.SI], p.paused[utterance.ID]+p.paused[utterance.SI]
	return row("word boundaries", boundaries) +
		row("the speaker's pauses", pauses) +
		row("AUC of break_prob", fmt.Sprintf("%.3f", learn.AUC(p.atPauses, p.atOthers))) +
		row("pauses on DE, ID or SI", share(pauses-p.paused[utterance.SD], pauses)) +
		row("boundaries SD or inside a word", share(p.all[utterance.SD], boundaries)) +
		row("pauses on ID or SI", share(right, pauses)) +
		row("ID and SI with a pause", share(right, placed)), nil
}

// longPhrase is the most syllables that a breath should carry.
const longPhrase = 30

// Phrases counts the lengths of the stretches between pauses.
type Phrases struct{ count, syllables, longest, long int }

// Add counts the phrases of an annotated line.
func (p *Phrases) Add(words []utterance.Word) {
	length := 0
	for i := range words {
		if length += len(words[i].Syllables); words[i].PauseMs == 0 {
			continue
		}
		p.count, p.syllables, p.longest = p.count+1, p.syllables+length, max(p.longest, length)
		if length > longPhrase {
			p.long++
		}
		length = 0
	}
}

// Report returns the measures, one a line.
func (p *Phrases) Report() (string, error) {
	if p.count == 0 {
		return "", errors.New("the input has nothing to speak")
	}
	return row("phrases between pauses", p.count) +
		row("mean syllables", fmt.Sprintf("%.1f", float64(p.syllables)/float64(p.count))) +
		row("most syllables", p.longest) +
		row(fmt.Sprintf("over %d syllables", longPhrase), share(p.long, p.count)), nil
}

func row(name string, value any) string { return fmt.Sprintf("%-32s%v\n", name, value) }

func share(part, whole int) string {
	return fmt.Sprintf("%.1f%% (%d of %d)", 100*float64(part)/float64(max(whole, 1)), part, whole)
}
