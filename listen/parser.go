package listen

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/siang-tts/siang/annotate"
	"github.com/siang-tts/siang/listen/cdg"
	"github.com/siang-tts/siang/listen/label"
	"github.com/siang-tts/siang/listen/rank"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

// A Word is an edge of a word graph. If its Category is empty, it is looked up.
type Word struct {
	cdg.Word
	SpaceBefore bool

	// If the word comes from speech:
	heard    *label.Word
	labeller *label.Labeller
}

// isSpaced reports whether two words are written with a space between them.
func isSpaced(left, right string) bool {
	last, _ := utf8.DecodeLastRuneInString(left)
	first, _ := utf8.DecodeRuneInString(right)
	return !isThai(last) || !isThai(first)
}

func isThai(r rune) bool { return unicode.Is(unicode.Thai, r) }

// Options tune a Parser.
type Options struct {
	Grammar *Grammar // needed by all but Rank
	// Breaks predicts φ-breaks. Unless OnlyPhi is set, Thai speech is matched with
	// the annotator's timing instead, and strengths with its strengths.
	Breaks  annotate.Algorithm
	OnlyPhi bool
	// Profile gives the timing that is expected of the speaker; nil is the default.
	Profile *annotate.Profile
	// Doubt is what a parse pays for each strength that it contradicts. At 0, it
	// is rejected, unless every parse would be.
	Doubt float64
	// LikelihoodWeight is how much a reading's Likelihood counts beside its
	// correlation. At 0, readings are ranked by correlation alone.
	LikelihoodWeight float64
}

// Values for Options that were set in simulations on the treebank. Prosody that
// is heard in audio deserves less trust than prosody that is given.
const (
	GivenLikelihoodWeight = 0.3
	HeardLikelihoodWeight = 3.0
	HeardDoubt            = 1.5
)

const (
	// candidates is how many of the grammar's parses are ranked, at least.
	candidates = 100
	// lastResortDoubt applies when no parse agrees with every strength.
	lastResortDoubt = 10
)

// A Parser owns the buffers of one goroutine.
type Parser struct {
	options Options
	syntax  syntax.Parser
	matcher *rank.Matcher
}

// NewParser returns a Parser.
func NewParser(options Options) *Parser {
	return &Parser{options: options, matcher: rank.NewMatcherFor(options.Profile, options.Breaks)}
}

// A Reading is a tree with the evidence for it.
type Reading struct {
	utterance.Utterance // its words have Syntax, and their Strength and Break if known
	rank.Match
	// Likelihood is the parse's score in the grammar plus its Fit, for each word.
	Likelihood float64
	// Score orders the readings that yield equally few preferences. It is the
	// Correlation plus the weighted Likelihood.
	Score  float64
	Yields int
	Broken []string // the preferences and doubted constraints that it breaks

	input []Word        // for each of Words
	needs [][]cdg.Value // each word's other roles; Modifiee indexes Words
}

// Propagate returns what the grammar leaves of a word graph, and the words that
// its values index: those given, with a rival for each category looked up.
func (p *Parser) Propagate(words []Word) (*cdg.Network, []cdg.Word, error) {
	g, err := p.newGraph(words)
	if err != nil {
		return nil, nil, err
	}
	network, err := p.propagate(g, p.options.Doubt)
	return network, g.words, err
}

func (p *Parser) propagate(g *graph, doubt float64) (*cdg.Network, error) {
	return p.options.Grammar.rules.Propagate(g.words, cdg.Options{Score: g.scorer(p.options.Grammar), Doubt: doubt})
}

// Parse returns up to limit of the grammar's parses of a word graph, best
// first. Without an error there is at least one.
func (p *Parser) Parse(words []Word, limit int) ([]Reading, error) {
	g, err := p.newGraph(words)
	if err != nil {
		return nil, err
	}
	parses, err := p.search(g, p.options.Doubt, limit)
	if errors.Is(err, cdg.ErrNoParse) && p.options.Doubt <= 0 {
		parses, err = p.search(g, lastResortDoubt, limit)
	}
	if errors.Is(err, cdg.ErrNoParse) && g.addNouns(words) {
		parses, err = p.search(g, cmp.Or(p.options.Doubt, lastResortDoubt), limit)
	}
	if err != nil {
		return nil, err
	}
	readings := make([]Reading, len(parses))
	for i, parse := range parses {
		readings[i] = newReading(words, g, parse)
		p.score(&readings[i], parse.Score)
	}
	sortReadings(readings)
	return readings[:min(max(1, limit), len(readings))], nil
}

func (p *Parser) search(g *graph, doubt float64, limit int) ([]cdg.Parse, error) {
	network, err := p.propagate(g, doubt)
	if err != nil {
		return nil, err
	}
	parses, areAll := network.Parses(max(limit, candidates))
	if len(parses) == 0 && !areAll {
		return nil, fmt.Errorf("%w, as far as the search could see", cdg.ErrNoParse)
	} else if len(parses) == 0 {
		return nil, cdg.ErrNoParse
	}
	return parses, nil
}

