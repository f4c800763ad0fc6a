package reader

import (
	"github.com/siang-tts/siang/bigram"
	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/thai"
)

// Groups is a set of groups of features.
type Groups uint8

// The groups of features. The patterns themselves always count.
const (
	BigramScore   Groups = 1 << iota // the Good-Turing bigram
	SpellingScore                    // P(spelling | sound)
	Letters                          // the letters on either side
	Stems                            // known stems inside compounds
	Origins                          // Indic and loanword cues
	Web                              // counts of patterns and words in web text
	Departures                       // learned tone and length

	AllGroups = Departures<<1 - 1
)

// Features describes the edges, joins and syllables of one lattice, for the
// weights to score. Training and reading share it. The keys that it returns
// last until its next call.
type Features struct {
	*Statistics
	Groups Groups

	lattice  *lattice.Lattice
	text     []thai.Letter
	units    []unit // by edge
	places   []place
	division vocabulary.Division
	stems    []stem
	loanOdds []int32
	keys     []learn.Key
	ends     []int
	values   []int32 // of a batch of keys

	edgeStarts, edgeEnds []bool
}

// A unit is what is worked out once for an edge.
type unit struct {
	key      learn.Key
	shape    uint64
	state    bigram.State
	unseen   int32 // the cost of its share of bigram.Unknown
	spelling int32
}

// unseenShapeCost is for a shape that no pattern of the inventory has.
const unseenShapeCost = 14 * learn.Scale

// Start turns f to a lattice that has a path.
func (f *Features) Start(l *lattice.Lattice) {
	f.lattice, f.text = l, l.Text
	f.units = cleared(f.units, len(l.Edges))
	for i := range l.Edges {
		e, u := &l.Edges[i], &f.units[i]
		if e.Letters == 0 {
			*u = unit{key: learn.Key(bigram.Boundary), shape: 1 << 16, state: f.Bigram.State(bigram.Boundary)}
			continue
		}
		u.key, u.shape = Unit(f.text, e), e.Shape()
		u.state = f.Bigram.State(bigram.Token(u.key))
		if u.state.Token != bigram.Unknown {
			u.spelling = f.Spellings.Value(u.key)
		} else if row := f.Spellings.Row(UnseenShape(&e.Pattern)); row != nil {
			u.unseen = int32(row[0])
		} else {
			u.unseen = unseenShapeCost
		}
	}
	f.stems = f.stems[:0]
	if f.Groups&Web != 0 {
		f.divide()
	} else {
		f.places = cleared(f.places, len(f.text)+1)
	}
	if f.Groups&Origins != 0 {
		f.sumLoanOdds()
	}
	if f.Groups&Stems != 0 {
		f.findStems()
	}
}

// bigramCost returns the cost of edge j after edge i, and whether training saw them so.
func (f *Features) bigramCost(i, j int) (cost int32, seen bool) {
	cost, seen = f.Bigram.Cost(f.units[i].state, f.units[j].state)
	return cost + f.units[j].unseen, seen
}

// before returns the n letters before position i as a number, nearest lowest.
func (f *Features) before(i, n int) (letters uint64) {
	for at := i - n; at < i; at++ {
		if letters <<= 8; at >= 0 {
			letters |= uint64(f.text[at])
		}
	}
	return letters
}

// after returns the n letters from position i as a number, nearest lowest.
func (f *Features) after(i, n int) (letters uint64) {
	for at := i + n - 1; at >= i; at-- {
		if letters <<= 8; at < len(f.text) {
			letters |= uint64(f.text[at])
		}
	}
	return letters
}

// Masks for the nearest letters of before and after.
const (
	one   = 0xFF
	two   = 0xFFFF
	three = 0xFFFFFF
)

// add adds the feature that a template makes of two values.
func (f *Features) add(template learn.Key, a, b uint64) {
	f.keys = append(f.keys, template.With(a).With(b))
}

// role is the coarsest description of an edge: how it bears on its neighbours.
func role(e *lattice.Edge) uint64 {
	return uint64(e.Coda)<<4 | uint64(e.Onset)<<2 | flag(e.Lead != 0)<<1 | flag(e.IsBare())
}

// Masks for the parts of a role.
const (
	bareBit     = 1
	onsetBits   = 0xF
	linkingBits = uint64(induce.Shared)<<4 | bareBit
)

// Walk visits each edge of l that spells something, and each join.
func Walk(l *lattice.Lattice, edge func(i int), join func(i, j int)) {
	for i := range l.Last() {
		if i > 0 {
			edge(i)
		}
		for j, to := l.Followers(i); j < to; j++ {
			join(i, j)
		}
	}
}

// Paths returns the features of every edge and join, in the order of Walk,
// and where those of each end.
func (f *Features) Paths() (keys []learn.Key, ends []int) {
	f.keys, f.ends = f.keys[:0], f.ends[:0]
	Walk(f.lattice, f.edge, f.join)
	return f.keys, f.ends
}

// onsetLetters counts the letters of e up to its last initial consonant.
func (f *Features) onsetLetters(e *lattice.Edge) int {
	return int(1 + flag(f.text[e.Start].IsLeadingVowel()) + flag(e.Lead != 0) + flag(e.Onset != induce.Single))
}

