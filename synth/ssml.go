package synth

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"unicode/utf8"

	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// SSML writes the Speech Synthesis Markup Language. A document is its Header, a
// paragraph for each line, and its Footer. The zero value writes W3C SSML 1.1.
type SSML struct {
	// AzureVoice, such as "th-TH-PremwadeeNeural", asks for the dialect and the
	// phones of Azure's speech service.
	AzureVoice string
}

func (s SSML) isAzure() bool { return s.AzureVoice != "" }

// Header returns the start of a document, up to the end of a line.
func (s SSML) Header() string {
	const speak = xml.Header + `<speak version="%s" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="th-TH">` + "\n"
	if s.isAzure() {
		return fmt.Sprintf(speak+"<voice name=\"%s\">\n", "1.0", appendEscaped(nil, s.AzureVoice))
	}
	return fmt.Sprintf(speak, "1.1")
}

// Footer returns the end of a document.
func (s SSML) Footer() string {
	if s.isAzure() {
		return "</voice>\n</speak>\n"
	}
	return "</speak>\n"
}

// Append appends u as a paragraph. Text that has no sound stays in it as text.
func (s SSML) Append(dst []byte, u *utterance.Utterance) []byte {
	p := paragraph{SSML: s, xml: dst}
	p.add(u)
	return p.xml
}

const openParagraph, closeParagraph = "<p><s>", "</s></p>"

// A paragraph is a line in SSML, with the places where it could be cut.
type paragraph struct {
	SSML
	xml    []byte
	slowMs int // how long a slow voice would take over it
	gaps   []gap
}

// slowSyllableMs is a third more than speakers take.
const slowSyllableMs = 300

// These bound, in bytes of the writer's text, what stands between two gaps.
const (
	longestText       = 2000 // of silent text
	longestSharedText = 500  // of a token whose words share an element
)

func (p *paragraph) add(u *utterance.Utterance) {
	if len(u.Words) == 0 {
		p.xml = append(p.xml, "<p/>"...)
		return
	}
	p.xml = append(p.xml, openParagraph...)
	if ms := u.Markup.LeadMs; ms > 0 {
		p.xml, p.slowMs = fmt.Appendf(p.xml, `<break time="%dms"/>`, ms), p.slowMs+ms
	}
	p.addSilent(u.Words[:nextSpoken(u.Words, 0)])
	var sounds []thai.Syllable
	isTokenCut := false
	for w := range spokenWords(u) {
		if w.SpaceBefore {
			p.xml = append(p.xml, ' ')
		}
		sounds = w.AppendSounds(sounds)
		text := w.Text
		// Latin words and signs are shown as they were written, so all their
		// Thai words share one element, unless a pause parts them.
		if w.Written != "" && len(w.Written) <= longestSharedText && (w.Kind == utterance.Latin || w.Kind == utterance.Symbol) {
			goesOn := w.next != nil && w.next.Span == w.Span
			if goesOn && w.PauseMs == 0 {
				continue
			}
			if text = w.Written; isTokenCut {
				text = ""
			}
			isTokenCut = goesOn
		}
		p.xml = p.appendWord(p.xml, sounds, text, w.Word)
		p.slowMs += len(sounds) * slowSyllableMs
		p.addSilent(w.silent)
		p.addBreak(w)
		sounds = sounds[:0]
	}
	p.xml = append(p.xml, closeParagraph...)
}

// addGap adds markup that a cut at that place would replace.
func (p *paragraph) addGap(markup string, strength int) {
	from := len(p.xml)
	p.xml = append(p.xml, markup...)
	p.gaps = append(p.gaps, gap{from: from, to: len(p.xml), length: p.slowMs, strength: strength})
}

func (s SSML) appendWord(dst []byte, sounds []thai.Syllable, text string, last *utterance.Word) []byte {
	if last.Final {
		rate := finalRate(&last.Syllables[len(last.Syllables)-1], len(sounds))
		if s.isAzure() {
			rate -= 100 // Azure reads a percentage as a change
		}
		dst = fmt.Appendf(dst, `<prosody rate="%d%%">`, rate)
	}
	dst = append(dst, `<phoneme alphabet="ipa" ph="`...)
	if s.isAzure() {
		dst = appendAzurePhones(dst, sounds)
	} else {
		dst = thai.IPA.Append(dst, sounds)
	}
	dst = append(appendEscaped(append(dst, `">`...), text), "</phoneme>"...)
	if last.Final {
		dst = append(dst, "</prosody>"...)
	}
	return dst
}

func appendAzurePhones(dst []byte, sounds []thai.Syllable) []byte {
	for i, sound := range sounds {
		if i > 0 {
			dst = append(dst, '.')
		}
		// Azure's manual does not say where a tone goes. After the whole
		// syllable it never splits a phone such as "aː".
		dst = azure.appendSyllable(dst, sound)
	}
	return dst
}

func (p *paragraph) addBreak(w spokenWord) {
	strength, _ := w.after()
	switch {
	case w.PauseMs > 0:
		p.xml = fmt.Appendf(p.xml, `<break time="%dms"/>`, w.PauseMs)
		p.slowMs += w.PauseMs
	case strength == utterance.DE && !p.isAzure(): // Azure's weakest break is a pause
		p.xml = append(p.xml, `<break strength="x-weak"/>`...)
	}
	switch {
	case w.next == nil:
	case strength == utterance.SI:
		p.addGap("</s><s>", w.cutStrength())
	default:
		p.addGap("", w.cutStrength())
	}
}

func (p *paragraph) addSilent(words []utterance.Word) {
	for i := range words {
		if words[i].SpaceBefore {
			p.xml = append(p.xml, ' ')
		}
		for text := words[i].Text; text != ""; {
			end := min(len(text), longestText)
			for end < len(text) && end > longestText-utf8.UTFMax && !utf8.RuneStart(text[end]) {
				end--
			}
			p.addGap("", insideWord)
			p.xml, text = appendEscaped(p.xml, text[:end]), text[end:]
		}
	}
}

// appendEscaped writes U+FFFD for what XML cannot hold, such as invalid bytes.
func appendEscaped(dst []byte, text string) []byte {
	buffer := bytes.NewBuffer(dst)
	_ = xml.EscapeText(buffer, []byte(text)) // a Buffer does not fail
	return buffer.Bytes()
}
