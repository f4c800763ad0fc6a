package train

import (
	"slices"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// An example is one reading of a word, aligned with its lattice.
type example struct {
	word     string
	text     []thai.Letter
	sounds   []thai.Syllable
	path     lattice.Path
	edges    []lattice.Edge // of the path
	variants []tone.Variant // for each of them, or unknownVariant

	alike     []*example // the readings of its word that have its path, itself too
	lexicon   int
	readings  int  // how many the word has
	bound     bool // it ends in a link, so it is said only inside a compound
	overruled bool // an earlier lexicon has the word
	romanised bool // its spelling in Latin letters vouches for its syllables
	running   bool // it is words that stood together in text, not an entry
}

// unknownVariant stands where the lexicon's tone is not to be learned.
const unknownVariant tone.Variant = tone.Variants

// hasMidWeakTones reports whether a lexicon mostly gives weak syllables mid
// tone, which no spelling rule does.
func hasMidWeakTones(entries []lexitron.Entry) bool {
	balance := 0
	for _, e := range entries {
		for i, s := range e.Syllables {
			switch {
			case !s.IsShortA() || i == len(e.Syllables)-1:
			case s.Tone == thai.Mid:
				balance++
			default:
				balance--
			}
		}
	}
	return balance > 0
}

// An aligner turns entries into examples.
type aligner struct {
	patterns *lattice.Trie
	lattice  lattice.Lattice
}

// A weakTones says where the tones of a lexicon's weak syllables come from.
type weakTones uint8

const (
	fromLexicon weakTones = iota
	fromRules
	fromElsewhere // an earlier lexicon teaches them
)

func (a *aligner) align(word string, sounds []thai.Syllable, weak weakTones) (*example, bool) {
	x := &example{word: word, text: thai.Letters(word), sounds: sounds, readings: 1}
	if !thai.IsWord(word) || len(sounds) == 0 || max(len(x.text), len(sounds)) > reader.MaxLetters {
		return nil, false
	}
	l := &a.lattice
	l.Expand(x.text, a.patterns, lattice.SpellingRules)
	var ok bool
	if x.path, ok = l.Align(sounds); !ok {
		return nil, false
	}
	for n, spoken := range reader.SoundsOfEdges(l, x.path, sounds) {
		e := l.Edges[x.path[n]]
		if e.Stray {
			return nil, false
		}
		variant := tone.VariantOf(e.Sound, spoken)
		if isWeak := spoken.IsShortA() && n < len(x.path)-1; isWeak && weak == fromRules {
			variant = reader.Written(l, x.path, n).Regular()
		} else if isWeak && weak == fromElsewhere {
			variant = unknownVariant
		}
		x.edges, x.variants = append(x.edges, e), append(x.variants, variant)
	}
	last := len(x.edges) - 1
	x.bound = last > 0 && (x.edges[last].IsBare() || x.edges[last-1].Coda&induce.Shared != 0)
	return x, true
}

// examples aligns the lexicons, and returns the entries that it could not.
func (a *aligner) examples(lexicons [][]lexitron.Entry, ignoreWeakTones bool) (examples []*example, unaligned [][]lexitron.Entry) {
	unaligned = make([][]lexitron.Entry, len(lexicons))
	byWord := map[string][]*example{}
	for lexicon, entries := range lexicons {
		weak := fromLexicon
		if ignoreWeakTones || hasMidWeakTones(entries) {
			if weak = fromRules; len(examples) > 0 {
				weak = fromElsewhere
			}
		}
		for _, entry := range entries {
			x, ok := a.align(entry.Word, entry.Syllables, weak)
			if !ok {
				if len(entry.Syllables) > 0 {
					unaligned[lexicon] = append(unaligned[lexicon], entry)
				}
				continue
			}
			x.lexicon = lexicon
			earlier := byWord[x.word]
			if slices.ContainsFunc(earlier, func(y *example) bool { return y.lexicon == lexicon && slices.Equal(y.sounds, x.sounds) }) {
				continue
			}
			byWord[x.word], examples = append(earlier, x), append(examples, x)
		}
	}
	for _, x := range examples {
		siblings := byWord[x.word]
		// A reading is bound only if the word has a shorter one to be free.
		x.bound = x.bound && slices.ContainsFunc(siblings, func(y *example) bool { return len(y.edges) < len(x.edges) })
		x.overruled = siblings[0].lexicon < x.lexicon
	}
	for _, x := range examples {
		x.readings = 0
		for _, y := range byWord[x.word] {
			if y.lexicon == x.lexicon && y.bound == x.bound {
				x.readings++
				if slices.Equal(y.path, x.path) {
					x.alike = append(x.alike, y)
				}
			}
		}
	}
	return examples, unaligned
}
