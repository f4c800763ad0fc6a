package listen

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/listen/cues"
	"github.com/siang-tts/siang/utterance"
)

// ParseWords reads words with spaces between them, marked as in the papers:
//
//	SI แกง DE เผ็ด SD มาก DE ไป      strengths
//	they #1 may #1 wear #4 down    break indices
//	<^yes> ** <i -would ~like>     tone groups, pauses (*, **, ***) and pitch
//	มาก/ADV/VERB                   a category, or several rivals
//	{ ตา กลม | ตาก ลม }            rival words
func ParseWords(line string) ([]Word, error) {
	var r markReader
	for token := range strings.FieldsSeq(spaceBrackets.Replace(line)) {
		if err := r.read(token); err != nil {
			return nil, err
		}
		if len(r.words) > maxMarkedWords {
			return nil, fmt.Errorf("the line has more than %d words; the constraint parser's limit is %d words", maxMarkedWords, cdg.MaxWords)
		}
	}
	if r.isInRivals {
		return nil, errors.New(`a "{" is never closed`)
	}
	for i := range r.words {
		w := &r.words[i]
		if !r.hasGroups {
			w.Group = 0
		}
		if left := slices.IndexFunc(r.words, func(v Word) bool { return v.To == w.From }); left >= 0 {
			w.SpaceBefore = isSpaced(r.words[left].Text, w.Text)
		}
	}
	completeProsody(r.words)
	return r.words, nil
}

const maxMarkedWords = 1000

var spaceBrackets = strings.NewReplacer("{", " { ", "}", " } ", "|", " | ", "<", " < ", ">", " > ", "//", " // ")

// A place is a point of the graph, with the marks that wait for the next word.
type place struct {
	point      int
	marks      cdg.Prosody
	opensGroup bool
}

type markReader struct {
	place
	words      []Word
	points     int // the highest so far
	hasGroups  bool
	isInRivals bool
	fork       place // where the rivals start
	ends       []int // the last point of each finished rival
}

func (r *markReader) read(token string) error {
	switch strength, isStrength := strengthOf(token); {
	case isStrength:
		r.marks.Strength, r.marks.HasStrength = strength, true
	case len(token) > 1 && token[0] == '#' && unicode.IsDigit(rune(token[1])):
		return setBreak(&r.marks, token[1:])
	case token == "*" || token == "**" || token == "***":
		r.marks.Pause = cues.Pause(len(token))
		r.opensGroup, r.hasGroups = true, true
	case token == "<" || token == ">" || token == "//":
		r.opensGroup, r.hasGroups = true, true
	case token == "{" && r.isInRivals:
		return errors.New("rival words cannot nest")
	case token == "{":
		r.isInRivals, r.fork, r.ends = true, r.place, nil
	case token == "|" || token == "}":
		return r.endRival(token)
	default:
		r.addWord(token)
	}
	return nil
}

func (r *markReader) endRival(token string) error {
	if !r.isInRivals {
		return fmt.Errorf(`a %q has no "{" before it`, token)
	}
	if r.point == r.fork.point {
		return fmt.Errorf("a rival needs a word before its %q", token)
	}
	if r.ends = append(r.ends, r.point); token == "|" {
		r.place = r.fork
		return nil
	}
	for i := range r.words {
		if w := &r.words[i]; slices.Contains(r.ends, w.To) {
			w.To, r.marks.Group = r.point, max(r.marks.Group, w.Group)
		}
	}
	r.isInRivals = false
	return nil
}

func (r *markReader) addWord(token string) {
	if r.opensGroup || r.marks.Group == 0 {
		r.marks.Group++
	}
	if pitch := strings.IndexByte("~-^", token[0]); pitch >= 0 && len(token) > 1 && !unicode.IsDigit(rune(token[1])) {
		r.marks.Pitch, token = cues.Low+cues.Pitch(pitch), token[1:]
	}
	parts := strings.Split(token, "/")
	if len(parts) == 1 || slices.Contains(parts, "") || !unicode.IsLetter(rune(parts[1][0])) {
		parts = []string{token, ""}
	}
	r.points++
	for _, category := range parts[1:] {
		r.words = append(r.words, Word{Word: cdg.Word{Text: parts[0], Category: category, From: r.point, To: r.points, Prosody: r.marks}})
	}
	r.place = place{point: r.points, marks: cdg.Prosody{Group: r.marks.Group}}
}

