package synth

import (
	"bytes"
	"encoding/xml"
	"fmt"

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
	if len(u.Words) == 0 {
		return append(dst, "<p/>"...)
	}
	dst = append(dst, "<p><s>"...)
	dst = appendSilent(dst, u.Words[:nextSpoken(u.Words, 0)])
	var sounds []thai.Syllable
	isTokenCut := false
	for w := range spokenWords(u) {
		if w.SpaceBefore {
			dst = append(dst, ' ')
		}
		sounds = w.AppendSounds(sounds)
		text := w.Text
		// Latin words and signs are shown as they were written, so all their
		// Thai words share one element, unless a pause parts them.
		if w.Written != "" && (w.Kind == utterance.Latin || w.Kind == utterance.Symbol) {
			goesOn := w.next != nil && w.next.Span == w.Span
			if goesOn && w.PauseMs == 0 {
				continue
			}
			if text = w.Written; isTokenCut {
				text = ""
			}
			isTokenCut = goesOn
		}
		dst = s.appendWord(dst, sounds, text, w.Final)
		dst = s.appendBreak(appendSilent(dst, w.silent), w)
		sounds = sounds[:0]
	}
	return append(dst, "</s></p>"...)
}

func (s SSML) appendWord(dst []byte, sounds []thai.Syllable, text string, isFinal bool) []byte {
	if isFinal {
		rate := finalRate(len(sounds))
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
	if isFinal {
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

func (s SSML) appendBreak(dst []byte, w spokenWord) []byte {
	strength, _ := w.after()
	switch {
	case w.PauseMs > 0:
		dst = fmt.Appendf(dst, `<break time="%dms"/>`, w.PauseMs)
	case strength == utterance.DE && !s.isAzure(): // Azure's weakest break is a pause
		dst = append(dst, `<break strength="x-weak"/>`...)
	}
	if strength == utterance.SI && w.next != nil {
		dst = append(dst, "</s><s>"...)
	}
	return dst
}

func appendSilent(dst []byte, words []utterance.Word) []byte {
	for i := range words {
		if words[i].SpaceBefore {
			dst = append(dst, ' ')
		}
		dst = appendEscaped(dst, words[i].Text)
	}
	return dst
}

// appendEscaped writes U+FFFD for what XML cannot hold, such as invalid bytes.
func appendEscaped(dst []byte, text string) []byte {
	buffer := bytes.NewBuffer(dst)
	_ = xml.EscapeText(buffer, []byte(text)) // a Buffer does not fail
	return buffer.Bytes()
}
