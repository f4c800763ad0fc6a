package eval

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/utterance"
)

// An Analyser gives a Syntax to the words of u, which come without one. It may
// instead find words of its own in u.Text.
type Analyser func(u *utterance.Utterance) error

// A TreeScore counts the tokens that agree with a treebank. Tokens are paired
// by their place in the text, so a wrongly cut word is wrong in every way.
type TreeScore struct {
	Reference, Found int // tokens in the treebank and in the analysis
	Tokens           int // found with the right extent
	Tags             int // and the right tag (UPOS)
	Heads            int // or the right head (UAS)
	Relations        int // or the right head and relation, without subtypes (LAS)
}

// F1 returns one of the counts as a share: the harmonic mean of precision and
// recall, which is plain accuracy if the words were given.
func (s TreeScore) F1(right int) float64 {
	return 2 * float64(right) / float64(max(1, s.Reference+s.Found))
}

// ScoreTrees analyses each sentence of a treebank alone.
func ScoreTrees(treebank []*utterance.Utterance, analyse Analyser) (TreeScore, error) {
	var score TreeScore
	for _, reference := range treebank {
		u := joinUnparsed([]*utterance.Utterance{reference})
		if err := analyse(u); err != nil {
			return score, err
		}
		wanted, found := arcsBySpan(reference.Words), arcsBySpan(u.Words)
		score.Reference += len(wanted)
		score.Found += len(found)
		for span, got := range found {
			want, paired := wanted[span]
			if !paired {
				continue
			}
			score.Tokens++
			if got.tag == want.tag {
				score.Tags++
			}
			if got.head == want.head {
				score.Heads++
				if got.relation == want.relation {
					score.Relations++
				}
			}
		}
	}
	return score, nil
}

type treeArc struct {
	tag, relation string
	head          utterance.Span // empty for the root
}

// arcsBySpan returns the arc that leaves each token.
func arcsBySpan(words []utterance.Word) map[utterance.Span]treeArc {
	arcs := make(map[utterance.Span]treeArc, len(words))
	for i := range words {
		w := &words[i]
		arc := treeArc{tag: w.Tag}
		arc.relation, _, _ = strings.Cut(w.Relation, ":")
		if w.Head > 0 {
			arc.head = words[w.Head-1].Span
		}
		if _, seen := arcs[w.Span]; !seen && arc.head != w.Span {
			arcs[w.Span] = arc
		}
	}
	return arcs
}

// A SentenceEndScore counts spaces, by whether they end a sentence.
type SentenceEndScore struct {
	Spaces    int
	Reference int // ends in the treebank
	Found     int // ends in the analysis
	Right     int // ends in both
}

// Precision is the share of the ends found that are right.
func (s SentenceEndScore) Precision() float64 { return float64(s.Right) / float64(max(1, s.Found)) }

// Recall is the share of the treebank's ends that were found.
func (s SentenceEndScore) Recall() float64 { return float64(s.Right) / float64(max(1, s.Reference)) }

// F1 is the harmonic mean of Precision and Recall.
func (s SentenceEndScore) F1() float64 {
	return 2 * float64(s.Right) / float64(max(1, s.Reference+s.Found))
}

// ScoreSentenceEnds joins the sentences of a treebank with spaces, perLine to
// a line, and analyses each line. The end of a line is not counted.
func ScoreSentenceEnds(treebank []*utterance.Utterance, perLine int, analyse Analyser) (SentenceEndScore, error) {
	var score SentenceEndScore
	for sentences := range slices.Chunk(treebank, perLine) {
		u := joinUnparsed(sentences)
		if err := analyse(u); err != nil {
			return score, err
		}
		starts, offset := map[int]bool{}, 0
		for _, s := range sentences[:len(sentences)-1] {
			offset += utf8.RuneCountInString(s.Text) + 1
			starts[offset] = true
		}
		score.Reference += len(starts)
		score.Spaces += len(strings.Fields(u.Text)) - 1
		text := []rune(u.Text)
		for i := range u.Words {
			if w := &u.Words[i]; w.StartsSentence && w.Start > 0 && unicode.IsSpace(text[w.Start-1]) {
				score.Found++
				if starts[w.Start] {
					score.Right++
				}
			}
		}
	}
	return score, nil
}

// joinUnparsed returns sentences as one line, with words but no syntax.
func joinUnparsed(sentences []*utterance.Utterance) *utterance.Utterance {
	var u utterance.Utterance
	texts, offset := make([]string, len(sentences)), 0
	for n, s := range sentences {
		for i, w := range s.Words {
			span := utterance.Span{Start: w.Start + offset, End: w.End + offset}
			u.Words = append(u.Words, utterance.Word{Text: w.Text, Written: w.Written, Span: span, SpaceBefore: w.SpaceBefore || i == 0 && n > 0})
		}
		texts[n] = s.Text
		offset += utf8.RuneCountInString(s.Text) + 1
	}
	u.Text = strings.Join(texts, " ")
	return &u
}
