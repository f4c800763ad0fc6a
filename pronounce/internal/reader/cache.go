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
	hash := learn.WithText(0, word)
	set := &c.sets[hash>>32%cacheSets]
	for way := range set {
		if entry := set[way].Load(); entry != nil && entry.hash == hash && slices.Equal(entry.word, word) {
			if way == cacheWays-1 {
				set[way].Store(set[0].Swap(entry)) // spare it from being the next to go
			}
			return entry.Reading
		}
	}
	entry := &cached{hash: hash, Reading: r.Read(word)}
	entry.word = append(entry.letters[:0], word...)
	if len(entry.Syllables) <= len(entry.syllables) {
		entry.Syllables = append(entry.syllables[:0], entry.Syllables...)
	}
	for way, moved := 0, entry; way < cacheWays && moved != nil; way++ {
		moved = set[way].Swap(moved)
	}
	return entry.Reading
}
