package train

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/siang-tts/siang/induce"
	"github.com/siang-tts/siang/lattice"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/tone"
)

// A romanised word has its spelling in the Royal Thai General System, which
// shows its syllables and links, but not their tones or lengths.
type romanised struct{ word, rtgs string }

// addRomanised returns examples with one more for each word whose spelling can
// give its romanisation, unless it has such a reading already. Only the first
// lexicon outweighs a romanisation.
func (a *aligner) addRomanised(examples []*example, words []romanised, lexicon int) []*example {
	byWord := map[string][]*example{}
	for _, x := range examples {
		byWord[x.word] = append(byWord[x.word], x)
	}
	for _, r := range words {
		others := byWord[r.word]
		if !thai.IsWord(r.word) || len(r.word) > 3*reader.MaxLetters || len(others) > 0 && (others[0].lexicon == 0 || others[0].romanised) {
			continue
		}
		x, ok := a.align(r.word, a.soundsOf(r), fromElsewhere)
		if !ok {
			continue
		}
		agrees := len(others) > 0 && thai.RTGS.Format(others[0].sounds) == thai.RTGS.Format(x.sounds)
		for _, other := range others {
			other.romanised, other.overruled = true, other.overruled || !agrees
		}
		if !agrees {
			x.lexicon, x.bound, x.romanised = lexicon, false, true
			x.variants, x.alike = slices.Repeat([]tone.Variant{unknownVariant}, len(x.variants)), []*example{x}
			examples, byWord[r.word] = append(examples, x), append(others, x)
		}
	}
	return examples
}

// soundsOf returns the plainest reading that has a word's romanisation, or nil.
func (a *aligner) soundsOf(r romanised) []thai.Syllable {
	type way struct {
		sounds  []thai.Syllable
		oddness int
	}
	l, rtgs := &a.lattice, strings.NewReplacer(" ", "", "-", "").Replace(strings.ToLower(r.rtgs))
	l.Expand(thai.Letters(r.word), a.patterns, lattice.SpellingRules)
	// The best way to each pair of a letter and a place in rtgs.
	best := map[[2]int]way{{0, 0}: {}}
	for _, e := range l.Edges[1:l.Last()] {
		sounds := e.AppendSounds(nil)
		if e.Stray {
			continue
		}
		spelled := strings.ReplaceAll(thai.RTGS.Format(sounds), "-", "")
		for at := range len(rtgs) {
			before, reached := best[[2]int{int(e.Start), at}]
			if !reached || !strings.HasPrefix(rtgs[at:], spelled) {
				continue
			}
			next, oddness := [2]int{e.Next(), at + len(spelled)}, before.oddness+1+2*bits.OnesCount8(uint8(e.Coda&^induce.Karan))
			if e.Sound.Vowel == thai.O && l.Text[e.End()-1] == thai.LetterOf('ร') {
				oddness++ // RTGS writes the vowels of คน and นคร alike
			}
			if other, taken := best[next]; !taken || oddness < other.oddness {
				best[next] = way{slices.Concat(before.sounds, sounds), oddness}
			}
		}
	}
	return best[[2]int{len(l.Text), len(rtgs)}].sounds
}

// sameSegments compares two syllables but for tone and length.
func sameSegments(a, b thai.Syllable) bool {
	a.Tone, a.Long = b.Tone, b.Long
	return a == b
}
