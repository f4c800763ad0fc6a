package explain

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/thai"
)

// Sizes in a card, in pixels.
const (
	letterWidth = 50
	lanesTop    = 40
	laneHeight  = 38
	rivalLanes  = 3
)

// A card shows a word's lattice: its letters in a row, and under them each
// edge, as wide as the letters that it reads.
type card struct {
	siang.Lattice
	Sounds        []thai.Syllable // as it is said in the line
	Written       string
	Note          string
	Width, Height float64
	Letters       []label
	Pills         []pill
}

type label struct {
	X, Y float64
	Text string
}

type pill struct {
	siang.Edge
	box
	IPA     string
	Opacity float64
}

// A box is a stretch of one row of a picture.
type box struct{ X, Y, Width float64 }

func (b box) Middle() float64 { return b.X + b.Width/2 }
func (b box) Right() float64  { return b.X + b.Width }

// layOutCards makes one card for each word and reading.
func layOutCards(e *siang.Explanation) (cards []card) {
	seen := map[string]bool{}
	for _, l := range e.Lattices {
		c, fromLexicon := card{Lattice: l}, false
		for _, w := range e.Words[l.From:l.To] {
			c.Sounds, c.Written, fromLexicon = w.AppendSounds(c.Sounds), w.Written, fromLexicon || w.FromLexicon
		}
		key := l.Text + thai.NECTEC.Format(c.Sounds)
		switch {
		case seen[key]:
			continue
		case fromLexicon:
			c.Note = "Your lexicon chose the reading."
		case len(l.Readings) > 0 && !slices.Equal(c.Sounds, l.Readings[0].Sounds):
			c.Note = "The context chose another reading than the first."
		}
		c.layOut()
		cards, seen[key] = append(cards, c), true
	}
	return cards
}

func (c *card) layOut() {
	for i, letter := range []rune(c.Text) {
		text := string(letter)
		if unicode.Is(unicode.Mn, letter) || letter == 'ำ' {
			text = "◌" + text
		}
		c.Letters = append(c.Letters, label{X: (float64(i) + 0.5) * letterWidth, Text: text})
	}
	c.Width = float64(len(c.Letters)) * letterWidth

	// Edges that share a letter overlap, so the winning path may need two lanes.
	var winners, rivals []siang.Edge
	for _, e := range c.Edges {
		if e.Best {
			winners = append(winners, e)
		} else {
			rivals = append(rivals, e)
		}
	}
	slices.SortStableFunc(rivals, func(a, b siang.Edge) int { return cmp.Compare(b.Probability, a.Probability) })
	lanes := c.addPills(winners, 0, len(winners))
	lanes += c.addPills(rivals, lanes, rivalLanes)
	c.Height = float64(lanesTop + lanes*laneHeight)
}

// addPills puts each edge in the first lane that has room for it, leaves out
// those that find none, and returns the number of lanes used.
func (c *card) addPills(edges []siang.Edge, firstLane, mostLanes int) int {
	const margin = 2
	var taken [][]bool // by lane and letter
	for _, e := range edges {
		lane := slices.IndexFunc(taken, func(letters []bool) bool { return !slices.Contains(letters[e.Start:e.End], true) })
		if lane < 0 && len(taken) == mostLanes {
			continue
		}
		if lane < 0 {
			lane, taken = len(taken), append(taken, make([]bool, len(c.Letters)))
		}
		for i := e.Start; i < e.End; i++ {
			taken[lane][i] = true
		}
		ipa := thai.IPA.Format(e.Sounds)
		if e.End < len(c.Letters) {
			ipa = withoutLastGlottalStop(ipa)
		}
		c.Pills = append(c.Pills, pill{Edge: e, IPA: ipa, Opacity: min(1, 0.06+e.Probability), box: box{
			X:     float64(e.Start*letterWidth + margin),
			Y:     float64(lanesTop + (firstLane+lane)*laneHeight),
			Width: float64((e.End-e.Start)*letterWidth - 2*margin),
		}})
	}
	return len(taken)
}

// withoutLastGlottalStop undoes what the notation adds at the end of a word.
func withoutLastGlottalStop(ipa string) string {
	sounds := strings.TrimRight(ipa, "˥˦˧˨˩")
	return strings.TrimSuffix(sounds, "ʔ") + ipa[len(sounds):]
}
