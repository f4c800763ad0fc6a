package phrasing

import (
	"math"
	"math/bits"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// A cue is what the pause model sees of one word.
type cue struct {
	text        learn.Key
	tag         uint64
	first, last uint64 // its outer syllables, which stand in for a rare word
	rarity      uint64 // how unsure its reading is, which marks names and loanwords
	ahead       int32  // syllables from its start to the next punctuation or the end
}

// cueMargin is the number of blank cues beyond each end of a sentence.
const cueMargin = 1

func (s *Sentence) gatherCues() {
	const beyond = 0xFF
	s.cues = resize(s.cues, len(s.Nodes)+2*cueMargin)
	s.cues[0], s.cues[len(s.cues)-1] = cue{tag: beyond}, cue{tag: beyond}
	ahead := int32(0)
	for i := len(s.Nodes) - 1; i >= 0; i-- {
		n := &s.Nodes[i]
		w := &s.words[n.Word]
		ahead += n.syllables
		c := cue{text: learn.Key(0).WithString(w.Text), tag: uint64(n.tag), ahead: ahead}
		if w.IsSpoken() {
			c.first, c.last = packSound(w.Syllables[0].Sound), packSound(w.Syllables[len(w.Syllables)-1].Sound)
			c.rarity = uint64(4 * (1 - w.Confidence))
		}
		s.cues[i+cueMargin] = c
		if n.gap.isPause() {
			ahead = 0
		}
	}
}

func packSound(s thai.Syllable) uint64 {
	return pack(uint64(s.Initial), uint64(s.Vowel), uint64(s.Final), uint64(s.Tone))
}

// pack joins four values of one byte each.
func pack(a, b, c, d uint64) uint64 { return a<<24 | b<<16 | c<<8 | d }

// scale sorts a length into one of twelve classes, two for each doubling.
func scale(length int32) uint64 {
	n := uint64(min(length, 63))
	if n < 4 {
		return n
	}
	octave := bits.Len64(n)
	return uint64(2*octave-2) + n>>(octave-2)&1
}

// Features are the keys of one boundary. None of them looks at a space.
type Features [22]learn.Key

// describe fills f for the boundary before node i, which comes behind syllables
// after the last pause.
func (s *Sentence) describe(f *Features, i int, behind int32) {
	n := &s.Nodes[i]
	c := s.cues[i+cueMargin-2:][:4]
	farLeft, left, right, farRight := &c[0], &c[1], &c[2], &c[3]
	closed, closedSize := s.subtreeCue(n.closes)
	opened, openedSize := s.subtreeCue(n.opens)
	bond := uint64(n.Strength)<<4 | uint64(n.lean)<<2 | uint64(n.edge)
	lengths := pack(0, 0, uint64(min(s.Nodes[i-1].syllables, 4)), uint64(min(n.syllables, 4)))
	*f = Features{
		learn.Key(1).With(uint64(left.text)),
		learn.Key(2).With(uint64(right.text)),
		(left.text + 3).With(uint64(right.text)),
		(farLeft.text + 4).With(uint64(left.text)),
		(right.text + 5).With(uint64(farRight.text)),
		(left.text + 6).With(right.tag),
		(right.text + 7).With(left.tag),
		learn.Key(8).With(uint64(farLeft.text)),
		learn.Key(9).With(uint64(farRight.text)),
		learn.Key(10).With(pack(farLeft.tag, left.tag, right.tag, farRight.tag)),
		learn.Key(11).With(left.last<<16 | lengths>>8),
		learn.Key(12).With(right.first<<16 | lengths&0xFF),
		learn.Key(13).With(pack(0, bond, closed, opened)),
		learn.Key(14).With(pack(0, opened, openedSize, closedSize)),
		learn.Key(15).With(pack(0, 0, scale(behind), scale(right.ahead))),
		learn.Key(16).With(pack(0, bond, left.tag, right.tag)<<16 | lengths),
		(right.text + 17).With(opened<<8 | openedSize),
		(left.text + 18).With(closed<<8 | closedSize),
		learn.Key(19).With(left.last<<32 | right.first),
		learn.Key(20).With(pack(closed, closedSize, right.tag, uint64(n.relation))),
		learn.Key(21).With(pack(min(farLeft.rarity, 1), left.rarity, right.rarity, min(farRight.rarity, 1))<<16 | lengths),
		learn.Key(22).With(pack(left.tag, min(left.rarity, 1), right.tag, min(right.rarity, 1))),
	}
}

func (s *Sentence) subtreeCue(head int32) (relation, size uint64) {
	if head == none {
		return uint64(relationCount), 0
	}
	n := &s.Nodes[head]
	return uint64(n.relation), uint64(bits.Len32(uint32(min(n.size(), 16))))
}

// A Judge returns the log-odds of a pause at the boundary before a node.
type Judge interface {
	LogOdds(node int, f *Features) float32
}

// Weigh sets the Chance of each boundary, from left to right. The length of the
// phrase so far is not known where spaces are missing, so the judge is given
// the length to expect from the chances before it.
func (s *Sentence) Weigh(judge Judge) {
	if len(s.Nodes) == 0 {
		return
	}
	s.gatherCues()
	s.Nodes[0].Chance = 1
	behind := float32(0)
	for i := 1; i < len(s.Nodes); i++ {
		left, n := &s.Nodes[i-1], &s.Nodes[i]
		behind = float32(behind*(1-left.Chance)) + float32(left.syllables)
		if n.gap.isPause() {
			n.Chance = 1
			continue
		}
		s.describe(&s.features, i, int32(behind+0.5))
		logOdds := judge.LogOdds(i, &s.features) + gapLogOdds[n.gap]
		n.odds = float32(math.Exp(float64(max(-maxLogOdds, min(logOdds, maxLogOdds)))))
		n.Chance = n.odds / (1 + n.odds)
	}
}

// maxLogOdds keeps the weight of thirty boundaries within a float64.
const maxLogOdds = 12

// What the writer put at a boundary is evidence beside the judge's.
var gapLogOdds = [...]float32{insideToken: -2, spellingSpace: 1, space: 3.5}

// A Label is what a writer's spacing says about a pause.
type Label uint8

// The labels.
const (
	Unknown Label = iota // punctuation, or a space that spelling may have asked for
	NoPause
	Pause
)

// Label reads the spacing before a node.
func (s *Sentence) Label(node int) Label {
	switch n := &s.Nodes[node]; {
	case node == 0:
		return Pause
	case n.gap <= idleSpace:
		return NoPause
	case n.gap == spellingSpace && n.Strength == utterance.SD:
		return NoPause
	case n.gap == space:
		return Pause
	}
	return Unknown
}