func strengthOf(name string) (utterance.Strength, bool) {
	for s := utterance.SD; s <= utterance.SI; s++ {
		if s.String() == name {
			return s, true
		}
	}
	return 0, false
}

func setBreak(p *cdg.Prosody, index string) error {
	if len(index) != 1 || index[0] < '0' || index[0] > '6' {
		return fmt.Errorf("%.20q is not a break index from 0 to 6", index)
	}
	p.Break, p.HasBreak = int(index[0]-'0'), true
	return nil
}

// Mark gives a sentence its strengths, such as "SI DE SD DE", or its breaks,
// such as "6 2 0 2", or both. A list has one value for the boundary before each
// word, or for each but the first; "_" is unknown. An empty list changes nothing.
func Mark(words []Word, strengths, breaks string) error {
	err := errors.Join(markEach(words, "breaks", breaks, setBreak),
		markEach(words, "strengths", strengths, func(p *cdg.Prosody, name string) error {
			if p.Strength, p.HasStrength = strengthOf(name); !p.HasStrength {
				return fmt.Errorf("%.20q is not a strength: choose from SD, DE, ID, SI", name)
			}
			return nil
		}))
	completeProsody(words)
	return err
}

func markEach(words []Word, what, list string, set func(*cdg.Prosody, string) error) error {
	values := strings.FieldsFunc(list, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	if len(values) == 0 || len(words) == 0 {
		return nil
	}
	count := 0
	for _, w := range words {
		if count = max(count, w.To); w.To != w.From+1 {
			return fmt.Errorf("a list of %s cannot go with rival words: write them between the words", what)
		}
	}
	if len(values) == count-1 {
		values = slices.Insert(values, 0, "_")
	} else if len(values) != count {
		return fmt.Errorf("there are %d %s for %d words; the words need spaces between them", len(values), what, count)
	}
	for i := range words {
		if value := values[words[i].From]; value != "_" {
			if err := set(&words[i].Prosody, value); err != nil {
				return err
			}
		}
	}
	return nil
}

// completeProsody derives what the marks imply, as package annotate relates
// them: a strength from a break, and from an ID or SI a pause, a tone group and
// final.
func completeProsody(words []Word) {
	hasGroups := slices.ContainsFunc(words, func(w Word) bool { return w.Group > 0 })
	hasStrengths := slices.ContainsFunc(words, func(w Word) bool { return w.HasStrength || w.HasBreak })
	groups, continues := map[int]int{}, map[int]bool{} // by point
	for i := range words {
		w := &words[i]
		if w.HasBreak && !w.HasStrength {
			w.Strength, w.HasStrength = utterance.Strength(w.Break/2), true
		}
		continues[w.From] = w.Strength < utterance.ID
		if hasGroups || !hasStrengths {
			continue
		}
		if w.Group = max(1, groups[w.From]); w.Strength >= utterance.ID && groups[w.From] > 0 {
			w.Group, w.Pause = w.Group+1, cues.ShortPause
		}
		groups[w.To] = max(groups[w.To], w.Group)
	}
	for i := range words {
		words[i].Final = !continues[words[i].To]
	}
}

// WordsOf returns a sentence as input for a Parser, with its tags for categories.
func WordsOf(sentence []utterance.Word) []Word {
	words := make([]Word, len(sentence))
	for i, w := range sentence {
		words[i] = Word{Word: cdg.Word{Text: w.Text, Category: w.Tag, From: i, To: i + 1}, SpaceBefore: w.SpaceBefore}
	}
	return words
}
