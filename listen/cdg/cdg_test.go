package cdg

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/siang-tts/siang/utterance"
)

func fixture(t testing.TB, name string) string {
	text, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	return string(text)
}

func grammarOf(t testing.TB, text string) *Grammar {
	g := new(Grammar)
	require.NoError(t, g.Read("test", text))
	return g
}

// sentence reads words such as "มาก/adv/verb", with one rival for each category.
func sentence(text string, strengths ...utterance.Strength) (words []Word) {
	for i, field := range strings.Fields(text) {
		parts := strings.Split(field, "/")
		for _, category := range parts[1:] {
			w := Word{Text: parts[0], Category: category, From: i, To: i + 1}
			if strengths != nil {
				w.Strength, w.HasStrength = strengths[i], true
			}
			words = append(words, w)
		}
	}
	return words
}

// describe writes role values as the paper does: label-modifiee.
func describe(words []Word, values []Value) string {
	var parts []string
	for _, v := range values {
		modifiee := "nil"
		if v.Modifiee >= 0 {
			modifiee = fmt.Sprint(words[v.Modifiee].From + 1)
		}
		parts = append(parts, v.Label+"-"+modifiee)
	}
	return strings.Join(parts, " ")
}

func listParses(t *testing.T, g *Grammar, words []Word, options Options) (described []string, parses []Parse) {
	network, err := g.Propagate(words, options)
	require.NoError(t, err)
	parses, areAll := network.Parses(100)
	require.True(t, areAll)
	for _, p := range parses {
		described = append(described, describe(words, p.Values))
	}
	return described, parses
}

func TestGrammarOfSection31(t *testing.T) {
	g := grammarOf(t, fixture(t, "potisuk-3.1.cdg"))
	for text, want := range map[string][]string{
		"เพื่อน/noun ช่วย/verb":         {"subj-2 root-nil"},
		"เพื่อน/noun นี้/det ช่วย/verb": {"subj-3 det-1 root-nil"},
		// Nothing says that a determiner modifies a noun.
		"เพื่อน/noun ช่วย/verb นี้/det": {"subj-2 root-nil det-1", "subj-2 root-nil det-2"},
	} {
		got, _ := listParses(t, g, sentence(text), Options{})
		assert.Equal(t, want, got, text)
	}
	_, err := g.Propagate(sentence("ช่วย/verb เพื่อน/noun"), Options{})
	assert.ErrorIs(t, err, ErrNoParse)
	assert.ErrorContains(t, err, `"เพื่อน"`)
}

func TestFilteringStrikesOutWhatB1Forbids(t *testing.T) {
	words := sentence("เพื่อน/noun นี้/det ช่วย/verb")
	network, err := grammarOf(t, fixture(t, "potisuk-3.1.cdg")).Propagate(words, Options{})
	require.NoError(t, err)
	assert.Len(t, network.values, 4, "subj-2 passes the unary constraints")
	assert.Equal(t, "subj-3 det-1 root-nil", describe(words, network.Values()))
}

const (
	curry          = "แกง/noun เผ็ด/verb มาก/adv/verb ไป/aux"
	spicy, tooMuch = "subj-2 root-nil adv-2 aux-2", "subj-3 compound-1 root-nil aux-3"
	sd, de, si     = utterance.SD, utterance.DE, utterance.SI
	first, second  = "test:19", "test:25" // the paper's two constraints
)

func TestStrengthsChooseEachCurry(t *testing.T) {
	g := grammarOf(t, fixture(t, "curry.cdg"))
	got, _ := listParses(t, g, sentence(curry), Options{})
	assert.ElementsMatch(t, []string{spicy, tooMuch}, got)
	got, _ = listParses(t, g, sentence(curry, si, de, sd, de), Options{})
	assert.Equal(t, []string{spicy}, got)
	got, _ = listParses(t, g, sentence(curry, si, sd, de, de), Options{})
	assert.Equal(t, []string{tooMuch}, got)
}

// The paper's prose has the two the other way round.
func TestWhichConstraintRejectsWhichCurry(t *testing.T) {
	g := grammarOf(t, fixture(t, "curry.cdg"))
	got, parses := listParses(t, g, sentence(curry, si, de, sd, de), Options{Doubt: 2})
	assert.Equal(t, []string{spicy, tooMuch}, got)
	assert.Equal(t, []string{first}, parses[1].Broken)
	assert.Equal(t, -2.0, parses[1].Score)
	_, parses = listParses(t, g, sentence(curry, si, sd, de, de), Options{Doubt: 2})
	assert.Equal(t, []string{second}, parses[1].Broken)
}

