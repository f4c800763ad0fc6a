// Package spoken puts numbers, dates, units, abbreviations, signs and Latin
// words into the Thai words that an announcer would say.
//
// A line is read once, from the left. Functions named cut recognise a written
// form and return its value. Methods named read choose among forms by the words
// around, and methods named say put a value into words.
package spoken

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/numeral"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// Options choose between readings that are both in use.
type Options struct {
	// NuengAfterHundreds reads 101 as หนึ่งร้อยหนึ่ง, not หนึ่งร้อยเอ็ด.
	NuengAfterHundreds bool
	// EmojiNames says the names of the commonest emoji, which are otherwise unspoken.
	EmojiNames bool
}

// A Token is a word, a run of Thai words, or text that is not spoken.
type Token struct {
	// Text is Thai spelling, or for the kinds Repeat, Punctuation and Unspoken
	// the text as written.
	Text string
	// Written is the form that Text spells out, or else empty. The tokens of
	// one form share Written and Span.
	Written string
	utterance.Span
	Kind        utterance.Kind
	SpaceBefore bool
	// Run means that Text may be several words, which are yet to be cut.
	Run bool
	// Sounds, if set, is how the token is said, where its spelling would not tell.
	// It is a pointer so that tokens can be compared.
	Sounds *[]thai.Syllable
}

// An Expander turns lines into tokens. It keeps buffers and a bounded cache, so
// each goroutine needs its own.
type Expander struct {
	options Options
	cursor

	digits   []byte
	words    []string
	emojiRun []string // the names said in the latest run of emoji
	letters  []thai.Letter
	text     []byte
	guesser  guesser
}

// A cursor is the state of one line.
type cursor struct {
	line, rest string // rest is the part of line that is still unread
	position   int    // the code points before rest
	space      bool   // a space comes just before rest
	tokens     []Token
	first      int        // the earlier tokens are the caller's
	finished   int        // the later tokens belong to the form that is being said
	pali       []paliWord // those that are still to come

	last       form           // what came before rest, spaces aside
	lastNumber number         // its value, if it is a quantity
	ends       [formCount]int // where in line the latest form of each sort ended, or 0
	quarter    *quarter       // of the latest time, if that was on the six-hour clock
	quoted     bool           // the line has had a quotation mark
}

// A form is a sort of written thing that bears on how the next is read.
type form uint8

const (
	otherForm form = iota
	quantityForm
	unitForm
	clockForm
	dateForm
	codeForm
	latinForm
	perForm    // the slash of a rate
	periodForm // a month or a weekday in English
	markForm   // a mark that is talked about
	emojiForm
	formCount
)

// NewExpander returns an Expander.
func NewExpander(options Options) *Expander { return &Expander{options: options} }

// Expand appends the tokens of line, which a [thai.Cleaner] has cleaned, to dst.
// Every character but a space lies in the span of some token. Spans count code
// points, with one for each invalid byte.
func (e *Expander) Expand(dst []Token, line string) []Token { return e.ExpandAs(dst, line, nil) }

// readNext reads the space, the run of Thai or the form that starts the unread text.
func (e *Expander) readNext() {
	if size := thaiRun(e.rest); size > 0 {
		e.readThai(size)
		return
	}
	switch r, size := utf8.DecodeRuneInString(e.rest); {
	case unicode.IsSpace(r):
		e.rest, e.position, e.space = e.rest[size:], e.position+1, true
	case startsWithDigit(e.rest):
		e.readDigits()
	case e.options.EmojiNames && !isLatin(r) && e.readEmoji():
	case isLatin(r) && e.readCalendarWord(), !isLatin(r) && e.readMention(), e.readUnit():
	case isLatin(r):
		e.readLatin()
	default:
		e.readSign(r, e.rest[size:])
	}
}

// Each Thai character is three bytes long in UTF-8.
const thaiSize = 3

// spells tells which characters of the Thai block are letters of words.
var spells = func() (byLetter [128]bool) {
	for l := range byLetter {
		byLetter[l] = thai.Letter(l).Spells()
	}
	return byLetter
}()

