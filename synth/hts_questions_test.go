package synth

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Each label is cut into its fields, and a field's signs must find its value
// there and no other.
func TestEachQuestionAsksOfItsOwnField(t *testing.T) {
	fields, signs := htsFields(), regexp.MustCompile(`/[A-J]:|[-^+=@_&#]`)
	finders := make([]*regexp.Regexp, len(fields))
	for i, f := range fields {
		value := `(\d+)`
		if f.classes != nil {
			var all []string
			for _, class := range f.classes {
				all = append(all, strings.Fields(class.values)...)
			}
			value = "(" + strings.Join(all, "|") + ")"
		}
		finders[i] = regexp.MustCompile("^" + strings.NewReplacer(`\*`, ".*?", "V", value).Replace(regexp.QuoteMeta(f.pattern("V"))) + "$")
	}
	for row := range strings.Lines(string(AppendHTS(nil, randomLine(rand.New(rand.NewPCG(3, 3)), 60, 4)))) {
		label := strings.Fields(row)[2]
		values := signs.Split(label, -1)
		require.Len(t, values, len(fields))
		for i, f := range fields {
			found := "x"
			if match := finders[i].FindStringSubmatch(label); match != nil {
				found = match[1]
			}
			require.Equal(t, values[i], found, "%s in %s", f.name, label)
		}
	}
}

func TestPhoneClassesCoverThePhones(t *testing.T) {
	var classified []string
	for _, class := range htsPhoneClasses {
		assert.Subset(t, htsPhones(), strings.Fields(class.values), class.name)
		if slices.Contains([]string{"Silence", "Consonant", "Vowel"}, class.name) {
			classified = append(classified, strings.Fields(class.values)...)
		}
	}
	assert.ElementsMatch(t, htsPhones(), classified)
}

func TestHTSQuestions(t *testing.T) {
	questions := strings.Split(HTSQuestions(), "\n")
	assert.Contains(t, questions, `QS "LL-Phone==Silence" {sil^*,pau^*}`)
	assert.Contains(t, questions, `QS "C-Tone==Contour" {*/B:2-*,*/B:4-*}`)
	assert.Contains(t, questions, `QS "C-Break_After<=1" {*+0/F:*,*+1/F:*}`)
	assert.Contains(t, questions, `CQS "Line_Phrases" {*-(\d+)}`)
}
