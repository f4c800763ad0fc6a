package eval

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/siang-tts/siang"
	"github.com/siang-tts/siang/lexitron"
	"github.com/siang-tts/siang/thai"
	"github.com/siang-tts/siang/utterance"
)

// An Audit finds the words that running text makes siang misread, with no
// transcript: it compares their readings with a lexicon's, and with siang's own
// when they stand alone. The tones of weak syllables are not compared.
type Audit struct {
	frontend *siang.Frontend
	readings map[string][][]thai.Syllable
	alone    map[string][]thai.Syllable
	report   AuditReport
	faults   map[[2]string]*Finding // by word and reading
	unknown  map[[2]string]*Finding
	line     siang.Utterance
}

// A Finding is a word with one reading that it was given, in Thai respelling.
type Finding struct {
	Word    string `json:"word"`
	Count   int    `json:"count"`
	Reading string `json:"reading"` // empty if a syllable crossed the word's edge
	// Alone is set if siang reads the word otherwise alone, and Lexicon if the
	// lexicon lacks this reading.
	Alone   string `json:"alone,omitempty"`
	Lexicon string `json:"lexicon,omitempty"`
	Example string `json:"example"`
}

// An AuditReport counts the uses of the lexicon's polysyllabic words.
type AuditReport struct {
	Uses      int `json:"uses"`
	AsLexicon int `json:"read_as_the_lexicon"`
	AsAlone   int `json:"read_as_alone"`
	// Whole counts the uses that lie inside one dictionary word.
	Whole int `json:"whole"`
	// Faults are the lexicon's words, of any length, that were read otherwise,
	// and Unknown those that it lacks. The commonest come first.
	Faults  []Finding `json:"faults"`
	Unknown []Finding `json:"unknown"`
}

// NewAudit returns an audit of f against the entries of some lexicons.
func NewAudit(f *siang.Frontend, entries []lexitron.Entry) *Audit {
	a := &Audit{
		frontend: f, readings: map[string][][]thai.Syllable{}, alone: map[string][]thai.Syllable{},
		faults: map[[2]string]*Finding{}, unknown: map[[2]string]*Finding{},
	}
	words, _ := Headwords(entries)
	for _, word := range words {
		a.readings[word.Word] = word.Readings
	}
	return a
}

// Add audits one line of running text.
func (a *Audit) Add(ctx context.Context, line string) error {
	if err := a.frontend.Fill(ctx, &a.line, line, siang.PhonesLayer); err != nil {
		return err
	}
	tokens, start := a.line.Words, 0
	for i := range tokens {
		if tokens[i].Kind != utterance.Thai || tokens[i].Written != "" {
			start = i + 1
		} else if i+1 == len(tokens) || tokens[i+1].SpaceBefore || tokens[i+1].Kind != utterance.Thai || tokens[i+1].Written != "" {
			r := newRun(tokens[start : i+1])
			for from, to := range r.lexiconWords(a.readings) {
				a.check(r, from, to)
			}
			a.noteUnknown(r, tokens[start:i+1])
			start = i + 1
		}
	}
	return nil
}

// neutralSentences hold a word where any could stand.
var neutralSentences = [][2]string{{"เขาพูดคำว่า", "ให้ฉันฟัง"}, {"เรื่อง", "นี้ดีมาก"}, {"ฉันชอบ", "และเธอก็ชอบ"}}

// AddNeutral audits a word of the lexicon inside each of a few neutral sentences.
func (a *Audit) AddNeutral(ctx context.Context, word string) error {
	for _, around := range neutralSentences {
		if err := a.frontend.Fill(ctx, &a.line, around[0]+word+around[1], siang.PhonesLayer); err != nil {
			return err
		}
		r := newRun(a.line.Words)
		from, to := len(around[0]), len(r.text)-len(around[1])
		if a.readings[r.text[from:max(from, to)]] != nil { // else its spelling was mended
			a.check(r, from, to)
		}
	}
	return nil
}

