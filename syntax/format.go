package syntax

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/siang-tts/siang/utterance"
)

// A Format writes parsed utterances as CoNLL-U. The zero Format writes one row
// for each token, as the user wrote it but in Unicode's composed form (NFC).
type Format struct {
	// Multiword writes a token of several words, such as a number that has
	// been spelled out, as a range followed by a row for each word. A range
	// may hold no space, so that of "06.30 น." has its true form in MISC, as Written.
	Multiword bool
	// Misc, if not nil, appends the attributes "A=1|B=2" of the row for word i.
	// They must not contain tabs or line breaks.
	Misc func(dst []byte, i int) []byte
	// Pronounce, if not nil, gives syllables to the words of a sentence, as
	// siang.Frontend.PronounceWords does. A token that it reads otherwise than u
	// has it, for want of the rest of its line or of markup, gets a Reading in
	// MISC. Multiword does not use it.
	Pronounce func(*utterance.Utterance)
}

// Append appends each sentence of u, with the blank line that ends it. The
// sent_id is id, followed by "-1", "-2" and so on if there are several. The
// comments go before the first sentence, except any sent_id or text.
// An utterance without words appends nothing.
func (f Format) Append(dst []byte, u *utterance.Utterance, id string, comments ...string) []byte {
	w := sentenceWriter{Format: f, words: u.Words, source: source{rest: u.Text}}
	if u.Markup.IsSource {
		w.source.rest = "" // so the words give the forms
	}
	first := len(dst)
	for start, number := 0, 1; start < len(u.Words); number++ {
		end := start + 1
		for end < len(u.Words) && !u.Words[end].StartsSentence {
			end++
		}
		for _, comment := range comments {
			if key, _ := splitComment(comment); number == 1 && key != "sent_id" && key != "text" {
				dst = append(appendOneLine(append(dst, "# "...), comment), '\n')
			}
		}
		dst = appendOneLine(append(dst, "# sent_id = "...), id)
		if end-start < len(u.Words) {
			dst = strconv.AppendInt(append(dst, '-'), int64(number), 10)
		}
		w.findTokens(start, end)
		if f.Pronounce != nil && !f.Multiword {
			w.findMisread(u)
		}
		dst = w.appendText(append(dst, "\n# text = "...))
		dst = append(w.appendRows(append(dst, '\n')), '\n')
		start = end
	}
	if !norm.NFC.IsNormal(dst[first:]) {
		dst = append(dst[:first], norm.NFC.Bytes(dst[first:])...)
	}
	return dst
}

// A writtenToken is the words from start to end, and the text that gave them.
type writtenToken struct {
	start, end  int
	form, space string
	spaced      string // the form of a range before its spaces were taken out
	isMisread   bool
}

type sentenceWriter struct {
	Format
	words  []utterance.Word
	source source
	tokens []writtenToken
	ids    []int // the row of each word of the sentence
}

// findTokens shares out the user's text among the tokens of a sentence.
func (w *sentenceWriter) findTokens(start, end int) {
	w.tokens, w.ids = w.tokens[:0], w.ids[:0]
	for start < end {
		t := writtenToken{start: start, end: tokenEnd(w.words[:end], start)}
		t.form, t.space = w.source.nextToken(w.words[start].End, w.words[t.end:])
		if t.form == "" {
			t.form = cmp.Or(strings.TrimFunc(cmp.Or(w.words[start].Written, w.words[start].Text), isBlank), "_")
		}
		if t.space == "" && (t.end == len(w.words) || w.words[t.end].SpaceBefore) {
			t.space = " "
		}
		if strings.ContainsFunc(t.form, isBlank) {
			t.form = strings.Join(strings.FieldsFunc(t.form, isBlank), " ")
			if w.Multiword && t.end-t.start > 1 {
				t.spaced, t.form = t.form, only(t.form, isFilled)
			}
		}
		if n := len(w.tokens); n > 0 && w.tokens[n-1].space == "" && mayCompose(w.tokens[n-1].form, t.form) {
			w.tokens[n-1].space = " "
		}
		w.tokens = append(w.tokens, t)
		for ; start < t.end; start++ {
			if w.Multiword {
				w.ids = append(w.ids, len(w.ids)+1)
			} else {
				w.ids = append(w.ids, len(w.tokens))
			}
		}
	}
}

// mayCompose reports whether NFC could change the place where two forms touch,
// so that the sentence's text would no longer be made of its forms.
func mayCompose(a, b string) bool {
	return !norm.NFC.PropertiesString(b).BoundaryBefore() &&
		(!norm.NFC.PropertiesString(a).BoundaryBefore() || !norm.NFC.IsNormalString(a+b))
}

func (w *sentenceWriter) appendText(dst []byte) []byte {
	for i, t := range w.tokens {
		dst = appendOneLine(dst, t.form)
		if i+1 < len(w.tokens) {
			dst = appendOneLine(dst, t.space)
		}
	}
	return dst
}