func (f *Features) edge(i int) {
	e, u := &f.lattice.Edges[i], &f.units[i]
	start, end := int(e.Start), e.End()
	unit, shape, role := uint64(u.key), u.shape, role(e)
	left, right := f.before(start, 4), f.after(end, 4)
	// The last letters of the spelling, with what they sound as.
	coda := f.before(end, 1)<<16 | uint64(e.Sound.Final)<<8 | uint64(e.Coda)<<1 | flag(e.IsBare())
	rhyme := coda<<8 | uint64(e.Rule)
	onset := f.after(start, min(int(e.Letters), f.onsetLetters(e)))<<16 | uint64(e.Sound.Initial)<<8 | role&onsetBits

	f.add(unitAlone, unit, 0)
	f.add(shapeAndWordEdges, shape, flag(start == 0)<<1|flag(end == len(f.text)))
	f.add(rhymeAlone, rhyme, 0)
	f.add(onsetAlone, onset, 0)
	f.add(roleAndMark, role, uint64(e.Mark))
	if f.Groups&Letters != 0 {
		f.add(unitAfterOne, unit, left&one)
		f.add(unitAfterTwo, unit, left&two)
		f.add(unitAfterThree, unit, left&three)
		f.add(unitBeforeOne, unit, right&one)
		f.add(unitBeforeTwo, unit, right&two)
		f.add(unitBeforeThree, unit, right&three)
		f.add(unitBetweenLetters, unit, left&one<<8|right&one)
		f.add(shapeAfterOne, shape, left&one)
		f.add(shapeBeforeOne, shape, right&one)
		f.add(codaBeforeOne, coda, right&one)
		f.add(codaBeforeTwo, coda, right&two)
		f.add(rhymeBeforeOne, rhyme, right&one)
		f.add(roleBeforeTwo, role, right&two)
		f.add(roleBeforeFour, role, right)
		f.add(onsetAfterOne, onset, left&one)
		f.add(roleAfterTwo, role, left&two)
		f.add(roleAndPlace, role, uint64(min(start, 6))<<8|uint64(min(len(f.text)-end, 6)))
	}
	if f.Groups&SpellingScore != 0 {
		f.add(spellingCost, uint64(2*u.spelling/learn.Scale), flag(u.unseen > 0))
	}
	if f.Groups&BigramScore != 0 {
		f.add(unigramCost, uint64((u.state.Unigram+u.unseen)/learn.Scale), role&bareBit)
	}
	if f.Groups&Origins != 0 {
		here, next := originNear(f.text, start-3, end), originNear(f.text, end, end+6)
		f.add(roleAndOrigins, role, here<<4|next)
		f.add(codaAndWordOrigin, coda, originNear(f.text, 0, len(f.text)))
		f.add(unitAndNextOrigin, unit, next&uint64(indic|native))
		foreign := f.foreignness(start-3, end+3)
		f.add(roleAndForeignness, role, foreign)
		f.add(codaAndForeignness, coda, foreign/2)
	}
	if f.Groups&Web != 0 {
		f.webFeatures(e, unit, role)
	}
	if f.Groups&Stems != 0 {
		with, against := f.votes(e)
		f.add(stemFor, with.summary(), role&linkingBits)
		f.add(stemAgainst, against.summary(), flag(with.length() > against.length()))
		f.add(stemLengths, with.length()<<8|against.length(), with.share)
		f.add(roleAndStems, role, with.share<<4|flag(with.length() > against.length())<<1|flag(with.stem != nil && with.elsewhere))
	}
	f.ends = append(f.ends, len(f.keys))
}

func (f *Features) webFeatures(e *lattice.Edge, unit, role uint64) {
	start, end := int(e.Start), e.End()
	crossed := uint64(0)
	for i := start + 1; i < end; i++ {
		crossed = max(crossed, f.boundary(i))
	}
	first, last := &f.places[start], &f.places[end]
	f.add(patternFrequency, uint64(e.Frequency+1)/2, uint64(min(e.Letters, 6)))
	f.add(roleAndStartBoundary, role, f.boundary(start))
	f.add(roleAndEndBoundary, role, f.boundary(end))
	f.add(roleAndCrossedBoundary, role, crossed)
	f.add(roleAndAffixes, role, uint64(last.prefix)<<8|uint64(last.suffix))
	f.add(roleAndTouchingWords, role, uint64(last.ending)<<8|uint64(last.starting))
	f.add(unitAndCuts, unit, flag(first.cut)<<1|flag(last.cut))
	f.add(unitInPart, uint64(first.part)+uint64(e.Start-first.partStart), unit)
	if last.cut && end < len(f.text) {
		f.add(roleBeforePart, uint64(last.part), role)
	}
}

// join adds the features of edge j following edge i.
func (f *Features) join(i, j int) {
	a, b := &f.units[i], &f.units[j]
	first, second := &f.lattice.Edges[i], &f.lattice.Edges[j]
	f.add(shapePair, a.shape, b.shape)
	f.add(unitPair, uint64(a.key), uint64(b.key))
	f.add(unitThenRole, uint64(a.key), role(second)<<1|flag(second.Letters == 0))
	f.add(roleThenUnit, role(first)<<1|flag(first.Letters == 0), uint64(b.key))
	if f.Groups&BigramScore != 0 {
		cost, seen := f.bigramCost(i, j)
		f.add(bigramCost, uint64(cost/learn.Scale), flag(seen))
	}
	f.ends = append(f.ends, len(f.keys))
}
