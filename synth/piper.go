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

// Piper writes the phonemes of Piper's Thai voices, such as "tʰaː3fon5tok2 raw1ca2klap2".
// The zero value follows Piper's own phonemizer, where a space is a clause break:
// it writes one at each pause, and only the punctuation that the writer gave.
type Piper struct {
	// WordSpaces is for voices that were trained on siang 0.1's form, which has a
	// space after every token, and a comma or a full stop at each pause.
	WordSpaces bool
}

// AppendPiper appends u as the zero Piper does.
func AppendPiper(dst []byte, u *utterance.Utterance) []byte { return Piper{}.Append(dst, u) }

// Append appends the phonemes of u.
func (p Piper) Append(dst []byte, u *utterance.Utterance) []byte {
	for w := range spokenUnits(u, tokenAt) {
		for i := range w.Syllables {
			dst = piper.appendSyllable(dst, w.Syllables[i].Sound)
		}
		bare := len(dst)
		if dst = appendPiperMarks(dst, w.silent); w.next == nil {
			break
		}
		if p.WordSpaces && w.PauseMs > 0 && len(dst) == bare {
			dst = append(dst, pauseMark(w))
		}
		if p.WordSpaces || w.PauseMs > 0 {
			dst = append(dst, ' ')
		}
	}
	return dst
}

// appendPiperMarks appends the first few of the writer's marks that Piper keeps.
func appendPiperMarks(dst []byte, silent []utterance.Word) []byte {
	const kept, most = ".,?!:;-", 3
	start := len(dst)
	for i := range silent {
		for _, mark := range []byte(silent[i].Text) {
			if len(dst)-start < most && strings.IndexByte(kept, mark) >= 0 {
				dst = append(dst, mark)
			}
		}
	}
	return dst
}

func pauseMark(w spokenWord) byte {
	if strength, _ := w.after(); strength == utterance.SI {
		return '.'
	}
	return ','
}

// A PiperVoice turns phonemes into the ids that one voice was trained on. It is
// safe for concurrent use.
type PiperVoice struct {
	Form Piper // of the phonemes
	ids  map[rune][]int
}

// defaultPiperIDs are the ids that piper-tts 1.8 gives to the symbols of Thai.
var defaultPiperIDs = map[rune][]int{
	piperPad: {0}, piperStart: {1}, piperEnd: {2}, ' ': {3},
	'!': {4}, ',': {8}, '-': {9}, '.': {10}, ':': {11}, ';': {12}, '?': {13},
	'a': {14}, 'e': {18}, 'i': {21}, 'o': {27}, 'u': {33}, 'ɔ': {54}, 'ɛ': {61}, 'ɤ': {69}, 'ɯ': {79}, 'ː': {122},
	'b': {15}, 'c': {16}, 'd': {17}, 'f': {19}, 'h': {20}, 'j': {22}, 'k': {23}, 'l': {24}, 'm': {25}, 'n': {26},
	'p': {28}, 'r': {30}, 's': {31}, 't': {32}, 'w': {35}, 'ŋ': {44}, 'ʔ': {109}, 'ʰ': {145},
	'1': {131}, '2': {132}, '3': {133}, '4': {134}, '5': {135},
}

// DefaultPiperVoice returns the ids that Piper's trainer uses unless it is given others.
func DefaultPiperVoice() *PiperVoice { return &PiperVoice{ids: defaultPiperIDs} }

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

// AppendIDs appends the ids of u's phonemes, with spaces between, or
// nothing if u has no sound. A phoneme that the voice lacks is an error.
func (v *PiperVoice) AppendIDs(dst []byte, u *utterance.Utterance) ([]byte, error) {
	phonemes := v.Form.Append(nil, u)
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
