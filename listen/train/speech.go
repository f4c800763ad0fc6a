package train

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/siang-tts/siang/thai"

	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/listen/cues"
)

// vowelShare divides a rhyme whose final was not timed. Stress does not depend on it.
const vowelShare = 0.6

// ReadTables returns the utterances of a folder of TSynC-1's tables that have
// times and stress labels. They have no Breaks, and their words are as parse
// cuts the text.
func ReadTables(ctx context.Context, folder string, parse corpus.ParseFunc) (examples []Example, err error) {
	sources, err := corpus.Find(folder)
	if err != nil {
		return nil, err
	}
	for _, source := range sources {
		u, err := source.Read(ctx, parse)
		if err != nil {
			return nil, err
		}
		isTimed := slices.ContainsFunc(u.Syllables, func(s corpus.Syllable) bool { return s.OnsetMs > 0 })
		if !isTimed || slices.ContainsFunc(u.Syllables, func(s corpus.Syllable) bool { return s.Stress == corpus.Unlabelled }) {
			continue
		}
		e, err := align(u)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", source.Name, err)
		}
		examples = append(examples, e)
	}
	if len(examples) == 0 {
		return nil, fmt.Errorf("%s: no utterance has times and stress labels", folder)
	}
	return examples, nil
}

// align lays out the syllables of u as an aligner's words and phones.
func align(u *corpus.Utterance) (e Example, err error) {
	wordAt, spoken := map[*corpus.Syllable]string{}, u.Written.Spoken // by its first syllable
	for _, w := range u.Written.Words {
		if len(w.Syllables) > 0 {
			wordAt[spoken[0]], spoken = w.Text, spoken[len(w.Syllables):]
		}
	}
	var r cues.Recording
	at := 0.0
	say := func(phone string, ms float64) {
		r.Phones = append(r.Phones, cues.Interval{Start: at, End: at + ms/1000, Text: phone})
		at += ms / 1000
	}
	for i := range u.Syllables {
		s := &u.Syllables[i]
		if text := wordAt[s]; text != "" || i == 0 || u.Syllables[i-1].BeforePause {
			r.Words = append(r.Words, cues.Interval{Start: at, Text: cmp.Or(text, string(thai.AppendRespelling(nil, s.Sound, "")))})
		}
		phones := strings.Split(s.Sound.String(), "-")
		initial, vowel, final := phones[0], phones[1]+phones[3], phones[2]
		finalMs := s.FinalMs
		if finalMs == 0 && s.Sound.Final != thai.NoConsonant {
			finalMs = (1 - vowelShare) * s.RhymeMs
		}
		say(initial, s.OnsetMs)
		say(vowel, s.RhymeMs-finalMs)
		say(final, finalMs)
		r.Words[len(r.Words)-1].End = at
		at += s.PauseMs / 1000
		e.Stressed = append(e.Stressed, s.Stress == corpus.Stressed)
	}
	e.Words, err = cues.Find(r)
	return e, err
}