func TestAPreferenceOutweighsScoresButYields(t *testing.T) {
	g := grammarOf(t, fixture(t, "curry.cdg")+`(prefer "no compound" (not (eq (lab x) compound)))`)
	options := Options{Score: func(_, _ int, label string) float64 { return 50 * float64(truth(label == "compound")) }}
	got, _ := listParses(t, g, sentence(curry), options)
	assert.Equal(t, []string{spicy, tooMuch}, got)
	_, parses := listParses(t, g, sentence(curry, si, sd, de, de), options)
	require.Len(t, parses, 1)
	assert.Equal(t, Parse{Values: parses[0].Values, Score: 50, Yields: 1, Broken: []string{"no compound"}}, parses[0])
}

func TestRivalWordsThatOverlap(t *testing.T) {
	words := []Word{ // ตา|กลม and ตาก|ลม, at their code points
		{Text: "ตา", Category: "noun", From: 0, To: 2}, {Text: "กลม", Category: "verb", From: 2, To: 5},
		{Text: "ตาก", Category: "verb", From: 0, To: 3}, {Text: "ลม", Category: "noun", From: 3, To: 5},
	}
	network, err := grammarOf(t, fixture(t, "potisuk-3.1.cdg")).Propagate(words, Options{})
	require.NoError(t, err)
	assert.Equal(t, []Value{{0, Governor, "subj", 1}, {1, Governor, "root", -1}}, network.Values())
}

func TestLimitsAreNamed(t *testing.T) {
	g := grammarOf(t, fixture(t, "potisuk-3.1.cdg"))
	_, err := g.Propagate(sentence(strings.Repeat("ช่วย/verb ", MaxWords)), Options{})
	assert.NoError(t, err)
	_, err = g.Propagate(sentence(strings.Repeat("ช่วย/verb ", MaxWords+1)), Options{})
	assert.ErrorContains(t, err, "61 words, over the constraint parser's limit of 60 words")
	_, err = g.Propagate(sentence("ช่วย"+strings.Repeat("/verb", maxRivals+1)), Options{})
	assert.ErrorContains(t, err, "301 rival words")
	_, err = grammarOf(t, "Σ={a} R={b c d e f} L={g h i j k}").Propagate(sentence(strings.Repeat("w/a ", MaxWords)), Options{})
	assert.ErrorContains(t, err, "limit of 100000")
}

func TestGrammarErrorsNameLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"(if (eq (lab x) root)\n(eq (mod x) nil)": `g:2: this line's '(' is never closed`,
		"\n(eq (lab x) root))":                    `g:3: ')' closes nothing`,
		"(elt (lab x) {root)":                     `g:2: ')' cannot close the '{' of line 2`,
		`(eq (word x) "a)`:                        `g:2: a quote is never closed`,
		"(eq (lab x)\n rot)":                      `g:3: "rot" is not a declared label`,
		"(eq (label x) root)":                     `g:2: there is no function "label"`,
		"(eq (lab z) root)":                       `g:2: lab takes one variable, x or y`,
		"(if (eq (lab x) root))":                  `g:2: if takes two formulas, an antecedent and a consequent, not 1`,
		"(eq (lab x) (cat y))":                    `g:2: a label cannot be compared with a category`,
		"(eq (strength x) sd)":                    `g:2: "sd" is not a strength: choose from SD, DE, ID, SI`,
		"(abut x)":                                `g:2: abut cannot take 1 arguments`,
		"(cat (lab x))":                           `g:2: cat takes a position, not a label`,
		"(lab x)":                                 `g:2: (lab …) is a label, not true or false: compare it with eq, lt, gt or elt`,
		"(elt (lab x) heads)":                     `g:2: expected {a set} or the name of one, found "heads"`,
		"(prefer (abut x y))":                     `g:2: a preference is written (prefer "its name" CONSTRAINT)`,
		"(lexicon verb {go})":                     `g:2: "verb" is not a declared category`,
		"root":                                    `g:2: expected (a formula), found "root"`,
		"\xff":                                    `g:2: the grammar is not in UTF-8`,
		strings.Repeat("(", 1000):                 `g:2: brackets nest more than 100 deep`,
	} {
		assert.EqualError(t, new(Grammar).Read("g", "Σ = {noun} L = {root}\n"+text), want)
	}
}

func FuzzGrammar(f *testing.F) {
	f.Add(fixture(f, "potisuk-3.1.cdg"))
	f.Add(fixture(f, "curry.cdg"))
	f.Add(`Σ={noun verb} R={need} L={a} fixed={"a b"} (prefer p (or (fixed x) (opens (mod y)) (lt (boundaries x y) (distance (mod x) y))))`)
	f.Fuzz(func(t *testing.T, text string) {
		var g Grammar
		if g.Read("fuzz", text) != nil {
			return
		}
		if network, err := g.Propagate(sentence("a/noun b/verb/noun c/verb", si, sd, de), Options{}); err == nil {
			network.Parses(2)
		}
	})
}
