package phrasing

import (
	"math/bits"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
)

// A cue is what the pause model sees of one token.
type cue struct {
	text, word  learn.Key // of the token, and of its dictionary word
	first, last tuple     // its outer syllables, which stand in for a rare word
	tag         uint8
	rarity      uint8 // how unsure its reading is, which marks names and loanwords
	length      uint8 // in syllables, up to 4
	ahead       uint8 // the class of the length from its start to the next punctuation or the end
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
		c := cue{text: learn.Key(0).WithString(w.Text), tag: uint8(n.tag), length: uint8(min(n.syllables, 4)), ahead: lengthClass(ahead)}
		if w.IsSpoken() {
			c.first, c.last = tuple(0).andSound(w.Syllables[0].Sound), tuple(0).andSound(w.Syllables[len(w.Syllables)-1].Sound)
			c.rarity = uint8(4 * (1 - w.Confidence))
		}
		s.cues[i+cueMargin] = c
		if n.gap.isPause() {
			ahead = 0
		}
	}
	cues := s.cues[cueMargin:]
	for start, end := 0, 0; start < len(s.Nodes); start = end {
		word := cues[start].text
		for end++; end < len(s.Nodes) && s.Nodes[end].IsJoined(); end++ {
			word = word.With(uint64(cues[end].text))
		}
		for i := start; i < end; i++ {
			cues[i].word = word
		}
	}
}

// A tuple holds up to eight small values, which are hashed in one step.
type tuple uint64

func pair(a, b uint8) tuple { return tuple(a).and(b) }

func (t tuple) and(value uint8) tuple { return t<<8 | tuple(value) }

func (t tuple) andSound(s thai.Syllable) tuple {
	return t.and(uint8(s.Initial)).and(uint8(s.Vowel)).and(uint8(s.Final)).and(uint8(s.Tone))
}

// before joins two tuples of four values.
func (t tuple) before(next tuple) tuple { return t<<32 | next }

// lengthClasses sorts lengths into twelve classes, two for each doubling.
var lengthClasses = func() (classes [64]uint8) {
	for class, shortest := range [...]int{0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48} {
		for length := shortest; length < len(classes); length++ {
			classes[length] = uint8(class)
		}
	}
	return classes
}()

func lengthClass(length int32) uint8 { return lengthClasses[min(int(length), len(lengthClasses)-1)] }

// A template names what one feature of a boundary looks at.
type template uint64

// The stored model depends on these numbers.
const (
	leftWord template = iota + 1
	rightWord
	bothWords
	twoWordsLeft
	twoWordsRight
	leftWordRightTag
	rightWordLeftTag
	farLeftWord
	farRightWord
	fourTags
	leftEnding
	rightBeginning
	bondAndSubtrees
	subtreeSizes
	phraseLengths
	bondAndTags
	rightWordAndSubtree
	leftWordAndSubtree
	meetingSyllables
	closedAndRight
	fourRarities
	tagsAndRarities
	leftDictionaryWord
	rightDictionaryWord

	templateCount = iota
)

func (t template) ofWord(word learn.Key) learn.Key { return learn.Key(t).With(uint64(word)) }

func (t template) of(values tuple) learn.Key { return learn.Key(t).With(uint64(values)) }

func (t template) ofWords(first, second learn.Key) learn.Key {
	return t.ofWordAnd(first, tuple(second))
}

func (t template) ofWordAnd(word learn.Key, values tuple) learn.Key {
	return (word + learn.Key(t)).With(uint64(values))
}

// Features are the keys of one boundary. None of them looks at a space.
type Features [templateCount]learn.Key

// describe fills f for the boundary before node i, which comes behind syllables
// after the last pause.
func (s *Sentence) describe(f *Features, i int, behind int32) {
	n := &s.Nodes[i]
	c := s.cues[i+cueMargin-2:][:4]
	farLeft, left, right, farRight := &c[0], &c[1], &c[2], &c[3]
	closed, closedSize := s.subtreeCue(n.closes)
	opened, openedSize := s.subtreeCue(n.opens)
	bond := n.bond()
	*f = Features{
		leftWord.ofWord(left.text),
		rightWord.ofWord(right.text),
		bothWords.ofWords(left.text, right.text),
		twoWordsLeft.ofWords(farLeft.text, left.text),
		twoWordsRight.ofWords(right.text, farRight.text),
		leftWordRightTag.ofWordAnd(left.text, tuple(right.tag)),
		rightWordLeftTag.ofWordAnd(right.text, tuple(left.tag)),
		farLeftWord.ofWord(farLeft.text),
		farRightWord.ofWord(farRight.text),
		fourTags.of(pair(farLeft.tag, left.tag).and(right.tag).and(farRight.tag)),
		leftEnding.of(left.last.and(0).and(left.length)),
		rightBeginning.of(right.first.and(0).and(right.length)),
		bondAndSubtrees.of(pair(bond, closed).and(opened)),
		subtreeSizes.of(pair(opened, openedSize).and(closedSize)),
		phraseLengths.of(pair(lengthClass(behind), right.ahead)),
		bondAndTags.of(pair(bond, left.tag).and(right.tag).and(left.length).and(right.length)),
		rightWordAndSubtree.ofWordAnd(right.text, pair(opened, openedSize)),
		leftWordAndSubtree.ofWordAnd(left.text, pair(closed, closedSize)),
		meetingSyllables.of(left.last.before(right.first)),
		closedAndRight.of(pair(closed, closedSize).and(right.tag).and(uint8(n.relation))),
		fourRarities.of(pair(min(farLeft.rarity, 1), left.rarity).and(right.rarity).and(min(farRight.rarity, 1)).
			and(left.length).and(right.length)),
		tagsAndRarities.of(pair(left.tag, min(left.rarity, 1)).and(right.tag).and(min(right.rarity, 1))),
		leftDictionaryWord.ofWord(left.word),
		rightDictionaryWord.ofWord(right.word),
	}
}

// bond numbers each mix of what the tree says of the boundary before n.
func (n *Node) bond() uint8 {
	const leans, edges = 4, 4 // room for the values of each
	return (uint8(n.Strength)*leans+uint8(n.lean))*edges + uint8(n.edge)
}

// subtreeCue returns the relation of a subtree, and a class of its size that
// grows by one with each doubling.
func (s *Sentence) subtreeCue(head int32) (relation, size uint8) {
	if head == none {
		return uint8(relationCount), 0
	}
	n := &s.Nodes[head]
	return uint8(n.relation), uint8(bits.Len32(uint32(min(n.size(), 16))))
}
