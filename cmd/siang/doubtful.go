package main

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// sureEnough is the confidence above which a word is not worth a person's look.
const sureEnough = 0.99

// A doubtfulWord is a spelling with the least sure reading that it was given.
type doubtfulWord struct {
	text       string
	phones     []byte
	confidence float32
	count      int
}

type doubtfulWords map[string]*doubtfulWord

func (d doubtfulWords) add(w utterance.DictionaryWord, notation thai.Notation) {
	confidence := float32(1)
	for i := range w {
		if w[i].Kind != utterance.Thai || w[i].FromLexicon || !w[i].IsSpoken() {
			return
		}
		confidence = min(confidence, w[i].Confidence)
	}
	word := d[w.Text()]
	if word == nil && confidence < sureEnough {
		word = &doubtfulWord{text: strings.Clone(w.Text()), confidence: sureEnough}
		d[word.text] = word
	}
	if word == nil {
		return
	}
	word.count++
	if confidence < word.confidence {
		word.confidence, word.phones = confidence, w.AppendPhones(nil, notation)
	}
}

// rows lists the least sure words that old lacks, in the layout of old.
func (d doubtfulWords) rows(old *lexitron.Lexicon, top int, lineEnd string) string {
	for _, entry := range old.Entries {
		delete(d, entry.Word)
	}
	words := slices.SortedFunc(maps.Values(d), func(a, b *doubtfulWord) int {
		return cmp.Or(cmp.Compare(a.confidence, b.confidence), cmp.Compare(a.text, b.text))
	})
	var out strings.Builder
	for _, word := range words[:min(top, len(words))] {
		comment := fmt.Sprintf("count %d, confidence %.2f", word.count, word.confidence)
		out.WriteString(old.Row(word.text, string(word.phones), comment) + lineEnd)
	}
	return out.String()
}

// addTo keeps every line of the lexicon at path, and adds rows at its end.
func (d doubtfulWords) addTo(cmd *cobra.Command, path string, top int) error {
	text, err := lexiconText(path)
	if err != nil {
		return err
	}
	old, err := lexitron.Read(strings.NewReader(text), path)
	if err != nil {
		return err
	}
	lineEnd := "\n"
	if strings.Contains(text, "\r\n") {
		lineEnd = "\r\n"
	}
	if text != "" && !strings.ContainsAny(text[len(text)-1:], "\r\n") {
		text += lineEnd
	}
	rows := d.rows(old, top, lineEnd)
	kept, added := len(old.Entries), strings.Count(rows, "\n")
	merged, err := lexitron.Read(strings.NewReader(text+rows), path)
	if err != nil || len(merged.Entries) != kept+added || kept > 0 && !reflect.DeepEqual(merged.Entries[:kept], old.Entries) {
		return fmt.Errorf("%s: new rows would not fit its columns; list them in another file, and give --lexicon twice", path)
	}
	if added > 0 {
		if err := writeText(cmd, path, text+rows); err != nil {
			return err
		}
	}
	warnf(cmd, "%s: entries kept: %d; added at the end: %d", path, kept, added)
	return nil
}

// lexiconText returns a file as it is if that is UTF-8, and else its lines in UTF-8.
func lexiconText(path string) (string, error) {
	raw, err := os.ReadFile(path)
	if err != nil || utf8.Valid(raw) && bytes.IndexByte(raw, 0) < 0 {
		return string(raw), err
	}
	var text strings.Builder
	text.WriteString("\uFEFF") // by which a spreadsheet knows the new encoding
	lines := textio.NewScanner(bytes.NewReader(raw), path, textio.Auto)
	for lines.Scan() {
		text.WriteString(lines.Text() + "\n")
	}
	return text.String(), lines.Err()
}

func (f *phonesFlags) listDoubtful(cmd *cobra.Command, args []string) error {
	notation := thai.Respell // the easiest to correct
	if cmd.Flags().Changed("format") {
		var err error
		if notation, err = thai.ParseNotation(f.format); err != nil || notation == thai.RTGS || notation == thai.Paiboon {
			return usageErrorf("--doubtful writes a lexicon, so --format must be respell, ipa or nectec")
		}
	}
	if f.top < 1 {
		return usageErrorf("--top must be at least 1")
	}
	frontend, err := f.frontend.newFrontend(cmd)
	if err != nil {
		return err
	}
	var u siang.Utterance
	words := doubtfulWords{}
	err = f.eachLine(cmd, args, &piecewise{frontend: frontend}, func(in *line) error {
		if err := in.fill(cmd.Context(), frontend, &u, siang.PhonesLayer); err != nil {
			return err
		}
		for word := range utterance.DictionaryWords(u.Words) {
			words.add(word, notation)
		}
		return nil
	})
	if err != nil {
		return err
	}
	isOutput := func(path string) bool { return os.SameFile(stat(path), stat(f.output)) }
	if !isStandardOutput(f.output) && slices.ContainsFunc(f.frontend.lexicons, isOutput) {
		return words.addTo(cmd, f.output, f.top)
	}
	return writeText(cmd, f.output, words.rows(&lexitron.Lexicon{}, f.top, "\n"))
}
