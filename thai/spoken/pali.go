package spoken

import (
	"math"
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/thai/spoken/internal/pali"
	"github.com/siang-tts/siang/utterance"
)

// A paliWord is a stretch of the line, in bytes, that can be read as Pali.
type paliWord struct {
	start, end int
	sounds     []thai.Syllable
	marked     bool // it has a phinthu or a nikhahit
	sure       bool // it is Pali whatever stands around it
}

// paliLetterCost weighs a letter of Pali against the costs of Thai words.
const paliLetterCost = 4

// findPali returns the words of the line's Pali phrases. A phrase is a series
// of words that are spelled as Pali, of which one at least is surely so.
func (e *Expander) findPali() (found []paliWord) {
	if !hasPaliMark(e.line) {
		return nil
	}
	var phrase []paliWord
	for at := 0; at < len(e.line); {
		size := thaiRun(e.line[at:])
		if size == 0 {
			at++
			continue
		}
		if word, ok := e.paliIn(at, at+size); ok {
			if len(phrase) > 0 && strings.Trim(e.line[phrase[len(phrase)-1].end:word.start], " ,") != "" {
				found, phrase = append(found, e.withoutThai(phrase)...), phrase[:0]
			}
			phrase = append(phrase, word)
		}
		at += size
	}
	return append(found, e.withoutThai(phrase)...)
}

func hasPaliMark(s string) bool {
	for _, mark := range pali.Marks {
		if strings.ContainsRune(s, mark) {
			return true
		}
	}
	return false
}

// paliIn returns a run of Thai letters if it may be Pali, or else the Pali word
// that is written in it without spaces.
func (e *Expander) paliIn(start, end int) (paliWord, bool) {
	text := e.line[start:end]
	mark := strings.IndexAny(text, pali.Marks)
	sounds, ok := pali.Read(text)
	if mark < 0 {
		abbreviates := len(text) <= 3*thaiSize && strings.HasPrefix(e.line[end:], ".")
		return paliWord{start: start, end: end, sounds: sounds}, ok && pali.EndsAsPali(text) && !abbreviates && !strings.Contains(text, "รร")
	}
	if !ok {
		from, to := e.paliAround(text, mark)
		start, end, text = start+from, start+to, text[from:to]
		sounds, ok = pali.Read(text)
		// Inside Thai a nikhahit is more often a slip: ลํกค้า.
		ok = ok && (pali.EndsAsPali(text) || strings.ContainsRune(text, 'ฺ'))
	}
	// Dictionaries mark a Thai cluster with the same dot, as in กฺลาง, and กํ is a slip for ก็.
	closed := slices.ContainsFunc(sounds, func(s thai.Syllable) bool { return s.Final != thai.NoConsonant })
	return paliWord{start, end, sounds, true, len(sounds) > 1 && (closed || pali.EndsAsPali(text))}, ok
}

// paliAround returns the part of a run around a mark that is least like Thai words.
func (e *Expander) paliAround(run string, mark int) (from, to int) {
	const window = weighedLetters * thaiSize
	first := max(0, mark-window)
	costs, best := e.wordCosts(run[first:mark], first > 0), math.Inf(1)
	from = mark
	for at := mark - thaiSize; at >= first && pali.IsLetter(firstRune(run[at:])); at -= thaiSize {
		if cost := costs[(at-first)/thaiSize] + float64((mark-at)/thaiSize*paliLetterCost); cost < best && !splitsWord(run, at) {
			from, best = at, cost
		}
	}
	last := min(len(run), mark+window)
	to, best = mark, math.Inf(1)
	for at := mark + thaiSize; at <= last && pali.IsLetter(lastRune(run[:at])); at += thaiSize {
		if cost := e.thaiCost(run[at:last]) + float64((at-mark)/thaiSize*paliLetterCost); cost < best && mayEndPali(run, at) {
			to, best = at, cost
		}
	}
	return from, to
}

func mayEndPali(run string, at int) bool { return !splitsWord(run, at) && lastRune(run[:at]) != 'ฺ' }

func (e *Expander) thaiCost(run string) float64 { return e.wordCosts(run, false)[len(run)/thaiSize] }

// withoutThai returns a phrase without the Thai words at its ends, which are
// spelled as Pali by chance, or nothing if no word of it is surely Pali.
func (e *Expander) withoutThai(phrase []paliWord) []paliWord {
	if !slices.ContainsFunc(phrase, func(w paliWord) bool { return w.sure }) {
		return nil
	}
	if isSetApart(e.line[:phrase[0].start], e.line[phrase[len(phrase)-1].end:]) {
		return phrase
	}
	for e.isThai(phrase[0]) {
		phrase = phrase[1:]
	}
	for e.isThai(phrase[len(phrase)-1]) {
		phrase = phrase[:len(phrase)-1]
	}
	return phrase
}

// isSetApart reports whether a phrase fills a line or a quotation.
func isSetApart(before, after string) bool {
	const quotes = `"'“”‘’`
	before, after = strings.TrimRight(before, " "), skipAny(after, " .ฯ")
	return (before == "" || strings.ContainsRune(quotes, lastRune(before))) && (after == "" || strings.ContainsRune(quotes, firstRune(after)))
}

// isThai reports whether w is a common Thai word, or several very common ones.
func (e *Expander) isThai(w paliWord) bool {
	text := e.line[w.start:w.end]
	letters := len(text) / thaiSize
	if w.marked || pali.IsParticle(text) || letters > weighedLetters {
		return false
	}
	perLetter := e.thaiCost(text) / float64(letters)
	return perLetter < paliLetterCost-1 || perLetter < paliLetterCost && isWord(text)
}

// readPali reads the Pali word that starts the next size bytes, or the Thai
// letters before one, and reports whether there was either.
func (e *Expander) readPali(size int) bool {
	at := len(e.line) - len(e.rest)
	for len(e.pali) > 0 && e.pali[0].start < at {
		e.pali = e.pali[1:]
	}
	if len(e.pali) == 0 || e.pali[0].start >= at+size {
		return false
	}
	word := &e.pali[0]
	if word.start > at {
		e.keepThai(word.start - at)
	}
	e.keep(e.line[word.end:], utterance.Thai)
	e.tokens[len(e.tokens)-1].Sounds = &word.sounds
	return true
}