func newReading(input []Word, g *graph, parse cdg.Parse) Reading {
	r := Reading{Yields: parse.Yields, Broken: parse.Broken}
	places := map[int]int{-1: -1} // of the graph's words in the reading
	for _, v := range parse.Values {
		if v.Role == cdg.Governor {
			places[v.Word] = len(places) - 1
		}
	}
	var text strings.Builder
	at := 0
	for _, v := range parse.Values {
		if v.Modifiee = places[v.Modifiee]; v.Role != cdg.Governor {
			r.needs[places[v.Word]] = append(r.needs[places[v.Word]], v)
			continue
		}
		w, isFirst := &g.words[v.Word], len(r.Words) == 0
		isSpaced := !isFirst && input[g.sources[v.Word]].SpaceBefore
		if isSpaced {
			text.WriteByte(' ')
			at++
		}
		span := utterance.Span{Start: at, End: at + utf8.RuneCountInString(w.Text)}
		text.WriteString(w.Text)
		at = span.End
		r.Words = append(r.Words, utterance.Word{Text: w.Text, Span: span, SpaceBefore: isSpaced,
			Syntax: utterance.Syntax{Tag: w.Category, Relation: v.Label, Head: v.Modifiee + 1, StartsSentence: isFirst}})
		r.input, r.needs = append(r.input, input[g.sources[v.Word]]), append(r.needs, nil)
	}
	r.Text = text.String()
	return r
}

// Rank orders those of some trees that have the given words, by their prosody
// alone. A tree may add punctuation, and take any path through the graph.
func (p *Parser) Rank(words []Word, trees []utterance.Utterance) ([]Reading, error) {
	var readings []Reading
	for _, tree := range trees {
		if path, found := follow(words, tree.Words); found {
			r := Reading{Utterance: utterance.Utterance{Text: tree.Text, Words: slices.Clone(tree.Words)}, input: path}
			p.score(&r, 0)
			readings = append(readings, r)
		}
	}
	if readings == nil {
		return nil, errors.New("none of the candidate trees has these words")
	}
	sortReadings(readings)
	return readings, nil
}

// follow finds the words of a tree in a graph; punctuation may be a zero Word.
func follow(words []Word, tree []utterance.Word) (path []Word, found bool) {
	if len(words) == 0 {
		return nil, false
	}
	start, end := words[0].From, words[0].To
	starting := map[int][]*Word{}
	for i, w := range words {
		start, end, starting[w.From] = min(start, w.From), max(end, w.To), append(starting[w.From], &words[i])
	}
	paths := map[int][]Word{start: nil} // by the point that they reach
	for _, wanted := range tree {
		longer := map[int][]Word{}
		for _, point := range slices.Sorted(maps.Keys(paths)) {
			if wanted.Tag == "PUNCT" && longer[point] == nil {
				longer[point] = append(slices.Clip(paths[point]), Word{})
			}
			for _, w := range starting[point] {
				if strings.EqualFold(w.Text, wanted.Text) {
					longer[w.To] = append(slices.Clip(paths[point]), *w)
				}
			}
		}
		paths = longer
	}
	path, found = paths[end]
	return path, found
}

func (p *Parser) score(r *Reading, inGrammar float64) {
	p.match(r)
	r.Likelihood = (inGrammar + r.Fit) / float64(len(r.Words))
	r.Score = r.Correlation + p.options.LikelihoodWeight*r.Likelihood
}

// match compares a reading with the richest kind of prosody that its words have.
func (p *Parser) match(r *Reading) {
	var labeller *label.Labeller // set if Thai was heard
	var hasBreaks, hasStrengths bool
	heard := make([]*label.Word, len(r.input))
	for i, w := range r.input {
		r.Words[i].Prosody = utterance.Prosody{Strength: w.Strength, Break: uint8(w.Break), Final: w.Final}
		heard[i], hasBreaks, hasStrengths = w.heard, hasBreaks || w.HasBreak, hasStrengths || w.HasStrength
		if strings.ContainsFunc(w.Text, isThai) {
			labeller = cmp.Or(labeller, w.labeller)
		}
	}
	observe := func(of func(w *Word) (value int, isKnown bool)) []float64 {
		observed := slices.Repeat([]float64{rank.Unheard}, len(r.input))
		for i := range r.input {
			if value, isKnown := of(&r.input[i]); isKnown {
				observed[i] = float64(value)
			}
		}
		return observed
	}
	strength := func(w *Word) (int, bool) { return int(w.Strength), w.HasStrength }
	switch {
	case labeller != nil && !p.options.OnlyPhi:
		r.Match = p.matcher.Timing(r.Words, heard, labeller)
	case hasBreaks:
		r.Match = p.matcher.Breaks(r.Words, observe(func(w *Word) (int, bool) { return w.Break, w.HasBreak }))
	case hasStrengths && p.options.OnlyPhi:
		r.Match = p.matcher.Breaks(r.Words, observe(strength))
	case hasStrengths:
		r.Match = p.matcher.Strengths(r.Words, observe(strength))
	default:
		r.Match = p.matcher.Breaks(r.Words, observe(func(w *Word) (int, bool) { return int(w.Pause), w.Group > 0 }))
	}
}

func sortReadings(readings []Reading) {
	slices.SortStableFunc(readings, func(a, b Reading) int {
		return cmp.Or(cmp.Compare(a.Yields, b.Yields), cmp.Compare(b.Score, a.Score))
	})
}