// thaiRun returns the size in bytes of the Thai letters that start s.
func thaiRun(s string) (size int) {
	// U+0E00 to U+0E7F are E0 B8 80 to E0 B9 BF.
	for ; len(s) >= thaiSize && s[0] == 0xE0 && s[1]&0xFE == 0xB8 && s[2]&0xC0 == 0x80; s = s[thaiSize:] {
		if !spells[s[1]&1<<6|s[2]&0x3F] {
			break
		}
		size += thaiSize
	}
	return size
}

// readThai reads a run of Thai letters, which may end in an abbreviation.
func (e *Expander) readThai(size int) {
	switch rest := e.rest[size:]; {
	case e.readPali(size), size == thaiSize && e.readMention(),
		strings.HasPrefix(rest, ".") && e.readDotted(size), size <= maxUndotted && e.readUndotted(size):
		return
	case strings.HasPrefix(skipSpaces(rest), "ๆ"):
		if word, ok := oftenDoubled.last(e.rest[:size]); ok && len(word) < size && !doubledWhole.end(e.rest[:size]) {
			e.keepThai(size - len(word))
			size = len(word)
		}
	}
	e.keepThai(size)
}

// Before ๆ a word of oftenDoubled is set apart, so that it is all that is said
// again even if it ends a compound or an unknown word: ใจเย็น ๆ is ใจเย็นเย็น.
const (
	oftenDoubled cues = "ดี มาก จริง จิง สุด เย็น ร้อน ใหม่ เก่า เดิม เล็ก ใหญ่ น้อย นิด สั้น ยาว ง่าย เร็ว ช้า แรง เบา แน่ ชัด เฉย เยอะ ข้าง ต้น นั้น ไหน"
	doubledWhole cues = "พอดี สวัสดี หวัดดี ยินดี คดี บดี วดี ฤดี สดุดี"
)

// keepThai takes the next size bytes as plain Thai.
func (e *Expander) keepThai(size int) {
	span := utterance.Span{Start: e.position, End: e.position + size/thaiSize}
	e.tokens = append(e.tokens, Token{Text: e.rest[:size], Span: span, Kind: utterance.Thai, SpaceBefore: e.space, Run: true})
	e.advance(e.rest[size:], span, otherForm)
}

// keep takes the text up to rest as it is written.
func (e *Expander) keep(rest string, kind utterance.Kind) {
	text, span := e.upTo(rest)
	e.tokens = append(e.tokens, Token{Text: text, Span: span, Kind: kind, SpaceBefore: e.space})
	e.advance(rest, span, otherForm)
}

// say adds words to the form that is being said. Spaces divide words.
func (e *Expander) say(words string) { e.tokens = appendWords(e.tokens, words) }

// sayRun adds words that are written without spaces.
func (e *Expander) sayRun(run string) { e.tokens = append(e.tokens, Token{Text: run, Run: true}) }

// finish ends a form: the words said since the last one stand for the text up to rest.
func (e *Expander) finish(rest string, kind utterance.Kind, f form) {
	written, span := e.upTo(rest)
	for i := e.finished; i < len(e.tokens); i++ {
		t := &e.tokens[i]
		t.Written, t.Span, t.Kind, t.SpaceBefore = written, span, kind, e.space && i == e.finished
	}
	e.advance(rest, span, f)
}

func (e *Expander) upTo(rest string) (string, utterance.Span) {
	text := e.rest[:len(e.rest)-len(rest)]
	return text, utterance.Span{Start: e.position, End: e.position + utf8.RuneCountInString(text)}
}

func (e *Expander) advance(rest string, span utterance.Span, f form) {
	e.rest, e.position, e.space, e.finished, e.last = rest, span.End, false, len(e.tokens), f
	e.ends[f] = len(e.line) - len(rest)
}

func startsWithDigit(s string) bool {
	_, size := numeral.DigitAt(s)
	return size > 0
}
