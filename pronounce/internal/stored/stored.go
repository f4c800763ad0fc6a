// Package stored holds the reading that the embedded pronunciation model gives
// each word of the vocabulary, so that a known word costs one look-up.
package stored

import (
	_ "embed"
	"math"
	"sync"

	"github.com/siang-tts/siang/internal/modelfile"
	"github.com/siang-tts/siang/internal/vocabulary"
	"github.com/siang-tts/siang/pronounce/internal/reader"
	"github.com/siang-tts/siang/thai"
)

// Readings are by the IDs of the vocabulary. They are safe for concurrent use.
type Readings struct {
	firsts    []uint32 // word i has syllables[firsts[i]:firsts[i+1]]
	syllables []packed
}

var format = modelfile.Format{Name: "readings", Version: 1}

//go:embed readings.bin
var embedded []byte

// Embedded returns the readings that are built into the program.
var Embedded = sync.OnceValue(func() *Readings {
	file, err := format.OpenEmbedded(embedded)
	if err != nil {
		panic("stored: " + err.Error())
	}
	return &Readings{modelfile.Get[uint32](file, "firsts"), modelfile.Get[packed](file, "syllables")}
})

// Bytes returns a model file of the readings, which are in the order of IDs.
func Bytes(readings []reader.Reading) []byte {
	r := Readings{firsts: []uint32{0}}
	for _, reading := range readings {
		for _, s := range reading.Syllables {
			r.syllables = append(r.syllables, pack(s, reading.Probability))
		}
		r.firsts = append(r.firsts, uint32(len(r.syllables)))
	}
	w := format.NewWriter()
	modelfile.Put(w, "firsts", r.firsts)
	modelfile.Put(w, "syllables", r.syllables)
	return w.Bytes()
}

// Read returns the reading of a word, whose syllables it puts in buffer.
func (r *Readings) Read(word vocabulary.ID, buffer []reader.Syllable) (reading reader.Reading) {
	reading.Syllables = buffer[:0]
	for _, p := range r.syllables[r.firsts[word]:r.firsts[word+1]] {
		s, probability := p.unpack()
		reading.Syllables, reading.Probability = append(reading.Syllables, s), probability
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

func (p packed) unpack() (s reader.Syllable, probability float32) {
	take := func(bits int) (value packed) {
		value, p = p&(1<<bits-1), p>>bits
		return value
	}
	s.Sound.Initial, s.Sound.Medial, s.Sound.Final = thai.Consonant(take(consonantBits)), thai.Consonant(take(consonantBits)), thai.Consonant(take(consonantBits))
	s.Sound.Vowel, s.Sound.Tone = thai.Vowel(take(vowelBits)), thai.Tone(take(toneBits))
	s.Start, s.End = uint8(take(letterBits)), uint8(take(letterBits))
	s.Sound.Long, s.Link, s.Bare, s.LengthDeparts, s.ToneDeparts = take(1) != 0, take(1) != 0, take(1) != 0, take(1) != 0, take(1) != 0
	s.Chance = float32(take(chanceBits)) / certain
	return s, float32(take(chanceBits)) / certain
}