func (a *Audit) check(r *run, from, to int) {
	word, c := r.text[from:to], Comparison{IgnoreWeakTones: true}
	got, readings, alone := r.sounds(from, to), a.readings[word], a.readAlone(word)
	asLexicon, asAlone := c.matches(got, readings), c.matches(got, [][]thai.Syllable{alone})
	if !slices.ContainsFunc(readings, func(reading []thai.Syllable) bool { return len(reading) == 1 }) {
		a.report.Uses++
		a.report.AsLexicon += count(asLexicon)
		a.report.AsAlone += count(asAlone)
		a.report.Whole += count(!slices.Contains(r.edges[from+1:to], wordEdge))
	}
	if asLexicon && asAlone {
		return
	}
	f := note(a.faults, word, got, r.around(from, to))
	if !asAlone {
		f.Alone = thai.Respell.Format(alone)
	}
	if !asLexicon {
		f.Lexicon = thai.Respell.Format(readings[0])
	}
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (a *Audit) readAlone(word string) []thai.Syllable {
	sounds, known := a.alone[word]
	if !known {
		u, _ := a.frontend.Phones(word) // only an overlong line fails
		sounds = utterance.DictionaryWord(u.Words).AppendSounds(nil)
		a.alone[strings.Clone(word)] = sounds
	}
	return sounds
}

// noteUnknown passes over compounds whose every token is in the lexicon.
func (a *Audit) noteUnknown(r *run, tokens []utterance.Word) {
	from := 0
	for word := range utterance.DictionaryWords(tokens) {
		text := word.Text()
		if a.readings[text] == nil && len(text) > len("ก") && slices.ContainsFunc(word, func(w utterance.Word) bool { return a.readings[w.Text] == nil }) {
			note(a.unknown, text, word.AppendSounds(nil), r.around(from, from+len(text)))
		}
		from += len(text)
	}
}

func note(findings map[[2]string]*Finding, word string, sounds []thai.Syllable, example string) *Finding {
	reading := thai.Respell.Format(sounds)
	f := findings[[2]string{word, reading}]
	if f == nil {
		f = &Finding{Word: strings.Clone(word), Reading: reading, Example: strings.Clone(example)}
		findings[[2]string{f.Word, reading}] = f
	}
	f.Count++
	return f
}

// Report returns the counts so far, with at most top findings in each list.
func (a *Audit) Report(top int) AuditReport {
	commonest := func(findings map[[2]string]*Finding) []Finding {
		sorted := slices.SortedFunc(maps.Values(findings), func(a, b *Finding) int {
			return cmp.Or(cmp.Compare(b.Count, a.Count), cmp.Compare(a.Word, b.Word), cmp.Compare(a.Reading, b.Reading))
		})
		list := make([]Finding, min(top, len(sorted)))
		for i := range list {
			list[i] = *sorted[i]
		}
		return list
	}
	report := a.report
	report.Faults, report.Unknown = commonest(a.faults), commonest(a.unknown)
	return report
}

// Table returns the report as text.
func (r AuditReport) Table() string {
	var out strings.Builder
	fmt.Fprintf(&out, "uses of polysyllabic words\t%d\nread as the lexicon has them\t%.3f%%\nread as they are alone\t%.3f%%\ninside one dictionary word\t%.3f%%\n",
		r.Uses, percent(r.AsLexicon, r.Uses), percent(r.AsAlone, r.Uses), percent(r.Whole, r.Uses))
	out.WriteString("\ncount\tword\treading\talone\tlexicon\texample\n")
	for _, f := range r.Faults {
		fmt.Fprintf(&out, "%d\t%s\t%s\t%s\t%s\t%s\n", f.Count, f.Word, cmp.Or(f.Reading, "(cut across)"), cmp.Or(f.Alone, "="), cmp.Or(f.Lexicon, "="), f.Example)
	}
	out.WriteString("\ncount\tunknown word\tguess\texample\n")
	for _, f := range r.Unknown {
		fmt.Fprintf(&out, "%d\t%s\t%s\t%s\n", f.Count, f.Word, f.Reading, f.Example)
	}
	return out.String()
}
