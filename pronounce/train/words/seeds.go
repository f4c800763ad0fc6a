package words

import (
	"maps"
	"slices"
	"strings"

	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/homograph"
	"github.com/siang-tts/siang/thai"
)

// A passage is the words around one use of a homograph, by role.
type passage [homograph.Roles][]vocabulary.ID

// An example is a passage with the weight that it has for each reading.
type example struct {
	passage
	weights [2]float32
}

// contexts returns the contexts of a word in the text.
func (h *homographTrainer) contexts(id vocabulary.ID) (contexts []passage) {
	for _, place := range h.places[id] {
		var c passage
		at := int(place)
		for i, end := h.around(at, homograph.Reach); i < end; i++ {
			word := h.tokens[i].id
			if word == id || word == vocabulary.Unknown {
				continue
			}
			c[homograph.Near] = append(c[homograph.Near], word)
			if i == at-1 && h.tokens[at].joined {
				c[homograph.Before] = []vocabulary.ID{word}
			} else if i == at+1 && h.tokens[i].joined {
				c[homograph.After] = []vocabulary.ID{word}
			}
		}
		contexts = append(contexts, c)
	}
	return contexts
}

// within returns the context that a compound gives to a word that is its first
// or last part.
func (h *homographTrainer) within(compound, word string) (c passage, ok bool) {
	if !strings.HasPrefix(compound, word) && !strings.HasSuffix(compound, word) {
		return c, false
	}
	id, parts := h.words.FindText(word), h.splitter.parts(thai.Letters(compound))
	switch last := len(parts) - 1; {
	case last < 1:
		return c, false
	case parts[0] == id:
		c[homograph.Near], c[homograph.After] = parts[1:], parts[1:2]
	case parts[last] == id:
		c[homograph.Near], c[homograph.Before] = parts[:last], parts[last-1:last]
	}
	return c, c[homograph.Near] != nil
}

func exampleOf(c passage, which int, weight float32) example {
	e := example{passage: c}
	e.weights[which] = weight
	return e
}

// seeds returns the compounds of a homograph whose reading the lexicons give.
func (h *homographTrainer) seeds(spelling string, readings [2]reading) (seeds []example) {
	compounds := maps.Clone(h.usual)
	maps.Copy(compounds, h.every)
	for _, compound := range compounds.spellings() {
		c, ok := h.within(compound, spelling)
		if !ok {
			continue
		}
		// The longer reading is tried first, since the shorter may begin it.
		for which, r := range slices.Backward(readings[:]) {
			whole := compounds[compound][0]
			part := whole[:min(len(whole), len(r))]
			if c[homograph.After] == nil {
				part = whole[len(whole)-len(part):]
			}
			if sameSounds(part, r) {
				seeds = append(seeds, exampleOf(c, which, 1))
				break
			}
		}
	}
	return seeds
}

// standIns returns examples borrowed from words that are used like one of the
// readings and are not ambiguous: its doublet, and its relatives.
func (h *homographTrainer) standIns(id vocabulary.ID, spelling string, readings [2]reading, seeds []example) (examples []example) {
	const doubletWeight, relativeWeight, fewUses = 20, 6, 5
	borrow := func(word vocabulary.ID, which int, weight float32) {
		contexts := h.contexts(word)
		for _, c := range contexts {
			examples = append(examples, exampleOf(c, which, weight/float32(len(contexts)+fewUses)))
		}
		examples = append(examples, exampleOf(passage{homograph.Near: {word}}, which, 1))
	}
	for which, r := range readings {
		if doublet := h.words.FindText(h.every.doublet(spelling, r)); doublet != vocabulary.Unknown {
			borrow(doublet, which, doubletWeight)
		}
		for _, relative := range h.relatives(id, which, seeds) {
			borrow(relative, which, relativeWeight)
		}
	}
	return examples
}

// relatives returns the words that can take a homograph's place in several of
// the compounds that have one reading, as พยัญชนะ does in รูปสระ, เสียงสระ and
// สัมผัสสระ.
func (h *homographTrainer) relatives(id vocabulary.ID, which int, seeds []example) []vocabulary.ID {
	const several = 3
	shared := map[vocabulary.ID]int{}
	for _, seed := range seeds {
		if seed.weights[which] == 0 || len(seed.passage[homograph.Near]) > 1 {
			continue
		}
		for _, parts := range h.listed {
			if len(parts) == 2 && slices.Equal(parts[:1], seed.passage[homograph.Before]) {
				shared[parts[1]]++
			} else if len(parts) == 2 && slices.Equal(parts[1:], seed.passage[homograph.After]) {
				shared[parts[0]]++
			}
		}
	}
	maps.DeleteFunc(shared, func(word vocabulary.ID, count int) bool { return word == id || count < several })
	return slices.Sorted(maps.Keys(shared))
}
