package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/siang-tts/siang"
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

func (d doubtfulWords) add(w *utterance.Word, notation thai.Notation) {
	if w.Kind != utterance.Thai || w.FromLexicon || !w.IsSpoken() {
		return
	}
	word := d[w.Text]
	if word == nil && w.Confidence < sureEnough {
		word = &doubtfulWord{text: strings.Clone(w.Text), confidence: sureEnough}
		d[word.text] = word
	}
	if word == nil {
		return
	}
	word.count++
	if w.Confidence < word.confidence {
		word.confidence, word.phones = w.Confidence, w.AppendPhones(nil, notation)
	}
}

func (d doubtfulWords) write(w io.Writer, top int) error {
	words := slices.SortedFunc(maps.Values(d), func(a, b *doubtfulWord) int {
		return cmp.Or(cmp.Compare(a.confidence, b.confidence), cmp.Compare(a.text, b.text))
	})
	out := bufio.NewWriter(w)
	for _, word := range words[:min(top, len(words))] {
		fmt.Fprintf(out, "%s\t%s\t# count %d, confidence %.2f\n", word.text, word.phones, word.count, word.confidence)
	}
	return out.Flush()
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
	err = f.eachLine(cmd, args, false, func(in *line) error {
		if err := frontend.Fill(cmd.Context(), &u, in.text, siang.PhonesLayer); err != nil {
			return err
		}
		in.noteUnspoken(&u)
		for i := range u.Words {
			words.add(&u.Words[i], notation)
		}
		return nil
	})
	if err != nil {
		return err
	}
	return writeOutput(cmd, f.output, func(w io.Writer) error { return words.write(w, f.top) })
}
