package spoken

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

//go:embed emoji.tsv
var emojiTable string

// emojiNames are by the emoji without its skin tones and variation selectors.
var emojiNames = sync.OnceValue(func() map[string]string {
	all := map[string]string{}
	for row := range rows(emojiTable) {
		for written := range strings.FieldsSeq(row[0]) {
			all[strings.Map(withoutStyle, written)] = row[1]
		}
	}
	return all
})

const (
	joiner  = "\u200D"
	keycap  = '\u20E3'
	people  = "👨👩🧑👦👧🧒👶"
	letterA = '🇦' // the first of the regional indicators, a pair of which is a flag
)

func isRegional(r rune) bool { return r >= letterA && r <= '🇿' }

func isTag(r rune) bool { return r >= 0xE0020 && r <= 0xE007F }

// withoutStyle drops a variation selector or a skin tone.
func withoutStyle(r rune) rune {
	if r == '\uFE0E' || r == '\uFE0F' || r >= '🏻' && r <= '🏿' {
		return -1
	}
	return r
}

// cutEmoji cuts what is drawn as one picture, and returns it without its style.
func cutEmoji(s string) (emoji, rest string) {
	const longest = 64 // bytes, which a family with skin tones fits
	first, size := utf8.DecodeRuneInString(s)
	for previous := first; size < min(len(s), longest); {
		r, width := utf8.DecodeRuneInString(s[size:])
		joined := r == '\u200D' || previous == '\u200D' && isUnspoken(r)
		endsFlag := isRegional(first) && isRegional(r) && size == width
		if !joined && !endsFlag && withoutStyle(r) >= 0 && r != keycap && !isTag(r) {
			break
		}
		previous, size = r, size+width
	}
	return strings.Map(withoutStyle, s[:size]), s[size:]
}

// nameOf returns the name of an emoji, or "". A sequence that the table lacks is named by its parts.
func nameOf(emoji string) string {
	if name, ok := emojiNames()[emoji]; ok {
		return name
	}
	if first, size := utf8.DecodeRuneInString(emoji); isRegional(first) && isRegional(firstRune(emoji[size:])) {
		return "ธง" + latinLetterNames[first-letterA] + latinLetterNames[firstRune(emoji[size:])-letterA]
	}
	parts := strings.Split(strings.TrimRightFunc(emoji, isTag), joiner)
	switch {
	case len(parts) > 1 && strings.Trim(emoji, people+joiner) == "":
		return "ครอบครัว"
	case len(parts) > 2 && strings.Trim(emoji, people+joiner+"❤💋🤝") == "":
		return "คู่รัก"
	}
	name := emojiNames()[parts[0]]
	for _, part := range parts[1:] {
		if !strings.Contains("♀♂➡", part) { // sex and direction only vary the picture
			name += emojiNames()[part]
		}
	}
	return name
}

// readEmoji says an emoji's name, unless it has been said in the same run of emoji.
func (e *Expander) readEmoji() bool {
	emoji, rest := cutEmoji(e.rest)
	name := nameOf(emoji)
	if name == "" {
		return false
	}
	for next, after := cutEmoji(rest); next == emoji; next, after = cutEmoji(rest) {
		rest = after
	}
	if e.last != emojiForm {
		e.emojiRun = e.emojiRun[:0]
	}
	if slices.Contains(e.emojiRun, name) {
		e.keep(rest, utterance.Punctuation)
		e.last = emojiForm
		return true
	}
	e.emojiRun = append(e.emojiRun, name)
	e.sayRun(name)
	e.finish(rest, utterance.Symbol, emojiForm)
	return true
}

// skipUnspoken passes over the text with no reading that starts s.
func (e *Expander) skipUnspoken(s string) string {
	if !e.options.EmojiNames {
		return strings.TrimLeftFunc(s, isUnspoken)
	}
	for s != "" && isUnspoken(firstRune(s)) {
		emoji, rest := cutEmoji(s)
		if nameOf(emoji) != "" {
			break
		}
		s = rest
	}
	return s
}
