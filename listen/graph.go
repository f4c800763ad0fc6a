package listen

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/listen/internal/arcs"
	"github.com/siang-tts/siang/utterance"
)

// These are in nats, and were set on the development part of the treebank.
const (
	// rivalCost is paid for a category other than the tagger's.
	rivalCost = 0.5
	// dissentCost is paid for a head other than the one that package syntax finds.
	dissentCost = 0.5
)

// A graph is the input with a category for every word.
type graph struct {
	words   []cdg.Word
	sources []int // the input word of each
	guesses []guess
}

// A guess is what package syntax makes of an input word.
type guess struct {
	tag      string
	headFrom int // where its head starts; noHead for the root
}

const noHead = -1

// newGraph looks up each word that has no category: in the grammar's lexicon,
// or else with the Thai tagger, whose choice gets rivals.
func (p *Parser) newGraph(words []Word) (*graph, error) {
	g := &graph{}
	for _, w := range words {
		g.words = append(g.words, w.Word)
	}
	if err := cdg.Check(g.words); err != nil {
		return nil, err
	}
	if g.words = nil; p.options.Grammar.isThai {
		g.guesses = p.guess(words)
	}
	var rivals []tagging
	for i, w := range words {
		switch listed := p.options.Grammar.rules.Categories(w.Text); {
		case w.Category != "":
			score := 0.0
			if g.guesses != nil && slices.ContainsFunc(words, func(v Word) bool { return v.From == w.From && v.Text == w.Text && v.Category != w.Category }) {
				score = max(logShare(w.Text, w.Category), rareTag)
			}
			g.add(words, tagging{i, w.Category, score})
		case listed != nil:
			for _, category := range listed {
				g.add(words, tagging{i, category, 0})
			}
		case g.guesses != nil:
			g.add(words, tagging{i, g.guesses[i].tag, 0})
			for _, tag := range arcs.Tags {
				if score := rivalScore(w.Text, g.guesses[i].tag, tag); score > math.Inf(-1) {
					rivals = append(rivals, tagging{i, tag, score})
				}
			}
		default:
			return nil, fmt.Errorf("the word %q has no category, and is not in the grammar's lexicon", w.Text)
		}
	}
	slices.SortStableFunc(rivals, func(a, b tagging) int { return cmp.Compare(b.score, a.score) })
	for _, rival := range rivals[:min(len(rivals), max(0, roomForRivals-len(g.words)))] {
		g.add(words, rival)
	}
	return g, nil
}

// addNouns lets each word that the tagger tagged be a noun, as any word is when it
// is only mentioned. It reports whether the graph grew.
func (g *graph) addNouns(words []Word) bool {
	const noun = "NOUN"
	size, canBeNoun := len(g.words), make([]bool, len(words))
	for i, w := range g.words {
		canBeNoun[g.sources[i]] = canBeNoun[g.sources[i]] || w.Category == noun
	}
	for i := range g.guesses {
		if words[i].Category == "" && !canBeNoun[i] && len(g.words) < roomForRivals {
			g.add(words, tagging{i, noun, rareTag - rivalCost})
		}
	}
	return len(g.words) > size
}

// rareTag stands in for the log share of a tag that a word was not seen with.
const rareTag = -4

// logShare returns how often a word of several tags takes one of them.
func logShare(text, tag string) float64 {
	row, i := arcs.Embedded().Shares.Row(arcs.WordKey(text)), slices.Index(arcs.Tags[:], tag)
	if row == nil || i < 0 || row[i] == 0 {
		return math.Inf(-1)
	}
	return float64(row[i]) / learn.Scale
}

// rivalScore rates a tag that the tagger did not choose. Any Thai adjective can
// be a verb, which is how the treebank tags it as a predicate.
func rivalScore(text, chosen, tag string) float64 {
	switch {
	case tag == chosen:
		return math.Inf(-1)
	case chosen == "ADJ" && tag == "VERB":
		return max(logShare(text, tag), -math.Ln2) - rivalCost
	}
	return logShare(text, tag) - rivalCost
}

// roomForRivals is the size of graph up to which the tagger's choices get
// rivals. The parser's time grows with the fourth power of the size.
const roomForRivals = 75

// A tagging is a category for an input word.
type tagging struct {
	word     int
	category string
	score    float64
}

func (g *graph) add(words []Word, t tagging) {
	w := words[t.word].Word
	w.Category, w.Score = t.category, w.Score+t.score
	g.words, g.sources = append(g.words, w), append(g.sources, t.word)
}

// guess parses paths through the graph until every word has been on one.
func (p *Parser) guess(words []Word) []guess {
	guesses := make([]guess, len(words))
	for i := range words {
		if guesses[i].tag != "" {
			continue
		}
		path := pathThrough(words, i)
		tree := make([]utterance.Word, len(path))
		for j, word := range path {
			tree[j] = utterance.Word{Text: words[word].Text, SpaceBefore: words[word].SpaceBefore}
		}
		p.syntax.ParseSentence(tree)
		for j, word := range path {
			if guesses[word].tag != "" {
				continue
			}
			if guesses[word] = (guess{tree[j].Tag, noHead}); tree[j].Head > 0 {
				guesses[word].headFrom = words[path[tree[j].Head-1]].From
			}
		}
	}
	return guesses
}

// pathThrough extends a word both ways, by the first word that fits each time.
func pathThrough(words []Word, word int) []int {
	path := []int{word}
	for {
		first, last := &words[path[0]], &words[path[len(path)-1]]
		if i := slices.IndexFunc(words, func(w Word) bool { return w.To == first.From }); i >= 0 {
			path = slices.Insert(path, 0, i)
		} else if i := slices.IndexFunc(words, func(w Word) bool { return w.From == last.To }); i >= 0 {
			path = append(path, i)
		} else {
			return path
		}
	}
}

// scorer returns the score of each arc, or nil if the grammar has none.
func (g *graph) scorer(grammar *Grammar) func(word, head int, label string) float64 {
	if !grammar.isThai {
		return nil
	}
	learned := arcs.Embedded().Scorer(g.words, grammar.rules.Labels())
	return func(word, head int, label string) float64 {
		score, headFrom := learned(word, head, label), noHead
		if head >= 0 {
			headFrom = g.words[head].From
		}
		if headFrom != g.guesses[g.sources[word]].headFrom {
			score -= dissentCost
		}
		return score
	}
}
