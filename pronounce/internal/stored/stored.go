// Package stored holds what the embedded pronunciation model says of each word
// of the vocabulary, so that a known word costs one look-up.
package stored

import (
	_ "embed"
	"math"
	"slices"
	"sync"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/cutting"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
)

// Readings are by the IDs of the vocabulary. They are safe for concurrent use.
type Readings struct {
	firsts    []uint32 // word i has syllables[firsts[i]:firsts[i+1]]
	syllables []packed
	linkOdds  []int8 // in whole nats
	known     filter
	phrases   learn.Table // by phraseKey
}

var format = modelfile.Format{Name: "readings", Version: 3}

//go:embed readings.bin
var embedded []byte

// Embedded returns the readings that are built into the program.
var Embedded = sync.OnceValue(func() *Readings {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("stored: " + err.Error())
	}
	return &Readings{
		modelfile.Get[uint32](file, "firsts"), modelfile.Get[packed](file, "syllables"),
		modelfile.Get[int8](file, "link odds"), modelfile.Get[uint64](file, "known"),
		learn.ReadTable(file, "phrases", 0),
	}
})

// Bytes returns a model file of what r says of the words, which are in the order
// of IDs. Among the candidates must be every word that r knows, and the phrases
// are those of them that are read as several words.
func Bytes(r *reader.Reader, words, candidates, phrases [][]thai.Letter) []byte {
	isStranger := func(word []thai.Letter) bool { return !r.Knows(word) }
	candidates, phrases = slices.DeleteFunc(candidates, isStranger), slices.DeleteFunc(phrases, isStranger)
	s := Readings{firsts: []uint32{0}, known: newFilter(candidates)}
	for _, word := range words {
		reading := r.Read(word)
		for _, syllable := range reading.Syllables {
			s.syllables = append(s.syllables, pack(syllable, reading.Probability))
		}
		s.firsts, s.linkOdds = append(s.firsts, uint32(len(s.syllables))), append(s.linkOdds, linkOdds(r, word))
	}
	cutter, entries := cutting.NewCutter(cutting.Embedded()), make([]learn.Entry, len(phrases))
	for i, phrase := range phrases {
		entries[i].Key = phraseKey(phrase, cutter.Cut(nil, phrase))
	}
	s.phrases = learn.NewTable(0, entries)
	w := format.NewWriter()
	modelfile.Put(w, "firsts", s.firsts)
	modelfile.Put(w, "syllables", s.syllables)
	modelfile.Put(w, "link odds", s.linkOdds)
	modelfile.Put(w, "known", s.known)
	s.phrases.Write(w, "phrases")
	return w.Bytes()
}

// linkers are Indic stems that draw a linking syllable from any word that has one.
var linkers = [...]string{"ศาสตร์", "ภูมิ", "กรรม", "พงศ์", "วัฒน์"}

func linkOdds(r *reader.Reader, word []thai.Letter) int8 {
	const leastChance = 1e-4
	most := leastChance
	for _, linker := range linkers {
		for _, reading := range r.Readings(thai.AppendLetters(slices.Clip(word), linker), 2) {
			if _, isLink := reader.Crossing(reading.Syllables, len(word)); isLink {
				most = max(most, float64(reading.Probability))
			}
		}
	}
	return int8(math.Ceil(math.Log(most / (1 + leastChance - most))))
}

// LinkOdds returns the log-odds of a linking syllable after a word, before the
// stem that suits it best.
func (r *Readings) LinkOdds(word vocabulary.ID) float64 { return float64(r.linkOdds[word]) }

// MayKnow is true of every word that the model knows, and of few others.
func (r *Readings) MayKnow(word []thai.Letter) bool { return r.known.mayHold(word) }

// IsPhrase reports whether a known word, when cut into these pieces, is read as
// several words. Cut otherwise, it may need to be read whole.
func (r *Readings) IsPhrase(word []thai.Letter, pieces []cutting.Word) bool {
	return r.phrases.Row(phraseKey(word, pieces)) != nil
}

func phraseKey(word []thai.Letter, pieces []cutting.Word) learn.Key {
	key := learn.WithText(0, word)
	for _, piece := range pieces {
		key = key.With(uint64(piece.End - pieces[0].End)).With(uint64(piece.ID))
	}
	return key
}

// Read returns the reading of a word, whose syllables it puts in buffer.
func (r *Readings) Read(word vocabulary.ID, buffer []reader.Syllable) (reading reader.Reading) {
	syllables := r.syllables[r.firsts[word]:r.firsts[word+1]]
	reading.Syllables = slices.Grow(buffer[:0], len(syllables))[:len(syllables)]
	for i, p := range syllables {
		reading.Probability = p.unpack(&reading.Syllables[i])
	}
	return reading
}

// packed is a syllable, and the probability of its word, in fields of these widths.
type packed uint64

const (
	consonantBits = 5
	vowelBits     = 4
	toneBits      = 3
	letterBits    = 5 // no word of the vocabulary is longer
	chanceBits    = 13
	certain       = 1<<chanceBits - 1
)

func pack(s reader.Syllable, probability float32) (p packed) {
	at := 0
	put := func(bits int, value uint8) { p, at = p|packed(value)<<at, at+bits }
	for _, c := range [...]thai.Consonant{s.Sound.Initial, s.Sound.Medial, s.Sound.Final} {
		put(consonantBits, uint8(c))
	}
	put(vowelBits, uint8(s.Sound.Vowel))
	put(toneBits, uint8(s.Sound.Tone))
	put(letterBits, s.Start)
	put(letterBits, s.End)
	for _, flag := range [...]bool{s.Sound.Long, s.Link, s.Bare, s.LengthDeparts, s.ToneDeparts} {
		if flag {
			p |= 1 << at
		}
		at++
	}
	for _, chance := range [...]float32{s.Chance, probability} {
		p, at = p|packed(max(1, math.Round(float64(min(chance, 1))*certain)))<<at, at+chanceBits
	}
	return p
}

func (p packed) unpack(s *reader.Syllable) (probability float32) {
	take := func(bits int) (value packed) {
		value, p = p&(1<<bits-1), p>>bits
		return value
	}
	s.Sound.Initial, s.Sound.Medial, s.Sound.Final = thai.Consonant(take(consonantBits)), thai.Consonant(take(consonantBits)), thai.Consonant(take(consonantBits))
	s.Sound.Vowel, s.Sound.Tone = thai.Vowel(take(vowelBits)), thai.Tone(take(toneBits))
	s.Start, s.End = uint8(take(letterBits)), uint8(take(letterBits))
	s.Sound.Long, s.Link, s.Bare, s.LengthDeparts, s.ToneDeparts = take(1) != 0, take(1) != 0, take(1) != 0, take(1) != 0, take(1) != 0
	s.Chance = float32(take(chanceBits)) / certain
	return float32(take(chanceBits)) / certain
}
