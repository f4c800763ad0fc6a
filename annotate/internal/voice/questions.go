package voice

import (
	"math"

	"github.com/siang-tts/siang/annotate/internal/linear"
	"github.com/siang-tts/siang/thai"
)

// These are the questions that the models ask of a beat. Those that are also
// asked of a neighbour take nil, which is what lies across a pause.

func toneOf(b *Beat) int {
	if b == nil {
		return linear.None
	}
	return int(b.Sound.Tone)
}

func mannerOf(b *Beat) int {
	if b == nil {
		return linear.None
	}
	return manners[b.Sound.Initial]
}

func shapeOf(b *Beat) int {
	if b == nil {
		return linear.None
	}
	return int(b.shape)
}

func classOf(b *Beat) int { return linear.When(b.endsWord, int(b.class)) }

func nextClassOf(b *Beat) int {
	if !b.endsWord || b.next == nil {
		return linear.None
	}
	return int(b.next.class)
}

// nextMannerAfter asks for the next initial, after a final of the kind that a short shape has.
func nextMannerAfter(short Shape) func(*Beat) int {
	return func(b *Beat) int { return linear.When(b.shape == short || b.shape == short+longOpen, mannerOf(b.next)) }
}

func beforePause(level func(*Beat) int) func(*Beat) int {
	return func(b *Beat) int { return linear.When(b.BeforePause, level(b)) }
}

func inMidPhrase(level func(*Beat) int) func(*Beat) int {
	return func(b *Beat) int { return linear.When(!b.BeforePause, level(b)) }
}

func isStressed(b *Beat) bool { return b.Stressed }

func isBeforePause(b *Beat) bool { return b.BeforePause }

func startsPhrase(b *Beat) bool { return b.previous == nil }

func isPenultimate(b *Beat) bool { return b.next != nil && b.next.BeforePause }

func isEchoed(b *Beat) bool { return b.isEchoed && !b.BeforePause }

func endsInGlide(b *Beat) bool {
	return !b.BeforePause && (b.Sound.Final == thai.W || b.Sound.Final == thai.J)
}

// inside returns amount in mid-phrase, and nothing before a pause.
func (b *Beat) inside(amount float32) float32 {
	if b.BeforePause {
		return 0
	}
	return amount
}

func familiarity(b *Beat) float32 { return b.inside(b.familiarity) }

func phiAfter(b *Beat) float32 { return b.inside(linear.Doublings(b.phiAfter + 1)) }

// nearPause grades a boundary in mid-phrase by its chance of a pause, from 0 to 1.
func nearPause(b *Beat) float32 {
	if b == nil {
		return 0
	}
	return b.inside(float32(math.Sqrt(float64(b.chanceAfter))))
}

var junctureNames = []string{"inside_token", "inside_word", "SD_0", "SD_1", "DE"}

// junctureOf sorts the boundaries after a syllable that have no pause.
func junctureOf(b *Beat) int {
	const insideToken, insideWord, atBreak0 = 0, 1, 2
	switch {
	case b.BeforePause:
		return linear.None
	case !b.endsToken:
		return insideToken
	case !b.endsWord:
		return insideWord
	}
	return atBreak0 + int(min(b.breakAfter, 2))
}
