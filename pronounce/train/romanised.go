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

// romanisedExamples returns an example for each word that the others lack and
// whose spelling can give its romanisation.
func (a *aligner) romanisedExamples(words []romanised, others []*example, lexicon int) (examples []*example) {
	have := map[string]bool{}
	for _, x := range others {
		have[x.word] = true
	}
	for _, r := range words {
		if have[r.word] || !thai.IsWord(r.word) || len(r.word) > 3*reader.MaxLetters {
			continue
		}
		if x, ok := a.align(r.word, a.soundsOf(r), fromElsewhere); ok {
			x.lexicon, x.bound, x.romanised = lexicon, false, true
			x.variants = slices.Repeat([]tone.Variant{unknownVariant}, len(x.variants))
			examples, have[r.word] = append(examples, x), true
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
