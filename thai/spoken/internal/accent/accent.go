// Package accent says English words as Thai speakers do.
//
// Vowels are replaced first, by vowels.tsv. The consonants between them are
// then shared out, by consonants.tsv: a Thai syllable starts with one consonant
// or a few clusters, and ends with one at most. Last, tones.tsv gives the tones.
package accent

import (
	"cmp"
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai"
)

// Say returns the Thai syllables for an English word, and a Thai spelling of
// them. It returns none if the sounds have no vowel.
func Say(letters string, sounds []Sound) (said []thai.Syllable, spelled string) {
	w := &english{edged: "#" + letters + "#", sounds: sounds}
	syllables := w.syllables()
	said = make([]thai.Syllable, len(syllables))
	text := make([]byte, 0, 16*len(syllables))
	start := slices.IndexFunc(syllables, func(s syllable) bool { return s.english != 0 })
	for i := range syllables {
		s := &syllables[i]
		s.finish(first.when(i <= start) | last.when(i == len(syllables)-1))
		said[i], text = s.Syllable, s.appendSpelling(text)
	}
	return said, string(text)
}

// english is the word that is being said.
type english struct {
	edged  string // its letters, between two #
	sounds []Sound
}

func (w *english) phone(i int) Phone {
	if i < 0 || i >= len(w.sounds) {
		return 0
	}
	return w.sounds[i].Phone
}

func (w *english) letter(i int) byte { return w.edged[i+len("#")] }

// A syllable is a Thai syllable with the letters that spell its consonants.
type syllable struct {
	thai.Syllable
	traits
	english      Phone // the vowel that it stands for; none if it only parts a cluster
	onset, final string
	// Letters that are written but not said, after the vowel and after the final.
	silentVowel, silentFinal string
}

// A consonant is an English one, with its letters at the start and the end of a Thai syllable.
type consonant struct {
	Sound
	initial, final string
}

func (w *english) syllables() []syllable {
	syllables := make([]syllable, 0, len(w.sounds)/2+1)
	between := make([]consonant, 0, 8)
	for i := 0; i < len(w.sounds); {
		rule, vowel := w.vowelAt(i, len(syllables) == 0)
		if rule == nil {
			between, i = append(between, w.consonantAt(i)), i+1
			continue
		}
		next := syllable{Syllable: rule.rhyme, english: vowel, silentVowel: rule.silent}
		syllables, between = w.join(syllables, between, next), between[:0]
		if i += rule.size; rule.link != 0 {
			between = append(between, consonant{Sound: Sound{Phone: rule.link}, initial: linkLetters[rule.link]})
		}
	}
	if len(syllables) > 0 {
		syllables[len(syllables)-1].close(between)
	}
	return syllables
}

var linkLetters = map[Phone]string{W: "ว", Y: "ย"}

// vowelAt returns the rule that makes a rhyme of the sounds from i, if any, and
// the English vowel among them.
func (w *english) vowelAt(i int, isFirst bool) (*vowelRule, Phone) {
	candidates := rules().vowels[w.phone(i).Plain()]
	if len(candidates) == 0 {
		return nil, 0
	}
	letter := w.spellingStart(i)
	for _, rule := range candidates {
		if !rule.fits(w, i, letter) {
			continue
		}
		rest := w.sounds[i+rule.size:]
		consonants := slices.IndexFunc(rest, Sound.IsVowel)
		is := first.when(isFirst) | last.when(consonants < 0) | closed.when(w.closes(i+rule.size, consonants))
		if rule.syllable.holds(is) {
			return rule, w.phone(i + slices.IndexFunc(w.sounds[i:], Sound.IsVowel))
		}
	}
	return nil, 0
}

// spellingStart returns the first letter of the vowel at sound i. That may be a
// silent one, as in "nation", but not the u of "guard".
func (w *english) spellingStart(i int) int {
	isVowel := func(letter int) bool { return strings.IndexByte("aeiouy", w.letter(letter)) >= 0 }
	letter, taken := w.sounds[i].Letter, -1
	if i > 0 {
		taken = w.sounds[i-1].Letter
	}
	for letter-1 > taken && isVowel(letter-1) && (w.letter(letter-1) != 'u' || !strings.ContainsRune("gq", rune(w.letter(letter-2)))) {
		letter--
	}
	return letter
}

// closes reports whether the consonants from sound i close the syllable before
// them. There are so many before the next vowel; a negative count means no vowel.
func (w *english) closes(i, count int) bool {
	switch {
	case count < 0:
		return i < len(w.sounds)
	case count == 0:
		return false
	case w.isDoubled(w.sounds[i]):
		return true
	}
	return count > 2 || count == 2 && w.phone(i+1) != Y && !isCluster(w.consonantAt(i), w.consonantAt(i+1))
}

// isDoubled reports whether a consonant is written twice, or as ck, dg or tch.
func (w *english) isDoubled(s Sound) bool {
	before, letter, after := w.letter(s.Letter-1), w.letter(s.Letter), w.letter(s.Letter+1)
	around := w.edged[s.Letter : s.Letter+3]
	return s.Phone != R && s.Phone != W && s.Phone != Y &&
		(letter == before || letter == after || strings.Contains(around, "ck") || strings.Contains(around, "dg") || strings.Contains(around, "tc"))
}

func (w *english) consonantAt(i int) consonant {
	c := consonant{Sound: w.sounds[i]}
	for _, rule := range rules().consonants[c.Phone] {
		if (c.initial == "" || c.final == "") && rule.fits(w, i, c.Letter) {
			c.initial, c.final = cmp.Or(c.initial, rule.initial), cmp.Or(c.final, rule.final)
		}
	}
	return c
}

// clusters are those of Thai, and those that loanwords have brought.
const clusters = "ปร พร ตร ทร กร คร บร ดร ฟร ปล พล กล คล บล ฟล กว คว"

