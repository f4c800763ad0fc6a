package synth

import (
	"cmp"
	"fmt"

	"github.com/siang-tts/siang/utterance"
)

// AppendHTS appends u as HTS-style full-context labels, one line for each
// phone or silence, with times in units of 100 ns. docs/synthesizers.md
// names the fields.
func AppendHTS(dst []byte, u *utterance.Utterance) []byte {
	l := newHTSLine(u)
	const unitsInMs = 10_000
	var at int64
	for i, p := range l.phones {
		end := at + int64(p.ms)*unitsInMs
		dst = fmt.Appendf(dst, "%d %d %s^%s-%s+%s=%s", at, end, l.name(i-2), l.name(i-1), p.name, l.name(i+1), l.name(i+2))
		if p.isSilence {
			dst = l.appendSilenceContext(dst, p.syllable)
		} else {
			dst = l.appendContext(dst, i)
		}
		dst = fmt.Appendf(dst, "/J:%d+%d-%d\n", len(l.syllables), len(l.words), len(l.phrases))
		at = end
	}
	return dst
}

// An htsLine is a line as flat levels that refer to each other by index.
type htsLine struct {
	phones    []htsPhone
	syllables []htsSyllable
	words     []htsWord
	feet      []extent // of syllables
	phrases   []htsPhrase
}

type htsPhone struct {
	name      string
	ms        int
	syllable  int // of a silence, the one after it
	isSilence bool
}

type htsSyllable struct {
	*utterance.Syllable
	phones     extent
	foot, word int
}

type htsWord struct {
	spokenWord
	syllables extent
	phrase    int
}

// An htsPhrase ends with a final word.
type htsPhrase struct{ syllables, words extent }

// An extent is a range of indices into a lower level.
type extent struct{ start, end int }

func (e extent) size() int { return e.end - e.start }

// place counts an index from 1, from the start and from the end.
func (e extent) place(i int) (forward, backward int) { return i - e.start + 1, e.end - i }

func newHTSLine(u *utterance.Utterance) *htsLine {
	l := new(htsLine)
	l.addSilence("sil", leadMs+u.Markup.LeadMs)
	for w := range spokenWords(u) {
		start := len(l.syllables)
		if len(l.words) == 0 || l.words[len(l.words)-1].Final {
			l.phrases = append(l.phrases, htsPhrase{extent{start: start}, extent{start: len(l.words)}})
		}
		for i := range w.Syllables {
			l.addSyllable(&w.Syllables[i])
		}
		l.words = append(l.words, htsWord{w, extent{start, len(l.syllables)}, len(l.phrases) - 1})
		phrase := &l.phrases[len(l.phrases)-1]
		phrase.syllables.end, phrase.words.end = len(l.syllables), len(l.words)
		if w.next == nil {
			l.addSilence("sil", w.PauseMs)
		} else if w.PauseMs > 0 {
			l.addSilence("pau", w.PauseMs)
		}
	}
	return l
}

func (l *htsLine) addSilence(name string, ms int) {
	l.phones = append(l.phones, htsPhone{name, ms, len(l.syllables), true})
}

func (l *htsLine) addSyllable(s *utterance.Syllable) {
	n, start := len(l.syllables), len(l.phones)
	if n == 0 || l.syllables[n-1].Foot != s.Foot {
		l.feet = append(l.feet, extent{start: n})
	}
	l.feet[len(l.feet)-1].end = n + 1
	for part, name := range hts.phones(s.Sound) {
		if name != "" {
			l.phones = append(l.phones, htsPhone{name, int(s.PhoneMs[part]), n, false})
		}
	}
	l.syllables = append(l.syllables, htsSyllable{s, extent{start, len(l.phones)}, len(l.feet) - 1, len(l.words)})
}

func (l *htsLine) name(phone int) string {
	if phone < 0 || phone >= len(l.phones) {
		return "x"
	}
	return l.phones[phone].name
}

func (l *htsLine) appendContext(dst []byte, phone int) []byte {
	si := l.phones[phone].syllable
	s := &l.syllables[si]
	w := &l.words[s.word]
	phrase := l.phrases[w.phrase]
	appendPlace := func(format string, within extent, i int) {
		forward, backward := within.place(i)
		dst = fmt.Appendf(dst, format, forward, backward)
	}
	appendPlace("@%d_%d", s.phones, phone)
	dst = l.appendSyllable(dst, "/A:%v_%v_%v", si-1)
	dst = l.appendSyllable(dst, "/B:%v-%v-%v", si)
	appendPlace("@%d-%d", w.syllables, si)
	appendPlace("&%d-%d", l.feet[s.foot], si)
	appendPlace("#%d-%d", phrase.syllables, si)
	dst = l.appendSyllable(dst, "/C:%v+%v+%v", si+1)
	dst = l.appendWord(dst, "/D:%v_%v", s.word-1)
	dst = l.appendWord(dst, "/E:%v+%v", s.word)
	appendPlace("@%d+%d", phrase.words, s.word)
	strength, breakIndex := w.after()
	dst = fmt.Appendf(dst, "&%v+%v#%d+%d", w.Strength, strength, w.Break, breakIndex)
	dst = l.appendWord(dst, "/F:%v_%v", s.word+1)
	dst = l.appendPhrase(dst, "/G:%v_%v", w.phrase-1)
	dst = l.appendPhrase(dst, "/H:%v=%v", w.phrase)
	appendPlace("@%d=%d", extent{0, len(l.phrases)}, w.phrase)
	return l.appendPhrase(dst, "/I:%v_%v", w.phrase+1)
}

// appendSilenceContext describes only what lies on either side.
func (l *htsLine) appendSilenceContext(dst []byte, nextSyllable int) []byte {
	nextWord, nextPhrase := len(l.words), len(l.phrases)
	if nextSyllable < len(l.syllables) {
		nextWord = l.syllables[nextSyllable].word
		nextPhrase = l.words[nextWord].phrase
	}
	dst = l.appendSyllable(dst, "@x_x/A:%v_%v_%v/B:x-x-x@x-x&x-x#x-x", nextSyllable-1)
	dst = l.appendSyllable(dst, "/C:%v+%v+%v", nextSyllable)
	dst = l.appendWord(dst, "/D:%v_%v/E:x+x@x+x&x+x#x+x", nextWord-1)
	dst = l.appendWord(dst, "/F:%v_%v", nextWord)
	dst = l.appendPhrase(dst, "/G:%v_%v/H:x=x@x=x", nextPhrase-1)
	return l.appendPhrase(dst, "/I:%v_%v", nextPhrase)
}

func (l *htsLine) appendSyllable(dst []byte, format string, i int) []byte {
	if i < 0 || i >= len(l.syllables) {
		return fmt.Appendf(dst, format, "x", "x", "x")
	}
	s, stress := &l.syllables[i], 0
	if s.Stressed {
		stress = 1
	}
	return fmt.Appendf(dst, format, tones[s.Sound.Tone][hts], stress, s.phones.size())
}

func (l *htsLine) appendWord(dst []byte, format string, i int) []byte {
	if i < 0 || i >= len(l.words) {
		return fmt.Appendf(dst, format, "x", "x")
	}
	return fmt.Appendf(dst, format, cmp.Or(l.words[i].Tag, "X"), l.words[i].syllables.size())
}

func (l *htsLine) appendPhrase(dst []byte, format string, i int) []byte {
	if i < 0 || i >= len(l.phrases) {
		return fmt.Appendf(dst, format, "x", "x")
	}
	return fmt.Appendf(dst, format, l.phrases[i].syllables.size(), l.phrases[i].words.size())
}
