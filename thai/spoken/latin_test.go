package spoken

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/siang-tts/siang/thai"
)

// heard returns the tokens of line: by their sounds if they have them, or else by their spelling.
func heard(line string) string {
	var words []string
	for _, t := range NewExpander(Options{}).Expand(nil, line) {
		if t.Sounds != nil {
			t.Text = thai.Paiboon.Format(*t.Sounds)
		}
		words = append(words, t.Text)
	}
	return strings.Join(words, " ")
}

func TestLatinWords(t *testing.T) {
	for line, want := range map[string]string{
		// English
		"input":      "in-pút",
		"document":   "dɔ́k-kuu-mén",
		"Hypervisor": "hai-bpəə-wai-sə̂ə",
		"another":    "à-nát-tə̂ə",
		"deals":      "diil",
		"sooooo":     "soo",
		"McFlurry":   "mák-fləə-rîi",
		// The table, whose sounds need no reader
		"meeting meetings": "míit-dtîng míit-dtîng",
		// Words run together
		"typescript":   "tái sà-kríp",
		"Deepmind":     "díip maai",
		"mkrestaurant": "เอ็ม เค rés-dtəə-rɔɔng",
		// Acronyms
		"JSON":         "เจ san",
		"KBANK":        "เค bɛ́ng",
		"BOI boi":      "บี โอ ไอ บี โอ ไอ",
		"NEW":          "niu",
		"IT":           "ไอ ที",
		"MADE BY HAND": "méet baai hɛɛn",
		"Somchai Tim":  "sǒm-chai tim",
		"we'll well":   "wiil wel",
		"Jack’s 'top'": "jɛ́k ' tɔ́p '",
	} {
		assert.Equal(t, want, heard(line), line)
	}
}

func TestCutLatin(t *testing.T) {
	for text, want := range map[string][2]string{
		"plain word":       {"plain", " word"},
		"cafe\u0301ไทย":    {"cafe", "ไทย"},
		"don’t.":           {"don't", "."},
		"dogs' tails":      {"dogs", "' tails"},
		"col·legi":         {"collegi", ""},
		"São2":             {"Sao", "2"},
		"né.com":           {"ne", ".com"},
		"é\u0E48":          {"e", "\u0E48"},
		"é\xffa":           {"e", "\xffa"},
		"naïveмир":         {"naive", "мир"},
		"it'мир":           {"it", "'мир"},
		"soft\u00ADware x": {"software", " x"},
		"ไทย":              {"", "ไทย"},
	} {
		word, rest := cutLatin(text)
		assert.Equal(t, want, [2]string{word, rest}, text)
	}
}