func isCluster(a, b consonant) bool {
	return slices.Contains(clusterList, [2]string{a.initial, b.initial})
}

var clusterList = func() (pairs [][2]string) {
	for cluster := range strings.FieldsSeq(clusters) {
		pairs = append(pairs, [2]string{cluster[:len(cluster)/2], cluster[len(cluster)/2:]})
	}
	return pairs
}()

// join appends next to syllables, and shares out the consonants between them.
func (w *english) join(syllables []syllable, between []consonant, next syllable) []syllable {
	// A word cannot start with a consonant and j, so the j is lost: Kyoto.
	if len(syllables) == 0 && len(between) > 1 && between[len(between)-1].Phone == Y {
		between = between[:len(between)-1]
	}
	left := next.open(between, len(syllables) == 0)
	if len(syllables) == 0 {
		for _, c := range left {
			syllables = append(syllables, parting(c))
		}
		return append(syllables, next)
	}
	previous := &syllables[len(syllables)-1]
	if len(left) == 0 && len(between) > 0 && w.isShared(previous, between[0]) {
		previous.close(between[:1])
	}
	// Before a consonant, an s that does not lean back gets a syllable, unless it is half of an x.
	leansForward := previous.Final != 0 || previous.silentVowel != "" || previous.Long && next.english.IsStressed()
	if n := len(left) - 1; n >= 0 && left[n].Phone == S && w.letter(left[n].Letter) == 's' && (n > 0 || leansForward) {
		previous.close(left[:n])
		return append(syllables, parting(left[n]), next)
	}
	previous.close(left)
	return append(syllables, next)
}

// isShared reports whether a consonant both ends the syllable before it
// and starts the next, as in happy, copy and money.
func (w *english) isShared(before *syllable, c consonant) bool {
	if before.Final != 0 || c.final == "" || strings.HasSuffix(c.final, karan) {
		return false
	}
	if ending := w.edged[c.Letter+len("#"):]; before.Long {
		return strings.HasPrefix(ending, "ker") || strings.HasPrefix(ending, "king") // speaker
	}
	isStop := c.Phone == P || c.Phone == B || c.Phone == K
	isPrefix := before.english == AX && before.Initial == thai.Glottal // the a of about
	return w.isDoubled(c.Sound) || before.Vowel == thai.A && !isPrefix || before.english.IsStressed() && isStop
}

// open gives s the last of some consonants, or the last two, and returns the rest.
func (s *syllable) open(consonants []consonant, startsWord bool) (left []consonant) {
	n := len(consonants)
	switch {
	case n == 0:
		s.Initial, s.onset = thai.Glottal, "อ"
		return nil
	case consonants[n-1].Phone == NG && !startsWord:
		// The g is heard: singer.
		s.Initial, s.onset = thai.K, "ก"
		return consonants
	case n > 1 && isCluster(consonants[n-2], consonants[n-1]):
		s.Initial, s.Medial = initialOf(consonants[n-2].initial), initialOf(consonants[n-1].initial)
		s.onset = consonants[n-2].initial + consonants[n-1].initial
		return consonants[:n-2]
	}
	s.Initial, s.onset = initialOf(consonants[n-1].initial), consonants[n-1].initial
	return consonants[:n-1]
}

// close gives s the first of some consonants, if it has room. The rest are lost.
func (s *syllable) close(consonants []consonant) {
	for i, c := range consonants {
		if i == 0 && s.Final == 0 && !strings.HasSuffix(c.final, karan) {
			s.Final, s.final = finalOf(c.final), c.final
			s.traits |= voiced.when(!voiceless[c.Phone])
			continue
		}
		// One lost letter is written: the first, or after a glide the last: พอยต์.
		isSuffix := c.Phone == S || c.Phone == Z
		if s.silentFinal == "" && !(isSuffix && s.silentVowel != "") || s.final == "" && !isSuffix {
			s.silentFinal = strings.TrimSuffix(c.final, karan) + karan
		}
		s.traits |= clipped.when(voiceless[c.Phone])
	}
}

// parting returns the syllable that parts c from the consonant after it: sa in สปา.
func parting(c consonant) syllable {
	s := syllable{Syllable: thai.Syllable{Initial: initialOf(c.initial), Vowel: thai.A}, onset: c.initial}
	if s.Initial == thai.S {
		s.onset, s.traits = "ส", plain // a high-class letter has the same low tone
	}
	return s
}

// finish settles the length and the tone of s, which has the given place in its word.
func (s *syllable) finish(place traits) {
	staysShort := place&last == 0 && (s.Vowel == thai.A || s.Vowel == thai.I || s.Vowel == thai.U)
	s.Long = s.Long || s.Final == 0 && !staysShort
	s.traits |= place | closed.when(s.Final != 0) | dead.when(s.IsDead()) | long.when(s.Long) |
		weak.when(s.isWeak()) |
		plain.when(thai.Letters(s.onset)[0].Class() == thai.MidClass) |
		fricative.when(s.Final == thai.S || s.Final == thai.F || s.Final == thai.Ch)
	tones := rules().tones
	s.Tone = tones[slices.IndexFunc(tones, func(r toneRule) bool { return r.fits(s) })].tone
}

// isWeak reports whether s has a reduced vowel, or is a plain final -y or -o
// unlike those of magazine, window and radio.
func (s *syllable) isWeak() bool {
	switch s.english {
	case IY:
		return s.Final == 0 || s.Vowel.IsDiphthong()
	case OW:
		return s.Final == 0 && s.silentVowel == "" && s.Initial != thai.Glottal
	case AX:
		return s.Vowel != thai.Ae // -man and -land are said as words
	}
	return s.english == IH || s.english == ER
}