func (w *sentenceWriter) appendRows(dst []byte) []byte {
	for _, t := range w.tokens {
		if !w.Multiword || t.end-t.start == 1 {
			dst = w.appendRow(dst, t)
			continue
		}
		dst = strconv.AppendInt(dst, int64(w.id(t.start)), 10)
		dst = strconv.AppendInt(append(dst, '-'), int64(w.id(t.end-1)), 10)
		dst = append(appendOneLine(append(dst, '\t'), t.form), "\t_\t_\t_\t_\t_\t_\t_\t"...)
		miscStart := len(dst)
		if t.spaced != "" {
			dst = appendOneLine(append(dst, writtenAttribute...), escapeMisc.Replace(t.spaced))
		}
		dst = endMisc(dst, miscStart, t.space == "")
		for i := t.start; i < t.end; i++ {
			dst = w.appendRow(dst, writtenToken{start: i, end: i + 1, form: cmp.Or(w.words[i].Text, "_"), space: " "})
		}
	}
	return dst
}

// headWord returns the first word of t whose head lies outside it.
func (w *sentenceWriter) headWord(t writtenToken) int {
	for i := t.start; i < t.end; i++ {
		if head := w.words[i].Head - 1; head < t.start || head >= t.end {
			return i
		}
	}
	return t.start
}

// id returns the row of a word, or 0 if it is not in the sentence.
func (w *sentenceWriter) id(word int) int {
	if i := word - w.tokens[0].start; i >= 0 && i < len(w.ids) {
		return w.ids[i]
	}
	return 0
}

func (w *sentenceWriter) appendRow(dst []byte, t writtenToken) []byte {
	i := w.headWord(t)
	word := &w.words[i]
	dst = strconv.AppendInt(dst, int64(w.id(i)), 10)
	dst = appendOneLine(append(dst, '\t'), t.form)
	dst = append(append(dst, "\t_\t"...), cmp.Or(word.Tag, "_")...)
	dst = strconv.AppendInt(append(dst, "\t_\t_\t"...), int64(w.id(word.Head-1)), 10)
	dst = append(append(dst, '\t'), cmp.Or(word.Relation, "_")...)
	dst = append(dst, "\t_\t"...)
	miscStart := len(dst)
	if w.Misc != nil {
		dst = w.Misc(dst, i)
	}
	return endMisc(appendAttributes(dst, miscStart, w.words[t.start:t.end], t.isMisread), miscStart, t.space == "")
}

const writtenAttribute = "Written="

// The escapes of a value in MISC.
var (
	escapeMisc   = strings.NewReplacer(`\`, `\\`, "|", `\p`)
	unescapeMisc = strings.NewReplacer(`\\`, `\`, `\p`, "|")
)

func endMisc(dst []byte, miscStart int, joinsNext bool) []byte {
	switch empty := len(dst) == miscStart; {
	case joinsNext && empty:
		dst = append(dst, "SpaceAfter=No"...)
	case joinsNext:
		dst = append(dst, "|SpaceAfter=No"...)
	case empty:
		dst = append(dst, '_')
	}
	return append(dst, '\n')
}

// A source hands out a line piece by piece.
type source struct {
	rest string
	at   int // code points before rest
}

// nextToken returns the token that ends at an offset, and the space between it
// and the following words. Characters that belong to no word, such as a
// zero-width space, join the token that they touch, or else the one before.
func (s *source) nextToken(end int, following []utterance.Word) (form, space string) {
	form = s.rest[:s.bytesUntil(end)]
	gap := s.rest[len(form):]
	if len(following) > 0 {
		gap = s.rest[len(form):max(len(form), s.bytesUntil(following[0].Start))]
		if strings.ContainsFunc(gap, isBlank) {
			gap = strings.TrimRightFunc(gap, isFilled)
		}
	}
	s.at += utf8.RuneCountInString(s.rest[:len(form)+len(gap)])
	s.rest = s.rest[len(form)+len(gap):]
	return strings.TrimFunc(form, isBlank) + only(gap, isFilled), only(gap, isBlank)
}

func (s *source) bytesUntil(offset int) (n int) {
	for at := s.at; at < offset && n < len(s.rest); at++ {
		_, size := utf8.DecodeRuneInString(s.rest[n:])
		n += size
	}
	return n
}

func only(s string, keep func(rune) bool) string {
	return strings.Map(func(r rune) rune {
		if keep(r) {
			return r
		}
		return -1
	}, s)
}

func isFilled(r rune) bool { return !isBlank(r) }

// isBlank reports whether some reader of CoNLL-U takes r for a space. Python
// does so with the four separators from U+001C.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r >= 0x1C && r <= 0x1F }

// appendOneLine appends s with a plain space for whatever could end a column
// or a line, and a box for each invalid byte, since the validator refuses U+FFFD.
func appendOneLine(dst []byte, s string) []byte {
	for _, r := range s {
		if isBlank(r) {
			r = ' '
		} else if r == utf8.RuneError {
			r = '□'
		}
		dst = utf8.AppendRune(dst, r)
	}
	return dst
}
