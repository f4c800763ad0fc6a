package utterance

import (
	"bytes"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/siang-tts/siang/thai"
)

// AppendJSON appends u as one JSON object on one line. withProsody adds the
// fields of syntax and prosody. docs/notations.md lists them all.
func (u *Utterance) AppendJSON(dst []byte, withProsody bool) []byte {
	dst = appendString(append(dst, `{"text":`...), u.Text)
	dst = append(u.Markup.appendJSON(dst), `,"words":[`...)
	for i := range u.Words {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = u.Words[i].appendJSON(dst, withProsody)
	}
	return append(dst, "]}"...)
}

func (w *Word) appendJSON(dst []byte, withProsody bool) []byte {
	dst = appendString(append(dst, `{"text":`...), w.Text)
	if w.Written != "" {
		dst = appendString(append(dst, `,"written":`...), w.Written)
	}
	dst = w.Span.appendJSON(dst)
	dst = appendString(append(dst, `,"kind":`...), w.Kind.String())
	dst = appendDecimal(append(dst, `,"confidence":`...), w.Confidence, 4)
	if w.Joined {
		dst = append(dst, `,"joined":true`...)
	}
	if w.FromLexicon {
		dst = append(dst, `,"from_lexicon":true`...)
	}
	if withProsody {
		dst = appendString(append(dst, `,"tag":`...), w.Tag)
		dst = appendInt(append(dst, `,"head":`...), w.Head)
		dst = appendString(append(dst, `,"relation":`...), w.Relation)
		dst = appendString(append(dst, `,"strength":`...), w.Strength.String())
		dst = appendInt(append(dst, `,"break":`...), int(w.Break))
		dst = appendDecimal(append(dst, `,"break_prob":`...), w.BreakProb, 5)
		dst = strconv.AppendBool(append(dst, `,"final":`...), w.Final)
		dst = appendInt(append(dst, `,"pause_ms":`...), w.PauseMs)
	}
	dst = append(dst, `,"syllables":[`...)
	for i := range w.Syllables {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = w.Syllables[i].appendJSON(dst, withProsody)
	}
	return append(dst, "]}"...)
}

func (s *Syllable) appendJSON(dst []byte, withProsody bool) []byte {
	dst = thai.NECTEC.Append(append(dst, `{"phones":"`...), []thai.Syllable{s.Sound})
	dst = appendString(append(bytes.TrimSuffix(dst, []byte("|*")), `","spelling":`...), s.Spelling)
	dst = s.Span.appendJSON(dst)
	if s.Link {
		dst = append(dst, `,"link":true`...)
	}
	if s.LengthDeparts {
		dst = append(dst, `,"length_departs":true`...)
	}
	if s.ToneDeparts {
		dst = append(dst, `,"tone_departs":true`...)
	}
	if withProsody {
		dst = s.Rhythm.appendJSON(dst)
	}
	return append(dst, '}')
}

func (r *Rhythm) appendJSON(dst []byte) []byte {
	dst = strconv.AppendBool(append(dst, `,"stressed":`...), r.Stressed)
	dst = appendInt(append(dst, `,"foot":`...), int(r.Foot))
	dst = appendDecimal(append(dst, `,"units":`...), r.Units, 3)
	dst = appendInt(append(dst, `,"ms":`...), r.Ms())
	if r.GainDB != 0 {
		dst = strconv.AppendFloat(append(dst, `,"gain_db":`...), float64(r.GainDB), 'f', 1, 32)
	}
	dst = append(dst, `,"phone_ms":[`...)
	for _, ms := range r.PhoneMs {
		dst = append(appendInt(dst, int(ms)), ',')
	}
	dst = append(dst[:len(dst)-1], `],"pitch_hz":[`...)
	for _, hz := range r.PitchHz {
		dst = append(appendDecimal(dst, hz, 1), ',')
	}
	return append(dst[:len(dst)-1], ']')
}

func (s Span) appendJSON(dst []byte) []byte {
	dst = appendInt(append(dst, `,"start":`...), s.Start)
	return appendInt(append(dst, `,"end":`...), s.End)
}

func appendInt(dst []byte, n int) []byte { return strconv.AppendInt(dst, int64(n), 10) }

// appendDecimal writes x, which is not negative, to at most the given number
// of places. It is several times as fast as strconv.AppendFloat.
func appendDecimal(dst []byte, x float32, places int) []byte {
	unit := int(math.Pow10(places))
	scaled := max(int(float64(x)*float64(unit)+0.5), 0)
	dst = appendInt(dst, scaled/unit)
	if scaled %= unit; scaled > 0 {
		dst = append(dst, '.')
	}
	for scaled > 0 {
		unit /= 10
		dst, scaled = append(dst, byte('0'+scaled/unit)), scaled%unit
	}
	return dst
}

// appendString writes each invalid byte as one U+FFFD, so that offsets hold,
// and escapes whatever some readers take for the end of a line.
func appendString(dst []byte, s string) []byte {
	const hex = "0123456789abcdef"
	dst = append(dst, '"')
	done := 0
	for i, r := range s {
		if r > 0x85 && r < '\u2028' || r >= ' ' && r != '"' && r != '\\' && r != 0x85 && r&^1 != '\u2028' && r != utf8.RuneError {
			continue
		}
		_, size := utf8.DecodeRuneInString(s[i:])
		dst, done = append(dst, s[done:i]...), i+size
		if r == '"' || r == '\\' {
			dst = append(dst, '\\', byte(r))
		} else {
			dst = append(dst, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		}
	}
	return append(append(dst, s[done:]...), '"')
}
