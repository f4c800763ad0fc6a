package main

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/thai"
)

// The dictionary writes a syllable as in Ka:2, with no letter for a glottal stop.
var (
	sourceSyllable = regexp.MustCompile(`([^aiueoWEOx:0-4]*)([aiueoWEOx])(:?)(a?)([a-zN]?)([0-4])`)
	nectecLetters  = strings.NewReplacer("P", "ph", "T", "th", "K", "kh", "C", "ch", "N", "ng", "W", "v", "E", "x", "O", "@", "x", "q")
)

// toNECTEC converts the dictionary's reading of a word, or returns "".
func toNECTEC(reading string) string {
	var phones strings.Builder
	for _, m := range sourceSyllable.FindAllStringSubmatch(reading, -1) {
		initial, vowel, final := nectecLetters.Replace(m[1]), nectecLetters.Replace(m[2]), nectecLetters.Replace(m[5])
		if m[3] == ":" {
			vowel += vowel
		}
		fmt.Fprintf(&phones, "%s-%s%s-%s^-%s|", cmp.Or(initial, "z"), vowel, m[4], cmp.Or(final, "z"), m[6])
		reading = strings.TrimPrefix(reading, m[0])
	}
	if reading != "" {
		return ""
	}
	return phones.String()
}

// writeStandIn writes the dictionary's readings of the headwords that have two
// letters or more, and only Thai ones.
func writeStandIn(w io.Writer, dictionary, headwords string) error {
	listed := map[string]bool{}
	err := eachLine(headwords, func(lines *textio.Scanner) error {
		word := strings.TrimSpace(lines.Text())
		listed[word] = thai.IsWord(word) && utf8.RuneCountInString(word) > 1
		return nil
	})
	if err != nil {
		return err
	}
	var rows strings.Builder
	written := map[string]bool{}
	err = eachLine(dictionary, func(lines *textio.Scanner) error {
		word, rest, _ := strings.Cut(lines.Text(), "\t")
		reading, _, _ := strings.Cut(rest, "\t")
		if !listed[word] {
			return nil
		}
		phones := toNECTEC(reading)
		if phones == "" {
			return lines.Errorf("%q is not a reading", reading)
		}
		if row := word + "\t" + phones + "\n"; !written[row] {
			written[row] = true
			rows.WriteString(row)
		}
		return nil
	})
	if err == nil {
		_, err = io.WriteString(w, rows.String())
	}
	return err
}

func eachLine(path string, visit func(*textio.Scanner) error) error {
	lines, err := textio.Open(path, textio.UTF8)
	if err != nil {
		return err
	}
	defer lines.Close()
	for lines.Scan() {
		if err := visit(lines); err != nil {
			return err
		}
	}
	return lines.Err()
}
