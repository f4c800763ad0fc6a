package synth

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// AppendPiper appends u as the phonemes of Piper's "thai" voices, such as
// "sa2wat2diː1 kʰrap4". A pause becomes a comma or a full stop.
func AppendPiper(dst []byte, u *utterance.Utterance) []byte {
	for w := range spokenWords(u) {
		for i := range w.Syllables {
			dst = piper.appendSyllable(dst, w.Syllables[i].Sound)
		}
		dst = w.appendPunctuation(dst, ".,?!:;-")
		if w.next != nil {
			dst = append(dst, ' ')
		}
	}
	return dst
}

// appendPunctuation appends the marks that the writer put after w, if they are
// known to the target, and sees to it that a pause inside the line has one.
func (w spokenWord) appendPunctuation(dst []byte, known string) []byte {
	const mostMarks = 3
	start := len(dst)
	for i := range w.silent {
		for _, mark := range []byte(w.silent[i].Text) {
			if len(dst)-start < mostMarks && strings.IndexByte(known, mark) >= 0 {
				dst = append(dst, mark)
			}
		}
	}
	switch strength, _ := w.after(); {
	case w.PauseMs == 0 || w.next == nil || len(dst) > start:
		return dst
	case strength == utterance.SI:
		return append(dst, '.')
	}
	return append(dst, ',')
}

// A PiperVoice turns phonemes into the ids that one voice was trained on. It is
// safe for concurrent use.
type PiperVoice struct{ ids map[rune][]int }

// Piper's symbols for the start, for the padding after each phoneme, and for
// the end.
const piperStart, piperPad, piperEnd = '^', '_', '$'

// ParsePiperVoice reads a voice's configuration, its .onnx.json file.
func ParsePiperVoice(config []byte) (*PiperVoice, error) {
	var fields struct {
		IDs map[string][]int `json:"phoneme_id_map"`
	}
	if err := json.Unmarshal(bytes.TrimPrefix(config, []byte("\uFEFF")), &fields); err != nil {
		return nil, fmt.Errorf("not the JSON configuration of a Piper voice: %w", err)
	}
	if fields.IDs == nil {
		return nil, errors.New("not the configuration of a Piper voice: it has no phoneme_id_map")
	}
	v := &PiperVoice{ids: map[rune][]int{}}
	for symbol, ids := range fields.IDs {
		if r, size := utf8.DecodeRuneInString(symbol); size == len(symbol) {
			v.ids[r] = ids
		}
	}
	for _, symbol := range []rune{piperStart, piperPad, piperEnd} {
		if len(v.ids[symbol]) == 0 {
			return nil, missingSymbol(symbol)
		}
	}
	return v, nil
}

func missingSymbol(symbol rune) error {
	return fmt.Errorf("the voice's phoneme_id_map has no id for %q", symbol)
}

// AppendIDs appends the ids of AppendPiper's phonemes, with spaces between, or
// nothing if u has no sound. A phoneme that the voice lacks is an error.
func (v *PiperVoice) AppendIDs(dst []byte, u *utterance.Utterance) ([]byte, error) {
	phonemes := AppendPiper(nil, u)
	if len(phonemes) == 0 {
		return dst, nil
	}
	start := len(dst)
	add := func(symbol rune) {
		for _, id := range v.ids[symbol] {
			dst = append(strconv.AppendInt(dst, int64(id), 10), ' ')
		}
	}
	add(piperStart)
	add(piperPad)
	for _, symbol := range string(phonemes) {
		if len(v.ids[symbol]) == 0 {
			return dst[:start], missingSymbol(symbol)
		}
		add(symbol)
		add(piperPad)
	}
	add(piperEnd)
	return dst[:len(dst)-1], nil
}
