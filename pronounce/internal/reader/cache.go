package reader

import (
	"slices"
	"sync/atomic"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/thai"
)

// A Cache remembers the best readings of recent words, for Readers that share
// a model and a method. Its size is fixed, and it is safe for concurrent use.
// The zero value is empty.
type Cache struct {
	// A word has one set, in which the newest entry comes first. Entries never
	// change, so a race can only lose or double one.
	sets [cacheSets][cacheWays]atomic.Pointer[cached]
}

const (
	cacheSets = 1 << 14
	cacheWays = 4
)

type cached struct {
	hash learn.Key
	word []thai.Letter
	Reading
	// Room for a typical word, so that a hit reads one stretch of memory.
	letters   [16]thai.Letter
	syllables [3]Syllable
}

// Read returns the best reading of word, which the caller must not change.
func (c *Cache) Read(r *Reader, word []thai.Letter) Reading {
	return c.remember(learn.WithText(0, word), word, func() Reading { return r.Read(word) })
}

// Align is Reader.Align. The caller must not change the syllables.
func (c *Cache) Align(r *Reader, word []thai.Letter, sounds []thai.Syllable) (syllables []Syllable, ok bool) {
	if len(word) > MaxLetters {
		return nil, false
	}
	hash := learn.WithText(1, word)
	for _, s := range sounds {
		hash = learn.WithText(hash, []uint8{uint8(s.Initial), uint8(s.Medial), uint8(s.Vowel), uint8(flag(s.Long)), uint8(s.Final), uint8(s.Tone)})
	}
	aligned := c.remember(hash, word, func() Reading {
		syllables, ok := r.Align(word, sounds)
		return Reading{Syllables: syllables, Probability: float32(flag(ok))}
	})
	return aligned.Syllables, aligned.Probability > 0
}

func (c *Cache) remember(hash learn.Key, word []thai.Letter, read func() Reading) Reading {
	set := &c.sets[hash>>32%cacheSets]
	for way := range set {
		if entry := set[way].Load(); entry != nil && entry.hash == hash && slices.Equal(entry.word, word) {
			if way == cacheWays-1 {
				set[way].Store(set[0].Swap(entry)) // spare it from being the next to go
			}
			return entry.Reading
		}
	}
	entry := &cached{hash: hash, Reading: read()}
	entry.word = append(entry.letters[:0], word...)
	if len(entry.Syllables) <= len(entry.syllables) {
		entry.Syllables = append(entry.syllables[:0], entry.Syllables...)
	}
	for way, moved := 0, entry; way < cacheWays && moved != nil; way++ {
		moved = set[way].Swap(moved)
	}
	return entry.Reading
}
