package train

import (
	"cmp"
	"maps"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
)

// A harmoniser makes compounds sound like the words that they are made of. A
// compound is read whole, so a slip in a later lexicon (มาด-ลอด for มาตลอด) or
// a guess of the weights would otherwise spoil words that are well known.
type harmoniser struct {
	reader  *reader.Reader
	trusted map[string][][]thai.Syllable // the first lexicon
	settled map[string][]thai.Syllable
	cutter  pronounce.Cutter
}

// harmonised returns the compounds, of the examples and of the vocabulary, that
// a model misreads, with their readings mended.
func harmonised(model *reader.Model, examples []*example) map[string][]thai.Syllable {
	h := harmoniser{reader: reader.New(model, reader.Full), trusted: map[string][][]thai.Syllable{}, settled: map[string][]thai.Syllable{}}
	words, romanised := map[string]bool{}, map[string]bool{}
	for _, x := range examples {
		words[x.word], romanised[x.word] = true, x.romanised
		if x.lexicon == 0 {
			h.trusted[x.word] = append(h.trusted[x.word], x.sounds)
		}
	}
	for _, letters := range vocabulary.Embedded().Spellings() {
		words[thai.Spell(letters)] = true
	}
	mended := map[string][]thai.Syllable{}
	// Shorter words come first, since they may be parts of longer ones.
	for _, word := range slices.SortedFunc(maps.Keys(words), func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) }) {
		own := h.reader.Read(thai.Letters(word)).Sounds()
		h.settled[word] = own
		parts := h.parts(word)
		if h.trusted[word] != nil || len(parts) < 2 {
			continue
		}
		// A romanisation is sure of all but tone and length.
		if sounds := h.follow(parts, own); !slices.Equal(sounds, own) && (!romanised[word] || slices.EqualFunc(sounds, own, sameSegments)) {
			h.settled[word], mended[word] = sounds, sounds
		}
	}
	return mended
}

// parts returns the fewest settled words that make up the tokens of a word, or
// nil if a token is so rare that it may be there by chance.
func (h *harmoniser) parts(word string) []string {
	const leastCount, longPart = 20, 5 * 3
	// The treebank leaves some whole that no chance could make, like ไมโครคอมพิวเตอร์.
	for at := longPart; at <= len(word)-longPart; at += 3 {
		if h.trusted[word[:at]] != nil && h.trusted[word[at:]] != nil {
			return []string{word[:at], word[at:]}
		}
	}
	upTo := map[int][]string{0: nil}
	for _, cut := range h.cutter.Cut(nil, thai.Letters(word)) {
		if cut.Count < leastCount {
			return nil
		}
		end := 3 * cut.End
		for _, start := range slices.Sorted(maps.Keys(upTo)) {
			if part := word[start:end]; part != word && h.settled[part] != nil && (upTo[end] == nil || len(upTo[start])+1 < len(upTo[end])) {
				upTo[end] = append(slices.Clone(upTo[start]), part)
			}
		}
	}
	return upTo[len(word)]
}

// follow returns the parts' readings in a row, with what a compound may rightly
// have of its own: a link before an Indic part, a linking form of a stem, and
// the short vowel of น้ำ.
func (h *harmoniser) follow(parts []string, own []thai.Syllable) (sounds []thai.Syllable) {
	rest, joints := own, false
	for i, part := range parts {
		reading := h.settled[part]
		isLast := i == len(parts)-1
		links := !isLast && cutting.MayLink(thai.Letters(part)) && cutting.MayBeIndic(thai.Letters(parts[i+1]))
		// The part ends where the next one is heard to start.
		size := min(len(reading), len(rest))
		for extra := 1; links && extra <= 2 && !startsWith(rest[size:], h.settled[parts[i+1]]); extra++ {
			if len(reading)+extra < len(rest) && startsWith(rest[len(reading)+extra:], h.settled[parts[i+1]]) {
				size = len(reading) + extra
			}
		}
		joints = joints || links && size == len(reading) && !startsWith(rest[size:], h.settled[parts[i+1]])
		isListed := slices.ContainsFunc(h.trusted[part], func(r []thai.Syllable) bool { return slices.Equal(r, rest[:size]) })
		switch {
		case size > len(reading) && startsWith(rest, reading):
			reading = slices.Concat(reading, rest[len(reading):size])
		case size > len(reading), size == 1 && !isLast && isListed && !rest[0].Long && rest[0].Tone == reading[0].Tone:
			reading = rest[:size]
		}
		sounds, rest = append(sounds, reading...), rest[size:]
	}
	if joints && len(own) > len(sounds) {
		return own // the parts are fused in a way that cannot be judged
	}
	return sounds
}

func startsWith(sounds, start []thai.Syllable) bool {
	return len(start) <= len(sounds) && slices.EqualFunc(sounds[:len(start)], start, sameSegments)
}

// harmonise replaces the corrections of the compounds that a corrected model misreads.
func (a *aligner) harmonise(model *reader.Model, examples []*example, corrections map[string][]learn.Entry) {
	corrected := *model
	corrected.Corrections = tableOf(corrections)
	r := reader.New(model, reader.Full)
	for word, sounds := range harmonised(&corrected, examples) {
		if x, ok := a.align(word, sounds, fromLexicon); ok {
			corrections[word] = correct(r, x)
		}
	}
}
