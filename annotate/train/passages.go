package train

import (
	"context"
	"math/rand/v2"
	"path/filepath"
	"slices"

	"github.com/siang-tts/siang/annotate/corpus"
	"github.com/siang-tts/siang/annotate/internal/phrasing"
	"github.com/siang-tts/siang/internal/learn"
	"github.com/siang-tts/siang/internal/textio"
	"github.com/siang-tts/siang/syntax"
	"github.com/siang-tts/siang/utterance"
)

// sources are the files of web text. Of each, one line in stride is read, so
// that government news does not drown the rest.
var sources = []struct {
	name   string
	stride int
}{{"news-a", 6}, {"wikipedia", 1}, {"social", 1}, {"sentences", 1}}

// One line in heldOutShare is kept from training.
const heldOutShare = 12

// readWebText returns distinct lines: those to train on, shuffled, and those
// held out from each source.
func readWebText(dir string) (training []string, heldOut [][]string, err error) {
	heldOut = make([][]string, len(sources))
	seen := map[string]bool{}
	for i, source := range sources {
		lines, err := textio.Open(filepath.Join(dir, source.name+".txt.gz"), textio.Auto)
		if err != nil {
			return nil, nil, err
		}
		defer lines.Close()
		for lines.Scan() {
			line := lines.Text()
			if lines.Line()%source.stride != 0 || seen[line] {
				continue
			}
			seen[line] = true
			if learn.Key(0).WithString(line)%heldOutShare == 0 {
				heldOut[i] = append(heldOut[i], line)
			} else {
				training = append(training, line)
			}
		}
		if err := lines.Err(); err != nil {
			return nil, nil, err
		}
	}
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(training), func(i, j int) { training[i], training[j] = training[j], training[i] })
	return training, heldOut, nil
}

// A passageReader turns lines into sentences whose spaces are hidden.
type passageReader struct {
	parse     corpus.ParseFunc
	parser    syntax.Parser
	utterance utterance.Utterance
	sentence  phrasing.Sentence
	random    *rand.Rand
	ofWords   []phrasing.Label
	ofNodes   []phrasing.Label
}

func newPassageReader(parse corpus.ParseFunc) *passageReader {
	return &passageReader{parse: parse, random: rand.New(rand.NewPCG(2, 2))}
}

// A visitor is lent a sentence and the label of each of its nodes.
type visitor func(*phrasing.Sentence, []phrasing.Label)

func (r *passageReader) readAll(ctx context.Context, lines []string, visit visitor) error {
	for _, line := range lines {
		if err := r.read(ctx, line, visit); err != nil {
			return err
		}
	}
	return nil
}

// read cuts a line into passages, hides their spaces and parses them afresh,
// since a tree that was built with the spaces in view would give them away. Some
// passages run over a sentence's end, as text without spaces does.
func (r *passageReader) read(ctx context.Context, line string, visit visitor) error {
	if err := r.parse(ctx, &r.utterance, line); err != nil {
		return err
	}
	words := r.utterance.Words
	r.labelWords(words)
	for start, end := 0, 0; start < len(words); start = end {
		end += phrasing.Length(words[end:])
		if r.random.IntN(3) == 0 {
			end += phrasing.Length(words[end:])
		}
		passage := words[start:end]
		for i := range passage {
			passage[i].SpaceBefore = false
		}
		r.parser.Parse(passage)
		for offset := range r.sentence.LoadEach(passage, (*utterance.Word).IsSpoken) {
			r.ofNodes = r.ofNodes[:0]
			for _, n := range r.sentence.Nodes {
				r.ofNodes = append(r.ofNodes, r.ofWords[start+offset+int(n.Word)])
			}
			visit(&r.sentence, r.ofNodes)
		}
	}
	return nil
}

func (r *passageReader) labelWords(words []utterance.Word) {
	r.ofWords = slices.Grow(r.ofWords[:0], len(words))[:len(words)]
	for offset := range r.sentence.LoadEach(words, (*utterance.Word).IsSpoken) {
		for i, n := range r.sentence.Nodes {
			r.ofWords[offset+int(n.Word)] = r.sentence.Label(i)
		}
	}
}
